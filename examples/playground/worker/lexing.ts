/** The tokens of the input. */
import { categoryOf, type LexError, type Lexer, type Token, type TokenList } from 'portlex';
import { type Highlight, type Lexing, type Match, MOST, type Row, type Span } from '../messages.js';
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

export function describeLexing(lexer: Lexer, tokens: TokenList, showsSkipped: boolean): Lexing {
  const categories = new Map<string, string>();
  const highlights: Highlight[] = [];
  const rows: Row[] = [];
  const errors: LexError[] = [];
  let tokenCount = 0;
  let errorCount = 0;
  for (const token of tokens) {
    const { kind, start, end, skipped } = token;
    const category = categories.get(kind) ?? categoryOf(kind) ?? '';
    categories.set(kind, category);
    const highlight = { kind, start, end, category };
    const isShown = end > start && (!skipped || category !== '');
    if (isShown && highlights.length < MOST.highlights) highlights.push(highlight);
    if (kind === 'error' && errorCount++ < MOST.mistakes) errors.push(token.value as LexError);
    if ((showsSkipped || !skipped) && tokenCount++ < MOST.rows) {
      rows.push({
        ...highlight,
        diagram: diagramOfToken(token, lexer),
        position: `${token.line + 1}:${token.column + 1}`,
        text: cell(token.text),
        value: cell(describeValue(token)),
        skipped,
      });
    }
  }
  return { highlights, rows, tokenCount, ...mistakesOf(errors, errorCount) };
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
