import { END_CLASS, FIRST_REAL_CLASS, UNKNOWN_CLASS } from '../../runtime/program/alphabet.js';
import { DEAD_STATE, type Dfa, HERE, NO_RULE, triggersBefore } from '../../runtime/program/dfa.js';
import type { PagedAlphabet } from '../../runtime/program/paged-alphabet.js';
import { ASCII_SIZE } from '../../runtime/program/ranges.js';
import { FEWEST_LOOP_MEMBERS } from '../../runtime/tuning.js';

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
  private readonly traits: (Traits | undefined)[] = [];
  private readonly width: number;

  constructor(private readonly dfa: Dfa & { readonly alphabet: PagedAlphabet }) {
    this.width = dfa.alphabet.size;
  }

  of(state: number): Traits {
    this.traits[state] ??= this.find(state);
    return this.traits[state];
  }

  /** The DFA's cell for a unit of class `id`, or `NO_CELL` where an engine must stop. */
  cellFor(state: number, id: number): number {
    if (id === UNKNOWN_CLASS) return this.cellForUnknown(state);
    const info = this.dfa.info[state];
    if (id === END_CLASS && info.reads) return NO_CELL;
    if (triggersBefore(info, id)) return NO_CELL;
    return state * this.width + id;
  }

  /**
   * The cell for a unit that has not been classified. Inside a string, say, all such characters act
   * alike, so any of their cells will do. Surrogates need no pairing there either, since a state
   * that loops on them takes both halves. It must only not end a match between the two.
   */
  private cellForUnknown(state: number): number {
    const { dfa } = this;
    const cell = this.sharedWideCell(state);
    if (cell === NO_CELL || dfa.follow(cell) === DEAD_STATE) return cell;
    const target = dfa.follow(cell);
    const loop = this.sharedWideCell(target);
    if (
      loop === NO_CELL ||
      dfa.follow(loop) !== target ||
      dfa.info[target].pending.includes(HERE)
    ) {
      return NO_CELL;
    }
    return dfa.accepts[loop] === NO_RULE || !this.acceptsOf(target).includes(NO_RULE)
      ? cell
      : NO_CELL;
  }

  private sharedWideCell(state: number): number {
    const { dfa } = this;
    const [first, ...others] = dfa.alphabet.unlistedClasses.map((id) => this.cellFor(state, id));
    const isLikeFirst = (cell: number): boolean =>
      cell !== NO_CELL &&
      dfa.follow(cell) === dfa.follow(first) &&
      dfa.accepts[cell] === dfa.accepts[first];
    return first !== NO_CELL && others.every(isLikeFirst) ? first : NO_CELL;
  }

  private acceptsOf(state: number): Int32Array {
    const row = state * this.width;
    return this.dfa.accepts.subarray(row + FIRST_REAL_CLASS, row + this.width);
  }

  private find(state: number): Traits {
    const { dfa } = this;
    const { units, unlistedClasses } = dfa.alphabet;
    const row = state * this.width;
    let members = 0;
    if (dfa.follow(row + unlistedClasses[0]) === state) {
      for (let unit = 1; unit < ASCII_SIZE; unit++) {
        if (dfa.follow(row + units[unit]) === state) members++;
      }
    }
    const varying = dfa.info[state].peeks ? this.acceptsOf(state) : undefined;
    const accepts = dfa.accepts[row] !== NO_RULE;
    return {
      acceptsAlways: varying ? !varying.includes(NO_RULE) : accepts,
      acceptsEver: varying ? varying.some((accept) => accept !== NO_RULE) : accepts,
      loopsWidely: members >= FEWEST_LOOP_MEMBERS && this.cellForUnknown(state) !== NO_CELL,
    };
  }
}
