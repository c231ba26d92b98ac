/** What the plugins share: which files are grammars, and their recordings in one build. */
import { statSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { BuildError } from './build-error.js';
import { shownPath } from './esbuild-parts.js';
import type { Grammar } from './grammar.js';
import { type Esbuild, loadEsbuild, portlexDist } from './installed.js';
import { importOfLexers, Linker } from './linker.js';
import { record } from './record.js';
import { type Recording, warningsOf } from './recording.js';
import { hasStandIn } from './stand-ins.js';

export interface PluginOptions {
  /** Matches the path of each grammar, which has `/` on every system. */
  readonly include: RegExp | readonly RegExp[];
  /** Gives errors their `frame()` and their `diagnostic`. Default: false. */
  readonly frames?: boolean | undefined;
}

/** How the user's bundler reads a grammar. */
export type Host = Pick<Grammar, 'settings' | 'resolveAlias'> & { readonly esbuild?: Esbuild };

export class PluginCore {
  /** Undefined until the build has come to a grammar. */
  linker: Linker | undefined;
  private readonly patterns: readonly RegExp[];
  private readonly frames: boolean;
  private recordings = new Map<string, Promise<Recording>>();
  /** The files that were given the ordinary Portlex. */
  private unbuilt = new Set<string>();

  constructor(options: PluginOptions) {
    const { include, frames = false, ...others } = options ?? {};
    const [unknown] = Object.keys(others);
    if (unknown)
      throw new TypeError(`the portlex plugin has no option "${unknown}". Use include or frames.`);
    this.patterns = [include].flat();
    this.frames = frames;
    if (!this.patterns.every((each) => typeof each?.test === 'function')) {
      throw new TypeError(
        'the portlex plugin needs a RegExp for the grammar, as in { include: /grammar\\.ts$/ }',
      );
    }
  }

  /** In watch mode, each build runs the grammars again. */
  startBuild(): void {
    this.linker = undefined;
    this.recordings = new Map();
    this.unbuilt = new Set();
  }

  isGrammar(id: string): boolean {
    const path = id.replaceAll(sep, '/');
    return (
      isAbsolute(id) && !id.includes('?') && this.patterns.some((each) => path.search(each) >= 0)
    );
  }

  /** It must have finished before the bundler resolves the grammar's imports. */
  async record(file: string, host: Host): Promise<Recording> {
    const dist = this.linker?.dist ?? portlexDist([file]);
    this.linker ??= new Linker(dist, { frames: this.frames });
    const { linker, recordings } = this;
    const esbuild = host.esbuild ?? loadEsbuild([file, dist + sep]);
    const started = recordings.get(file) ?? recordLatest({ ...host, file, dist, esbuild });
    recordings.set(file, started);
    const recording = await started;
    linker.recordings.set(file, recording);
    return recording;
  }

  /** A module that it imports may have the stand-in of another grammar, which lacks these lexers. */
  withLexers(file: string, code: string): string {
    return `${code}\n;${importOfLexers(file)}\n`;
  }

  /** Call it for each import of Portlex that the linker left alone. */
  noteUnbuilt(specifier: string, importer: string): void {
    if (hasStandIn(specifier)) this.unbuilt.add(importer);
  }

  /** At the end of a build. */
  warnings(): string[] {
    const { linker } = this;
    if (!linker) return [`no module matches include: ${this.patterns.join(', ')}`];
    const early = [...this.unbuilt].filter((file) => linker.grammarOf(file) !== undefined);
    return [
      ...[...linker.recordings.values()].flatMap(warningsOf),
      ...early.map(
        (file) =>
          `${shownPath(file)} is part of a grammar, but another module imported it first, so it is not built. Add it to include.`,
      ),
    ];
  }
}

/** A bundler watches the files only from when it is told of them, so it would miss an edit during a run. */
async function recordLatest(grammar: Grammar): Promise<Recording> {
  const start = Date.now();
  const wasEdited = (file: string): boolean => {
    const time = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return time >= start && time <= Date.now();
  };
  try {
    const recording = await record(grammar, false);
    if (!recording.files.some(wasEdited)) return recording;
  } catch (error) {
    if (!(error instanceof BuildError && error.files.some(wasEdited))) throw error;
  }
  return recordLatest(grammar);
}

/** The file behind a resolved id, if it is the user's own. */
export const ownFile = (id: string | undefined): string | undefined =>
  id && isAbsolute(id) && !/[\\/]node_modules[\\/]|\?/.test(id) ? id : undefined;
