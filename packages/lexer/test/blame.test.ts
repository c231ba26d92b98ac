// An error has one reason: before and after the automaton is whole, and in a built lexer.
import { defineLexer, lazy, pattern, rule, seq, skip } from '@portlex/lexer';
import { encode, programOf } from '@portlex/lexer/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { full, plain, regular } from '../src/runtime/standalone/drivers.js';
import { regexps, runs, text, unlessRefused } from './arbitraries.js';
import { outcomeOf } from './standalone-support.js';
import { failure, lex } from './support.js';

function built(lexer) {
  const { data, driver } = encode(programOf(lexer));
  return { plain, regular, full }[driver](JSON.parse(JSON.stringify(data)));
}

function reasonFor(rules, input) {
  const lexer = defineLexer(rules);
  const outcome = outcomeOf(lexer, input);
  expect(failure(defineLexer(rules), input).message).toBe(outcome.at(-1).message);
  lexer.explain();
  expect(outcomeOf(lexer, input)).toEqual(outcome);
  expect(outcomeOf(built(lexer), input)).toEqual(outcome);
  return outcome.at(-1).message.replace('<input>:', '');
}

describe('with a rule that is too large for the automaton', () => {
  const big = /[ab]*a[ab]{14}/;
  const closed = seq(big, pattern(';').label('a semicolon'));
  test.each([
    [{ big, word: /bc/ }, 'b', '1:1: unterminated big'],
    [{ word: /bc/, big }, 'b', '1:1: unterminated word'],
    [{ big, word: /bc/ }, 'b!', '1:1: invalid big: unexpected "!" at 1:2'],
    [{ big, word: 'bc' }, 'b!', '1:1: unexpected character "b"'],
    [{ big: /[ab]*a[ab]{14}|x😀/u }, 'x😁', '1:1: invalid big: unexpected "😁" at 1:2'],
    [{ word: /b\b/, big }, 'bc', '1:1: invalid word: unexpected "c" at 1:2'],
    [
      { big: seq('<', pattern(big).label('a code')) },
      '<!',
      '1:1: invalid big: unexpected "!" at 1:2',
    ],
    [{ big: rule(closed, { commit: 'b' }) }, 'bab', '1:1: unterminated big'],
  ])('%#: %o on %j', (rules, input, message) => expect(reasonFor(rules, input)).toBe(message));
});

test('moving any rules to the machine changes no error', () => {
  const rules = fc.array(fc.tuple(regexps, fc.boolean()), { minLength: 2, maxLength: 4 });
  const inputs = fc.array(text(6), { minLength: 6, maxLength: 6 });
  const property = fc.property(rules, inputs, (samples, texts) => {
    const define = (moves) => {
      const entries = samples.map(([regexp, isMoved], i) => [
        `r${i}`,
        moves && isMoved ? lazy(() => regexp) : regexp,
      ]);
      return unlessRefused(/./, () => defineLexer(Object.fromEntries(entries)));
    };
    const [asWritten, moved] = [define(false), define(true)];
    fc.pre(asWritten !== undefined && moved !== undefined);
    for (const input of texts) {
      const options = { recover: true };
      expect(outcomeOf(moved, input, options)).toEqual(outcomeOf(asWritten, input, options));
    }
  });
  fc.assert(property, runs(150));
});

describe('an anchor that lacks the m flag', () => {
  const others = { space: skip(/\s/), pair: /\w=\d/ };
  const START = 'its ^ matches only at the start of the input. For the start of a line';
  const END = 'its $ matches only at the end of the input. For the end of a line';
  test.each([
    [/^\[.*\]$/, 'x=1\n[main]', '2:1', START],
    [/^\[.*\]$/, '[main]\nx=1', '1:1', END],
    [/\[.*\]$/, '[main]\r\nx=1', '1:1', END],
    [/^#+/, 'x=1\r\n##', '2:1', START],
    [/#\w+$/, '#main\n', '1:1', END],
    [/^#\w+$/, '#main\n', '1:1', END],
    [/(?:^|;)#\w+/, '\n#a', '2:1', START],
    [/#(?:\w|\\.)*(?:;|$)/, 'x=1 #a\n', '1:5', END],
  ])('is named for %s on %j, and the flag mends it', (section, input, place, advice) => {
    expect(reasonFor({ ...others, section }, input)).toBe(
      `${place}: invalid section: ${advice}, give the RegExp the m flag`,
    );
    const mended = defineLexer({ ...others, section: new RegExp(section, 'm') });
    expect(lex(mended, input).map(({ kind }) => kind)).toContain('section');
  });

  test.each([
    [/^\[.*\]$/, 'x=1 [main]', '1:5: unexpected character "["'],
    [/^\[.*\]$/m, 'x=1 [main]', '1:5: unexpected character "["'],
    [/^\[.*\]$/, '[main\n', '1:1: unterminated section'],
    [/(?:$|#)#/, '!', '1:1: unexpected character "!"'],
    [/#\w+$/, '#main!', '1:1: invalid section: unexpected "!" at 1:6'],
    [/(?<!1)#main/, 'x=1#mine', '1:4: unexpected character "#"'],
    [/#(?!mi)\w{4};/, '#mine!', '1:1: invalid section: unexpected "m" at 1:2'],
  ])('is not named for %s on %j', (section, input, message) =>
    expect(reasonFor({ section, ...others }, input)).toBe(message),
  );
});

test('a lookahead that is tried often does not change the reason', () => {
  const lexer = defineLexer({ r: /(?!(?:aa)*?[^a])[ab]/ });
  const reasons = Array.from({ length: 200 }, () => outcomeOf(lexer, 'b')[0].reason);
  expect(new Set(reasons)).toEqual(new Set(['unexpected character "b"']));
});
