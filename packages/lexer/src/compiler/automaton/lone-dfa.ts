import type { Dfa } from '../../runtime/program/dfa.js';
import { Determinizer, SPARE_STATES } from './determinize.js';
import { Nfa } from './nfa.js';
import type { Regular } from './regular.js';

/** The automaton of one pattern, with a start for each kind of character before it. Undefined if it blows up. */
export function dfaOf(regular: Regular): Dfa | undefined {
  const nfa = new Nfa();
  const entry = nfa.add(0, regular);
  const builder = new Determinizer(nfa, {});
  const befores = builder.representatives(nfa.nodes.filter(({ kind }) => kind === 'behind'));
  const starts = [...new Set(befores)].map((before) => builder.startFor([entry], before));
  return builder.explore(SPARE_STATES + nfa.nodes.length) ? builder.toDfa(starts) : undefined;
}
