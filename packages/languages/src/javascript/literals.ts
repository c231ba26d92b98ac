/** The JavaScript tokens whose shape does not depend on what came before, and their values. */
import {
  alt,
  type Combinator,
  many,
  many1,
  noneOf,
  opt,
  pattern,
  repeat,
  seq,
} from '@portlex/lexer';

export interface JavaScriptRegex {
  readonly pattern: string;
  readonly flags: string;
}

const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ESCAPE =
  /\\(?:(x..|u\{\w+\}|u....)|([0-3][0-7]{0,2}|[4-7][0-7]?)|\r\n|[\r\n\u2028\u2029]|(.))/g;

/** Replaces the escapes in text that a pattern has already found valid. */
function decode(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, hex?: string, octal?: string, other = '') => {
    if (hex) return String.fromCodePoint(Number.parseInt(hex.replace(/^[xu]\{?/, ''), 16));
    return octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (CONTROLS[other] ?? other);
  });
}

const hex = pattern(/[\da-fA-F]/).label('a hexadecimal digit');
const codePoint = pattern(/\{0*(?:10[\da-f]{4}|[\da-f]{1,5})\}/i).label('a code point in braces');
const unicodeEscape = seq('u', alt(repeat(hex, 4), codePoint));
const codeEscape = alt(seq('x', hex, hex), unicodeEscape);

export const plainName = /[$_\p{ID_Start}][$\u200c-\u200d\p{ID_Continue}]*/u;
export const namePart = /[$\u200c-\u200d\p{ID_Continue}]/u;
const WHOLE_NAME = new RegExp(`^${plainName.source}$`, 'u');

/** Two escaped surrogates would decode to a letter, but are not one. */
const SURROGATE_ESCAPE = /\\u(?:d[89a-f]|\{0*d[89a-f]\w\w\})/i;

const withEscape = seq(
  opt(plainName),
  '\\',
  unicodeEscape,
  many(alt(namePart, seq('\\', unicodeEscape))),
);
const isName = (text: string): boolean =>
  WHOLE_NAME.test(decode(text)) && !SURROGATE_ESCAPE.test(text);

/** A name with at least one escape. It has a rule of its own, to spare plain names the filter. */
export const escapedName = withEscape.text().filter(isName).map(decode);
export const escapedPrivateName = seq('#', withEscape)
  .text()
  .map((text) => text.slice(1))
  .filter(isName)
  .map(decode);
export const looseEscapedName = seq(
  opt('#'),
  opt(plainName),
  many1(seq('\\', opt(/u\{\w*\}?/), many(namePart))),
);

const quoted = (quote: string): Combinator<unknown> =>
  seq(quote, many(alt(noneOf(`${quote}\\\r\n`), seq('\\', alt(codeEscape, /\r\n|[^xu]/)))), quote);
export const string = alt(quoted('"'), quoted("'"))
  .text()
  .map((text) => decode(text.slice(1, -1)));
export const looseString = /"(?:[^"\\\r\n]|\\\r\n|\\.)*"?|'(?:[^'\\\r\n]|\\\r\n|\\.)*'?/s;

const templateCharacter = /[^`\\$]|\$(?!\{)/;
const cook = (text: string): string => decode(text.replace(/\r\n?/g, '\n'));
const templateEscape = alt(codeEscape, pattern(/0(?!\d)|[^xu\d]/).label('a valid escape'));
export const templateText = many1(alt(templateCharacter, seq('\\', templateEscape)))
  .text()
  .map(cook);
export const looseTemplateText = many1(alt(templateCharacter, /\\./s)).text();

const TEMPLATE_ESCAPE =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{0*(?:10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}|0(?!\d)|[^xu\d])/g;

/** A tagged template may hold any escape. If one is invalid, the text has no cooked value. */
export const taggedTemplateText = looseTemplateText.map((text) =>
  text.replace(TEMPLATE_ESCAPE, '').includes('\\') ? undefined : cook(text),
);

const digits = /\d(?:_?\d)*/;
const integer = /0|[1-9](?:_?\d)*/;
const prefixed = /0x[\da-f](?:_?[\da-f])*|0o[0-7](?:_?[0-7])*|0b[01](?:_?[01])*/i;
const exponent = opt(seq(/[eE][+-]?/, digits));
const legacyOctal = /0[0-7]+(?!\d)/;
const decimal = alt(
  seq(alt(/0[0-7]*[89]\d*/, integer), opt(seq('.', opt(digits))), exponent),
  seq('.', digits, exponent),
);

export const number = alt(prefixed, legacyOctal, decimal)
  .text()
  .map((text) => Number(/^0[0-7]+$/.test(text) ? `0o${text}` : text.replaceAll('_', '')));
export const bigint = seq(alt(prefixed, integer), 'n')
  .text()
  .map((text) => BigInt(text.slice(0, -1).replaceAll('_', '')));

/** Wins only where it is longer than the number: when a letter or a digit follows that. */
export const badNumber = seq(number, many1(namePart));

const NUMBER_MISTAKES: readonly [RegExp, string][] = [
  [/^0[box]$/i, 'number: its prefix has no digits after it'],
  [/^0[bo]\d+$/i, 'number: a digit is too large for its base'],
  [/^[\d._]+e$/i, 'number: its exponent has no digits'],
  [/^[\d._]+n$/, 'BigInt: it must be whole, with no leading zero'],
  [
    /^(?:0x[\da-f]*|(?:0[bo])?[\d.e+-]*)_[\da-f_.]*$/i,
    'number: "_" must stand between digits, and not after a leading zero',
  ],
];

export function describeBadNumber(text: string): string {
  const mistake = NUMBER_MISTAKES.find(([shape]) => shape.test(text));
  return `invalid ${mistake?.[1] ?? 'number: a name cannot start with a digit'}`;
}

// As in the specification, classes do not nest here, even under the `v` flag.
const regexPart = /[^\\/[\r\n\u2028\u2029]|\\.|\[(?:[^\\\]\r\n\u2028\u2029]|\\.)*\]/;
export const regex = seq(/\/(?!\*)/, many1(regexPart), '/', many(namePart))
  .text()
  .map((text): JavaScriptRegex => {
    const close = text.lastIndexOf('/');
    return { pattern: text.slice(1, close), flags: text.slice(close + 1) };
  });
