/** Runs a grammar in a process of its own, so that nothing it does outlasts the run. */
import { spawn } from 'node:child_process';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { BuildError } from './build-error.js';
import { shownPath } from './esbuild-parts.js';
import { REPORT_DESCRIPTOR, type Report } from './recording.js';
import { EXPORTS, type Script } from './script.js';

/** Node's exit status for a module that is still waiting when nothing is left to run. */
const NEVER_SETTLED = 13;

export interface RunOptions {
  /** Names in the code: see `Report.arePatterns`. */
  readonly suspects?: readonly string[];
  /** Whether to store what a parser needs. */
  readonly hasParsers?: boolean;
  /** Whether to give each variable of the environment another value. */
  readonly alters?: boolean;
}

export async function runScript(
  { grammar, code }: Script,
  options: RunOptions = {},
): Promise<Report> {
  const { file, dist } = grammar;
  const { suspects = [], hasParsers = false, alters = false } = options;
  const urlOf = (path: string): string => JSON.stringify(pathToFileURL(join(dist, path)).href);
  const watcher = urlOf('built/watcher.js');
  // The process starts in the grammar's folder, so that Node finds the grammar's packages.
  const prelude = `import { alterEnvironment } from ${watcher};
      process.chdir(${JSON.stringify(process.cwd())}); if (${alters}) alterEnvironment();`;
  const given = [
    `await import(${urlOf('index.js')})`,
    `globalThis.${EXPORTS}`,
    `[${suspects}]`,
    hasParsers,
  ];
  const ending = `(await import(${watcher})).finish(${given});`;
  const flags = [
    '--input-type=module',
    '--import',
    `data:text/javascript,${encodeURIComponent(prelude)}`,
  ];
  const child = spawn(process.execPath, flags, {
    cwd: dirname(file),
    stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
  });
  const exit = new Promise((done, fail) => child.on('close', done).on('error', fail));
  // A process that has died early says why on its standard error.
  child.stdin?.on('error', () => {}).end(`${code}\n;${ending}`);
  const [report, said, status] = await Promise.all([
    text(child.stdio[REPORT_DESCRIPTOR] as Readable),
    text(child.stderr as Readable),
    exit,
  ]);
  if (report) return JSON.parse(report);
  const cause =
    status === NEVER_SETTLED
      ? 'it awaits a promise that never settles'
      : `it ended the process. ${said}`;
  throw new BuildError([`${shownPath(file)}: cannot load the grammar: ${cause}`.trim()]);
}
