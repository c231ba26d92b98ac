import type { Automaton } from '../../runtime/program/automaton.js';
import type { Dfa } from '../../runtime/program/dfa.js';
import type { PagedAlphabet } from '../../runtime/program/paged-alphabet.js';

/** An automaton from which a scan table can be built. It may be a stored one. */
export interface TableSource extends Automaton {
  /** No state will have a number as high as `mostStates`. */
  readonly dfa: Dfa & { readonly alphabet: PagedAlphabet; readonly mostStates: number };
  readonly guardClassCount: number;
  /** A measure of its size, from which the table's is guessed. */
  readonly nodeCount: number;
  /** Whether a skipped rule may be under way in a state. */
  maySkip(state: number): boolean;
}
