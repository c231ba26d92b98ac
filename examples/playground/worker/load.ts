import type { Lexer } from 'portlex';
import * as languages from 'portlex/languages';
import type { Parser } from 'portlex/parser';
import type { BracketPair } from 'portlex/repl/browser';
import { NO_PARSER } from '../messages.js';
import { type Exports, isLexer, Library, type ReplOptions } from './library.js';
import { lastCallIn, lexerOf, listParsers, type NamedParsers, parsersAmong } from './parsers.js';
import { processStandIn } from './printing.js';
import type { Places } from './source/places.js';
import { type Source, toCommonJs } from './source/source.js';

/** Put in by the build: the files that the presets import, keyed like `/json.js`. */
declare const LANGUAGE_SOURCES: Readonly<Record<string, string>>;
/** Put in by the build: the brackets of each shipped language, as `portlex repl` has them. */
declare const BRACKETS: Readonly<Record<string, readonly BracketPair[]>>;

export interface Grammar {
  readonly places: Places;
  readonly lexer: Lexer;
  readonly parsers: NamedParsers;
  /** The one of `parsers` that runs, or `NO_PARSER`. */
  readonly parserName: string;
  readonly parser: Parser<unknown> | undefined;
  readonly brackets: readonly BracketPair[];
  readonly replOptions: ReplOptions | undefined;
}

function requireFrom(path: string, library: Library, loaded: Map<string, Exports>) {
  return (specifier: string): Exports => {
    const target = specifier.startsWith('.') ? new URL(specifier, `file://${path}`).pathname : '';
    if (Object.hasOwn(LANGUAGE_SOURCES, target) && !loaded.has(target)) {
      loaded.set(target, {});
      const run = new Function('exports', 'require', toCommonJs(LANGUAGE_SOURCES[target]));
      run(loaded.get(target), requireFrom(target, library, loaded));
    }
    const module = loaded.get(target) ?? library.require(specifier);
    if (module) return module;
    const remedy = target
      ? "A grammar is one file, so paste that file's code in place of the import."
      : 'Import from "portlex", or from its entries "languages", "parser", "repl", "incremental" or "java-io".';
    throw new Error(`cannot import ${JSON.stringify(specifier)} here. ${remedy}`);
  };
}

/** `picked` names a parser. If the grammar has none of that name, the likeliest runs. */
export async function loadGrammar(source: Source, picked: string | undefined): Promise<Grammar> {
  const library = new Library();
  const exports: Exports = {};
  const variables = new Map<string, unknown>();
  const called = await lastCallIn(async () => {
    const require = requireFrom('/grammar.js', library, new Map());
    const readers = await source.compile()(exports, require, processStandIn);
    for (const [name, read] of Object.entries(readers ?? {})) variables.set(name, read());
  });
  const { replOptions, lastDefined, lastShipped } = library;
  const parsers = listParsers({
    variables: parsersAmong(variables),
    exported: parsersAmong(Object.entries(exports)),
    called,
    entry: replOptions?.parse,
  });
  const [likeliest = NO_PARSER] = parsers.keys();
  const parserName = picked && (picked === NO_PARSER || parsers.has(picked)) ? picked : likeliest;
  const parser = parsers.get(parserName);
  const exported = [exports.default, ...Object.values(exports)];
  const lexer = parser
    ? lexerOf(parser)
    : [...exported, replOptions?.lexer, lastDefined, lastShipped].find(isLexer);
  if (!lexer) {
    throw new Error(
      'the grammar defines and exports no lexer. Write: export default defineLexer({ ... })',
    );
  }
  // Reading this compiles a lexer that was defined with `defer`.
  void lexer.kinds;
  const language = Object.keys(BRACKETS).find((name) =>
    [exports[name], (languages as Exports)[name]].includes(lexer),
  );
  const brackets = BRACKETS[language ?? 'javascript'];
  return { places: source.places, lexer, parsers, parserName, parser, brackets, replOptions };
}
