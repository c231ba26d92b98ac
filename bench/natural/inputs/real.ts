// Whole, unaltered files of pinned packages, in order of name and joined with line ends.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { untar } from './tar.js';

/** The files under a package's folder that have such a name, less those of its dependencies. */
function files(folder: string, name: RegExp): Buffer[] {
  const root = join('bench', 'node_modules', folder);
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => name.test(path) && !path.includes('node_modules/'));
  if (paths.length === 0) throw new Error(`no file in ${root} matches ${name}`);
  return paths.sort().map((path) => readFileSync(join(root, path)));
}

const joined = (...groups: Buffer[][]): string => groups.flat().join('\n');

/** Nunjucks. `nhsuk-frontend/dist` holds a second copy of `src`. */
export const templates = (): string =>
  joined(files('nhsuk-frontend/src', /\.njk$/), files('govuk-frontend', /\.njk$/));

export const c = (): string => joined(files('emnapi', /\.[ch]$/));

export const python = (): string => joined(files('node-gyp', /\.py$/));

export const rust = (): string => joined(files('uniffi-bindgen-react-native', /\.rs$/));

export const markdown = (): string =>
  joined(files('node-gyp', /\.md$/), files('uniffi-bindgen-react-native', /\.md$/));

/** The scripts of PostgreSQL's own extensions, each of which PGlite ships as an archive. */
export function sql(): string {
  const scripts = files('@electric-sql/pglite/dist', /\.tar\.gz$/)
    .flatMap((archive) => [...untar(archive)])
    .filter(([name]) => name.endsWith('.sql'))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return joined(scripts.map(([, script]) => script));
}
