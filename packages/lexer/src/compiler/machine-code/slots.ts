import { fitsSlot } from '../../runtime/machine/templates.js';
import type { Syntax } from '../../runtime/program/syntax.js';

/** A copy of `syntax` with its slots numbered, in the order in which `Templates` binds them. */
export function withSlots(syntax: Syntax, foldsCase: boolean, slots = { count: 0 }): Syntax {
  const { type } = syntax;
  if (type === 'lazy') return syntax;
  const isBound = type === 'literal' ? !foldsCase && fitsSlot(syntax.text) : 'callback' in syntax;
  const copy = isBound ? { ...syntax, slot: slots.count++ } : syntax;
  const inner = (item: Syntax): Syntax => withSlots(item, foldsCase || type === 'caseless', slots);
  if ('items' in copy) return { ...copy, items: copy.items.map(inner) };
  return 'item' in copy ? { ...copy, item: inner(copy.item) } : copy;
}
