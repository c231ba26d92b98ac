// Inputs that make other lexers quadratic or exponential. These count steps, and not time.

import * as P from '@portlex/lexer';
import { Reader } from '@portlex/reader-core';
import { describe, expect, test } from 'vitest';
import { Memo } from '../src/runtime/machine/memo.js';
import { BacktrackMemo } from '../src/runtime/scanning/backtrack-memo.js';
import { expectLinear, growthOf, withWrapped } from './steps.js';
import { chunksOf, ENGINES, fed } from './support.js';

const { defineLexer, lazy, nested, seq } = P;

/** Lexes `unit` repeated, and checks that each repetition gives `tokensInUnit`, or all give one. */
const lexing = (rules, unit, tokensInUnit, engine = 'table') => {
  const lexer = defineLexer(rules, { engine });
  return (count) => {
    const { length } = lexer.tokenize(unit.repeat(count), { recover: true });
    expect(length).toBe(count * tokensInUnit || 1);
  };
};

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
    expectLinear(lexing(rules, unit, tokensInUnit, engine), 4000);
  });

  test('a lookahead that succeeds far ahead', () => {
    const lexer = defineLexer({ r: seq('a', P.followedBy(/a*b/)), text: P.fallback() }, { engine });
    expectLinear(
      (size) => expect(lexer.tokenize(`${'a'.repeat(size)}b`).length).toBe(size + 1),
      4000,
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
    expectLinear(lexing(rules, unit, tokensInUnit), 4000);
  });

  test('the values of tokens whose first choice fails far ahead', () => {
    const lexer = defineLexer({ r: P.alt(seq(P.many('abc'), 'd'), seq('ab', 'c')) });
    expectLinear((count) => {
      const values = Array.from(lexer.tokens('abc'.repeat(count)), ({ value }) => value.join('-'));
      expect(new Set(values)).toEqual(new Set(['ab-c']));
    }, 4000);
  });
});

test.each([
  ['the DFA', /"[^"]*"/],
  ['the machine', lazy(() => /"[^"]*"/)],
])('a long token in small chunks, on %s', (_, string) => {
  const lexer = defineLexer({ string });
  expectLinear((size) => {
    expect(fed(lexer, chunksOf(`"${'x'.repeat(size)}"`, 10))[0].end).toBe(size + 2);
  }, 4000);
});

test.each([
  ['the walker', BacktrackMemo, 'visit', FAR_D, 'abc'],
  ['the machine', Memo, 'get', COMMENTS, '/* '],
])('the count does show quadratic work, if %s forgets its memo', (_, owner, name, rules, unit) => {
  const lexer = defineLexer(rules);
  // On a reader and with recovery, an engine leaves every long backtrack to the stepper.
  const lex = (count) => lexer.tokenize(Reader.from(unit.repeat(count)), { recover: true });
  withWrapped([[owner, name, () => undefined]], () => {
    expect(growthOf(lex, 300)).toBeGreaterThan(3);
  });
});
