/** Finds the rules that lose on all of their input. A guarded rule shadows nothing. */

import { quote } from '../../runtime/errors/quoting.js';
import type { Alphabet } from '../../runtime/program/alphabet.js';
import type { Warning } from '../../runtime/program/program.js';
import { isMatchedSeparately, type TokenRule } from '../../runtime/program/token-rule.js';
import { memberOf } from '../automaton/classes.js';
import { unlessOutgrown } from '../automaton/determinize.js';
import type { Tie, WinRecord } from '../automaton/match-resolver.js';
import { GrammarError } from '../grammar-error.js';
import { subjectOf } from './draft-rule.js';
import { everyRuleHasExample } from './examples.js';
import type { Fitted } from './fit.js';
import { LexerAutomaton, type Plan } from './lexer-automaton.js';
import { adviceForLoser, namesOf } from './tie-advice.js';

type Build = (automaton: LexerAutomaton) => WinRecord;

/**
 * Refuses such a rule, unless it or a rule that beats it is matched separately. `automaton` must be
 * new. `whole` is called only if a search for examples leaves a doubt.
 */
export function checkEveryRuleCanWin(automaton: LexerAutomaton, whole: () => Fitted): void {
  const judged = rulesToJudge(automaton.plan, (rule) => !isMatchedSeparately(rule));
  if (everyRuleHasExample(automaton, 'stepper', judged)) return;
  const fitted = settled(whole(), (exact) => exact.buildStepperStates());
  const [first] = findLosers(fitted, (rule) => !isMatchedSeparately(rule));
  if (first) throw new GrammarError(first.message);
}

/** Warns of the rest of such rules, which only the engine forms show. */
export function warnOfRulesThatCannotWin(plan: Plan): Warning[] {
  if (plan.engineForms.size === 0) return [];
  const isWhole = ({ id }: TokenRule): boolean =>
    plan.ruleSet.drafts[id].machineReasons.length === 0;
  const judged = rulesToJudge(plan, isWhole);
  if (everyRuleHasExample(new LexerAutomaton(plan), 'engine', judged)) return [];
  const build: Build = (automaton) => automaton.buildEngineStates();
  const quick = built(plan, false, build);
  return quick ? findLosers(settled(quick, build), isWhole) : [];
}

function rulesToJudge({ ruleSet }: Plan, isWhole: (rule: TokenRule) => boolean): TokenRule[] {
  const rules = new Set(ruleSet.modes.flatMap((mode) => mode.rules));
  return [...rules].filter((rule) => isWhole(rule) && !rule.owner && !rule.codeWithEmpty);
}

function built(plan: Plan, exact: boolean, build: Build): Fitted | undefined {
  const automaton = new LexerAutomaton(plan, exact);
  return unlessOutgrown(() => ({ automaton, winRecord: build(automaton) }));
}

/**
 * Expanding Unicode properties is slow, so it is done only for a rule that has ties to lose and
 * no ASCII text to win on.
 */
function settled(quick: Fitted, build: Build): Fitted {
  const { losses, winners } = quick.winRecord;
  const isInDoubt = [...losses.keys()].some((id) => winners.get(id) === false);
  return (isInDoubt && built(quick.automaton.plan, true, build)) || quick;
}

function findLosers(
  { automaton: { plan, dfa }, winRecord: { losses, winners, alwaysTied } }: Fitted,
  isWhole: (rule: TokenRule) => boolean,
): Warning[] {
  const { modes, rules, drafts } = plan.ruleSet;
  const judged = new Set(rulesToJudge(plan, isWhole));
  const losers = new Map<TokenRule, Warning>();
  for (const mode of modes) {
    for (const rule of mode.rules) {
      if (!judged.has(rule) || winners.has(rule.id) || losers.has(rule)) continue;
      const ties = losses.get(rule.id) ?? [];
      const rivals = ties.map((tie) => rules[tie.winner]);
      if (rivals.some((rival) => rival.isGuarded)) continue;
      const twins = rivals.filter(
        ({ id, owner }) => !owner && alwaysTied.get(id)?.includes(rule.id),
      );
      const example = exampleOf(ties, dfa.alphabet);
      const instance = example === undefined ? '' : `, such as ${quote(example)}`;
      const cause =
        ties.length === 0
          ? 'no text fits its pattern and its guards. Correct it or remove it.'
          : `${namesOf(rivals)} wins on all of its input${instance}. ${adviceForLoser(drafts[rule.id], rivals, twins)}`;
      const message = `${subjectOf(rule.name, mode.name)} can never match: ${cause}`;
      losers.set(rule, { rule: rule.name, mode: mode.name, message });
    }
  }
  return [...losers.values()];
}

function exampleOf(ties: readonly Tie[], alphabet: Alphabet): string | undefined {
  for (const { classes } of ties) {
    const codePoints = classes.map((id) => memberOf(alphabet, id));
    if (!codePoints.every((codePoint) => codePoint !== undefined)) continue;
    return codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join('');
  }
  return undefined;
}
