/** Runs git on a folder whose contents are not trusted. */
import { spawnSync } from 'node:child_process';
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { pathWithin } from './paths.js';

/** Gives what git prints in `folder`, or undefined if it fails or is not installed. */
export type Git = (folder: string, ...args: string[]) => string | undefined;

const PROGRAM = process.platform === 'win32' ? 'git.exe' : 'git';

/** Whether `path` exists, and neither it nor what it links to is in one of `folders`. */
function isOutside(folders: readonly string[], path: string): boolean {
  try {
    const real = realpathSync.native(path);
    return [path, real].every((each) => folders.every((at) => pathWithin(at, each) === undefined));
  } catch {
    return false;
  }
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * Finds a git that is in none of the `checked` folders. A bare `git` would not do: Windows looks in
 * the working folder first, and the PATH may hold `.`, or the `node_modules/.bin` that npm adds.
 */
export function gitOutside(checked: readonly string[]): Git {
  const folders = checked.map((folder) => realpathSync.native(folder));
  const places = (process.env.PATH ?? '')
    .split(delimiter)
    .map((place) => place.replace(/^"(.*)"$/, '$1'))
    .filter((place) => isAbsolute(place) && isOutside(folders, place));
  const program = places
    .map((place) => join(place, PROGRAM))
    .find((path) => isProgram(path) && isOutside(folders, path));
  if (program === undefined) return () => undefined;
  // A git hook sets these to its own repository, by paths that mean nothing in another folder.
  const { GIT_DIR: _, GIT_INDEX_FILE: __, GIT_WORK_TREE: ___, ...inherited } = process.env;
  // A repository's settings can name programs too: a file monitor, and the means by which a partial
  // clone fetches a missing file. The first is turned off, and no protocol is allowed for the second.
  const settings = ['-c', 'core.fsmonitor='];
  const env = { ...inherited, PATH: places.join(delimiter), GIT_ALLOW_PROTOCOL: ':' };
  const options = { cwd: dirname(program), env, encoding: 'utf8', maxBuffer: 1 << 28 } as const;
  return (folder, ...args) => {
    const { status, stdout } = spawnSync(program, ['-C', folder, ...settings, ...args], options);
    return status === 0 ? stdout : undefined;
  };
}
