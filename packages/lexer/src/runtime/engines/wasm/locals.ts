/** The kernel's parameters and locals, by number. */
import type { FunctionShape } from './assembler.js';

// The parameters, as in `Kernel`.
export const START = 0;
export const ROW = 1;
export const CLASSES = 2;
export const KEEP = 3;
export const OFFSET_BITS = 4;
export const WIDTH = 5;

// Integers. The first four count bytes, and so does the index in an ending until it is packed.
export const INDEX = 6;
export const COUNT = 7;
export const PUSHED = 8;
export const KEPT = 9;
export const CELL = 10;
export const MOVE = 11;
export const SCRATCH = 12;
export const FIRST_CELL = 13;
export const SECOND_CELL = 14;
/** The move into the run last entered, and that run's row. */
export const RUN_MOVE = 15;
export const RUN_ROW = 16;

// Vectors.
export const BYTES = 17;
export const EXITS = 18;
export const LOW_NIBBLE = 19;
export const NIBBLE_BITS = 20;
export const ENDS = 21;
export const KEEP_ALL = 22;
export const OFFSET_SCALE = 23;

export const SHAPE: FunctionShape = { parameters: 6, integers: 11, vectors: 7 };
