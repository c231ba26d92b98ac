// Lexers that `portlex build` has written out, against moo: in a new process, and warm.
import { join } from 'node:path';
import { coldSubject, type Loader, SIZES } from '../cold/subject.js';
import { type Race, runSuite } from '../harness/index.js';
import { DRIVERS } from '../lexers/drivers/index.js';
import { RULES } from '../lexers/rules.js';
import { JAPANESE, load, MDN, MIME_DB } from '../lexers/workloads.js';
import { INPUTS } from '../natural/inputs/index.js';
import { PAIRS } from '../natural/pairs.js';
import { type Check, mooTokens, subject, tokens } from '../natural/subjects.js';
import { build, type Form, loadBuilt } from './built.js';
import { luaRaces } from './lua.js';

interface Contest {
  workload: string;
  /** A shipped language, or a natural grammar. */
  grammar: string;
  source(smoke: boolean): string;
  moo: Loader;
  check?: Check | undefined;
}

/** The shipped lexer's kinds, as the benchmark's rules name them. */
const JSON_KINDS = {
  ...{ '{': 'openBrace', '}': 'closeBrace', '[': 'openBracket', ']': 'closeBracket' },
  ...{ ':': 'colon', ',': 'comma', true: 'constant', false: 'constant', null: 'constant' },
};

const CONTESTS: Contest[] = [
  ...[MIME_DB, MDN, JAPANESE].map((workload) => ({
    workload: `json, ${workload.name}`,
    grammar: 'json',
    source: (smoke: boolean) => load(workload, smoke).text,
    moo: async () => (await DRIVERS.moo()).tokens(RULES.json),
    check: { kinds: JSON_KINDS },
  })),
  // The other two use `chain`.
  ...PAIRS.filter(({ name }) => name !== 'sql' && name !== 'rust').map(({ name, twin, check }) => ({
    workload: name,
    grammar: name,
    source: INPUTS[name],
    moo: async () => mooTokens(await twin()),
    check,
  })),
];

const FORMS: readonly Form[] = ['standalone', 'bundled'];

function racesOf({ workload, grammar, source, moo, check }: Contest, smoke: boolean): Race[] {
  const isShipped = grammar === 'json';
  const path = isShipped ? grammar : join('bench', 'natural', 'grammars', `${grammar}.ts`);
  const built =
    (form: Form): Loader =>
    async () =>
      tokens((await loadBuilt(grammar, form)).default);
  const race = (
    measure: string,
    atLeast: number,
    setUp: (load: Loader) => ReturnType<Race['contenders'][string]>,
  ): Race => ({
    measure,
    workload,
    prepare: () => build(grammar, path, FORMS),
    contenders: {
      moo: () => setUp(moo),
      ...Object.fromEntries(FORMS.map((form) => [form, () => setUp(built(form))])),
    },
    targets: FORMS.map((of) => ({
      label: `${of}, ${measure}, against moo`,
      of,
      against: ['moo'],
      atLeast,
    })),
  });
  const cold = SIZES.slice(0, smoke ? 1 : undefined).map(({ label, units }) => ({
    ...race(`cold, ${label}`, 1, (loader) => coldSubject(loader, source(smoke), units, check)),
    freshRuns: 7,
  }));
  const warm = race('warm', 2, async (loader) => subject(await loader(), source(smoke), check));
  for (const of of isShipped ? [] : FORMS) {
    const label = `${of}, warm, on average over the obvious lexers`;
    warm.targets.push({ label, of, against: ['moo'], atLeast: 2.5, geometricMean: true });
  }
  return [...cold, warm];
}

await runSuite({
  name: 'standalone',
  races: ({ smoke }) => [
    ...CONTESTS.flatMap((contest) => racesOf(contest, smoke)),
    ...luaRaces(smoke),
  ],
});
