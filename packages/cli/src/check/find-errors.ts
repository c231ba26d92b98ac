import type { LexError } from '@portlex/lexer';
import type { Remedy } from '../advice.js';
import type { Input } from '../inputs.js';

/** Units of input between looks at the clock. */
const PROGRESS_STRIDE = 1 << 16;

/** Lexes an input to its end, and gives each mistake in it to `report`. Now and then it calls `reach`. */
export function findErrors(
  input: Input,
  report: (error: LexError, remedy: Remedy | undefined) => void,
  reach: (offset: number) => void,
): void {
  const cursor = input.lexer.cursor(input.reader, { recover: true });
  const saidOnce = new Set<string | undefined>();
  let nextLook = 0;
  for (let kind = cursor.next(); kind !== undefined; kind = cursor.next()) {
    if (kind === 'error') {
      const error = cursor.value as LexError;
      const { message, remedy, isOnce } = input.adviceFor(error) ?? {};
      if (!saidOnce.has(message)) report(error, remedy);
      if (isOnce) saidOnce.add(message);
    }
    if (cursor.end < nextLook) continue;
    nextLook = cursor.end + PROGRESS_STRIDE;
    reach(cursor.end);
  }
}
