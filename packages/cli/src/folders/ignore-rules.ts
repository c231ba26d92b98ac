/**
 * What git ignores. Only git knows all of it, since tracked files and a user's own settings count
 * too. Outside a repository, or without git, the `.gitignore` files are read instead.
 */
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { Git } from './git.js';
import { comparable } from './paths.js';

/** The rules for the entries of one folder. */
export interface IgnoreRules {
  /** The name of a folder ends in `/`. It holds only for what git does not track. */
  ignores(name: string): boolean;
  /** Whether git tracks this file, or any file in this folder. */
  tracks(name: string): boolean;
  /** The rules for a folder in this one. */
  within(name: string): IgnoreRules;
}

/** What one source says is ignored in a folder. */
interface Ignored {
  has(name: string): boolean;
  within(name: string): Ignored;
}

const EVERYTHING: Ignored = { has: () => true, within: () => EVERYTHING };

const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'));

const listFiles = (git: Git, folder: string, ...flags: string[]): string[] | undefined =>
  git(folder, 'ls-files', '-z', ...flags)
    ?.split('\0')
    .map(comparable);

/** `prefix` leads from where git was asked to this folder. */
const listed = (paths: Set<string>, prefix: string): Ignored => ({
  has: (name) => paths.has(prefix + comparable(name)),
  within: (name) => listed(paths, `${prefix}${comparable(name)}/`),
});

/** Undefined if git cannot say, or if it ignores the folder itself, and so all that is in it. */
function askGit(git: Git, folder: string): Ignored | undefined {
  const question = ['check-ignore', '--quiet', '--no-index', `./${basename(folder)}`];
  if (!isRepository(folder) && git(dirname(folder), ...question) !== undefined) return undefined;
  const paths = listFiles(
    git,
    folder,
    '--others',
    '--ignored',
    '--exclude-standard',
    '--directory',
  );
  // Git lists a folder as a whole where it ignores each of its files.
  return paths?.includes('./') ? EVERYTHING : paths && listed(new Set(paths), '');
}

/** The tracked files under a folder, and the folders that lead to them. */
function trackedUnder(git: Git, folder: string): Set<string> {
  const paths = new Set(listFiles(git, folder, '--cached'));
  // A set's loop also visits what is added during it.
  for (const path of paths) paths.add(dirname(path));
  return paths;
}

/** One `.gitignore` file, and the way from its folder to the one being read. */
interface Layer {
  readonly patterns: Ignore;
  readonly prefix: string;
}

function layersIn(folder: string): Layer[] {
  try {
    const text = readFileSync(join(folder, '.gitignore'), 'utf8').normalize('NFC');
    return [
      { patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text), prefix: '' },
    ];
  } catch {
    return [];
  }
}

/** Of the layers that have an opinion, the innermost decides. */
function writtenRules(folder: string, outer: readonly Layer[]): Ignored {
  const layers = [...layersIn(folder), ...outer];
  return {
    has: (name) =>
      layers
        .map(({ patterns, prefix }) => patterns.test(prefix + comparable(name)))
        .find(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false,
    within(name) {
      const entered = layers.map(({ patterns, prefix }) => {
        const path = `${prefix}${comparable(name)}/`;
        // The user or an inner layer has let this folder in, so its files are judged one by one.
        if (patterns.ignores(path)) patterns.add(`!/${path.replace(/[\\*?[\]]/g, '\\$&')}`);
        return { patterns, prefix: path };
      });
      return writtenRules(join(folder, name), entered);
    },
  };
}

/** The rules that reach `folder` from the root of its repository. Undefined outside one. */
function inheritedRules(folder: string): Ignored | undefined {
  if (isRepository(folder)) return writtenRules(folder, []);
  const parent = dirname(folder);
  return parent === folder ? undefined : inheritedRules(parent)?.within(basename(folder));
}

/** The folder is searched even if it is ignored itself. */
export function ignoreRulesAt(path: string, git: Git): IgnoreRules {
  const top = realpathSync(path);
  const tracked = trackedUnder(git, top);
  const rulesAt = (folder: string, ignored: Ignored, prefix: string): IgnoreRules => ({
    ignores: ignored.has,
    tracks: (name) => tracked.has(prefix + comparable(name)),
    within(name) {
      const inner = join(folder, name);
      if (isRepository(inner)) return ignoreRulesAt(inner, git);
      return rulesAt(inner, ignored.within(name), `${prefix}${comparable(name)}/`);
    },
  });
  return rulesAt(top, askGit(git, top) ?? inheritedRules(top) ?? writtenRules(top, []), '');
}
