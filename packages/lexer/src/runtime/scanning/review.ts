/**
 * Settles the tokens that an engine cannot: those with a predicate, and bad text. The engine has
 * assumed the usual answer, so its later tokens stand unless the real answer changes the context.
 */

import type { TextBlock } from '@portlex/reader-core';
import { LOOKBEHIND_UNITS } from '@portlex/reader-core/internal';
import { CONTEXT_UNITS } from '../errors/lex-error.js';
import { Input } from '../input/input.js';
import { CallingMachine } from '../machine/calling-machine.js';
import type { DeferredValue } from '../machine/deferred-value.js';
import { valueOver } from '../machine/token-value.js';
import type { CodeId } from '../program/code.js';
import { isWanted, needsStepper, type TokenRule } from '../program/token-rule.js';
import type { Batch, Cut } from './batch.js';
import type { Context } from './context.js';
import { DeferredErrors } from './deferred-errors.js';
import type { Replay } from './replay.js';

export class Review {
  /** After `release`: whether a skipped token is among those released. */
  hasSkipped = false;
  private tester: { block: TextBlock; machine: CallingMachine } | undefined = undefined;
  private deferredErrors: DeferredErrors | undefined = undefined;

  /** `holdsAllText`: the input is one block, which is never let go. */
  constructor(
    private readonly batch: Batch,
    private readonly context: Context,
    private readonly replay: Replay,
    private readonly keepSkipped: boolean,
    private readonly holdsAllText: boolean,
  ) {}

  /**
   * Tries to give all of the batch's bad text one deferred error, so that it needs no review. That
   * works only if the context never changes.
   */
  settlesAtOnce(): boolean {
    const { batch } = this;
    if (batch.program.isContextual || batch.program.effects.needReview || !this.holdsAllText)
      return false;
    const badText = this.deferredError();
    if (batch.place.badText !== badText) batch.place = { ...batch.place, badText };
    return true;
  }

  /**
   * Releases some of the tokens that the batch holds back. Unless the caller takes all tokens at
   * once, it stops before the next predicate, so that user code runs only when its token is wanted.
   */
  release(): Cut | undefined {
    const { batch } = this;
    const { total, keepsEarlier } = batch;
    const { reviewed } = batch.program.effects;
    let cut: Cut | undefined;
    this.hasSkipped = false;
    while (!cut) {
      let { count } = batch;
      while (count < total && reviewed[batch.idAt(count)] === 0) count++;
      batch.count = count;
      if (count === total || (count > batch.index && !keepsEarlier)) break;
      cut = this.settle(count);
    }
    return cut;
  }

  /** Releases the token at `index`. */
  private settle(index: number): Cut | undefined {
    const { batch, context } = this;
    const { error, effects } = batch.program;
    const { assumed } = effects.acceptSets[batch.idAt(index)];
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
    batch.add(rule.id, offset, end, rule === error ? this.deferredError() : undefined);
    if (rule.skipped && !this.keepSkipped) {
      if (index === batch.index) batch.index++;
      else this.hasSkipped = true;
    }
    if (rule === assumed) return undefined;
    const { guardClass } = context;
    const isSameContext =
      (rule.skipped ? guardClass : rule.guardClass) ===
        (assumed.skipped ? guardClass : assumed.guardClass) &&
      rule.push === assumed.push &&
      rule.pop === assumed.pop &&
      rule.switch === assumed.switch;
    return isSameContext ? undefined : { offset: end, cause: 'assumption' };
  }

  /** Undefined if every predicate refuses, or if the stepper must deal with the winner. */
  private winnerAt(index: number, previous: TokenRule | undefined): TokenRule | undefined {
    const { batch } = this;
    const { assumed, candidates } = batch.program.effects.acceptSets[batch.idAt(index)];
    if (!candidates) return assumed;
    for (const rule of candidates) {
      let isAccepted = isWanted(rule, this.context.state, previous);
      if (rule.precededBy) {
        const { block } = batch.place;
        const start = batch.startAt(index);
        if (block.start > 0 && start - block.start < LOOKBEHIND_UNITS) return undefined;
        isAccepted &&= this.matchesAt(rule.precededBy, start);
      }
      for (const { value, accept } of rule.filters) {
        isAccepted &&= Boolean(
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
      if (isAccepted) return rule.isError || needsStepper(rule) ? undefined : rule;
    }
    return undefined;
  }

  private matchesAt(code: CodeId, offset: number): boolean {
    const { block } = this.batch.place;
    if (this.tester?.block !== block) {
      const input = Input.over(block.text, block.start);
      this.tester = { block, machine: new CallingMachine(input, this.batch.program.builder.code) };
    }
    this.tester.machine.begin(code, offset);
    return this.tester.machine.resume() === 'matched';
  }

  /**
   * Text that no rule matches ends where the engine saw a match, provided that the match stands.
   */
  private textEndsAsFound(index: number, rule: TokenRule): boolean {
    const { batch, context } = this;
    const { block } = batch.place;
    const end = batch.endAt(index);
    if (!rule.isFallback) {
      const margin = Math.min(batch.startAt(index) - block.start, block.end - end);
      if (margin < 2 * CONTEXT_UNITS && !this.holdsAllText) return false;
    }
    if (index + 1 === batch.total || batch.startAt(index + 1) > end) return true;
    if (!batch.program.effects.acceptSets[batch.idAt(index + 1)].assumed.hasPredicate) return true;
    const previous = rule.skipped ? context.previous : rule;
    return this.winnerAt(index + 1, previous) !== undefined;
  }

  private deferredError(): DeferredValue {
    const { place, program } = this.batch;
    if (this.deferredErrors?.place.block !== place.block)
      this.deferredErrors = new DeferredErrors(program, place);
    return this.deferredErrors.errorIn(this.context);
  }
}
