/**
 * CSS Syntax Level 3. The specification gives every text a meaning, so by default there are no
 * errors: mistakes are `badString`, `badUrl` and `delim` tokens, and the end of input closes
 * whatever is open. White space matters in selectors, so nothing is skipped.
 */
import {
  alt,
  any,
  type Combinator,
  defineLexer,
  eof,
  followedBy,
  ignoreCase,
  type Lexer,
  many,
  many1,
  noneOf,
  notFollowedBy,
  opt,
  type Pattern,
  rule,
  seq,
  type Token,
} from '@portlex/lexer';

export interface CssDimension {
  readonly value: number;
  readonly unit: string;
}

export type CssToken =
  | Token<'ident', string>
  | Token<'function', string>
  | Token<'atKeyword', string>
  | Token<'hash', string>
  | Token<'string', string>
  | Token<'badString', string>
  | Token<'url', string>
  | Token<'badUrl', string>
  | Token<'number', number>
  | Token<'percentage', number>
  | Token<'dimension', CssDimension>
  | Token<'delim', string>
  | Token<'space', string>
  | Token<'comment', string>
  | Token<'cdo', string>
  | Token<'cdc', string>
  | Token<':', string>
  | Token<';', string>
  | Token<',', string>
  | Token<'(', string>
  | Token<')', string>
  | Token<'[', string>
  | Token<']', string>
  | Token<'{', string>
  | Token<'}', string>;

export type CssTrivia = Token<'byteOrderMark', string>;

export interface CssOptions {
  /** Makes errors of bad strings and URLs, and of what the input leaves open. Default: false. */
  readonly strict?: boolean;
}

const REPLACEMENT = '\ufffd';
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\r\n\f])?|(\r\n|[\r\n\f])|(.)|$)/gis;

/** `atEnd` stands for a backslash that ends the input. */
function decode(text: string, atEnd = REPLACEMENT): string {
  return text
    .replace(/[\0\p{Surrogate}]/gu, REPLACEMENT)
    .replace(ESCAPE, (_, hex?: string, lineEnd?: string, itself?: string) => {
      if (hex === undefined) return lineEnd ? '' : (itself ?? atEnd);
      const code = Number.parseInt(hex, 16);
      const isScalar = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      return isScalar ? String.fromCodePoint(code) : REPLACEMENT;
    });
}

const spaces = /[ \t\r\n\f]*/;
const lineEnd = /\r\n|[\r\n\f]/;
const hexEnd = opt(/\r\n|[ \t\r\n\f]/);
const escaped = seq('\\', alt(seq(/[\da-fA-F]{1,6}/, hexEnd), /[^\da-fA-F\r\n\f]/, eof));

// NUL and lone surrogates count as U+FFFD, which is a letter.
const letter = alt(
  /[a-zA-Z_\0\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\udfff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{10ffff}]/u,
  escaped,
);
const namePart = alt(letter, /[\d-]/);
const name = seq(alt('--', seq(opt('-'), letter)), many(namePart));
const decodedName = name.text().map((text) => decode(text));

const mantissa = /[+-]?(?:\d*\.\d+|\d+)/;
const exponent = /[eE][+-]?\d+/;
const number = seq(mantissa, opt(exponent)).text();
/** Keeps `1e3-` from being read as 1 with the unit `e3-`. */
const unitWithoutExponent = alt(
  seq(notFollowedBy(/[eE]/), name),
  seq(/[eE](?:-(?!\d)|(?![\d-]))/, many(namePart)),
);
const dimension = seq(mantissa, alt(seq(exponent, name), unitWithoutExponent))
  .text()
  .map((text): CssDimension => {
    const unit = text.replace(/^[+-]?[\d.]+(?:e[+-]?\d+)?/i, '');
    return { value: Number.parseFloat(text), unit: decode(unit) };
  });

const stringBody = (quote: string): Combinator<string> =>
  many(alt(noneOf(`${quote}\\\r\n\f`), escaped, seq('\\', lineEnd))).text();
const string = (quote: string, closer: Pattern): Combinator<string> =>
  seq(quote, stringBody(quote), closer).map(([, body]) => decode(body, ''));
const badString = (quote: string): Combinator<string> =>
  seq(quote, stringBody(quote), followedBy(/[\r\n\f]/)).text();

/** A letter of `url` may be escaped, as itself or by either of its codes. */
const spelled = (itself: string, codes: RegExp): Combinator<unknown> =>
  ignoreCase(alt(seq(opt('\\'), itself), seq(/\\0{0,4}/, codes, hexEnd)), { ascii: true });
const urlOpen = seq(spelled('u', /[57]5/), spelled('r', /[57]2/), spelled('l', /[46]c/), '(');
const urlBody = many(alt(/[\0!#-&*-[\]-~\x80-\u{10ffff}]/u, escaped)).text();
const urlClose = alt(')', eof);
const url = (closer: Pattern): Combinator<string> =>
  seq(urlOpen, spaces, urlBody, spaces, closer).map(([, , body]) => decode(body));
// Before a quote, `url(` is an ordinary function.
const badUrl = seq(urlOpen, spaces, /(?![ \t\r\n\f"'])(?:\\.|[^)])*/s, urlClose).text();

const rules = {
  space: /[ \t\r\n\f]+/,
  comment: rule(/\/\*.*?(?:\*\/|$)/s, { readState: '|' }),
  ident: decodedName,
  url: url(urlClose),
  badUrl,
  function: seq(decodedName, '(').map(([value]) => value),
  atKeyword: seq('@', decodedName).map(([, value]) => value),
  hash: seq('#', many1(namePart).text()).map(([, text]) => decode(text)),
  string: rule(alt(string('"', alt('"', eof)), string("'", alt("'", eof))), { readState: '"' }),
  badString: alt(badString('"'), badString("'")),
  number: number.map(Number),
  percentage: seq(number, '%').text().map(Number.parseFloat),
  dimension,
  cdo: '<!--',
  cdc: '-->',
  ':': ':',
  ';': ';',
  ',': ',',
  '(': '(',
  ')': ')',
  '[': '[',
  ']': ']',
  '{': '{',
  '}': '}',
  delim: any,
};

function createStrictCss(): Lexer<CssToken, CssTrivia, undefined> {
  const { badString: _, ...others } = rules;
  return defineLexer(
    {
      ...others,
      comment: rule(/\/\*.*?\*\//s, { commit: '/*', readState: '|' }),
      string: rule(alt(string('"', '"'), string("'", "'")), { commit: /["']/, readState: '"' }),
      url: url(')'),
      badUrl: rule(badUrl, {
        error: (text) =>
          text.endsWith(')')
            ? 'a URL without quotes cannot hold a space, a quote, "(" or a control character; put it in quotes'
            : 'unterminated url',
      }),
      strayBackslash: rule('\\', { error: 'this backslash escapes nothing' }),
    },
    { defer: true },
  );
}

export function createCss({
  strict = false,
  ...others
}: CssOptions = {}): Lexer<CssToken, CssTrivia, undefined> {
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`createCss has no option "${unknown}". Use strict.`);
  return strict ? createStrictCss() : defineLexer(rules, { defer: true });
}

export const css: Lexer<CssToken, CssTrivia, undefined> = /* @__PURE__ */ createCss();
