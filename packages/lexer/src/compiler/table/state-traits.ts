import { END_CLASS, FIRST_REAL_CLASS, UNKNOWN_CLASS } from '../../runtime/program/alphabet.js';
import { DEAD_STATE, type Dfa, HERE, NO_RULE } from '../../runtime/program/dfa.js';
import { ASCII_SIZE } from '../../runtime/program/ranges.js';

/** Passing a run has a fixed cost, which the short runs of a narrower set would not repay. */
export const FEWEST_RUN_MEMBERS = 80;

export const NO_CELL = -1;

export interface Traits {
  /** Whether some rule has matched before every next character, and before any. */
  readonly acceptsAlways: boolean;
  readonly acceptsEver: boolean;
  /** Whether it loops on nearly everything, as the inside of a string does. */
  readonly loopsWidely: boolean;
}

/** What an engine needs to know about the DFA's states, worked out when first asked. */
export class StateTraits {
  private readonly traits: (Traits | undefined)[];
  private readonly width: number;

  constructor(private readonly dfa: Dfa) {
    this.traits = new Array(dfa.facts.length);
    this.width = dfa.alphabet.size;
  }

  of(state: number): Traits {
    this.traits[state] ??= this.find(state);
    return this.traits[state];
  }

  /** The DFA's cell for a unit of class `id`, or `NO_CELL` where an engine must stop. */
  cellFor(state: number, id: number): number {
    if (id === UNKNOWN_CLASS) return this.cellForUnknown(state);
    const { triggers, triggerClasses, reads } = this.dfa.facts[state];
    if (id === END_CLASS && reads) return NO_CELL;
    if (triggers.length > 0 && (triggerClasses?.includes(id) ?? true)) return NO_CELL;
    return state * this.width + id;
  }

  /**
   * Where all unlisted characters are alike, as inside a string, there is no need to classify them,
   * or to pair surrogates: a state that loops on them takes both halves. It must then not end a
   * match between the two.
   */
  private cellForUnknown(state: number): number {
    const { next, accepts, facts } = this.dfa;
    const cell = this.sharedWideCell(state);
    if (cell === NO_CELL || next[cell] === DEAD_STATE) return cell;
    const target = next[cell];
    const loop = this.sharedWideCell(target);
    if (loop === NO_CELL || next[loop] !== target || facts[target].pending.includes(HERE)) {
      return NO_CELL;
    }
    const row = accepts.subarray(target * this.width + FIRST_REAL_CLASS, (target + 1) * this.width);
    return accepts[loop] === NO_RULE || !row.includes(NO_RULE) ? cell : NO_CELL;
  }

  private sharedWideCell(state: number): number {
    const { alphabet, next, accepts } = this.dfa;
    const [first, ...others] = alphabet.unlistedClasses.map((id) => this.cellFor(state, id));
    const isLikeFirst = (cell: number): boolean =>
      cell !== NO_CELL && next[cell] === next[first] && accepts[cell] === accepts[first];
    return others.every(isLikeFirst) ? first : NO_CELL;
  }

  private find(state: number): Traits {
    const { alphabet, next, accepts } = this.dfa;
    const row = state * this.width;
    let accepting = 0;
    for (let id = FIRST_REAL_CLASS; id < this.width; id++) {
      if (accepts[row + id] !== NO_RULE) accepting++;
    }
    let members = 0;
    if (next[row + alphabet.unlistedClasses[0]] === state) {
      for (let unit = 1; unit < ASCII_SIZE; unit++) {
        if (next[row + alphabet.units[unit]] === state) members++;
      }
    }
    return {
      acceptsAlways: accepting === this.width - FIRST_REAL_CLASS,
      acceptsEver: accepting > 0,
      loopsWidely: members >= FEWEST_RUN_MEMBERS && this.cellForUnknown(state) !== NO_CELL,
    };
  }
}
