import type { DfaOutcome } from '../../runtime/program/dfa.js';
import type { Program } from '../../runtime/program/program.js';
import { needsStepper } from '../../runtime/program/token-rule.js';

/** The id of a match that user code must approve. Undefined if it is new, and no id is left. */
export function verdictFor({ rules, effects }: Program, outcome: DfaOutcome): number | undefined {
  const candidates = outcome.rules.map((id) => rules[id]);
  const known = effects.verdicts.findIndex(
    (verdict) =>
      verdict.candidates?.length === candidates.length &&
      verdict.candidates.every((rule, i) => rule === candidates[i]),
  );
  if (known >= 0) return known;
  if (effects.verdicts.length === effects.capacity) return undefined;
  const assumed = candidates.find((rule) => !rule.needsApproval) ?? candidates[0];
  const isSpecial = assumed.isError || assumed.skippedTwin !== undefined || needsStepper(assumed);
  return effects.add({ assumed, candidates, needsReview: true, needsStepper: isSpecial });
}
