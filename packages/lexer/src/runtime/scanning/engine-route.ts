/**
 * Fills a run's batches from an engine. Up to three passes then go over each: `Indenter` adds
 * indents and dedents, `Review` asks the predicates, and `Replay` brings the context up to date.
 */

import type { TextBlock } from '@portlex/reader-core';
import { BYTE_ORDER_MARK } from '@portlex/reader-core/internal';
import { EngineDriver } from '../engines/engine-driver.js';
import type { EngineName, EnginePicker } from '../engines/engine-picker.js';
import { END, NEIGHBOUR_UNITS } from '../input/held-text.js';
import type { Input } from '../input/input.js';
import { FREE_BACKTRACK, SHORTEST_WASTE } from '../tuning.js';
import type { Batch, Cut } from './batch.js';
import type { Context } from './context.js';
import type { LineState } from './indentation.js';
import { Indenter } from './indenter.js';
import { Replay } from './replay.js';
import { Review } from './review.js';

export interface EngineSettings {
  /** Undefined for the lexer's own. */
  readonly engine: EngineName | undefined;
  readonly recover: boolean;
  readonly keepSkipped: boolean;
  /** Whether the reader's position matters: to the caller, or for letting go of old text. */
  readonly movesReader: boolean;
}

export class EngineRoute {
  private readonly driver: EngineDriver;
  private readonly indenter: Indenter | undefined;
  private readonly replay: Replay;
  private review: Review | undefined = undefined;
  /** The block that was scanned last. */
  private block: TextBlock | undefined = undefined;
  /** The line state at the batch's end, which holds once the whole batch has been taken. */
  private nextLineState: LineState | undefined = undefined;
  private isSteppersTurn = false;

  constructor(
    picker: EnginePicker,
    engine: EngineName,
    private readonly batch: Batch,
    private readonly input: Input,
    private readonly context: Context,
    private readonly settings: EngineSettings,
  ) {
    const { program } = picker;
    const { keepSkipped, recover, movesReader } = settings;
    // An error is worded later from its block alone, which must hold all that the stepper would
    // read.
    const makesErrors = recover && (program.stepperReadsAsEngine || !movesReader);
    // It must also hold the text around the place of failure, which `Review` takes to be near.
    const backtracksFar = !(makesErrors && movesReader);
    const needsSkipped = keepSkipped || program.indentation !== undefined;
    this.driver = new EngineDriver(picker, engine, needsSkipped, makesErrors, backtracksFar);
    this.indenter = program.indentation && new Indenter(batch, context, keepSkipped);
    this.replay = new Replay(batch, context, this.indenter);
  }

  /** The farthest offset on which the batch's tokens up to offset `end` may depend. */
  extentAfter(end: number): number {
    return Math.max(end, this.indenter?.extent ?? 0) + this.driver.lookahead;
  }

  /** Brings the context up to date with the tokens that have been taken. */
  updateContext(): void {
    this.replay.upTo(this.batch.index);
  }

  /** Follows the clearing of a batch whose tokens were all taken. */
  endBatch(): void {
    if (this.nextLineState) this.context.lineState = this.nextLineState;
    this.forgetBatch();
  }

  /** Follows the clearing of a batch, when the run is to go on from elsewhere. */
  restart(): void {
    this.forgetBatch();
    this.driver.discard(this.batch.end);
    this.isSteppersTurn = false;
  }

  /** The stepper has made the batch, and has updated the context itself. */
  noteStep(): void {
    this.driver.discard(this.batch.end, FREE_BACKTRACK);
    this.replay.applied = this.batch.count;
  }

  /** Fills the empty batch, from its `end` on. False if the next token is one for the stepper. */
  fill(): boolean {
    const { input, context, batch, driver, indenter } = this;
    const { program, end: offset } = batch;
    const isSteppersTurn = this.isSteppersTurn;
    this.isSteppersTurn = false;
    if (isSteppersTurn || context.emptyTokens || driver.shouldBackOff()) return false;
    const { phase } = context.lineState;
    if (indenter && phase !== 'body' && (phase === 'blank' || context.frame.depth > 0))
      return false;
    const looksBack = program.automaton.behindClassCount > 1;
    const before = looksBack ? input.codePointBefore(offset) : END;
    const first = input.unitAt(offset);
    if (first < 0 || (offset === 0 && first === BYTE_ORDER_MARK)) return false;
    const { text, base, block } = input;
    // A token's value is worked out from its block, which must then hold the character before it.
    if (looksBack && offset - base < NEIGHBOUR_UNITS && base > 0) return false;
    if (block !== this.block) driver.forgetText();
    this.block = block;
    batch.enterBlock(block as TextBlock);
    driver.scan(text, base, offset, context.frame, context.guardClass, before);
    driver.limitDepth(program.maxDepth - context.frame.depth);
    batch.end = driver.end;
    this.isSteppersTurn = driver.isStuck;
    const isReviewed =
      program.effects.needReview || (driver.madeErrors && !this.startReview().settlesAtOnce());
    if (indenter) this.applyCut(indenter.apply(driver, isReviewed));
    else batch.fill(driver);
    this.nextLineState = indenter?.lineState;
    this.replay.applied = batch.index;
    batch.total = batch.count;
    if (isReviewed) batch.count = batch.index;
    return true;
  }

  /** Releases some of the tokens that the batch holds back, or cuts it short. */
  reviewBatch(): void {
    const { batch, replay } = this;
    const review = this.startReview();
    batch.forgetPayloads();
    const cut = review.release();
    if (cut) {
      batch.total = batch.count;
      this.nextLineState = undefined;
      this.applyCut(cut);
      // At the start of a line, the white space that was dropped is yet to be measured.
      if (this.indenter && this.context.lineState.phase !== 'body') {
        batch.end = batch.endBefore(batch.count);
      }
    }
    if (!review.hasSkipped) return;
    replay.upTo(batch.count);
    batch.dropSkipped();
    replay.applied = batch.count;
    this.indenter?.cancel();
  }

  private forgetBatch(): void {
    this.indenter?.cancel();
    this.replay.applied = this.batch.index;
    this.nextLineState = undefined;
  }

  private startReview(): Review {
    const { keepSkipped, movesReader } = this.settings;
    this.review ??= new Review(this.batch, this.context, this.replay, keepSkipped, !movesReader);
    return this.review;
  }

  private applyCut(cut: Cut | undefined): void {
    if (!cut) return;
    const { offset, cause } = cut;
    this.batch.end = offset;
    this.isSteppersTurn = cause === 'doubt' || cause === 'no progress';
    if (cause === 'doubt' || cause === 'assumption') this.driver.discard(offset, SHORTEST_WASTE);
  }
}
