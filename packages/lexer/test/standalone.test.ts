import * as P from '@portlex/lexer';
import { encode, programOf, refusalsOf } from '@portlex/lexer/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildDrivers } from '../../../scripts/drivers.mjs';
import { decode } from '../src/runtime/standalone/decode.js';
import { decodeCode, instructionsOf } from '../src/runtime/standalone/decode-code.js';
import { decodeDfa } from '../src/runtime/standalone/decode-dfa.js';
import { decodeIndentation } from '../src/runtime/standalone/decode-indentation.js';
import {
  combinators,
  IS_QUICK,
  regexps,
  regexpsWithGroups,
  slowRuns,
  text,
  unlessRefused,
} from './arbitraries.js';
import { textsOf } from './editing.js';
import { define, grammars, PARTS } from './grammars.js';
import { OPTIONS, outcomeOf } from './standalone-support.js';
import { expectLinear } from './steps.js';

const DECODERS = { decodeCode, decodeIndentation };
const drivers = await buildDrivers();
const starters = new Map(
  Object.entries(drivers).map(([name, { body, entry }]) => [
    name,
    new Function(`${body};return ${entry}`)(),
  ]),
);
const driversTried = new Set();
/** Of modes, a fallback, indentation, the machine, and backreferences on it. There are 24. */
const mixesTried = new Set();

function standalone(lexer) {
  fc.pre(lexer !== undefined && refusalsOf(programOf(lexer)).length === 0);
  const { data, driver } = encode(programOf(lexer));
  const { rules, indentation } = decode(data, DECODERS, decodeDfa(data[2]));
  const mix = [
    rules.some((rule) => rule.changesMode),
    rules.some((rule) => rule.isFallback),
    indentation !== undefined,
    driver === 'full',
    instructionsOf(data[8] || [[], [], []], []).some(({ hasBackreferences }) => hasBackreferences),
  ];
  mixesTried.add(mix.join());
  driversTried.add(driver);
  return starters.get(driver)(JSON.parse(JSON.stringify(data)));
}

function check(lexer, inputs) {
  const built = standalone(lexer);
  for (const input of inputs) {
    for (const options of OPTIONS) {
      expect(outcomeOf(built, input, options)).toEqual(outcomeOf(lexer, input, options));
    }
  }
}

const several = (inputs) => fc.array(inputs, { minLength: 4, maxLength: 4 });
const defined = (rules) =>
  unlessRefused(/can match the empty string|can never match/, () => P.defineLexer(rules));

const TWICE = { name: 'twice', combinator: P.pattern(/(\w+) \1/), options: {} };

test('with modes, guards, commit, fallback and indentation, it lexes as its source does', () => {
  const inputs = textsOf([...PARTS, '\r', '\r\n', '\ufeff', '\0', '\ud83d', 'a'.repeat(40)], 24);
  const property = fc.property(
    grammars,
    fc.boolean(),
    several(inputs),
    (grammar, isFlat, texts) => {
      const without = isFlat ? ['when', 'update', 'push', 'pop', 'switch'] : ['when', 'update'];
      const plain = (rule) => {
        const options = without.some((name) => name in rule.options) ? {} : rule.options;
        return { ...rule, options, passes: undefined };
      };
      const { main, other } = grammar.modes;
      for (const extra of [[], [TWICE]]) {
        const modes = { main: [...main.map(plain), ...extra], other: other.map(plain) };
        check(define({ ...grammar, modes }), texts);
      }
    },
  );
  fc.assert(property, slowRuns(400));
  expect(mixesTried.size).toBeGreaterThanOrEqual(IS_QUICK ? 8 : 24);
  expect(driversTried).toEqual(new Set(starters.keys()));
});

test('so it does with backreferences and lookbehind', () => {
  const patterns = fc.array(regexpsWithGroups, { minLength: 1, maxLength: 2 });
  const property = fc.property(patterns, several(text(12)), (sources, texts) => {
    const rules = { ...sources.map((source) => P.rule(source, { empty: true })) };
    check(
      unlessRefused(/can never match|inside a lookbehind|more than 128/, () =>
        P.defineLexer(rules),
      ),
      texts,
    );
  });
  fc.assert(property, slowRuns(150));
});

test('so it does with labels, commits and errors on any pattern', () => {
  const roles = [{}, { commit: true }, { error: 'wrong' }].flatMap((options) => [
    [P.rule, options],
    [P.skip, options],
  ]);
  const rules = fc.array(fc.tuple(combinators, combinators, fc.constantFrom(...roles)), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(rules, several(text(12)), (samples, texts) => {
    const entries = samples.map(([head, tail, [make, options]], i) => {
      const pattern = P.seq(head.combinator, tail.combinator.label(`part ${i}`));
      return [`r${i}`, make(pattern, options)];
    });
    check(defined(Object.fromEntries(entries)), texts);
  });
  fc.assert(property, slowRuns(200));
});

test('and with any RegExps', () => {
  const rules = fc.array(regexps, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(rules, several(text(80)), (each, texts) => check(defined({ ...each }), texts)),
    slowRuns(200),
  );
});

test('the limit on depth holds, for modes and for nested', () => {
  const rules = { open: P.rule('(', { push: 'main' }), comment: P.nested('[', ']') };
  const lexer = P.defineLexer(rules, { maxDepth: 3 });
  const built = standalone(lexer);
  for (const input of ['((((', '[[[[[]]]]]']) {
    const error = outcomeOf(built, input).at(-1);
    expect(error.message).toMatch(/^<input>:1:\d: nesting is deeper than the limit of 3/);
    expect(error).toEqual(outcomeOf(lexer, input).at(-1));
  }
});

/** A standalone lexer that also counts the characters that it reads. */
function counting(lexer) {
  const { data, driver } = encode(programOf(lexer));
  const { body, entry } = drivers[driver];
  let reads = 0;
  const counted = (name) => {
    reads++;
    return name;
  };
  const code = body.replace(/\.(charCodeAt|codePointAt)\(/g, '[counted("$1")](');
  const built = new Function('counted', `${code};return ${entry}`)(counted)(data);
  const readsOf = (action) => {
    reads = 0;
    action();
    return reads;
  };
  return { built, readsOf };
}

test.each([
  ['long backtracks', { long: /(?:abc)*d/, short: 'abc' }, (n) => 'abc'.repeat(n), (n) => n],
  ['far lookahead', { before: /a(?=a*b)/, a: /a/ }, (n) => 'a'.repeat(n), (n) => n],
  [
    'far lookahead that holds',
    { before: /a(?=a*b)/, text: P.fallback() },
    (n) => `${'a'.repeat(n)}b`,
    (n) => n + 1,
  ],
  [
    'unclosed strings',
    { string: /"(?:[^"\\]|\\.)*"/, slash: '\\' },
    (n) => '"\\'.repeat(n),
    (n) => 2 * n,
  ],
  ['deep comments', { comment: P.nested('(', ')') }, (n) => '('.repeat(n) + ')'.repeat(n), () => 1],
  [
    'a rule too large for the DFA',
    { far: /[ab]*a[ab]{24}c/, a: 'a' },
    (n) => 'a'.repeat(n / 10),
    (n) => n / 10,
  ],
])('it takes linear time on %s', (_, rules, textOf, countOf) => {
  const { built, readsOf } = counting(P.defineLexer(rules));
  const lex = (n) =>
    expect([...built.tokens(textOf(n), { recover: true })].length).toBe(countOf(n));
  expectLinear(lex, IS_QUICK ? 10_000 : 100_000, readsOf);
});

test('it reads ordinary text once, and leaves the body of a string to a RegExp', () => {
  const rules = { space: P.skip(' '), call: /\b[a-z]+(?= *\()/, name: /[a-z]+/, string: /"[^"]*"/ };
  const { built, readsOf } = counting(P.defineLexer(rules));
  const readsIn = (text) => readsOf(() => expect([...built.tokens(text)].length).toBe(100));
  expect(readsIn(`${'a'.repeat(99)} `.repeat(100))).toBeLessThan(15_000);
  expect(readsIn(`"${'a'.repeat(97)}" `.repeat(100))).toBeLessThan(2000);
});

test.each([
  ['plain', { name: /\w+/ }],
  ['regular', { name: /\w+/, open: P.rule('(', { push: 'main' }) }],
  ['regular', { name: /\w+/, text: P.fallback() }],
  ['full', { comment: P.nested('(', ')') }],
])('a grammar gets the smallest driver that can run it: %s', (driver, rules) => {
  expect(encode(programOf(P.defineLexer(rules))).driver).toBe(driver);
});

test('a driver holds only the parts that it is handed', () => {
  const holding = (name) =>
    Object.keys(drivers).filter((each) => drivers[each].body.includes(name));
  expect(holding('walkOn')).toEqual(['plain', 'regular', 'full']);
  for (const name of [
    'takePlainSteps',
    'matchTriggered',
    'changeLevel',
    'findPossibleMatch',
    'LimitError',
  ]) {
    expect(holding(name), name).toEqual(['regular', 'full']);
  }
  expect(holding('rememberSuccess')).toEqual(['full']);
  // Readers, code frames, templates, snapshots and the engines' alphabet.
  for (const name of ['blockAt', 'severity', 'codeFor', 'modeNamed', 'listUnits']) {
    expect(holding(name), name).toEqual([]);
  }
});

test('a decoded program has the rules and modes of its source', () => {
  const source = programOf(
    P.defineLexer({
      space: P.skip(' '),
      arrow: '=>',
      open: P.rule('(', { push: 'main', readState: '(' }),
      close: P.rule(')', { pop: true }),
      string: P.rule(P.seq('"', /[^"]*/, '"'), { commit: true }),
      unit: P.rule(/[a-z]+/, { after: ['arrow'] }),
      tab: P.rule('\t', { error: 'no tabs' }),
      text: P.fallback(),
    }),
  );
  const data = JSON.parse(JSON.stringify(encode(source).data));
  const decoded = decode(data, DECODERS, decodeDfa(data[2]));
  // The machine's code is numbered afresh, and guards are stored only where the DFA lacks them.
  const comparable = ({
    codeBuilder,
    code,
    codeWithValue,
    value,
    allowedAfter,
    owner,
    ...rest
  }) => ({
    ...rest,
    owner: owner?.id,
  });
  const outline = ({ name, rules, fallback }) => [name, rules.map(({ id }) => id), fallback?.id];
  expect(decoded.rules.map(comparable)).toEqual(source.rules.map(comparable));
  expect(decoded.modes.map(outline)).toEqual(source.modes.map(outline));
});
