/** A set of characters: bit n stands for ASCII code n, and bit 128 for any others. */
export type FirstMask = bigint;
export const BEYOND_ASCII: FirstMask = 1n << 128n;
export const ANY_FIRST: FirstMask = (1n << 129n) - 1n;
