/** What recovery needs to know of the pairs that `between` names. */
import type { Bracket } from '../runtime/program.js';
import type { Analysis } from './analysis.js';
import { type ClassSet, includes, membersOf } from './class-sets.js';
import { type Node, type Pair, partsOf } from './nodes.js';

export function bracketOf(pair: Pair, root: Node, analysis: Analysis): Bracket {
  const firstOf = (item: Node): ClassSet => analysis.openingOf(item).first;
  const closers = firstOf(pair.closer);
  const classes = new Set(membersOf(closers));
  let held: ClassSet | undefined;
  let alone: ClassSet | undefined;

  /** The classes in `top` and in the parts that `inside` gives, short of the stops of a `recover`. */
  function classesIn(top: Node, inside: (item: Node) => readonly Node[]): ClassSet {
    const items = new Set([top]);
    let found = 0n;
    for (const item of items) {
      if (item.type === 'token') found |= firstOf(item);
      for (const part of item.type === 'recover' ? [item.item] : inside(item)) items.add(part);
    }
    return found;
  }

  const outsideBrackets = (item: Node): readonly Node[] =>
    item.type === 'seq' && item.pair ? [item.pair.opener] : partsOf(item);

  /** All but openers, and tokens that this pair's closer follows in a plain sequence. */
  function unpaired(item: Node): readonly Node[] {
    if (item.type !== 'seq') return partsOf(item);
    if (item.pair) return [item.pair.body];
    const closed = item.items.findLastIndex((part) => (firstOf(part) & closers) !== 0n);
    return item.items.filter((part, index) => index >= closed || part.type !== 'token');
  }

  return {
    openers: new Set(membersOf(firstOf(pair.opener))),
    closers: classes,
    asStops: { classes, test: undefined },
    closer: pair.closer,
    holds(tokenClass) {
      held ??= classesIn(pair.body, outsideBrackets);
      return includes(held, tokenClass);
    },
    standsAlone(tokenClass) {
      alone ??= classesIn(root, unpaired);
      return includes(alone, tokenClass);
    },
  };
}
