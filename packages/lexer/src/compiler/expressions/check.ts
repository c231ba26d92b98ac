import type { Folding, Syntax } from '../../runtime/program/syntax.js';
import { blaming, GrammarError } from '../grammar-error.js';
import { MOST_COUNTED_PARTS } from '../tuning.js';
import { openingOf } from './analysis.js';
import { consumes, nonEmpty, withoutEmptyIterations } from './empty-iterations.js';
import { childrenOf, type Expression, has, isWordList, withoutWrappers } from './expression.js';
import { MAX_GRAMMAR_DEPTH, tooDeep } from './from-regexp.js';
import { lower } from './lower.js';

/** Parts in one pattern once counted repeats are written out. */
const MAX_PATTERN_SIZE = 500_000;
const MAX_LAZY_PARTS = 10_000;

interface Extent {
  readonly size: number;
  readonly depth: number;
}

const extents = new WeakMap<Expression, Extent>();
const accepted = new WeakSet<Expression>();

const partsToCheck = (expression: Expression): readonly Expression[] =>
  isWordList(expression) ? [] : childrenOf(expression);

/**
 * Refuses what cannot be compiled, following every `lazy`. It also rewrites, in place, the repeats
 * that could take an empty iteration. That cannot be done in lowering, which leaves `lazy` for
 * later.
 */
export function check(root: Expression): void {
  if (accepted.has(root)) return;
  const seen = new Set<Expression>([root]);
  let calls = 0;
  extentOf(root);
  for (const expression of seen) {
    if (accepted.has(expression)) continue;
    if (expression.type === 'call') {
      if (++calls > MAX_LAZY_PARTS) {
        throw new GrammarError(
          `has more than ${MAX_LAZY_PARTS} lazy parts. Does one build a new combinator each time? Build it once and refer to it.`,
        );
      }
      extentOf(expression.target());
      seen.add(expression.target());
    }
    for (const child of partsToCheck(expression)) seen.add(child);
  }
  const fresh = [...seen].filter((expression) => !accepted.has(expression));
  for (const expression of fresh) if (expression.type === 'call') openingOf(expression);
  if (fresh.filter(mendEmptyIterations).length > 0) {
    for (const expression of fresh) extents.delete(expression);
    for (const expression of fresh) extentOf(expression);
  }
  for (const expression of fresh) accepted.add(expression);
}

/** Lowers and checks a pattern that is no rule. A complaint begins with `subject`. */
export function checked(subject: string, syntax: Syntax, folding?: Folding): Expression {
  return blaming(
    () => subject,
    () => {
      const expression = lower(syntax, folding);
      check(expression);
      return expression;
    },
  );
}

/** False if it needed no change. */
function mendEmptyIterations(expression: Expression): boolean {
  if (expression.type === 'repeat') {
    const { nullable, mayBeEmpty } = openingOf(expression.item);
    if (expression.max === expression.min || !mayBeEmpty) return false;
    if (has('backreference', expression)) {
      // Only the machine can tell whether such an iteration was empty.
      return Boolean(
        Object.assign(expression, { type: 'withBackreferences', item: { ...expression } }),
      );
    }
    if (!nullable) return false;
    Object.assign(expression, withoutEmptyIterations(expression));
    // A sequence is told from other nodes by having no `item`.
    return Reflect.deleteProperty(expression, 'item');
  }
  if (expression.type !== 'alt' || !expression.optional) return false;
  const [item, ...others] = expression.items;
  if (!prefersEmpty(item) || has('backreference', item)) return false;
  Object.assign(expression, { items: [nonEmpty(item), ...others] });
  return true;
}

/** A pattern that matches as the checked `expression` does, but fails where that match is empty. */
export function consumingMatches(expression: Expression): Expression {
  // The stepper passes over an empty match by the machine.
  if (has('backreference', expression) && openingOf(expression).nullable) {
    return { type: 'withBackreferences', item: expression };
  }
  return nonEmpty(prefersEmpty(expression) ? { type: 'atomic', item: expression } : expression);
}

/**
 * Whether an empty match can be tried before a longer one. RegExp's `?` rejects an empty match
 * of its operand, which differs from a plain choice only then.
 */
function prefersEmpty(expression: Expression): boolean {
  if (!openingOf(expression).nullable) return false;
  const inner = withoutWrappers(expression);
  if (inner.type === 'repeat') return !inner.greedy || prefersEmpty(inner.item);
  if (inner.type === 'seq') return inner.items.some(prefersEmpty);
  if (inner.type !== 'alt') return false;
  const firstEmpty = inner.items.findIndex((item) => openingOf(item).nullable);
  return prefersEmpty(inner.items[firstEmpty]) || inner.items.slice(firstEmpty + 1).some(consumes);
}

/** The iterations of a repeat that must be written out one by one. */
export const countOf = ({ min, max }: { min: number; max: number }): number =>
  Number.isFinite(max) ? max : min;

/**
 * Whether it is a repeat whose count would take an automaton too long, and too much memory, to
 * write out.
 */
export const isHugeRepeat = (part: Expression): boolean =>
  part.type === 'repeat' && countOf(part) > 1 && extentOf(part).size > MOST_COUNTED_PARTS;

/** Counts parts with counted repeats written out. Throws past the size or depth limit. */
export function extentOf(expression: Expression, level = 0): Extent {
  let extent = extents.get(expression);
  if (level + (extent?.depth ?? 0) > MAX_GRAMMAR_DEPTH) throw tooDeep();
  if (extent) return extent;
  let size = expression.type === 'literal' ? expression.text.length : 0;
  if (isWordList(expression)) size = expression.words.texts.join('').length;
  let depth = 0;
  for (const child of partsToCheck(expression)) {
    const inner = extentOf(child, level + 1);
    size += inner.size;
    depth = Math.max(depth, inner.depth + 1);
  }
  if (expression.type === 'repeat') {
    size *= Number.isFinite(expression.max) ? expression.max : expression.min + 1;
  }
  if (size > MAX_PATTERN_SIZE) {
    throw new GrammarError(
      `has more than ${MAX_PATTERN_SIZE} parts once its counted repeats are written out. Repeat without a count and filter the length.`,
    );
  }
  extent = { size: Math.max(size, 1), depth };
  extents.set(expression, extent);
  return extent;
}
