/**
 * Settles the tokens that an engine cannot: those that user code must approve, and bad text. The
 * engine has gone on as if the answer were the usual one, so its later tokens stand unless an
 * answer changes what follows.
 */

import type { TextBlock } from '@portlex/reader-core';
import { LOOKBEHIND_UNITS } from '@portlex/reader-core/internal';
import { CONTEXT_UNITS } from '../errors/lex-error.js';
import { Input } from '../input/input.js';
import { Machine } from '../machine/machine.js';
import { type DeferredValue, valueOver } from '../machine/token-value.js';
import type { CodeId } from '../program/code.js';
import { isWanted, needsStepper, type TokenRule } from '../program/token-rule.js';
import type { Batch, Objection } from './batch.js';
import type { Context } from './context.js';
import { Diagnoser } from './diagnoser.js';
import type { Replay } from './replay.js';

export class Review {
  /** After `run`: whether a skipped token is among those released. */
  hasSkipped = false;
  private tester: { block: TextBlock; machine: Machine } | undefined = undefined;
  private diagnoser: Diagnoser | undefined = undefined;

  /** `holdsAllText`: the input is one block, which is never let go. */
  constructor(
    private readonly batch: Batch,
    private readonly context: Context,
    private readonly replay: Replay,
    private readonly keepSkipped: boolean,
    private readonly holdsAllText: boolean,
  ) {}

  /** Whether the batch's bad text has been settled all at once, which takes an unchanging context. */
  settlesAtOnce(): boolean {
    const { batch } = this;
    if (batch.program.isContextual || batch.program.effects.needReview || !this.holdsAllText)
      return false;
    const badText = this.diagnosis();
    if (batch.place.badText !== badText) batch.place = { ...batch.place, badText };
    return true;
  }

  /**
   * Releases some of the tokens that the batch holds back. Unless the caller takes all tokens at
   * once, only the first can be one to settle, so user code runs no sooner than its token is wanted.
   */
  run(): Objection | undefined {
    const { batch } = this;
    const { total, keepsEarlier } = batch;
    const { reviewed } = batch.program.effects;
    let objection: Objection | undefined;
    this.hasSkipped = false;
    while (!objection) {
      let { count } = batch;
      while (count < total && reviewed[batch.idAt(count)] === 0) count++;
      batch.count = count;
      if (count === total || (count > batch.index && !keepsEarlier)) break;
      objection = this.settle(count);
    }
    return objection;
  }

  /** Releases the token at `index`. */
  private settle(index: number): Objection | undefined {
    const { batch, context } = this;
    const { error, effects } = batch.program;
    const { assumed } = effects.verdicts[batch.idAt(index)];
    const offset = batch.startAt(index);
    this.replay.upTo(index);
    const rule = this.winnerAt(index, context.previous);
    const isText = rule === error || rule?.isFallback;
    if (
      !rule ||
      (rule.pop && context.frame.depth === 0) ||
      (isText && !this.textEndsAsFound(index, rule))
    ) {
      return { offset, cause: 'doubt' };
    }
    const end = batch.endAt(index);
    batch.add(rule.id, offset, end, rule === error ? this.diagnosis() : undefined);
    if (rule.skipped && !this.keepSkipped) {
      if (index === batch.index) batch.index++;
      else this.hasSkipped = true;
    }
    if (rule === assumed) return undefined;
    const { signature } = context;
    const leadsAlike =
      (rule.skipped ? signature : rule.signature) ===
        (assumed.skipped ? signature : assumed.signature) &&
      rule.push === assumed.push &&
      rule.pop === assumed.pop &&
      rule.switch === assumed.switch;
    return leadsAlike ? undefined : { offset: end, cause: 'assumption' };
  }

  /** Undefined if no candidate is approved, or the stepper must deal with the one that is. */
  private winnerAt(index: number, previous: TokenRule | undefined): TokenRule | undefined {
    const { batch } = this;
    const { assumed, candidates } = batch.program.effects.verdicts[batch.idAt(index)];
    if (!candidates) return assumed;
    for (const rule of candidates) {
      let isApproved = isWanted(rule, this.context.state, previous);
      if (rule.precededBy) {
        const { block } = batch.place;
        const start = batch.startAt(index);
        if (block.start > 0 && start - block.start < LOOKBEHIND_UNITS) return undefined;
        isApproved &&= this.matchesAt(rule.precededBy, start);
      }
      for (const { value, accept } of rule.filters) {
        isApproved &&= Boolean(
          accept(
            valueOver(
              rule.codeBuilder,
              value,
              batch.place,
              batch.startAt(index),
              batch.endAt(index),
              true,
            ),
          ),
        );
      }
      if (isApproved) return rule.isError || needsStepper(rule) ? undefined : rule;
    }
    return undefined;
  }

  private matchesAt(code: CodeId, offset: number): boolean {
    const { block } = this.batch.place;
    if (this.tester?.block !== block) {
      const input = Input.over(block.text, block.start);
      this.tester = { block, machine: new Machine(input, this.batch.program.builder.code) };
    }
    this.tester.machine.begin(code, offset);
    return this.tester.machine.run() === 'matched';
  }

  /** Text that no rule matches ends where the engine saw a match, provided that the match stands. */
  private textEndsAsFound(index: number, rule: TokenRule): boolean {
    const { batch, context } = this;
    const { block } = batch.place;
    const end = batch.endAt(index);
    if (!rule.isFallback) {
      const margin = Math.min(batch.startAt(index) - block.start, block.end - end);
      if (margin < 2 * CONTEXT_UNITS && !this.holdsAllText) return false;
    }
    if (index + 1 === batch.total || batch.startAt(index + 1) > end) return true;
    if (!batch.program.effects.verdicts[batch.idAt(index + 1)].assumed.needsApproval) return true;
    const previous = rule.skipped ? context.previous : rule;
    return this.winnerAt(index + 1, previous) !== undefined;
  }

  private diagnosis(): DeferredValue {
    const { place, program } = this.batch;
    if (this.diagnoser?.place.block !== place.block) this.diagnoser = new Diagnoser(program, place);
    return this.diagnoser.diagnosisIn(this.context);
  }
}
