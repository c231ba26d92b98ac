import { stripVTControlCharacters } from 'node:util';
import { Reader, renderDiagnostic } from 'portlex';
import { afterEach, describe, expect, test, vi } from 'vitest';

const render = (source, spans, options = {}, rest = {}) => {
  const labels = spans.map(([start, end, message]) => ({ start, end, message }));
  const diagnostic = { source, name: 'f', message: 'm', labels, ...rest };
  return renderDiagnostic(diagnostic, { color: false, width: 100, ...options });
};
/** The position, then the rows under the first bar. */
const body = (source, spans, options?) => {
  const [, location, , ...rows] = render(source, spans, options).split('\n');
  return [location.split('f:')[1], ...rows];
};

describe('one label', () => {
  test.each([
    ['the first of six lines', 'a\nb\nc\nd\ne\nf', 0, 1, '1:1', '1 | a', '  | ^'],
    ['after a tab', '\tq', 1, 2, '1:2', '1 |     q', '  |     ^'],
    ['a tab', 'a\tq', 1, 2, '1:2', '1 | a    q', '  |  ^^^^'],
    ['up to and with a newline', '"k\n', 0, 3, '1:1', '1 | "k', '  | ^^^'],
    ['up to and with a CRLF', '"k\r\nx', 0, 4, '1:1', '1 | "k', '  | ^^^'],
    ['after CRLFs', 'p\r\nq\r\nr', 6, 7, '3:1', '3 | r', '  | ^'],
    ['after CRs', 'p\rq\rr', 4, 5, '3:1', '3 | r', '  | ^'],
    ['inside a CRLF', 'p\r\nq', 2, 2, '1:2', '1 | p', '  |  ^'],
    ['an empty span', 'abc', 1, 1, '1:2', '1 | abc', '  |  ^'],
    ['a backward span', 'abc', 2, 0, '1:3', '1 | abc', '  |   ^'],
    ['the end of input', 'abc', 3, 3, '1:4', '1 | abc', '  |    ^'],
    ['an empty file', '', 0, 0, '1:1', '1 |', '  | ^'],
    ['beyond the end', 'abc', 50, 60, '1:4', '1 | abc', '  |    ^'],
    ['beyond both ends', 'abc', -5, Infinity, '1:1', '1 | abc', '  | ^^^'],
    ['not a number', 'abc', NaN, NaN, '1:1', '1 | abc', '  | ^'],
    ['a byte-order mark', '\ufeffab', 0, 2, '1:1', '1 | ab', '  | ^'],
    ['wide characters', '日本語x', 1, 3, '1:2', '1 | 日本語x', '  |   ^^^^'],
    ['half a surrogate pair', 'a😀b', 2, 3, '1:3', '1 | a😀b', '  |  ^^'],
    ['a control', 'a\x1b[2Jb', 5, 6, '1:6', '1 | a␛[2Jb', '  |      ^'],
    ['a bidi control', 'a\u202eb', 1, 2, '1:2', '1 | a<U+202E>b', '  |  ^^^^^^^^'],
    ['a mark with no base', '\u0301b', 1, 2, '1:2', '1 | <U+0301>b', '  |         ^'],
  ])('%s', (_, source, start, end, ...expected) => {
    expect(body(source, [[start, end]])).toEqual(expected);
  });

  test.each([
    ['e\u0301', 1],
    ['👩‍👩‍👧‍👦', 2],
    ['👍🏽', 2],
    ['🇯🇵🇫🇷', 4],
    ['❤️', 2],
    ['❤', 1],
    ['1️⃣', 2],
    ['🏳️‍🌈', 2],
    ['\u1112\u1161\u11ab', 2],
    ['ｱＡ', 3],
    ['น้ำ', 2],
  ])('%s takes %i columns', (text, width) => {
    const [, , carets] = body(`${text}x`, [[text.length, text.length + 1]]);
    expect(carets).toBe(`  | ${' '.repeat(width)}^`);
  });

  test('the end of input after a newline comes with the line above', () => {
    expect(body('a\n', [[2, 2]])).toEqual(['2:1', '1 | a', '2 |', '  | ^']);
  });

  test('a long line is clipped around the span', () => {
    const source = `${'a'.repeat(899)}Q${'b'.repeat(1100)}`;
    expect(body(source, [[899, 900, 'here']], { width: 27 })).toEqual([
      '1:900',
      '1 | …aaaaaaaaaaaQbbbbbbbbb…',
      '  |             ^ here',
    ]);
  });

  test('a line that just fits is not clipped', () => {
    const source = 'a'.repeat(16);
    expect(body(source, [[15, 16]], { width: 20 })[1]).toBe(`1 | ${source}`);
  });

  test('context adds lines', () => {
    const expected = ['3:1', '2 | b', '3 | c', '  | ^', '4 | d'];
    expect(body('a\nb\nc\nd\ne', [[4, 5]], { context: 1 })).toEqual(expected);
  });
});

describe('several labels and lines', () => {
  test('messages hang from their underlines, above notes and help', () => {
    const spans = [
      [12, 13, 'cannot add'],
      [8, 11, 'a string'],
      [14, 16, 'a number'],
    ];
    const rest = { severity: 'warning', code: 'W1', notes: ['one\ntwo'], help: 'convert it' };
    expect(render('let x = "a" + 12;', spans, {}, rest)).toBe(`\
warning[W1]: m
 --> f:1:13
  |
1 | let x = "a" + 12;
  |         --- ^ -- a number
  |         |   |
  |         |   cannot add
  |         a string
  |
  = note: one
          two
  = help: convert it`);
  });

  test('a long span has its middle folded', () => {
    const source = `x = f(\n${'  a,\n'.repeat(20)});`;
    expect(body(source, [[5, source.length - 1, 'these']])).toEqual([
      '1:6',
      ' 1 |   x = f(',
      '   |  ______^',
      ' 2 | |   a,',
      '...  |',
      '21 | |   a,',
      '22 | | );',
      '   | |_^ these',
    ]);
  });

  test('nested spans take a lane each', () => {
    const spans = [
      [0, 12, 'outer'],
      [4, 10, 'inner'],
    ];
    expect(body('{\na [\n b ]\n}', spans).slice(1)).toEqual([
      '1 | /   {',
      '2 | |   a [',
      '  | |  ___-',
      '3 | | |  b ]',
      '  | | |____- inner',
      '4 | |   }',
      '  | |___^ outer',
    ]);
  });

  test('labels far apart on one line each get an excerpt', () => {
    const source = `P${'.'.repeat(5000)}Q`;
    const spans = [
      [5001, 5002],
      [0, 1],
    ];
    expect(body(source, spans, { width: 20 }).slice(1)).toEqual([
      '1 | P.............…',
      '  | -',
      '1 | ….............Q',
      '  |               ^',
    ]);
  });

  test('no label, no snippet', () => {
    expect(render('abc', [])).toBe('error: m\n --> f');
  });
});

test('a width breaks prose; without one it is left whole', () => {
  const rest = { name: 'some/long/folder/file.txt', message: 'one two three four five six' };
  expect(render('a', [[0, 1]], { width: 20 }, rest)).toMatch(
    /^error: one two three\nfour five six\n --> …r\/file.txt:1:1\n/,
  );
  expect(render('a', [[0, 1]], { width: undefined }, rest)).toContain(`${rest.name}:1:1`);
});

describe('a streamed reader', () => {
  const streamed = (chunks, options = {}) => {
    const read = vi.fn(() => chunks.shift() ?? null);
    return { read, reader: Reader.from({ read }, { name: 'pipe', ...options }) };
  };

  test('is neither read nor moved', () => {
    const { reader, read } = streamed(['one\ntw', 'o\n']);
    reader.readText(5);
    expect(render(reader, [[4, 5]], { context: 2 }, { name: undefined })).toBe(
      'error: m\n --> pipe:2:1\n  |\n1 | one\n2 | tw\n  | ^',
    );
    expect([read.mock.calls.length, reader.offset]).toEqual([1, 5]);
  });

  test('a label that it no longer holds is named, not misplaced', () => {
    const { reader } = streamed(Array(5).fill('x'.repeat(300)), { keepFullLines: false });
    reader.skip(1400);
    const { heldStart } = reader;
    const spans = [
      [heldStart, heldStart + 1],
      [3, 4, 'opened'],
    ];
    const frame = render(reader, spans);
    expect(frame).toContain(`f:1:${heldStart + 1}\n  |\n1 | …xxx`);
    expect(frame).toContain('= note: at offset 3, no longer held: opened');
  });
});

describe('other forms', () => {
  test('short', () => {
    expect(render('a\nb', [[2, 3]], { format: 'short' })).toBe('f:2:1: m');
    expect(render('a', [], { format: 'short' }, { severity: 'warning' })).toBe('f: warning: m');
  });

  test('json counts from zero and keeps the exact text', () => {
    const json = render('a\nb', [[2, 9, 'x']], { format: 'json' }, { message: '\u202e\x9b' });
    const place = { start: 2, end: 3, line: 1, column: 0 };
    expect(json).toMatch(/^[ -~]+$/);
    expect(JSON.parse(json)).toEqual({
      ...{ name: 'f', severity: 'error', message: '\u202e\x9b', ...place, notes: [] },
      labels: [{ ...place, primary: true, message: 'x' }],
    });
  });

  test('what cannot be rendered is refused by name', () => {
    expect(() => render('', [], { format: 'xml' })).toThrow(/format must be .* not xml/);
    expect(() => render(new Uint8Array(1), [])).toThrow(/source must be a string/);
    expect(() => render('', [], {}, { severity: 'fatal' })).toThrow(/severity must be .* fatal/);
  });
});

describe('colour', () => {
  afterEach(() => vi.unstubAllGlobals());

  test.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: '1' }, false],
    [true, { NO_COLOR: '' }, true],
    [true, { NODE_DISABLE_COLORS: '1' }, false],
    [true, { TERM: 'dumb' }, false],
    [true, { FORCE_COLOR: '0' }, false],
    [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
  ])('terminal %s with %j: %s', (isTTY, env, expected) => {
    vi.stubGlobal('process', { env, stderr: { isTTY } });
    const frame = render('a', [[0, 1]], { color: undefined });
    vi.unstubAllGlobals();
    expect(frame !== stripVTControlCharacters(frame)).toBe(expected);
  });

  test('is off where there is no process', () => {
    vi.stubGlobal('process', undefined);
    const frame = render('a', [[0, 1]], { color: undefined, width: undefined });
    vi.unstubAllGlobals();
    expect(frame).toBe(render('a', [[0, 1]]));
  });
});

test('the lines of a label are aligned under its mark', () => {
  const rows = render('let x = 1', [[4, 5, 'first\r\nsecond\x1b']]).split('\n');
  expect(rows.slice(-4)).toEqual([
    '  |     ^',
    '  |     |',
    '  |     first',
    '  |     second\\u001b',
  ]);
});
