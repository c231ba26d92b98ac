/** An engine's memory, which all lexers share. These are indexes of 32-bit words. */
import { MAX_SLICE_UNITS } from '../program/packing.js';

export const SLICE_SLOTS = MAX_SLICE_UNITS + 1;

/** The slice, two units to a word, with room for a vector load that starts on its sentinel. */
export const TEXT = 0;
/** After a scan: the index in the slice where the next token starts. */
export const RESUME_AT = TEXT + SLICE_SLOTS / 2 + 16;
/**
 * The index of the unit from which a scan goes on, and afterwards of the one on which it stopped.
 */
export const STOPPED_AT = RESUME_AT + 1;
/** After a scan: the most units that it went back by, other than with a `REWIND`. */
export const LONGEST_BACKTRACK = RESUME_AT + 2;
/** Before a scan: 1 to make tokens of bad text, or else 0. The scan makes that 2 if it does so. */
export const RECOVERY = RESUME_AT + 3;
/** Before a scan and in a pause: how far `PUSHED_MODES` is filled, in the kernel's addresses. */
export const PUSHED_SIZE = RESUME_AT + 4;
/** During a scan: the index that `MARK` remembered. */
export const MARKED_INDEX = RESUME_AT + 5;
/** In a pause: the address of the cell that is not built. */
export const STOPPED_IN = RESUME_AT + 6;
/**
 * Before a scan: how many units it may spend on backtracks that are longer than `FREE_BACKTRACK`.
 */
export const BACKTRACK_BUDGET = RESUME_AT + 7;
/** In a pause: how far `TOKENS` is filled, in the kernel's addresses. */
export const FOUND_SIZE = RESUME_AT + 8;
/** Constants of the WebAssembly kernel. These hold one vector, two and sixteen. */
export const SPARE_VECTOR = RESUME_AT + 12;
export const NIBBLE_VECTORS = SPARE_VECTOR + 4;
export const SQUEEZES = NIBBLE_VECTORS + 2 * 4;
/** There is a spare vector on each side. */
export const TOKENS = SQUEEZES + 16 * 4 + 4;
export const PUSHED_MODES = TOKENS + SLICE_SLOTS + 4;
/** A scan can pop this many of the modes that were pushed before it. One more stops it. */
export const MODES_TOLD = 8;
/**
 * Lexers' tables follow one another from here, with every row and index turned into an address.
 * Each has these parts:
 *
 *     classes     for each UTF-16 unit, the distance from a row to that unit's cell
 *     rows        for each cell, a move and an ending; both are 0 until it is built. The move
 *                 for an action is `~address`
 *     actions     16 bytes of loop exits by nibble; then the kind, the row, the operand, and the
 *                 high byte of a wide loop's other exits
 *     starts      the address of each start row
 *     exit sets   a byte for each unit, 1 if it leaves the loop; a loop's operand counts bytes
 */
export const TABLES = PUSHED_MODES + MODES_TOLD + SLICE_SLOTS;
/** 16 MiB, of which the system backs only the pages that are touched. */
export const MEMORY_WORDS = 1 << 22;

export const CLASS_WORDS = 0x10000;
export const EXIT_SET_WORDS = 0x10000 / 4;
export const CELL_WORDS = 2;

export const ACTION_WORDS = 8;
export const ACTION_KIND = 4;
export const ACTION_ROW = 5;
export const ACTION_OPERAND = 6;
export const ACTION_HIGH_BYTE = 7;
