import { countLeading } from '@portlex/reader-core/internal';

/**
 * A copy of twice the length. Storing past an array's end is many times slower, once it is large.
 */
export function doubled<Slots extends unknown[] | Int32Array>(slots: Slots): Slots {
  if (Array.isArray(slots)) return slots.concat(slots.length > 0 ? slots : FIRST_SLOTS) as Slots;
  const larger = new Int32Array(2 * slots.length);
  larger.set(slots);
  return larger as Slots;
}

const FIRST_SLOTS: unknown[] = /* @__PURE__ */ Array.from({ length: 32 }, () => null);

/** How many of the ascending `values` are below `target`. */
export const countBelow = (values: readonly number[], target: number): number =>
  countLeading(values.length, (index) => values[index] < target);
