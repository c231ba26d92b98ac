/** The flags that would likely end a run's false alarms. */
import { extname, join } from 'node:path';
import type { Remedy } from '../advice.js';
import { globFor } from '../folders/globs.js';
import { pathWithin } from '../folders/paths.js';
import { STDIN } from '../io/input.js';
import { counted } from '../io/progress.js';

export interface FaultyFile {
  readonly file: string;
  readonly remedy: Remedy | undefined;
}

const MOST_NAMED = 3;
/** Errors in so many files are seldom all mistakes. */
const MANY_FILES = 10;
/** A path up to a folder whose files are often faulty on purpose, or not the project's own. */
const UP_TO_SAMPLES =
  /^(?:[^/]+\/)*?_*(?:(?:test-?)?fixtures?|test[-_]?data|templates?(?:-[^/]*)?|(?:[^/]*-)?blueprints?|snapshots|vendor|third[-_]party)_*(?=\/)/i;

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string | undefined): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) (groups.get(key) ?? (groups.set(key, []).get(key) as T[])).push(item);
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

/** Double quotes work in every shell, unless a POSIX one would expand what is in them. */
const quoted = (text: string): string =>
  /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;

function samplesFolderOf(file: string, folders: readonly string[]): string | undefined {
  for (const folder of folders) {
    const [found] = UP_TO_SAMPLES.exec(pathWithin(folder, file) ?? '') ?? [];
    if (found) return join(folder, found);
  }
  return undefined;
}

function flagsFor({ language, flag }: Remedy, files: readonly string[]): string {
  if (language === undefined) return flag;
  if (files.includes(STDIN)) return `--lang ${language}`;
  const byEnding = (file: string): string => (extname(file) ? `*${extname(file)}` : globFor(file));
  const globs = new Set(files.map(files.length > MOST_NAMED ? byEnding : globFor));
  const maps = [...globs].map((glob) => `--map ${quoted(`${glob}=${language}`)}`);
  return `${maps.join(' ')}, or check such files apart with --lang ${language}`;
}

/** `folders` are those that were searched. */
export function hintsFor(faulty: readonly FaultyFile[], folders: readonly string[]): string[] {
  const samples = groupBy(faulty, ({ file }) => samplesFolderOf(file, folders)).slice(
    0,
    MOST_NAMED,
  );
  const hints = samples.map(
    ([folder, { length }]) =>
      `${counted(length, 'file')} in ${folder}: if that folder need not be valid, give --exclude ${quoted(globFor(folder))}`,
  );
  const inSamples = new Set(samples.flatMap(([, group]) => group));
  const others = faulty.filter((each) => !inSamples.has(each));
  for (const [cause, group] of groupBy(others, ({ remedy }) => remedy?.cause)) {
    const remedy = group[0].remedy as Remedy;
    const files = group.map(({ file }) => file);
    hints.push(`${counted(files.length, 'file')} ${cause}: give ${flagsFor(remedy, files)}`);
  }
  const unexplained = others.filter(({ remedy }) => !remedy).length;
  if (unexplained >= MANY_FILES) {
    hints.push(
      `${unexplained} files have errors: if some are in another language, give --map GLOB=LANG or --exclude GLOB`,
    );
  }
  return hints;
}
