import type { WholeDfa } from '../../runtime/program/dfa.js';
import { SPARE_STATES } from '../tuning.js';
import { Determinizer, unlessOutgrown } from './determinize.js';
import { Nfa } from './nfa.js';
import type { Regular } from './regular.js';

/**
 * The automaton of one pattern, with a start for each kind of character before it. Undefined if it
 * blows up.
 */
export function dfaOf(regular: Regular): WholeDfa | undefined {
  const nfa = new Nfa();
  const entry = nfa.add(0, regular);
  return unlessOutgrown(() => {
    const dfa = new Determinizer(nfa, { mostStates: SPARE_STATES + nfa.size });
    const befores = dfa.representatives(nfa.lookbehinds);
    const starts = [...new Set(befores)].map((before) => dfa.startFor([entry], before));
    dfa.buildAll();
    return dfa.withStarts(starts);
  });
}
