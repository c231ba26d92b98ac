import { ACTION_WORDS, CELL_WORDS, MEMORY_WORDS } from '../../runtime/engines/memory-map.js';
import { ASCII_SIZE } from '../../runtime/program/ranges.js';
import { ACTION_SIZE, LOOP, STOP, WIDE_LOOP } from '../../runtime/program/scan-table.js';
import { MOST_EXIT_SETS } from '../tuning.js';
import { type Backtrack, NO_BACKTRACK } from './backtrack.js';
import type { TableSource } from './table-source.js';

/** Leaves room in an engine's memory for the table's other parts. */
const MOST_ROW_WORDS = MEMORY_WORDS * 0.75;

// biome-ignore lint/suspicious/noConstEnum: the members are arithmetic parts of a key
export const enum Phase {
  /** Before a token's first unit. Its state is not looked up until a cell is built. */
  Start,
  /** One unit before a token, where the engine has gone back to learn the lookbehind class. */
  LookBack,
  /** In a token. */
  Token,
  /** At the end of `backtrack.best`, after going back to it. */
  Ending,
  /** Before the first unit of text that no rule matches. */
  TextStart,
  /** In such text. */
  Text,
}
const PHASES = 6;

/** All that a row stands for. A field that cannot matter there is 0, so that rows are shared. */
export interface RowState {
  readonly phase: Phase;
  readonly mode: number;
  /** The guard class of the previous token. */
  readonly guardClass: number;
  readonly state: number;
  /** The lookbehind class of the unit just read. */
  readonly behindClass: number;
  readonly backtrack: Backtrack;
}

export interface RowEntry {
  /** The row's number. */
  readonly row: number;
  /** The move that enters it: its number, or an action that also skips its loop. */
  readonly move: number;
}

const NO_ENTRY: RowEntry = { row: STOP, move: STOP };

/** Numbers the rows and the actions of one table. */
export class Rows {
  /** By row number. The first row is all stops. */
  readonly rowStates: (RowState | undefined)[] = [undefined];
  readonly actions: number[] = [];
  readonly loopExits: (readonly number[])[] = [];
  private readonly entries = new Map<number, RowEntry>();
  private readonly backtracks = new Map<string, number>();
  private readonly actionMoves = new Map<string, number>();

  /** `exitsOf` gives the units that leave a row, if it is a loop that is worth skipping in bulk. */
  constructor(
    private readonly automaton: TableSource,
    private readonly exitsOf: (rowState: RowState) => number[] | undefined,
  ) {}

  keyOf({ phase, mode, guardClass, state, behindClass, backtrack }: RowState): number {
    const { guardClassCount, behindClassCount, startConditionCount, dfa } = this.automaton;
    const startCondition = mode * guardClassCount + guardClass;
    const point = (this.numberOf(backtrack) * dfa.mostStates + state) * PHASES + phase;
    return (point * (behindClassCount + 1) + behindClass) * startConditionCount + startCondition;
  }

  entryFor(rowState: RowState): RowEntry {
    const key = this.keyOf(rowState);
    let entry = this.entries.get(key);
    if (entry) return entry;
    const row = this.rowStates.length;
    // What does not fit is left to the stepper, which is slower but gives the same tokens.
    const cells = row * this.automaton.dfa.alphabet.size;
    const words = CELL_WORDS * cells + (ACTION_WORDS * this.actions.length) / ACTION_SIZE;
    if (words > MOST_ROW_WORDS) return NO_ENTRY;
    this.rowStates.push(rowState);
    const exits = this.exitsOf(rowState);
    entry = { row, move: exits ? this.actionIntoLoop(row, exits) : row };
    this.entries.set(key, entry);
    return entry;
  }

  action(kind: number, row: number, operand: number): number {
    const key = `${kind} ${row} ${operand}`;
    const move =
      this.actionMoves.get(key) ?? ~(this.actions.push(kind, row, operand) - ACTION_SIZE);
    this.actionMoves.set(key, move);
    return move;
  }

  private actionIntoLoop(row: number, exits: readonly number[]): number {
    const pages = new Set(exits.filter((unit) => unit >= ASCII_SIZE).map((unit) => unit >> 8));
    if (pages.size > 1 || pages.has(0)) return row;
    let index = this.loopExits.findIndex((others) => `${others}` === `${exits}`);
    if (index < 0 && this.loopExits.length < MOST_EXIT_SETS) index = this.loopExits.push(exits) - 1;
    return index < 0 ? row : this.action(pages.size > 0 ? WIDE_LOOP : LOOP, row, index);
  }

  private numberOf(backtrack: Backtrack): number {
    if (backtrack === NO_BACKTRACK) return 0;
    const key = `${backtrack.best.id} ${backtrack.best.distance} ${backtrack.pending}`;
    if (!this.backtracks.has(key)) this.backtracks.set(key, this.backtracks.size + 1);
    return this.backtracks.get(key) as number;
  }
}
