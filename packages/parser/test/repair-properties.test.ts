import { GrammarError } from '@portlex/lexer';
import { expectedAt, repair, treeOf } from '@portlex/parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  build,
  choices,
  grammars,
  interpret,
  lexer,
  TEXTS,
  textsFor,
  tryToBuild,
} from './random-grammars.js';
import { fixed, leavesOf } from './support.js';

const RUNS = Number(process.env.RUNS ?? 120);

/** Only for grammars that are known to accept something. Some texts get a character that is no token. */
function forAllTexts(seed, check, allows = () => true) {
  const property = fc.property(grammars, choices, (forms, numbers) => {
    const plain = allows(JSON.stringify(forms)) && tryToBuild(forms, false);
    fc.pre(Boolean(plain));
    const texts = textsFor(forms, numbers);
    fc.pre(texts.some((text) => text.length < 12 && plain.parse(text).ok));
    texts.forEach((text, index) => {
      check({ forms, plain, text: index % 4 === 3 ? text.replace(' ', ' ? ') : text });
    });
  });
  fc.assert(property, { seed, numRuns: RUNS, endOnFailure: true });
}

test('a fixed text parses, to the value that repair gave', () => {
  let repaired = 0;
  const withoutSpans = (value) =>
    JSON.stringify([value], (key, part) => (/start|end/.test(key) ? 0 : part));
  const check = ({ plain, text }) => {
    const result = repair(plain, text);
    const again = plain.parse(fixed(text, result));
    expect([again.ok, withoutSpans(again.value)], text).toEqual([true, withoutSpans(result.value)]);
    expect(result.ok, text).toBe(plain.parse(text).ok);
    repaired += Number(!result.ok);
  };
  // A filter would see the offsets of a span, which differ in the fixed text.
  forAllTexts(1, check, (grammar) => !(grammar.includes('filter') && grammar.includes('spanned')));
  expect(repaired).toBeGreaterThan(300);
});

test('with recover in the grammar, a fixed text parses too', () => {
  const check = ({ forms, plain, text }) =>
    expect(plain.parse(fixed(text, repair(build(forms, true), text))).ok, text).toBe(true);
  forAllTexts(2, check, (grammar) => grammar.includes('recover') && !grammar.includes('filter'));
});

test('the leaves of a tree are the tokens of the text', () => {
  forAllTexts(3, ({ plain, text }) => {
    const { root, errors } = treeOf(plain, text);
    const tokens = [...lexer.tokens(text, { recover: true, keepSkipped: true })];
    expect([root.start, root.end], text).toEqual([0, text.length]);
    expect(JSON.stringify(leavesOf(root)), text).toBe(JSON.stringify(tokens));
    expect(errors.map(String), text).toEqual(repair(plain, text).errors.map(String));
  });
});

test('expectedAt agrees with trying every token', () => {
  let compared = 0;
  const check = ({ forms, plain, text }) => {
    const prefix = `${text.slice(0, 2 * (compared % 5))} `.trimStart();
    /** Whether the interpreter takes the last token of this text. */
    const takes = (all) => {
      const result = interpret(forms, all);
      return result?.ok || result?.offset === all.length;
    };
    if (prefix.includes('?') || !(prefix === '' || takes(prefix))) return;
    const { start, tokens } = expectedAt(plain, prefix + text, prefix.length);
    const isListed = (word) =>
      tokens.some(
        ({ kind, text: own }) => own === word || (!own && kind === lexer.tokens(word).next().kind),
      );
    expect([start, TEXTS.filter(isListed)], prefix).toEqual([
      prefix.length,
      TEXTS.filter((word) => takes(prefix + word)),
    ]);
    compared++;
  };
  // The interpreter's farthest failure says nothing of the tokens that these give back.
  forAllTexts(4, check, (grammar) => !/filter|followedBy/i.test(grammar));
  expect(compared).toBeGreaterThan(500);
});

test('a grammar that accepts nothing is refused', () => {
  const endless = tryToBuild([['seq', ['token', 'a'], ['rule', 0]]], false);
  expect(() => repair(endless, 'a a')).toThrow(GrammarError);
});
