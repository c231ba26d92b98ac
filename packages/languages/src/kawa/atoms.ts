/** The data that are one token in Kawa, apart from numbers. */
import {
  alt,
  any,
  between,
  type Combinator,
  followedBy,
  many,
  many1,
  notFollowedBy,
  oneOf,
  opt,
  type Pattern,
  pattern,
  seq,
} from '@portlex/lexer';
import {
  anyCase,
  barredWith,
  CHARACTERS,
  fromHex,
  IN_SYMBOL,
  joined,
  lineJoin,
  MNEMONICS,
  mistakeInAtom,
  stringWith,
} from '../scheme/lexemes.js';

export const space = /[\t-\r\x85\p{Z}]+/u;
/** A character of a name that needs no escape and has no other role. */
const constituent = /[^\p{Cc}\p{Z}"#'(),:;[\\\]`{|}]/u;
const namePartStart = alt(constituent, /[{|\\]/);
/** What makes the colon before it the colon of `owner:property`. */
export const propertyStart = alt(namePartStart, ',');
/** The colon that ends a keyword. Any other ends the token before it. */
export const finalColon = seq(':', notFollowedBy(alt(propertyStart, ':')));

export const delimited = <Value>(item: Combinator<Value>): Combinator<Value> =>
  seq(item, notFollowedBy(alt(namePartStart, finalColon))).map(([value]) => value);

/** Up to 10FFFF. */
export const hexCode = pattern(/0*(?:10|[\da-f])?[\da-f]{1,4}(?![\da-f])/i).map(fromHex);
const fromOctal = (code: string): string => String.fromCodePoint(Number.parseInt(code, 8));
const withCode = (change: (code: number) => number) => (text: string) =>
  String.fromCodePoint(change(text.codePointAt(0) as number));
const control = withCode((code) => code & 0x1f);

const ESCAPES: Record<string, string> = { ...MNEMONICS, e: '\x1b', f: '\f', v: '\v' };
const hexEscape = between(/x/i, hexCode, /;|(?!;)/);
const escaped = alt(
  hexEscape,
  between('u', /[\da-fA-F]{4}/, '').map(fromHex),
  pattern(/[0-7]{3}|[0-7]{1,2}(?![0-7])/).map(fromOctal),
  between(/C-|\^/, /[^\\]/, '').map((key) => (key === '?' ? '\x7f' : control(key))),
  between('M-', /[^\\]/, '').map(withCode((code) => code | 0x80)),
  pattern(/[^xXu0-7CM^]/).map((letter) => ESCAPES[letter] ?? letter),
);
export const string = stringWith(escaped);

export const xmlName = /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{M}_.\-·]*/u;
export const tag = alt(xmlName, oneOf('`', '<', '>', '>>'));
/** The start of `&{text}`, `&tag{text}` or `&tag[argument]`, which is therefore no name. */
const templateOpener = seq('&', alt('{', seq(tag, /[{[]/)));

const barred = barredWith(alt(lineJoin, escaped));
const backslashed = between('\\', alt(hexEscape, /[^xX]/), '');
/** A namespace in braces, as in `{http://example.com/a#}:b`, or a brace that nothing closes. */
const braced = seq('{', opt(seq(many(alt(constituent, /[:#]/)), '}'))).text();
/** From `<` up to `>`, a name also takes colons and pairs of brackets, as in `<int[]>`. */
const inType = seq(notFollowedBy('>'), alt(constituent, seq(':', followedBy(namePartStart))));
const typeStart = seq('<', many(alt(inType, seq('[', many(inType), ']')))).text();

/** A mistake between vertical lines is one error with all of the name before it. */
export const IN_NAME = {
  ...IN_SYMBOL,
  commit: seq(
    notFollowedBy('@'),
    many(alt(constituent, /\\.|\|(?:[^|\\]|\\.)*\|/s)),
    IN_SYMBOL.commit,
  ),
};

export interface Names {
  readonly name: Combinator<string>;
  readonly keyword: Combinator<string>;
  /** Such as `:list`, where that does not name a property of the datum before it. */
  readonly colonName: Combinator<string>;
}

/** `fold` is applied to all that is not escaped. */
export function namesWith(fold: (text: string) => string): Names {
  const part = alt(many1(constituent).text().map(fold), barred, backslashed, braced);
  const parts = many(part).map(joined);
  const first = alt(typeStart.map(fold), part);
  const word = between(notFollowedBy(alt('@', templateOpener)), seq(first, parts), '').map(joined);
  return {
    name: delimited(word).label('symbol'),
    keyword: alt(
      between('', word, finalColon),
      between('#:', seq(many1(part).map(joined), opt(finalColon).text()), '').map(joined),
    ).label('symbol'),
    colonName: seq(/:(?!:)/, parts, opt(finalColon).text()).map(joined),
  };
}

const KAWA_CHARACTERS: Record<string, string> = {
  ...CHARACTERS,
  bel: '\x07',
  del: '\x7f',
  esc: '\x1b',
  // No code point: it stands for the second half of a surrogate pair, and adds nothing to a string.
  'ignorable-char': '',
  linefeed: '\n',
  nul: '\0',
  page: '\f',
  rubout: '\x7f',
  vtab: '\v',
};
export const character = delimited(
  between(
    '#\\',
    alt(
      anyCase(oneOf(...Object.keys(KAWA_CHARACTERS))).map((n) => KAWA_CHARACTERS[n.toLowerCase()]),
      between(/[xXu]/, hexCode, ''),
      pattern(/[0-7]{2,6}/).map(fromOctal),
      between(/[cC]-/, constituent, '').map(control),
      any,
    ),
    '',
  ),
);

const CONSTANTS = 'abstract default eof if key native null optional rest undefined void'.split(' ');
export const constant = delimited(between('#!', oneOf(...CONSTANTS), ''));

const regexPart = alt(/[^/\\]+/, between('\\', alt('/', lineJoin), ''), /\\./s);
export const regex = seq('#/', many(regexPart), '/', /[imsIMS]*(?!\p{L})/u)
  .map(([, parts, , flags]) => ({ pattern: joined(parts), flags }))
  .label('regex');
export const IN_REGEX = { commit: /#\/(?:[^/\\]|\\.)*(?:\/\p{L}*)?/su, readState: '/' };

/** What stands before the elements of an array: a rank, a type of element, and any bounds. */
export const arrayTag = delimited(
  anyCase(/#\d*(?:a|[su](?:8|16|32|64)|f(?:32|64))(?:@-?\d+|:\d+)*/),
);
export const bitVector = delimited(pattern(/#\d*\*[01tf]*/));

/** A `#` form up to a delimiter. As the last rule, it wins only where that text is not a token. */
export const hashWord: Pattern = seq(
  alt(seq('#\\', any), /#[eibodx]#/i, /#(?![</]|\d+[=#])/),
  many(alt(constituent, '{', finalColon)),
);

export function mistakeIn(text: string): string {
  if (text.startsWith('#!'))
    return `unknown constant: expected #! and one of ${CONSTANTS.join(', ')}`;
  return /^#\d+r/i.test(text) ? 'invalid number' : (mistakeInAtom(text) as string);
}
