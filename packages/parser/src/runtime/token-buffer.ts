import {
  LexedToken,
  type Place,
  type Token,
  type TokenHolder,
  type TokenPlace,
  type TokenRule,
  type TokenSink,
  type TokenSource,
} from '@portlex/lexer/internal';
import { END, type TokenClasses, UNREAD } from './token-classes.js';

const FIRST_SIZE = 16;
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
  slots: number[] = new Array(4 * FIRST_SIZE).fill(UNREAD);
  mask = FIRST_SIZE - 1;
  /** For each token, the object that its text and value come from. */
  holders: (TokenHolder | undefined)[] = new Array(FIRST_SIZE).fill(undefined);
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
    source.consume(keep);
    for (; this.oldest < keep - 1; this.oldest++) holders[this.oldest & mask] = undefined;
    if (!source.read(this, LONGEST_READ)) this.put(END, 0, source.end, source.end, undefined);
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

  /** For a run within a run, which does not know what the outer one still needs. */
  keepingAll<Result>(work: () => Result): Result {
    this.keepsAll = true;
    const result = work();
    this.keepsAll = false;
    return result;
  }

  /** The parse is over, and has used the tokens before `position`. */
  finish(position: number): void {
    this.source.consume(position);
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
    const own = rule.fixedText ?? text.slice(start - base, end - base);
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
    if (this.loaded - this.oldest === this.mask) this.resize(4 * (this.mask + 1));
    const { slots } = this;
    const ring = this.loaded++ & this.mask;
    slots[ring << 2] = tokenClass;
    slots[(ring << 2) + 1] = ruleId;
    slots[(ring << 2) + 2] = start;
    slots[(ring << 2) + 3] = end;
    this.holders[ring] = holder;
  }

  /** `size` is a power of two. */
  protected resize(size: number): void {
    const { slots, holders, mask } = this;
    this.mask = size - 1;
    this.slots = new Array(4 * size).fill(UNREAD);
    this.holders = new Array(size).fill(undefined);
    for (let position = this.oldest; position < this.loaded; position++) {
      const [from, to] = [position & mask, position & this.mask];
      for (let slot = 0; slot < 4; slot++) this.slots[4 * to + slot] = slots[4 * from + slot];
      this.holders[to] = holders[from];
    }
  }
}
