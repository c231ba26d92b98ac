import { dirname, normalize, resolve, sep } from 'node:path';
import { BuildError } from './build-error.js';
import { VIRTUAL } from './linker.js';
import { type Host, ownFile, PluginCore, type PluginOptions } from './plugin-core.js';

/** What is used of the `this` of Rollup's hooks. */
interface Context {
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
  addWatchFile(path: string): void;
  warn(message: string): void;
}

interface ViteConfig {
  readonly define?: Record<string, unknown>;
  readonly env: Record<string, unknown>;
}

/** Vite has `/` in its ids on every system, and Rollup has the system's own paths. */
type Spelling = (path: string) => string;

/** Under Rollup, another plugin must not resolve Portlex or load a grammar first, wherever it is listed. */
const first = <Handler>(handler: Handler): { order: 'pre'; handler: Handler } => ({
  order: 'pre',
  handler,
});

/**
 * A plugin for Vite and Rollup that compiles the lexers of each grammar while the project is built.
 * Vite's dev server, and Vitest, run the grammar as it is written.
 */
export default function portlex(options: PluginOptions): { name: string } {
  const core = new PluginCore(options);
  let settings: Host['settings'];
  let idOf: Spelling = (path) => path;

  const plugin = {
    name: 'portlex',
    apply: 'build',
    enforce: 'pre',
    // The grammar and the code that uses it must share one copy of Portlex.
    config: () => ({ ssr: { noExternal: ['portlex'] } }),
    configResolved({ define, env }: ViteConfig): void {
      const constants = Object.entries({ 'import.meta.env': env, ...define });
      const texts = constants.map(([name, value]) => [
        name,
        typeof value === 'string' ? value : JSON.stringify(value),
      ]);
      settings = { define: Object.fromEntries(texts.filter(([, text]) => text !== undefined)) };
      idOf = (path) => path.replaceAll(sep, '/');
    },

    buildStart: (): void => core.startBuild(),

    resolveId: first(
      (
        specifier: string,
        importerId = '',
      ): { id: string; moduleSideEffects: boolean } | undefined => {
        const importer = normalize(importerId);
        const dist = core.linker?.dist;
        const isOurs = dist && (importerId.startsWith(VIRTUAL) || importer.startsWith(dist + sep));
        const isPath = isOurs && (specifier.startsWith('.') || specifier.startsWith(dist));
        const id = isPath
          ? resolve(dirname(importer), specifier)
          : core.linker?.resolve(specifier, importer);
        if (id === undefined) return void core.noteUnbuilt(specifier, importer);
        const isVirtual = id.startsWith(VIRTUAL);
        return { id: isVirtual ? id : idOf(id), moduleSideEffects: isVirtual };
      },
    ),

    /** In watch mode this is called for every module, where `transform` is only for a changed one. */
    load: first(async function (this: Context, id: string): Promise<string | undefined> {
      if (id.startsWith(VIRTUAL)) return core.linker?.load(id);
      if (!core.isGrammar(id)) return undefined;
      const resolveAlias: Host['resolveAlias'] = async (specifier, importer) => {
        const found = await this.resolve(specifier, idOf(importer));
        return found?.external ? undefined : ownFile(found?.id);
      };
      try {
        const { files } = await core.record(normalize(id), { settings, resolveAlias });
        // Rollup does not watch a file that another plugin loads.
        for (const file of files) this.addWatchFile(file);
      } catch (error) {
        if (error instanceof BuildError) for (const file of error.files) this.addWatchFile(file);
        throw error;
      }
      return undefined;
    }),

    /** Nothing moves, so the source map needs no change. */
    transform: (code: string, id: string): { code: string; map: null } | undefined =>
      core.isGrammar(id) ? { code: core.withLexers(normalize(id), code), map: null } : undefined,

    buildEnd(this: Context, error?: unknown): void {
      if (!error) for (const warning of core.warnings()) this.warn(warning);
    },
  };
  return plugin;
}
