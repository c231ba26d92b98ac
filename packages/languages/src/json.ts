/** JSON as RFC 8259 defines it. Values may follow one another, so it reads JSON Lines too. */
import {
  alt,
  defineLexer,
  type Lexer,
  many,
  opt,
  pattern,
  repeat,
  rule,
  seq,
  skip,
  type Token,
  until,
} from '@portlex/lexer';
import { commentMistakes, valueMistakes } from './json/mistakes.js';

export type JsonToken =
  | Token<'string', string>
  | Token<'number', number>
  | Token<'true', true>
  | Token<'false', false>
  | Token<'null', null>
  | Token<'{', string>
  | Token<'}', string>
  | Token<'[', string>
  | Token<']', string>
  | Token<':', string>
  | Token<',', string>;

export type JsonTrivia = Token<'space' | 'comment' | 'byteOrderMark', string>;

export interface JsonOptions {
  /** Skips line and block comments, as in `tsconfig.json`. Default: false. */
  readonly comments?: boolean;
  /**
   * Makes one error, with a remedy, of each thing that other languages allow and JSON does not,
   * such as `NaN` or `'a'`. Default: false.
   */
  readonly nameMistakes?: boolean;
}

const hex = pattern(/[\da-fA-F]/).label('a hexadecimal digit');
const escaped = alt(/["\\/bfnrt]/, seq('u', repeat(hex, 4))).label('a valid escape');
const plainText = /[ !#-[\]-\u{10ffff}]+/u;
const string = seq('"', many(alt(plainText, seq('\\', escaped))), '"');

/** Most strings have no escapes, and need no second look. */
const decode = (text: string): string =>
  text.includes('\\') ? JSON.parse(text) : text.slice(1, -1);

const digits = pattern(/\d+/).label('a digit');
const number = seq(
  opt('-'),
  alt('0', /[1-9]\d*/).label('a digit'),
  opt(seq('.', digits)),
  opt(seq(/[eE]/, opt(pattern(/[+-]/).label('a sign')), digits)),
);

// Each `commit` is a looser form of its rule, so that a mistake is one error that names its place.
const rules = {
  space: skip(/[ \t\r\n]+/),
  string: rule(string.text().map(decode), { commit: /"(?:[^"\\\r\n]|\\.)*"?/, readState: '"' }),
  number: rule(number.text().map(Number), { commit: /[-\d]\d*(?:\.\d*)?(?:[eE][+-]?\d*)?/ }),
  true: pattern('true').map(() => true as const),
  false: pattern('false').map(() => false as const),
  null: pattern('null').map(() => null),
  '{': '{',
  '}': '}',
  '[': '[',
  ']': ']',
  ':': ':',
  ',': ',',
};

const commentRules = {
  lineComment: skip(/\/\/[^\r\n]*/, { kind: 'comment' }),
  comment: skip(seq('/*', until('*/'), '*/').text(), { commit: true, readState: '|' }),
};

export function createJson({
  comments = false,
  ...others
}: JsonOptions = {}): Lexer<JsonToken, JsonTrivia, undefined> {
  const { nameMistakes = false, ...unknowns } = others;
  const [unknown] = Object.keys(unknowns);
  if (unknown)
    throw new TypeError(`createJson has no option "${unknown}". Use comments or nameMistakes.`);
  if (nameMistakes) {
    // The mistakes come first, to win a tie with a `commit`. Literals such as `true` still beat them.
    const named = { ...valueMistakes(), ...rules };
    return comments
      ? defineLexer({ ...named, ...commentRules }, { defer: true })
      : defineLexer({ ...named, ...commentMistakes() }, { defer: true });
  }
  return comments
    ? defineLexer({ ...rules, ...commentRules }, { defer: true })
    : defineLexer(rules, { defer: true });
}

export const json: Lexer<JsonToken, JsonTrivia, undefined> = /* @__PURE__ */ createJson();
