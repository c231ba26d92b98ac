/** Runs a grammar to compile its lexers, and then runs it as it will be built, to see that they fit. */
import { BuildError } from './build-error.js';
import { shownPath } from './esbuild-parts.js';
import type { Grammar } from './grammar.js';
import { Linker } from './linker.js';
import type { Recording, Report } from './recording.js';
import { runScript } from './run-script.js';
import { Script } from './script.js';
import { WATCHED_NAME } from './stand-ins.js';

/** Under this, a grammar gets the ordinary combinators. */
const UNRECORDED: Recording = { lexers: [], files: [], exports: {}, patternParse: '' };

/**
 * With `standsAlone`, the grammar is bundled with a copy of Portlex. Nothing outside it can then
 * define a parser on its lexers.
 */
export async function record(grammar: Grammar, standsAlone: boolean): Promise<Recording> {
  const source = await Script.of(grammar, linkerOf(grammar, UNRECORDED, 'recording'));
  try {
    const parseCalls = parseCallsIn(source.code);
    const report = await runScript(source, {
      suspects: parseCalls.map(({ receiver }) => receiver),
      hasParsers: source.hasParsers || !standsAlone,
    });
    refuse(source.complaintsIn(report));
    refuse(lateDefinitionsIn(source, report));
    const call = parseCalls.find((_, index) => report.arePatterns[index]);
    const recording: Recording = {
      lexers: report.lexers,
      exports: report.exports,
      files: source.files,
      patternParse: call && (placeOf(source, call.index) ?? shownPath(grammar.file)),
    };
    await tryOut(await Script.of(grammar, linkerOf(grammar, recording, 'trying'), standsAlone));
    return recording;
  } catch (error) {
    if (error instanceof BuildError) error.files = source.files;
    throw error;
  }
}

function linkerOf(
  { file, dist }: Grammar,
  recording: Recording,
  watch: 'recording' | 'trying',
): Linker {
  const linker = new Linker(dist, { frames: true, watch });
  linker.recordings.set(file, recording);
  return linker;
}

function refuse(complaints: readonly string[]): void {
  if (complaints.length > 0) throw new BuildError(complaints);
}

/** A rule that depends on the time, on chance or on the environment is different this time. */
async function tryOut(built: Script): Promise<void> {
  const altered = await runScript(built, { alters: true }).catch(() => undefined);
  const isTelling = altered?.failures.every(({ name }) => name === 'GrammarError');
  // Any other failure may only mean that the grammar needs its environment for something else.
  refuse(built.complaintsIn(altered && isTelling ? altered : await runScript(built)));
}

/** A complaint for each call of `defineLexer` that is in the grammar but was not made. */
function lateDefinitionsIn(source: Script, { calls }: Report): string[] {
  const made = new Set(calls.flatMap((stack) => source.placesIn(stack)));
  const written = source.code.matchAll(new RegExp(`\\b${WATCHED_NAME}\\(`, 'g'));
  return [...written]
    .flatMap(({ index }) => placeOf(source, index) ?? [])
    .filter((place) => !made.has(place))
    .map(
      (place) =>
        `${place}: this defineLexer is not called while the grammar loads, so its rules are known only at run time. Call it at the top level of a module, once for each variant that you need.`,
    );
}

function placeOf(source: Script, index: number): string | undefined {
  const lines = source.code.slice(0, index).split('\n');
  return source.placeAt(lines.length, (lines.at(-1) as string).length + 1);
}

/**
 * Each `.parse(` in the code, with the name that its chain of calls starts from. It is only a
 * guess. One that is missed throws when it is called.
 */
function parseCallsIn(code: string): { index: number; receiver: string }[] {
  const declarations = code.matchAll(/^var ([\w$]+)|^import \{([^}]*)\}/gm);
  const declared = new Set(
    [...declarations].flatMap(
      ([, name, list]) => name ?? list.split(',').map((each) => each.trim().split(' ').at(-1)),
    ),
  );
  const chain =
    /(?<![\w$.])([A-Za-z_$][\w$]*)(?=(?:\s*\.[\w$]+|\((?:[^()\n]|\([^()\n]*\))*\)){0,12}?\s*\.parse\()/g;
  return [...code.matchAll(chain)]
    .map(({ index, 1: receiver }) => ({ index, receiver }))
    .filter(({ receiver }) => declared.has(receiver));
}
