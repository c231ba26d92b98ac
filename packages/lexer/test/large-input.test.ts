// Inputs large enough to overflow a stack or fill the memory. linear-time.test.ts counts steps.
import {
  alt,
  atomic,
  between,
  defineLexer,
  followedBy,
  lazy,
  many,
  nested,
  noneOf,
  pattern,
  rule,
  sepBy,
  seq,
  skip,
} from '@portlex/lexer';
import { LimitError } from '@portlex/reader-core';
import { describe, expect, test } from 'vitest';
import { chunksOf, ENGINES, fed, thrownBy } from './support.js';

const countOn = (engine) => (rules, text) =>
  defineLexer(rules, { engine }).tokenize(text, { recover: true }).length;

describe.each(ENGINES)('on %s', (engine) => {
  const count = countOn(engine);

  test('a quoted run of 20 million characters is one token', () => {
    expect(count({ string: /"(?:[^"\\]|\\.)*"/ }, `"${'x'.repeat(20e6)}"`)).toBe(1);
  });

  test('long backtracks', () => {
    expect(count({ abc: 'abc', long: /(abc)*d/ }, 'abc'.repeat(300_000))).toBe(300_000);
    expect(count({ one: '😀', long: /😀*d/ }, `d${'😀'.repeat(300_000)}`)).toBe(300_001);
    expect(count({ r: /(a+)+b/ }, 'a'.repeat(500_000))).toBe(1);
    expect(count({ string: /"(?:[^"\\]|\\.)*"/ }, `"${'\\"'.repeat(300_000)}`)).toBe(1);
  });
});

describe('on the machine', () => {
  const count = countOn('auto');

  test('long backtracks', () => {
    const text = 'a'.repeat(200_000);
    expect(count({ a: 'a', r: lazy(() => /(a+)+b/) }, text)).toBe(200_000);
    expect(count({ a: 'a', r: seq(atomic(/(?:aa|a)+/), 'b') }, text)).toBe(200_000);
    expect(
      count(
        {
          a: 'a',
          r: seq(
            /a+b/,
            lazy(() => 'c'),
          ),
          b: 'b',
        },
        `${text}b`,
      ),
    ).toBe(200_001);
    expect(count({ r: seq('a', followedBy(/a*b/)), b: 'b' }, `${text}b`)).toBe(200_001);
  });

  test('100,000 nested comments, closed and unclosed', () => {
    const rules = { comment: nested('/*', '*/'), other: /[/* ]/ };
    const openers = '/* '.repeat(100_000);
    expect(count(rules, openers + '*/'.repeat(100_000))).toBe(1);
    expect(count(rules, openers)).toBe(300_000);
  });
});

test('values of tokens whose first choice fails far ahead', () => {
  const lexer = defineLexer({ r: alt(seq(many('abc'), 'd'), seq('ab', 'c')) });
  const values = [...lexer.tokens('abc'.repeat(100_000))].map(({ value }) => value.join('-'));
  expect(new Set(values)).toEqual(new Set(['ab-c']));
});

test('the value of a token with two million parts', () => {
  const string = between('"', many(alt(noneOf('"\\'), /\\./)), '"');
  const [token] = defineLexer({ string }).tokenize(`"${'x\\n'.repeat(1e6)}"`);
  expect(token.value.length).toBe(2e6);
});

// The machine keeps values in pages of 2,048 entries.
test.each([2044, 2045, 2046, 2047, 2048, 4095, 5000])(
  'values stay right when %i of them are dropped, filtered and given back',
  (count) => {
    const text = Array.from({ length: count }, (_, i) => 'abé'[i % 3]).join('');
    const letters = many(noneOf('!?'));
    const shouted = many(noneOf('!?').map((letter) => letter.toUpperCase()));
    const whole = letters.filter((found) => found.length === count);
    const choice = alt(seq(shouted, '!'), seq(whole, '?', letters, 'a'));
    const [first, , second] = choice.parse(`${text}?${text}`).value;
    expect([first.join(''), second.join('')]).toEqual([text, text.slice(0, text.lastIndexOf('a'))]);
  },
);

test('choices that share a recursive start, with their values', () => {
  const group = lazy(() => alt(between('(', term, ')'), 'x'));
  const term = lazy(() =>
    alt(
      seq(group, '+'),
      seq(group, '-'),
      group.map((inner) => `${inner}!`),
    ),
  );
  const depth = 300;
  expect(term.parse(`${'('.repeat(depth)}x${')'.repeat(depth)}`).value).toBe(
    `x${'!'.repeat(depth + 1)}`,
  );
});

test('deep recursion builds its value without the call stack', () => {
  const depthOf = lazy(() =>
    between('[', sepBy(depthOf, ','), ']').map(([inner = 0]) => inner + 1),
  );
  expect(depthOf.parse('['.repeat(200_000) + ']'.repeat(200_000)).value).toBe(200_000);
});

test.each([
  ['the DFA', /"[^"]*"/],
  ['the machine', lazy(() => /"[^"]*"/)],
])('one huge token in small chunks, on %s', (_, string) => {
  const [token] = fed(defineLexer({ string }), chunksOf(`"${'x'.repeat(3e6)}"`, 10));
  expect(token.end).toBe(3e6 + 2);
});

test('a huge indent before a huge token, in small chunks', () => {
  const rules = { space: skip(/ +/), nl: '\n', word: /a+/ };
  const lexer = defineLexer(rules, { indentation: { newline: 'nl' } });
  expect(fed(lexer, chunksOf(' '.repeat(3e5) + 'a'.repeat(3e5), 3))[1].end).toBe(6e5);
});

test('a feeder holds only the undecided text of an endless line', () => {
  const feeder = defineLexer({ space: skip(' '), word: /x+/ }).feeder({ maxWindow: 10_000 });
  const chunk = `${'x'.repeat(999)} `;
  let last = null;
  for (let i = 0; i < 20_000; i++) [last] = feeder.write(chunk);
  expect([last.line, last.column]).toEqual([0, 19_999_000]);
  expect(() => chunksOf('x'.repeat(20_000), 100).map((part) => feeder.write(part))).toThrow(
    /1:20000001: .*maxWindow/,
  );
});

test('nesting past the limit is refused, with the place and the option', () => {
  const rules = { comment: nested('{', '}'), open: rule('(', { push: 'main' }) };
  const lexer = defineLexer(rules, { maxDepth: 3 });
  expect(lexer.tokenize('((({{{}}}').length).toBe(4);
  for (const text of ['{{{{}}}}', '((((']) {
    const error = thrownBy(() => lexer.tokenize(text, { recover: true }));
    expect(error).toBeInstanceOf(LimitError);
    expect(error.message).toMatch(/^<input>:1:4: .* 3 levels.*maxDepth/);
  }
});

test('left recursion through chain ends at the depth limit', () => {
  const again = pattern('').chain(() => seq(again, 'x'));
  expect(() => defineLexer({ again }, { maxDepth: 1000 }).tokenize('x')).toThrow(LimitError);
});

test('a huge count stays on the DFA for short tokens, and is exact for long ones', () => {
  const lengths = (regexp, text) =>
    [...defineLexer({ regexp, space: skip(' ') }).tokens(text)].map((token) => token.text.length);
  const runs = [3, 500, 501, 502, 30_001].map((length) => 'a'.repeat(length)).join(' ');
  expect(lengths(/a{1,30000}/, runs)).toEqual([3, 500, 501, 502, 30_000, 1]);
  expect(lengths(/(?:ab|c){9000,}?c/, `${'ab'.repeat(9001)}c`)).toEqual([18_003]);
  expect(defineLexer({ run: /a{1,400000}/ }).explain()).toMatch(
    /DFA, for the first turns.*\n\d{3,4} DFA/,
  );
});

test('a regular loop on the machine may have more iterations than there can be open choices', () => {
  expect(pattern(/(?:ab|cd)*/).parse('ab'.repeat(17_000_000)).ok).toBe(true);
});
