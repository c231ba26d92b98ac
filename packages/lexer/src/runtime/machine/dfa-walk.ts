/**
 * The general loop over the DFA, outside the engines. It finds the longest match from a start state, by
 * code point, and can pause for more input.
 *
 * A general step does all the bookkeeping. Most steps need none, and the general step says so in
 * `Dfa.plainMoves`, where a tight loop finds it the next time. An entry there is
 *
 *     above 0   the first cell of the next state's row
 *     below 0   `~rule`: that rule's token ends before this character
 *     0         not known to be plain
 */

import { unitsIn } from '@portlex/reader-core/internal';
import { END, type HeldText, STARVED } from '../input/held-text.js';
import { END_CLASS } from '../program/alphabet.js';
import {
  DEAD_STATE,
  type Dfa,
  HERE,
  NO_RULE,
  outcomeCode,
  triggersBefore,
  UNBUILT,
} from '../program/dfa.js';
import { MEMO_SPACING } from '../tuning.js';
import { BacktrackMemo } from './backtrack-memo.js';

const NONE: readonly number[] = [];

export class DfaWalk {
  /** The longest match so far. */
  rule = NO_RULE;
  end = 0;
  /** Where the walk is, or where it could go no further. */
  offset = 0;
  /** The rules whose prefix has matched. */
  triggers = NONE;

  private readonly memo = new BacktrackMemo();
  /** The first cell of the present state's row. */
  private row = 0;
  /** Where each of the state's pending matches ended. */
  private pendingEnds = NONE;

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
    return this.takePlainSteps() || this.takeAllSteps();
  }

  private takeAllSteps(): boolean {
    for (;;) {
      const { reads } = this.dfa.info[this.state];
      const codePoint = reads ? this.input.codePointAt(this.offset) : END;
      if (codePoint === STARVED) return false;
      if (!this.step(codePoint) || this.takePlainSteps()) break;
    }
    if (this.offset - this.end > MEMO_SPACING) {
      this.memo.record(this.state, this.offset, this.triggers);
    }
    return true;
  }

  /** Goes on over the text at hand, unless that has checkpoints. True if the token has ended. */
  private takePlainSteps(): boolean {
    const { text, base } = this.input;
    const { plainMoves, alphabet } = this.dfa;
    const { units } = alphabet;
    let { row } = this;
    let index = (this.offset - base) | 0;
    if (index < 0 || this.isRereading(this.offset)) return false;
    let move = 0;
    for (; index < text.length; index++) {
      move = plainMoves[(row + units[text.charCodeAt(index)]) | 0];
      if (move <= 0) break;
      row = move;
    }
    this.row = row;
    this.offset = base + index;
    if (move >= 0) return false;
    this.rule = ~move;
    this.end = this.offset;
    return true;
  }

  /** The general step. False if the walk is over. */
  private step(codePoint: number): boolean {
    const { dfa, state } = this;
    const id = codePoint === END ? END_CLASS : dfa.alphabet.classOf(codePoint);
    const cell = this.row + id;
    const target = dfa.next[cell] === UNBUILT ? dfa.follow(cell) : dfa.next[cell];
    if (triggersBefore(dfa.info[state], id)) {
      this.trigger(dfa.info[state].triggers);
    } else if (dfa.plainMoves[cell] === 0) {
      this.cacheIfPlain(id, target);
    }
    if (dfa.accepts[cell] !== NO_RULE) this.accept(dfa.accepts[cell]);
    if (target === DEAD_STATE) return false;
    if (dfa.info[target].pending.length > 0) this.carry(dfa.info[target].pending);
    this.row = target * dfa.alphabet.size;
    const width = unitsIn(codePoint);
    this.offset += width;
    const isCheckpoint = this.offset % MEMO_SPACING < width && this.isRereading(this.offset);
    return !(isCheckpoint && this.meetsDeadEnd());
  }

  /**
   * Records a step in `plainMoves` if it needs no bookkeeping. Such a step may pass over a match,
   * provided that the next state accepts before every character, and so is sure to replace it.
   */
  private cacheIfPlain(id: number, target: number): void {
    const { row } = this;
    const { plainMoves, accepts, info, alphabet } = this.dfa;
    const accept = accepts[row + id];
    // NUL shares the class of the end in `units`, so that cell counts only where all are alike.
    if (id === END_CLASS) {
      if (!info[this.state].reads && accept >= 0) {
        plainMoves.fill(~accept, row, row + alphabet.size);
      }
    } else if (target === DEAD_STATE) {
      if (accept >= 0) plainMoves[row + id] = ~accept;
    } else if (info[target].pending.length === 0) {
      const first = target * alphabet.size;
      let accepting = 0;
      while (accepting < alphabet.size && accepts[first + accepting] !== NO_RULE) accepting++;
      if (accept !== NO_RULE && accepting < alphabet.size) return;
      plainMoves[row + id] = first;
    }
  }

  /**
   * `code` is an entry of `Dfa.accepts`. A rule whose match awaits a predicate counts as triggered.
   */
  private accept(code: number): void {
    this.rule = code;
    this.end = this.offset;
    this.memo.clearPath();
    if (code >= 0) return;
    const { rules, origin, hasPredicate } = this.dfa.outcomes[outcomeCode(code)];
    this.rule = rules[0];
    if (hasPredicate) this.trigger(rules);
    if (origin !== HERE) this.end = this.pendingEnds[origin];
  }

  private trigger(rules: readonly number[]): void {
    const { triggers } = this;
    this.triggers =
      triggers.length === 0
        ? rules
        : triggers.concat(rules.filter((rule) => !triggers.includes(rule)));
  }

  private carry(origins: readonly number[]): void {
    const { pendingEnds, offset } = this;
    this.pendingEnds = origins.map((origin) => (origin === HERE ? offset : pendingEnds[origin]));
  }

  /** Jumps to the end of the walk, if the memo knows it. */
  private meetsDeadEnd(): boolean {
    const deadEnd = this.memo.visit(this.state, this.offset, this.triggers.length);
    if (!deadEnd) return false;
    this.row = deadEnd.stopState * this.dfa.alphabet.size;
    this.offset = deadEnd.stopOffset;
    this.trigger(deadEnd.triggers);
    return true;
  }
}
