// Inputs that make other lexers quadratic or exponential. These count steps, and not time.

import * as P from '@portlex/lexer';
import { Reader } from '@portlex/reader-core';
import { describe, expect, test } from 'vitest';
import { BacktrackMemo } from '../src/runtime/machine/backtrack-memo.js';
import { Memo } from '../src/runtime/machine/memo.js';
import { IS_QUICK } from './arbitraries.js';
import { stepsOf, withWrapped } from './steps.js';
import { chunksOf, ENGINES, fed } from './support.js';

const { defineLexer, lazy, nested, seq } = P;

/** Quadratic work on this many repetitions takes thousands of steps for each unit. */
const COUNT = IS_QUICK ? 3000 : 40_000;
/** An engine's budget for backtracking is most of this, on a text that is shorter than a slice. */
const MOST_STEPS_PER_UNIT = 250;

const stepsPerUnit = (text, lex) => stepsOf(() => lex(text)) / text.length;

function expectFewSteps(text, lex) {
  const steps = stepsPerUnit(text, lex);
  expect(steps).toBeGreaterThanOrEqual(1);
  expect(steps).toBeLessThan(MOST_STEPS_PER_UNIT);
}

/** Each repetition of `unit` must give `tokensInUnit`. With 0, they must all give one token. */
function checkRepeated(rules, unit, tokensInUnit, engine = 'table') {
  const lexer = defineLexer(rules, { engine });
  expectFewSteps(unit.repeat(COUNT), (text) => {
    expect(lexer.tokenize(text, { recover: true }).length).toBe(COUNT * tokensInUnit || 1);
  });
}

const FAR_D = { abc: 'abc', long: /(abc)*d/ };
const COMMENTS = { comment: nested('/*', '*/'), other: /[/* ]/ };

describe.each(ENGINES)('on %s', (engine) => {
  test.each([
    ['a rule that fails far ahead', FAR_D, 'abc', 1],
    ['the same on surrogate pairs', { one: '😀', long: /😀*d/ }, '😀', 1],
    ['a repeat inside a repeat', { r: /(a+)+b/ }, 'a', 0],
    ['strings that are never closed', { string: /"(?:[^"\\]|\\.)*"/ }, '\\"', 0],
    ['a lookahead that fails far ahead', { before: /a(?=a*b)/, a: /a/ }, 'a', 1],
    ['a fallback', { tag: /<[^>]*>/, nest: nested('[', ']'), text: P.fallback() }, '<[', 0],
  ])('%s', (_, rules, unit, tokensInUnit) => {
    checkRepeated(rules, unit, tokensInUnit, engine);
  });

  test('a lookahead that succeeds far ahead', () => {
    const lexer = defineLexer({ r: seq('a', P.followedBy(/a*b/)), text: P.fallback() }, { engine });
    expectFewSteps(`${'a'.repeat(COUNT)}b`, (text) =>
      expect(lexer.tokenize(text).length).toBe(COUNT + 1),
    );
  });
});

describe('on the machine', () => {
  test.each([
    ['a rule that fails far ahead', { a: 'a', r: lazy(() => /a*b/) }, 'a', 1],
    ['a repeat inside a repeat', { a: 'a', r: lazy(() => /(a+)+b/) }, 'a', 1],
    ['an atomic part', { a: 'a', r: seq(P.atomic(/(?:aa|a)+/), 'b') }, 'a', 1],
    ['comments that are never closed', COMMENTS, '/* ', 3],
  ])('%s', (_, rules, unit, tokensInUnit) => {
    checkRepeated(rules, unit, tokensInUnit);
  });

  test('the values of tokens whose first choice fails far ahead', () => {
    const lexer = defineLexer({ r: P.alt(seq(P.many('abc'), 'd'), seq('ab', 'c')) });
    expectFewSteps('abc'.repeat(COUNT), (text) => {
      const values = Array.from(lexer.tokens(text), ({ value }) => value.join('-'));
      expect(new Set(values)).toEqual(new Set(['ab-c']));
    });
  });
});

test.each([
  ['the DFA', /"[^"]*"/],
  ['the machine', lazy(() => /"[^"]*"/)],
])('a long token in small chunks, on %s', (_, string) => {
  const lexer = defineLexer({ string });
  expectFewSteps(`"${'x'.repeat(10 * COUNT)}"`, (text) => {
    expect(fed(lexer, chunksOf(text, 10))[0].end).toBe(text.length);
  });
});

test.each([
  ['the walker', BacktrackMemo, 'visit', FAR_D, 'abc', 600],
  ['the machine', Memo, 'get', COMMENTS, '/* ', 500],
])(
  'the count does show quadratic work, if %s forgets its memo',
  (_, owner, name, rules, unit, count) => {
    const lexer = defineLexer(rules);
    // On a reader and with recovery, an engine leaves every long backtrack to the stepper.
    const lex = (text) => lexer.tokenize(Reader.from(text), { recover: true });
    withWrapped([[owner, name, () => undefined]], () => {
      expect(stepsPerUnit(unit.repeat(count), lex)).toBeGreaterThan(MOST_STEPS_PER_UNIT);
    });
  },
);
