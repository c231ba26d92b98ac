/** A Portlex lexer for nearley's `@lexer`. It knows nearley only by shape. */

import type { Lexer } from '../../internal.js';
import { ChunkLexer, type NearleyLexer, type NearleyOptions } from './lexer.js';

export type { NearleyToken } from './token.js';
export type { NearleyLexer, NearleyOptions };

/** The part of nearley's `Parser` that `feed` and `end` use. */
export interface NearleyParser<Result = unknown> {
  readonly lexer: object;
  lexerState?: object | undefined;
  readonly results: Result[];
  feed(chunk: string): unknown;
}

/** Chunks may split tokens, so the last token reaches the parser only at `end(parser)`. */
export function nearleyLexer(
  lexer: Pick<Lexer, 'kinds'>,
  options: NearleyOptions = {},
): NearleyLexer {
  return new ChunkLexer(lexer, options);
}

/**
 * As `parser.feed(chunk)`, but it also records a chunk that completes no token, which nearley does
 * not. That keeps `parser.restore`, and parsers that share a lexer, exact at any point.
 */
export function feed(parser: NearleyParser, chunk: string): void {
  const lexer = lexerOf(parser);
  // With `keepHistory`, nearley overwrites what `parser.save()` left on the current column.
  const { table, current } = parser as unknown as { table: object[]; current: number };
  const column: { lexerState?: object } = table[current];
  const { lexerState } = column;
  const wasSaved = 'lexerState' in column;
  try {
    parser.feed(chunk);
  } finally {
    if (wasSaved) column.lexerState = lexerState;
  }
  parser.lexerState = lexer.save();
}

/** Says that the input is over, and gives `parser.results`. */
export function end<Result>(parser: NearleyParser<Result>): Result[] {
  lexerOf(parser).expectEnd();
  feed(parser, '');
  return parser.results;
}

/** As `end`, but where that would give no result it throws a `LexError` at the end of the input. */
export function finish<Result>(parser: NearleyParser<Result>): Result[] {
  const results = end(parser);
  if (results.length > 0) return results;
  throw (lexerOf(parser) as ChunkLexer).endedTooEarly();
}

function lexerOf({ lexer }: NearleyParser): NearleyLexer {
  if ('expectEnd' in lexer) return lexer as NearleyLexer;
  throw new TypeError('the lexer of this parser was not made by nearleyLexer');
}
