import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { encode, programOf, refusalsOf } from '@portlex/lexer/internal';
import { parseArguments } from '../command.js';
import { EXIT, messageOf, UsageError } from '../failure.js';
import type { Terminal } from '../io/terminal.js';
import { type InputOptions, LEXER_OPTIONS, lexerOptionsFor, namedLexer } from '../options.js';
import { declarationsOf } from '../standalone/declarations.js';
import { moduleOf } from '../standalone/module.js';
import { type BuiltFiles, HEADER } from '../standalone/source-text.js';

const BUILDABLE = 'json, jsonc, css, csv and tsv';

export const help = `Usage: portlex build GRAMMAR --out FILE.js [--bundle [--frames]] [--check]

Compiles a grammar ahead of time, to one ES module that imports nothing of Portlex,
with its types in FILE.d.ts. GRAMMAR is a JavaScript or TypeScript module,
or the name of a language.

Options:
  --out FILE        The module to write, ending in .js or .mjs
  --bundle          Keep every export, with its parsers, values and functions. Needs esbuild
                    (without it: only the tokens of one lexer, such as ${BUILDABLE})
  --frames          With --bundle, give errors their frame()
  --check           Write nothing, and exit with 1 if either file is out of date

Examples:
  portlex build grammar.ts --bundle --out dist/grammar.js
  portlex build json --out src/json-lexer.js --check
`;

const OPTIONS = {
  ...LEXER_OPTIONS,
  out: { type: 'string' },
  bundle: { type: 'boolean' },
  frames: { type: 'boolean' },
  check: { type: 'boolean' },
} as const;

export async function run(args: string[], terminal: Terminal): Promise<void> {
  const { values, positionals } = parseArguments(args, OPTIONS);
  const { out, check, bundle, frames = false, ...named } = values;
  if (positionals.length + Object.keys(named).length !== 1) {
    throw new UsageError('name one grammar module or language');
  }
  if (!out || !/\.m?js$/.test(out)) {
    throw new UsageError('give --out a file name that ends in .js or .mjs');
  }
  const source = positionals.length > 0 ? lexerOptionsFor(positionals[0]) : named;
  if (frames && !bundle) throw new UsageError('--frames needs --bundle');
  const { code, declarations } = bundle
    ? await (await import('../standalone/bundled.js')).bundledFiles(source, frames, terminal)
    : await standaloneFiles(source, terminal);
  const files = [
    { path: out, text: code },
    { path: out.replace(/\.(m?)js$/, '.d.$1ts'), text: declarations },
  ].map((file) => ({ ...file, present: readIfPresent(file.path) }));
  const stale = files.filter(({ text, present }) => present !== text);
  const foreign = stale.find(({ present }) => present && !present.includes(HEADER));
  if (foreign) {
    throw new Error(`${foreign.path} was not written by portlex build; remove it, or change --out`);
  }
  if (check) {
    for (const { path, present } of stale) {
      const state = present === undefined ? 'is missing' : 'is out of date';
      terminal.report(EXIT.outOfDate, `portlex: ${path} ${state}; run this without --check`);
    }
    return;
  }
  for (const { path, text } of stale) replaceFile(path, text);
}

async function standaloneFiles(source: InputOptions, terminal: Terminal): Promise<BuiltFiles> {
  const lexer = await namedLexer(source);
  const program = lexer && programOf(lexer)?.builder.compiled();
  if (!program) {
    throw new Error(
      'the lexer comes from another copy of Portlex; import defineLexer from "portlex"',
    );
  }
  const refusals = refusalsOf(program);
  if (refusals.length > 0 && 'lang' in source) {
    throw new Error(
      `${source.lang} calls functions while scanning, so it needs --bundle; ${BUILDABLE} do not`,
    );
  }
  for (const refusal of refusals) terminal.report(EXIT.cannotRun, `portlex: ${refusal}`);
  if (refusals.length > 0) throw new Error('nothing was built: a function cannot be written out');
  const encoded = encode(program);
  return { code: moduleOf(encoded), declarations: declarationsOf(encoded) };
}

/** git may have changed the line ends, which leaves a file as good as it was. */
function readIfPresent(path: string): string | undefined {
  try {
    return existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : undefined;
  } catch (error) {
    throw new Error(`${path}: cannot read it: ${messageOf(error)}`);
  }
}

/** A bundler that watches the file never sees half of it. */
function replaceFile(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new Error(`${path}: cannot write it: ${messageOf(error)}`);
  }
}
