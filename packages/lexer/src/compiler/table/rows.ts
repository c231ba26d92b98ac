import { CELL_WORDS, DETOUR_WORDS, MEMORY_WORDS } from '../../runtime/engines/memory-map.js';
import { ASCII_SIZE } from '../../runtime/program/ranges.js';
import { DETOUR_SIZE, RUN, STOP, WIDE_RUN } from '../../runtime/program/scan-table.js';
import type { LexerAutomaton } from '../grammar/lexer-automaton.js';
import { NO_WAY_BACK, type WayBack } from './way-back.js';

/** Each different set of exits takes a table of its own. */
const MOST_EXIT_SETS = 16;

/** Leaves room in an engine's memory for the table's other parts. */
const MOST_ROW_WORDS = MEMORY_WORDS * 0.75;

// biome-ignore lint/suspicious/noConstEnum: the members are arithmetic parts of a key
export const enum Phase {
  /** Before a token's first unit. Its state is not looked up until a cell is built. */
  Start,
  /** Before the unit that comes before a token, to learn its group. */
  LookBack,
  /** In a token. */
  Token,
  /** At the end of `wayBack.best`, after going back to it. */
  Ending,
  /** Before the first unit of text that no rule matches. */
  TextStart,
  /** In such text. */
  Text,
}
const PHASES = 6;

/** All that a row stands for. A field that cannot matter there is 0, so that rows are shared. */
export interface Situation {
  readonly phase: Phase;
  readonly mode: number;
  /** That of the previous token. */
  readonly signature: number;
  readonly state: number;
  /** That of the unit just read. */
  readonly group: number;
  readonly wayBack: WayBack;
}

export interface RowEntry {
  /** Its number. */
  readonly row: number;
  /** The row again, or the detour that enters it as a run. */
  readonly move: number;
}

const NO_ENTRY: RowEntry = { row: STOP, move: STOP };

/** Numbers the rows and the detours of one table. */
export class Rows {
  /** By row number. The first row is all stops. */
  readonly situations: (Situation | undefined)[] = [undefined];
  readonly detours: number[] = [];
  readonly runExits: (readonly number[])[] = [];
  private readonly entries = new Map<number, RowEntry>();
  private readonly waysBack = new Map<string, number>();
  private readonly detourMoves = new Map<string, number>();

  /** `exitsOf` gives the units that leave a situation, if it is to be passed as a run. */
  constructor(
    private readonly automaton: LexerAutomaton,
    private readonly exitsOf: (situation: Situation) => number[] | undefined,
  ) {}

  keyOf({ phase, mode, signature, state, group, wayBack }: Situation): number {
    const { plan, groupCount, contestCount, dfa } = this.automaton;
    const contest = mode * plan.previousBySignature.length + signature;
    const point = (this.numberOf(wayBack) * dfa.mostStates + state) * PHASES + phase;
    return (point * (groupCount + 1) + group) * contestCount + contest;
  }

  entryFor(situation: Situation): RowEntry {
    const key = this.keyOf(situation);
    let entry = this.entries.get(key);
    if (entry) return entry;
    const row = this.situations.length;
    // What does not fit is left to the stepper, which is slower but gives the same tokens.
    const cells = row * this.automaton.dfa.alphabet.size;
    const words = CELL_WORDS * cells + (DETOUR_WORDS * this.detours.length) / DETOUR_SIZE;
    if (words > MOST_ROW_WORDS) return NO_ENTRY;
    this.situations.push(situation);
    const exits = this.exitsOf(situation);
    entry = { row, move: exits ? this.runInto(row, exits) : row };
    this.entries.set(key, entry);
    return entry;
  }

  detour(kind: number, row: number, operand: number): number {
    const key = `${kind} ${row} ${operand}`;
    const move =
      this.detourMoves.get(key) ?? ~(this.detours.push(kind, row, operand) - DETOUR_SIZE);
    this.detourMoves.set(key, move);
    return move;
  }

  private runInto(row: number, exits: readonly number[]): number {
    const pages = new Set(exits.filter((unit) => unit >= ASCII_SIZE).map((unit) => unit >> 8));
    if (pages.size > 1 || pages.has(0)) return row;
    let index = this.runExits.findIndex((others) => `${others}` === `${exits}`);
    if (index < 0 && this.runExits.length < MOST_EXIT_SETS) index = this.runExits.push(exits) - 1;
    return index < 0 ? row : this.detour(pages.size > 0 ? WIDE_RUN : RUN, row, index);
  }

  private numberOf(wayBack: WayBack): number {
    if (wayBack === NO_WAY_BACK) return 0;
    const key = `${wayBack.best.id} ${wayBack.best.distance} ${wayBack.pending}`;
    if (!this.waysBack.has(key)) this.waysBack.set(key, this.waysBack.size + 1);
    return this.waysBack.get(key) as number;
  }
}
