/**
 * An f-string or a t-string as one token. Its fields are followed only as far as is needed to find
 * their ends: through brackets, strings, comments and format specifications.
 *
 * The engines run a recursive pattern until it recurses. So what is common in a field is written
 * out, and all that is rare goes through the one `lazy`, which is also the whole rule.
 */
import {
  alt,
  type Combinator,
  followedBy,
  lazy,
  many,
  newline,
  notFollowedBy,
  opt,
  type Pattern,
  rule,
  seq,
} from '@portlex/lexer';
import { QUOTINGS, type Quoting } from './format-text.js';
import { byName, byNumber, lackOfEscape, literal } from './strings.js';
import { bodyOf } from './values.js';

/** How deep the brackets in a field may be without recursion. */
const WRITTEN_OUT_LEVELS = 2;

const prefix = /[fFtT][rR]?|[rR][fFtT]/;
const start = seq(prefix, /['"]/);
const open = /[([{]/;
const close = /[)\]}]/;

/** A name is taken whole, so that `if"` starts no f-string. */
const word = seq(notFollowedBy(start), /[\w\P{ASCII}]+(?![\w\P{ASCII}])/u);
const shortString = /'(?!'')(?:[^'\\\r\n]|\\(?:\r\n|.))*'|"(?!"")(?:[^"\\\r\n]|\\(?:\r\n|.))*"/s;
const longString = /'''(?:'{0,2}(?:[^'\\]|\\.))*'''|"""(?:"{0,2}(?:[^"\\]|\\.))*"""/s;
const simple = alt(/[^\w\P{ASCII}'"#\\:()[\]{}]/u, word, shortString);

const rare: Combinator<unknown> = lazy(() =>
  seq(
    followedBy(alt(start, /'''|"""|[#\\:([{]/)),
    alt(
      ...QUOTINGS.map(formatString),
      longString,
      /#[^\r\n]*/,
      seq('\\', newline),
      bracketed(0),
      // The specification of a field that is itself in a specification.
      seq(':', many(alt(/[^{}]/, innerField))),
    ),
  ),
);

/** A part of an expression, other than a colon. */
function part(levels: number): Pattern {
  const deeper = levels > 0 ? [bracketed(levels - 1)] : [];
  return alt(simple, ...deeper, seq(notFollowedBy(levels > 0 ? /[:([{]/ : ':'), rare));
}

function bracketed(levels: number): Pattern {
  return seq(open, many(alt(':', part(levels))), close);
}

const innerField = seq('{', many(alt(simple, rare)), '}');

/** With the lookahead, an error blames a single `}` and not the character after it. */
const doubledClose = seq(notFollowedBy(/\}[^}]/), '}}');

function formatString({ opener, quotes, character, namedEscapes }: Quoting): Pattern {
  const text = alt(character, ...namedEscapes);
  // Python takes `{{` for a brace of the text only once the specification has had a field.
  const specification = seq(':', many(text), many(seq(innerField, many(alt(text, '{{')))));
  const field = seq(/\{(?!\{)/, many(part(WRITTEN_OUT_LEVELS)), opt(specification), '}');
  return seq(opener('[fFtT]'), many(alt(text, '{{', doubledClose, field)), quotes);
}

const longEscape = alt(byNumber, byName);

/** It passes only fields that hold no string or comment, where a backslash could mean anything. */
function withBadEscape(quotes: string): Pattern {
  const lineEnd = quotes.length === 1 ? '\\r\\n' : '';
  const except = (others: string) =>
    new RegExp(`(?!${quotes})[^\\\\${others}${lineEnd}]|\\\\(?:\\r\\n|[^${others}])`);
  const before = many(alt(except('{'), /\{[^'"#\\{}]*\}/));
  const badEscape = seq('\\', notFollowedBy(longEscape), /[xuUN]/);
  return seq(quotes, before, badEscape, many(except('')), opt(quotes));
}

const mistakeInEscape = (text: string): string =>
  `invalid ${text[0].toLowerCase()}-string: expected ${lackOfEscape(text)}`;

export const wholeFormatStrings = {
  // The errors of a recursive rule name no label, so this one says what an escape lacks.
  badEscape: rule(seq(/[fFtT]/, alt(...["'''", '"""', "'", '"'].map(withBadEscape))), {
    error: mistakeInEscape,
    readState: '"',
  }),
  formatString: literal(prefix, seq(followedBy(start), rare).text().map(bodyOf).label('f-string')),
};
