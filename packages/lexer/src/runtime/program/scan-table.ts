import type { Packing } from './packing.js';
import type { PagedAlphabet } from './paged-alphabet.js';

/** The move that ends a scan. */
export const STOP = 0;

/** Each action is three numbers in `actions`: its kind, the row to go on in, and an operand. */
export const ACTION_SIZE = 3;
/**
 * Enters a row that loops on nearly everything, and skips to the next of its `loopExits`, which the
 * operand indexes.
 */
export const LOOP = 0;
/** The same, where some exits are not ASCII. Those all have one high byte. */
export const WIDE_LOOP = 1;
/**
 * Pushes a mode, and goes on from its start row. The operand is the first index in `starts` of the
 * mode that is left.
 */
export const PUSH = 2;
/**
 * Pops a mode. Adding the operand to what `PUSH` saved gives the index in `starts` to go on from.
 */
export const POP = 3;
/** Goes back by as many units as the operand says. */
export const REWIND = 4;
/** Takes a step, and remembers the place that lies the operand's number of units before it. */
export const MARK = 5;
/** Goes back to that place. */
export const RETURN = 6;
/** No rule matches: goes back to the token's start. With an operand of 1, only under recovery. */
export const FAIL = 7;
/**
 * Goes on from a start row after the token of an `error` rule, which stands only under recovery.
 */
export const RECOVER = 8;

/** The farthest that a `REWIND` goes. */
export const LONGEST_REWIND = 4;

/**
 * An ending is 0, or has this bit and the two fields below it. The low 15 bits are left free for
 * the unit's index.
 */
export const ENDS_TOKEN = 1 << 31;
export const RULE_SHIFT = 17;
export const RULE_MASK = 0xfff;
export const VISIBLE_SHIFT = 16;
/** Ends text that no rule matched, and is taken back unless a token follows it. */
export const PROVISIONAL = 1 << 15;
export const INDEX_MASK = PROVISIONAL - 1;

/** Stands for no ending in a cell that stops, so that a built cell is never all zeros. */
export const SETTLED_STOP = 1 << VISIBLE_SHIFT;

/** The numbers that each built cell has in `cells`: its place, its move and its ending. */
export const CELL_SIZE = 3;

/**
 * A row has a number as soon as a move leads to it, and each cell is built when a text first
 * reaches it. Most never are. A cell's place is its row's number times the number of classes, plus
 * its class.
 */
export interface ScanTable {
  readonly alphabet: PagedAlphabet;
  readonly packing: Packing;
  /**
   * Those built so far. A move above zero is the next row's number, and one below is `~index` into
   * `actions`. The ending is the token that ends before this unit.
   */
  readonly cells: readonly number[];
  readonly actions: readonly number[];
  /** The sets of units that leave loops, each in ascending order. */
  readonly loopExits: readonly (readonly number[])[];
  /** The start row, at `mode * startsPerMode + guardClass * startsPerGuardClass + behindClass`. */
  readonly starts: Int32Array;
  readonly startsPerMode: number;
  readonly startsPerGuardClass: number;
  /** How many rows have a number so far, and about how many will. */
  readonly rowCount: number;
  readonly likelyRows: number;
  /** Adds a cell that is not built yet. It may add rows, actions and exits, or throw `Outgrown`. */
  build(row: number, id: number): void;
}
