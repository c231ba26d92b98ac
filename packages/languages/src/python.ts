/** Python up to 3.14, cut into the tokens that its `tokenize` module gives. */
import { defineLexer, type Lexer, type Token } from '@portlex/lexer';
import { code, modesFor } from './python/code.js';
import { modesWithParts } from './python/format-string-parts.js';
import { wholeFormatStrings } from './python/whole-format-string.js';

export type PythonToken =
  | Token<'keyword', string>
  | Token<'name', string>
  | Token<'number', number | bigint>
  | Token<'imaginaryNumber', number>
  | Token<'string', string>
  | Token<'bytes', Uint8Array>
  | Token<'formatString', string>
  | Token<'operator', string>
  | Token<'punctuation', string>
  | Token<'newline', string>
  | Token<'indent', string>
  | Token<'dedent', string>;

export type PythonTrivia = Token<'space' | 'comment' | 'continuation' | 'byteOrderMark', string>;

type PartKind = `${'formatString' | 'templateString'}${'Start' | 'Middle' | 'End'}`;

/** The tokens with `stringParts`. */
export type PythonPartToken =
  | Exclude<PythonToken, Token<'formatString', string>>
  | { [Kind in PartKind]: Token<Kind, string> }[PartKind];

export type PythonPartTrivia = PythonTrivia | Token<'doubledBrace', string>;

export interface PythonOptions {
  /** Cuts f-strings and t-strings into parts, and lexes their fields. Default: false. */
  readonly stringParts?: boolean;
}

type WholeLexer = Lexer<PythonToken, PythonTrivia, undefined>;
type PartLexer = Lexer<PythonPartToken, PythonPartTrivia, undefined>;

const OPTIONS = { indentation: { newline: 'newline' }, defer: true } as const;

function wholeLexer(): WholeLexer {
  const { main, ...modes } = modesFor({ ...code, ...wholeFormatStrings });
  return defineLexer(main, { ...OPTIONS, modes });
}

function partLexer(): PartLexer {
  const { main, ...modes } = modesWithParts();
  // The modes are made from a table, so their kinds cannot be inferred.
  return defineLexer(main, { ...OPTIONS, modes }) as unknown as PartLexer;
}

export function createPython(options: { readonly stringParts: true }): PartLexer;
export function createPython(options?: { readonly stringParts?: false }): WholeLexer;
export function createPython(
  options?: PythonOptions,
): Lexer<PythonToken | PythonPartToken, PythonPartTrivia, undefined>;
export function createPython({ stringParts = false, ...others }: PythonOptions = {}): unknown {
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`createPython has no option "${unknown}". Use stringParts.`);
  return stringParts ? partLexer() : wholeLexer();
}

export const python: Lexer<PythonToken, PythonTrivia, undefined> = /* @__PURE__ */ wholeLexer();
