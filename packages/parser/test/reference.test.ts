// Random grammars against a naive interpreter.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  build,
  grammars,
  interpret,
  lexer,
  choices as numbers,
  textsFor,
  tryToBuild,
} from './random-grammars.js';
import { inPieces, readerOf } from './support.js';

function forAllCases(seed, check) {
  const property = fc.property(grammars, numbers, (forms, choices) => {
    const plain = tryToBuild(forms, false);
    fc.pre(plain !== undefined);
    const recovering = build(forms, true);
    for (const text of textsFor(forms, choices)) {
      const expected = interpret(forms, text);
      if (expected) check({ forms, plain, recovering, text, expected });
    }
  });
  fc.assert(property, { seed, numRuns: 400 });
}

test('a parser gives the value of the interpreter, or fails at its farthest token', () => {
  const verdicts = { true: 0, false: 0 };
  forAllCases(1, ({ plain, text, expected }) => {
    const { ok, value, errors } = plain.parse(text);
    verdicts[ok]++;
    expect([ok, value], text).toEqual([expected.ok, ok ? expected.prefix.value : undefined]);
    if (!ok && expected.offset !== undefined)
      expect(
        errors.map(({ offset }) => offset),
        text,
      ).toEqual([expected.offset]);
  });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000);
});

test('recovery changes neither right input nor the first error, and reports in order', () => {
  let recovered = 0;
  forAllCases(2, ({ plain, recovering, text }) => {
    const [without, result] = [plain.parse(text), recovering.parse(text)];
    if (without.ok) return expect(result, text).toEqual(without);
    expect(result.errors[0].message, text).toBe(without.errors[0].message);
    const offsets = result.errors.map(({ offset }) => offset);
    expect(offsets, text).toEqual([...new Set(offsets)].sort((a, b) => a - b));
    if (result.value !== undefined) recovered++;
    const streamed = recovering.parse(readerOf(inPieces(text, 3), { keepFullLines: false }));
    expect(streamed.value, text).toEqual(result.value);
    expect(streamed.errors.map(String), text).toEqual(result.errors.map(String));
  });
  expect(recovered).toBeGreaterThan(100);
});

test('a token stream is left just after the match', () => {
  let matches = 0;
  forAllCases(3, ({ plain, recovering, text, expected }) => {
    const tokens = lexer.tokens(text);
    const { ok, value } = plain.parse(tokens);
    if (expected.ok) expect(ok, text).toBe(true);
    const other = recovering.parse(lexer.tokens(text));
    expect(other.ok && other.value, text).toEqual(other.ok && value);
    if (!ok) return;
    matches++;
    expect([value, tokens.position.offset], text).toEqual([expected.prefix.value, expected.next]);
  });
  expect(matches).toBeGreaterThan(1000);
});

test("validate's errors are those of the choices that were kept, in order", () => {
  let reported = 0;
  const built = new WeakMap();
  forAllCases(4, ({ forms, text, expected }) => {
    if (!expected.ok) return;
    if (!built.has(forms)) built.set(forms, build(forms, false, true));
    const { value, errors } = built.get(forms).parse(text);
    expect(value, text).toEqual(expected.prefix.value);
    expect(
      errors.map(({ offset }) => offset),
      text,
    ).toEqual(expected.reports.toSorted((a, b) => a - b));
    reported += errors.length;
  });
  expect(reported).toBeGreaterThan(20);
});
