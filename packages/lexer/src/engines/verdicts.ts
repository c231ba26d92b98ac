/**
 * What the id in an engine's token stands for. The first ids are those of the rules. Each further
 * one is for a match that user code has yet to approve, and lists the rules that could win it.
 */
import type { CompiledRule } from '../grammar/compiled-rule.js';
import type { Grammar } from '../grammar/grammar.js';

export interface Verdict {
  /** The rule as which the engine took it, in going on to the next token. */
  readonly assumed: CompiledRule;
  /** The first of these that is approved wins. Undefined for a rule's own id. */
  readonly candidates: readonly CompiledRule[] | undefined;
  /** Whether the token must be reviewed before it is given out, or dropped. */
  readonly needsReview: boolean;
  /** Whether an engine leaves such tokens to the stepper. */
  readonly needsStepper: boolean;
}

export function verdictsOf({ rules, dfa }: Grammar): Verdict[] {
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

export function needsStepper(rule: CompiledRule): boolean {
  if (rule.isError && !rule.skippedTwin)
    return rule.owner !== undefined || rule.changesContext || rule.isFallback || rule.needsApproval;
  if (rule.isFallback) return rule.isGuarded || rule.changesMode;
  return rule.skippedTwin !== undefined && (rule.changesMode || rule.needsApproval || rule.isError);
}
