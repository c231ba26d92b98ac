import { positionIn } from '@portlex/lexer/internal';
import { LimitError } from '@portlex/reader-core';
import type { TokenBuffer } from './token-buffer.js';

function limitAt(tokens: TokenBuffer, position: number, reason: string): LimitError {
  tokens.classAt(position, position);
  tokens.finish(position);
  const start = tokens.startAt(position);
  return new LimitError(reason, positionIn(tokens.placeAt(position, start, start), start));
}

export const tooDeep = (tokens: TokenBuffer, position: number, maxDepth: number): LimitError =>
  limitAt(
    tokens,
    position,
    `nesting is deeper than the limit of ${maxDepth} levels; a parser's maxDepth option changes it`,
  );

export const rereadsTooMuch = (tokens: TokenBuffer, position: number): LimitError =>
  limitAt(
    tokens,
    position,
    'the parser has gone back over the same tokens too often, as it does when a choice reads far ahead and then fails, at one place after another. Join the choices that begin alike here, so that their common part is read once',
  );
