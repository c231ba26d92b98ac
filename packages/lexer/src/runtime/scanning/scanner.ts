/**
 * Drives one run. It fills batches of tokens from an engine where it can, and from the stepper
 * where it must. Every way of reading tokens is a thin layer over `refill`.
 */

import type { Reader, TextBlock } from '@portlex/reader-core';
import { BYTE_ORDER_MARK } from '@portlex/reader-core/internal';
import { EngineDriver } from '../engines/engine-driver.js';
import type { EngineName, EnginePicker } from '../engines/engine-picker.js';
import { type PlaceFinder, placeAround } from '../errors/lex-error.js';
import type { ChunkQueue } from '../input/chunk-queue.js';
import { END, Input, NEIGHBOUR_UNITS } from '../input/input.js';
import type { Program } from '../program/program.js';
import { FREE_RETURN } from '../program/scan-table.js';
import type { TokenRule } from '../program/token-rule.js';
import { type Token, withPayload } from '../tokens/token.js';
import { Batch, type Objection } from './batch.js';
import { Context, type Snapshot } from './context.js';
import { inPhase, type LineState } from './indent-levels.js';
import { Indenter } from './indenter.js';
import { LongestMatch } from './longest-match.js';
import { Replay } from './replay.js';
import { Review } from './review.js';
import { Stepper } from './stepper.js';

/** Scanning this many units again costs less than starting over with short slices. */
const SHORTEST_WASTE = 16;

export interface ScanSettings {
  readonly engine: EngineName;
  readonly recover: boolean;
  readonly keepSkipped: boolean;
  /** Whether the reader's position matters: to the caller, or for letting go of old text. */
  readonly movesReader: boolean;
  readonly queue: ChunkQueue | undefined;
}

export class Scanner {
  readonly program: Program;
  /** A caller takes a token that is ready by moving the batch's `index` past it. */
  readonly batch: Batch;
  private readonly input: Input;
  private readonly context: Context;
  private readonly driver: EngineDriver;
  private readonly indenter: Indenter | undefined;
  private readonly replay: Replay;
  private stepper: Stepper | undefined = undefined;
  private review: Review | undefined = undefined;
  /** Where the batch begins, and where the next one will. */
  private batchOffset: number;
  private nextOffset: number;
  /** The line state at `nextOffset`, which holds once the whole batch has been taken. */
  private nextLineState: LineState | undefined = undefined;
  private isSteppersTurn = false;
  /** Set while tokens have been looked at but not consumed, to keep the reader where it is. */
  private isPeeking = false;
  /** The reader as this run left it, to notice the caller's changes. */
  private readerOffset: number;
  private lineShift: number;

  constructor(
    picker: EnginePicker,
    readonly reader: Reader,
    private readonly settings: ScanSettings,
  ) {
    const { program } = picker;
    const { engine, keepSkipped, recover, movesReader, queue } = settings;
    this.program = program;
    this.batch = new Batch(program);
    this.input = new Input(reader, queue);
    this.context = new Context(program);
    // An error is worded later from its block alone, which must hold all that the stepper would read.
    const makesErrors = recover && (program.readsAlike || !movesReader);
    // It must hold the text around the place of failure too, which `Review` assumes to be near.
    const returnsFar = !(makesErrors && movesReader);
    const needsSkipped = keepSkipped || program.indentation !== undefined;
    this.driver = new EngineDriver(picker, engine, needsSkipped, makesErrors, returnsFar);
    this.indenter = program.indentation && new Indenter(this.batch, this.context, keepSkipped);
    this.replay = new Replay(this.batch, this.context, this.indenter);
    this.batchOffset = this.nextOffset = this.readerOffset = reader.offset;
    this.lineShift = reader.lineShift;
    if (movesReader) {
      this.input.readStateForHook = () =>
        this.unfinished?.rule.readState ?? this.context.frame.readState;
    }
  }

  /** Where the text that has given no token yet begins. */
  get offset(): number {
    return this.nextOffset;
  }

  /** The end of the last token taken, or beyond it where only skipped text followed. */
  get takenOffset(): number {
    return this.endBefore(this.batch.index);
  }

  /** The last token taken has depended on no text at or beyond this offset. */
  get extent(): number {
    // A token from an engine may depend on the one after it, as a fallback does.
    const { batch } = this;
    const end = batch.index < batch.total ? batch.endAt(batch.index) : this.nextOffset;
    const scanned = Math.max(end, this.indenter?.extent ?? 0) + this.driver.lookahead;
    return Math.max(scanned, this.stepper?.matcher.extent ?? 0) + NEIGHBOUR_UNITS;
  }

  /** The token that has begun and could not end where the input has got to. */
  get unfinished(): { rule: TokenRule; start: number } | undefined {
    const matcher = this.stepper?.matcher;
    const rule = matcher?.unfinished;
    return rule && { rule, start: matcher.start };
  }

  /** Whether the input is known to end at or before `offset`. */
  endsBy(offset: number): boolean {
    return this.input.endsBy(offset);
  }

  /** The live context, as of the last token taken. After changing it, call `restart`. */
  currentContext(): Context {
    this.replay.upTo(this.batch.index);
    return this.context;
  }

  /** The next token as an object. Undefined at the end, or when a feeder has run dry. */
  take(): Token | undefined {
    const { batch } = this;
    if (batch.index === batch.count && !this.refill()) return undefined;
    const index = batch.index++;
    return batch.tokenAt(index, withPayload(batch.place, batch.payloadAt(index)));
  }

  /** The last token taken, for an error message: it has the text around it even at a chunk's edge. */
  lastTaken(): Token {
    const { batch } = this;
    const index = batch.index - 1;
    const place = placeAround(this.reader, batch.startAt(index), batch.endAt(index));
    return batch.tokenAt(index, withPayload(place, batch.payloadAt(index)));
  }

  /** Makes more tokens ready, once all have been taken. False if there are none. */
  refill(): boolean {
    const { batch } = this;
    do {
      this.replay.upTo(batch.index);
      if (batch.count < batch.total) this.runReview();
      else if (!this.makeBatch()) return false;
    } while (batch.count === batch.index);
    return true;
  }

  /** Drops the batch, and goes on from `offset`, which the reader must still hold. */
  restart(offset: number, snapshot?: Snapshot): void {
    if (snapshot) this.context.adopt(snapshot);
    else this.currentContext();
    this.nextOffset = offset;
    this.clearBatch();
    this.driver.discard(offset);
    this.isSteppersTurn = false;
    this.isPeeking = false;
    this.stepper?.cancel();
  }

  /** While this is on, making a batch does not move the reader. `restart` turns it off. */
  holdReader(isOn: boolean): void {
    this.isPeeking = isOn;
  }

  moveReader(offset: number): void {
    this.reader.seek(offset);
    this.readerOffset = offset;
  }

  /** For `Reader#follow`: notes that the reader is about to move to `offset`, and gives that. */
  expectReaderAt(offset: number): number {
    this.readerOffset = offset;
    return offset;
  }

  /** Whether the caller has moved the reader, or renumbered its lines, since this run did. */
  get readerWasUsed(): boolean {
    const { reader } = this;
    return reader.offset !== this.readerOffset || reader.lineShift !== this.lineShift;
  }

  /** Goes on from wherever the caller has left the reader. */
  followReader(snapshot?: Snapshot): void {
    const { reader, input, context } = this;
    const moved = reader.offset !== this.readerOffset;
    this.restart(reader.offset, snapshot);
    if (moved) context.emptyTokens = undefined;
    if (moved && this.program.indentation && context.frame.depth === 0 && reader.column === 0) {
      context.lineState = inPhase('start', context.lineState.level);
    }
    this.acceptReader();
    if (!input.endsBy(reader.heldEnd - 1)) return;
    // A terminal has delivered more after its end, so what failed there may now match.
    input.forgetEnd();
    this.stepper = undefined;
  }

  /** Takes the reader's position and line numbers as this run's own doing. */
  acceptReader(): void {
    this.readerOffset = this.reader.offset;
    this.lineShift = this.reader.lineShift;
    this.input.refresh();
  }

  private endBefore(index: number): number {
    return index === this.batch.first ? this.batchOffset : this.batch.endAt(index - 1);
  }

  private clearBatch(): void {
    this.batch.clear();
    this.indenter?.cancel();
    this.replay.applied = this.batch.index;
    this.batchOffset = this.nextOffset;
    this.nextLineState = undefined;
  }

  /** It may be empty, or all held back. False at the end of input, or when starved. */
  private makeBatch(): boolean {
    if (this.nextLineState) this.context.lineState = this.nextLineState;
    this.clearBatch();
    if (this.settings.movesReader && !this.isPeeking) this.moveReader(this.nextOffset);
    if (!this.isSteppersTurn && this.runEngine()) return true;
    this.isSteppersTurn = false;
    return this.runStepper();
  }

  /** False if the next token is not one for an engine. */
  private runEngine(): boolean {
    const { input, context, nextOffset: offset, program, batch, driver, indenter } = this;
    if (this.stepper?.isPaused || context.emptyTokens || driver.rests()) return false;
    const { phase } = context.lineState;
    if (indenter && phase !== 'body' && (phase === 'blank' || context.frame.depth > 0))
      return false;
    const looksBack = program.automaton.groupCount > 1;
    const before = looksBack ? input.codePointBefore(offset) : END;
    const first = input.unitAt(offset);
    if (first < 0 || (offset === 0 && first === BYTE_ORDER_MARK)) return false;
    const { text, base } = input;
    // A token's value is worked out from its block, which must then hold the character before it.
    if (looksBack && offset - base < NEIGHBOUR_UNITS && base > 0) return false;
    this.enterBlock(input.block as TextBlock);
    driver.scan(text, base, offset, context.frame, context.signature, before);
    driver.limitDepth(program.maxDepth - context.frame.depth);
    this.nextOffset = driver.end;
    this.isSteppersTurn = driver.isStuck;
    const isReviewed =
      program.effects.needReview || (driver.madeErrors && !this.startReview().settlesAtOnce());
    if (indenter) this.heed(indenter.run(driver, isReviewed));
    else batch.fill(driver);
    this.nextLineState = indenter?.lineState;
    this.replay.applied = batch.index;
    batch.total = batch.count;
    if (isReviewed) batch.count = batch.index;
    return true;
  }

  private startReview(): Review {
    const { keepSkipped, movesReader } = this.settings;
    this.review ??= new Review(this.batch, this.context, this.replay, keepSkipped, !movesReader);
    return this.review;
  }

  private runReview(): void {
    const { batch, replay } = this;
    const review = this.startReview();
    batch.forgetPayloads();
    const objection = review.run();
    if (objection) {
      batch.total = batch.count;
      this.nextLineState = undefined;
      this.heed(objection);
      // At the start of a line, the white space that was dropped is yet to be measured.
      if (this.indenter && this.context.lineState.phase !== 'body')
        this.nextOffset = this.endBefore(batch.count);
    }
    if (!review.hasSkipped) return;
    replay.upTo(batch.count);
    batch.dropSkipped();
    replay.applied = batch.count;
    this.indenter?.cancel();
  }

  private heed(objection: Objection | undefined): void {
    if (!objection) return;
    const { offset, cause } = objection;
    this.nextOffset = offset;
    this.isSteppersTurn = cause === 'doubt' || cause === 'no progress';
    if (cause === 'doubt' || cause === 'assumption') this.driver.discard(offset, SHORTEST_WASTE);
  }

  /** False at the end of input, or when starved. */
  private runStepper(): boolean {
    const { context, nextOffset: start, batch, driver } = this;
    const { keepSkipped } = this.settings;
    const { empties } = this.program.modes[context.mode];
    const owesNothing =
      !this.stepper && !this.indenter && context.frame.depth === 0 && empties.length === 0;
    if (owesNothing && this.input.unitAt(start) === END) return false;
    this.stepper ??= this.startStepper();
    const { stepper } = this;
    if (stepper.step(start) !== 'token') return false;
    const { rule, cause, end } = stepper;
    const isGiven = !rule.skipped || keepSkipped;
    if (isGiven || cause.changesContext) this.enterBlockOver(start, end);
    if (cause.changesContext) context.apply(cause, batch.place, start, end);
    if (!rule.skipped) context.previous = rule;
    if (end > start) context.emptyTokens = undefined;
    this.nextOffset = end;
    driver.discard(end, FREE_RETURN);
    if (isGiven) batch.fillWith(rule.id, start, end, stepper.payload);
    this.replay.applied = batch.count;
    return true;
  }

  private startStepper(): Stepper {
    const findPlace: PlaceFinder = (start, end) => placeAround(this.reader, start, end);
    const matcher = new LongestMatch(this.program, this.input, findPlace);
    return new Stepper(this.program, this.input, matcher, this.context, this.settings.recover);
  }

  private enterBlockOver(start: number, end: number): void {
    const seen = Math.min(end + NEIGHBOUR_UNITS, this.reader.heldEnd);
    const { block } = this.input;
    const covers = block && block.start <= start && seen <= block.end;
    this.enterBlock(covers ? block : this.reader.blockOver(start, seen));
  }

  private enterBlock(block: TextBlock): void {
    if (block === this.batch.place?.block) return;
    this.batch.place = { name: this.reader.name, block, badText: undefined };
    this.driver.forgetText();
  }
}
