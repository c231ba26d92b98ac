// Lexers that `portlex build` has written out, against moo: in a new process, and warm.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { coldSubject, type Loader, SIZES } from '../cold/subject.js';
import { type Race, runSuite, scratchPath } from '../harness/index.js';
import { DRIVERS } from '../lexers/drivers/index.js';
import { RULES } from '../lexers/rules.js';
import { JAPANESE, load, MDN, MIME_DB } from '../lexers/workloads.js';
import { INPUTS } from '../natural/inputs/index.js';
import { PAIRS } from '../natural/pairs.js';
import { type Check, mooTokens, subject, tokens } from '../natural/subjects.js';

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

const builtPath = (grammar: string): string => scratchPath(`${grammar}.built.mjs`);

function build(grammar: string): () => void {
  const source = grammar === 'json' ? grammar : compiled(grammar);
  const args = [join('dist', 'bin.js'), 'build', source, '--out', builtPath(grammar)];
  execFileSync(process.execPath, args);
  return () => rmSync(builtPath(grammar));
}

/** A natural grammar as JavaScript, on the built package. A contender's process never loads esbuild. */
function compiled(grammar: string): string {
  const esbuild: typeof import('esbuild') = createRequire(import.meta.url)('esbuild');
  const outfile = scratchPath(`${grammar}.grammar.mjs`);
  const portlex = `${pathToFileURL(join('dist', 'index.js'))}`;
  esbuild.buildSync({
    entryPoints: [join('bench', 'natural', 'grammars', `${grammar}.ts`)],
    outfile,
    bundle: true,
    format: 'esm',
    tsconfigRaw: {},
    alias: { portlex },
    external: [portlex],
  });
  return outfile;
}

function racesOf({ workload, grammar, source, moo, check }: Contest, smoke: boolean): Race[] {
  const built: Loader = async () =>
    tokens((await import(`${pathToFileURL(builtPath(grammar))}`)).default);
  const race = (
    measure: string,
    atLeast: number,
    setUp: (load: Loader) => ReturnType<Race['contenders'][string]>,
  ): Race => ({
    measure,
    workload,
    prepare: () => build(grammar),
    contenders: { moo: () => setUp(moo), standalone: () => setUp(built) },
    targets: [{ label: `${measure} against moo`, of: 'standalone', against: ['moo'], atLeast }],
  });
  const cold = SIZES.slice(0, smoke ? 1 : undefined).map(({ label, units }) => ({
    ...race(`cold, ${label}`, 1, (loader) => coldSubject(loader, source(smoke), units, check)),
    freshRuns: 7,
  }));
  return [
    ...cold,
    race('warm', 2, async (loader) => subject(await loader(), source(smoke), check)),
  ];
}

await runSuite({
  name: 'standalone',
  races: ({ smoke }) => CONTESTS.flatMap((contest) => racesOf(contest, smoke)),
});
