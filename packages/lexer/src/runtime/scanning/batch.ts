import type { TextBlock } from '@portlex/reader-core';
import type { EngineDriver } from '../engines/engine-driver.js';
import { TOKENS } from '../engines/memory-map.js';
import type { ParsableProgram, Program } from '../program/program.js';
import { SHORTEST_BULK_COPY } from '../tuning.js';
import { LexedToken, type Payload, type Token, type TokenPlace } from './token.js';
import { NO_TOKENS, TokenStore } from './token-store.js';

/** Why an engine's tokens must be dropped from `offset` on. */
export interface Cut {
  readonly offset: number;
  /**
   * With `assumption`, the engine went on from there in the wrong context. With `doubt`, only the
   * stepper can decide the next token. With `cut`, the slice ended before a line's first token. `no
   * progress` is the same on the slice's first line.
   */
  readonly cause: 'assumption' | 'doubt' | 'cut' | 'no progress';
}

/** Packed tokens from one block, and the one way to read them. Offsets are those of the input. */
export class PackedTokens<P extends ParsableProgram = Program> {
  tokens: Int32Array = NO_TOKENS;
  /** It is assigned here, and not later, so that V8 gives all instances one shape. */
  place = undefined as unknown as TokenPlace;
  /** The offset from which the tokens count. */
  protected origin = 0;
  /** A token too long to pack is alone in its batch, and ends this much later than its bits say. */
  protected overhang = 0;
  protected readonly offsetBits: number;
  protected readonly offsetMask: number;

  constructor(readonly program: P) {
    this.offsetBits = program.packing.offsetBits;
    this.offsetMask = program.packing.offsetMask;
  }

  /** The id of the token's rule, or of its accept set if it is yet to be reviewed. */
  idAt(index: number): number {
    return this.tokens[index] >>> (this.offsetBits << 1);
  }

  startAt(index: number): number {
    return this.origin + ((this.tokens[index] >>> this.offsetBits) & this.offsetMask);
  }

  endAt(index: number): number {
    return this.origin + (this.tokens[index] & this.offsetMask) + this.overhang;
  }

  /** `place` may be any that covers the token. */
  tokenAt(index: number, place: TokenPlace = this.place): Token {
    const rule = this.program.rules[this.idAt(index)];
    const start = this.startAt(index);
    const end = this.endAt(index);
    const { text, start: base } = place.block;
    // V8 inlines indexing but not `slice`, and about half of all tokens are one character long.
    const own =
      rule.fixedText ??
      (end - start === 1 ? text[start - base] : text.slice(start - base, end - base));
    return new LexedToken(rule, place, own, start, end);
  }

  /** Reads the tokens of a scan where they are, from index `TOKENS` on. */
  view({ engine, sliceOffset }: EngineDriver, place: TokenPlace): void {
    this.tokens = engine.words;
    this.place = place;
    this.origin = sliceOffset;
  }

  /**
   * A view of these tokens that outlasts the next batch. It is `last`, if that would read the same.
   */
  keep(last: PackedTokens<P> | undefined): PackedTokens<P> {
    const { tokens, place, origin, overhang } = this;
    const isAlike = last?.tokens === tokens && last.place === place && last.origin === origin;
    if (isAlike && last.overhang === overhang) return last;
    return Object.assign(new PackedTokens(this.program), { tokens, place, origin, overhang });
  }
}

/** One run's current tokens. Those from `index`, the next to be taken, up to `count` are ready. */
export class Batch<P extends ParsableProgram = Program> extends PackedTokens<P> {
  index = 0;
  count = 0;
  /** The tokens from `count` up to this index are held back for review. */
  total = 0;
  /** The index of the first token. */
  first = 0;
  /** The offsets where the batch begins, and where the next one will. */
  start = 0;
  end = 0;
  /** The tokens that have a payload, as ascending indexes, and those payloads. */
  payloadIndexes: number[] = [];
  payloads: Payload[] = [];
  /** Set to leave earlier batches where they are, for a caller that takes all tokens at once. */
  keepsEarlier = false;
  private readonly store = new TokenStore();

  constructor(
    program: P,
    private readonly source: { readonly name: string } = { name: '' },
  ) {
    super(program);
  }

  /** The end of the token before `index`, or else the start of the batch. */
  endBefore(index: number): number {
    return index === this.first ? this.start : this.endAt(index - 1);
  }

  /** Makes `block` the one that holds the tokens to come. */
  enterBlock(block: TextBlock): void {
    if (block !== this.place?.block)
      this.place = { name: this.source.name, block, badText: undefined };
  }

  payloadAt(index: number): Payload {
    const { payloadIndexes } = this;
    return payloadIndexes.length === 0 ? undefined : this.payloads[payloadIndexes.indexOf(index)];
  }

  /** Drops the tokens that were not taken. */
  clear(): void {
    this.first = this.total = this.count = this.index;
    this.start = this.end;
    this.overhang = 0;
    this.forgetPayloads();
  }

  forgetPayloads(): void {
    if (this.payloads.length === 0) return;
    this.payloadIndexes = [];
    this.payloads = [];
  }

  /** Starts empty, with room for `size` tokens from the stretch of a scan. */
  begin(size: number, { sliceOffset }: Pick<EngineDriver, 'sliceOffset'>): void {
    this.index = this.store.reserve(size, this.keepsEarlier ? this.count : undefined);
    this.first = this.total = this.count = this.index;
    this.tokens = this.store.tokens;
    this.origin = sliceOffset;
  }

  /** Takes the tokens of a scan as they are. */
  fill(scan: EngineDriver): void {
    const { count } = scan;
    const { words } = scan.engine;
    this.begin(count, scan);
    const { tokens, index } = this;
    if (count >= SHORTEST_BULK_COPY) tokens.set(words.subarray(TOKENS, TOKENS + count), index);
    else for (let i = 0; i < count; i++) tokens[index + i] = words[TOKENS + i];
    this.total = this.count = index + count;
  }

  /** Holds one token, of any length. */
  fillWith(id: number, start: number, end: number, payload: Payload): void {
    const { origin, offsetMask } = this;
    // A token list records each change of origin, so the last one is kept where it can be.
    this.begin(1, { sliceOffset: origin <= start && end - origin <= offsetMask ? origin : start });
    this.overhang = Math.max(0, end - this.origin - offsetMask);
    this.add(id, start, end - this.overhang, payload);
    this.total = this.count;
  }

  add(id: number, start: number, end: number, payload?: Payload): void {
    if (payload) {
      this.payloadIndexes.push(this.count);
      this.payloads.push(payload);
    }
    const { origin } = this;
    this.tokens[this.count++] = this.program.packing.pack(id, start - origin, end - origin);
  }

  /** Removes the skipped tokens from among the ready ones, and drops any that are held back. */
  dropSkipped(this: Batch): void {
    const { tokens, payloadIndexes, count } = this;
    let kept = this.index;
    let payloads = 0;
    for (let index = kept; index < count; index++) {
      if (payloadIndexes[payloads] === index) payloadIndexes[payloads++] = kept;
      tokens[kept] = tokens[index];
      kept += 1 - this.program.effects.skipped[this.idAt(index)];
    }
    this.total = this.count = kept;
  }
}
