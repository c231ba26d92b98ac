/** Opens the inputs of a command, each with its lexer, and reports those that fail. */
import { isatty } from 'node:tty';
import { type RenderOptions, supportsColor } from '@portlex/diagnostics';
import type { LexError, Lexer } from '@portlex/lexer';
import { DecodeError, LimitError, type Reader } from '@portlex/reader-core';
import { type Advice, adviceFor, renderError } from './advice.js';
import { commentedAmong } from './detect/commented-json.js';
import { headOf } from './detect/head.js';
import { EXIT, UsageError } from './failure.js';
import { mistakeIn } from './grammar/mistake.js';
import { checkEncoding, displayName, openInput, STDIN } from './io/input.js';
import { OutputClosed, OutputFailed } from './io/output.js';
import type { Terminal } from './io/terminal.js';
import { LANGUAGES, type Language, languageOfFile } from './languages.js';
import {
  type Choice,
  csvFlagsOf,
  type InputOptions,
  LANGUAGE_NAMES,
  mappedLanguages,
  namedChoice,
  namedLanguage,
} from './options.js';

export interface Input {
  /** As it was given, and its place among the files. */
  readonly file: string;
  readonly index: number;
  readonly name: string;
  readonly reader: Reader;
  readonly lexer: Lexer;
  /** The shipped language that it is taken to be in, unless `--map` has settled that. */
  readonly presumed: Language | undefined;
  readonly categories: Language['categories'];
  adviceFor(error: LexError): Advice | undefined;
  /** Draws one of this input's errors. By default, as a frame for standard error. */
  render(error: LexError, options?: RenderOptions): string;
}

function unknownLanguage(file: string): Error {
  const remedy = `give --lang (${LANGUAGE_NAMES}) or --grammar`;
  return new Error(`${displayName(file)}: cannot tell the language; ${remedy}`);
}

/** Not `instanceof`: a grammar may have brought its own copy of the library. */
const isLexError = (error: unknown): error is LexError =>
  error instanceof Error && error.name === 'LexError';

function reportFailure(error: unknown, grammar: string | undefined, terminal: Terminal): void {
  if (error instanceof OutputClosed || error instanceof OutputFailed) throw error;
  if (error instanceof DecodeError) {
    terminal.report(EXIT.cannotRun, `${error.message} (--encoding NAME)`);
  } else if (error instanceof LimitError) terminal.report(EXIT.cannotRun, error.message);
  else terminal.reportFailure((grammar !== undefined && mistakeIn(error)) || error);
}

/** The files on a command line, or standard input if there are none. */
export function filesOrStdin(files: string[], options: InputOptions): string[] {
  if (files.length > 0) return files;
  if (options.grammar === undefined && !namedLanguage(options) && isatty(0)) {
    throw new UsageError('name a file, or give --lang to read standard input');
  }
  return [STDIN];
}

export interface Failure {
  readonly file: string;
  readonly error: unknown;
}

/** Opens each file in turn. An input that fails is reported, and the rest are still read. */
export async function forEachInput(
  files: readonly string[],
  options: InputOptions,
  terminal: Terminal,
  use: (input: Input) => void,
): Promise<Failure[]> {
  checkEncoding(options.encoding);
  const named = await namedChoice(options);
  const csv = await csvFlagsOf(options);
  const mapped = mappedLanguages(options);
  const allowsComments = await commentedAmong(named ? [] : files);
  const failures: Failure[] = [];
  const forErrors = { color: supportsColor(terminal.errors) };
  for (const [index, file] of files.entries()) {
    const name = displayName(file);
    const settled = file === STDIN ? undefined : mapped(file);
    const given = settled ?? named;
    let language: Choice | undefined = given ?? languageOfFile(file) ?? (csv && LANGUAGES.csv);
    const render: Input['render'] = (error, how = forErrors) =>
      renderError(error, language?.advise, how);
    const note = (message: string): void =>
      terminal.report(EXIT.clean, `portlex: ${name}: ${message}`);
    let reader: Reader | undefined;
    try {
      reader = openInput(file, options.encoding ?? language?.detectEncoding, terminal.out);
      if (!language) throw unknownLanguage(file);
      if (!given && language === LANGUAGES.json && allowsComments(file, headOf(reader))) {
        language = LANGUAGES.jsonc;
      }
      const strict = options.strict ?? false;
      const lexer = await language.load({ reader, csv: csv ?? {}, strict, note });
      const { categories, advise } = language;
      const presumed = settled
        ? undefined
        : Object.values(LANGUAGES).find((each) => each === language);
      use({
        file,
        index,
        name,
        reader,
        lexer,
        presumed,
        categories,
        render,
        adviceFor: (error) => adviceFor(error, advise),
      });
    } catch (error) {
      failures.push({ file, error });
      if (isLexError(error)) terminal.reportFrame(EXIT.lexicalError, render(error));
      else reportFailure(error, options.grammar, terminal);
    } finally {
      reader?.close();
    }
  }
  return failures;
}
