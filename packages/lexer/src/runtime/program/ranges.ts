import { unitsIn } from '@portlex/reader-core/internal';
import { countBelow } from './arrays.js';

/** Sorted, disjoint, inclusive ranges of code points, flattened: `[low, high, low, high, …]`. */
export type Ranges = readonly number[];

export const MAX_CODE_POINT = 0x10ffff;
export const ASCII_SIZE = 128;

/** Sorts and merges flattened pairs given in any order. */
export function mergeRanges(bounds: readonly number[]): Ranges {
  if (bounds.length <= 2) return bounds;
  const pairs: [number, number][] = [];
  for (let i = 0; i < bounds.length; i += 2) pairs.push([bounds[i], bounds[i + 1]]);
  pairs.sort((a, b) => a[0] - b[0]);
  const merged: number[] = [];
  for (const [low, high] of pairs) {
    const last = merged.length - 1;
    if (last > 0 && low <= merged[last] + 1) merged[last] = Math.max(merged[last], high);
    else merged.push(low, high);
  }
  return merged;
}

export function rangesOf(codePoints: readonly number[]): Ranges {
  return mergeRanges(codePoints.flatMap((codePoint) => [codePoint, codePoint]));
}

export function complement(ranges: Ranges): Ranges {
  const gaps: number[] = [];
  let low = 0;
  for (let i = 0; i < ranges.length; i += 2) {
    if (ranges[i] > low) gaps.push(low, ranges[i] - 1);
    low = ranges[i + 1] + 1;
  }
  if (low <= MAX_CODE_POINT) gaps.push(low, MAX_CODE_POINT);
  return gaps;
}

export function subtract(ranges: Ranges, removed: Ranges): Ranges {
  return complement(mergeRanges([...complement(ranges), ...removed]));
}

export function includes(ranges: Ranges, codePoint: number): boolean {
  const below = countBelow(ranges, codePoint);
  return below % 2 === 1 || ranges[below] === codePoint;
}

export function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) as number);
}

/** Asks the host which code points up to `last` a one-character Unicode RegExp matches. */
export function rangesMatching(character: RegExp, last: number): Ranges {
  const members = new RegExp(`(?:${character.source})+`, `${character.flags}g`);
  const bounds: number[] = [];
  // Pages of 1,024 never put a high surrogate before a low one, where they would pair up.
  const page = new Array<number>(Math.min(1024, last + 1));
  for (let first = 0; first <= last; first += page.length) {
    for (let i = 0; i < page.length; i++) page[i] = first + i;
    const width = unitsIn(first);
    for (const match of String.fromCodePoint(...page).matchAll(members)) {
      bounds.push(first + match.index / width, first + (match.index + match[0].length) / width - 1);
    }
  }
  return mergeRanges(bounds);
}
