/** A grammar as one script that Node can run, with the way back to the user's files. */
import { SourceMap } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { bundleWith, link, shownPath } from './esbuild-parts.js';
import { type Grammar, reading } from './grammar.js';
import { type Linker, VIRTUAL } from './linker.js';
import type { Report } from './recording.js';
import { PORTLEX } from './stand-ins.js';

/** Node's name for a script from standard input. */
const FRAME = /\[eval\d*\]:(\d+):(\d+)/g;

/** The global in which a script leaves the grammar's exports. */
export const EXPORTS = '__portlexExports';

/** Portlex's own files stay outside the script, unless it is to hold them. The watcher always does. */
const linking = (
  { file, dist, resolveAlias }: Grammar,
  linker: Linker,
  holdsPortlex: boolean,
): Plugin => ({
  name: 'portlex',
  setup(build) {
    const staysOutside = (path: string): boolean =>
      path === join(dist, 'built', 'watcher.js') ||
      (!holdsPortlex &&
        path.startsWith(dist) &&
        !path.startsWith(join(dist, 'built', 'languages')));
    build.onResolve({ filter: /^[^.]/ }, async ({ path, importer }) => {
      const target = PORTLEX.test(path) ? (linker.resolve(path, file) as string) : path;
      if (staysOutside(target)) return { path: pathToFileURL(target).href, external: true };
      if (isAbsolute(target) || target.startsWith(VIRTUAL)) return undefined;
      const alias = await resolveAlias?.(path, importer);
      return alias === undefined ? undefined : { path: alias };
    });
    link(build, () => linker, file);
  },
});

export class Script {
  private constructor(
    readonly grammar: Grammar,
    readonly code: string,
    private readonly map: SourceMap,
    /** The user's files in it, and whether one of them imports the parser. */
    readonly files: readonly string[],
    readonly hasParsers: boolean,
  ) {}

  /** Every file of the grammar gets the stand-ins of `linker`. `holdsPortlex`: as `--bundle` does. */
  static async of(grammar: Grammar, linker: Linker, holdsPortlex = false): Promise<Script> {
    const { file, dist, esbuild, settings } = grammar;
    const folder = dirname(file);
    const { outputFiles, metafile } = await bundleWith(esbuild, {
      ...settings,
      stdin: {
        contents: `import * as all from ${JSON.stringify(file)}; globalThis.${EXPORTS} = all;`,
        resolveDir: folder,
      },
      define: {
        'import.meta.url': JSON.stringify(pathToFileURL(file).href),
        'import.meta.dirname': JSON.stringify(folder),
        ...settings?.define,
      },
      outfile: join(folder, 'grammar.js'),
      sourcemap: 'external',
      keepNames: true,
      plugins: [reading(grammar), linking(grammar, linker, holdsPortlex)],
    });
    const [map, code] = ['.js.map', '.js'].map(
      (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '',
    );
    const inputs = Object.entries(metafile.inputs);
    const files = inputs
      .filter(([name]) => name !== '<stdin>' && !/^(?:portlex|required):/.test(name))
      .map(([name]) => resolve(name))
      .filter((path) => !path.startsWith(dist));
    const hasParsers = code.includes(pathToFileURL(join(dist, 'parser.js')).href);
    return new Script(grammar, code, new SourceMap(JSON.parse(map)), files, hasParsers);
  }

  /** The user's file, line and column for a one-based place in the code. Undefined in Portlex's own. */
  placeAt(line: number, column: number): string | undefined {
    const entry = this.map.findEntry(line - 1, column - 1);
    if (!('originalSource' in entry)) return undefined;
    const path = resolve(dirname(this.grammar.file), decodeURI(entry.originalSource));
    if (!this.files.includes(path) || this.grammar.given) return undefined;
    return `${shownPath(path)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  }

  /** The user's places in a stack, the innermost first. */
  placesIn(stack: string): string[] {
    return [...stack.matchAll(FRAME)].flatMap(
      ([, line, column]) => this.placeAt(+line, +column) ?? [],
    );
  }

  complaintsIn({ failures }: Report): string[] {
    return failures.map(
      ({ message, stack }) =>
        `${this.placesIn(stack)[0] ?? shownPath(this.grammar.file)}: ${message}`,
    );
  }
}
