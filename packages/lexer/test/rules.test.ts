import { inspect } from 'node:util';
import {
  alt,
  anyOf,
  atomic,
  between,
  custom,
  defineLexer,
  eof,
  ignoreCase,
  lineStart,
  many,
  many1,
  manyTill,
  nested,
  newline,
  noneOf,
  notFollowedBy,
  oneOf,
  pattern,
  range,
  repeat,
  rule,
  seq,
  skip,
  until,
} from '@portlex/lexer';
import { describe, expect, test, vi } from 'vitest';
import { chunksOf, lex, readerOver, spell } from './support.js';

const space = skip(/\s+/);
const name = /\p{ID_Start}\p{ID_Continue}*/u;

describe('longest match', () => {
  test('falls back to a shorter rule', () => {
    expect(spell(lex(defineLexer({ x: 'x', xy: /x+y/ }), 'xxx'))).toEqual(['x x', 'x x', 'x x']);
  });

  test('a keyword wins a tie wherever it is written, and loses to a longer name', () => {
    const lexer = defineLexer({ space, name, let: 'let' });
    expect(spell(lex(lexer, 'letter let le'))).toEqual(['name letter', 'let let', 'name le']);
  });

  test('otherwise the earlier rule wins a tie, also between the DFA and the machine', () => {
    const even = pattern(/\d+/).filter((digits) => Number(digits) % 2 === 0);
    const first = defineLexer({ space, even, number: /\d+/ });
    const last = defineLexer({ space, number: /\d+/, even });
    expect(spell(lex(first, '12 13'))).toEqual(['even 12', 'number 13']);
    expect(spell(lex(last, '12 13'))).toEqual(['number 12', 'number 13']);
  });

  test('a case-blind keyword leaves the case of a string alone', () => {
    const lexer = defineLexer({ space, name, when: ignoreCase('when'), string: /"[^"]*"/ });
    expect(lex(lexer, 'WHEN "Ab"').map(({ kind, value }) => [kind, value])).toEqual([
      ['when', 'WHEN'],
      ['string', '"Ab"'],
    ]);
  });

  test('ASCII folding keeps the long s out of a keyword', () => {
    const kinds = (options) =>
      lex(defineLexer({ name, is: ignoreCase('is', options) }), 'Iſ').map(({ kind }) => kind);
    expect([kinds({}), kinds({ ascii: true })]).toEqual([['is'], ['name']]);
  });

  test('names that are special to JavaScript objects are ordinary kinds', () => {
    const lexer = defineLexer({ constructor: 'a', ['__proto__']: 'b', 1: 'c' });
    expect(spell(lex(lexer, 'abc'))).toEqual(['constructor a', '__proto__ b', '1 c']);
  });
});

describe('characters', () => {
  test('NUL, astral characters and lone surrogates lex like any other', () => {
    const lexer = defineLexer({ nul: /\0+/, emoji: /😀+/, name, other: /./s });
    expect(spell(lex(lexer, '\0\0😀😀𝒳y\ud83d!\ude00'))).toEqual([
      'nul \0\0',
      'emoji 😀😀',
      'name 𝒳y',
      'other \ud83d',
      'other !',
      'other \ude00',
    ]);
  });

  test('a RegExp is parsed under its own flags', () => {
    const lexer = defineLexer({ hash: /#/, k: /k/i, set: /[\p{L}--[a-zK]]/v });
    expect(spell(lex(lexer, '#KÉ\u212a'))).toEqual(['hash #', 'k K', 'set É', 'set \u212a']);
  });

  test('many Unicode properties in one lexer are told apart', () => {
    const scripts = ['Greek', 'Cyrillic', 'Han', 'Hiragana', 'Hebrew', 'Gothic', 'Latin'];
    const rules = scripts.map((script) => [script, new RegExp(`\\p{sc=${script}}+`, 'u')]);
    const tokens = lex(defineLexer(Object.fromEntries(rules)), 'αβжы漢𠀀ひשל𐌰aé');
    expect(tokens.map(({ kind }) => kind)).toEqual(scripts);
  });

  test('a leading byte-order mark counts in offsets but not in columns', () => {
    const lexer = defineLexer({ bang: seq(lineStart, '#!'), name });
    expect(lex(lexer, '\ufeff#!a').map((token) => token.toJSON())).toEqual([
      { kind: 'bang', text: '#!', start: 1, end: 3, line: 0, column: 0 },
      { kind: 'name', text: 'a', start: 3, end: 4, line: 0, column: 2 },
    ]);
    expect(lex(lexer, '\ufeffa', { keepSkipped: true })[0].kind).toBe('byteOrderMark');
  });
});

describe('positions', () => {
  const lexer = defineLexer({ space, name, string: /"[^"]*"/, comment: skip(nested('/*', '*/')) });
  const lastAt = (text, options = {}) => {
    const { line, column } = lex(lexer, text, options).at(-1);
    return [line, column];
  };

  test.each([
    ['"a\nb" q', [1, 3]],
    ['p/*c*/q', [0, 6]],
    ['p\r\nq\rr\n\ts', [3, 1]],
    ['"p\u2028q"\nr', [1, 0]],
  ])('the last token of %j is at %j', (text, position) => {
    expect(lastAt(text)).toEqual(position);
  });

  test('U+2028 can be made to end a line', () => {
    const [, last] = lexer.tokenize('"p\u2028q"\nr', { unicodeLineEnds: true });
    expect(last.line).toBe(2);
  });

  test('a token shows its position, but owns only four properties', () => {
    const [token] = lexer.tokenize('\n p');
    expect(Object.keys(token)).toEqual(['kind', 'text', 'start', 'end']);
    expect(JSON.parse(JSON.stringify(token))).toMatchObject({ line: 1, column: 1 });
    expect(inspect(token)).toContain('line: 1');
  });
});

describe('values', () => {
  test('are decoded by the combinators', () => {
    const hex = anyOf('0123456789abcdefABCDEF');
    const unicode = seq('\\u', repeat(hex, 4).text()).map(([, digits]) =>
      String.fromCharCode(Number.parseInt(digits, 16)),
    );
    const lexer = defineLexer({
      space,
      string: between('"', many(alt(noneOf('"\\'), unicode)), '"').map((parts) => parts.join('')),
      number: many1(range('0', '9')).text().map(Number),
    });
    expect(lex(lexer, '"\\u00e9😀" 42').map(({ value }) => value)).toEqual(['é😀', 42]);
  });

  test('a value is not misled by half of an astral character after its token', () => {
    const lexer = defineLexer({ part: manyTill(/[^a]+[bc]/u, /[^😀]/u), other: /./su });
    expect(lex(lexer, '😀c\nb😀')[0]).toMatchObject({ text: '😀c\n', value: ['😀c'] });
  });

  test('a map runs once, when the value is read, and throws there', () => {
    const convert = vi.fn((text) => JSON.parse(text));
    const [good, bad] = defineLexer({ space, word: pattern(/\w+/).map(convert) }).tokenize('1 x');
    expect(convert).not.toHaveBeenCalled();
    expect([good.value, good.value, convert.mock.calls.length]).toEqual([1, 1, 1]);
    expect(() => bad.value).toThrow(SyntaxError);
  });

  test('one that looked beyond its text survives the stream moving on', () => {
    const size = seq(/\d+/, /(?=px)/).map(([digits]) => Number(digits));
    const lexer = defineLexer({ space, size, name });
    const tokens = [
      ...lexer.tokens(readerOver(chunksOf('12px '.repeat(500), 3), { bufferSize: 1 })),
    ];
    expect(tokens[0].value).toBe(12);
  });
});

describe('beyond regular languages', () => {
  const closedBy = (closer) => seq(until(closer), closer).map(([body]) => body);
  const lexer = defineLexer({
    space,
    name,
    comment: nested('(*', '*)'),
    raw: between('r', /#*/, '"').chain((hashes) => closedBy(`"${hashes}`)),
    long: between('[', /=*/, '[').chain((level) => closedBy(`]${level}]`)),
    counted: seq('@', /\d/).chain(([, count]) =>
      custom((reader) => {
        const body = reader.readText(Number(count));
        return body.length === Number(count) ? body : undefined;
      }),
    ),
    whole: seq(atomic(/\d+/), notFollowedBy(/[a-z]/)).text(),
    rest: seq('#', until(alt(newline, eof))).text(),
  });

  test.each([
    ['(* a (* b *) c *) d', ['(* a (* b *) c *)', 'd']],
    ['r##"a"#b"## r', ['a"#b', 'r']],
    ['[==[ ]] ]=] ]==]', [' ]] ]=] ']],
    ['@3a\r\nb', ['a\r\n', 'b']],
    ['12 #a\r\n#b', ['12', '#a', '#b']],
  ])('%j', (text, values) => {
    expect(lex(lexer, text).map(({ value }) => value)).toEqual(values);
  });

  test('user code that matches nothing neither makes a token nor spins', () => {
    const idle = custom(() => 'idle');
    const loop = defineLexer({ idle, list: seq('<', many(alt(idle, 'a')), '>') });
    expect(lex(loop, '<aa>')[0].value).toEqual(['<', ['a', 'a'], '>']);
    expect(() => loop.tokenize('?')).toThrow('unexpected character "?"');
  });
});

describe('explain', () => {
  test('says where each rule runs, and why', () => {
    const lexer = defineLexer({
      block: seq('/*', until('*/'), '*/'),
      line: seq('//', until(alt(newline, eof))),
      word: /if\b/,
      nest: nested('(', ')'),
      size: /\d+(?=px)/,
      huge: /[ab]*a[ab]{24}/,
      operator: rule(oneOf('+', '-'), { when: () => true }),
      anywhere: custom(() => undefined),
    });
    expect(lexer.explain().split('\n').slice(0, -1)).toEqual([
      'mode "main"',
      '  block     DFA',
      '  line      DFA',
      '  word      DFA',
      '  nest      DFA, up to 3 levels; a deeper token is searched',
      '  size      DFA',
      '  huge      machine: it would make the DFA too large. Shorten its counted repeats, or check the length with filter',
      '  operator  DFA, then its "when". If that often refuses text which no other rule matches whole, use "after" or a mode',
      '  anywhere  machine: it starts with custom, so it is tried at every token. Put a literal or followedBy first',
    ]);
    expect(spell(lex(lexer, `ba${'b'.repeat(24)}`))).toEqual([`huge ba${'b'.repeat(24)}`]);
  });

  test('the DFA is minimal', () => {
    expect(defineLexer({ t: /(?:a|b)*abb/ }).explain()).toContain('4 DFA states');
  });
});
