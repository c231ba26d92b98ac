import { LARGEST_SHARE, LARGEST_TOKEN_PAGE, SLAB_TOKENS, SPARE_TOKENS } from '../tuning.js';

export const NO_TOKENS: Int32Array = /* @__PURE__ */ new Int32Array(0);

let slab = NO_TOKENS;
let slabUsed = 0;

/** The memory for one run's packed tokens. */
export class TokenStore {
  tokens = NO_TOKENS;
  /** The part of `tokens` that belongs to this run. */
  private start = 0;
  private end = 0;

  /** Gives an index with room for `size` tokens: `from` if that has. `tokens` may change. */
  reserve(size: number, from = this.start): number {
    if (from + size <= this.end) return from;
    const grown = Math.min(2 * (this.end - this.start), LARGEST_TOKEN_PAGE);
    const length = Math.max(size + SPARE_TOKENS, grown);
    if (length <= LARGEST_SHARE && slabUsed + length > slab.length) {
      slab = new Int32Array(SLAB_TOKENS);
      slabUsed = 0;
    }
    this.tokens = length > LARGEST_SHARE ? new Int32Array(length) : slab;
    this.start = length > LARGEST_SHARE ? 0 : slabUsed;
    this.end = this.start + length;
    if (length <= LARGEST_SHARE) slabUsed = this.end;
    return this.start;
  }
}
