import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { fromRoot } from './workspace.mjs';

/**
 * An example is `NAME.ts`, or a folder with a `main.ts`.
 * @param {string} name
 */
const fileOf = (name) =>
  [fromRoot('examples', `${name}.ts`), fromRoot('examples', name, 'main.ts')].find(existsSync);

export const exampleNames = () =>
  [...new Set(readdirSync(fromRoot('examples')).map((entry) => entry.replace(/\.ts$/, '')))].filter(
    fileOf,
  );

/**
 * How to run an example: through tsx, which resolves 'portlex' to the sources, so nothing is built.
 * @param {string} name
 * @param {string[]} args
 */
export function exampleCommand(name, args) {
  const file = fileOf(name);
  if (!file) throw new Error(`there is no example named "${name}"`);
  const loader = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  return {
    nodeArguments: ['--import', loader, file, ...args],
    env: { ...process.env, TSX_TSCONFIG_PATH: fromRoot('tsconfig.json') },
  };
}
