import { deferredRegExp } from '@portlex/reader-core/internal';
import { CharSet } from '../../runtime/program/char-set.js';
import {
  ASCII_SIZE,
  mergeRanges,
  type Ranges,
  rangesMatching,
} from '../../runtime/program/ranges.js';
import type { Folding } from '../../runtime/program/syntax.js';

const CASE_BIT = 0x20;
const LONG_S = 0x17f;
const KELVIN_SIGN = 0x212a;
/** No script beyond the first two planes has case. */
const LAST_CASED = 0x1ffff;

const cased = /* @__PURE__ */ deferredRegExp('[\\p{CWCM}\\p{CWCF}]', 'u');
let casedRanges: Ranges | undefined;

/** Adds every code point that differs from a member only by case. */
export function foldCase(ranges: Ranges, folding: Folding): Ranges {
  if (folding === 'none') return ranges;
  const isAscii = (ranges.at(-1) ?? 0) < ASCII_SIZE;
  const partners =
    isAscii || folding === 'ascii' ? asciiPartners(ranges, folding) : allPartners(ranges, folding);
  return mergeRanges([...ranges, ...partners]);
}

/** By folding, for ASCII. Keywords use the same few letters thousands of times. */
const letterSets: Partial<Record<Folding, CharSet[]>> = {};

/** The set of a code point in all of its cases. */
export function setOfCases(codePoint: number, folding: Folding): CharSet {
  letterSets[folding] ??= [];
  const known = codePoint < ASCII_SIZE ? letterSets[folding] : [];
  known[codePoint % ASCII_SIZE] ??= new CharSet(foldCase([codePoint, codePoint], folding));
  return known[codePoint % ASCII_SIZE];
}

function asciiPartners(ranges: Ranges, folding: Folding): number[] {
  const bounds: number[] = [];
  const add = (letter: number): void => {
    const lower = letter | CASE_BIT;
    bounds.push(letter ^ CASE_BIT, letter ^ CASE_BIT);
    if (folding === 'unicode' && lower === 0x73) bounds.push(LONG_S, LONG_S);
    if (folding === 'unicode' && lower === 0x6b) bounds.push(KELVIN_SIGN, KELVIN_SIGN);
  };
  for (let i = 0; i < ranges.length; i += 2) {
    for (let unit = Math.max(ranges[i], 0x41); unit <= Math.min(ranges[i + 1], 0x7a); unit++) {
      if (unit <= 0x5a || unit >= 0x61) add(unit);
    }
  }
  return bounds;
}

/** The host's RegExp decides, so the answer follows its version of Unicode. */
function allPartners(ranges: Ranges, folding: Folding): number[] {
  const unicode = folding === 'unicode';
  const last = unicode ? Number.POSITIVE_INFINITY : 0xffff;
  const escaped = (codePoint: number): string => {
    const hex = Math.min(codePoint, last).toString(16).padStart(4, '0');
    return unicode ? `\\u{${hex}}` : `\\u${hex}`;
  };
  let members = '';
  for (let i = 0; i < ranges.length && ranges[i] <= last; i += 2) {
    members += `${escaped(ranges[i])}-${escaped(ranges[i + 1])}`;
  }
  const folded = new RegExp(`^[${members}]$`, unicode ? 'iu' : 'i');
  casedRanges ??= rangesMatching(cased(), LAST_CASED);
  const bounds: number[] = [];
  for (let i = 0; i < casedRanges.length; i += 2) {
    for (let codePoint = casedRanges[i]; codePoint <= casedRanges[i + 1]; codePoint++) {
      if (folded.test(String.fromCodePoint(codePoint))) bounds.push(codePoint, codePoint);
    }
  }
  return bounds;
}
