/** Lookbehind of more than one character. As in a RegExp, it is matched from right to left. */

import { LOOKBEHIND_UNITS } from '@portlex/reader-core/internal';
import { singleton } from '../../runtime/program/char-set.js';
import { codePointsOf } from '../../runtime/program/ranges.js';
import { GrammarError } from '../grammar-error.js';
import {
  type Behind,
  childrenOf,
  EMPTY,
  type Expression,
  has,
  isWordList,
  isWrapper,
  partsIn,
  peek,
  sequence,
  withoutWrappers,
} from './expression.js';

/** A character takes at most two units. */
const MOST_CHARACTERS = LOOKBEHIND_UNITS / 2;

export function behind(forward: Expression, negate: boolean, captures: boolean): Behind {
  const item = reversed(forward, !captures);
  const { reach } = measure(item);
  if (reach <= MOST_CHARACTERS) return { type: 'behind', item, negate, units: 2 * reach };
  throw new GrammarError(
    Number.isFinite(reach)
      ? `looks behind by more than ${MOST_CHARACTERS} characters. Guard the rule with "after" or use a mode.`
      : 'looks behind by any number of characters. Give the repeat a bound, such as {0,20}, or guard the rule with "after".',
  );
}

/**
 * `isLeftmost`: nothing depends on where it stops, so a repeat need take only the iterations that
 * it must.
 */
function reversed(part: Expression, isLeftmost: boolean): Expression {
  switch (part.type) {
    case 'set':
      return { type: 'back', set: part.set };
    case 'literal':
      return sequence(
        codePointsOf(part.text)
          .reverse()
          .map((codePoint) => ({ type: 'back', set: singleton(codePoint) })),
      );
    case 'seq':
      return {
        ...part,
        items: part.items.map((item, i) => reversed(item, isLeftmost && i === 0)).reverse(),
      };
    case 'alt':
      return { ...part, items: part.items.map((item) => reversed(item, isLeftmost)) };
    case 'repeat':
      return { ...part, item: reversed(part.item, false), max: isLeftmost ? part.min : part.max };
    default:
      return isWrapper(part) ? { ...part, item: reversed(part.item, isLeftmost) } : part;
  }
}

/** In characters, at most: how far back it moves, and how far back it looks. */
function measure(part: Expression): { width: number; reach: number } {
  switch (part.type) {
    case 'back':
      return { width: 1, reach: 1 };
    case 'backreference':
      throw new GrammarError(
        'has a backreference inside a lookbehind, so its length has no bound. Move the backreference out.',
      );
    case 'peek':
      return { width: 0, reach: Number(part.behind) };
    case 'behind':
      return { width: 0, reach: part.units / 2 };
    case 'ahead':
      return { width: 0, reach: lookbehindOf(part.item) / 2 };
    case 'repeat': {
      const { width, reach } = measure(part.item);
      const before = width && part.max && width * (part.max - 1);
      return part.max === 0 ? measure(EMPTY) : { width: before + width, reach: before + reach };
    }
    default: {
      let [width, reach] = [0, 0];
      for (const each of childrenOf(part).map(measure)) {
        const before = part.type === 'seq' ? width : 0;
        reach = Math.max(reach, before + each.reach);
        width = Math.max(width, before + each.width);
      }
      return { width, reach };
    }
  }
}

/**
 * The most units before its start at which a match can look. Every pattern is allowed one
 * character.
 */
export function lookbehindOf(root: Expression): number {
  let units = 2;
  for (const part of partsIn(root, true)) {
    if (part.type === 'chain') return LOOKBEHIND_UNITS;
    if (part.type === 'behind') units = Math.max(units, part.units);
  }
  return units;
}

/**
 * For a pattern that starts with such a lookbehind: that test, and the pattern with only its last
 * character tested.
 */
export function splitLeadingLookbehind(
  part: Expression,
): { test: Behind; rest: Expression } | undefined {
  if (part.type === 'behind') {
    // A test that looks ahead could need text beyond the token.
    if (has('ahead', part)) return undefined;
    let last = withoutWrappers(part.item);
    while (last.type === 'seq' && last.items.length > 0) last = withoutWrappers(last.items[0]);
    const rest = last.type === 'back' && !part.negate ? peek(last.set, false, true) : EMPTY;
    return { test: part, rest };
  }
  if (part.type === 'seq') {
    const first = part.items.findIndex((item) => !isOneCharacterTest(item));
    const split = first < 0 ? undefined : splitLeadingLookbehind(part.items[first]);
    return split && { ...split, rest: { ...part, items: part.items.with(first, split.rest) } };
  }
  if (!isWrapper(part) || isWordList(part)) return undefined;
  const split = splitLeadingLookbehind(part.item);
  return split && { ...split, rest: { ...part, item: split.rest } };
}

const isOneCharacterTest = (part: Expression): boolean =>
  part.type === 'peek' || ('items' in part && part.items.every(isOneCharacterTest));
