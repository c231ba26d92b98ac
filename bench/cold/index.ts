// A new process for each sample, timed from before the import to the last token.
import { type Race, runSuite, type SetUp } from '../harness/index.js';
import { DRIVERS } from '../lexers/drivers/index.js';
import { RULES } from '../lexers/rules.js';
import { load, THREE } from '../lexers/workloads.js';
import { INPUTS } from '../natural/inputs/index.js';
import { PAIRS } from '../natural/pairs.js';
import { mooTokens, tokens } from '../natural/subjects.js';
import { coldSubject, type Loader } from './subject.js';

const FRESH_RUNS = 5;

/** `atLeast` is a ratio of speeds, so 0.5 allows twice moo's time. */
const SIZES = [
  { label: '30 KB', units: 30_000, atLeast: 1 / 2 },
  { label: '100 KB', units: 100_000, atLeast: 1 / 1.5 },
  { label: '1 MB', units: 1_000_000, atLeast: 1 },
];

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
  SIZES.slice(0, smoke ? 1 : undefined).flatMap(({ label, units, atLeast }) =>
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
        targets: [{ label: `${label} against moo`, of: 'portlex', against: ['moo'], atLeast }],
      };
    }),
  );

await runSuite({ name: 'cold', races: ({ smoke }) => races(smoke) });
