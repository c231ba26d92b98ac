/**
 * A walk over a DFA by code point, which finds the longest match from a start state and can pause
 * for more input. It is enough where every rule is regular and speed is someone else's job.
 * `DfaWalk` extends it to the other states, and makes it quick.
 */

import { unitsIn } from '@portlex/reader-core/internal';
import { END, type HeldText, STARVED } from '../input/held-text.js';
import { END_CLASS } from '../program/alphabet.js';
import { DEAD_STATE, type Dfa, NO_RULE, UNBUILT } from '../program/dfa.js';
import { MEMO_SPACING } from '../tuning.js';
import { BacktrackMemo, type DeadEnd } from './backtrack-memo.js';

export const NONE: readonly number[] = [];

export class PlainWalk {
  /** The longest match so far. */
  rule = NO_RULE;
  end = 0;
  /** Where the walk is, or where it could go no further. */
  offset = 0;
  /** The rules whose prefix has matched. */
  triggers = NONE;

  private readonly memo = new BacktrackMemo();
  /** The first cell of the present state's row. */
  protected row = 0;

  constructor(
    readonly dfa: Dfa,
    readonly input: HeldText,
  ) {}

  get state(): number {
    return (this.row / this.dfa.alphabet.size) | 0;
  }

  /**
   * Whether an earlier walk has read far past `start` in vain. Do not walk from an engine's start
   * state there: the memo cannot keep a long lookahead linear.
   */
  isRereading(start: number): boolean {
    return start < this.memo.end;
  }

  begin(state: number, start: number): void {
    this.rule = NO_RULE;
    this.end = this.offset = start;
    this.row = state * this.dfa.alphabet.size;
    this.triggers = NONE;
    if (this.memo.end > 0) this.memo.beginWalk(start);
  }

  /** False if it needs more input; then call it again. */
  resume(): boolean {
    for (;;) {
      const { reads } = this.dfa.info[this.state];
      const codePoint = reads ? this.input.codePointAt(this.offset) : END;
      if (codePoint === STARVED) return false;
      if (!this.step(codePoint)) break;
    }
    if (this.offset - this.end > MEMO_SPACING) {
      this.memo.record(this.state, this.offset, this.triggers);
    }
    return true;
  }

  /** False if the walk is over. */
  protected step(codePoint: number): boolean {
    const { alphabet } = this.dfa;
    const target = this.leave(codePoint === END ? END_CLASS : alphabet.classOf(codePoint));
    if (target === DEAD_STATE) return false;
    this.row = target * alphabet.size;
    const width = unitsIn(codePoint);
    this.offset += width;
    const isCheckpoint = this.offset % MEMO_SPACING < width && this.isRereading(this.offset);
    const deadEnd = isCheckpoint && this.memo.visit(this.state, this.offset, this.triggers.length);
    if (deadEnd) this.jumpTo(deadEnd);
    return !deadEnd;
  }

  /** Notes what the present state means before a character of class `id`, and gives the next. */
  protected leave(id: number): number {
    const { dfa } = this;
    const cell = this.row + id;
    const target = dfa.next[cell] === UNBUILT ? dfa.follow(cell) : dfa.next[cell];
    if (dfa.accepts[cell] !== NO_RULE) {
      this.rule = dfa.accepts[cell];
      this.end = this.offset;
      this.memo.clearPath();
    }
    return target;
  }

  /** The memo knows how the walk ends. */
  protected jumpTo({ stopState, stopOffset }: DeadEnd): void {
    this.row = stopState * this.dfa.alphabet.size;
    this.offset = stopOffset;
  }
}
