// States are built as texts reach them. An automaton that outgrows its limits is replaced in mid-run.
import { defineLexer, fallback, ignoreCase, oneOf, rule, skip } from '@portlex/lexer';
import { programOf } from '@portlex/lexer/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agrees } from './adapters/moo-support.js';
import { IS_QUICK, matchLength, slowRuns, unlessRefused } from './arbitraries.js';
import { chunksOf, ENGINES, fed, lex } from './support.js';

const statesOf = (lexer) => programOf(lexer).automaton.dfa.info.length;
const FAR = /[ab]*a[ab]{16}c/;
const randomText = (letters, length, seed) =>
  fc.sample(fc.constantFrom(...letters), { seed, numRuns: length }).join('');
/** It leads through some 20,000 of the 131,072 states that `FAR` has. */
const WIDE = chunksOf(randomText('ab', 40_000, 1), 80).join('c');

test('a definition builds few states, however many words it has', () => {
  const words = Array.from({ length: 2000 }, (_, i) => `k${(i * 7919).toString(36)}`);
  const lexer = defineLexer({
    keyword: ignoreCase(oneOf(...words)),
    name: /\w+/,
    space: skip(' '),
  });
  expect(statesOf(lexer)).toBeLessThan(20);
  const kinds = lex(lexer, `${words[5].toUpperCase()} ${words[5]}_`).map(({ kind }) => kind);
  expect(kinds).toEqual(['keyword', 'name']);
  expect(statesOf(lexer)).toBeLessThan(100);
});

test('a list of words matches as its RegExp does, in any case and any place', () => {
  const word = fc.string({
    unit: fc.constantFrom(...'abAk\u212a\0😀'),
    minLength: 1,
    maxLength: 3,
  });
  const lists = fc.array(word, { minLength: 2, maxLength: 6 });
  const property = fc.property(lists, fc.boolean(), fc.array(word), (words, folds, parts) => {
    const source = words.toSorted((a, b) => b.length - a.length).join('|');
    const sticky = new RegExp(`(?:${source})`, folds ? 'iuy' : 'uy');
    const list = folds ? ignoreCase(oneOf(...words)) : oneOf(...words);
    const lexer = unlessRefused(/never match/, () => defineLexer({ list, other: /[\s\S]/u }));
    for (const { kind, start, text } of lex(lexer, parts.join(''), {}, [])) {
      expect(kind === 'list' ? text.length : -1).toBe(matchLength(sticky, parts.join(''), start));
    }
  });
  fc.assert(property, slowRuns(200));
});

describe('when a text reaches more states than there is room for', () => {
  const rules = { far: FAR, one: /[abc]/ };
  const expected = WIDE.match(new RegExp(`${FAR.source}|[abc]`, 'g'));
  const textsOf = (tokens) => Array.from(tokens, ({ text }) => text);

  test.each([
    ...ENGINES.slice(IS_QUICK ? -1 : 0).map((engine) => [
      engine,
      (lexer) => lexer.tokenize(WIDE, { engine }),
    ]),
    ['the stepper', (lexer) => fed(lexer, chunksOf(WIDE, 1))],
  ])('%s goes on with the rule on the machine', (_, read) => {
    const lexer = defineLexer(rules);
    expect(programOf(lexer).rules[0].onMachine).toBe(false);
    expect(textsOf(read(lexer))).toEqual(expected);
    expect(programOf(lexer).rules[0].onMachine).toBe(true);
    expect(statesOf(lexer)).toBeLessThan(100);
  });

  test('runs that were under way go on too, from the middle of a token', () => {
    const lexer = defineLexer({ far: rule(FAR, { commit: 'b' }), one: /[ac]/ });
    const input = `ba${'b'.repeat(16)}c`.repeat(3);
    const [feeder, stream] = [lexer.feeder(), lexer.tokens(input)];
    const early = [...feeder.write(input.slice(0, 25)), stream.next()];
    lexer.tokenize(WIDE, { recover: true });
    expect(programOf(lexer).rules[0].onMachine).toBe(true);
    const late = [...feeder.write(input.slice(25)), ...feeder.end(), ...stream];
    expect(textsOf([...early, ...late])).toEqual(Array(6).fill(input.slice(0, 19)));
  });

  test.skipIf(IS_QUICK)('so does the search for the end of a fallback', () => {
    const lexer = defineLexer({ far: /a[ab]{0,3}a[ab]{16}c|[ab]*b[ab]{15}d/, text: fallback() });
    const found = fed(lexer, chunksOf(WIDE, 5000)).filter(({ kind }) => kind === 'far');
    expect(textsOf(found)).toEqual(WIDE.match(/a[ab]{0,3}a[ab]{16}c/g));
    expect(programOf(lexer).rules[0].onMachine).toBe(true);
  });

  test('and so does portlex/moo', () => {
    expect(agrees(({ compile }) => compile(rules), [WIDE])).toBe(true);
  });
});
