// The "@portlex/..." lines of `paths` in tsconfig.base.json are the one table of public entries.
// Bundles, `exports` maps and the "portlex/..." names are all derived from it here.
import { fromRoot, readJson } from './workspace.mjs';

/** Packages that `portlex` itself re-exports. Their subpaths become `portlex/SUBPATH`. */
const MAIN_PACKAGES = ['reader-core', 'diagnostics', 'lexer'];
/** So do the subpaths of these. */
const FLAT_PACKAGES = [...MAIN_PACKAGES, 'build'];
/** A subpath that starts so is shared between workspace packages and left out of `portlex`. */
const INTERNAL = 'internal';

export const MAIN_SOURCE = './src/index.ts';
export const BIN_SOURCE = './packages/cli/src/bin.ts';

/** The languages that start from a stored program on Node: see stored-languages.mjs. */
export const STORED_LANGUAGES = [
  'javascript',
  'jsx',
  'typescript',
  'tsx',
  'python',
  'scheme',
  'kawa',
];

/** Files of the root package that no user imports. They share its other code. */
export const PRIVATE_SOURCES = {
  'from-store': './packages/languages/src/from-store.ts',
  'built/runtime': './packages/lexer/src/built/index.ts',
  'built/extras': './packages/build/src/extras.ts',
  'built/watcher': './packages/build/src/watcher.ts',
};

/** @typedef {{ specifier: string, folder: string, subpath: string, source: string }} Entry */

/** @returns {Entry[]} */
export function workspaceEntries() {
  const { paths } = readJson(fromRoot('tsconfig.base.json')).compilerOptions;
  return Object.keys(paths)
    .filter((specifier) => specifier.startsWith('@portlex/'))
    .map((specifier) => {
      const [, folder, ...rest] = specifier.split('/');
      return { specifier, folder, subpath: rest.join('/'), source: paths[specifier][0] };
    });
}

/** @param {Entry} entry */
export const isInMain = ({ folder, subpath }) => MAIN_PACKAGES.includes(folder) && subpath === '';

/**
 * Source files by output name ("index" for the main entry), of a package or else of the root.
 * @param {string} [packageFolder]
 * @returns {Record<string, string>}
 */
export function entrySources(packageFolder) {
  const entries = workspaceEntries();
  if (packageFolder !== undefined) {
    const own = entries.filter(({ folder }) => folder === packageFolder);
    return Object.fromEntries(own.map(({ subpath, source }) => [subpath || 'index', source]));
  }
  const named = entries
    .filter((entry) => !isInMain(entry) && !entry.subpath.startsWith(INTERNAL))
    .map(({ specifier, folder, subpath, source }) => [
      FLAT_PACKAGES.includes(folder) ? subpath : specifier.slice('@portlex/'.length),
      source,
    ]);
  return { index: MAIN_SOURCE, ...Object.fromEntries(named) };
}
