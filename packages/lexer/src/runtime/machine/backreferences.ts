/**
 * Runs the machine's instructions for backreferences. A group's text is looked up in the log, which
 * backtracking keeps right. No memo can make all such patterns linear, so their work has a limit.
 */

import { unitsIn } from '@portlex/reader-core/internal';
import { FREE_STEPS, STEPS_PER_UNIT } from '../errors/limits.js';
import { type HeldText, STARVED } from '../input/held-text.js';
import type { CodeBuilder } from '../program/code.js';
import { type Instruction, Op, ValueStep } from '../program/instruction.js';
import type { Folding } from '../program/syntax.js';
import { MOST_MEMOS, UNITS_PER_STEP } from '../tuning.js';
import { closerAfter } from './closer.js';
import { CloserSearch } from './closer-search.js';
import type { LogWriter } from './log-writer.js';
import { Memo } from './memo.js';

/**
 * For each way of ignoring case: a RegExp that matches two characters if they are the same letter.
 */
const SAME_LETTER = new Map([
  ['ascii', /^([a-z])\1$/i],
  ['legacy', /^(.)\1$/i],
  ['unicode', /^(.)\1$/iu],
]);

export class Backreferences {
  /** Where the last step ended, or failed. */
  offset = 0;
  /** The text of the last backreference. */
  text = '';
  private textStart = 0;
  private budget = FREE_STEPS;
  private farthest = -1;
  private readonly memos = new Map<string, Memo>();
  private ownMemo: Memo | undefined = undefined;
  private search: CloserSearch | undefined = undefined;

  constructor(
    private readonly input: HeldText,
    private readonly log: LogWriter,
    private readonly builder: CodeBuilder,
  ) {}

  /**
   * Counts a span of `units` that the machine has skipped. If it may give them back, each costs a
   * step.
   */
  charge(units: number, givesBack: boolean): void {
    this.budget -= givesBack ? units : units / UNITS_PER_STEP;
  }

  /** `start` is that of the whole match. */
  step(
    instruction: Instruction,
    offset: number,
    start: number,
  ): 'matched' | 'failed' | 'starved' | 'too slow' {
    if (offset > this.farthest) {
      // Only new text adds to the budget, and nothing can be saved up from earlier tokens.
      const earned = STEPS_PER_UNIT * (offset - this.farthest);
      this.budget = Math.min(this.budget + earned, FREE_STEPS + STEPS_PER_UNIT * (offset - start));
      this.farthest = offset;
    }
    if (--this.budget < 0) return 'too slow';
    this.offset = offset;
    switch (instruction.op) {
      case Op.Backreference:
        return this.compare(this.textOf(instruction.groups), instruction.folding);
      case Op.Progressed:
        return this.openedAt(instruction.other as Instruction) === offset ? 'failed' : 'matched';
      case Op.Seek:
        this.seek(instruction, start);
        return 'matched';
      default:
        return 'matched';
    }
  }

  /**
   * The memo for the present texts of the join's groups. It lasts no longer than the machine's
   * `own`.
   */
  memoFor({ groups }: Instruction, own: Memo, start: number): Memo {
    if (own !== this.ownMemo) this.memos.clear();
    this.ownMemo = own;
    const texts = groups.map((group) => this.textOf([group]));
    const key = texts.length === 1 ? texts[0] : JSON.stringify(texts);
    let memo = this.memos.get(key);
    if (!memo) {
      if (this.memos.size === MOST_MEMOS) this.memos.clear();
      memo = new Memo();
      this.memos.set(key, memo);
    }
    memo.forgetBefore(start);
    return memo;
  }

  private seek(loop: Instruction, start: number): void {
    const { leadIn, parts, exactParts } = closerAfter(loop, this.builder);
    let text = '';
    let exact = 0;
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i];
      text += typeof part === 'string' ? part : this.textOf(part.groups);
      if (i < exactParts) exact = text.length;
    }
    if (text === '') return;
    this.search ??= new CloserSearch(this.input);
    const from = this.offset;
    this.offset = this.search.skip(loop.set, { text, exact }, from, start);
    this.budget -= this.search.takeSteps();
    for (; leadIn.length > 0 && this.offset > from; this.budget--) {
      const codePoint = this.input.codePointBefore(this.offset);
      if (!leadIn.some((set) => set.has(codePoint))) break;
      this.offset -= unitsIn(codePoint);
    }
  }

  private openedAt(opener: Instruction): number {
    let slot = this.log.length - 2;
    for (; this.log.at(slot) !== opener; slot -= 2) this.budget--;
    return this.log.at(slot + 1) as number;
  }

  private textOf(groups: readonly number[]): string {
    let [from, to] = [0, 0];
    for (let i = 0; i < groups.length && from === to; i++) [from, to] = this.spanOf(groups[i]);
    if (from !== this.textStart || to - from !== this.text.length) {
      this.text = from === to ? '' : this.input.slice(from, to);
      this.textStart = from;
    }
    return this.text;
  }

  /** Empty if the group has not matched. */
  private spanOf(group: number): [number, number] {
    const { log } = this;
    let end: number | undefined;
    for (let slot = log.length - 2; slot >= 0; slot -= 2) {
      this.budget--;
      const { step, groups } = log.at(slot) as Instruction;
      const offset = log.at(slot + 1) as number;
      if (step === ValueStep.CloseGroup && groups[0] === group) end = offset;
      if (step !== ValueStep.OpenGroup || !(groups[1] <= group && group <= groups[2])) continue;
      return [Math.min(offset, end ?? offset), Math.max(offset, end ?? offset)];
    }
    return [0, 0];
  }

  private compare(text: string, folding: Folding): 'matched' | 'failed' | 'starved' {
    for (let index = 0; index < text.length; this.budget--) {
      const wanted = text.codePointAt(index) as number;
      const found = this.input.codePointAt(this.offset);
      if (found === STARVED) return 'starved';
      const isSame =
        found === wanted ||
        (found >= 0 && SAME_LETTER.get(folding)?.test(String.fromCodePoint(wanted, found)));
      if (!isSame) return 'failed';
      index += unitsIn(wanted);
      this.offset += unitsIn(found);
    }
    return 'matched';
  }
}
