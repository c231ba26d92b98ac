// What the commands that lex files share: their options, and the walk over their inputs.
import { isatty } from 'node:tty';
import { LexError, type Lexer } from '@portlex/lexer';
import { DecodeError, LimitError, type Reader } from '@portlex/reader-core';
import { choose } from './command.js';
import { EXIT, messageOf, UsageError } from './failure.js';
import { loadGrammar } from './grammar.js';
import { checkEncoding, displayName, openInput, STDIN } from './io/input.js';
import { OutputClosed, OutputFailed } from './io/output.js';
import type { Terminal } from './io/terminal.js';
import { csvLexer, LANGUAGES, type Language, languageOfFile } from './languages.js';

const LANGUAGE_NAMES = Object.keys(LANGUAGES).join(', ');

export const LEXER_OPTIONS = { lang: { type: 'string' }, grammar: { type: 'string' } } as const;

export const INPUT_OPTIONS = {
  ...LEXER_OPTIONS,
  encoding: { type: 'string' },
  separator: { type: 'string' },
} as const;

export const LEXER_OPTIONS_HELP = `\
  --lang NAME       ${LANGUAGE_NAMES}
  --grammar MODULE  Run a JavaScript module and use the lexer that it exports`;

export const INPUT_OPTIONS_HELP = `${LEXER_OPTIONS_HELP}
                    (with neither, the file's extension picks the language)
  --encoding NAME   Such as windows-1252 (default: UTF-8 or UTF-16, or a Python coding line)
  --separator TEXT  Read CSV with this separator, or "tab" (default: "," ";" or tab, detected)`;

export type InputOptions = { [Name in keyof typeof INPUT_OPTIONS]?: string };

export interface Input {
  /** As it was given, and its place among the files. */
  readonly file: string;
  readonly index: number;
  readonly name: string;
  readonly reader: Reader;
  readonly lexer: Lexer;
}

type Choice = Omit<Language, 'extensions'>;

const always = (lexer: Lexer): Choice => ({ load: async () => lexer });

async function namedLanguage({
  lang,
  grammar,
  separator,
}: InputOptions): Promise<Choice | undefined> {
  if (lang !== undefined && grammar !== undefined) {
    throw new UsageError('give --lang or --grammar, not both');
  }
  if (separator !== undefined && (grammar !== undefined || !/^[ct]sv$/i.test(lang ?? 'csv'))) {
    throw new UsageError('--separator is only for CSV');
  }
  if (grammar !== undefined) return always(await loadGrammar(grammar));
  if (separator !== undefined) {
    return always(await csvLexer({ separator: separator.replace(/^(tab|\\t)$/i, '\t') }));
  }
  return lang === undefined ? undefined : choose('language', lang.toLowerCase(), LANGUAGES);
}

/** The lexer that the options name, if they name one. */
export async function namedLexer(options: InputOptions): Promise<Lexer | undefined> {
  return (await namedLanguage(options))?.load();
}

function unknownLanguage(file: string): Error {
  const remedy = `give --lang (${LANGUAGE_NAMES}) or --grammar`;
  return new Error(`${displayName(file)}: cannot tell the language; ${remedy}`);
}

function reportFailure(error: unknown, terminal: Terminal): void {
  if (error instanceof OutputClosed || error instanceof OutputFailed) throw error;
  const hasPosition = error instanceof DecodeError || error instanceof LimitError;
  const hint = error instanceof DecodeError ? ' (--encoding NAME)' : '';
  if (error instanceof LexError) terminal.reportFrame(error);
  else
    terminal.report(EXIT.cannotRun, `${hasPosition ? '' : 'portlex: '}${messageOf(error)}${hint}`);
}

/**
 * Opens each file in turn, or standard input if there is none. An input that fails is reported,
 * and the rest are still read.
 */
export async function forEachInput(
  files: string[],
  options: InputOptions,
  terminal: Terminal,
  use: (input: Input) => void,
): Promise<void> {
  checkEncoding(options.encoding);
  const named = await namedLanguage(options);
  if (files.length === 0 && !named && isatty(0)) {
    throw new UsageError('name a file, or give --lang to read standard input');
  }
  for (const [index, file] of (files.length > 0 ? files : [STDIN]).entries()) {
    let reader: Reader | undefined;
    try {
      const language = named ?? languageOfFile(file);
      reader = openInput(file, options.encoding ?? language?.detectEncoding, terminal.out);
      if (!language) throw unknownLanguage(file);
      use({ file, index, name: displayName(file), reader, lexer: await language.load(reader) });
    } catch (error) {
      reportFailure(error, terminal);
    } finally {
      reader?.close();
    }
  }
}
