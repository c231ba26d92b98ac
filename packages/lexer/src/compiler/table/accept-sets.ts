import type { DfaOutcome } from '../../runtime/program/dfa.js';
import type { Program } from '../../runtime/program/program.js';
import { needsStepper } from '../../runtime/program/token-rule.js';

/**
 * The id of the accept set of a match that has a predicate. Undefined if it is new and no id is
 * left.
 */
export function acceptSetFor({ rules, effects }: Program, outcome: DfaOutcome): number | undefined {
  const candidates = outcome.rules.map((id) => rules[id]);
  const known = effects.acceptSets.findIndex(
    (acceptSet) =>
      acceptSet.candidates?.length === candidates.length &&
      acceptSet.candidates.every((rule, i) => rule === candidates[i]),
  );
  if (known >= 0) return known;
  if (effects.acceptSets.length === effects.capacity) return undefined;
  const assumed = candidates.find((rule) => !rule.hasPredicate) ?? candidates[0];
  const isSpecial = assumed.isError || assumed.skippedTwin !== undefined || needsStepper(assumed);
  return effects.add({ assumed, candidates, needsReview: true, needsStepper: isSpecial });
}
