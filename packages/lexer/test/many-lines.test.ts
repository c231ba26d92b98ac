// From 10,000 lines after the wasm engine starts, readers find line ends a stretch at a time.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { cut, scripted } from '../../reader-core/test/sources.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

async function readerAfterManyLines(missing = undefined) {
  vi.resetModules();
  const { defineLexer, Reader } = await import('portlex');
  defineLexer({ letter: 'a' }, { engine: 'wasm' }).tokenize('a');
  if (missing) vi.stubGlobal(missing, undefined);
  expect([...Reader.from('a\n'.repeat(20_000)).lines()]).toHaveLength(20_000);
  vi.unstubAllGlobals();
  return Reader;
}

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
  .map((runs) =>
    runs
      .map(([parts, times]) =>
        parts
          .join('')
          .repeat(times)
          .slice(0, 12_000 + times),
      )
      .join('end\n'),
  );

function checkLines(Reader, text, size, unicodeLineEnds) {
  const terminators = unicodeLineEnds ? /\r\n|[\r\n\u2028\u2029]/g : /\r\n?|\n/g;
  const lines = text.split(terminators);
  const starts = [0, ...Array.from(text.matchAll(terminators), (m) => m.index + m[0].length)];
  const reader = Reader.from(scripted(cut(text, [size])), { unicodeLineEnds });
  expect([...reader.lines()].join('|')).toBe((lines.at(-1) ? lines : lines.slice(0, -1)).join('|'));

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

test('lines and columns are those that a RegExp finds', async () => {
  const Reader = await readerAfterManyLines();
  const { SimdLineEndFinder } = await import('../src/engines/wasm/line-end-finder.js');
  const { find } = SimdLineEndFinder.prototype;
  let stretches = 0;
  SimdLineEndFinder.prototype.find = function (stretch) {
    stretches++;
    return find.call(this, stretch);
  };
  const sizes = fc.constantFrom(1025, 8192, 8193, 100_000);
  const property = fc.property(texts, sizes, fc.nat(4), (text, size, die) =>
    checkLines(Reader, text, size, die === 0),
  );
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 20_261_221),
    numRuns: 200 * Number(process.env.SCALE ?? 1),
  });
  expect(stretches).toBeGreaterThan(100);
});

test.each(['WebAssembly', 'Buffer'])('they are the same without %s', async (missing) => {
  checkLines(await readerAfterManyLines(missing), 'a\nb\r\n\r語'.repeat(5000), 8192, false);
});

test('a block for one line refuses the next, though the table has it', async () => {
  const Reader = await readerAfterManyLines();
  const block = Reader.from('a\nb\nc\nd\n', { onLineStart() {} }).blockAt(2);
  expect([block.lineAt(2), block.lineAt(4)]).toEqual([1, 2]);
  expect(() => block.lineAt(5)).toThrow(RangeError);
});
