/**
 * The walk for any DFA outside the engines. It also follows triggers and pending matches.
 *
 * A general step does all the bookkeeping. Most steps need none, and the general step says so in
 * `Dfa.plainMoves`, where a tight loop finds it the next time. An entry there is
 *
 *     above 0   the first cell of the next state's row
 *     below 0   `~rule`: that rule's token ends before this character
 *     0         not known to be plain
 */

import { END_CLASS } from '../program/alphabet.js';
import { DEAD_STATE, HERE, NO_RULE, outcomeCode, triggersBefore } from '../program/dfa.js';
import type { DeadEnd } from './backtrack-memo.js';
import { NONE, PlainWalk } from './plain-walk.js';

export class DfaWalk extends PlainWalk {
  /** Where each of the state's pending matches ended. */
  private pendingEnds = NONE;

  override resume(): boolean {
    return this.takePlainSteps() || super.resume();
  }

  protected override step(codePoint: number): boolean {
    return super.step(codePoint) && !this.takePlainSteps();
  }

  protected override leave(id: number): number {
    const { dfa, state } = this;
    const target = super.leave(id);
    if (triggersBefore(dfa.info[state], id)) this.trigger(dfa.info[state].triggers);
    else if (dfa.plainMoves[this.row + id] === 0) this.cacheIfPlain(id, target);
    if (this.rule < NO_RULE) this.takeOutcome();
    if (dfa.info[target].pending.length > 0) this.carry(dfa.info[target].pending);
    return target;
  }

  protected override jumpTo(deadEnd: DeadEnd): void {
    super.jumpTo(deadEnd);
    this.trigger(deadEnd.triggers);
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

  /** `rule` is an `outcomeCode`. A rule whose match awaits a predicate counts as triggered. */
  private takeOutcome(): void {
    const { rules, origin, hasPredicate } = this.dfa.outcomes[outcomeCode(this.rule)];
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
}
