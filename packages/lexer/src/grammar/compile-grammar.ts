import { MAX_TABLE_CELLS } from '../automaton/determinize.js';
import { toEager } from '../automaton/eager.js';
import { dfaOf } from '../automaton/lone-dfa.js';
import { minimize } from '../automaton/minimize.js';
import { Obstacle, type Regular, toRegular } from '../automaton/regular.js';
import { GrammarError } from '../errors/grammar-error.js';
import { type Automaton, buildAutomaton, type Plan } from './automaton.js';
import type { CompiledRule } from './compiled-rule.js';
import type { Grammar, RuleSet } from './grammar.js';
import { checkEveryRuleCanWin, warnOfRulesThatCannotWin } from './shadowing.js';

const BLOWN_UP = Number.MAX_SAFE_INTEGER;
const TOO_LARGE = 'would make the DFA too large';

interface Fitted {
  readonly plan: Plan;
  readonly automaton: Automaton;
}

/** Builds the one DFA that serves every mode and every previous token. */
export function compileGrammar(ruleSet: RuleSet): Grammar {
  const { rules, modes } = ruleSet;
  const regulars = new Map<CompiledRule, Regular>();
  const eagerForms = new Map<CompiledRule, Regular>();
  for (const rule of new Set(modes.flatMap((mode) => mode.rules))) {
    const regular = toRegular(rule.expression);
    if (regular instanceof Obstacle) rule.obstacle = regular.reason;
    else regulars.set(rule, regular);
    if (!rule.runsAlone) continue;
    const eager = toEager(rule.value.expression, ruleSet.maxDepth);
    if (eager) eagerForms.set(rule, eager.regular);
    rule.handovers = [...(eager?.handovers ?? [])];
  }
  const previousBySignature = assignSignatures(rules);
  const wanted: Plan = { ruleSet, previousBySignature, regulars, eagerForms, prefixLoops: true };
  const { plan, automaton } = attempt(wanted) ?? shrink(wanted);
  for (const rule of rules) {
    if (rule.runsAlone && !plan.eagerForms.has(rule)) rule.handovers = ['size'];
  }
  if (!ruleSet.firstMatch) checkEveryRuleCanWin(plan, automaton);

  const dfa = minimize(automaton.dfa);
  const signatureCount = previousBySignature.length;
  const firstSolo = modes.length * signatureCount;
  const { solos, groupOfClass, groupCount } = automaton;
  solos.forEach((rule, i) => {
    rule.soloStart = dfa.starts[firstSolo + i];
  });
  return {
    ...ruleSet,
    kindsById: rules.map(({ kind }) => kind),
    dfa,
    eagerStarts: dfa.starts.slice(firstSolo + solos.length),
    signatureCount,
    groupOfClass,
    groupCount,
    isContextual: rules.some((rule) => rule.isGuarded || rule.changesContext),
    hasCallbacks: rules.some(({ options }) => options.when ?? options.update),
    findWarnings: () => warnOfRulesThatCannotWin(plan),
  };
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

function attempt(plan: Plan): Fitted | undefined {
  const automaton = buildAutomaton(plan);
  return automaton && { plan, automaton };
}

/** Finds what fits with no eager forms, and then puts back as many of those as it can. */
function shrink(wanted: Plan): Fitted {
  const careful: Plan = { ...wanted, eagerForms: new Map() };
  const terse: Plan = { ...careful, prefixLoops: false };
  const fitted =
    (wanted.eagerForms.size > 0 ? attempt(careful) : undefined) ??
    attempt(terse) ??
    shed(wanted.regulars, (regulars) => {
      for (const rule of wanted.regulars.keys()) if (!regulars.has(rule)) rule.obstacle = TOO_LARGE;
      return attempt({ ...terse, regulars });
    });
  if (!fitted) {
    throw new GrammarError(
      `the lexer's automaton is too large, even for the first characters of its rules; the limit is ${MAX_TABLE_CELLS} table cells. Split it into smaller lexers.`,
    );
  }
  const forms = new Map([...wanted.eagerForms].filter(([rule]) => rule.obstacle !== TOO_LARGE));
  const withForms = (eagerForms: Plan['eagerForms']): Fitted | undefined =>
    eagerForms.size > 0 ? attempt({ ...fitted.plan, eagerForms }) : fitted;
  const isWorthTrying = fitted.plan !== careful;
  return (isWorthTrying ? withForms(forms) : undefined) ?? shed(forms, withForms) ?? fitted;
}

/** Leaves out rules, those with the largest automata first, until the rest fit. */
function shed(
  forms: ReadonlyMap<CompiledRule, Regular>,
  tryWith: (kept: ReadonlyMap<CompiledRule, Regular>) => Fitted | undefined,
): Fitted | undefined {
  const sized = [...forms].map(([rule, regular]) => ({
    rule,
    states: dfaOf(regular)?.facts.length ?? BLOWN_UP,
  }));
  sized.sort((a, b) => Number(a.rule.isLiteral) - Number(b.rule.isLiteral) || b.states - a.states);
  const hopeless = sized.filter(({ states }) => states === BLOWN_UP);
  const rest = sized.filter(({ states }) => states < BLOWN_UP);
  const kept = new Map(forms);
  let dropped = hopeless.length > 0 ? hopeless : rest.splice(0, 1);
  for (let count = 1; dropped.length > 0; count *= 2) {
    for (const { rule } of dropped) kept.delete(rule);
    const fitted = tryWith(kept);
    if (fitted) return fitted;
    dropped = rest.splice(0, count);
  }
  return undefined;
}
