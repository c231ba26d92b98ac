import type { Dfa } from '../../runtime/program/dfa.js';
import type { Verdict } from '../../runtime/program/effects.js';
import { needsStepper, type TokenRule } from '../../runtime/program/token-rule.js';

/** By id. The first ids are those of the rules, and the rest those of the DFA's outcomes. */
export function verdictsOf(rules: readonly TokenRule[], dfa: Dfa): Verdict[] {
  const hasOffers = dfa.outcomes.some(({ needsApproval }) => needsApproval);
  const ofRules = rules.map((rule): Verdict => {
    const needsReview = (rule.skipped && rule.changesContext) || (rule.isFallback && hasOffers);
    return { assumed: rule, candidates: undefined, needsReview, needsStepper: needsStepper(rule) };
  });
  const ofOutcomes = dfa.outcomes.map((outcome): Verdict => {
    const candidates = outcome.rules.map((id) => rules[id]);
    const assumed = candidates.find((rule) => !rule.needsApproval) ?? candidates[0];
    const needsReview = outcome.needsApproval;
    const isSpecial = needsReview && (assumed.isError || assumed.skippedTwin !== undefined);
    return { assumed, candidates, needsReview, needsStepper: isSpecial || needsStepper(assumed) };
  });
  return [...ofRules, ...ofOutcomes];
}
