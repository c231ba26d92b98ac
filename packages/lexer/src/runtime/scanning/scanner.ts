/**
 * Drives one run. It fills batches of tokens from an engine where it can, and from the stepper
 * where it must. Every way of reading tokens is a thin layer over `refill`.
 */

import type { Reader } from '@portlex/reader-core';
import { type Place, type PlaceFinder, placeAround } from '../errors/lex-error.js';
import type { ChunkQueue } from '../input/chunk-queue.js';
import { END, NEIGHBOUR_UNITS } from '../input/held-text.js';
import { Input } from '../input/input.js';
import type { ParsableProgram, Program } from '../program/program.js';
import type { TokenRule } from '../program/token-rule.js';
import { applyToken } from './apply-token.js';
import { Batch } from './batch.js';
import { Context, type Snapshot } from './context.js';
import type { EngineRoute, EngineSettings } from './engine-route.js';
import { afterLineEnd } from './indentation.js';
import type { Stepper } from './stepper.js';
import { type Token, withPayload } from './token.js';
import type { Run, TokenSink } from './token-source.js';

export interface ScanSettings extends EngineSettings {
  readonly queue: ChunkQueue | undefined;
}

/**
 * Makes the parts of a run. They are handed in, so that a bundle need hold only those that it uses.
 */
export interface Routes<P extends ParsableProgram = Program> {
  startStepper(input: Input, context: Context, placeAround: PlaceFinder, recover: boolean): Stepper;
  /** Without this, the stepper takes every token. */
  startEngine?(
    batch: Batch<P>,
    input: Input,
    context: Context,
    settings: EngineSettings,
  ): EngineRoute;
}

export class Scanner<P extends ParsableProgram = Program> implements Run {
  /** A caller takes a token that is ready by moving the batch's `index` past it. */
  readonly batch: Batch<P>;
  private readonly input: Input;
  private readonly context: Context;
  private readonly engine: EngineRoute | undefined;
  private stepper: Stepper | undefined = undefined;
  /** Set while tokens have been looked at but not consumed, to keep the reader where it is. */
  private isPeeking = false;
  /** The reader as this run left it, to notice the caller's changes. */
  private readerOffset: number;
  private lineShift: number;

  constructor(
    readonly program: P,
    private readonly routes: Routes<P>,
    readonly reader: Reader,
    private readonly settings: ScanSettings,
  ) {
    this.batch = new Batch(program, reader);
    this.input = new Input(reader, settings.queue);
    this.context = new Context(program);
    this.engine = routes.startEngine?.(this.batch, this.input, this.context, settings);
    this.batch.start = this.batch.end = this.readerOffset = reader.offset;
    this.lineShift = reader.lineShift;
    if (settings.movesReader) {
      // V8 would allocate a function that is written straight into a field as old, and so keep the run.
      const readState = (): string | undefined =>
        this.unfinished?.rule.readState ?? this.context.frame.readState;
      this.input.readStateForHook = readState;
    }
  }

  /** Where the text that has given no token yet begins. */
  get offset(): number {
    return this.batch.end;
  }

  /** The end of the last token taken, or beyond it where only skipped text followed. */
  get takenOffset(): number {
    return this.batch.endBefore(this.batch.index);
  }

  /** The last token taken has depended on no text at or beyond this offset. */
  get extent(): number {
    // A token from an engine may depend on the one after it, as a fallback does.
    const { batch } = this;
    const end = batch.index < batch.total ? batch.endAt(batch.index) : this.batch.end;
    const scanned = this.engine?.extentAfter(end) ?? end;
    return Math.max(scanned, this.stepper?.matcher.extent ?? 0) + NEIGHBOUR_UNITS;
  }

  /** The token that has begun and could not end where the input has got to. */
  get unfinished(): { rule: TokenRule; start: number } | undefined {
    const matcher = this.stepper?.matcher;
    const rule = matcher?.unfinished;
    return rule && { rule, start: matcher.start };
  }

  placeAround(start: number, end: number): Place | undefined {
    return start >= this.reader.heldStart ? placeAround(this.reader, start, end) : undefined;
  }

  placeAt(offset: number): Place {
    return placeAround(this.reader, offset, offset);
  }

  endsBy(offset: number): boolean {
    return this.input.endsBy(offset);
  }

  /** The live context, as of the last token taken. After changing it, call `restart`. */
  currentContext(): Context {
    this.engine?.updateContext();
    return this.context;
  }

  /** The next token as an object. Undefined at the end, or when a feeder has run dry. */
  take(): Token | undefined {
    const { batch } = this;
    if (batch.index === batch.count && !this.refill()) return undefined;
    const index = batch.index++;
    return batch.tokenAt(index, withPayload(batch.place, batch.payloadAt(index)));
  }

  read(sink: TokenSink, most: number): number {
    const { batch } = this;
    if (batch.index === batch.count && !this.refill()) return 0;
    const { place, payloadIndexes, payloads } = batch;
    const count = Math.min(batch.count - batch.index, most);
    const to = batch.index + count;
    let from = batch.index;
    for (let each = 0; each < payloadIndexes.length; each++) {
      const index = payloadIndexes[each];
      if (index < from || index >= to) continue;
      sink.addAll(batch, from, index, place);
      from = index + 1;
      sink.addAll(batch, index, from, withPayload(place, payloads[each]));
    }
    sink.addAll(batch, from, to, place);
    batch.index = to;
    return count;
  }

  /**
   * The last token taken, for an error message: it has the text around it even at a chunk's edge.
   */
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
      this.engine?.updateContext();
      if (batch.count < batch.total) this.engine?.reviewBatch();
      else if (!this.makeBatch()) return false;
    } while (batch.count === batch.index);
    return true;
  }

  /** Drops the batch, and goes on from `offset`, which the reader must still hold. */
  restart(offset: number, snapshot?: Snapshot): void {
    if (snapshot) this.context.adopt(snapshot);
    else this.currentContext();
    this.batch.end = offset;
    this.batch.clear();
    this.engine?.restart();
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
      context.lineState = afterLineEnd(context.lineState);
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

  /** The batch may come out empty, or all held back. False at the end of input, or when starved. */
  private makeBatch(): boolean {
    const { batch, engine } = this;
    batch.clear();
    engine?.endBatch();
    if (this.settings.movesReader && !this.isPeeking) this.moveReader(batch.end);
    if (!this.stepper?.isPaused && engine?.fill()) return true;
    return this.takeStep();
  }

  /** False at the end of input, or when starved. */
  private takeStep(): boolean {
    const { context, batch, program } = this;
    const start = batch.end;
    const mayOweTokens =
      program.indentation ||
      context.frame.depth > 0 ||
      program.modes[context.mode].empties.length > 0;
    // Many runs need the stepper for nothing else than to find their end, so they do not make one.
    if (!this.stepper && !mayOweTokens && this.input.unitAt(start) === END) return false;
    this.stepper ??= this.startStepper();
    const { stepper } = this;
    if (stepper.step(start) !== 'token') return false;
    const { rule, cause, end } = stepper;
    const isGiven = !rule.skipped || this.settings.keepSkipped;
    if (isGiven || cause.changesContext) this.enterBlockOver(start, end);
    if (cause.changesContext) applyToken(context, cause, batch.place, start, end);
    if (!rule.skipped) context.previous = rule;
    if (end > start) context.emptyTokens = undefined;
    batch.end = end;
    if (isGiven) batch.fillWith(rule.id, start, end, stepper.payload);
    this.engine?.noteStep();
    return true;
  }

  private startStepper(): Stepper {
    const findPlace: PlaceFinder = (start, end) => placeAround(this.reader, start, end);
    return this.routes.startStepper(this.input, this.context, findPlace, this.settings.recover);
  }

  private enterBlockOver(start: number, end: number): void {
    const seen = Math.min(end + NEIGHBOUR_UNITS, this.reader.heldEnd);
    const { block } = this.input;
    const covers = block && block.start <= start && seen <= block.end;
    this.batch.enterBlock(covers ? block : this.reader.blockOver(start, seen));
  }
}
