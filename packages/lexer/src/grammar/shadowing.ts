/** Finds the rules that lose on all of their input. A guarded rule shadows nothing. */
import type { Alphabet } from '../automaton/alphabet.js';
import type { Tie } from '../automaton/referee.js';
import { GrammarError } from '../errors/grammar-error.js';
import { either, quote } from '../errors/quoting.js';
import { type Automaton, buildAutomaton, type Plan } from './automaton.js';
import type { CompiledRule } from './compiled-rule.js';
import type { Warning } from './grammar.js';
import { subjectOf } from './read-definition.js';

/** Refuses such a rule, if neither it nor the rules that beat it run alone. */
export function checkEveryRuleCanWin(plan: Plan, quick: Automaton): void {
  const automaton = settled(quick, () => buildAutomaton(plan, { exact: true }));
  const [first] = findLosers(plan, automaton, (rule) => !rule.runsAlone);
  if (first) throw new GrammarError(first.message);
}

/** The others, which only the eager forms show. */
export function warnOfRulesThatCannotWin(plan: Plan): Warning[] {
  const quick = plan.eagerForms.size > 0 && buildAutomaton(plan, { eagerOnly: true });
  if (!quick) return [];
  const automaton = settled(quick, () => buildAutomaton(plan, { eagerOnly: true, exact: true }));
  return findLosers(plan, automaton, (rule) => rule.handovers.length === 0);
}

/**
 * Expanding Unicode properties is slow, so it is done only for a rule that has ties to lose and
 * no ASCII text to win on.
 */
function settled(quick: Automaton, buildExact: () => Automaton | undefined): Automaton {
  const { losses, winners } = quick.standings;
  const isInDoubt = [...losses.keys()].some((id) => winners.get(id) === false);
  return (isInDoubt && buildExact()) || quick;
}

function findLosers(
  { ruleSet: { modes, rules } }: Plan,
  { dfa, standings: { losses, winners } }: Automaton,
  isWhole: (rule: CompiledRule) => boolean,
): Warning[] {
  const losers = new Map<CompiledRule, Warning>();
  for (const mode of modes) {
    for (const rule of mode.rules) {
      if (!isWhole(rule) || rule.owner || winners.has(rule.id) || losers.has(rule)) continue;
      const ties = losses.get(rule.id) ?? [];
      const rivals = ties.map((tie) => rules[tie.winner]);
      if (rivals.some((rival) => rival.isGuarded)) continue;
      const cause =
        ties.length === 0
          ? 'no text fits its pattern and its guards. Correct it or remove it.'
          : lossTo(rule, rivals, exampleOf(ties, dfa.alphabet));
      const message = `${subjectOf(rule.name, mode.name)} can never match: ${cause}`;
      losers.set(rule, { rule: rule.name, mode: mode.name, message });
    }
  }
  return [...losers.values()];
}

function lossTo(rule: CompiledRule, rivals: readonly CompiledRule[], example?: string): string {
  const names = either([...new Set(rivals.map(({ name }) => quote(name)))]);
  const instance = example === undefined ? '' : `, such as ${quote(example)}`;
  const remedy =
    !rule.isLiteral && rivals.every((rival) => rival.isLiteral)
      ? `Literals win a tie, so write ${quote(rule.name)} as literals above it, or remove it.`
      : `Move ${quote(rule.name)} above it.`;
  return `${names} wins on all of its input${instance}. ${remedy}`;
}

function exampleOf(ties: readonly Tie[], alphabet: Alphabet): string | undefined {
  for (const { classes } of ties) {
    const codePoints = classes.map((id) => alphabet.example(id));
    if (!codePoints.every((codePoint) => codePoint !== undefined)) continue;
    return codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join('');
  }
  return undefined;
}
