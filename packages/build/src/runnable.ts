/** A grammar as one script, which a process of its own runs. Nothing that it does outlasts that. */
import { spawn } from 'node:child_process';
import { SourceMap } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { BuildOptions, Plugin } from 'esbuild';
import { BuildError } from './build-error.js';
import { bundleWith, link, shownPath } from './esbuild-parts.js';
import type { Esbuild } from './installed.js';
import type { Linker } from './linker.js';
import { REPORT_DESCRIPTOR, type Report } from './recording.js';
import { PORTLEX } from './stand-ins.js';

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

/** Node's name for a script from standard input. */
const FRAME = /\[eval\d*\]:(\d+):(\d+)/g;
const EXPORTS = '__portlexExports';
/** Node's exit status for a module that is still waiting when nothing is left to run. */
const NEVER_SETTLED = 13;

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

export class Runnable {
  private constructor(
    private readonly grammar: Grammar,
    readonly code: string,
    private readonly map: SourceMap,
    /** The user's files in it, and whether one of them imports the parser. */
    readonly files: readonly string[],
    readonly hasParsers: boolean,
  ) {}

  /** Every file of the grammar gets the stand-ins of `linker`. `holdsPortlex`: as `--bundle` does. */
  static async of(grammar: Grammar, linker: Linker, holdsPortlex = false): Promise<Runnable> {
    const { file, dist, esbuild, settings, resolveAlias } = grammar;
    const folder = dirname(file);
    const sharing: Plugin = {
      name: 'portlex',
      setup(build) {
        build.onResolve({ filter: /^[^.]/ }, async ({ path, importer }) => {
          const target = PORTLEX.test(path) ? linker.resolve(path, file) : path;
          const isWatcher = target === join(dist, 'built', 'watcher.js');
          const isShared =
            !holdsPortlex && target?.startsWith(dist) && !/built.languages/.test(target);
          if (isWatcher || isShared)
            return { path: pathToFileURL(target as string).href, external: true };
          const alias =
            /^[\w@#~$]/.test(path) && !PORTLEX.test(path) && (await resolveAlias?.(path, importer));
          return alias ? { path: alias } : undefined;
        });
        link(build, () => linker, file);
      },
    };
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
      plugins: [reading(grammar), sharing],
    });
    const [map, code] = ['.js.map', '.js'].map(
      (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '',
    );
    const inputs = Object.entries(metafile.inputs);
    const files = inputs
      .filter(([name]) => name !== '<stdin>' && !name.startsWith('portlex:'))
      .map(([name]) => resolve(name))
      .filter((path) => !path.startsWith(dist));
    const hasParsers = code.includes(pathToFileURL(join(dist, 'parser.js')).href);
    return new Runnable(grammar, code, new SourceMap(JSON.parse(map)), files, hasParsers);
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

  /** `suspects` are names in the code: see `Report.arePatterns`. */
  async run(options: {
    suspects?: readonly string[];
    hasParsers?: boolean;
    alters?: boolean;
  }): Promise<Report> {
    const { file, dist } = this.grammar;
    const { suspects = [], hasParsers = false, alters = false } = options;
    const urlOf = (path: string): string => JSON.stringify(pathToFileURL(join(dist, path)).href);
    const watcher = urlOf('built/watcher.js');
    // The process starts in the grammar's folder, so that Node finds the grammar's packages.
    const prelude = `import { alterEnvironment } from ${watcher};
      process.chdir(${JSON.stringify(process.cwd())}); if (${alters}) alterEnvironment();`;
    const ending = `(await import(${watcher})).finish(await import(${urlOf('index.js')}), globalThis.${EXPORTS}, [${suspects}], ${hasParsers});`;
    const flags = [
      '--input-type=module',
      '--import',
      `data:text/javascript,${encodeURIComponent(prelude)}`,
    ];
    const child = spawn(process.execPath, flags, {
      cwd: dirname(file),
      stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
    });
    const exit = new Promise((done, fail) => child.on('close', done).on('error', fail));
    // A process that has died early says why on its standard error.
    child.stdin?.on('error', () => {}).end(`${this.code}\n;${ending}`);
    const [report, said, status] = await Promise.all([
      text(child.stdio[REPORT_DESCRIPTOR] as Readable),
      text(child.stderr as Readable),
      exit,
    ]);
    if (report) return JSON.parse(report);
    const cause =
      status === NEVER_SETTLED
        ? 'it awaits a promise that never settles'
        : `it ended the process. ${said}`;
    throw new BuildError([`${shownPath(file)}: cannot load the grammar: ${cause}`.trim()]);
  }
}
