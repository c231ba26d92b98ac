/**
 * Drives one run. It fills batches of tokens from an engine where it can, and from the stepper
 * where it must. Every way of reading tokens is a thin layer over `refill`.
 */
import type { Reader, TextBlock } from '@portlex/reader-core';
import type { EngineName, Engines } from '../engines/engines.js';
import { RESUME_AT, STOPPED_AT, TOKENS } from '../engines/layout.js';
import type { Packing } from '../engines/packing.js';
import type { Place } from '../errors/lex-error.js';
import type { CompiledRule } from '../grammar/compiled-rule.js';
import type { Grammar } from '../grammar/grammar.js';
import type { ChunkQueue } from '../input/chunk-queue.js';
import { BYTE_ORDER_MARK, END, Input, LOOKAHEAD_UNITS } from '../input/input.js';
import { Context, type Snapshot } from './context.js';
import { inPhase } from './layout.js';
import { type Payload, Stepper } from './stepper.js';
import { TokenBuffer } from './token-buffer.js';

/**
 * A batch is wasted if the caller changes the mode or moves the reader, so slices start short, and
 * shorter still once that has happened. Each is four times the last.
 */
const FIRST_SLICE_UNITS = 256;
const SLICE_UNITS_AFTER_RESTART = 32;

export interface ScanSettings {
  readonly engine: EngineName;
  readonly recover: boolean;
  readonly keepSkipped: boolean;
  /** Whether the reader's position matters: to the caller, or for letting go of old text. */
  readonly movesReader: boolean;
  readonly queue: ChunkQueue | undefined;
}

export class Scanner extends TokenBuffer {
  /** The block that holds the batch. Set from the start, so that every scanner has one shape. */
  place = undefined as unknown as Place;
  /** The offset from which the batch's tokens count, and its index in the block. */
  origin = 0;
  originIndex = 0;
  /** These two are set only for a batch of one token. `overhang` is to be added to its end. */
  payload: Payload = undefined;
  overhang = 0;
  /** Set while tokens have been looked at but not consumed, to keep the reader where it is. */
  holdsReader = false;
  /** Where the next batch begins. */
  offset = 0;

  readonly grammar: Grammar;
  readonly packing: Packing;
  private readonly input: Input;
  private readonly context: Context;
  private stepper: Stepper | undefined = undefined;
  private batchFirst = 0;
  private batchOffset = 0;
  /** Tokens before this index have had their effect on the context. */
  private applied = 0;
  /** Stands for the block in an engine's slice. */
  private ticket: object = {};
  private sliceUnits = FIRST_SLICE_UNITS;
  private engineStopped = false;
  /** The reader as this run left it, to notice the caller's changes. */
  readerOffset = 0;
  lineShift = 0;

  constructor(
    private readonly engines: Engines,
    readonly reader: Reader,
    private readonly settings: ScanSettings,
  ) {
    super();
    this.offset = this.batchOffset = this.readerOffset = reader.offset;
    this.lineShift = reader.lineShift;
    this.grammar = engines.grammar;
    this.packing = engines.packing;
    this.context = new Context(this.grammar);
    this.input = new Input(reader, settings.queue, this.grammar.codeUnits);
    if (settings.movesReader) {
      this.input.readStateForHook = () =>
        this.unfinished?.rule.options.readState ?? this.context.frame.readState;
    }
  }

  /** The end of the last token taken, or beyond it where only skipped text followed. */
  get takenOffset(): number {
    if (this.index === this.batchFirst) return this.batchOffset;
    return this.origin + this.packing.endOf(this.tokens[this.index - 1]) + this.overhang;
  }

  /** No token so far, taken or not, has depended on text at or beyond this offset. */
  get extent(): number {
    return Math.max(this.offset, this.stepper?.matcher.extent ?? 0) + LOOKAHEAD_UNITS;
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
    if (!this.grammar.isContextual) return this.context;
    // The engines track only the mode, so the rest is brought up to date when it is needed.
    const { context, index, tokens, packing, originIndex } = this;
    const { rules } = this.grammar;
    for (let i = this.applied; i < index; this.applied = ++i) {
      const token = tokens[i];
      const rule = rules[packing.ruleOf(token)];
      if (rule.changesContext) {
        const from = originIndex + packing.startOf(token);
        context.apply(rule, this.place, from, originIndex + packing.endOf(token));
      }
      if (!rule.skipped) context.previous = rule;
    }
    return context;
  }

  /** Makes the next batch, once the last is all taken. False if there is none. */
  refill(): boolean {
    this.currentContext();
    for (;;) {
      this.emptyBatch();
      if (this.settings.movesReader && !this.holdsReader) this.moveReader(this.offset);
      if (this.engineStopped || !this.runEngine()) {
        this.engineStopped = false;
        if (!this.runStepper()) return false;
      }
      if (this.count > this.index) return true;
    }
  }

  /** Drops the batch, and goes on from `offset`, which the reader must still hold. */
  restart(offset: number, snapshot?: Snapshot): void {
    if (snapshot) this.context.adopt(snapshot);
    else this.currentContext();
    this.offset = this.batchOffset = offset;
    this.count = this.batchFirst = this.applied = this.index;
    this.sliceUnits = SLICE_UNITS_AFTER_RESTART;
    this.ticket = {};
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

  private emptyBatch(): void {
    this.batchFirst = this.applied = this.count = this.index;
    this.batchOffset = this.offset;
    this.payload = undefined;
    this.overhang = 0;
  }

  private beginBatch(size: number): void {
    this.reserve(size);
    this.batchFirst = this.applied = this.index;
  }

  /** False if the next token is not one for an engine. */
  private runEngine(): boolean {
    const { input, context, offset, grammar, settings } = this;
    if (this.stepper?.claims(offset)) return false;
    if (grammar.indentation && context.layout.phase !== 'body' && context.frame.depth === 0) {
      return false;
    }
    const first = input.unitAt(offset);
    if (first < 0 || (offset === 0 && first === BYTE_ORDER_MARK)) return false;
    const { text, base } = input;
    this.enterBlock(input.block as TextBlock);
    const index = offset - base;
    const placement = this.engines.pick(settings.engine, text.length - index);
    const { slice, words } = placement.engine;
    if (!slice.holds(this.ticket, index)) {
      slice.load(this.ticket, text, index, this.sliceUnits);
      this.sliceUnits = Math.min(this.sliceUnits * 4, this.packing.offsetMask);
    }
    const start = context.mode * grammar.signatureCount + context.signature;
    const count = placement.engine.scan(placement, index - slice.from, start, settings.keepSkipped);
    this.beginBatch(count);
    this.append(words, TOKENS, count);
    this.originIndex = slice.from;
    this.origin = base + slice.from;
    this.offset = this.origin + words[RESUME_AT];
    this.engines.unitsScanned += this.offset - offset;
    // A token cut by the end of the slice is tried again in a slice that starts with it.
    const wasCut = slice.from + words[STOPPED_AT] === slice.to && slice.to < text.length;
    if (wasCut) slice.release();
    this.engineStopped = wasCut ? words[RESUME_AT] === 0 : this.offset < base + text.length;
    return true;
  }

  /** False at the end of input, or when starved. */
  private runStepper(): boolean {
    const { context, offset: start } = this;
    const { recover, keepSkipped } = this.settings;
    const owesNothing = !this.stepper && !this.grammar.indentation && context.frame.depth === 0;
    if (owesNothing && this.input.unitAt(start) === END) return false;
    this.stepper ??= new Stepper(this.grammar, this.input, this.reader, context, recover);
    const { stepper } = this;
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
    this.payload = payload;
    this.beginBatch(1);
    const packedEnd = end - this.origin - this.overhang;
    this.tokens[this.count] = packing.pack(rule.id, start - this.origin, packedEnd);
    this.applied = ++this.count;
  }

  private enterBlockOver(start: number, end: number): void {
    const seen = Math.min(end + LOOKAHEAD_UNITS, this.reader.heldEnd);
    const { block } = this.input;
    const covers = block && block.start <= start && seen <= block.end;
    this.enterBlock(covers ? block : this.reader.blockOver(start, seen));
  }

  private enterBlock(block: TextBlock): void {
    if (block === this.place?.block) return;
    this.place = { name: this.reader.name, block };
    this.ticket = {};
  }
}
