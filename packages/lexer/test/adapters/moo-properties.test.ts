import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agrees, type Define, type Loose } from './moo-support.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 100);
const STATES = ['main', 'x', '__other'];
const CHARACTERS = [...'aaabbbc-1  \n\n\r\0é\ufeff\u2028😀😁'];

const text = (characters: string[], minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength, maxLength, size: 'max' });

const atom = fc.constantFrom(
  ...String.raw`a a b b c 1 é 😀 . \w \d \s \n [ab] [^a] [^b\n] [^] [a-cé] [😀a] \ud83d \ufeff`.split(
    ' ',
  ),
);
const LOOPS = ['*', '+', '+', '*?', '+?'];
const COUNTS = ['?', '??', '{2}', '{1,3}'];

function sources(quantifiers: string[], maxDepth: number) {
  const quantifier = fc.constantFrom(...quantifiers);
  const look = fc.constantFrom('?=', '?!', '?<=', '?<!');
  const anchor = fc.constantFrom('^', '$', '\\b', '\\B');
  return fc.letrec<{ source: string }>((tie) => {
    const part = tie('source');
    const assertion = fc.oneof(
      anchor,
      fc.tuple(look, part).map(([kind, p]) => `(${kind}${p})`),
    );
    return {
      source: fc.oneof(
        { maxDepth },
        atom,
        fc.tuple(part, part).map(([a, b]) => a + b),
        fc.tuple(part, part).map(([a, b]) => `(?:${a}|${b})`),
        fc.tuple(part, quantifier).map(([a, times]) => `(?:${a})${times}`),
        fc.tuple(atom, part, quantifier).map(([a, b, times]) => `${a}(?:${b})${times}`),
        fc.tuple(assertion, part, fc.boolean()).map(([a, b, first]) => (first ? a + b : b + a)),
      ),
    };
  }).source;
}

/** One loop, whose body can divide a text in only one way, so a RegExp tries it in linear time. */
const bounded = fc.oneof(fc.constant(''), atom, sources(COUNTS, 1));
const loopBody = fc.oneof(atom, atom, fc.constantFrom('ab', 'a|bc', '[^-\\n]|-.', 'a(?!b)|b'));
const singleLoop = fc
  .tuple(bounded, loopBody, fc.constantFrom(...LOOPS), bounded)
  .map(([before, body, times, after]) => `${before}(?:${body})${times}${after}`);

/** Long enough to span several of the slices that the DFA scans, as are some of its runs. */
const longRun = fc.tuple(text(CHARACTERS, 1, 2), fc.nat(150)).map(([unit, n]) => unit.repeat(n));
const longText = fc
  .tuple(text(CHARACTERS, 100, 300), longRun, text(CHARACTERS, 200, 500), longRun)
  .map((parts) => parts.join(''));

const FALLBACK = { text: { fallback: true } };

/** `endings` are the last rules of a table, and `leastOnDfa` the tokens that the DFA owes a run. */
const FAMILIES = [
  {
    // A RegExp can take exponential time on these, in moo and in our own fallback alike.
    name: 'nested loops on short texts',
    source: sources([...LOOPS, ...COUNTS], 3),
    endings: [{}, { error: { error: true } }, FALLBACK],
    texts: fc.array(text(CHARACTERS, 0, 12), { minLength: 4, maxLength: 4 }),
    leastOnDfa: 1,
  },
  {
    name: 'single loops on long texts',
    source: fc.oneof(sources(COUNTS, 2), singleLoop, singleLoop),
    endings: [FALLBACK],
    texts: fc.tuple(longText),
    leastOnDfa: 25,
  },
];
type Family = (typeof FAMILIES)[number];

/** moo miscounts when a `u` RegExp starts inside a surrogate pair, so one grammar has one flag. */
function ruleIn({ source }: Family, flags: string, hasStates: boolean) {
  const regExp = source
    .map((written) => new RegExp(written, flags))
    .filter((each) => !new RegExp(each.source).test(''));
  const pattern = fc.oneof(text(CHARACTERS, 1, 1), text(CHARACTERS, 1, 3), regExp, regExp);
  const state = fc.constantFrom(...STATES);
  const transition = fc.oneof(
    { weight: 3, arbitrary: fc.constant({}) },
    fc.record({ push: state }),
    fc.record({ next: state }),
    fc.constant({ pop: 1 }),
  );
  return fc
    .tuple(
      fc.array(pattern, { minLength: 1, maxLength: 3 }),
      hasStates ? transition : fc.constant({}),
      fc.integer({ min: 0, max: 9 }),
    )
    .map(([match, change, luck]) => ({ match, ...change, lineBreaks: luck > 0 }));
}

function tableIn(family: Family, flags: string, hasStates: boolean) {
  const rest = { rest: { match: new RegExp('[^]', flags), lineBreaks: true } };
  const last = fc.constantFrom<Loose>(rest, rest, rest, ...family.endings);
  const include = fc.option(fc.constantFrom(...STATES), { freq: 2 });
  return fc
    .tuple(fc.array(ruleIn(family, flags, hasStates), { maxLength: 5 }), last, include)
    .map(([rules, ending, included]) => {
      const table = Object.fromEntries(rules.map((rule, i) => [`r${i}`, rule]));
      const ends = hasStates && included ? { include: included } : ending;
      return { ...table, ...ends };
    });
}

const flags = fc.constantFrom('', '', 'u');

/** Every definition that moo accepts lexes as in moo, and the DFA does its part of that. */
function holds(family: Family, cases: fc.Arbitrary<{ define: Define; plan?: number[] }>) {
  let accepted = 0;
  let onDfa = 0;
  const property = fc.property(cases, family.texts, ({ define, plan }, texts) => {
    const between = (lexer: Loose, i: number) => {
      if (lexer.ahead?.batch.index < lexer.ahead?.batch.count) onDfa++;
      const move = plan?.[i % plan.length];
      if (move === 0) lexer.popState();
      if (move === 1) lexer.pushState(STATES[i % 3]);
      if (move === 2) lexer.setState(STATES[i % 3]);
    };
    if (agrees(define, texts, between)) accepted++;
  });
  fc.assert(property, { seed: 8, numRuns: RUNS });
  expect(accepted).toBeGreaterThan(RUNS / 4);
  expect(onDfa).toBeGreaterThan(accepted * family.leastOnDfa);
}

describe.each(FAMILIES)('$name', { timeout: 600_000 }, (family) => {
  const stateful = flags
    .chain((flag) => {
      const table = tableIn(family, flag, true);
      const $all = fc.record({ shared: ruleIn(family, flag, true) }, { requiredKeys: [] });
      return fc.record({ main: table, x: table, __other: table, $all });
    })
    .map((tables) => ({ tables, define: (moo: Loose) => moo.states({ ...tables }) }));

  test('random rules lex as in moo', () => {
    const stateless = flags
      .chain((flag) => tableIn(family, flag, false))
      .map((rules) => ({ rules, define: (moo: Loose) => moo.compile(rules) }));
    holds(family, stateless);
  });

  test('random states lex as in moo', () => holds(family, stateful));

  test('a caller may change the state between any two tokens', () => {
    const plans = fc.array(fc.nat(8), { minLength: 7, maxLength: 7 });
    holds(
      family,
      fc.tuple(stateful, plans).map(([grammar, plan]) => ({ ...grammar, plan })),
    );
  });
});
