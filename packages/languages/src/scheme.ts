/** Scheme as section 7.1.1 of the R7RS report defines it. */
import {
  alt,
  any,
  between,
  type Combinator,
  defineLexer,
  type Lexer,
  many,
  notFollowedBy,
  oneOf,
  opt,
  type Pattern,
  pattern,
  rule,
  seq,
  skip,
  type Token,
} from '@portlex/lexer';
import { withKawaHint } from './scheme/kawa-hint.js';
import {
  anyCase,
  barredWith,
  blockComment,
  boolean,
  CHARACTERS,
  datumComment,
  foldCase,
  fromHex,
  IN_COMMENT,
  IN_STRING,
  IN_SYMBOL,
  label,
  lineComment,
  MNEMONICS,
  mistakeInAtom,
  NO_DATUM,
  type Punctuation,
  reference,
  shebang,
  stringWith,
} from './scheme/lexemes.js';
import { number, type SchemeNumber } from './scheme/numbers.js';

export type { SchemeNumber, SchemeReal } from './scheme/numbers.js';

export type SchemeToken =
  | Token<'name', string>
  | Token<'boolean', boolean>
  | Token<'number', SchemeNumber>
  | Token<'character', string>
  | Token<'string', string>
  | Token<'label', number>
  | Token<'reference', number>
  | { [Kind in Punctuation]: Token<Kind, string> }[Punctuation];

export type SchemeTrivia = Token<'space' | 'comment' | 'directive' | 'byteOrderMark', string>;

const nonDelimiter = /[^ \t\r\n\f|()";]/;
const delimited = <Value>(item: Combinator<Value>): Combinator<Value> =>
  seq(item, notFollowedBy(nonDelimiter)).map(([value]) => value);

// Up to 10FFFF, without the surrogates.
const hexScalar = between(
  /x/i,
  /0*(?:(?:10|[1-9a-f])[\da-f]{4}|d[0-7][\da-f]{2}|[1-9a-cef][\da-f]{3}|[\da-f]{1,3})/i,
  '',
).map(fromHex);
const escaped = alt(
  pattern(/[abtnr"\\|]/).map((letter) => MNEMONICS[letter] ?? letter),
  seq(hexScalar, pattern(';').label('";"')).map(([text]) => text),
);
const string = stringWith(escaped);
const quotedName = barredWith(escaped);

// Beyond ASCII, the report allows all but spaces, controls, brackets and quotation marks.
const initial = alt(
  /[a-zA-Z!$%&*/:<=>?@^_~\u200c]|\u200d|\p{Co}/u,
  /[^\p{ASCII}\p{Z}\p{C}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Nd}\p{Mc}\p{Me}]/u,
);
const subsequents = many(alt(initial, /[+\-.\p{Nd}\p{Mc}\p{Me}]/u));
const afterSign = alt(initial, /[+-]/);
const name = delimited(
  alt(
    seq(initial, subsequents),
    seq(opt(/[+-]/), '.', alt(afterSign, '.'), subsequents),
    seq(/[+-]/, opt(seq(afterSign, subsequents))),
  ).text(),
);

const characterName = oneOf(...Object.keys(CHARACTERS));
function character(names: Combinator<string>): Combinator<string> {
  const named = names.map((word) => CHARACTERS[word.toLowerCase()]);
  return delimited(between('#\\', alt(named, hexScalar, any), ''));
}
const foldedCharacter = character(anyCase(characterName));

const dot = delimited(pattern('.'));
const startFolding = delimited(anyCase('#!fold-case'));
const stopFolding = delimited(anyCase('#!no-fold-case'));

/** Text up to a delimiter. As the last rule, it wins only where that text is not a token. */
const word = alt(
  seq('#\\', any, many(nonDelimiter)),
  seq(/#\d+[^\d=# \t\r\n\f|()";]|#[^\d \t\r\n\f|()";]|[^#'`, \t\r\n\f|()";]/, many(nonDelimiter)),
  /#\d*/,
);

const mistakeIn = withKawaHint((text) => {
  if (text.startsWith('#!')) return 'unknown directive: expected #!fold-case or #!no-fold-case';
  const reason = /[[\]{}]/.test(text)
    ? 'square brackets and braces are reserved: use parentheses'
    : 'invalid name: put it between vertical lines, or separate its parts with a space';
  return mistakeInAtom(text) ?? reason;
});

/** The escapes that Kawa adds. It reads any other as its letter, but that is likely a slip. */
const kawaEscape = /\\(?:[efv0-7^]|u[\da-fA-F]{4}|[CM]-|[xX][\da-fA-F]+(?![\da-fA-F;]))/;

/** The error for a string or a symbol that has one of those escapes. */
function withKawaEscape(quote: '"' | '|', what: string) {
  const looseText = new RegExp(String.raw`(?:[^${quote}\\]|\\.)*?`, 's');
  const toEscape = between(seq(quote, looseText), kawaEscape, '');
  return rule(seq(toEscape, looseText, quote).label(what), {
    kind: quote === '"' ? 'string' : 'name',
    readState: quote,
    error: withKawaHint((text) => {
      const [, written] =
        new RegExp(`^.${looseText.source}(${kawaEscape.source})`, 's').exec(text) ?? [];
      return /^\\x/i.test(written)
        ? `invalid ${what}: expected ";" after "${written}"`
        : `invalid ${what}: expected a valid escape, but found "${written}"`;
    }),
  });
}

const atmosphere = {
  space: skip(/[ \t\r\n\f]+/),
  lineComment: skip(lineComment, { kind: 'comment' }),
  comment: skip(blockComment, IN_COMMENT),
  datumComment: skip(datumComment, {
    kind: 'comment',
    push: 'commentedDatum',
    mustClose: true,
    readState: '|',
  }),
};
const mistake = rule(word, { error: mistakeIn });

const main = {
  ...atmosphere,
  shebang: skip(shebang, { kind: 'comment' }),
  foldCase: skip(startFolding, { kind: 'directive', switch: 'folded' }),
  noFoldCase: skip(stopFolding, { kind: 'directive', switch: 'main' }),
  // `+i` and `-inf.0` fit the grammar of names too, so numbers come first.
  number: delimited(number),
  name,
  kawaSymbol: withKawaEscape('|', 'symbol'),
  quotedName: rule(quotedName, { kind: 'name', ...IN_SYMBOL }),
  boolean: delimited(boolean),
  character: character(characterName),
  kawaString: withKawaEscape('"', 'string'),
  string: rule(string, IN_STRING),
  label,
  reference,
  '(': '(',
  ')': ')',
  '#(': '#(',
  '#u8(': anyCase('#u8('),
  "'": "'",
  '`': '`',
  ',': ',',
  ',@': ',@',
  '.': dot,
  mistake,
};

const folded = {
  ...main,
  name: name.map(foldCase),
  character: foldedCharacter,
};

/** After `#;` every token is a comment. In `commentedDatum`, the first whole datum ends the mode. */
function commented(atomsPop: boolean) {
  const atom = (item: Pattern, options = {}) =>
    skip(pattern(item).text(), { kind: 'comment', pop: atomsPop, ...options });
  return {
    ...atmosphere,
    atom: atom(alt(delimited(number), name, delimited(boolean), foldedCharacter, reference)),
    string: atom(string, IN_STRING),
    quotedName: atom(quotedName, IN_SYMBOL),
    prefix: atom(alt(/['`]|,@?/, label, startFolding, stopFolding), { pop: false }),
  };
}

const opener = /\(|#\(|#[uU]8\(/;
const commentedDatum = {
  ...commented(true),
  open: skip(opener, { kind: 'comment', switch: 'commentedList' }),
  noDatum: rule(alt(')', dot), { error: NO_DATUM, pop: true }),
  mistake: rule(word, { error: mistakeIn, pop: true }),
};
const commentedList = {
  ...commented(false),
  open: skip(opener, { kind: 'comment', push: 'commentedList', mustClose: true, readState: '|' }),
  close: skip(')', { kind: 'comment', pop: true }),
  dot: skip(dot, { kind: 'comment' }),
  mistake,
};

export const scheme: Lexer<SchemeToken, SchemeTrivia, undefined> = defineLexer(main, {
  modes: { folded, commentedDatum, commentedList },
  defer: true,
});
