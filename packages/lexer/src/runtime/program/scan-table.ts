/**
 * The table that both engines run. What costs time in a lexer is the mispredicted branch at each
 * token's end, so the table has none: a cell that ends a token also takes the first step of the
 * next one. Whatever cannot be done by such steps is a detour, or else a stop, at which the stepper
 * takes one token. So a kernel keeps no "last accepted" position and checks no bounds.
 *
 * Take `{ name: /[a-z]+/, arrow: '->', minus: '-' }`. A row is a state, and a column is a class of
 * characters. Each cell has a move, and in brackets an ending: the token that ends before this unit.
 *
 *     row       letter           -               >      other
 *     start     inName           dash            stop   stop
 *     inName    inName           dash [name]     stop   stop
 *     dash      inName [minus]   dash [minus]    arrow  stop
 *     arrow     inName [arrow]   dash [arrow]    stop   stop
 *
 * The text `ab->c?` walks through it like this:
 *
 *     index  unit  row      move     written
 *     0      a     start    inName
 *     1      b     inName   inName
 *     2      -     inName   dash     name, ending at 2
 *     3      >     dash     arrow
 *     4      c     arrow    inName   arrow, ending at 4
 *     5      ?     inName   stop
 *
 * Each token starts where the one before it ends. After the stop, the stepper goes on from the end
 * of the last token written, and reports the `?` when it gets there. (A real table also writes the
 * ending in a cell that stops, where it is sure of it.)
 *
 * Add the rule `-->`, and in `--x` the first `minus` is known only two units after its end. Its cell
 * then holds a detour, `REWIND`, which goes back to that end.
 */
import type { Alphabet } from './alphabet.js';
import type { Packing } from './packing.js';

/** The move that ends a scan. */
export const STOP = 0;

/** Each detour is three numbers in `detours`: its kind, the row to go on in, and an operand. */
export const DETOUR_SIZE = 3;
/** Enters a row that loops on nearly everything. The operand indexes its entry in `runExits`. */
export const RUN = 0;
/** The same, where some exits are not ASCII. Those all have one high byte. */
export const WIDE_RUN = 1;
/** Goes on from a start row. The operand is the first index in `starts` of the mode left. */
export const PUSH = 2;
/** The operand is to be added to what `PUSH` saved. */
export const POP = 3;
/** Goes back by as many units as the operand says. */
export const REWIND = 4;
/** Takes a step, and remembers the place that lies the operand's number of units before it. */
export const MARK = 5;
/** Goes back to that place. */
export const RETURN = 6;
/** No rule matches: goes back to the token's start. With an operand of 1, only under recovery. */
export const FAIL = 7;
/** Goes on from a start row after the token of an `error` rule, which stands only under recovery. */
export const RECOVER = 8;

/** The farthest that a `REWIND` goes. */
export const LONGEST_REWIND = 4;
/** A longer `RETURN` or `FAIL` must be paid for by progress, or it stops. That keeps time linear. */
export const FREE_RETURN = 190;

/** An ending that ends a token has these bits, so that a unit's index can be added in the low 15. */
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
 * A row has a number as soon as a move leads to it, and each cell is built when a text first reaches
 * it. Most never are. A cell's place is its row's number times the number of classes, plus its class.
 */
export interface ScanTable {
  readonly alphabet: Alphabet;
  readonly packing: Packing;
  /**
   * Those built so far. A move above zero is the next row's number, and one below is `~index` into
   * `detours`. The ending is the token that ends before this unit.
   */
  readonly cells: readonly number[];
  readonly detours: readonly number[];
  /** The sets of units that end runs, each in ascending order. */
  readonly runExits: readonly (readonly number[])[];
  /** The row at `mode * startsPerMode + signature * startsPerSignature + group`. */
  readonly starts: Int32Array;
  readonly startsPerMode: number;
  readonly startsPerSignature: number;
  /** How many rows have a number so far, and about how many will. */
  readonly rowCount: number;
  readonly likelyRows: number;
  /** Adds a cell that is not built yet. It may add rows, detours and exits, or throw `Outgrown`. */
  build(row: number, id: number): void;
}
