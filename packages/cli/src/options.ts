/** The options that several commands share, and the lexer that they name. */
import { statSync } from 'node:fs';
import type { Lexer } from '@portlex/lexer';
import { messageOf, UsageError } from './failure.js';
import { loadGrammar } from './grammar/load.js';
import { type LanguageMap, languageMapOf } from './language-map.js';
import {
  type CsvFlags,
  csvLexer,
  familyOf,
  LANGUAGES,
  type Language,
  languageNamed,
} from './languages.js';

export const LANGUAGE_NAMES = Object.keys(LANGUAGES).join(', ');

export const LEXER_OPTIONS = { lang: { type: 'string' }, grammar: { type: 'string' } } as const;

export const INPUT_OPTIONS = {
  ...LEXER_OPTIONS,
  map: { type: 'string', multiple: true },
  encoding: { type: 'string' },
  separator: { type: 'string' },
  trim: { type: 'boolean' },
  escape: { type: 'string' },
} as const;

export const LEXER_OPTIONS_HELP = `\
  --lang NAME       ${LANGUAGE_NAMES}
                    or an extension, such as js, ts or py
  --grammar MODULE  Run a JavaScript or TypeScript module and use the lexer that it exports`;

export const INPUT_OPTIONS_HELP = `${LEXER_OPTIONS_HELP}
                    (with neither, the file's name picks the language)
  --map GLOB=LANG   Read these files as this language, as in --map "*.scm=kawa" (repeatable)
  --encoding NAME   Such as windows-1252 (default: UTF-8 or UTF-16, or a Python coding line)
  --separator TEXT  Read CSV with this separator, or "tab" (default: "," ";" "|" or tab, detected)
  --trim            In CSV, skip spaces and tabs around each field
  --escape CHAR     In CSV, this character (usually '\\') escapes a quote or a separator`;

export interface InputOptions extends CsvFlags {
  readonly lang?: string | undefined;
  readonly grammar?: string | undefined;
  readonly encoding?: string | undefined;
  readonly map?: readonly string[] | undefined;
  /** Set by `check`, not by a flag. See `Reading`. */
  readonly strict?: boolean;
  /** Set by `check`: the folders that it searches. */
  readonly folders?: readonly string[];
}

export type Choice = Pick<Language, 'load' | 'detectEncoding' | 'advise' | 'categories'>;

const CSV_FLAGS = ['separator', 'trim', 'escape'] as const;

/** The language that the options name, unless they name a grammar or leave it to each file. */
export function namedLanguage(options: InputOptions): Language | undefined {
  const { lang, grammar, separator } = options;
  if (lang !== undefined && grammar !== undefined) {
    throw new UsageError('give --lang or --grammar, not both');
  }
  const language = lang === undefined ? undefined : languageNamed(lang);
  const csvFlag = CSV_FLAGS.find((flag) => options[flag] !== undefined);
  if (csvFlag && (grammar !== undefined || (language && familyOf(language) !== 'csv'))) {
    throw new UsageError(`--${csvFlag} is only for CSV`);
  }
  return language ?? (separator === undefined ? undefined : LANGUAGES.csv);
}

export const mappedLanguages = ({ map = [], folders = [] }: InputOptions): LanguageMap =>
  languageMapOf(map, folders);

export async function namedChoice(options: InputOptions): Promise<Choice | undefined> {
  const language = namedLanguage(options);
  if (options.grammar === undefined) return language;
  const lexer = await loadGrammar(options.grammar);
  return { load: async () => lexer };
}

/** The lexer that the options name, if they name one. */
export async function namedLexer(options: InputOptions): Promise<Lexer | undefined> {
  return (await namedChoice(options))?.load();
}

/** Undefined if there are none. Flags that cannot work are refused once, not for every file. */
export async function csvFlagsOf(options: InputOptions): Promise<CsvFlags | undefined> {
  if (CSV_FLAGS.every((flag) => options[flag] === undefined)) return undefined;
  const separator = options.separator?.replace(/^(tab|\\t)$/i, '\t');
  // A shell that does not take a backslash as an escape passes on both of `\\`.
  const flags = { separator, trim: options.trim, escape: options.escape?.replace(/^\\\\$/, '\\') };
  await csvLexer({ ...flags, separator: separator ?? '\t' }).catch((error) => {
    throw new UsageError(messageOf(error));
  });
  return flags;
}

/** A bare word is a language, unless it is only a file's name. */
export const lexerOptionsFor = (name: string): { lang: string } | { grammar: string } =>
  Object.hasOwn(LANGUAGES, name.toLowerCase()) ||
  (/^\w+$/.test(name) && !statSync(name, { throwIfNoEntry: false })?.isFile())
    ? { lang: name }
    : { grammar: name };
