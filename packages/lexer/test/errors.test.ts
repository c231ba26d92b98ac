import {
  alt,
  between,
  custom,
  defineLexer,
  eof,
  fallback,
  GrammarError,
  LexError,
  lazy,
  many,
  nested,
  newline,
  oneOf,
  opt,
  pattern,
  range,
  repeat,
  rule,
  sepBy,
  seq,
  skip,
} from '@portlex/lexer';
import { Reader } from '@portlex/reader-core';
import { describe, expect, test } from 'vitest';
import { failure, lex, spell, thrownBy } from './support.js';

describe('lexical errors', () => {
  const escaped = seq('\\', pattern(/["n]/).label('an escape'));
  const lexer = defineLexer({
    space: skip(/\s+/),
    name: /[a-z]+/,
    operator: oneOf('/', '*', '&&'),
    comment: skip(nested('/*', '*/'), { commit: true }),
    text: seq("'", /[^'\n]*/, "'").label('character literal'),
    string: rule(seq('"', many(alt(/[^"\\\n]/, escaped)), '"'), { commit: /"(?:[^"\\\n]|\\.)*"?/ }),
    number: rule(/\d+(?:e\d+)?/, { commit: /\d+e/ }),
    hex: rule(/0x\w*/, { error: (text) => `${text} is not decimal` }),
  });

  test.each([
    ['p § q', '1:3: unexpected character "§"', false],
    ['p\n\u001b[2J', '2:1: unexpected character "\\u001b"', false],
    ['\u202e', '1:1: unexpected character "\\u202e"', false],
    ['p & q', '1:3: unexpected character "&"', false],
    ['p &', '1:3: unexpected character "&"', true],
    ["p 'ab", '1:3: unterminated character literal', true],
    ['p "ab\nq', '1:3: unterminated string', false],
    ['p "ab', '1:3: unterminated string', true],
    ['"a\\q"', '1:1: invalid string: expected an escape, but found "q" at 1:4', false],
    ['p /* a /* b */\n', '1:3: unterminated comment', true],
    ['9e\n', '1:1: unterminated number', false],
    ['9e', '1:1: unterminated number', true],
    ['0xff', '1:1: 0xff is not decimal', false],
  ])('%j', (text, message, incomplete) => {
    const error = failure(lexer, text);
    expect(error).toBeInstanceOf(LexError);
    expect([error.message, error.incomplete]).toEqual([`<input>:${message}`, incomplete]);
  });

  test('a custom scanner that ran out of input is incomplete', () => {
    const four = seq(
      ':',
      custom((reader) => reader.readText(4).length === 4 || undefined),
    );
    expect(failure(defineLexer({ four }), ':ab').incomplete).toBe(true);
    expect(four.parse(':ab').error.incomplete).toBe(true);
  });

  test('an open bracket is quoted', () => {
    const brackets = defineLexer({ '(': rule('(', { push: 'main', mustClose: true }) });
    expect(failure(brackets, '(').reason).toBe('unclosed "("');
  });

  test('a label covers a start that can be empty', () => {
    const pair = defineLexer({ pair: seq('<', seq(/ */, 'x').label('an x')) });
    expect(failure(pair, '<q').expected).toEqual(['an x']);
  });

  test('the error has the name and a zero-based position', () => {
    expect(thrownBy(() => lexer.tokenize('p\n §', { name: 'a.txt' }))).toMatchObject({
      message: 'a.txt:2:2: unexpected character "§"',
      offset: 3,
      line: 1,
      column: 1,
    });
  });

  test.each([
    ['p § q', ['name p', 'error §', 'name q']],
    ['p §¶😀 q', ['name p', 'error §¶😀', 'name q']],
    ['"a\\qb" c', ['error "a\\qb"', 'name c']],
    ['"a b\nc', ['error "a b', 'name c']],
    ['a /* b\nc', ['name a', 'error /* b\nc']],
    ["'a b", ["error '", 'name a', 'name b']],
  ])('recovery on %j', (text, expected) => {
    expect(spell(lex(lexer, text, { recover: true }))).toEqual(expected);
  });

  test('the tokens before an error are given first, and the error repeats', () => {
    const tokens = lexer.tokens('p §');
    expect(tokens.next().text).toBe('p');
    expect(() => tokens.next()).toThrow('1:3');
    expect(() => tokens.peek()).toThrow('1:3');
  });

  test('input of the wrong type is refused', () => {
    expect(() => lexer.tokenize(undefined)).toThrow('a string, a Uint8Array or a Reader');
    expect(() => lexer.stream(Reader.from(''))).toThrow('use tokens');
    expect(() => lexer.feeder().write(7)).toThrow('a string or a Uint8Array');
  });
});

describe('parse', () => {
  const list = seq(between('[', sepBy(/\d+/, ','), ']'), eof);

  test.each([
    [list, '[12x', '1:4: expected a digit, "," or "]", but found "x"', false],
    [list, '[1,', '1:4: expected a digit, but the input ended', true],
    [list, '[]\n', '1:3: expected the end of the input, but found "\\n"', false],
    [pattern('true'), 'tr', '1:1: expected "true", but found "tr"', true],
    [
      seq(newline, pattern(/\d+/).label('a number')),
      '\nx',
      '2:1: expected a number, but found "x"',
      false,
    ],
    [
      pattern(/\d+/)
        .filter((n) => n < 256)
        .label('a byte'),
      '300',
      '1:1: expected a byte, but found "300"',
      false,
    ],
  ])('failure %# says what was expected where', (combinator, text, message, incomplete) => {
    const { error } = combinator.parse(text);
    expect([error.message, error.incomplete]).toEqual([`<input>:${message}`, incomplete]);
  });

  test('advances a reader only on success', () => {
    const reader = Reader.from('ab ac');
    expect([seq('a', 'c').parse(reader).ok, reader.offset]).toEqual([false, 0]);
    expect([seq('a', 'b').parse(reader).value, reader.offset]).toEqual([['a', 'b'], 2]);
  });
});

describe('grammar checks', () => {
  const sum = lazy(() => alt(seq(opt('-'), sum, '+', 'x'), 'x'));
  const endless = () => seq('(', opt(lazy(() => endless())));
  let deep = pattern('a');
  for (let i = 0; i < 5000; i++) deep = seq(deep, 'a');
  let doubled = pattern('a');
  for (let i = 0; i < 60; i++) doubled = seq(doubled, doubled);

  test.each([
    [
      { operator: /[=>]+/, arrow: /=>/ },
      'rule "arrow" in mode "main" can never match: "operator" wins on all of its input, such as "=>". Move "arrow" above it.',
    ],
    [{ letter: /\p{L}/u, greek: /α/ }, 'such as "α"'],
    [{ letter: /\p{L}/u, upper: /\p{Lu}/u }, 'such as "A"'],
    [{ a: /a/, b: /b/, ab: /[ab]/ }, '"a" or "b" wins'],
    [{ word: /if/, keyword: oneOf('if', 'do') }, 'Literals win a tie'],
    [{ word: /if/, keyword: 'if' }, 'are the same in effect'],
    [{ r: /a*/ }, 'rule "r" in mode "main" can match the empty string: /a*/ needs no character'],
    [{ r: rule(fallback(), { empty: true }) }, 'is a fallback, which takes at least one'],
    [{ r: /\p{RGI_Emoji}/v }, 'matches whole strings'],
    [{ r: sum }, 'rule "r" in mode "main" is left-recursive'],
    [{ r: endless() }, 'Build it once'],
    [{ r: deep }, 'nested more than 600 levels'],
    [{ r: doubled }, 'more than 500000 parts'],
    [{ r: /(?:a{1000}){1000}/ }, 'more than 500000 parts'],
    [{ error: 'e' }, 'reserved kind "error"'],
    [{ '': 'e' }, 'a name that is not empty'],
    [{ r: rule('a', { push: 'text' }) }, 'rule "r" in mode "main" pushes the mode "text", which'],
    [{ r: rule('a', { push: 'main', pop: true }) }, 'has pop together with push or switch'],
    [{ r: rule('a', { next: 'main' }) }, 'unknown option "next"'],
    [{ r: rule('a', { after: 'r' }) }, 'needs array'],
    [{ r: rule('a', { after: ['s'] }) }, 'guarded by "s", which no token can be'],
    [{ r: rule(/a+/, { commit: true }) }, 'no plain opener'],
    [{ r: ['a', 'b'] }, 'Use oneOf or alt'],
    [{}, 'at least one named rule'],
  ])('%# is refused', (rules, message) => {
    const error = thrownBy(() => defineLexer(rules));
    expect(error).toBeInstanceOf(GrammarError);
    expect(error.message).toContain(message);
  });

  test('a guarded rule shadows nothing', () => {
    const lexer = defineLexer({ first: rule(/a/, { after: [null] }), later: /a/ });
    expect(spell(lex(lexer, 'aa'))).toEqual(['first a', 'later a']);
  });

  test('indentation needs to see line ends', () => {
    const rules = { space: skip(/\s+/), newline };
    expect(() => defineLexer(rules, { indentation: { newline: 'newline' } })).toThrow(
      'skips line ends',
    );
  });

  test('indentation needs to see indents', () => {
    expect(() => defineLexer({ nl: /\n\s*/ }, { indentation: { newline: 'nl' } })).toThrow(
      "takes the next line's indentation",
    );
  });

  test('defer puts the checks off until the first use', () => {
    const lexer = defineLexer({ r: /a*/ }, { defer: true });
    expect(() => lexer.tokenize('')).toThrow(GrammarError);
  });

  test('bad arguments are refused at once', () => {
    expect(() => seq('a', undefined)).toThrow('wrap it in lazy');
    expect(() => range('z', 'a')).toThrow('in order');
    expect(() => repeat('a', 3, 2)).toThrow('min <= max');
    expect(() => defineLexer({ a: 'a' }, { mode: {} })).toThrow('no option "mode"');
  });
});
