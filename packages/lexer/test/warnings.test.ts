import {
  alt,
  custom,
  defineLexer,
  eof,
  fallback,
  many,
  newline,
  oneOf,
  opt,
  pattern,
  rule,
  seq,
  skip,
} from '@portlex/lexer';
import { expect, test } from 'vitest';
import { lex, spell } from './support.js';

const name = /[a-z]+/;
const messagesOf = (rules, options) => defineLexer(rules, options).warnings.map((w) => w.message);

test('a warning names a rule that only lookaround or user code kept from being refused', () => {
  const lexer = defineLexer({ name: /[a-z]+/i, keyword: /\bselect\b/i });
  expect(lexer.warnings).toEqual([
    {
      rule: 'keyword',
      mode: 'main',
      message:
        'rule "keyword" in mode "main" can never match: "name" wins on all of its input, such as "select". Move "keyword" above it.',
    },
  ]);
  expect(spell(lex(lexer, 'select'))).toEqual(['name select']);
  const rulesIn = (rules) => defineLexer(rules).warnings.map((warning) => warning.rule);
  expect(rulesIn({ name, call: /[a-z]+(?=\s*\()/, odd: pattern(name).filter(Boolean) })).toEqual([
    'call',
    'odd',
  ]);
  expect(rulesIn({ call: /[a-z]+(?=\s*\()/, odd: pattern(name).filter(Boolean), name })).toEqual(
    [],
  );
});

test('and a choice that an earlier one always comes before', () => {
  const operator = alt('<', '<=');
  expect(messagesOf({ operator }, { modes: { other: { operator } } })).toEqual([
    'rule "operator" in mode "main" has a choice that cannot be reached: "<=" is never chosen, because "<" matches first. Use oneOf, which tries the longest first.',
  ]);
});

test.each([
  [
    /if|in|int|iffy/,
    /"int" is never chosen, because "in" matches first. The same holds for 1 more/,
  ],
  [
    alt(/\d+/, /\d+\.\d+/),
    /choice 2 of 2 is never chosen, because an earlier choice.*Put that choice first/,
  ],
  [seq('#', alt('a', 'ab'), opt('c')).text(), /"ab" is never chosen/],
  [/a|b|a/, /"a" is never chosen.*Remove the second/],
  [/(?:x|xy)+/, /"xy" is never chosen/],
])('in any pattern: %#', (dead, message) => {
  expect(messagesOf({ dead })).toEqual([expect.stringMatching(message)]);
});

test.each([
  oneOf('<', '<='),
  alt('<=', '<'),
  seq(alt('<', '<='), ' '),
  /(?:in|int)\b/,
  /a(?=b)|ac/,
  /(?:a|ab){2}/,
  seq('"', many(alt('a', 'ab')), '"'),
  /\[(=*)\[[^]*?\]\1\]/,
  seq(
    '%',
    custom(() => 1),
  ),
])('but not one that can be reached, or a slow rule behind a rare opener: %#', (live) => {
  expect(messagesOf({ live })).toEqual([]);
});

test.each([
  [{ slow: /[ab]*a[ab]{24}/ }, 'it would make the DFA too large. Shorten'],
  [{ slow: custom(() => 1) }, 'it starts with custom, so it is tried at every token. Put'],
  [{ slow: seq(pattern(name).filter(Boolean), '!') }, 'it filters a part of itself. If'],
  [{ slow: pattern(name).chain((word) => word) }, 'it uses chain. If'],
  [{ slow: /(\w+) \1/ }, 'it has a backreference'],
  [{ slow: /\w+(?<!ing)/ }, 'it looks behind'],
  [{ name, slow: rule(fallback(), { after: ['name'] }) }, 'it is a fallback with a guard'],
  [{ slow: fallback(), stop: rule(/(?=;)/, { empty: true }) }, 'it is a fallback beside a rule'],
])('a slow rule says why, and what to write: %#', (rules, why) => {
  expect(messagesOf(rules)).toEqual([
    expect.stringContaining(`"slow" in mode "main" is slow: ${why}`),
  ]);
});

test('a fallback is warned of only if no text is left for it', () => {
  expect(messagesOf({ any: /[^]/, text: fallback() })).toEqual([
    expect.stringContaining('"text" in mode "main" can never match: it is a fallback'),
  ]);
  expect(messagesOf({ any: /./, text: fallback(), end: rule(eof, { empty: true }) })).toEqual([]);
});

test('a skipped rule that swallows the line ends of another', () => {
  expect(messagesOf({ space: skip(/\s+/), newline, name })).toEqual([
    String.raw`rule "space" in mode "main" skips a line end that follows a space, so "newline" is lost there. Leave line ends out of it, as in /[^\S\r\n]+/.`,
  ]);
  const guarded = rule(/\r?\n/, { after: ['name'] });
  expect(messagesOf({ end: guarded, space: skip(/[ \t\r\n]+/), name })).toHaveLength(1);
  for (const rules of [
    { space: skip(/[^\S\r\n]+/), newline },
    { newline, space: skip(/\s/) },
    { space: skip(/\s+/), other: /[^]/ },
    { end: / +\n/, newline, space: skip(/\s+/) },
    { space: skip(/\s+/, { after: ['comma'] }), comma: ',', newline },
  ]) {
    expect(messagesOf(rules)).toEqual([]);
  }
});

test('rules that start with ^, unless they are few', () => {
  const messages = messagesOf({ space: skip(/^\s+/), number: pattern(/^\d+|^x/).map(Number) });
  expect(messages).toEqual(
    ['space', 'number'].map((each) => expect.stringMatching(`^rule "${each}".* starts with \\^`)),
  );
  expect(messagesOf({ hashbang: /^#!.*/, name })).toEqual([]);
  expect(messagesOf({ heading: /^#+/m, quote: /^>/m })).toEqual([]);
});

test('a Unicode escape in a RegExp without the u flag', () => {
  for (const source of ['\\p{L}', '\\P{Script=Greek}', '\\u{1F600}']) {
    const word = seq('#', many(new RegExp(`[_${source}]`)));
    expect(messagesOf({ word })).toEqual([expect.stringContaining(`has ${source} in a RegExp`)]);
  }
  expect(messagesOf({ letter: /\p{L}/u, command: /\\p{2}/ })).toEqual([]);
});
