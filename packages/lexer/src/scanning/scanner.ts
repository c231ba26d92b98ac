/**
 * Drives one run. It fills batches of tokens from an engine where it can, and from the stepper
 * where it must. Every way of reading tokens is a thin layer over `refill`.
 */
import type { Reader, TextBlock } from '@portlex/reader-core';
import type { EngineName, Engines } from '../engines/engines.js';
import { LONGEST_RETURN, RECOVERY, RESUME_AT, STOPPED_AT, TOKENS } from '../engines/layout.js';
import { LONGEST_REWIND } from '../engines/scan-table.js';
import type { CompiledRule } from '../grammar/compiled-rule.js';
import type { ChunkQueue } from '../input/chunk-queue.js';
import {
  BYTE_ORDER_MARK,
  END,
  ENGINE_LOOKAHEAD_UNITS,
  Input,
  LOOKAHEAD_UNITS,
} from '../input/input.js';
import { Batch, type Objection, type Payload } from './batch.js';
import type { Context, Snapshot } from './context.js';
import { groupBefore } from './glance.js';
import { Indenter } from './indenter.js';
import { inPhase, type Layout } from './layout.js';
import { Pace } from './pace.js';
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

export class Scanner extends Batch {
  /** Set while tokens have been looked at but not consumed, to keep the reader where it is. */
  holdsReader = false;
  /** Where the next batch begins. */
  offset = 0;

  private readonly input: Input;
  private readonly pace: Pace;
  private stepper: Stepper | undefined = undefined;
  private review: Review | undefined = undefined;
  /** Stands for the block in an engine's slice. */
  private ticket: object = {};
  /** Of the last scan: where its tokens end, where it stopped, and how far it looked past a token. */
  private scanEnd = 0;
  private scanStop = 0;
  private scanLookahead = 0;
  private engineStopped = false;
  /** The layout at `offset`, which holds once the whole batch has been taken. */
  private layoutAfter: Layout | undefined = undefined;
  /** The reader as this run left it, to notice the caller's changes. */
  readerOffset = 0;
  lineShift = 0;

  constructor(
    private readonly engines: Engines,
    readonly reader: Reader,
    private readonly settings: ScanSettings,
  ) {
    super(engines);
    this.offset = this.offsetBefore = this.readerOffset = reader.offset;
    this.lineShift = reader.lineShift;
    this.pace = new Pace(this.packing.offsetMask);
    if (this.grammar.indentation) {
      this.indenter = new Indenter(engines, this, this.context, settings.keepSkipped);
    }
    this.input = new Input(reader, settings.queue, this.grammar.codeUnits);
    if (settings.movesReader) {
      this.input.readStateForHook = () =>
        this.unfinished?.rule.options.readState ?? this.context.frame.readState;
    }
  }

  /** The end of the last token taken, or beyond it where only skipped text followed. */
  get takenOffset(): number {
    return this.endBefore(this.index);
  }

  /** The last token taken has depended on no text at or beyond this offset. */
  get extent(): number {
    // A token from an engine may depend on the one after it, as a fallback does.
    const end = this.index < this.total ? this.endBefore(this.index + 1) : this.offset;
    const scanned = Math.max(end, this.indenter?.extent ?? 0) + this.scanLookahead;
    return Math.max(scanned, this.stepper?.matcher.extent ?? 0) + LOOKAHEAD_UNITS;
  }

  /** The token that has begun and could not end where the input has got to. */
  get unfinished(): { rule: CompiledRule; start: number } | undefined {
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
    this.applyUpTo(this.index);
    return this.context;
  }

  /** Makes the next batch, once the last is all taken. False if there is none. */
  refill(): boolean {
    for (;;) {
      this.applyUpTo(this.index);
      if (this.count < this.total) {
        this.forgetPayloads();
        this.runReview();
      } else if (!this.makeBatch()) {
        return false;
      }
      if (this.count > this.index) return true;
    }
  }

  /** Drops the batch, and goes on from `offset`, which the reader must still hold. */
  restart(offset: number, snapshot?: Snapshot): void {
    if (snapshot) this.context.adopt(snapshot);
    else this.currentContext();
    this.offset = offset;
    this.layoutAfter = undefined;
    this.clear(offset);
    this.noteWaste();
    this.engineStopped = false;
    this.holdsReader = false;
    this.stepper?.cancel();
  }

  moveReader(offset: number): void {
    this.reader.seek(offset);
    this.readerOffset = offset;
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
    if (moved && this.grammar.indentation && context.frame.depth === 0 && reader.column === 0) {
      context.layout = inPhase('start', context.layout.level);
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

  /** It may be empty, or all held back. False at the end of input, or when starved. */
  private makeBatch(): boolean {
    if (this.layoutAfter) this.context.layout = this.layoutAfter;
    this.layoutAfter = undefined;
    this.clear(this.offset);
    if (this.settings.movesReader && !this.holdsReader) this.moveReader(this.offset);
    if (!this.engineStopped && this.runEngine()) return true;
    this.engineStopped = false;
    return this.runStepper();
  }

  private noteWaste(): void {
    this.pace.noteWaste(this.offset);
    this.scanStop = 0;
    this.ticket = {};
  }

  /** False if the next token is not one for an engine. */
  private runEngine(): boolean {
    const { input, context, offset, grammar, engines, pace } = this;
    const { engine: engineName, keepSkipped, recover, movesReader } = this.settings;
    if (this.stepper?.isPaused || pace.rests()) return false;
    const { phase } = context.layout;
    if (this.indenter && phase !== 'body' && (phase === 'blank' || context.frame.depth > 0))
      return false;
    const group = groupBefore(grammar, input, offset);
    const first = input.unitAt(offset);
    if (first < 0 || (offset === 0 && first === BYTE_ORDER_MARK)) return false;
    const { text, base } = input;
    const index = offset - base;
    // A token's value is worked out from its block, which must then hold the character before it.
    if (grammar.groupCount > 1 && index < LOOKAHEAD_UNITS && base > 0) return false;
    this.enterBlock(input.block as TextBlock);
    const placement = engines.pick(engineName, text.length - index);
    const { engine } = placement;
    const { slice, words } = engine;
    if (!slice.holds(this.ticket, index))
      slice.load(this.ticket, text, index, pace.nextSliceUnits());
    pace.noteScan(offset);
    const count = engine.scan(
      placement,
      index - slice.from,
      context.frame,
      context.signature,
      group,
      keepSkipped || grammar.indentation !== undefined,
      // An error is worded later, from its block alone.
      recover && (engines.readsAlike || !movesReader),
    );
    this.originIndex = slice.from;
    this.origin = base + slice.from;
    this.scanEnd = this.origin + words[RESUME_AT];
    this.scanStop = this.origin + words[STOPPED_AT];
    this.scanLookahead = Math.max(words[LONGEST_RETURN], LONGEST_REWIND);
    engines.unitsScanned += this.scanEnd - offset;
    // A token cut by the end of the slice is tried again in a slice that starts with it.
    const wasCut = slice.from + words[STOPPED_AT] === slice.to && slice.to < text.length;
    if (wasCut) slice.release();
    this.engineStopped = wasCut ? words[RESUME_AT] === 0 : this.scanEnd < base + text.length;
    this.offset = this.scanEnd;
    const { indenter } = this;
    const isReviewed =
      engines.effects.needReview || (words[RECOVERY] > 1 && !this.startReview().settlesAtOnce());
    if (indenter) {
      this.heed(indenter.run(engine, count, isReviewed));
      this.layoutAfter = indenter.layout;
    } else {
      this.begin(count);
      this.append(words, TOKENS, count);
    }
    this.total = this.count;
    if (isReviewed) this.count = this.index;
    return true;
  }

  private startReview(): Review {
    const { keepSkipped, movesReader } = this.settings;
    this.review ??= new Review(this.engines, this, this.context, keepSkipped, !movesReader);
    return this.review;
  }

  private runReview(): void {
    const objection = this.startReview().run();
    if (!objection) return;
    this.total = this.count;
    this.layoutAfter = undefined;
    this.heed(objection);
  }

  private heed(objection: Objection | undefined): void {
    if (!objection) return;
    const { offset, cause } = objection;
    this.offset = offset;
    this.engineStopped = cause === 'doubt' || cause === 'no progress';
    const wastes = cause === 'doubt' || cause === 'assumption';
    if (wastes && this.scanStop - offset > SHORTEST_WASTE) this.noteWaste();
  }

  /** False at the end of input, or when starved. */
  private runStepper(): boolean {
    const { context, offset: start } = this;
    const { recover, keepSkipped } = this.settings;
    const owesNothing = !this.stepper && !this.grammar.indentation && context.frame.depth === 0;
    if (owesNothing && this.input.unitAt(start) === END) return false;
    this.stepper ??= new Stepper(
      this.grammar,
      this.input,
      this.reader,
      context,
      recover,
      this.engines.openers,
    );
    const { stepper } = this;
    stepper.matcher.engineStop = start === this.scanEnd ? this.scanStop : 0;
    if (stepper.step(start) !== 'token') return false;
    const { rule, cause, end } = stepper;
    const isKept = !rule.skipped || keepSkipped;
    if (isKept || cause.changesContext) this.enterBlockOver(start, end);
    if (cause.changesContext) {
      const base = this.place.block.start;
      context.apply(cause, this.place, start - base, end - base);
    }
    if (!rule.skipped) context.previous = rule;
    this.offset = end;
    if (this.scanStop - end > ENGINE_LOOKAHEAD_UNITS) this.noteWaste();
    if (isKept) this.makeBatchOf(rule, start, end, stepper.payload);
    return true;
  }

  private makeBatchOf(rule: CompiledRule, start: number, end: number, payload: Payload): void {
    const { packing } = this;
    const base = this.place.block.start;
    // A token list records each change of origin, so the last one is kept where it can be.
    if (this.origin < base || this.origin > start || end - this.origin > packing.offsetMask) {
      this.origin = start;
    }
    this.originIndex = this.origin - base;
    this.overhang = Math.max(0, end - this.origin - packing.offsetMask);
    this.begin(1);
    this.add(rule.id, start - this.origin, end - this.origin - this.overhang, payload);
    this.applied = this.total = this.count;
  }

  private enterBlockOver(start: number, end: number): void {
    const seen = Math.min(end + LOOKAHEAD_UNITS, this.reader.heldEnd);
    const { block } = this.input;
    const covers = block && block.start <= start && seen <= block.end;
    this.enterBlock(covers ? block : this.reader.blockOver(start, seen));
  }

  private enterBlock(block: TextBlock): void {
    if (block === this.place?.block) return;
    this.place = { name: this.reader.name, block, badText: undefined };
    this.ticket = {};
  }
}
