import { type Determinized, determinize, MAX_TABLE_CELLS } from '../automaton/determinize.js';
import { minimize } from '../automaton/minimize.js';
import { Nfa, type NfaNode } from '../automaton/nfa.js';
import { prefixOf } from '../automaton/prefix.js';
import { Obstacle, type Regular, toRegular } from '../automaton/regular.js';
import { GrammarError } from '../errors/grammar-error.js';
import type { CompiledRule } from './compiled-rule.js';
import type { Grammar, RuleSet } from './grammar.js';
import { checkEveryRuleCanWin } from './shadowing.js';

const TOO_LARGE = 'would make the DFA too large';

/** Builds the one DFA that serves every mode and every previous token. */
export function compileGrammar(ruleSet: RuleSet): Grammar {
  const regulars = new Map<CompiledRule, Regular>();
  const written = new Set(ruleSet.modes.flatMap((mode) => mode.rules));
  for (const rule of written) {
    const regular = toRegular(rule.expression);
    if (regular instanceof Obstacle) rule.obstacle = regular.reason;
    else regulars.set(rule, regular);
  }
  const previousBySignature = assignSignatures(ruleSet.rules);
  let prefixLoops = true;
  const attempt = (exact = false): Determinized | undefined =>
    buildAutomaton(ruleSet, written, regulars, previousBySignature, { exact, prefixLoops });
  let built = attempt();
  if (!built) {
    prefixLoops = false;
    built = attempt() ?? shedRules(regulars, attempt);
  }
  if (!ruleSet.firstMatch) checkEveryRuleCanWin(ruleSet, built, () => attempt(true));
  const dfa = minimize(built.dfa);
  const signatureCount = previousBySignature.length;
  soloRules(written).forEach((rule, i) => {
    rule.soloStart = dfa.starts[ruleSet.modes.length * signatureCount + i];
  });
  const isContextual = ruleSet.rules.some((rule) => rule.isGuarded || rule.changesContext);
  const hasCallbacks = ruleSet.rules.some(({ options }) => options.when ?? options.update);
  const kindsById = ruleSet.rules.map(({ kind }) => kind);
  return { ...ruleSet, kindsById, dfa, signatureCount, isContextual, hasCallbacks };
}

/** Numbers the rules by what they allow next, and gives one previous token for each number. */
function assignSignatures(rules: readonly CompiledRule[]): (CompiledRule | undefined)[] {
  const guarded = rules.filter(({ options }) => options.after ?? options.notAfter);
  const examples: (CompiledRule | undefined)[] = [];
  const signatures = new Map<string, number>();
  for (const previous of [undefined, ...rules.filter((rule) => !rule.skipped)]) {
    const allowed = guarded.map((rule) => (rule.mayFollow(previous) ? 1 : 0)).join('');
    if (!signatures.has(allowed)) signatures.set(allowed, examples.push(previous) - 1);
    if (previous) previous.signature = signatures.get(allowed) as number;
  }
  return examples;
}

/** A `when` is asked before its rule runs, and a committed rule is rerun to see where it failed. */
function soloRules(written: ReadonlySet<CompiledRule>): CompiledRule[] {
  return [...written].filter(
    ({ obstacle, options }) => !obstacle && (options.when || options.commit),
  );
}

function buildAutomaton(
  { modes, firstMatch }: RuleSet,
  written: ReadonlySet<CompiledRule>,
  regulars: ReadonlyMap<CompiledRule, Regular>,
  previousBySignature: readonly (CompiledRule | undefined)[],
  { exact, prefixLoops }: { exact: boolean; prefixLoops: boolean },
): Determinized | undefined {
  const nfa = new Nfa();
  const wholes = new Map<CompiledRule, NfaNode>();
  for (const [rule, regular] of regulars) wholes.set(rule, nfa.add(rule.id, regular));
  const entries = new Map(wholes);
  for (const rule of written) {
    if (!rule.runsAlone) continue;
    // A `when` must be asked before its rule can make the lexer wait for input.
    const loops = prefixLoops && !rule.options.when;
    entries.set(rule, nfa.add(rule.id, prefixOf(rule.expression, loops)));
  }
  const contests = modes.flatMap(({ rules }) =>
    previousBySignature.map((previous) =>
      rules.filter((rule) => rule.mayFollow(previous)).map((rule) => entries.get(rule) as NfaNode),
    ),
  );
  const solos = soloRules(written).map((rule) => wholes.get(rule) as NfaNode);
  return determinize(nfa, contests, solos, { firstMatch, exact });
}

/** Moves rules to the machine, those with the largest automata first, until the rest fit. */
function shedRules(
  regulars: Map<CompiledRule, Regular>,
  attempt: () => Determinized | undefined,
): Determinized {
  const sized = [...regulars].map(([rule, regular]) => {
    const nfa = new Nfa();
    const alone = determinize(nfa, [[nfa.add(rule.id, regular)]], [], {});
    return { rule, states: alone?.dfa.facts.length ?? Number.MAX_SAFE_INTEGER };
  });
  sized.sort((a, b) => Number(a.rule.isLiteral) - Number(b.rule.isLiteral) || b.states - a.states);
  const hopeless = sized.filter(({ states }) => states === Number.MAX_SAFE_INTEGER);
  const rest = sized.filter(({ states }) => states < Number.MAX_SAFE_INTEGER);
  let shed = hopeless.length > 0 ? hopeless : rest.splice(0, 1);
  for (let count = 1; shed.length > 0; count *= 2) {
    for (const { rule } of shed) {
      rule.obstacle = TOO_LARGE;
      regulars.delete(rule);
    }
    const built = attempt();
    if (built) return built;
    shed = rest.splice(0, count);
  }
  throw new GrammarError(
    `the lexer's automaton is too large, even for the first characters of its rules; the limit is ${MAX_TABLE_CELLS} table cells. Split it into smaller lexers.`,
  );
}
