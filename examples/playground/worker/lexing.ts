/** The tokens of the input. */
import { categoryOf, type LexError, type Lexer, type Token, type TokenList } from 'portlex';
import {
  type Highlight,
  type Lexing,
  type Match,
  MOST,
  type Row,
  type Span,
  type TokenPage,
  type TokenPlace,
} from '../messages.js';
import { diagramOfToken } from './diagrams/rules.js';
import { preview } from './values.js';
import { cell, describeThrown, mistakesOf } from './wording.js';

/** Empty where the value is only the text again. */
export function describeValue(token: Token): string {
  try {
    const { value } = token;
    if (token.kind === 'error') return (value as LexError).reason;
    return value === token.text ? '' : preview(value);
  } catch (error) {
    return `throws ${describeThrown(error)}`;
  }
}

function rowOf(token: Token, lexer: Lexer): Row {
  const { kind, start, end, skipped } = token;
  return {
    kind,
    start,
    end,
    skipped,
    category: categoryOf(kind) ?? '',
    diagram: diagramOfToken(token, lexer),
    position: `${token.line + 1}:${token.column + 1}`,
    text: cell(token.text),
    value: cell(describeValue(token)),
  };
}

export function tokenPage(
  lexer: Lexer,
  tokens: TokenList,
  showsSkipped: boolean,
  place: TokenPlace,
): TokenPage {
  const shown: number[] = [];
  for (let index = 0; index < tokens.length; index++) {
    if (showsSkipped || !tokens.at(index)?.skipped) shown.push(index);
  }
  const wanted =
    'index' in place
      ? place.index
      : shown.findLastIndex((at) => tokens.startAt(at) <= place.offset);
  const row = Math.max(0, Math.min(wanted, shown.length - 1));
  const first = row - (row % MOST.rows);
  const rows = shown
    .slice(first, first + MOST.rows)
    .map((at) => rowOf(tokens.at(at) as Token, lexer));
  return { rows, first, tokenCount: shown.length };
}

export function describeLexing(lexer: Lexer, tokens: TokenList, showsSkipped: boolean): Lexing {
  const categories = new Map<string, string>();
  const highlights: Highlight[] = [];
  const errors: LexError[] = [];
  let errorCount = 0;
  for (const token of tokens) {
    const { kind, start, end, skipped } = token;
    const category = categories.get(kind) ?? categoryOf(kind) ?? '';
    categories.set(kind, category);
    const isShown = end > start && (!skipped || category !== '');
    if (isShown && highlights.length < MOST.highlights)
      highlights.push({ kind, start, end, category });
    if (kind === 'error' && errorCount++ < MOST.mistakes) errors.push(token.value as LexError);
  }
  const page = tokenPage(lexer, tokens, showsSkipped, { index: 0 });
  return { highlights, ...page, ...mistakesOf(errors, errorCount) };
}

/** The token in which a span starts. A cursor between two means the one that is not skipped. */
export function tokenAt(lexer: Lexer, tokens: TokenList, { start, end }: Span): Match | undefined {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (tokens.endAt(middle) <= start) low = middle + 1;
    else high = middle;
  }
  const after = tokens.at(low);
  do low--;
  while (low >= 0 && tokens.startAt(low) === start);
  const before =
    low >= 0 && start === end && tokens.endAt(low) === start ? tokens.at(low) : undefined;
  const token = [after, before].find((each) => each && !each.skipped) ?? after ?? before;
  return token && { start: token.start, end: token.end, diagram: diagramOfToken(token, lexer) };
}
