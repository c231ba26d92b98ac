import {
  LexedToken,
  type PackedRow,
  type Place,
  type Token,
  type TokenHolder,
  type TokenPlace,
  type TokenRule,
  type TokenSink,
  type TokenSource,
} from '@portlex/lexer/internal';
import { END, type TokenClasses, UNREAD } from './token-classes.js';

/** Offsets beyond 32 bits, as a very long stream has, need the wider kind. */
type Slots = Int32Array | Float64Array;

const NO_SLOTS: Slots = /* @__PURE__ */ new Int32Array(4);
const LARGEST_INT32 = 2 ** 31 - 1;
const SMALLEST_SIZE = 64;
/** Typed arrays are slow to make, so one that a parse is done with is kept, up to this many tokens. */
const LARGEST_SPARE = 1 << 16;
let spare: Slots = NO_SLOTS;

function keepSpare(slots: Slots): void {
  const isWorthKeeping = slots.length > spare.length && slots.length <= 4 * LARGEST_SPARE;
  if (isWorthKeeping && slots instanceof Int32Array) spare = slots;
}

/** How many tokens are classified at a time. Few enough that the ring stays in the nearest cache. */
export const LONGEST_READ = 250;

export const placeOf = (holder: TokenHolder): Place =>
  holder instanceof LexedToken ? LexedToken.placeOf(holder) : holder;

/**
 * The tokens that a parse can still come back to, in a ring. A position counts tokens from the
 * first. Each has four slots, from index `(position & mask) << 2`: its class, its rule's id, its
 * start and its end. The class after the last is `UNREAD`, so a reader needs no test for bounds.
 */
export class TokenBuffer implements TokenSink {
  slots: Slots = NO_SLOTS;
  mask = 0;
  /** For each token, the object that its text and value come from. */
  holders: (TokenHolder | undefined)[] = [];
  /** How many tokens have been read. */
  loaded = 0;
  /** The first position that is still held. */
  protected oldest = 0;
  private keepsAll = false;
  private readonly rules: readonly TokenRule[];
  private readonly byRule: readonly number[];

  constructor(
    protected readonly source: TokenSource,
    readonly classes: TokenClasses,
  ) {
    this.rules = classes.rules;
    this.byRule = classes.byRule;
  }

  /**
   * Makes the token at `position` known, which is one whose class is `UNREAD`. Those before
   * `wanted - 1` may be dropped. False if the machine is to pause there instead.
   */
  read(_position: number, wanted: number): boolean {
    const { source, holders, mask } = this;
    const keep = this.keepsAll ? 0 : wanted;
    source.consume?.(keep);
    // Mostly a long row of tokens has one holder, which there is then no need to let go of.
    const isAlike = holders[this.oldest & mask] === holders[(this.loaded - 1) & mask];
    if (isAlike) this.oldest = Math.max(this.oldest, keep - 1);
    for (; this.oldest < keep - 1; this.oldest++) holders[this.oldest & mask] = undefined;
    if (!source.read(this, LONGEST_READ)) this.put(END, 0, source.offset, source.offset, undefined);
    this.slots[(this.loaded & this.mask) << 2] = UNREAD;
    return true;
  }

  add(ruleId: number, start: number, end: number, holder: TokenHolder): void {
    let tokenClass = this.byRule[ruleId];
    if (tokenClass === UNREAD) {
      const classifier = this.classes.classifierOf(ruleId);
      if (holder instanceof LexedToken) {
        tokenClass = classifier.classify(holder.text, 0, holder.text.length);
      } else {
        const { text, start: base } = holder.block;
        tokenClass = classifier.classify(text, start - base, end - base);
      }
    }
    this.put(tokenClass, ruleId, start, end, holder);
  }

  addAll(packed: PackedRow, from: number, to: number, place: TokenPlace): void {
    if (from === to) return;
    this.reserve(to - from, packed.endAt(to - 1));
    const { slots, holders, mask, byRule, classes } = this;
    const { text, start: base } = place.block;
    let ring = this.loaded & mask;
    for (let index = from; index < to; index++) {
      const id = packed.idAt(index);
      const start = packed.startAt(index);
      const end = packed.endAt(index);
      const slot = ring << 2;
      slots[slot] = byRule[id] || classes.classifierOf(id).classify(text, start - base, end - base);
      slots[slot + 1] = id;
      slots[slot + 2] = start;
      slots[slot + 3] = end;
      holders[ring] = place;
      ring = (ring + 1) & mask;
    }
    this.loaded += to - from;
  }

  /** Gives up its memory. It must not be used again. */
  close(): void {
    keepSpare(this.slots);
    this.slots = NO_SLOTS;
  }

  /** For a run within a run, which does not know what the outer one still needs. */
  keepingAll<Result>(work: () => Result): Result {
    this.keepsAll = true;
    const result = work();
    this.keepsAll = false;
    return result;
  }

  /** The parse is over, and has used the tokens before `position`. */
  finish(position: number): void {
    this.source.consume?.(position);
  }

  /** Reads on if it must. `position` is at most one past the last token read. */
  classAt(position: number, keep: number): number {
    if (position === this.loaded) this.read(position, keep);
    return this.slots[(position & this.mask) << 2];
  }

  ruleAt(position: number): TokenRule {
    return this.rules[this.slots[((position & this.mask) << 2) + 1]];
  }

  startAt(position: number): number {
    return this.slots[((position & this.mask) << 2) + 2];
  }

  endAt(position: number): number {
    return this.slots[((position & this.mask) << 2) + 3];
  }

  /** Undefined at the end. */
  holderAt(position: number): TokenHolder | undefined {
    return this.holders[position & this.mask];
  }

  /** Not for the end. */
  tokenAt(position: number): Token {
    const { slots } = this;
    const ring = position & this.mask;
    const holder = this.holders[ring] as TokenPlace;
    if (holder instanceof LexedToken) return holder;
    const rule = this.rules[slots[(ring << 2) + 1]];
    const start = slots[(ring << 2) + 2];
    const end = slots[(ring << 2) + 3];
    const { text, start: base } = holder.block;
    const own =
      rule.fixedText ??
      (end - start === 1 ? text[start - base] : text.slice(start - base, end - base));
    return new LexedToken(rule, holder, own, start, end);
  }

  /** Whether a token that has been read is on a later line than the start of the one before it. */
  startsLine(position: number): boolean {
    return this.tokenAt(position).line > this.tokenAt(position - 1).line;
  }

  /** The text from `start` to `end`, or else all that `holder` has of it. */
  placeOver(start: number, end: number, holder: TokenHolder | undefined): Place {
    return this.source.placeAround(start, end) ?? placeOf(holder as TokenHolder);
  }

  /** The text around a token, up to `end`, and back to `from` if that is still held. */
  placeAt(position: number, from: number, end: number): Place {
    return (
      this.source.placeAround(from, end) ??
      this.placeOver(this.startAt(position), end, this.holderAt(position))
    );
  }

  put(
    tokenClass: number,
    ruleId: number,
    start: number,
    end: number,
    holder: TokenHolder | undefined,
  ): void {
    this.reserve(1, end);
    const { slots } = this;
    const ring = this.loaded++ & this.mask;
    slots[ring << 2] = tokenClass;
    slots[(ring << 2) + 1] = ruleId;
    slots[(ring << 2) + 2] = start;
    slots[(ring << 2) + 3] = end;
    this.holders[ring] = holder;
  }

  /** Makes room for `count` more tokens, which end by the offset `end`. */
  protected reserve(count: number, end: number): void {
    const isTooNarrow = end > LARGEST_INT32 && this.slots instanceof Int32Array;
    if (this.loaded - this.oldest + count > this.mask || isTooNarrow) this.grow(count, end);
  }

  private grow(count: number, end: number): void {
    const { slots, holders, mask, oldest, loaded } = this;
    let size = Math.max(SMALLEST_SIZE, mask + 1);
    while (size <= loaded - oldest + count) size *= slots === NO_SLOTS ? 2 : 4;
    const isWide = end > LARGEST_INT32 || slots instanceof Float64Array;
    if (isWide || spare.length < 4 * size) {
      this.slots = new (isWide ? Float64Array : Int32Array)(4 * size);
    } else {
      [this.slots, spare] = [spare, NO_SLOTS];
    }
    this.mask = size - 1;
    this.holders = new Array(size);
    for (let position = oldest; position < loaded; position++) {
      const [from, to] = [position & mask, position & this.mask];
      for (let slot = 0; slot < 4; slot++) this.slots[4 * to + slot] = slots[4 * from + slot];
      this.holders[to] = holders[from];
    }
    this.slots[(loaded & this.mask) << 2] = UNREAD;
    keepSpare(slots);
  }
}
