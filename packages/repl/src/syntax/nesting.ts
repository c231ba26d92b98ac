import { categoryOf } from '@portlex/diagnostics';
import type { Feeder, LexError, Lexer, OpenConstruct, Token } from '@portlex/lexer';
import { LexedToken } from '@portlex/lexer/internal';

/** An opener and its closer, each a token's kind or text, and a word for prompts and errors. */
export type BracketPair = readonly [open: string, close: string, label?: string];

/** The innermost construct that is open, and where it began, zero-based. */
export interface OpenInput {
  readonly label: string;
  readonly readState: string;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  /** The error for ending the input here. */
  error(): LexError;
}

export interface OpenBracket {
  readonly token: Token;
  /** Where it is in the entry. The token's own offset counts from where its feeder began. */
  readonly offset: number;
  readonly close: string;
  readonly label: string;
  readonly outer: OpenBracket | undefined;
}

/** What an entry's tokens have opened so far. It is immutable, so that any line can keep its own. */
export interface Nesting {
  readonly bracket?: OpenBracket | undefined;
  /** The first `indent`. */
  readonly block?: Token | undefined;
  /** The last token other than white space, if that is a colon. */
  readonly colon?: Token | undefined;
}

export function checkPairs(pairs: readonly BracketPair[]): void {
  const isPair = (pair: BracketPair): boolean =>
    typeof pair?.[0] === 'string' && typeof pair[1] === 'string';
  if (Array.isArray(pairs) && pairs.every(isPair)) return;
  throw new TypeError(
    `the "brackets" option must be a list of pairs, as in [['(', ')'], ['[', ']']]`,
  );
}

export const hasBlocks = (lexer: Lexer): boolean => lexer.kinds.includes('indent');

/** The text in a template, or of a kind such as `jsxText`, may be a lone bracket too, and is not one. */
function is(token: Token, bracket: string): boolean {
  const { kind, text } = token;
  if (kind === bracket) return true;
  const fits =
    text === bracket ||
    (text.length === bracket.length &&
      token instanceof LexedToken &&
      LexedToken.spellingOf(token) === bracket);
  return fits && categoryOf(kind) !== 'string' && !kind.endsWith('Text');
}

/** Undefined for a closer that does not fit. `offset` is where the token is in the entry. */
export function nest(
  nesting: Nesting,
  token: Token,
  pairs: readonly BracketPair[],
  offset = token.start,
): Nesting | undefined {
  let { bracket, block, colon } = nesting;
  if (bracket && is(token, bracket.close)) {
    bracket = bracket.outer;
  } else {
    const pair = pairs.find(([open]) => is(token, open));
    if (pair) bracket = { token, offset, close: pair[1], label: pair[2] ?? 'list', outer: bracket };
    else if (pairs.some(([, close]) => is(token, close))) return undefined;
  }
  if (token.kind === 'indent') block ??= token;
  if (token.text.trim() !== '') colon = is(token, ':') ? token : undefined;
  const isSame = bracket === nesting.bracket && block === nesting.block && colon === nesting.colon;
  return isSame ? nesting : { bracket, block, colon };
}

/** A stray closer is looked for in only this many brackets, so that each takes constant time. */
const BRACKETS_SEARCHED = 8;

/** After a closer that does not fit. If it fits a bracket further out, the inner ones lack theirs. */
export function afterStray(nesting: Nesting, closer: Token): Nesting {
  let { bracket } = nesting;
  for (let left = BRACKETS_SEARCHED; bracket && left > 0; left--, bracket = bracket.outer) {
    if (is(closer, bracket.close)) return { ...nesting, bracket: bracket.outer };
  }
  return nesting;
}

export function strayCloser({ bracket }: Nesting, closer: Token): LexError {
  if (!bracket) return closer.error(`unmatched "${closer.text}"`);
  const { token, close } = bracket;
  const opener = `"${token.text}" at ${token.line + 1}:${token.column + 1}`;
  return closer.error(`expected "${close}" to close ${opener}, but found "${closer.text}"`);
}

/** The read state between the tokens of an entry. Inside a token, the lexer sets its own. */
export const readStateOf = ({ bracket }: Nesting): string => (bracket ? '(' : ' ');

export function openAt(
  { start, line, column }: Token,
  label: string,
  readState: string,
  error: () => LexError,
): OpenInput {
  return { label, readState, offset: start, line, column, error };
}

export const openBlock = (start: Token): OpenInput =>
  openAt(start, 'block', ' ', () => start.error('unfinished block'));

/** Compares lines and columns, since the offsets of two feeders count from different places. */
const isAfter = (a: OpenConstruct, b: Token): boolean =>
  (a.line - b.line || a.column - b.column) > 0;

/** The innermost token, mode or bracket. */
export function innermost(feeder: Feeder, { bracket }: Nesting): OpenInput | undefined {
  const construct = feeder.open;
  if (construct && (!bracket || isAfter(construct, bracket.token))) {
    const { label, readState = ' ', offset, line, column, error } = construct;
    return { label, readState, offset, line, column, error };
  }
  if (!bracket) return undefined;
  const { token, label, close } = bracket;
  return openAt(token, label, '(', () => token.error(`unclosed ${label}: expected "${close}"`));
}
