/**
 * Without a Unicode flag, a RegExp spells an astral character as its two halves. These join them.
 */

import { joinSurrogates } from '@portlex/reader-core/internal';
import {
  MAX_CODE_POINT,
  mergeRanges,
  type Ranges,
  subtract,
} from '../../runtime/program/ranges.js';

const highsIn = (ranges: Ranges): Ranges => subtract(ranges, [0, 0xd7ff, 0xdc00, MAX_CODE_POINT]);
const lowsIn = (ranges: Ranges): Ranges => subtract(ranges, [0, 0xdbff, 0xe000, MAX_CODE_POINT]);

export const isAllHigh = (ranges: Ranges): boolean =>
  ranges[0] >= 0xd800 && (ranges.at(-1) as number) <= 0xdbff;
export const isAllLow = (ranges: Ranges): boolean =>
  ranges[0] >= 0xdc00 && (ranges.at(-1) as number) <= 0xdfff;

/** The characters whose first half is in `first`, and whose second is in `second`. */
export function pairsOf(first: Ranges, second: Ranges): Ranges {
  const [highs, lows] = [highsIn(first), lowsIn(second)];
  const bounds: number[] = [];
  for (let i = 0; i < highs.length; i += 2) {
    if (lows[0] === 0xdc00 && lows[1] === 0xdfff) {
      bounds.push(joinSurrogates(highs[i], 0xdc00), joinSurrogates(highs[i + 1], 0xdfff));
      continue;
    }
    for (let high = highs[i]; high <= highs[i + 1]; high++) {
      for (const low of lows) bounds.push(joinSurrogates(high, low));
    }
  }
  return mergeRanges(bounds);
}

/**
 * The characters that a class lists. It takes a pair if it takes both halves, so a negated class
 * leaves out a pair if it lists either.
 */
export function withPairs(listed: Ranges, negate: boolean): Ranges {
  if ((listed.at(-1) ?? 0) < 0xd800) return listed;
  const all: Ranges = [0xd800, 0xdfff];
  const pairs = negate
    ? [...pairsOf(listed, all), ...pairsOf(all, listed)]
    : pairsOf(listed, listed);
  return mergeRanges([...listed, ...pairs]);
}
