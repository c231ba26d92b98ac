/** What to do about a rule that loses every tie. Following it must not lead back to where it began. */

import { either, quote } from '../../runtime/errors/quoting.js';
import type { TokenRule } from '../../runtime/program/token-rule.js';
import { partsIn } from '../expressions/expression.js';
import type { DraftRule } from './draft-rule.js';

/** `twins` are the `rivals` that win on no other text, so that they would never match if it won. */
export function adviceForLoser(
  { rule, expression }: DraftRule,
  rivals: readonly TokenRule[],
  twins: readonly TokenRule[],
): string {
  const name = quote(rule.name);
  if (twins.length > 0) {
    return rivals.length === 1
      ? 'The two rules are the same in effect, so remove one.'
      : `Remove ${name}, or else remove ${namesOf(twins)}, whose text it also matches.`;
  }
  const movable = rivals.filter((rival) => rule.isLiteral || !rival.isLiteral);
  if (movable.length > 0) {
    const numbered = movable.filter((rival) => /^(?:0|[1-9]\d*)$/.test(rival.name));
    if (numbered.length > 0) {
      return `JavaScript puts a key that is a number first, so rename ${namesOf(numbered)}, and keep ${name} above it.`;
    }
    return `Move ${name} above ${movable.length < rivals.length ? namesOf(movable) : 'it'}.`;
  }
  const looksAround = [...partsIn(expression, true)].some(({ type }) => LOOKS.includes(type));
  return looksAround
    ? `Literals win a tie wherever they stand, so write ${namesOf(rivals)} as a RegExp, and put ${name} and then that rule first.`
    : `Literals win a tie, so write ${name} as literals above it, or remove it.`;
}

const LOOKS: readonly string[] = ['peek', 'ahead', 'behind'];

export const namesOf = (rules: readonly TokenRule[]): string =>
  either([...new Set(rules.map(({ name }) => quote(name)))]);
