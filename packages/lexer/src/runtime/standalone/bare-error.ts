import { type LexError, messageAt, type Problem, positionIn } from '../errors/lex-error.js';

/** A `LexError` that cannot draw a code frame, which takes more code than a whole small lexer. */
export type BareError = Omit<LexError, 'frame' | 'diagnostic'>;

export function bareError(problem: Problem): BareError {
  const { reason, place, start, end, incomplete, expected = [] } = problem;
  const position = positionIn(place, start);
  const { name: sourceName, offset, line, column } = position;
  return Object.assign(new Error(messageAt(position, reason)), {
    name: 'LexError' as const,
    reason,
    sourceName,
    offset,
    end,
    line,
    column,
    incomplete,
    expected,
  });
}
