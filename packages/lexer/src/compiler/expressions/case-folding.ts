import { deferredRegExp } from '@portlex/reader-core/internal';
import {
  ASCII_SIZE,
  includes,
  mergeRanges,
  type Ranges,
  rangesMatching,
} from '../../runtime/program/ranges.js';

/** `legacy` is the `i` flag without `u`, and `unicode` is `iu`. */
export type Folding = 'none' | 'ascii' | 'legacy' | 'unicode';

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

function asciiPartners(ranges: Ranges, folding: Folding): number[] {
  const bounds: number[] = [];
  for (let upper = 0x41; upper <= 0x5a; upper++) {
    const lower = upper + 0x20;
    if (!includes(ranges, upper) && !includes(ranges, lower)) continue;
    bounds.push(upper, upper, lower, lower);
    if (folding === 'unicode' && lower === 0x73) bounds.push(LONG_S, LONG_S);
    if (folding === 'unicode' && lower === 0x6b) bounds.push(KELVIN_SIGN, KELVIN_SIGN);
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
