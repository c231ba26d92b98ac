import { DecodeError, Reader } from '@portlex/reader-core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { cut, positionOf, scripted, thrownBy, utf8 } from './sources.js';

const hex = (digits) => Uint8Array.from(Buffer.from(digits.replaceAll(' ', ''), 'hex'));
const utf16le = (text) => Uint8Array.from(Buffer.from(text, 'utf16le'));
const utf16be = (text) => Uint8Array.from(Buffer.from(text, 'utf16le').swap16());
const SPLITS = [[1], [2], [3], [1, 0, 4], [5], [1e6]];

/** Reads through one reused buffer. Gives the text that came, and the error that followed it. */
function decode(bytes, sizes, options) {
  const pieces = scripted(cut(bytes, sizes));
  const buffer = Buffer.alloc(bytes.length);
  const read = () => {
    const piece = pieces.read();
    buffer.fill(0xff).set(piece ?? []);
    return piece && buffer.subarray(0, piece.length);
  };
  const result = { text: '' };
  try {
    Reader.from({ read }, options).transferTo({ write: (text) => (result.text += text) });
  } catch (error) {
    result.error = error;
  }
  return result;
}

const TEXT = 'ab\r\né€😀\ufeff\0z';
test.each([
  ['UTF-8', utf8(TEXT), TEXT],
  ['marked UTF-8', utf8(`\ufeff${TEXT}`), TEXT],
  ['UTF-16LE', utf16le(TEXT), TEXT],
  ['UTF-16BE', utf16be(TEXT), TEXT],
  ['marked UTF-16LE', utf16le(`\ufeff€${TEXT}`), `€${TEXT}`],
  ['marked UTF-16BE', utf16be(`\ufeff€${TEXT}`), `€${TEXT}`],
  ['one UTF-16 character', utf16le('1'), '1'],
  ['only a mark', hex('fffe'), ''],
  ['a second mark', utf8('\ufeff\ufeffa'), '\ufeffa'],
  ['UTF-8 with an early NUL', utf8('[\0]'), '[\0]'],
  ['NULs', hex('0000000000'), '\0\0\0\0\0'],
  ['windows-1252', hex('80 93 e9'), '€“é', 'latin1'],
  ['Shift_JIS', hex('93fa 967b 41'), '日本A', 'sjis'],
  ['GB18030', hex('9439fc36 41'), '😀A', 'gb18030'],
  ['ISO-2022-JP', hex('1b2442 467c 4b5c 1b2842 41'), '日本A', 'iso-2022-jp'],
  ['a mark against a label', utf8('\ufeffé'), 'é', 'windows-1252'],
  ['a label against NULs', utf8('a\0b\0'), 'a\0b\0', 'utf-8'],
])('%s, however it is split', (_, bytes, text, encoding) => {
  for (const sizes of SPLITS) expect(decode(bytes, sizes, { encoding })).toEqual({ text });
});

test.each([
  ['windows-1252 as UTF-8', hex('61 0a 63 e9 20 62'), 'a\nc', 3],
  ['after a mark', hex('efbbbf 61 ff'), 'a', 4],
  ['a cut character', hex('c3a9 f09f98'), 'é', 2],
  ['a lone surrogate', hex('fffe 6100 3dd8 6200'), 'a', 4],
  ['an odd byte', hex('feff 0061 00'), 'a', 4],
  ['Shift_JIS', hex('93fa 967b 93fa 81'), '日本日', 6, 'sjis'],
])('invalid bytes are placed: %s', (_, bytes, good, byteOffset, encoding) => {
  for (const sizes of SPLITS) {
    const { text, error } = decode(bytes, sizes, { encoding, name: 'in.txt' });
    const lines = good.split('\n');
    expect(text).toBe(good);
    expect(error).toBeInstanceOf(DecodeError);
    expect(error.byteOffset).toBe(byteOffset);
    expect(positionOf(error)).toEqual([good.length, lines.length - 1, lines.at(-1).length]);
    expect(error.message).toMatch(/^in\.txt:\d:\d: invalid .* at byte \d.*encoding option/);
  }
});

test.each(['fffe0000 61000000', '0000feff 00000061', '61000000', '00000061'])(
  'UTF-32 is refused by name: %s',
  (digits) => {
    for (const sizes of SPLITS) expect(decode(hex(digits), sizes).error.message).toMatch(/UTF-32/);
  },
);

test('a bad label is refused at once', () => {
  expect(() => Reader.from(utf8(''), { encoding: 'utf-32' })).toThrow(/UTF-32 is not supported/);
  expect(() => Reader.from(utf8(''), { encoding: 'klingon' })).toThrow(
    /unknown encoding "klingon"/,
  );
});

test.each([
  ['utf-8', [0x41, 0x0a, 0xc3, 0xa9, 0xe2, 0x82, 0xf0, 0x9f, 0xed, 0xff]],
  ['utf-16le', [0x41, 0, 0xd8, 0xdc]],
  ['utf-16be', [0x41, 0, 0xd8, 0xdc]],
])('random %s bytes agree with a one-shot TextDecoder', (encoding, alphabet) => {
  const sizes = fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1 });
  const property = fc.property(fc.array(fc.constantFrom(...alphabet)), sizes, (list, split) => {
    const bytes = Uint8Array.from(list);
    const replaced = new TextDecoder(encoding).decode(bytes);
    expect(decode(bytes, split, { encoding, invalidBytes: 'replace' })).toEqual({ text: replaced });
    const [good, ...rest] = replaced.split('\ufffd');
    const { text, error } = decode(bytes, split, { encoding });
    const byteOffset = encoding === 'utf-8' ? utf8(good).length : 2 * good.length;
    expect([text, error?.byteOffset]).toEqual([good, rest.length > 0 ? byteOffset : undefined]);
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test('a fault deep in one large chunk is placed, and stays', () => {
  const good = 'é€😀\n'.repeat(40_000);
  const reader = Reader.from(scripted([Buffer.concat([utf8(good), hex('ff')]), 'more']));
  expect(reader.readText(good.length)).toBe(good);
  for (const turn of ['read', 'peek']) {
    expect(thrownBy(() => reader[turn]())).toMatchObject({ byteOffset: 400_000, line: 40_000 });
  }
});

test.each(['a', '1\n', 'é', 'abc'])('%j is handed over without waiting for more', (text) => {
  expect(Reader.from(scripted([utf8(text)])).blockAt(0).text).toBe(text);
});

test('strings and bytes mix, and an empty string does not cut a character short', () => {
  const chunks = [hex('61'), '', hex('c3'), '', hex('a9'), 'b', utf8('\ufeffc')];
  expect(Reader.from(scripted(chunks)).readText()).toBe('aéb\ufeffc');
});

test('large pieces, which Node decodes natively, give what TextDecoder gives', () => {
  const padding = utf8('x'.repeat(2000));
  const heads = ['', 'c3a9', 'efbbbf', '00', 'f09f9880', 'efbfbf', 'eda080', 'c080', 'f4908080'];
  for (const head of heads) {
    const bytes = Buffer.concat([hex(head), padding]);
    const expected = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    const read = (options) => Reader.from(scripted([utf8('ab'), bytes]), options).readText();
    expect(read({ invalidBytes: 'replace' })).toBe(`ab${expected}`);
    if (expected.includes('\ufffd')) expect(read).toThrow(/at byte 2;/);
    else expect(read()).toBe(`ab${expected}`);
  }
});

test.each([
  'gb18030',
  'gbk',
  'euc-jp',
  'iso-2022-jp',
  'shift_jis',
  'big5',
  'euc-kr',
  'utf-16le',
  'utf-8',
])('bad %s is replaced alike in any pieces', (encoding) => {
  const byte = fc.constantFrom(...hex('41 30 39 0a 1b 24 28 42 44 00 81 8e 8f a1 d8 f0 fe ff'));
  const property = fc.property(fc.array(byte, { maxLength: 14, size: 'max' }), (tail) => {
    const bytes = Uint8Array.of(0x41, 0x41, ...tail);
    const options = { encoding, invalidBytes: 'replace' };
    const whole = Reader.from(bytes, options).readText();
    for (const bufferSize of [1, 2, 3, 5]) {
      expect(Reader.from(bytes, { ...options, bufferSize }).readText()).toBe(whole);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000, examples: [[[0xf0, 0x30, 0x0a]]] });
});

test('with no global TextDecoder, Node has one of its own, and other hosts are told what to do', () => {
  const read = () => Reader.from(utf8('é'), { encoding: 'utf-8' }).readText();
  vi.stubGlobal('TextDecoder', undefined);
  try {
    expect(read()).toBe('é');
    vi.stubGlobal('process', {});
    expect(read).toThrow('set globalThis.TextDecoder');
  } finally {
    vi.unstubAllGlobals();
  }
});
