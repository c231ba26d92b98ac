/** What R7RS and Kawa write alike. Each dialect adds its own delimiters and escapes. */
import {
  alt,
  between,
  type Combinator,
  ignoreCase,
  many,
  nested,
  newline,
  type Pattern,
  pattern,
  seq,
} from '@portlex/lexer';

export const MNEMONICS: Record<string, string> = { a: '\x07', b: '\b', t: '\t', n: '\n', r: '\r' };
export const CHARACTERS: Record<string, string> = {
  alarm: '\x07',
  backspace: '\b',
  delete: '\x7f',
  escape: '\x1b',
  newline: '\n',
  null: '\0',
  return: '\r',
  space: ' ',
  tab: '\t',
};

export const anyCase = (item: Pattern): Combinator<string> =>
  ignoreCase(item, { ascii: true }).text();
export const joined = (parts: readonly string[]): string => parts.join('');
export const fromHex = (code: string): string => String.fromCodePoint(Number.parseInt(code, 16));
export const foldCase = (name: string): string =>
  name.toUpperCase().toLowerCase().replaceAll('ς', 'σ');

/** After a backslash, this joins two lines. */
export const lineJoin = seq(alt(newline, seq(/[ \t]+/, newline)), /[ \t]*/).map(() => '');

/** `escaped` is what may follow a backslash, here and in `barredWith`. */
export function stringWith(escaped: Combinator<string>): Combinator<string> {
  const part = alt(
    /[^"\\\r\n]+/,
    newline.map(() => '\n'),
    between('\\', alt(lineJoin, escaped).label('a valid escape'), ''),
  );
  return between('"', many(part), '"').map(joined).label('string');
}

/** A name between vertical lines. */
export const barredWith = (escaped: Combinator<string>): Combinator<string> =>
  between('|', many(alt(/[^|\\]+/, between('\\', escaped.label('a valid escape'), ''))), '|')
    .map(joined)
    .label('symbol');

// Each `commit` is a looser form of its rule, so that a mistake is one error that names its place.
export const IN_STRING = { commit: /"(?:[^"\\]|\\.)*"?/s, readState: '"' };
export const IN_SYMBOL = { commit: /\|(?:[^|\\]|\\.)*\|?/s, readState: '|' };
export const IN_COMMENT = { commit: true, readState: '|' } as const;

export const boolean = pattern(/#(?:[tT](?:[rR][uU][eE])?|[fF](?:[aA][lL][sS][eE])?)/).map((text) =>
  /^#t/i.test(text),
);
export const label = between('#', /\d+/, '=').map(Number);
export const reference = between('#', /\d+/, '#').map(Number);
export const lineComment = /;[^\r\n]*/;
/** The first line of a script. A backslash at its end takes in the next line too. */
export const shebang = seq(/^#![/ ]/, many(alt(seq(/\\[ \t]*/, newline), /[^\r\n]/))).text();
export const blockComment = nested('#|', '|#');
export const datumComment = pattern('#;').label('datum comment');

export const NO_DATUM = 'expected a datum after "#;"';

/** Why some text that starts like a number, a character or another `#` form is none. */
export function mistakeInAtom(text: string): string | undefined {
  if (text.startsWith('#\\')) return 'invalid character: expected one character, a name or a code';
  if (/^(?:[+-]?\.?\d|#[bodxei])/i.test(text)) return 'invalid number';
  return text.startsWith('#') ? 'unknown syntax after "#"' : undefined;
}

/** The kinds that stand for their own text. */
export type Punctuation = '(' | ')' | '#(' | '#u8(' | "'" | '`' | ',' | ',@' | '.';
