/** Typed arrays are slow to allocate, so short runs take shares of one. */
const SLAB_TOKENS = 2048;
const LARGEST_SHARE = 256;
/** Room beyond the first batch, for a few more tokens from the stepper. */
const SPARE_TOKENS = 4;
/** A kept page is never copied or outgrown, so it need not be large. */
const LARGEST_PAGE = 1 << 18;
/** Below this, a loop is quicker than making a view to copy from. */
const SHORTEST_BULK_COPY = 32;

const NO_TOKENS = /* @__PURE__ */ new Int32Array(0);

let slab = NO_TOKENS;
let slabUsed = 0;

/** Holds one run's batch of packed tokens: those from `index`, the next to be taken, up to `count`. */
export class TokenBuffer {
  tokens: Int32Array = NO_TOKENS;
  index = 0;
  count = 0;
  /** Set to leave earlier batches where they are, for a caller that refers to them. */
  keepsBatches = false;
  /** The part of `tokens` that belongs to this run. */
  private shareStart = 0;
  private shareEnd = 0;

  /** Starts an empty batch with room for `size` tokens. */
  reserve(size: number): void {
    let at = this.keepsBatches ? this.count : this.shareStart;
    if (at + size > this.shareEnd) {
      const doubled = Math.min(2 * (this.shareEnd - this.shareStart), LARGEST_PAGE);
      this.allocate(Math.max(size + SPARE_TOKENS, doubled));
      at = this.shareStart;
    }
    this.index = at;
    this.count = at;
  }

  append(source: Int32Array, from: number, size: number): void {
    const { tokens, count } = this;
    if (size >= SHORTEST_BULK_COPY) tokens.set(source.subarray(from, from + size), count);
    else for (let i = 0; i < size; i++) tokens[count + i] = source[from + i];
    this.count = count + size;
  }

  private allocate(size: number): void {
    if (size > LARGEST_SHARE) {
      this.tokens = new Int32Array(size);
      this.shareStart = 0;
    } else {
      if (slabUsed + size > slab.length) {
        slab = new Int32Array(SLAB_TOKENS);
        slabUsed = 0;
      }
      this.tokens = slab;
      this.shareStart = slabUsed;
      slabUsed += size;
    }
    this.shareEnd = this.shareStart + size;
  }
}
