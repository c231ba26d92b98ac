// Loops of calls on token streams and documents, and grammars that are large or nest deeply. The work
// must grow no faster than the text. These count steps, and not time.
import { custom, defineLexer, eof, many, rule, skip } from '@portlex/lexer';
import { lexDocument } from '@portlex/lexer/incremental';
import { Reader } from '@portlex/reader-core';
import { describe, expect, test } from 'vitest';
import { readerStepsOf } from '../../reader-core/test/steps.js';
import { ClosureFinder } from '../src/compiler/automaton/closure.js';
import { Context } from '../src/runtime/scanning/context.js';
import { MachineMatcher } from '../src/runtime/scanning/machine-matcher.js';
import { callsTo, expectLinear, stepsOf, withWrapped } from './steps.js';
import { chunksOf, readerOver, spell } from './support.js';

const brackets = {
  open: rule(/[([]/, { push: 'main' }),
  brace: rule('{', { push: 'main', mustClose: true }),
};
const words = defineLexer(
  { space: skip(/\s+/), name: /\w+/, string: /"[^"]*"/, ...brackets },
  { state: 0 },
);

function times(count, action) {
  for (let k = 0; k < count; k++) action(k);
}

function allStepsOf(action) {
  let lexing = 0;
  const reading = readerStepsOf(() => {
    lexing = stepsOf(action);
  });
  return lexing + reading;
}

function lengthOf(list, link) {
  let length = 0;
  for (let at = list; at; at = at[link]) length++;
  return length;
}

/** A counter that adds up `cost` over the calls of one method. */
const costOf = (owner, name, cost) => (action) => {
  let total = 0;
  const counting = (target, call, args) => {
    total += cost(target, ...args);
    return call();
  };
  withWrapped([[owner, name, counting]], action);
  return total;
};

describe.each([
  ['a string', (text) => text],
  ['bytes', (text) => Buffer.from(text)],
  ['small chunks', (text) => readerOver(chunksOf(text, 7))],
  ['a reader with a hook', (text) => Reader.from(text, { onLineStart() {} })],
])('a token stream on %s', (_, open) => {
  test.each([
    ['peek', (tokens, size) => times(size, (k) => tokens.peek(k))],
    ['a far peek', (tokens, size) => times(size, () => [tokens.peek(size / 2), tokens.next()])],
    [
      'mark and reset',
      (tokens, size) => {
        const marks = Array.from({ length: size }, () => [tokens.mark(), tokens.next()][0]);
        times(size, (k) => [tokens.reset(marks[k]), tokens.accept('name')]);
      },
    ],
    [
      'state and snapshots',
      (tokens, size) =>
        times(size, (k) => {
          tokens.peek(1);
          tokens.state = k;
          tokens.restore(tokens.save());
          return [tokens.position, tokens.unexpected(), tokens.next().line];
        }),
    ],
    [
      'modes',
      (tokens, size) => {
        times(size, () => [tokens.pushMode('main'), tokens.next()]);
        times(size, () => [tokens.peek(), tokens.popMode()]);
      },
    ],
  ])('%s', (_, loop) => {
    const run = (size) => loop(words.tokens(open('ab\ncd '.repeat(size / 2))), size);
    expectLinear(run, 1000, allStepsOf);
  });
});

test('a custom scanner that asks for its column', () => {
  const lines = many(custom((reader) => (reader.column === 0 && reader.readLine()) || undefined));
  const lexer = defineLexer({ lines: rule(lines, { empty: true }) });
  const run = (size) => expect(lexer.tokens('ab\n'.repeat(size)).next().value).toHaveLength(size);
  expectLinear(run, 1000, allStepsOf);
});

test('empty tokens that close many modes at one place', () => {
  const open = rule('(', { push: 'inner' });
  const never = rule(/(?=z)/, { empty: true });
  const close = rule(eof, { pop: true, empty: true });
  const lexer = defineLexer({ open }, { modes: { inner: { open, never, close } } });
  const run = (size) => expect(lexer.tokenize('('.repeat(size)).length).toBe(2 * size);
  const searched = (_, __, ___, given) => lengthOf(given, 'earlier');
  expectLinear(run, 500, costOf(MachineMatcher, 'matchEmpty', searched));
});

describe('a document', () => {
  test.each([
    ['an insertion', { start: 1, end: 1, text: '(' }],
    ['a replacement', { start: 0, end: 1, text: '{' }],
  ])('compares few deep stacks after %s at the bottom', (_, edit) => {
    const run = (size) => {
      const document = lexDocument(words, '(['.repeat(size));
      document.edit(edit);
      const afresh = words.tokenize(document.slice(), { recover: true });
      expect(spell([...document])).toEqual(spell([...afresh]));
    };
    expectLinear(
      run,
      8000,
      costOf(Context, 'equals', ({ frame }) => frame.depth),
    );
  });

  const LOOPS = {
    tokenAt: (document) => times(document.textLength, (k) => document.tokenAt(k)?.line),
    tokensIn: (document) => times(document.textLength, (k) => [...document.tokensIn(k, k + 1)]),
    'at, backwards': (document) => times(document.length, (k) => document.at(-1 - k).column),
  };
  describe.each([
    ['short tokens', (size) => 'ab '.repeat(size / 10)],
    ['a long token', (size) => `a "${'x\n'.repeat(size)}"${' b'.repeat(size / 20)}`],
    ['long skipped text', (size) => `a${' '.repeat(2 * size)}b c`],
    ['many unclosed modes', (size) => '{'.repeat(size / 10)],
  ])('of %s', (_, textOf) => {
    test.each(Object.entries(LOOPS))('%s', (_, loop) => {
      const run = (size) => loop(lexDocument(words, textOf(size)));
      expectLinear(run, 20_000, allStepsOf);
    });
  });

  test('does not read a long token again for an edit after it', () => {
    const stepsAfter = (length) => {
      const document = lexDocument(words, `"${'x'.repeat(length)}"${' b'.repeat(90)}`);
      const editAndRead = () => {
        const end = document.textLength;
        document.edit({ start: end, end, text: 'b' });
        expect(document.at(-1).column).toBe(length + 181);
      };
      editAndRead();
      return allStepsOf(editAndRead);
    };
    expect(stepsAfter(100_000)).toBeLessThan(2 * stepsAfter(10_000));
  });
});

describe('many rules that each have their own guard', () => {
  const word = (i) => `k${i.toString(36)}`;
  const define = (count) => {
    const rules = Array.from({ length: count }, (_, i) => [
      `r${i}`,
      rule(word(i), { notAfter: [`r${i}`] }),
    ]);
    return defineLexer({ ...Object.fromEntries(rules), space: skip(' '), name: /\w+/ });
  };

  test('apply as their guards say', () => {
    const lexer = define(400);
    const indexes = Array.from({ length: 400 }, (_, i) => i);
    const text = indexes.map((i) => `${word(i)} ${word(i)} ${word(i)}`).join(' ');
    const expected = indexes.flatMap((i) => [`r${i}`, 'name', `r${i}`]);
    const kinds = () => Array.from(lexer.tokenize(text), ({ kind }) => kind);
    expect(kinds()).toEqual(expected);
    expect(lexer.explain()).not.toContain('machine');
    expect(kinds()).toEqual(expected);
  });

  test('share their states', () => {
    const run = (count) =>
      define(count).tokenize(Array.from({ length: count }, (_, i) => word(i)).join(' '));
    expectLinear(run, 400, (action) => callsTo(ClosureFinder, 'thread', action));
  });
});
