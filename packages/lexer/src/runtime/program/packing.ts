export const MAX_SLICE_UNITS = (1 << 14) - 1;

/**
 * A token in 32 bits: its rule's id, then its start and its end, counted from the origin of its
 * batch. A large token list spends its time on allocating memory, so a small token is a quick one.
 * The more rules a lexer has, the fewer bits are left for offsets.
 */
export class Packing {
  readonly offsetBits: number;
  /** The greatest offset from the origin. */
  readonly offsetMask: number;
  readonly ruleShift: number;
  /** How many ids there are bits for. */
  readonly idCount: number;

  constructor(ruleCount: number) {
    const ruleBits = 32 - Math.clz32(ruleCount - 1);
    this.idCount = 1 << (ruleBits + (ruleBits & 1));
    this.offsetMask = Math.min((1 << ((32 - ruleBits) >> 1)) - 1, MAX_SLICE_UNITS);
    this.offsetBits = 32 - Math.clz32(this.offsetMask);
    this.ruleShift = 2 * this.offsetBits;
  }

  pack(rule: number, start: number, end: number): number {
    return (rule << this.ruleShift) | (start << this.offsetBits) | end;
  }
}
