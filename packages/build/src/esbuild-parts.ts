/** What every use of esbuild here has in common. */
import { isAbsolute, relative, resolve } from 'node:path';
import type {
  BuildFailure,
  BuildOptions,
  BuildResult,
  OnResolveResult,
  Plugin,
  PluginBuild,
} from 'esbuild';
import { BuildError } from './build-error.js';
import type { Esbuild } from './installed.js';
import { type Linker, VIRTUAL } from './linker.js';
import { PORTLEX } from './stand-ins.js';

const NAMESPACE = 'portlex';

/** A path as a message shows it. */
export function shownPath(path: string): string {
  const near = relative('.', path);
  return near.startsWith('..') || isAbsolute(near) ? path : near;
}

/** Gives a build the stand-ins. With `grammar`, every file in the build is a part of that one. */
export function link(
  build: PluginBuild,
  linkerFor: () => Linker | undefined,
  grammar?: string,
): void {
  const resultOf = (specifier: string, importer: string): OnResolveResult | undefined => {
    const id = linkerFor()?.resolve(specifier, importer);
    if (id?.startsWith(VIRTUAL)) return { path: id.slice(VIRTUAL.length), namespace: NAMESPACE };
    return id === undefined ? undefined : { path: id, sideEffects: false };
  };
  for (const filter of [PORTLEX, new RegExp(`^${VIRTUAL}`)]) {
    build.onResolve({ filter }, ({ path, importer }) => resultOf(path, grammar ?? importer));
  }
  build.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => {
    const linker = linkerFor() as Linker;
    return { contents: linker.load(VIRTUAL + path), resolveDir: linker.dist };
  });
}

/** An ES module has no `require`, so a CommonJS file gets each package through an import. */
const REQUIRES_AS_IMPORTS: Plugin = {
  name: 'requires as imports',
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, async ({ path, kind, importer, resolveDir }) => {
      if (kind !== 'require-call') return undefined;
      const found = await build.resolve(path, { kind: 'import-statement', importer, resolveDir });
      return found.external ? { path, namespace: 'required', pluginData: resolveDir } : undefined;
    });
    build.onLoad({ filter: /^/, namespace: 'required' }, ({ path, pluginData }) => ({
      contents: `import * as all from ${JSON.stringify(path)}; module.exports = Reflect.get(all, 'default') ?? all;`,
      resolveDir: pluginData,
    }));
  },
};

export type Bundled = BuildResult<{ write: false; metafile: true }>;

/** Bundles in memory, as an ES module. The user's packages stay imports. */
export async function bundleWith(esbuild: Esbuild, options: BuildOptions): Promise<Bundled> {
  try {
    return await esbuild.build({
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: 'es2022',
      packages: 'external',
      logLevel: 'silent',
      ...options,
      plugins: [REQUIRES_AS_IMPORTS, ...(options.plugins ?? [])],
      write: false,
      metafile: true,
    });
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    const failure = new BuildError(
      errors.map(({ location: at, text }) =>
        at ? `${at.file}:${at.line}:${at.column + 1}: ${text}` : text,
      ),
    );
    failure.files = errors.flatMap(({ location }) => (location ? resolve(location.file) : []));
    throw failure;
  }
}
