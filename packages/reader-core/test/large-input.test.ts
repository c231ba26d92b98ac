import {
  LineIndex,
  linePairs,
  lineWindows,
  Reader,
  skipLines,
  takeLines,
} from '@portlex/reader-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { positionOf, repeated, thrownBy } from './sources.js';

const seekable = (bytes) => ({
  readAt: (at, size) => (at < bytes.length ? bytes.subarray(at, at + size) : null),
});

const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeffa${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(`ab${text}`, 'utf16le'),
];

test('an index gives every line and position that reading through does', () => {
  // U+0A0D and U+0D0A hold the bytes of CR and LF in UTF-16.
  const units = fc.constantFrom(
    'a',
    'é',
    '😀',
    '\n',
    '\r',
    '\r\n',
    '\u0a0d',
    '\u0d0a',
    '\ufeff',
    '\u2028',
  );
  const texts = fc.string({ unit: units, size: 'medium' });
  const spacings = fc.integer({ min: 1, max: 20 });
  const property = fc.property(
    texts,
    fc.constantFrom(...ENCODERS),
    spacings,
    fc.boolean(),
    (text, to, spacing, unicodeLineEnds) => {
      const bytes = to(text);
      const index = LineIndex.build(seekable(bytes), { spacing, unicodeLineEnds });
      const reader = Reader.from(bytes, { unicodeLineEnds });
      for (let line = 0; line < index.lineCount; line++) {
        const jumped = index.readerAt(line, { history: 3 });
        expect(positionOf(jumped)).toEqual(positionOf(reader));
        expect(jumped.backLines(3)).toBe(Math.min(3, line));
        expect(index.readLine(line)).toBe(reader.readLine() ?? 'no line');
      }
      expect([reader.readLine(), index.readLine(index.lineCount)]).toEqual([null, null]);
      expect(() => index.readerAt(index.lineCount + 1)).toThrow(/there is no line/);
    },
  );
  fc.assert(property, { seed: 8, numRuns: 300 });
});

test('an index works past 2^32 bytes, and a jump reads only a little', () => {
  const width = 4096;
  const lineCount = 2 ** 32 / width + 1000;
  const pattern = Buffer.from(`${'x'.repeat(width - 1)}\n`.repeat(20));
  const special = lineCount - 10;
  const state = { bytesRead: 0, patch: 'é' };
  const readAt = (at, size) => {
    const length = Math.min(size, lineCount * width - at);
    let chunk = pattern.subarray(at % width, (at % width) + length);
    const patchAt = special * width - at;
    if (patchAt >= 0 && patchAt < length) {
      chunk = Buffer.from(chunk);
      chunk.set(Buffer.from(state.patch), patchAt);
    }
    state.bytesRead += length;
    return length > 0 ? chunk : null;
  };
  const index = LineIndex.build({ readAt });
  expect(index.lineCount).toBe(lineCount);
  state.bytesRead = 0;
  expect(index.readLine(special)).toBe(`é${'x'.repeat(width - 3)}`);
  expect(state.bytesRead).toBeLessThan(200_000);
  expect(index.readerAt(2 ** 31 / width + 1).offset).toBe(2 ** 31 + width);
  expect(index.readerAt(special + 1).offset).toBe((special + 1) * width - 1);
  expect(index.readLine(0)).toHaveLength(width - 1);
  state.patch = [0xff];
  const error = thrownBy(() => index.readLine(special));
  expect(error).toMatchObject({ byteOffset: special * width, line: special, column: 0 });
});

test('history holds memory that depends on its size alone', () => {
  const reader = Reader.from(repeated('0123456789\n'.repeat(100), 1000), { history: 500 });
  for (const _ of reader.lines()) {
    if (reader.heldEnd - reader.heldStart > 8000) throw new Error('too much is held');
  }
  expect([reader.backLines(500), reader.line]).toEqual([500, 99_500]);
});

test('pairs, windows, skip and take', () => {
  const lines = () => Reader.from('a\nb\nc\nd').lines();
  expect([...linePairs(lines())].map(String)).toEqual(['a,b', 'b,c', 'c,d']);
  expect([...lineWindows(lines(), 3)].map(String)).toEqual(['a,b,c', 'b,c,d']);
  expect([...lineWindows(lines(), 5)]).toEqual([]);
  expect(() => [...lineWindows(lines(), 0)]).toThrow(/window size/);
  const endless = Reader.from(repeated('x\n', Infinity));
  expect([...takeLines(skipLines(endless.lines(), 1000), 2)]).toEqual(['x', 'x']);
  expect([...takeLines(endless.lines(), 0)]).toEqual([]);
  expect(endless.line).toBe(1002);
});
