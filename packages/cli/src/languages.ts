/** The languages that the command knows, and how a file or a `--lang` names one. */
import { extname, resolve } from 'node:path';
import type { Category } from '@portlex/diagnostics';
import { fromStore } from '@portlex/languages/internal';
import type { Lexer } from '@portlex/lexer';
import type { Reader } from '@portlex/reader-core';
import type { BracketPair } from '@portlex/repl';
import { type Adviser, adviseOnCsv, adviseOnJson, adviseOnJsx, adviseOnScheme } from './advice.js';
import { choose } from './command.js';
import { detectCodingLine } from './detect/coding-line.js';
import { detectDialect } from './detect/separator.js';
import type { EncodingDetector } from './io/input.js';

/** What the command line says of how CSV is written. */
export interface CsvFlags {
  readonly separator?: string | undefined;
  readonly trim?: boolean | undefined;
  readonly escape?: string | undefined;
}

/** An input that is about to be lexed. */
export interface Reading {
  /** A language may peek at it to choose a dialect. */
  readonly reader: Reader;
  readonly csv: CsvFlags;
  /** Whether mistakes that the language's specification forgives are to be errors. */
  readonly strict: boolean;
  /** Tells the user of a guess. */
  note(message: string): void;
}

export interface Language {
  readonly name: string;
  /** Languages of one family use each other's extensions. Default: its name. */
  readonly family?: string;
  /** In lower case, with the dot. Without the dot, each is also a name for `--lang`. */
  readonly extensions: readonly string[];
  /** Whole paths, in lower case and with `/`, that are in this language whatever their extension. */
  readonly paths?: RegExp;
  /** While one of these is open, the REPL reads more lines. */
  readonly brackets: readonly BracketPair[];
  /** How to highlight the kinds whose names do not tell `categoryOf` enough. */
  readonly categories?: Readonly<Record<string, Category>>;
  /** Imports this language alone. With no input, gives the lexer that the library exports. */
  load(reading?: Reading): Promise<Lexer>;
  /** For a language whose files can declare their encoding. */
  readonly detectEncoding?: EncodingDetector;
  readonly advise?: Adviser;
}

const stored = (lexer: Lexer, name: string): Lexer =>
  fromStore(lexer, import.meta.url, `stored/${name}.jsonl`);

const lexers = new Map<string, Lexer>();

/** Compiles each dialect once, however many files use it. */
function dialect<Options>(create: (options: Options) => Lexer, options: Options): Lexer {
  const key = create.name + JSON.stringify(options);
  const lexer = lexers.get(key) ?? create(options);
  lexers.set(key, lexer);
  return lexer;
}

async function loadJson(comments: boolean, reading?: Reading): Promise<Lexer> {
  const { createJson } = await import('@portlex/languages/json');
  return dialect(createJson, { comments, nameMistakes: reading !== undefined });
}

export async function csvLexer(options: CsvFlags & { padded?: boolean }): Promise<Lexer> {
  const { createCsv } = await import('@portlex/languages/csv');
  const { separator = ',' } = options;
  // Many tab-separated files do not quote at all, so a field may well start with a quoted word.
  return dialect(createCsv, { ...options, separator, strict: separator !== '\t' });
}

function loadCsv(reading?: Reading): Promise<Lexer> {
  if (!reading || reading.csv.separator !== undefined) return csvLexer({ ...reading?.csv });
  const { reader, csv, note } = reading;
  return csvLexer({ ...csv, ...detectDialect(reader, { ...csv, note }) });
}

const named = (...patterns: RegExp[]): RegExp =>
  new RegExp(`/(?:${patterns.map(({ source }) => source).join('|')})$`);

const COMMON: BracketPair[] = [
  ['(', ')', 'group'],
  ['[', ']', 'list'],
  ['{', '}', 'braces'],
];
const SCRIPT: BracketPair[] = [...COMMON, ['${', '}', 'template']];
const LISP: BracketPair[] = [
  ['(', ')'],
  ['#(', ')', 'vector'],
  ['#u8(', ')', 'bytes'],
];

const ELEMENTS = { jsxName: 'constant' } as const;

const TABLE: readonly Language[] = [
  {
    name: 'json',
    extensions: ['.json', '.jsonl', '.ndjson', '.geojson', '.webmanifest', '.har', '.ipynb'],
    paths: named(/(?:composer|deno|flake|pipfile)\.lock/, /[^/]+\.(?:[cm]?[jt]s|css)\.map/),
    brackets: COMMON,
    load: (reading) => loadJson(false, reading),
    advise: adviseOnJson,
  },
  {
    name: 'jsonc',
    family: 'json',
    extensions: ['.jsonc', '.code-workspace', '.code-snippets'],
    paths: named(
      /(?:[^/]*[.-])?[jt]sconfig[^/]*\.json/,
      /(?:\.vscode|\.zed|\.devcontainer|code\/user|common\/config\/rush)\/[^/]+\.json/,
      /(?:\.?devcontainer|tsdoc(?:-metadata)?|tslint|typedoc|turbo|rush(?:-project)?|heft)\.json/,
      /(?:angular|deno|nx|launchsettings|pyrightconfig|\.?cspell|\.?dprint)\.json/,
      /(?:api-extractor|appsettings|\.eslintrc)(?:[.-][^/]+)?\.json/,
      /[^/]*(?:language-configuration|color-theme|icon-theme)\.json/,
      /\.(?:babel|eslint|jshint|swc)rc(?:\.json)?/,
      /\.(?:markdownlint|mocharc|oxlintrc)\.json|bun\.lock/,
    ),
    brackets: COMMON,
    load: (reading) => loadJson(true, reading),
    advise: adviseOnJson,
  },
  {
    name: 'css',
    extensions: ['.css'],
    brackets: [...COMMON, ['function', ')', 'call']],
    async load(reading) {
      const { createCss } = await import('@portlex/languages/css');
      return dialect(createCss, { strict: reading?.strict ?? false });
    },
  },
  {
    name: 'javascript',
    extensions: [],
    brackets: SCRIPT,
    load: async () =>
      stored((await import('@portlex/languages/javascript')).javascript, 'javascript'),
  },
  {
    name: 'jsx',
    family: 'javascript',
    // Any of these may hold JSX. Where one does not, it has the tokens of `javascript`.
    extensions: ['.js', '.mjs', '.cjs', '.jsx'],
    brackets: SCRIPT,
    categories: ELEMENTS,
    load: async () => stored((await import('@portlex/languages/jsx')).jsx, 'jsx'),
    advise: adviseOnJsx,
  },
  {
    name: 'typescript',
    extensions: ['.ts', '.mts', '.cts'],
    brackets: SCRIPT,
    load: async () =>
      stored((await import('@portlex/languages/typescript')).typescript, 'typescript'),
  },
  {
    name: 'tsx',
    extensions: ['.tsx'],
    brackets: SCRIPT,
    categories: ELEMENTS,
    load: async () => stored((await import('@portlex/languages/tsx')).tsx, 'tsx'),
  },
  {
    name: 'python',
    extensions: ['.py', '.pyi', '.pyw'],
    paths: named(/sconstruct|sconscript|wscript/),
    brackets: COMMON,
    load: async () => stored((await import('@portlex/languages/python')).python, 'python'),
    detectEncoding: detectCodingLine,
  },
  {
    name: 'scheme',
    extensions: ['.scm', '.ss', '.sld', '.sls', '.sps'],
    brackets: LISP,
    load: async () => stored((await import('@portlex/languages/scheme')).scheme, 'scheme'),
    advise: adviseOnScheme,
  },
  {
    name: 'kawa',
    family: 'scheme',
    extensions: ['.kawa'],
    brackets: [
      ...LISP,
      ['&(', ')'],
      ['[', ']', 'brackets'],
      ['&[', ']', 'brackets'],
      ['{', '}', 'braces'],
      ['&{', '}', 'braces'],
    ],
    categories: {
      bitVector: 'number',
      entity: 'constant',
      format: 'constant',
      xmlStart: 'constant',
      xmlName: 'constant',
      xmlEnd: 'constant',
      xmlCdata: 'string',
      xmlInstruction: 'comment',
    },
    load: async () => stored((await import('@portlex/languages/kawa')).kawa, 'kawa'),
  },
  { name: 'csv', extensions: ['.csv'], brackets: [], load: loadCsv, advise: adviseOnCsv },
  {
    name: 'tsv',
    family: 'csv',
    extensions: ['.tsv', '.tab'],
    brackets: [],
    load: (reading) => csvLexer({ ...reading?.csv, separator: reading?.csv.separator ?? '\t' }),
    advise: adviseOnCsv,
  },
];

export const LANGUAGES: Record<string, Language> = Object.fromEntries(
  TABLE.map((language) => [language.name, language]),
);

export const familyOf = ({ name, family = name }: Language): string => family;

const withExtension = (extension: string): Language | undefined =>
  TABLE.find(({ extensions }) => extensions.includes(extension));

/** Takes a language's name or one of its extensions, in any letter case. Throws a `UsageError`. */
export function languageNamed(text: string): Language {
  const name = text.toLowerCase();
  const byExtension = Object.hasOwn(LANGUAGES, name)
    ? undefined
    : withExtension(name.replace(/^\.?/, '.'));
  return byExtension ?? choose('language', name, LANGUAGES);
}

/** The whole path, in lower case and with `/`. */
export const pathToMatch = (file: string): string =>
  resolve(file).replaceAll('\\', '/').toLowerCase();

export function languageOfFile(file: string): Language | undefined {
  const path = pathToMatch(file);
  return TABLE.find(({ paths }) => paths?.test(path)) ?? withExtension(extname(path));
}
