import { singleton } from '../../runtime/program/char-set.js';
import { codePointsOf } from '../../runtime/program/ranges.js';
import {
  choice,
  type Expression,
  type Peek,
  peek,
  sequence,
  withoutWrappers,
} from './expression.js';
import { behind } from './lookbehind.js';

/**
 * Lookahead that one character decides becomes peeks, which the DFA can run. Those capture nothing.
 */
export function lookahead(item: Expression, negate: boolean, captures = false): Expression {
  const peeks = captures ? undefined : asPeeks(item, false);
  return peeks ? combine(peeks, negate) : { type: 'ahead', item, negate };
}

export function lookbehind(item: Expression, negate: boolean, captures = false): Expression {
  const peeks = captures ? undefined : asPeeks(item, true);
  return peeks ? combine(peeks, negate) : behind(item, negate, captures);
}

function combine(anyOf: readonly Peek[], negate: boolean): Expression {
  if (!negate) return choice(anyOf);
  return sequence(anyOf.map((test) => peek(test.set, !test.negate, test.behind)));
}

/** One-character tests of which one holds exactly when `expression` matches, if there are such. */
export function asPeeks(expression: Expression, behind: boolean): Peek[] | undefined {
  const inner = withoutWrappers(expression);
  switch (inner.type) {
    case 'set':
      return [peek(inner.set, false, behind)];
    case 'literal': {
      const codePoints = codePointsOf(inner.text);
      return codePoints.length === 1 ? [peek(singleton(codePoints[0]), false, behind)] : undefined;
    }
    case 'peek':
      return [inner];
    case 'alt': {
      const choices = inner.items.map((item) => asPeeks(item, behind));
      return choices.every((peeks) => peeks !== undefined) ? choices.flat() : undefined;
    }
    case 'seq': {
      const [first, ...rest] = inner.items;
      const decides = first && (rest.length === 0 || (!behind && rest.every(alwaysMatches)));
      return decides ? asPeeks(first, behind) : undefined;
    }
    case 'repeat':
      return inner.min === 1 ? asPeeks(inner.item, behind) : undefined;
    case 'atomic':
      return asPeeks(inner.item, behind);
    default:
      return undefined;
  }
}

export function alwaysMatches(expression: Expression): boolean {
  const inner = withoutWrappers(expression);
  if (inner.type === 'atomic') return alwaysMatches(inner.item);
  if (inner.type === 'repeat') return inner.min === 0;
  return inner.type === 'nothing' || (inner.type === 'alt' && inner.optional === true);
}
