/**
 * One text on which a rule wins shows that it can. Looking for such a text builds a few states,
 * where proving that there is none builds them all.
 */

import { DEAD_STATE } from '../../runtime/program/dfa.js';
import type { TokenRule } from '../../runtime/program/token-rule.js';
import { type Determinizer, unlessOutgrown } from '../automaton/determinize.js';
import { mayFollow } from './draft-rule.js';
import type { LexerAutomaton, StartKind } from './lexer-automaton.js';

/** False if one of `rules` is in doubt. The automaton must be new. */
export function everyRuleHasExample(
  automaton: LexerAutomaton,
  starts: StartKind,
  rules: readonly TokenRule[],
): boolean {
  const { dfa, startConditionCount, plan } = automaton;
  const { winners, losses } = dfa.resolver;
  const { drafts } = plan.ruleSet;
  const unproven = new Set(rules);
  const searchAll = (): boolean => {
    for (
      let startCondition = 0;
      startCondition < startConditionCount && unproven.size > 0;
      startCondition++
    ) {
      const { mode, previous } = automaton.meaningOf(startCondition);
      for (const rule of mode.rules) {
        if (!unproven.has(rule) || !mayFollow(drafts[rule.id], previous)) continue;
        const wins =
          winners.get(rule.id) ||
          findsWin(dfa, automaton.startAmongRivals(starts, startCondition, rule), rule.id);
        if (wins) unproven.delete(rule);
      }
    }
    // The others win only on a mix of Unicode properties. That will do if they lose to no rule.
    return [...unproven].every(({ id }) => winners.has(id) && !losses.has(id));
  };
  return unlessOutgrown(searchAll) ?? false;
}

/** Goes depth first through the states in which `rule` is under way, its shortest text first. */
function findsWin(dfa: Determinizer, start: number, rule: number): boolean {
  const { winners } = dfa.resolver;
  const seen = new Set([DEAD_STATE, start]);
  const path = [{ state: start, classes: dfa.classesFor(start, rule), tried: 0 }];
  for (let last = path.at(-1); last && !winners.get(rule); last = path.at(-1)) {
    if (last.tried === last.classes.length) {
      path.pop();
      continue;
    }
    const state = dfa.follow(last.state * dfa.alphabet.size + last.classes[last.tried++]);
    if (seen.has(state) || winners.get(rule)) continue;
    seen.add(state);
    path.push({ state, classes: dfa.classesFor(state, rule), tried: 0 });
  }
  return winners.get(rule) === true;
}
