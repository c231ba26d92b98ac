/** `portlex build --bundle`: a grammar and all that it needs of Portlex, as one module. */
import { dirname } from 'node:path';
import type { Plugin } from 'esbuild';
import { BuildError } from './build-error.js';
import { declarationsOf } from './declarations/declarations.js';
import { bundleWith, link, shownPath } from './esbuild-parts.js';
import { type Grammar, reading } from './grammar.js';
import { loadEsbuild, portlexDist } from './installed.js';
import { Linker } from './linker.js';
import { record } from './record.js';
import { type Recording, warningsOf } from './recording.js';
import { PORTLEX } from './stand-ins.js';

export interface BundleRequest extends Pick<Grammar, 'file' | 'given'> {
  readonly frames: boolean;
  /** A file of the command. Its packages are used where the grammar's project has none. */
  readonly command: string;
}

export interface Bundle {
  readonly code: string;
  readonly declarations: string;
  readonly warnings: readonly string[];
}

const LEAVING_PORTLEX: Plugin = {
  name: 'leave portlex',
  setup: (build) => build.onResolve({ filter: PORTLEX }, ({ path }) => ({ path, external: true })),
};

export async function bundle({ file, given, frames, command }: BundleRequest): Promise<Bundle> {
  const importers = [file, command];
  const esbuild = loadEsbuild(importers);
  const grammar: Grammar = { file, given, dist: portlexDist(importers), esbuild };
  const recording = await record(grammar, true);
  if (recording.lexers.length === 0) {
    throw new BuildError([`${shownPath(file)}: defines no lexer with defineLexer from "portlex"`]);
  }
  const linker = new Linker(grammar.dist, { frames });
  linker.recordings.set(file, recording);
  const [code, { declarations, warning }] = await Promise.all([
    codeOf(grammar, recording, linker),
    declarationsOf(grammar, recording, importers),
  ]);
  return { code, declarations, warnings: warningsOf(recording).concat(warning ?? []) };
}

/** The user's code is bundled first and apart, so that only its functions and classes keep their names. */
async function codeOf(grammar: Grammar, { exports }: Recording, linker: Linker): Promise<string> {
  const { file, esbuild } = grammar;
  const options = { keepNames: true, plugins: [reading(grammar), LEAVING_PORTLEX] };
  let own = await bundleWith(esbuild, { ...options, entryPoints: [file] });
  const [{ entryPoint = '' }] = Object.values(own.metafile.outputs);
  if (own.metafile.inputs[entryPoint].format === 'cjs') {
    // Only running such a module shows the names that it exports.
    const names = Object.keys(exports).map((name) => JSON.stringify(name));
    const contents = `export { ${names} } from ${JSON.stringify(file)};`;
    own = await bundleWith(esbuild, { ...options, stdin: { contents, resolveDir: dirname(file) } });
  }
  const whole = await bundleWith(esbuild, {
    stdin: { contents: own.outputFiles[0].text, resolveDir: dirname(file) },
    minify: true,
    plugins: [{ name: 'portlex', setup: (build) => link(build, () => linker, file) }],
  });
  return whole.outputFiles[0].text;
}
