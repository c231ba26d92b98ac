/** String and bytes literals, and the text that f-strings share with them. */
import {
  alt,
  anyOf,
  type Combinator,
  many,
  newline,
  notFollowedBy,
  opt,
  type Pattern,
  pattern,
  repeat,
  rule,
  seq,
} from '@portlex/lexer';
import { bytesOf, stringOf } from './values.js';

const HEX_DIGIT = 'a hexadecimal digit in the escape';
const IN_RANGE = 'an escape up to \\U0010FFFF';
const NAME = 'a name in braces in the escape';

const hex = pattern(/[\da-fA-F]/).label(HEX_DIGIT);
const limited = (digit: string) => pattern(digit).label(IN_RANGE);
const [zero, one] = [limited('0'), limited('1')];

export const escapeOf = (...forms: Pattern[]): Pattern => seq('\\', alt(newline, ...forms));
/** What follows the backslash of an escape that gives a character by its number, or by its name. */
export const byNumber = alt(
  seq('x', hex, hex),
  seq('u', repeat(hex, 4)),
  seq('U', zero, zero, alt(seq(zero, hex), seq(one, zero)), repeat(hex, 4)),
);
export const byName = seq('N', pattern(/\{[a-zA-Z\d -]+\}/).label(NAME));

const ESCAPE =
  /\\(?:x[\da-fA-F]{2}|(?:u|U000[\da-fA-F]|U0010)[\da-fA-F]{4}|N\{[a-zA-Z\d -]+\}|[^xuUN]|(U000|U0010|.))/g;

/** What the first escape that is neither of those lacks. */
export function lackOfEscape(text: string): string {
  const opening = [...text.matchAll(ESCAPE)].find(([, bad]) => bad)?.[1];
  return opening === 'N' ? NAME : opening === 'U' ? IN_RANGE : HEX_DIGIT;
}

const inLine = /[^\r\n]/;
const ascii = /[^\P{ASCII}\r\n]/u;

/** Text in any of the four kinds of quotes. Only triple quotes may hold a bare line end. */
function quoted(plain: Pattern, escaped: Pattern, close: (quotes: string) => Pattern = pattern) {
  const inQuotes = (quote: string) => {
    const item = alt(seq(notFollowedBy(anyOf(`${quote}\\`)), plain), escaped);
    const triple = quote.repeat(3);
    return alt(
      seq(triple, many(seq(repeat(quote, 0, 2), alt(item, newline))), close(triple)),
      seq(quote, many(item), close(quote)),
    );
  };
  return alt(inQuotes("'"), inQuotes('"'));
}

const rawText = quoted(inLine, escapeOf(inLine));
/** Takes any escape and needs no closing quote, so that a faulty string is one error. */
const loose = quoted(inLine, escapeOf(inLine), opt);

/** The rule for a literal that starts with `prefix` and a quote. */
export const literal = <Value>(prefix: RegExp, item: Combinator<Value>) =>
  rule(item, { commit: seq(prefix, loose), readState: '"' });

export const string = literal(
  /[uUrR]?/,
  alt(seq(/[uU]?/, quoted(inLine, escapeOf(byNumber, byName, /[^xuUN\r\n]/))), seq(/[rR]/, rawText))
    .text()
    .map(stringOf)
    .label('string'),
);

export const bytes = literal(
  /[bB][rR]?|[rR][bB]/,
  alt(
    seq(/[bB]/, quoted(ascii, escapeOf(seq('x', hex, hex), /[^\P{ASCII}x\r\n]/u))),
    seq(/[bB][rR]|[rR][bB]/, quoted(ascii, escapeOf(ascii))),
  )
    .text()
    .map(bytesOf)
    .label('bytes literal'),
);
