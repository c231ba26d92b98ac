import { type Dirent, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { STDIN } from '../io/input.js';
import { type Git, gitOutside } from './git.js';
import type { Matcher } from './globs.js';
import { type IgnoreRules, ignoreRulesAt } from './ignore-rules.js';
import { typeAt } from './paths.js';
import type { Wanted } from './wanted.js';

/** Is told of all that a search does not give out. */
export interface Omissions {
  /** `reason` is to follow a number of files. */
  passOver(reason: string): void;
  leaveOut(folderName: string): void;
  cannotList(error: unknown): void;
}

export const IGNORED = 'ignored by git';
const EXCLUDED = 'excluded';

/** Finds the files to check in `folders`. */
export class FolderSearch {
  /** The absolute paths of the files that were given out and the folders that were searched. */
  readonly #seen = new Set<string>();
  #git: Git | undefined;

  constructor(
    private readonly folders: readonly string[],
    private readonly wanted: Wanted,
    private readonly isExcluded: Matcher,
    private readonly omissions: Omissions,
  ) {}

  /** A folder's files in the order of their names, or any other path itself. No file is given twice. */
  filesAt(path: string): string[] {
    if (path === STDIN) return [path];
    if (this.folders.includes(path)) {
      this.#git ??= gitOutside(this.folders);
      return [...this.#search(path, ignoreRulesAt(path, this.#git), false)];
    }
    if (!this.isExcluded(path)) return this.#isNew(path) ? [path] : [];
    this.omissions.passOver(EXCLUDED);
    return [];
  }

  /** True only the first time for a path. */
  #isNew(path: string): boolean {
    const { size } = this.#seen;
    return this.#seen.add(resolve(path)).size > size;
  }

  /** `onlyTracked` is for a folder that would be left out, but for what git tracks in it. */
  *#search(folder: string, rules: IgnoreRules, onlyTracked: boolean): Generator<string> {
    if (onlyTracked ? this.#seen.has(resolve(folder)) : !this.#isNew(folder)) return;
    const { omissions, wanted } = this;
    for (const entry of this.#entriesOf(folder)) {
      const { name } = entry;
      // A bare "-" would stand for standard input.
      const path = join(folder, name) === STDIN ? `./${name}` : join(folder, name);
      const type = entry.isSymbolicLink() ? typeAt(path) : entry;
      const isTracked = rules.tracks(name);
      if (type?.isDirectory()) {
        const isAside =
          onlyTracked ||
          name === 'node_modules' ||
          name.startsWith('.') ||
          rules.ignores(`${name}/`);
        // A link may lead in a circle, or out of the project.
        if (entry.isSymbolicLink() || this.isExcluded(path, true) || (isAside && !isTracked)) {
          omissions.leaveOut(name);
        } else yield* this.#search(path, rules.within(name), isAside);
      } else if (!isTracked && rules.ignores(name)) omissions.passOver(IGNORED);
      else if (!isTracked && onlyTracked) omissions.passOver('not tracked by git');
      else if (!type?.isFile() || !wanted.takes(path)) omissions.passOver(wanted.others);
      else if (this.isExcluded(path)) omissions.passOver(EXCLUDED);
      else if (this.#isNew(path)) yield path;
    }
  }

  #entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
        a.name < b.name ? -1 : 1,
      );
    } catch (error) {
      this.omissions.cannotList(error);
      return [];
    }
  }
}
