import { defineLexer, pattern, rule, skip } from '@portlex/lexer';
import { Reader } from '@portlex/reader-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { combinators, matchLength, regexps, runs, text, unlessRefused } from './arbitraries.js';
import { cutAt, lex } from './support.js';

const UNUSABLE_RULE = /can match the empty string|can never match/;

function checkParse(combinator, sticky, input) {
  let offset = 0;
  for (const character of [...input, '']) {
    const reader = Reader.from(input);
    reader.seek(offset);
    const { ok } = combinator.parse(reader);
    expect(ok ? reader.offset - offset : -1).toBe(matchLength(sticky, input, offset));
    if (!ok) expect(reader.offset).toBe(offset);
    offset += character.length;
  }
}

/** Longest match by brute force. Each run of unmatched text is one `error`. */
function naiveLex(rules, input) {
  const tokens = [];
  let previous = null;
  for (let start = 0; start < input.length; ) {
    let best = { name: 'error', length: 0 };
    for (const each of rules) {
      if (each.notAfter === previous) continue;
      const length = matchLength(each.sticky, input, start);
      const winsTie = length === best.length && length > 0 && each.literal && !best.literal;
      if (length > best.length || winsTie) best = { ...each, length };
    }
    const end = start + (best.length || String.fromCodePoint(input.codePointAt(start)).length);
    const last = tokens.at(-1);
    if (best.name === 'error' && last?.kind === 'error') last.end = end;
    else tokens.push({ kind: best.name, start, end });
    if (!best.skipped) previous = best.name;
    start = end;
  }
  return tokens;
}

function checkLexer(rules, input, cuts) {
  const definitions = rules.map(({ name, combinator, skipped, notAfter, when }) => {
    const options = { notAfter: notAfter === undefined ? undefined : [notAfter], when };
    return [name, (skipped ? skip : rule)(combinator, options)];
  });
  const lexer = unlessRefused(UNUSABLE_RULE, () => defineLexer(Object.fromEntries(definitions)));
  fc.pre(lexer !== undefined);
  const options = { recover: true, keepSkipped: true };
  const tokens = lex(lexer, input, options, [cutAt(input, cuts), input.split('')]);
  expect(tokens.map(({ kind, start, end }) => ({ kind, start, end }))).toEqual(
    naiveLex(rules, input),
  );
  const visible = [...lexer.tokenize(input, { recover: true, engine: 'wasm' })];
  expect(visible.map(({ start }) => start)).toEqual(
    tokens.filter(({ skipped }) => !skipped).map(({ start }) => start),
  );
  for (const token of tokens.filter(({ kind }) => kind !== 'error')) {
    const reader = Reader.from(input);
    reader.seek(token.start);
    const { combinator } = rules.find(({ name }) => name === token.kind);
    expect(token.value).toEqual(combinator.parse(reader).value);
  }
}

const cuts = fc.array(fc.nat(), { maxLength: 4 });
const foldingText = fc
  .array(fc.constantFrom(...'abAéÉ😀kKKſS \n1_'), { maxLength: 10 })
  .map((parts) => parts.join(''));
const stickyOf = (regexp) => new RegExp(regexp.source, `${regexp.flags}y`);

test('a combinator matches what its RegExp matches', () => {
  const property = fc.property(combinators, text(8), ({ combinator, source }, input) =>
    checkParse(combinator, new RegExp(source(), 'uy'), input),
  );
  fc.assert(property, runs(2000));
});

test('a RegExp matches what it matches natively', () => {
  const property = fc.property(regexps, foldingText, (regexp, input) =>
    checkParse(pattern(regexp), stickyOf(regexp), input),
  );
  fc.assert(property, runs(1000));
});

test('RegExp rules lex as a naive longest-match lexer does', () => {
  const grammars = fc.array(regexps, { minLength: 1, maxLength: 3 });
  const property = fc.property(grammars, foldingText, cuts, (sources, input, at) => {
    const rules = sources.map((regexp, i) => ({
      name: `r${i}`,
      combinator: pattern(regexp),
      sticky: stickyOf(regexp),
    }));
    checkLexer(rules, input, at);
  });
  fc.assert(property, runs(150));
});

test('combinator rules, guarded or skipped, lex as a naive longest-match lexer does', () => {
  const roles = fc.constantFrom(
    {},
    {},
    {},
    { skipped: true },
    { notAfter: 'r0' },
    { notAfter: null },
    { when: () => true },
  );
  const grammars = fc.array(fc.tuple(combinators, roles), { minLength: 1, maxLength: 4 });
  const property = fc.property(grammars, text(24), cuts, (samples, input, at) => {
    const rules = samples.map(([{ combinator, source, literal }, role], i) => ({
      name: `r${i}`,
      combinator,
      literal,
      sticky: new RegExp(source(), 'uy'),
      ...role,
      skipped: role.skipped && i > 0,
    }));
    checkLexer(rules, input, at);
  });
  fc.assert(property, runs(600));
});

test('long repetitive input, which turns the memos on, changes no answer', () => {
  const linear = combinators.filter(({ source }) => (source().match(/[*+]/g) ?? []).length <= 2);
  const simple = linear.filter(({ source }) => !/[*+}]\??\)+.*[*+]/.test(source()));
  const grammars = fc.array(simple, { minLength: 1, maxLength: 3 });
  const property = fc.property(grammars, text(3), text(2), cuts, (samples, unit, tail, at) => {
    fc.pre(samples.every(({ source }) => !/\|.*[*+]|\?\).*[*+]|\{1,3\}.*[*+]/.test(source())));
    const rules = samples.map(({ combinator, source, literal }, i) => ({
      name: `r${i}`,
      combinator,
      literal,
      sticky: new RegExp(source(), 'uy'),
    }));
    checkLexer(rules, unit.repeat(70) + tail, at);
  });
  fc.assert(property, runs(150));
});
