import { Effects } from '../../runtime/program/effects.js';
import { Packing } from '../../runtime/program/packing.js';
import type { Grammar, Program } from '../../runtime/program/program.js';
import { RULE_MASK } from '../../runtime/program/scan-table.js';

/**
 * What a run on an engine needs to know of the rules. An engine can match `predicateCount` of them
 * before their predicates have been asked.
 */
export function engineFactsOf(
  { rules, error }: Grammar,
  predicateCount: number,
): Pick<Program, 'kindsById' | 'effects' | 'packing' | 'isContextual'> {
  // A match with a predicate needs an id for each set of rules that tie on it. A packed token has
  // 32 bits, so more ids leave fewer bits for offsets, and make slices shorter. Only a few ids are
  // set aside, and are given out as texts need them. A tie that finds none left goes to the
  // stepper.
  const spareIds =
    predicateCount > 0
      ? Math.min(rules.length + 4 * predicateCount, Math.max(24, 4 * predicateCount))
      : 0;
  const packing = new Packing(Math.min(rules.length + spareIds, RULE_MASK + 1));
  return {
    kindsById: rules.map(({ kind }) => kind),
    effects: new Effects(rules, error, predicateCount > 0, packing.idCount),
    packing,
    isContextual: rules.some((rule) => rule.isGuarded || rule.changesContext),
  };
}
