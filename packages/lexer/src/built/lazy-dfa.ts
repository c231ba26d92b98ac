import { FIRST_REAL_CLASS } from '../runtime/program/alphabet.js';
import {
  DEAD_STATE,
  type Dfa,
  type DfaOutcome,
  type StateInfo,
  UNBUILT,
} from '../runtime/program/dfa.js';
import { PagedAlphabet } from '../runtime/program/paged-alphabet.js';
import { alphabetOf, infoOf, outcomesOf } from '../runtime/standalone/decode-dfa.js';
import type { DfaData } from '../runtime/standalone/program-data.js';

/** A stored DFA of which a state is read when a text first leads there. Most of a large one never are. */
export class LazyDfa implements Dfa {
  readonly alphabet: PagedAlphabet;
  readonly mostStates: number;
  readonly next: Int32Array;
  readonly accepts: Int32Array;
  readonly plainMoves: Int32Array;
  readonly outcomes: readonly DfaOutcome[];
  readonly info: StateInfo[];
  /** By state: its moves, once they have been read. */
  private readonly rows: (Int32Array | undefined)[];

  /** `states` take the place of those in `given`. Each is JSON, and names all of its targets. */
  constructor(
    private readonly given: DfaData,
    private readonly states: readonly string[],
  ) {
    this.alphabet = new PagedAlphabet(...alphabetOf(given));
    this.mostStates = states.length;
    // The system backs only the pages that are touched.
    const table = (): Int32Array => new Int32Array(states.length * this.alphabet.size);
    [this.next, this.accepts, this.plainMoves] = [table(), table(), table()];
    this.outcomes = outcomesOf(given);
    this.info = new Array(states.length);
    this.rows = new Array(states.length);
    this.reach(DEAD_STATE);
  }

  follow(cell: number): number {
    if (this.next[cell] === UNBUILT) {
      const id = cell % this.alphabet.size;
      this.next[cell] = this.reach((this.rows[(cell - id) / this.alphabet.size] as Int32Array)[id]);
    }
    return this.next[cell];
  }

  /** Reads a state, unless that has been done, and gives its number back. */
  reach(state: number): number {
    if (this.rows[state]) return state;
    const { size } = this.alphabet;
    const data: readonly number[] = JSON.parse(this.states[state]);
    const { 0: kind = 0, 1: base = 0 } = data;
    const row =
      base > 0
        ? (this.rows[this.reach(base)] as Int32Array).slice()
        : new Int32Array(size).fill(-base, FIRST_REAL_CLASS);
    for (let i = 2, id = 0; i < data.length; i += 2) {
      id += data[i];
      row[id] = data[i + 1] - 1;
    }
    this.rows[state] = row;
    const [first, accepted] = [state * size, this.given[3][kind][0]];
    this.next.fill(UNBUILT, first, first + size);
    if (typeof accepted === 'number') this.accepts.fill(accepted, first, first + size);
    else this.accepts.set(accepted, first);
    this.info[state] = infoOf(this.given[3][kind]);
    return state;
  }
}
