/** Finds the places in a pattern where the machine need not go step by step. */

import { CharSet, singleton } from '../../runtime/program/char-set.js';
import { ANY_FIRST, type FirstMask } from '../../runtime/program/first-mask.js';
import { ASCII_SIZE, MAX_CODE_POINT, mergeRanges, subtract } from '../../runtime/program/ranges.js';
import { maskOf, openingOf, rangesIn } from '../expressions/analysis.js';
import { type Expression, isWrapper } from '../expressions/expression.js';
import { MANY_CHOICES } from '../tuning.js';

/**
 * The characters on which `expression`, and then what starts with `after`, does not fail at once.
 */
export function viableOn(expression: Expression, after: FirstMask): FirstMask {
  const { first, mayBeEmpty, nullable } = openingOf(expression);
  if (!mayBeEmpty) return first;
  if (!nullable) return first | after;
  switch (expression.type) {
    case 'peek': {
      const { set, negate, behind } = expression;
      if (behind) return after;
      return after & (negate ? ~maskOf(set, set.hasAllWide) : maskOf(set));
    }
    case 'ahead':
      return expression.negate ? first | after : viableOn(expression.item, ANY_FIRST);
    case 'seq':
      return expression.items.reduceRight((rest, item) => viableOn(item, rest), after);
    case 'alt':
      return expression.items.reduce((mask, item) => mask | viableOn(item, after), 0n);
    default:
      return isWrapper(expression) ? viableOn(expression.item, after) : first | after;
  }
}

/** The characters before which `expression` may match the empty string. */
export function emptyBeforeOf(expression: Expression): FirstMask {
  if (!openingOf(expression).mayBeEmpty) return 0n;
  const { type } = expression;
  if (type === 'alt') return expression.items.reduce((all, item) => all | emptyBeforeOf(item), 0n);
  if (type === 'seq') {
    return expression.items.reduce((all, item) => all & emptyBeforeOf(item), ANY_FIRST);
  }
  if (isWrapper(expression) || type === 'atomic') return emptyBeforeOf(expression.item);
  return viableOn(expression, ANY_FIRST);
}

/**
 * The characters that `item` surely takes, one at a time and in no other way, apart from those of
 * `except`. With `values`, each must also be its own value. A loop can pass these by a search:
 * for the inside of `nested('/*', …)`, that is everything but the delimiters' first characters.
 */
export function passableBy(item: Expression, values: boolean, except = 0n): CharSet | undefined {
  switch (item.type) {
    case 'set':
      return without(item.set, except);
    case 'literal':
      return item.text.length === 1
        ? without(singleton(item.text.charCodeAt(0)), except)
        : undefined;
    case 'capture':
      return undefined;
    case 'label':
      return passableBy(item.item, values, except);
    case 'text':
      return passableBy(item.item, false, except);
    case 'alt': {
      const masks = item.items.map((choice) => viableOn(choice, ANY_FIRST));
      const candidates = item.items.length < MANY_CHOICES ? item.items : [];
      const sets = candidates.map((choice, i) => {
        const others = masks.reduce((all, mask, j) => (i === j ? all : all | mask), except);
        return passableBy(choice, values, others);
      });
      return sets.reduce((a, b) => (b && b.asciiCount > (a?.asciiCount ?? 0) ? b : a), undefined);
    }
    case 'seq': {
      const last = item.items.at(-1);
      if (values || !last) return undefined;
      const doubts = item.items.slice(0, -1).reduce((all, test) => all | mayFailOn(test), except);
      return passableBy(last, false, doubts);
    }
    default:
      return isWrapper(item) && !values ? passableBy(item.item, false, except) : undefined;
  }
}

/** The set that `item` amounts to, if it is a character or a choice of single characters. */
export function asOneSet(item: Expression): CharSet | undefined {
  if (item.type === 'set') return item.set;
  if (item.type === 'literal') {
    return item.text.length === 1 ? singleton(item.text.charCodeAt(0)) : undefined;
  }
  const sets = item.type === 'alt' ? item.items.map(asOneSet) : [undefined];
  if (!sets.every((set) => set !== undefined && !set.property)) return undefined;
  return new CharSet(mergeRanges(sets.flatMap((set) => (set as CharSet).ranges)));
}

/** Before any other character, `test` holds and consumes nothing. */
function mayFailOn(test: Expression): FirstMask {
  if (test.type === 'nothing') return 0n;
  if (test.type === 'capture') return ANY_FIRST;
  if (test.type === 'ahead' && test.negate) return viableOn(test.item, ANY_FIRST);
  if (test.type === 'peek' && test.negate && !test.behind) return maskOf(test.set);
  if (test.type === 'seq') return test.items.reduce((all, item) => all | mayFailOn(item), 0n);
  return isWrapper(test) ? mayFailOn(test.item) : ANY_FIRST;
}

function without(set: CharSet, mask: FirstMask): CharSet | undefined {
  if ((maskOf(set) & mask) === 0n) return set;
  const removed = rangesIn(mask);
  const dropsWide = removed.at(-1) === MAX_CODE_POINT;
  const ranges = subtract(set.ranges, removed);
  if (ranges.length === 0 || ranges[0] >= ASCII_SIZE) return undefined;
  return new CharSet(ranges, dropsWide ? undefined : set.property);
}
