// Lines are found some thousands of units at a time, so these texts are longer than that.
import fc from 'fast-check';
import { defineLexer, Reader, skip } from 'portlex';
import { expect, test } from 'vitest';
import { cut, scripted } from '../../reader-core/test/sources.js';
import { runs } from './arbitraries.js';

const lexer = defineLexer({ line: /[^\r\n]+/, end: skip(/[\r\n]+/) });

/** The wide units have a CR or an LF in one of their two bytes. */
const pieces = fc.oneof(
  fc.constantFrom('\n', '\n', '\r', '\r\n', '\u300a', '\u0d0a', '\u0a0d', '\uff0a', '\u2028', '\0'),
  fc.constantFrom(1, 2, 30, 31, 199, 200, 1100, 9000).map((length) => 'x'.repeat(length)),
);
const texts = fc
  .array(fc.tuple(fc.array(pieces, { minLength: 1, maxLength: 4 }), fc.nat(3000)), {
    minLength: 1,
    maxLength: 5,
  })
  .map((repeats) =>
    repeats
      .map(([parts, times]) =>
        parts
          .join('')
          .repeat(times)
          .slice(0, 12_000 + times),
      )
      .join('end\n'),
  );

function checkLines(text, size, unicodeLineEnds) {
  const terminators = unicodeLineEnds ? /\r\n|[\r\n\u2028\u2029]/g : /\r\n?|\n/g;
  const lines = text.split(terminators);
  const starts = [0, ...Array.from(text.matchAll(terminators), (m) => m.index + m[0].length)];
  const reader = Reader.from(scripted(cut(text, [size])), { unicodeLineEnds });
  expect([...reader.lines()].join('|')).toBe((lines.at(-1) ? lines : lines.slice(0, -1)).join('|'));

  const tokens = [...lexer.tokens(Reader.from(scripted(cut(text, [size])), { unicodeLineEnds }))];
  expect(tokens.find(({ line, column, start }) => starts[line] + column !== start)).toBeUndefined();
  expect(tokens.find(({ line, start }) => starts[line + 1] <= start)).toBeUndefined();

  for (const stride of [1, 3]) {
    const block = Reader.from(text, { unicodeLineEnds }).blockOver(0, text.length);
    const isRight = (line, column) =>
      block.lineAt(starts[line] + column) === line &&
      block.columnAt(starts[line] + column) === column;
    const firstWrong = lines.findIndex(
      ({ length }, line) => line % stride === 0 && !(isRight(line, 0) && isRight(line, length)),
    );
    expect(firstWrong).toBe(-1);
  }
}

test('lines and columns are those that a RegExp finds', () => {
  const sizes = fc.constantFrom(1025, 8192, 8193, 100_000);
  const property = fc.property(texts, sizes, fc.nat(4), (text, size, die) =>
    checkLines(text, size, die === 0),
  );
  fc.assert(property, runs(200));
});

test('a block for one line refuses the next, though the table has it', () => {
  const block = Reader.from('a\nb\nc\nd\n', { onLineStart() {} }).blockAt(2);
  expect([block.lineAt(2), block.lineAt(4)]).toEqual([1, 2]);
  expect(() => block.lineAt(5)).toThrow(RangeError);
});
