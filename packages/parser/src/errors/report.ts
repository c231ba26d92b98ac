import { type LexError, lexError } from '@portlex/lexer/internal';
import type { Entry, OpenBracket } from '../runtime/state.js';

/**
 * The errors of one parse. The lexer learns only at the end that a `mustClose` opener was never
 * closed, and by then the parser may have said so.
 */
export class Report {
  readonly errors: LexError[] = [];
  /** The offsets of the openers that an error shows as still open. */
  private readonly shownOpen = new Set<number>();

  add(error: LexError, unclosed?: OpenBracket): void {
    if (error.incomplete && !unclosed && this.shownOpen.has(error.offset)) return;
    if (unclosed) this.shownOpen.add(unclosed.openerStart);
    this.errors.push(error);
  }
}

/** These errors and those of `validate` in the log, in the order of the text. */
export function inOrderWith(errors: readonly LexError[], log: Entry | undefined): LexError[] {
  const reports: LexError[] = [];
  const pending: [Entry | undefined, Entry | undefined][] = [[log, undefined]];
  for (let range = pending.pop(); range; range = pending.pop()) {
    const before = range[1];
    for (let entry = range[0]; entry && entry !== before; entry = entry.earlier) {
      if (typeof entry.content === 'object') reports.push(lexError(entry.content));
      if (entry.last === entry.before) continue;
      pending.push([entry.earlier, before], [entry.last, entry.before]);
      break;
    }
  }
  return [...errors, ...reports.reverse()].sort((a, b) => a.offset - b.offset);
}
