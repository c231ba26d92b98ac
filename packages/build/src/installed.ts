/** Finds the packages that a build needs, as the grammar's own project has them. */
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { BuildError } from './build-error.js';

export type Esbuild = typeof import('esbuild');

/** The folder of a package, as the first of these files that can import it would. */
export function packageFolder(name: string, importers: readonly string[]): string | undefined {
  for (const importer of importers) {
    try {
      return realpathSync(dirname(createRequire(importer).resolve(`${name}/package.json`)));
    } catch {
      // The next importer may have it.
    }
  }
  return undefined;
}

/** The `dist` folder of the copy of Portlex whose code goes into the build. */
export function portlexDist(importers: readonly string[]): string {
  const folder = packageFolder('portlex', importers);
  if (folder) return join(folder, 'dist');
  throw new BuildError([
    `${importers[0]}: cannot find the package portlex. Run: npm install portlex`,
  ]);
}

export function loadEsbuild(importers: readonly string[]): Esbuild {
  const folder = packageFolder('esbuild', importers);
  if (folder) return createRequire(importers[0])(folder);
  throw new BuildError([
    'building a grammar with its functions needs esbuild. Run: npm install --save-dev esbuild',
  ]);
}
