// The cases are derived from Kawa's manual, and where that is silent from the rules of its reader.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkSession, sessions, textsOf } from '../../lexer/test/editing.js';
import { cutAt, failure, lex, spell } from '../../lexer/test/support.js';
import { kawa } from '../src/kawa.js';
import { scheme } from '../src/scheme.js';

const only = (text) => lex(kawa, text).map(({ kind, value }) => [kind, value]);
/** Punctuation as itself, and any other token as its kind and value. */
const shown = (text) =>
  lex(kawa, text)
    .map(({ kind, value }) => (/^[a-z]/.test(kind) ? `${kind}<${value}>` : kind))
    .join(' ');

test.each(
  `1+ -1+ 1- 9e 10pt 4cm^2 1.2.3 1/ + ... a.b a@b ->x &rest & < <= <int[]> <a[][]> <a:b>
  : :list :a: {a {http://b/c#} λ «a»`.split(/\s+/),
)('%s is a name', (text) => expect(only(text)).toEqual([['name', text]]));

test.each([
  ['1d2', 100],
  ['12L-1', 1.2],
  ['.1f0', Math.fround(0.1)],
  ['#e1.5s1', 15n],
  ['#x1d2', 466n],
  ['#3r-12', -5n],
  ['#36rIJK', 24032n],
  ['#i#3r1/2', 0.5],
  ['#10r2/4', { numerator: 1n, denominator: 2n }],
  [`#7r${(7n ** 45n - 1n).toString(7)}`, 7n ** 45n - 1n],
  ['2i', { real: 0n, imaginary: 2n }],
  ['1d+2-i', { real: 100, imaginary: -1n }],
  ['1+2i-3.5j+k', { real: 1n, imaginary: 2n, j: -3.5, k: 1n }],
  ['-j', { real: 0n, imaginary: 0n, j: -1n, k: 0n }],
  ['+inf.0+2k', { real: Infinity, imaginary: 0n, j: 0n, k: 2n }],
  ['1@2', { magnitude: 1n, angle: 2n }],
  ['1@2%3&-4', { magnitude: 1n, angle: 2n, colatitude: 3n, longitude: -4n }],
  ['1&.5', { magnitude: 1n, angle: 0n, colatitude: 0n, longitude: 0.5 }],
])('%s is a number', (text, value) => expect(only(text)).toEqual([['number', value]]));

test.each([
  ['#!optional', 'constant', 'optional'],
  ['#!null', 'constant', 'null'],
  ['name:', 'keyword', 'name'],
  ['#:key', 'keyword', 'key'],
  ['12:', 'keyword', '12'],
  ['||:', 'keyword', ''],
  ['<=:', 'keyword', '<='],
  ['|a:|', 'name', 'a:'],
  ['a|b c|\\ \\x41;\\:', 'name', 'ab c A:'],
  ['\\1', 'name', '1'],
  ['#\\nul', 'character', '\0'],
  ['#\\ignorable-char', 'character', ''],
  ['#\\Space', 'character', ' '],
  ['#\\u3bb', 'character', 'λ'],
  ['#\\101', 'character', 'A'],
  ['#\\c-a', 'character', '\x01'],
  ['#\\:', 'character', ':'],
  ['"\\e\\f\\v\\q\\101\\0\\x41 \\x41;;"', 'string', '\x1b\f\vqA\0A A;'],
  ['"\\ud83d\\ude00\\^A\\C-?\\M-a\\ \r\n  b"', 'string', '😀\x01\x7fáb'],
  ['#/a\\/\\d "\\\n  b/is', 'regex', { pattern: 'a/\\d "b', flags: 'is' }],
  ['#*101', 'bitVector', '#*101'],
])('%j is a %s', (text, kind, value) => expect(only(text)).toEqual([[kind, value]]));

test.each([
  ['(let ([a 1]) a)', '( name<let> ( [ name<a> number<1> ] ) name<a> )'],
  ['int[]', 'name<int> [ ]'],
  ["#'x#`(#,y#,@z)", "#' name<x> #` ( #, name<y> #,@ name<z> )"],
  ["a'b,c#t", "name<a> ' name<b> , name<c> boolean<true>"],
  ['x::int y ::<a>', 'name<x> :: name<int> name<y> :: name<<a>>'],
  ['a.b:c:.d *:e', 'name<a.b> : name<c> : name<.d> name<*> : name<e>'],
  [
    '(f):a "s":b 1:c <d>:,e',
    '( name<f> ) : name<a> string<s> : name<b> number<1> : name<c> name<<d>> : , name<e>',
  ],
  ["(:a b :c ,@:d)':e", "( name<:a> name<b> name<:c> ,@ name<:d> ) ' name<:e>"],
  ['a:"b" c:d:', 'keyword<a> string<b> name<c> : keyword<d>'],
  ['[0 by: 2 <:]', '[ number<0> keyword<by> number<2> keyword<<> ]'],
  ['@a @:b @|c|', '@ name<a> @: name<b> @ name<c>'],
  ['#u8(1) #f32(2)', '#u8( number<1> ) arrayTag<#f32> ( number<2> )'],
  ['#2a@-1:2:3() #0s8 1', 'arrayTag<#2a@-1:2:3> ( ) arrayTag<#0s8> number<1>'],
  ['#1=a #1# . b', 'label<1> name<a> reference<1> . name<b>'],
  ['#!/usr/bin/env kawa \\ \n --flag (\na\u00a0b', 'name<a> name<b>'],
  ['A #!fold-case B|C| D: :E #!no-fold-case F', 'name<A> name<bC> keyword<d> name<:e> name<F>'],
])('cuts %j', (text, expected) => expect(shown(text)).toBe(expected));

describe('templates and XML', () => {
  const kinds = (text) => lex(kawa, text).map(({ kind }) => kind.replace('template', ''));
  const textIn = (source) =>
    lex(kawa, source)
      .flatMap(({ kind, value }) => (kind === 'templateText' ? [value] : []))
      .join('');

  test.each([
    ['&{a&[b [c]]&(d #(e))&lt;}', 'Start Text &[ name [ name ] ] &( name #( name ) ) entity End'],
    [
      '&a{&b{c}} &d[1]{e} &f[]:g',
      'Start Start Text End End Start number ]{ Text End Start End : name',
    ],
    ['&{&~3d(f)&%5.2f[x]&~{&~}}', 'Start format ( name ) format [ name ] format format End'],
    [
      '#<a:b c="&[d]" [e] f=(g)/>',
      'xmlStart xmlName xmlName = Start &[ name ] End [ name ] xmlName = ( name ) xmlEnd',
    ],
    [
      '#<a>b<{c}>&{d}</></a >',
      'xmlStart xmlName > Text xmlStart { name } > &{ name } xmlEnd xmlEnd',
    ],
    ['#<!--a--> #<![CDATA[<]]> #<?b c?>', 'xmlComment xmlCdata xmlInstruction'],
  ])('cuts %j', (text, expected) => expect(kinds(text).join(' ')).toBe(expected));

  test.each([
    ['&{a{;"{}}\\b}', 'a{;"{}}\\b'],
    ['&{&#65;&#x1F600;&#|a|#\r\n}', 'A😀\n'],
    ['&{ \n  &|a\n  &| b&- \n  &|c\n d}', 'a\n bc\n d'],
    ['&{\n\n &|a}', '\n\na'],
    ["#<a b='c''d'>\n  &|{e}</a>", "c'd{e}"],
  ])('the text of %j is %j', (source, text) => expect(textIn(source)).toBe(text));

  test('folding reaches enclosed expressions, and not text', () => {
    expect(shown('#!fold-case &A{B&[C]} D')).toBe(
      'templateStart<A> templateText<B> &[ name<c> ] templateEnd<}> name<d>',
    );
  });
});

test.each([
  'a',
  'a:b[c]:,(d)',
  "#'(a [b] #\\) #;c . d)",
  '@:k:',
  ':a',
  '#2a((1))',
  '#xff',
  '#/)/',
  '&{ ) &[ "}" ] { } }:a',
  '&a[b]{)}',
  '#<a b=")">)<c/>:d</a>',
  '#<!--)-->',
  '#;a b',
  '#!fold-case a',
])('#;%s is skipped', (datum) => expect(shown(`(#;${datum} Z)`)).toBe('( name<Z> )'));

describe('mistakes', () => {
  test.each([
    ['#b2', 'invalid number'],
    ['#3r3', 'invalid number'],
    ['#37r1', 'invalid number'],
    ['#\\ab', 'invalid character'],
    ['#\\x110000', 'invalid character'],
    ['#!r6rs', 'unknown constant'],
    ['#!/bin/sh', 'unknown constant'],
    ['#u7', 'unknown syntax'],
    ['#tru', 'unknown syntax'],
    ['"\\u12"', 'invalid string'],
    ['a|\\xg|', 'invalid symbol'],
    ['#/a/x', 'invalid regex'],
    ['}', 'unexpected character'],
  ])('%s is one error', (text, reason) => {
    const tokens = lex(kawa, ` ${text} z`, { recover: true });
    expect(spell(tokens)).toEqual([`error ${text}`, 'name z']);
    expect(tokens[0].value.reason).toContain(reason);
    expect(tokens[0].value.incomplete).toBe(false);
  });

  test.each([
    ['&{a & b}', '1:5: invalid escape after "&"'],
    ['&{a &| b}', '1:5: "&|" must come first'],
    ['&{a &- b}', '1:5: "&-" must come last'],
    ['&{&#1114112;}', '1:3: invalid character reference'],
    ['#<a></a b>', '1:5: invalid end tag'],
    ['(a #;)', '1:6: expected a datum'],
  ])('names the mistake in %j', (text, message) => {
    expect(failure(kawa, text)).toMatchObject({
      message: expect.stringContaining(message),
      incomplete: false,
    });
  });

  test.each([
    ['"a\n', 'string', '"'],
    ['a|b\n', 'symbol', '|'],
    ['#/a\n', 'regex', '/'],
    ['#| a\n', 'comment', '|'],
    ['#;(a\n', 'datum comment', '|'],
    ['&{a\n', 'template', '"'],
    ['&a[b\n', 'template', '['],
    ['#<a>\n', 'XML element', '<'],
    ['#<!--\n', 'XML comment', '<'],
  ])('%j is unterminated', (text, what, readState) => {
    const error = failure(kawa, `z ${text}`);
    expect(error.message).toContain(`1:3: unterminated ${what}`);
    expect(error.incomplete).toBe(true);
    const seen = [];
    kawa.feeder({ onLineStart: (reader) => seen.push(reader.readState) }).write(text);
    expect(seen).toEqual(['\n', readState]);
  });
});

test('no rule is slow', () => {
  expect(kawa.explain()).not.toMatch(/machine|outside the batch/);
  expect(kawa.warnings).toEqual([]);
});

test('reads R7RS as scheme does, apart from colons, "@" and names that are its numbers', () => {
  const words = fc.string({
    unit: fc.constantFrom(...'#+-./01ex!?<>&λ', 'inf.0', '#\\'),
    maxLength: 5,
  });
  const others = fc.constantFrom(
    ...String.raw`( ) #( #u8( ' ,@ #; #t #0= #0# "a\n\x41;" |b\|| #|c|# #\space +i #!fold-case A`.split(
      ' ',
    ),
  );
  const read = (lexer, text) =>
    [...lexer.tokens(text, { recover: true })].map(({ kind, value }) => ({ kind, value }));
  const agrees = (parts) => {
    const text = parts.join('  ');
    const strict = read(scheme, text);
    fc.pre(strict.every(({ kind }) => kind !== 'error'));
    expect(read(kawa, text)).toEqual(strict);
  };
  const sources = fc.array(fc.oneof(words, others), { maxLength: 6 });
  fc.assert(fc.property(sources, agrees), { seed: 18, numRuns: 500 });
});

const PARTS = [
  ...'()[]{}<>:&#|\\"\'@/=~ \n\na1',
  '#;',
  '&{',
  '&[',
  '&a[',
  '#<a',
  '</>',
  '&|',
  '#!fold-case ',
];

test('any text rejoins exactly, and every value can be read, however it is cut', () => {
  const rejoins = (text, cuts) => {
    const tokens = lex(kawa, text, { recover: true, keepSkipped: true }, [cutAt(text, cuts)]);
    expect(tokens.map((token) => token.text).join('')).toBe(text);
  };
  const property = fc.property(textsOf(PARTS, 20), fc.array(fc.nat()), rejoins);
  fc.assert(property, { seed: 18, numRuns: 300 });
});

test('an edited document has the tokens of lexing afresh', () => {
  const edited = sessions(textsOf(PARTS, 50), textsOf(PARTS, 3));
  const property = fc.property(edited, (session) => checkSession(kawa, session));
  fc.assert(property, { seed: 18, numRuns: 60 });
});
