/** The kernel's parameters and locals, by number. */
import type { FunctionShape } from './assembler.js';

// The parameters, as in `Kernel`.
export const START = 0;
export const ROW = 1;
export const CLASSES = 2;
export const KEEP = 3;
export const OFFSET_BITS = 4;

// Integers. The first four count bytes, and so does the index in an ending until it is packed.
export const INDEX = 5;
export const COUNT = 6;
export const PUSHED = 7;
export const KEPT = 8;
export const CELL = 9;
export const MOVE = 10;
export const SCRATCH = 11;
/** The move into the loop that was entered last, and that loop's row. */
export const LOOP_MOVE = 12;
export const LOOP_ROW = 13;

// Vectors.
export const BYTES = 14;
export const EXITS = 15;
export const LOW_NIBBLE = 16;
export const NIBBLE_BITS = 17;
export const ENDS = 18;
export const KEEP_ALL = 19;
export const OFFSET_SCALE = 20;

export const SHAPE: FunctionShape = { parameters: 5, integers: 9, vectors: 7 };
