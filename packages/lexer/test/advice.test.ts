// Each piece of advice is tested by following it: the grammar must then have no error and no warning.
import * as P from '@portlex/lexer';
import { programOf, refusalsOf } from '@portlex/lexer/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from './arbitraries.js';
import { lex, spell } from './support.js';

const { alt, defineLexer, fallback, followedBy, lazy, many, oneOf, opt, rule, seq, skip } = P;

/** The error, or else the warnings, of a definition: its rules, or its rules and options. */
function complaintsAbout(definition) {
  try {
    const lexer = defineLexer(...[definition].flat());
    return lexer.warnings.map(({ message }) => message);
  } catch (error) {
    if (error instanceof P.GrammarError) return [error.message];
    throw error;
  }
}

const glued = seq('>', followedBy('>'));
const word = /[a-z]+/;
const indented = (rules) => [rules, { indentation: { newline: 'newline' } }];
const numbered = (count, patternOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`r${i}`, patternOf(i)]));
const digit = P.custom((reader) => (reader.read() === 0x30 ? 0 : undefined));
const isShort = (text) => text.length < 9;
const sum = lazy(() => alt(seq(sum, '+', 'a'), 'a'));
const deep = Array.from({ length: 700 }).reduce((inner) => seq('a', inner), 'a');

// biome-ignore format: one row for each piece of advice
test.each([
  // A rule that loses every tie
  ['Move "hex" above it', { word, hex: /[a-f]+/ }, { hex: /[a-f]+/, word }],
  ['Move "plus" above it', { op: oneOf('+', '-'), plus: '+' }, { plus: '+', op: oneOf('+', '-') }],
  ['Move "b" above "word"', { op: oneOf('+', '-'), word, b: /[+b]/ }, { op: oneOf('+', '-'), b: /[+b]/, word }],
  ['write "plus" as literals above it', { plus: /\+/, op: oneOf('+', '-') }, { plus: '+', op: oneOf('+', '-') }],
  ['write "op" as a RegExp, and put "glued" and then that rule first', { glued, op: oneOf('>', '<') }, { glued, op: />|</ }],
  ['write "op" as a RegExp', { op: oneOf('>', '<'), far: />(?=>=)/ }, { far: />(?=>=)/, op: />|</ }],
  ['write "key" as a RegExp', { word, key: oneOf('if', 'do'), first: /^if/ }, { first: /^if/, key: /if|do/, word }],
  ['are the same in effect, so remove one', { eq: '==', eq2: '==' }, { eq: '==' }],
  ['are the same in effect, so remove one', { eq: /==/, eq2: '==' }, { eq: /==/ }],
  ['are the same in effect, so remove one', { a: /\d+/, b: /[0-9]\d*/ }, { b: /[0-9]\d*/ }],
  ['are the same in effect, so remove one', { x: 'x', a: /[ax]/, b: /a/ }, { x: 'x', b: /a/ }],
  ['Remove "both", or else remove "a" or "b"', { a: 'a', b: 'b', both: oneOf('a', 'b') }, { a: 'a', b: 'b' }],
  ['rename "1", and keep "hex" above it', { hex: /[a-f]+/, 1: word }, { hex: /[a-f]+/, one: word }],
  ['Correct it or remove it', { word, none: /a(?=b)c/ }, { word }],
  // A choice that is never taken
  ['Use oneOf', { op: alt('<', '<=') }, { op: oneOf('<', '<=') }],
  ['Use oneOf', { op: /<|<=/ }, { op: oneOf('<', '<=') }],
  ['Remove the second', { op: alt('<=', word, '<=') }, { op: alt('<=', word) }],
  ['Put that choice first', { n: /\d+|\d+\.\d+/ }, { n: /\d+\.\d+|\d+/ }],
  ['Put that choice first', { n: alt(word, 'a:') }, { n: alt('a:', word) }],
  ['Remove that choice', { n: alt(/\d+/, /[0-9]+/) }, { n: /\d+/ }],
  // A rule that can match nothing
  ['with + in place of *', { r: /a*/ }, { r: /a+/ }],
  ['use fallback()', { open: '{{', r: P.until('{{') }, { open: '{{', r: fallback() }],
  ['Use many1', { r: many('a') }, { r: P.many1('a') }],
  ['Give it a least count of 1', { r: P.repeat('a', 0, 3) }, { r: P.repeat('a', 1, 3) }],
  ['Remove the opt', { r: opt('a') }, { r: 'a' }],
  ['add a part that must be there', { r: opt('a') }, { r: seq(opt('a'), 'b') }],
  ['Use sepBy1', { r: P.sepBy('a', ',') }, { r: P.sepBy1('a', ',') }],
  ['Remove that', { r: oneOf('a', '') }, { r: oneOf('a') }],
  ['give the rule empty: true', { r: oneOf('a', '') }, { r: rule(oneOf('a', ''), { empty: true }) }],
  ['give the rule empty: true', { word, r: P.eof }, { word, r: rule(P.eof, { empty: true }) }],
  ['Add the characters', { r: /\b/ }, { r: /\ba/ }],
  // Options and modes
  ['Remove empty', { r: rule(fallback(), { empty: true }) }, { r: fallback() }],
  ['Remove commit', { r: rule(fallback(), { commit: 'a' }) }, { r: fallback() }],
  ['Give commit a pattern instead', { r: rule(/a+/, { commit: true }) }, { r: rule(/a+/, { commit: 'a' }) }],
  ['a pattern that needs a character', { r: rule(/a*b/, { commit: true }) }, { r: rule(/a*b/, { commit: 'a' }) }],
  ['use commit', { r: rule(/"a"/, { mustClose: true }) }, { r: rule(/"a"/, { commit: '"' }) }],
  ['Keep one', { r: rule('a', { pop: true, push: 'main' }) }, { r: rule('a', { push: 'main' }) }],
  ['Keep one', { a: fallback(), b: fallback() }, { a: fallback() }],
  ['Give it another name', { error: 'a' }, { mistake: 'a' }],
  ['Give this one another name', [{ word }, { modes: { main: { word } } }], [{ word }, { modes: { other: { word } } }]],
  ['Add it to "modes"', { r: rule('a', { push: 'm' }) }, [{ r: rule('a', { push: 'm' }) }, { modes: { m: { word } } }]],
  ['Name a kind or a rule', { s: skip(' '), r: rule('a', { after: ['s'] }), b: 'b' }, { s: skip(' '), r: rule('a', { after: ['b'] }), b: 'b' }],
  ['Leave them to "newline"', indented({ s: skip(/\s+/), newline: P.newline }), indented({ s: skip(/[ \t]+/), newline: P.newline })],
  ['Make it stop at the line end', indented({ newline: /\n */ }), indented({ newline: /\n/ })],
  // Patterns that cannot be compiled
  ['Use until', { r: seq('#', fallback()) }, { r: seq('#', P.until(';')) }],
  ['Use many or sepBy', { sum }, { sum: P.sepBy1('a', '+') }],
  ['Flatten it', { deep }, { deep: seq(...Array(701).fill('a')) }],
  ['Give the repeat a bound', { r: /(?<=a *)b/ }, { r: /(?<=a {0,20})b/ }],
  ['Guard the rule with "after"', { a: /a{200}/, r: /(?<=a{200})b/ }, { a: /a{200}/, r: rule('b', { after: ['a'] }) }],
  ['Move the backreference out', { r: /(\w+)-(?<=\1-)!/ }, { r: /#(\w+)-\1!/ }],
  ['Write those as alternatives', { r: /[\p{RGI_Emoji}]/v }, { r: /👍🏽|👍/u }],
  ['Repeat without a count and filter', { r: /a{1,600000}/ }, { r: P.pattern(/a+/).filter(isShort) }],
  ['Join literals with oneOf', numbered(2001, (i) => `k${i}`), { r: oneOf(...Object.values(numbered(2001, (i) => `k${i}`))) }],
  // Habits from other lexers
  ['/[^\\S\\r\\n]+/', { s: skip(/\s+/), newline: '\n' }, { s: skip(/[^\S\r\n]+/), newline: '\n' }],
  ['Remove the ^', { a: /^a/, b: /^b/ }, { a: /a/, b: /b/ }],
  ['Add the flag', { r: new RegExp(/\p{L}+/u.source) }, { r: /\p{L}+/u }],
  ['Remove the rule that matches anything', { any: P.any, text: fallback() }, { text: fallback() }],
  // Slow rules
  ['check the length with filter', { r: /[ab]*a[ab]{14}/ }, { r: P.pattern(/[ab]+/).filter((text) => text.at(-15) === 'a') }],
  ['Put a literal or followedBy first', { r: seq(digit, 'a') }, { r: seq(followedBy('0'), digit, 'a') }],
  ['write it as a pattern', { r: seq(word, digit) }, { r: seq(word, '0') }],
  ['filter the whole rule', { r: seq(P.pattern(word).filter(isShort), ':') }, { r: seq(word, ':').text().filter(isShort) }],
  ['use "after"', { r: /[a-z]+(?<=ab):/ }, { ab: /[a-z]*ab/, r: rule(':', { after: ['ab'] }) }],
  ['give the usual form a plain rule and keep this one from matching it', { r: P.pattern(/[!-/]/).chain(P.until) }, { usual: /[!-*][^!-*]*/, r: P.pattern(/[+-/]/).chain(P.until) }],
  ['plain rules, and keep this one from matching them', { r: /([!-/]+).*?\1/ }, { usual: /[!-*].*?[!-*]/, r: /([+-/]+).*?\1/ }],
  ['Move those to the other rules', { a: 'a', r: rule(fallback(), { push: 'main' }) }, { a: rule('a', { push: 'main' }), r: fallback() }],
  ['Let that rule take a character', { a: rule(/(?=a)/, { empty: true }), r: fallback() }, { a: /a/, r: fallback() }],
])('%#: %s', (advice, faulty, mended) => {
  expect(complaintsAbout(faulty)[0]).toContain(advice);
  expect(complaintsAbout(mended)).toEqual([]);
});

test('a rule that looks ahead wins once its rival is a RegExp', () => {
  expect(spell(lex(defineLexer({ glued, op: />|</ }), '>><'))).toEqual(['glued >', 'op >', 'op <']);
});

// biome-ignore format: one row for each piece of advice
test.each([
  ['Use "after"', rule('b', { when: (_, previous) => previous === 'a' }), rule('b', { after: ['a'] })],
  ['Use a mode', rule('b', { update: () => 1 }), rule('b', { push: 'main' })],
  ['Give a string', rule('b', { error: (text) => text }), rule('b', { error: 'b' })],
  ['Narrow its pattern', P.pattern(/b+/).filter(isShort), /b{1,8}/],
  ['as a RegExp with a backreference', P.pattern(/b+/).chain(P.until), /(b+)[^]*?(?=\1)/],
  ['Write it as a pattern', digit, '0'],
])('a rule that cannot be built: %s', (advice, faulty, mended) => {
  const refusalsFor = (r) => refusalsOf(programOf(defineLexer({ a: 'a', r })));
  expect(refusalsFor(faulty)[0]).toContain(advice);
  expect(refusalsFor(mended)).toEqual([]);
});

test('following the advice about ties never leads in a circle', () => {
  const samples = fc.record({
    texts: fc.subarray(['a', 'b', 'c'], { minLength: 1 }),
    form: fc.constantFrom('literals', 'RegExp', 'lookahead'),
  });
  const patternOf = ({ texts, form }) =>
    form === 'literals'
      ? oneOf(...texts)
      : new RegExp(`(?:${texts.join('|')})${form === 'lookahead' ? '(?=!)' : ''}`);

  function follow(message, rules) {
    const named = (text) => rules.filter(({ name }) => text.includes(`"${name}"`));
    const [, subject, winners, advice] = /^rule (\S+) .*?: (.*?) wins.*?\. (.*)/.exec(message);
    const [loser] = named(subject);
    const others = rules.filter((each) => each !== loser);
    if (/remove one|^Remove/.test(advice)) return others;
    if (advice.includes('as a RegExp')) {
      const [rival] = named(winners);
      return [loser, { ...rival, form: 'RegExp' }, ...others.filter((each) => each !== rival)];
    }
    const [rival] = named(/above (".*)/.exec(advice)?.[1] ?? winners);
    const form = advice.includes('as literals') ? 'literals' : loser.form;
    return others.toSpliced(others.indexOf(rival), 0, { ...loser, form });
  }

  const property = fc.property(fc.array(samples, { minLength: 2, maxLength: 5 }), (given) => {
    const seen = new Set();
    for (let rules = given.map((sample, i) => ({ ...sample, name: `r${i}` })); ; ) {
      const [message] = complaintsAbout(
        Object.fromEntries(rules.map((each) => [each.name, patternOf(each)])),
      );
      if (message === undefined) return;
      expect(seen).not.toContain(JSON.stringify(rules));
      seen.add(JSON.stringify(rules));
      rules = follow(message, rules);
    }
  });
  fc.assert(property, runs(300));
});
