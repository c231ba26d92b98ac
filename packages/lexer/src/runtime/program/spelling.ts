import type { Callback, Syntax } from './syntax.js';

/** The functions of a rule's `keywords` that ignore case. Each gives a word as its table spells it. */
export function spellersIn(rule: Syntax): Callback<unknown>[] {
  const spellers: Callback<unknown>[] = [];
  const parts = new Set([rule]);
  for (const part of parts) {
    if (part.type === 'map' && part.spells) spellers.push(part.callback);
    else if ('item' in part) parts.add(part.item);
    else if ('items' in part) {
      for (const item of part.items) if (item.type !== 'literal') parts.add(item);
    }
  }
  return spellers;
}

/** A rule's `spellingOf`. */
export function spellingBy(
  spellers: readonly Callback<unknown>[],
): ((text: string) => string) | undefined {
  if (spellers.length === 0) return undefined;
  return (text) => {
    for (const spell of spellers) {
      const word = spell(text);
      if (word !== undefined) return word as string;
    }
    return text;
  };
}
