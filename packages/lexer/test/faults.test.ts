// Each of these once gave a wrong answer, or took far too long.

import * as P from '@portlex/lexer';
import { lexDocument } from '@portlex/lexer/incremental';
import { LimitError } from '@portlex/reader-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from './arbitraries.js';
import { expectLinear } from './steps.js';
import { chunksOf, ENGINES, failure, lex, readerOver, spell, thrownBy } from './support.js';

const { defineLexer, newline, pattern, rule, seq, skip } = P;
const kindsOf = (tokens) => Array.from(tokens, ({ kind }) => kind).join(' ');
const space = skip(/ +/);

describe('with indentation, a mode that ends with its line', () => {
  const lexerWith = (hash, ending) =>
    defineLexer(
      {
        space,
        newline,
        name: /[a-z]+/,
        hash,
        '(': rule('(', { push: 'main' }),
        ')': rule(')', { pop: true }),
      },
      { indentation: { newline: 'newline' }, modes: { note: { text: /[^\r\n]+/, ...ending } } },
    );
  const hash = rule('#', { push: 'note' });
  const pops = rule(newline, { pop: true });

  test.each([
    ['a #x\nb\n', 'name hash text newline name newline'],
    ['a #x\r\n  b #\nc', 'name hash text newline indent name hash newline dedent name newline'],
    ['(a #x\n  b)', '( name hash text name ) newline'],
  ])('by a newline: %j', (input, kinds) => {
    expect(kindsOf(lex(lexerWith(hash, { newline: pops }), input))).toBe(kinds);
  });

  test('by a newline after only skipped text, which leaves the line blank', () => {
    const lexer = lexerWith(skip('#', { push: 'note' }), { text: skip(/.+/), newline: pops });
    expect(kindsOf(lex(lexer, 'a\n    #x\n b'))).toBe('name newline indent name newline dedent');
  });

  test('by a rule of another kind', () => {
    expect(kindsOf(lex(lexerWith(hash, { over: pops }), 'a #x\n  b\n'))).toBe(
      'name hash text over indent name newline dedent',
    );
  });
});

describe('a match that its filter turns down', () => {
  const byte = pattern(/\d+/)
    .map(Number)
    .filter((n) => n < 256);
  const lexer = defineLexer({ space, byte });

  test.each(['300 4', '300'])('is blamed whole in %j', (input) => {
    expect(failure(lexer, input)).toMatchObject({
      message: '<input>:1:1: invalid byte: the value of "300" was rejected',
      end: 3,
      incomplete: false,
    });
  });

  test('is part of one error under recovery', () => {
    const tokens = lex(lexer, '300 4 ?999 5', { recover: true });
    expect(spell(tokens)).toEqual(['error 300', 'byte 4', 'error ?999', 'byte 5']);
  });

  test('also in a committed rule', () => {
    const committed = defineLexer({ byte: rule(byte, { commit: /\d/ }) });
    expect(failure(committed, '300').reason).toBe('invalid byte: the value of "300" was rejected');
  });
});

test('guards see an error as the token before, also while its end is being looked for', () => {
  const lexer = defineLexer({ eq: '=', rest: rule(/a.*/, { after: ['eq'] }) });
  expect(spell(lex(lexer, '=?a=', { recover: true }))).toEqual(['eq =', 'error ?a', 'eq =']);
  expect(lexer.tokenize('=?a'.repeat(100_000), { recover: true })).toHaveLength(200_000);
});

test('the token after many dedents is not matched again for each', () => {
  let tries = 0;
  const name = P.custom((reader) => (reader.read() === 0x61 ? ++tries : undefined));
  const lexer = defineLexer(
    { space, newline, last: P.seq('!', name), name: 'b' },
    { indentation: { newline: 'newline' } },
  );
  const lines = Array.from({ length: 200 }, (_, i) => `${' '.repeat(i)}b\n`);
  expect(kindsOf(lexer.tokenize(`${lines.join('')}!a`)).match(/dedent/g)).toHaveLength(199);
  expect(tries).toBeLessThan(5);
});

describe('maxDepth', () => {
  const lexer = defineLexer({ open: rule('(', { push: 'main' }), a: 'a' }, { maxDepth: 3 });
  const input = '(a'.repeat(100);

  test.each(ENGINES.flatMap((engine) => [1, 7, 200].map((size) => [engine, size])))(
    'stops %s at the opener that passes it, in chunks of %i',
    (engine, size) => {
      const taken = [];
      const error = thrownBy(() => {
        for (const token of lexer.tokens(readerOver(chunksOf(input, size)), { engine }))
          taken.push(token);
      });
      expect([error.constructor, error.offset, taken.length]).toEqual([LimitError, 6, 6]);
    },
  );

  test('holds for pushMode too', () => {
    const tokens = lexer.tokens('a');
    for (let i = 0; i < 3; i++) tokens.pushMode('main');
    expect(() => tokens.pushMode('main')).toThrow(/1:1: nesting is deeper than the limit of 3/);
  });
});

test('a failed parse of long text says what it expected, without a choice held for each character', () => {
  // More characters than the machine may hold choices.
  const { ok, error } = P.seq('"', /[^"]*/, '"').parse(`"${'x'.repeat(17_000_000)}`);
  expect([ok, error.offset, error.expected.at(-1)]).toEqual([false, 17_000_001, `'"'`]);
});

test.each([
  /[\uD800-\uDBFF][\uDC00-\uDFFF]/,
  /\uD83D[\uDE00-\uDE0F]|[\uD840-\uD87F]\uDFB7/,
  /[a-z\u0080-\uFFFF]+/,
  /[^\u0080-\uFFFF]+/,
  /[^\uD800-\uDBFF]+/,
  /[\uDC00-\uDFFF\uD83D]+/,
])('%s, which spells characters as surrogates, matches as it does natively', (regexp) => {
  const sticky = new RegExp(regexp.source, 'y');
  const texts = fc.string({
    unit: fc.constantFrom('a', 'é', '😀', '😺', '𠮷', '🧠'),
    maxLength: 4,
  });
  const property = fc.property(texts, (input) => {
    sticky.lastIndex = 0;
    const expected = sticky.exec(input)?.[0];
    fc.pre(expected?.isWellFormed() !== false);
    expect(pattern(regexp).parse(input).value).toBe(expected);
  });
  fc.assert(property, runs(200));
});

test('ignoring ASCII case, a negated class with a property leaves out both cases', () => {
  const others = P.ignoreCase(/[^"\p{Cc}e]/u, { ascii: true });
  expect([...'eEf"é'].map((each) => others.parse(each).ok)).toEqual([
    false,
    false,
    true,
    false,
    true,
  ]);
});

test('update may keep the token that it is given', () => {
  const name = rule(/[a-z]+/, { update: (state, token) => [...state, token] });
  const tokens = defineLexer({ space, name }, { state: [] }).tokens('a bb ccc');
  expect([...tokens]).toHaveLength(3);
  expect(tokens.state.map(({ text }) => text)).toEqual(['a', 'bb', 'ccc']);
});

class Hidden {
  open = true;
  #last;
  constructor(last) {
    this.#last = last;
  }
  get last() {
    return this.#last;
  }
}

const SECRET = Symbol('last');

test.each([
  ['a Set', new Set(), (set, digit) => new Set([...set, digit]), (set) => [...set].at(-1)],
  [
    'a Map',
    new Map(),
    (map, digit) => new Map([...map, [digit, 0]]),
    (map) => [...map.keys()].at(-1),
  ],
  [
    'keys',
    {},
    (keys, digit) => ({ ...keys, [`k${digit}`]: 0 }),
    (keys) => Object.keys(keys).at(-1)?.[1],
  ],
  ['private fields', new Hidden(), (_, digit) => new Hidden(digit), ({ last }) => last],
  ['a symbol', {}, (_, digit) => ({ [SECRET]: digit }), (state) => state[SECRET]],
])(
  'an edit is followed through when the state differs only in the order or the secrets of %s',
  (_, state, add, last) => {
    const lexer = defineLexer(
      {
        digit: rule(/\d/, { update: (before, { text }) => add(before, text) }),
        afterOne: rule('x', { when: (now) => last(now) === '1' }),
        other: /[x\n]/,
      },
      { state },
    );
    const tail = '\nx'.repeat(2000);
    const document = lexDocument(lexer, `12${tail}`);
    document.edit({ start: 0, end: 2, text: '21' });
    expect(kindsOf(document)).toBe(kindsOf(lexer.tokenize(`21${tail}`)));
  },
);

test.each([1, 3, 100])('lines that onToken renumbers are the same in chunks of %i', (size) => {
  const lexer = defineLexer({ newline: skip(newline), mark: '#', name: /[a-z]+/ });
  const onToken = ({ kind }) => {
    if (kind === 'mark') feeder.reader.line = 100;
  };
  const feeder = lexer.feeder({ onToken });
  const chunks = chunksOf('a\nb#c\nd\n#\ne', size);
  const tokens = [...chunks.flatMap((chunk) => feeder.write(chunk)), ...feeder.end()];
  expect(tokens.map(({ line }) => line)).toEqual([0, 1, 1, 100, 101, 102, 101]);
});

test('peek passes as much skipped text as next does', () => {
  const lexer = defineLexer({ comment: skip(/#.*\n/), name: /[a-z]+/ });
  const chunks = chunksOf(`a${'# note\n'.repeat(2000)}b#\nc`, 50);
  const tokens = lexer.tokens(readerOver(chunks, { maxWindow: 500, keepFullLines: false }));
  const texts = [tokens.next(), tokens.peek(), tokens.peek(1), tokens.next(), tokens.next()];
  expect(texts.map(({ text }) => text).join('')).toBe('abcbc');
});

test('a chain of lazy parts that is too long is refused for what it is', () => {
  let head = pattern('z');
  for (let i = 0; i < 700; i++) {
    const inner = head;
    head = P.alt(
      P.lazy(() => inner),
      'a',
    );
  }
  expect(() => defineLexer({ head })).toThrow(/enters more than 1200 parts.*one alt/);
});

test('stream takes a web stream that is no async iterable, and lets go of it', async () => {
  const lexer = defineLexer({ space, name: /[a-z]+/ });
  for (const most of [1, 9]) {
    const stream = ReadableStream.from(['a b', 'c d']);
    const texts = [];
    for await (const { text } of lexer.stream({ getReader: () => stream.getReader() })) {
      if (texts.push(text) === most) break;
    }
    expect([texts, stream.locked]).toEqual([['a', 'bc', 'd'].slice(0, most), false]);
  }
});

test('an error is incomplete only if a rule was waiting for more', () => {
  const bad = rule(/b/, { error: 'no' });
  for (const [x, input] of [
    [/b(?!cd)/, 'bcd'],
    [/(?<=a)b/, 'b'],
  ]) {
    const lexer = defineLexer({ x, bad, first: /!(?=.*\?)/ });
    // Looking for the "?" has found the end of the input beforehand.
    const tokens = lex(lexer, `!${input}`, { recover: true });
    expect(tokens[1].value).toMatchObject({ reason: 'no', incomplete: false });
  }
  expect(failure(defineLexer({ x: /b(?!cd)/ }), 'bcd').reason).toBe(
    'invalid x: unexpected "c" at 1:2',
  );
});

test('a repeat of something that can be empty has the values of its iterations, and stays linear', () => {
  expect(P.many(P.opt('a')).parse('aab').value).toEqual(['a', 'a']);
  expect(P.many1(P.opt('a')).parse('b').value).toEqual([undefined]);
  expect(pattern(/a(?:b*|c)?/).parse('ac').value).toBe('ac');
  const string = /"(?:[^"\\]*|\\.)*"/;
  expectLinear((count) => {
    const unclosed = `"${'ab\\"'.repeat(count)}`;
    expect(pattern(string).parse(unclosed).ok).toBe(false);
    expect(kindsOf(defineLexer({ string }).tokenize(`${unclosed}"`))).toBe('string');
  }, 25_000);
});

test('a filter inside a rule is blamed for the text that it turned down', () => {
  const byte = pattern(/\d+/)
    .map(Number)
    .filter((n) => n < 256);
  const lexer = defineLexer({ address: seq(byte, '.', byte), space: skip(' ') });
  expect(failure(lexer, '1.300').message).toBe(
    '<input>:1:3: invalid address: the value of "300" was rejected',
  );
  expect(spell(lex(lexer, '1.300 300.', { recover: true }))).toEqual(['error 1.300', 'error 300.']);
  expect(failure(lexer, '1.x').reason).toContain('unexpected "x"');
});
