/**
 * What `lexer.warnings` holds: rules that are accepted, but cannot mean what they say or are slow.
 */

import { FIRST_REAL_CLASS } from '../../runtime/program/alphabet.js';
import { stepperStart } from '../../runtime/program/automaton.js';
import { NO_RULE } from '../../runtime/program/dfa.js';
import type { Warning } from '../../runtime/program/program.js';
import { deadChoiceIn } from './dead-choices.js';
import { type DraftRule, subjectOf } from './draft-rule.js';
import { slownessOf } from './explain.js';
import type { LexerAutomaton } from './lexer-automaton.js';
import { pitfallIn } from './pitfalls.js';
import { warnOfRulesThatCannotWin } from './shadowing.js';

/** The automaton must be whole. A rule that modes share is reported once, for the first. */
export function warningsFor(automaton: LexerAutomaton): Warning[] {
  const { modes, drafts } = automaton.plan.ruleSet;
  const warnings = warnOfRulesThatCannotWin(automaton.plan);
  const reported = new Set<string>();
  const judged = new Set<DraftRule>();
  modes.forEach((mode, index) => {
    const { name, rules, fallback } = mode;
    const warn = ({ rule }: DraftRule, predicate: string | undefined): void => {
      const key = `${rule.id} ${predicate}`;
      if (predicate === undefined || reported.has(key)) return;
      reported.add(key);
      const message = `${subjectOf(rule.name, name)} ${predicate}`;
      warnings.push({ rule: rule.name, mode: name, message });
    };
    const all = fallback ? [...rules, fallback] : rules;
    const written = all.filter(({ owner }) => !owner).map(({ id }) => drafts[id]);
    for (const draft of written) {
      if (!judged.has(draft)) warn(draft, deadChoiceIn(draft.withEmpty ?? draft.expression));
      judged.add(draft);
      warn(draft, pitfallIn(draft, written));
      const slowness = slownessOf(draft, mode);
      warn(draft, slowness && `is slow: ${slowness}.`);
    }
    if (fallback && !leavesText(automaton, index)) {
      warn(
        drafts[fallback.id],
        'can never match: it is a fallback, and the other rules take every character. Remove the rule that matches anything.',
      );
    }
  });
  return warnings;
}

/** False if some rule of the mode surely matches at every character. */
function leavesText(automaton: LexerAutomaton, mode: number): boolean {
  const { dfa, plan } = automaton;
  const { size } = dfa.alphabet;
  const guardClasses = plan.previousByGuardClass.length;
  for (let guardClass = 0; guardClass < guardClasses; guardClass++) {
    const start = stepperStart(automaton, mode * guardClasses + guardClass);
    for (let id = FIRST_REAL_CLASS; id < size; id++) {
      const row = dfa.follow(start * size + id) * size;
      if (dfa.accepts.subarray(row, row + size).includes(NO_RULE)) return true;
    }
  }
  return false;
}
