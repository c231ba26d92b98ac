// A new process for each sample, timed from before the import to the last token.
import { type Race, runSuite, type SetUp } from '../harness/index.js';
import { DRIVERS } from '../lexers/drivers/index.js';
import { RULES } from '../lexers/rules.js';
import { load, THREE } from '../lexers/workloads.js';
import { INPUTS } from '../natural/inputs/index.js';
import { PAIRS } from '../natural/pairs.js';
import { mooTokens, tokens } from '../natural/subjects.js';
import { coldSubject, type Loader, SIZES } from './subject.js';

const FRESH_RUNS = 7;

/** By size. These are ratios of speeds, so 0.5 allows twice moo's time. */
const AT_LEAST = [0.5, 0.667, 1];

const byRules =
  (library: 'moo' | 'portlex'): Loader =>
  async () =>
    (await DRIVERS[library]()).tokens(RULES.javascript);

const GRAMMARS = [
  {
    name: 'JavaScript rules',
    source: () => load(THREE, false).text,
    moo: byRules('moo'),
    portlex: byRules('portlex'),
    check: undefined,
  },
  ...PAIRS.map(({ name, grammar, twin, check }) => ({
    name,
    source: () => INPUTS[name](false),
    moo: async () => mooTokens(await twin()),
    portlex: async () => tokens((await grammar()).default),
    check,
  })),
];

const races = (smoke: boolean): Race[] =>
  SIZES.slice(0, smoke ? 1 : undefined).flatMap(({ label, units }, size) =>
    GRAMMARS.map(({ name, source, moo, portlex, check }) => {
      const setUp =
        (loader: Loader): SetUp =>
        () =>
          coldSubject(loader, source(), units, check);
      return {
        measure: label,
        workload: name,
        freshRuns: FRESH_RUNS,
        contenders: { moo: setUp(moo), portlex: setUp(portlex) },
        targets: [
          {
            label: `${label} against moo`,
            of: 'portlex',
            against: ['moo'],
            atLeast: AT_LEAST[size],
          },
        ],
      };
    }),
  );

/** The library is loaded first. Loading the grammar's module counts, and takes both about 1 ms. */
const definition =
  (library: () => Promise<unknown>, grammar: () => Promise<unknown>): SetUp =>
  async () => {
    await Promise.all([library(), import('../natural/grammars/sql-keywords.js')]);
    return { run: async () => Boolean(await grammar()) };
  };

const sql = PAIRS.find(({ name }) => name === 'sql') as (typeof PAIRS)[number];

const defineSql: Race = {
  measure: 'define',
  workload: 'sql',
  freshRuns: FRESH_RUNS,
  contenders: {
    moo: definition(() => import('moo'), sql.twin),
    portlex: definition(() => import('portlex'), sql.grammar),
  },
  targets: [{ label: 'define against moo', of: 'portlex', against: ['moo'], atLeast: 0.25 }],
};

const acorn: Loader = async () => {
  const { tokenizer, tokTypes } = await import('acorn');
  return (text, sink) => {
    const lexer = tokenizer(text, { ecmaVersion: 'latest', locations: true });
    for (let token = lexer.getToken(); token.type !== tokTypes.eof; token = lexer.getToken()) {
      const { line, column } = (token.loc as NonNullable<typeof token.loc>).start;
      // acorn gives an empty token where a template has no text.
      if (token.end > token.start)
        sink.token('', text.slice(token.start, token.end), line - 1, column);
    }
  };
};

const SHIPPED = [
  {
    name: 'javascript',
    mostTimes: 1.8,
    load: async () => (await import('portlex/languages/javascript')).javascript,
  },
  {
    name: 'typescript',
    mostTimes: 2.5,
    load: async () => (await import('portlex/languages/typescript')).typescript,
  },
];

const shippedLanguages = SHIPPED.map(({ name, mostTimes, load: loadLexer }): Race => {
  const shipped: Loader = async () => {
    const lexer = await loadLexer();
    return (text, sink) => {
      for (const token of lexer.tokens(text)) sink.token('', token.text, token.line, token.column);
    };
  };
  const label = `100 KB: at most ${mostTimes} times the time of acorn`;
  return {
    measure: '100 KB',
    workload: `shipped ${name}`,
    freshRuns: FRESH_RUNS,
    contenders: {
      acorn: () => coldSubject(acorn, load(THREE, false).text, 100_000),
      portlex: () => coldSubject(shipped, load(THREE, false).text, 100_000),
    },
    targets: [{ label, of: 'portlex', against: ['acorn'], atLeast: 1 / mostTimes }],
  };
});

await runSuite({
  name: 'cold',
  races: ({ smoke }) => [...races(smoke), defineSql, ...shippedLanguages],
});
