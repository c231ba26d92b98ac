import { readFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { Loader, OnLoadResult, PluginBuild } from 'esbuild';
import { BuildError } from './build-error.js';
import { link } from './esbuild-parts.js';
import { type Host, ownFile, PluginCore, type PluginOptions } from './plugin-core.js';
import { PORTLEX } from './stand-ins.js';

/** An esbuild plugin that compiles the lexers of each grammar while the project is built. */
export default function portlex(options: PluginOptions): {
  name: string;
  setup(build: unknown): void;
} {
  // The options are checked here, where the mistake is.
  new PluginCore(options);
  return {
    name: 'portlex',
    setup: (build) => setUp(build as PluginBuild, new PluginCore(options)),
  };
}

function setUp(build: PluginBuild, core: PluginCore): void {
  const { define, loader, tsconfig, logLevel } = build.initialOptions;
  const host: Host = {
    esbuild: build.esbuild as Host['esbuild'],
    settings: { define, loader, tsconfig },
    async resolveAlias(specifier, importer) {
      const resolveDir = dirname(importer);
      const found = await build.resolve(specifier, {
        importer,
        resolveDir,
        kind: 'import-statement',
      });
      return found.external ? undefined : ownFile(found.path);
    },
  };

  async function loadGrammar(path: string): Promise<OnLoadResult> {
    try {
      const { files } = await core.record(path, host);
      const extension = extname(path);
      return {
        contents: core.withLexers(path, await readFile(path, 'utf8')),
        loader: loader?.[extension] ?? (extension.replace(/^\.[cm]?/, '') as Loader),
        watchFiles: [...files],
      };
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      return {
        errors: error.complaints.map((text) => ({ text })),
        watchFiles: [path, ...error.files],
      };
    }
  }

  build.onStart(() => core.startBuild());
  link(build, () => core.linker);
  build.onResolve(
    { filter: PORTLEX },
    ({ path, importer }) => void core.noteUnbuilt(path, importer),
  );
  build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) =>
    core.isGrammar(path) ? loadGrammar(path) : undefined,
  );
  build.onEnd(async ({ errors }) => {
    const warnings =
      errors.length > 0 ? [] : core.warnings().map((text) => ({ text, pluginName: 'portlex' }));
    // esbuild has printed its messages by now, and only adds these to its result.
    if (logLevel !== 'silent' && logLevel !== 'error') {
      for (const each of await build.esbuild.formatMessages(warnings, { kind: 'warning' }))
        console.warn(each);
    }
    return { warnings };
  });
}
