/** What the diagrams of patterns and of parsers are both made of. */
import { visible } from 'portlex';
import { MOST, type Shape } from '../../messages.js';
import { clipped } from '../wording.js';

export const MOST_CHOICES = 40;
const LONGEST_LABEL = 48;

export const leaf = (type: Shape['type'], text: string): Shape => ({
  type,
  label: clipped(text, LONGEST_LABEL),
});
export const around = (type: Shape['type'], item: Shape, label = ''): Shape => ({
  type,
  label,
  items: [item],
});
export const literal = (text: string): Shape => leaf('literal', visible(text).replaceAll(' ', '␣'));
export const isEmpty = ({ type, items }: Shape): boolean =>
  type === 'sequence' && items?.length === 0;

export function sequence(parts: readonly Shape[]): Shape {
  const items = parts.flatMap((part) => (part.type === 'sequence' ? (part.items ?? []) : part));
  return items.length === 1 ? items[0] : { type: 'sequence', items };
}

export function choice(items: readonly Shape[]): Shape {
  if (items.length === 1) return items[0];
  const isOptional = items.length === 2 && isEmpty(items[1]);
  return isOptional ? around('optional', items[0]) : { type: 'choice', items };
}

/** Keeps one diagram within its size, and notes what that leaves out. */
export class Budget {
  #left: number = MOST.shapes;

  /** Spends one part on `draw`, if there is one left. */
  spend(draw: () => Shape): Shape {
    return this.#left-- > 0 ? draw() : leaf('note', '…');
  }

  some<Item>(items: readonly Item[], most: number, shapeOf: (item: Item) => Shape): Shape[] {
    const shapes: Shape[] = [];
    for (const item of items) {
      if (shapes.length === most || this.#left <= 0) {
        return [...shapes, leaf('note', `${items.length - shapes.length} more`)];
      }
      shapes.push(shapeOf(item));
    }
    return shapes;
  }
}
