import type { TokenHolder } from '@portlex/lexer/internal';
import type { Callback, Span } from './program.js';
import { Entry } from './state.js';
import type { TokenBuffer } from './token-buffer.js';

/** Runs a function of `validate`, and gives the log with its errors. `holder` is the first token's. */
export function validated(
  validate: Callback,
  value: unknown,
  whole: Span,
  holder: TokenHolder | undefined,
  tokens: TokenBuffer,
  earlier: Entry | undefined,
): Entry | undefined {
  let log = earlier;
  validate(value, (reason: unknown, at: Span = whole): void => {
    if (typeof reason !== 'string') {
      throw new TypeError(`report needs a message, but got ${typeof reason}`);
    }
    if (!(at?.start >= whole.start && at.start <= at.end && at.end <= whole.end)) {
      throw new RangeError(
        `report needs a token or a span within the text that it validates, ${whole.start} to ${whole.end}`,
      );
    }
    // In a stream, the text may be gone but for the block of the first token.
    const place = tokens.placeOver(at.start, at.end, holder);
    const [start, end] = [at.start, at.end].map((offset) => Math.min(offset, place.block.end));
    const problem = { reason, place, start, end, incomplete: false };
    log = new Entry(problem, 0, 0, undefined, undefined, log);
  });
  return log;
}
