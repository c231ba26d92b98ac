/**
 * In a part with backreferences, a loop is *settled* if no group that is referred to can change in
 * it or after it. What follows from it then depends only on the offset and on those groups' texts,
 * so a memo for each text keeps `<(\w+)>(?:.|\n)*?</\s*\1>` linear on tags that are never closed.
 */

import { childrenOf, type Expression, partsIn } from './expression.js';

export interface Settled {
  /** The groups that are referred to. */
  readonly groups: readonly number[];
  readonly loops: ReadonlySet<Expression>;
}

export function settledIn(referring: Expression): Settled {
  const referred = partsIn(referring).flatMap((p) => (p.type === 'backreference' ? p.groups : []));
  const changesGroup = (part: Expression): boolean =>
    partsIn(part).some((each) => each.type === 'capture' && referred.includes(each.index));
  const loops = new Set<Expression>();
  const tails = new Set([referring]);
  for (const part of tails) {
    if (part.type === 'repeat') {
      if (!changesGroup(part)) loops.add(part);
    } else if (part.type === 'seq') {
      const last = Math.max(part.items.findLastIndex(changesGroup), 0);
      for (const item of part.items.slice(last)) tails.add(item);
    } else if (part.type === 'alt' || part.type === 'withBackreferences') {
      for (const item of childrenOf(part)) tails.add(item);
    } else if (part.type === 'capture' && !referred.includes(part.index)) {
      tails.add(part.item);
    }
  }
  return { groups: [...new Set(referred)], loops };
}
