/**
 * In a RegExp, an optional iteration of a repeat fails if it consumes nothing. These functions
 * rewrite the repeat so that no such iteration can be empty, and no later stage has to know the
 * rule: `(?:a*|b)*` becomes `(?:aa*|b)*`.
 */

import { CharSet } from '../../runtime/program/char-set.js';
import { GrammarError } from '../grammar-error.js';
import { openingOf } from './analysis.js';
import { childrenOf, choice, EMPTY, type Expression, isWrapper, sequence } from './expression.js';
import { MAX_GRAMMAR_DEPTH, tooDeep } from './from-regexp.js';

type Repeat = Expression & { type: 'repeat' };

/** Some of a pattern's matches, which are all empty or all not. */
interface Way {
  readonly pattern: Expression;
  readonly isEmpty: boolean;
}

const MOST_WAYS = 200;

/** The matches of `item` that are not empty, in their order of preference. */
export function nonEmpty(item: Expression, depth = 0): Expression {
  const ways = waysOf(item, depth).filter(({ isEmpty }) => !isEmpty);
  if (ways.length === 0) return { type: 'set', set: new CharSet([]) };
  return choice(ways.map(({ pattern }) => pattern));
}

/** The required iterations, followed by the optional ones in a form that cannot be empty. */
export function withoutEmptyIterations(repeat: Repeat, depth = 0): Expression {
  const { item, min, max } = repeat;
  const others: Expression = { ...repeat, item: nonEmpty(item, depth), min: 0, max: max - min };
  return { type: 'seq', items: min > 0 ? [{ ...repeat, max: min }, others] : [others] };
}

export function consumes(expression: Expression): boolean {
  const { type } = expression;
  if (type === 'literal') return expression.text !== '';
  if (type === 'nothing' || type === 'peek' || type === 'ahead' || type === 'behind') return false;
  const children = childrenOf(expression);
  return children.length > 0 ? children.some(consumes) : type !== 'seq';
}

const knownWays = new WeakMap<Expression, Way[]>();

/** A choice of these, in order, means the same as `expression`. */
function waysOf(expression: Expression, depth: number): Way[] {
  if (!openingOf(expression).nullable) return [{ pattern: expression, isEmpty: false }];
  if (!consumes(expression)) return [{ pattern: expression, isEmpty: true }];
  if (depth > MAX_GRAMMAR_DEPTH) throw tooDeep();
  const ways = knownWays.get(expression) ?? merged(divide(expression, depth + 1));
  if (ways.length > MOST_WAYS) {
    throw new GrammarError(
      `repeats a part that can match the empty string in over ${MOST_WAYS / 2} ways. Make that part consume at least one character.`,
    );
  }
  knownWays.set(expression, ways);
  return ways;
}

function divide(expression: Expression, depth: number): Way[] {
  const each = (ways: Way[], wrap: (pattern: Expression) => Expression): Way[] =>
    ways.map(({ pattern, isEmpty }) => ({ pattern: wrap(pattern), isEmpty }));
  if (isWrapper(expression)) {
    return each(waysOf(expression.item, depth), (item) => ({ ...expression, item }));
  }
  switch (expression.type) {
    case 'alt':
      return expression.items.flatMap((item, i) => {
        const ways = waysOf(item, depth);
        return expression.optional && i === 0 ? ways.filter(({ isEmpty }) => !isEmpty) : ways;
      });
    case 'seq': {
      const [first, ...others] = expression.items;
      const rest = sequence(others);
      return waysOf(first, depth).flatMap(({ pattern, isEmpty }) =>
        each(isEmpty ? waysOf(rest, depth) : [{ pattern: rest, isEmpty }], (after) =>
          sequence([pattern, after]),
        ),
      );
    }
    case 'repeat':
      return divideRepeat(expression, depth);
    case 'call':
      return exclusive(waysOf(expression.target(), depth));
    case 'atomic':
      return exclusive(waysOf(expression.item, depth));
    default: {
      const filter = expression as Expression & { type: 'filter' };
      return each(exclusive(waysOf(filter.item, depth)), (item) => ({ ...filter, item }));
    }
  }
}

function divideRepeat(repeat: Repeat, depth: number): Way[] {
  const { item, min, max, greedy } = repeat;
  const none: Way = { pattern: EMPTY, isEmpty: true };
  if (max === 0) return [none];
  const rest = withoutEmptyIterations(
    { ...repeat, min: Math.max(min - 1, 0), max: max - 1 },
    depth,
  );
  if (min > 0) return waysOf(sequence([item, rest]), depth);
  const some: Way = { pattern: sequence([nonEmpty(item, depth), rest]), isEmpty: false };
  return greedy ? [some, none] : [none, some];
}

/**
 * For an atomic pattern: a way counts only with its first match, and only if those before it fail.
 */
function exclusive(ways: readonly Way[]): Way[] {
  return ways.map(({ pattern, isEmpty }, i) => {
    const earlier = ways
      .slice(0, i)
      .map((way): Expression => ({ type: 'ahead', item: way.pattern, negate: true }));
    return { pattern: sequence([...earlier, { type: 'atomic', item: pattern }]), isEmpty };
  });
}

/** Joins neighbouring ways that are both empty or both not. */
function merged(ways: readonly Way[]): Way[] {
  const runs: { patterns: Expression[]; isEmpty: boolean }[] = [];
  for (const { pattern, isEmpty } of ways) {
    if (runs.at(-1)?.isEmpty !== isEmpty) runs.push({ patterns: [], isEmpty });
    runs[runs.length - 1].patterns.push(pattern);
  }
  return runs.map(({ patterns, isEmpty }) => ({ pattern: choice(patterns), isEmpty }));
}
