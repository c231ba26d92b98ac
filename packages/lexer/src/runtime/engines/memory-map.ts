/** An engine's memory, which all lexers share. These are indexes of 32-bit words. */
import { MAX_SLICE_UNITS } from '../program/packing.js';

export const SLICE_SLOTS = MAX_SLICE_UNITS + 1;

/** The slice, two units to a word, with room for a vector load that starts on its sentinel. */
export const TEXT = 0;
/** After a scan: the index in the slice where the next token starts. */
export const RESUME_AT = TEXT + SLICE_SLOTS / 2 + 16;
/** The index of the unit from which a scan goes on, and afterwards of the one on which it stopped. */
export const STOPPED_AT = RESUME_AT + 1;
/** After a scan: the most units that it went back by, other than with a `REWIND`. */
export const LONGEST_RETURN = RESUME_AT + 2;
/** Before a scan: 1 to make tokens of bad text, or else 0. The scan makes that 2 if it does so. */
export const RECOVERY = RESUME_AT + 3;
/** Before a scan and in a pause: how far `PUSHED_MODES` is filled, in the kernel's addresses. */
export const PUSHED_SIZE = RESUME_AT + 4;
/** During a scan: the index that `MARK` remembered. */
export const MARKED_INDEX = RESUME_AT + 5;
/** In a pause: the address of the cell that is not built. */
export const STOPPED_IN = RESUME_AT + 6;
/** Before a scan: how many units it may spend on ways back that are longer than `FREE_RETURN`. */
export const RETURN_CREDIT = RESUME_AT + 7;
/** As `PUSHED_SIZE`, for `TOKENS`. */
export const FOUND_SIZE = RESUME_AT + 8;
/** For the WebAssembly kernel: one vector, then two, then sixteen. */
export const SPARE_VECTOR = RESUME_AT + 12;
export const NIBBLE_VECTORS = SPARE_VECTOR + 4;
export const SQUEEZES = NIBBLE_VECTORS + 2 * 4;
/** There is a spare vector on each side. */
export const TOKENS = SQUEEZES + 16 * 4 + 4;
export const PUSHED_MODES = TOKENS + SLICE_SLOTS + 4;
/** A scan is told of this many of the modes that were pushed before it. */
export const MODES_TOLD = 8;
/**
 * Lexers' tables follow one another from here, with every row and index turned into an address:
 *
 * - classes: for each UTF-16 unit, the distance from a row to that unit's cell
 * - rows of cells: a move, then an ending. The move for a detour is `~address`.
 *   Both words are 0 until the cell is built.
 * - detours: 16 bytes of run exits by nibble, then the kind, the row, the operand, and the high
 *   byte of a wide run's other exits
 * - starts
 * - exit sets: a byte for each unit, 1 if it ends the run. A run's operand counts bytes.
 */
export const TABLES = PUSHED_MODES + MODES_TOLD + SLICE_SLOTS;
/** 16 MiB, of which the system backs only the pages that are touched. */
export const MEMORY_WORDS = 1 << 22;

export const CLASS_WORDS = 0x10000;
export const EXIT_SET_WORDS = 0x10000 / 4;
export const CELL_WORDS = 2;

export const DETOUR_WORDS = 8;
export const DETOUR_KIND = 4;
export const DETOUR_ROW = 5;
export const DETOUR_OPERAND = 6;
export const DETOUR_HIGH_BYTE = 7;
