import { relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BuildOptions, Plugin } from 'esbuild';
import type { Esbuild } from './installed.js';

/** A grammar, and how its project reads it. */
export interface Grammar {
  /** A real, absolute path. */
  readonly file: string;
  /** For a grammar that is in no file: its text, and that of its declarations. */
  readonly given?: { readonly code: string; readonly declarations: string } | undefined;
  readonly dist: string;
  readonly esbuild: Esbuild;
  /** What the user's bundler would apply to it. */
  readonly settings?: Pick<BuildOptions, 'define' | 'loader' | 'tsconfig'> | undefined;
  /** The user's file that a specifier names, where only their bundler knows that. */
  readonly resolveAlias?:
    | ((specifier: string, importer: string) => Promise<string | undefined>)
    | undefined;
}

/**
 * Lets esbuild find a grammar that is in no file. And it gives an entry of Portlex its usual name,
 * where a grammar imports it by its path.
 */
export const reading = ({ file, given, dist }: Grammar): Plugin => ({
  name: 'reading',
  setup(build) {
    build.onResolve(
      { filter: /\.js$/, namespace: 'file' },
      ({ path, importer, kind, resolveDir }) => {
        const target = path.startsWith('file:') ? fileURLToPath(path) : resolve(resolveDir, path);
        if (target === file || importer.startsWith(dist + sep) || !target.startsWith(dist + sep))
          return undefined;
        const name = relative(dist, target).replaceAll(sep, '/').slice(0, -'.js'.length);
        return build.resolve(name === 'index' ? 'portlex' : `portlex/${name}`, {
          importer,
          kind,
          resolveDir,
        });
      },
    );
    if (!given) return;
    build.onResolve({ filter: /\.js$/ }, ({ path }) => (path === file ? { path } : undefined));
    build.onLoad({ filter: /\.js$/ }, ({ path }) =>
      path === file ? { contents: given.code } : undefined,
    );
  },
});
