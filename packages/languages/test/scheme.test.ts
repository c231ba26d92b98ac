// The cases are derived from the grammar in section 7.1.1 of the R7RS report.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure, lex, spell } from '../../lexer/test/support.js';
import { kawa } from '../src/kawa.js';
import { scheme } from '../src/scheme.js';

const only = (text) => lex(scheme, text).map(({ kind, value }) => [kind, value]);
const texts = (text) => lex(scheme, text).map((token) => token.text);
const ratio = (numerator, denominator) => ({ numerator, denominator });

test.each(
  `a list->vector <=? !$%&*/:<=>?^_~ a1+-.@ @a + - ... .. +soup+ -> -- +@ +.a -.. .a .+ +in +inf
   +inf.00 -nan.0x +ia V17a λ 変数 x₁ →`.split(/\s+/),
)('%s is a name', (text) => expect(only(text)).toEqual([['name', text]]));

test.each([
  ['0', 0n],
  ['-17', -17n],
  ['+123456789012345678901234567890', 123456789012345678901234567890n],
  ['6/4', ratio(3n, 2n)],
  ['-6/3', -2n],
  ['0/5', 0n],
  ['1/0', ratio(1n, 0n)],
  ['1.', 1],
  ['-.5', -0.5],
  ['-0.0', -0],
  ['1E3', 1000],
  ['1.5e-2', 0.015],
  ['#b-101/11', ratio(-5n, 3n)],
  ['#o17', 15n],
  ['#D10', 10n],
  ['#Xff', 255n],
  ['#x1e2', 482n],
  ['#e1.25', ratio(5n, 4n)],
  ['#e-.5e1', -5n],
  ['#e1e+25', 10n ** 25n],
  ['#i1/3', 1 / 3],
  [`#i1${'0'.repeat(400)}/4${'0'.repeat(400)}`, 0.25],
  ['#x#i10', 16],
  ['#I#x10', 16],
  ['+inf.0', Infinity],
  ['-INF.0', -Infinity],
  ['#b+nan.0', NaN],
  ['+i', { real: 0n, imaginary: 1n }],
  ['2-I', { real: 2n, imaginary: -1n }],
  ['-2.5i', { real: 0n, imaginary: -2.5 }],
  ['1e+2-3e-1i', { real: 100, imaginary: -0.3 }],
  ['#x1e+ai', { real: 30n, imaginary: 10n }],
  ['+nan.0-inf.0i', { real: NaN, imaginary: -Infinity }],
  ['+inf.0i', { real: 0n, imaginary: Infinity }],
  ['1/2@-1.5', { magnitude: ratio(1n, 2n), angle: -1.5 }],
])('%s is a number', (text, value) => expect(only(text)).toEqual([['number', value]]));

test('an exact number with a huge exponent is refused when its value is read', () => {
  expect(() => scheme.tokenize('#e1e999999999').at(0).value).toThrow(/at most 100000/);
});

test.each([
  ['#t', 'boolean', true],
  ['#TRUE', 'boolean', true],
  ['#f', 'boolean', false],
  ['#false', 'boolean', false],
  ['#\\a', 'character', 'a'],
  ['#\\x', 'character', 'x'],
  ['#\\(', 'character', '('],
  ['#\\ ', 'character', ' '],
  ['#\\😀', 'character', '😀'],
  ['#\\x03BB', 'character', 'λ'],
  ['#\\X10ffff', 'character', '\u{10ffff}'],
  ['#\\null', 'character', '\0'],
  ['#\\delete', 'character', '\x7f'],
  ['""', 'string', ''],
  ['"\\a\\b\\t\\n\\r\\"\\\\\\|\\x41;\\x0;"', 'string', '\x07\b\t\n\r"\\|A\0'],
  ['"a\r\nb\rc"', 'string', 'a\nb\nc'],
  ['"a \\ \t\r\n  b"', 'string', 'a b'],
  ['"; #| "', 'string', '; #| '],
  ['||', 'name', ''],
  ['|two "words\\x21;\\|\\t|', 'name', 'two "words!|\t'],
  ['#12=', 'label', 12],
  ['#12#', 'reference', 12],
  ['#U8(', '#u8(', '#U8('],
])('%j is a %s', (text, kind, value) => expect(only(text)).toEqual([[kind, value]]));

test('punctuation and delimiters', () => {
  expect(texts("`(a .(,b ,@c))#(1)#u8(2)'#0=d")).toEqual(
    "` ( a . ( , b ,@ c ) ) #( 1 ) #u8( 2 ) ' #0= d".split(' '),
  );
  expect(texts('a|b|1"c"#t;d\r#\\))')).toEqual(['a', '|b|', '1', '"c"', '#t', '#\\)', ')']);
});

test.each([
  '; a\n',
  '#| a #| b |# " |#',
  '#;a ',
  '#; ; a\n #| b |# "c)"',
  '#;(a (b . #\\)) #(|)|) #;c ")")',
  '#;#;a b ',
  "#;'`,@#0='(#0#)",
  '#;#u8(1)',
  '#!no-fold-case ',
])('%j is skipped', (comment) => expect(texts(`(${comment}z)`)).toEqual(['(', 'z', ')']));

test.each(['#!/usr/bin/env scheme', '#! /bin/sh', '#!/bin/scheme \\\n--script', '\ufeff#!/a'])(
  '%j is skipped as the first line of a script',
  (line) => expect(texts(`${line}\nz`)).toEqual(['z']),
);

test('a script line further down is an error, in Kawa too', () => {
  expect(failure(scheme, 'z\n#!/bin/sh\n').reason).toMatch(/^unknown directive.*fold-case$/);
});

test('directives switch the folding of names and character names', () => {
  const values = only('A #!fold-case Straße #;B C |D| #\\E #\\TAB #!NO-fold-case F');
  expect(values.map(([, value]) => value)).toEqual(['A', 'strasse', 'c', 'D', 'E', '\t', 'F']);
});

describe('mistakes', () => {
  test.each([
    ...'9e 1+ 1.2.3 1/ 1/2.0 2i #b2 #o8 #x1.5 #e#e1 #x 1@ .5x'
      .split(' ')
      .map((text) => [text, 'invalid number']),
    ...'#\\ab #\\Space #\\xd800 #\\x110000'.split(' ').map((text) => [text, 'invalid character']),
    ...'#tru #t1 #u8 # #1 #1x'.split(' ').map((text) => [text, 'unknown syntax']),
    ...["a'b", 'a#', '+.', 'a\\b', '٣a'].map((text) => [text, 'invalid name']),
    ['#!eof', 'unknown directive'],
    ['[a]', 'reserved'],
    ['"a\\qb"', 'invalid string: expected a valid escape'],
    ['"\\x41"', 'invalid string: expected ";"'],
    ['"a\\n\\X41 b"', 'invalid string: expected ";"'],
    ['|\\x41|', 'invalid symbol: expected ";"'],
    ['"\\xD800;"', 'invalid string'],
    ['|\\q|', 'invalid symbol'],
  ])('%s is one error', (text, reason) => {
    const tokens = lex(scheme, `${text} z`, { recover: true });
    expect(spell(tokens)).toEqual([`error ${text}`, 'name z']);
    expect(tokens[0].value.reason).toContain(reason);
    expect(tokens[0].value.incomplete).toBe(false);
  });

  test.each([
    ['"a\n', 'string', '"'],
    ['|a\n', 'symbol', '|'],
    ['#| #| |#\n', 'comment', '|'],
    ['#;\n', 'datum comment', '|'],
    ['#;(a\n', 'datum comment', '|'],
  ])('%j is unterminated', (text, what, readState) => {
    const error = failure(scheme, `z ${text}`);
    expect(error.message).toContain(`1:3: unterminated ${what}`);
    expect(error.incomplete).toBe(true);
    const seen = [];
    scheme.feeder({ onLineStart: (reader) => seen.push(reader.readState) }).write(text);
    expect(seen).toEqual(['\n', readState]);
  });

  test.each([
    ...String.raw`#!optional #!null [a int[] #'x #:key 1+ 1d2 #\nul #f32 #3r12 "\e" "\u0041" "\x41"`.split(
      ' ',
    ),
    ...['#/a b/', '#<p>a b</p>', '&{a b}', '#;1+'],
  ])('the error for %s names kawa, which reads it', (text) => {
    expect(failure(scheme, `${text}\n`).reason).toMatch(/use the kawa lexer, or --lang kawa$/);
    expect(() => kawa.tokenize(text)).not.toThrow();
  });

  test.each(['#z ', '#!r6rs ', '#b2 ', '#\\ab ', 'a} ', '#\\', 'a\\', '"\\e\\xg"'])(
    'the error for %j does not name kawa, which refuses it too',
    (text) => {
      expect(failure(scheme, text).reason).not.toMatch(/kawa/i);
      expect(() => kawa.tokenize(text)).toThrow();
    },
  );

  test('a datum comment needs a datum', () => {
    expect(failure(scheme, '(a #;)').message).toContain('1:6: expected a datum');
  });
});

test('any text rejoins exactly, under every engine and chunking', () => {
  const pieces = [...'()\'",@.|#\\;+-1aeix/= \n\rλ', '#;', '#|', '|#', '#!fold-case '];
  const source = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 });
  const rejoins = (text) => {
    const tokens = lex(scheme, text, { recover: true, keepSkipped: true });
    expect(tokens.map((token) => token.text).join('')).toBe(text);
  };
  fc.assert(fc.property(source, rejoins), { seed: 7, numRuns: 150 });
});

test('doubles survive being printed and lexed', () => {
  const survives = (value) => {
    expect(scheme.tokenize(`#i${value}`).at(0).value).toBe(value + 0);
  };
  fc.assert(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), survives), {
    seed: 7,
  });
});
