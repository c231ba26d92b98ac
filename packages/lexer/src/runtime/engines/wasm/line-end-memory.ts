/** The memory of the line-end finder. */

export const LONGEST_STRETCH = 8192;

export const STRIDE_UNITS = 32;
/** Memory holds the text, then zeros that fill its last stride, then from this word the results. */
export const FOUND = (LONGEST_STRETCH + STRIDE_UNITS) / 2;
/** Results are written this many at a time, wanted or not: a branch for each costs more. */
export const BURST = 3;
export const WORDS = FOUND + LONGEST_STRETCH + BURST;
