import { Effects } from '../../runtime/program/effects.js';
import { Packing } from '../../runtime/program/packing.js';
import type { Program } from '../../runtime/program/program.js';
import { RULE_MASK, type ScanTable } from '../../runtime/program/scan-table.js';
import { runsAlone, type TokenRule } from '../../runtime/program/token-rule.js';
import { MAX_TABLE_CELLS } from '../automaton/determinize.js';
import { toEager } from '../automaton/eager.js';
import { dfaOf } from '../automaton/lone-dfa.js';
import { minimize } from '../automaton/minimize.js';
import { type Regular, toRegular } from '../automaton/regular.js';
import { GrammarError } from '../grammar-error.js';
import { openerFinder } from '../machine-code/chain-openers.js';
import { TableBuilder } from '../table/table-builder.js';
import { verdictsOf } from '../table/verdicts.js';
import { type DraftRule, mayFollow, type RuleSet } from './draft-rule.js';
import { explain } from './explain.js';
import { checkEveryRuleCanWin, warnOfRulesThatCannotWin } from './shadowing.js';
import { type Automaton, buildAutomaton, type Plan } from './starts.js';

const BLOWN_UP = Number.MAX_SAFE_INTEGER;
interface Fitted {
  readonly plan: Plan;
  readonly automaton: Automaton;
}

/** Builds the one DFA that serves every mode and every previous token. See `Plan` for `firstMatch`. */
export function compileGrammar(ruleSet: RuleSet, firstMatch = false): Program {
  const { drafts, ...vocabulary } = ruleSet;
  const { rules, modes, maxDepth } = vocabulary;
  const regulars = new Map<TokenRule, Regular>();
  const eagerForms = new Map<TokenRule, Regular>();
  for (const rule of new Set(modes.flatMap((mode) => mode.rules))) {
    const draft = drafts[rule.id];
    const regular = toRegular(draft.expression);
    if (regular) regulars.set(rule, regular);
    else rule.onMachine = true;
    const eager = runsAlone(rule) ? toEager(draft.unfiltered, maxDepth) : undefined;
    if (eager) eagerForms.set(rule, eager.regular);
    draft.handovers = [...(eager?.handovers ?? [])];
  }
  const previousBySignature = assignSignatures(drafts);
  const forms = { regulars, eagerForms };
  const wanted = { ruleSet, previousBySignature, ...forms, firstMatch, prefixLoops: true };
  const { plan, automaton } = attempt(wanted) ?? shrink(wanted);
  for (const draft of drafts) {
    if (runsAlone(draft.rule) && !draft.rule.isFallback && !plan.eagerForms.has(draft.rule))
      draft.handovers = ['size'];
  }
  if (!firstMatch) checkEveryRuleCanWin(plan, automaton);

  const dfa = minimize(automaton.dfa);
  const firstSolo = modes.length * previousBySignature.length;
  const { solos, groupOfClass, groupCount } = automaton;
  for (const [i, rule] of solos.entries()) rule.soloStart = dfa.starts[firstSolo + i];
  const verdicts = verdictsOf(rules, dfa);
  const chains = drafts.some(({ handovers }) => handovers.includes('chain'));
  let table: ScanTable | undefined;
  const program: Program = {
    ...vocabulary,
    dfa,
    eagerStarts: dfa.starts.slice(firstSolo + solos.length),
    signatureCount: previousBySignature.length,
    groupOfClass,
    groupCount,
    kindsById: rules.map(({ kind }) => kind),
    verdicts,
    effects: new Effects(verdicts, ruleSet.error.id),
    packing: new Packing(Math.min(verdicts.length, RULE_MASK + 1)),
    isContextual: rules.some((rule) => rule.isGuarded || rule.changesContext),
    hasCallbacks: rules.some(({ when, update }) => when ?? update),
    readsAlike: !rules.some(runsAlone),
    builder: {
      scanTable: () => (table ??= new TableBuilder(program)),
      findOpener: chains ? openerFinder(drafts, dfa) : undefined,
      warnings: () => warnOfRulesThatCannotWin(plan),
      explain: () => explain(ruleSet, dfa),
    },
  };
  return program;
}

/** Numbers the rules by what they allow next, and gives one previous token for each number. */
function assignSignatures(drafts: readonly DraftRule[]): (TokenRule | undefined)[] {
  const guarded = drafts.filter(({ options }) => options.after ?? options.notAfter);
  const examples: (TokenRule | undefined)[] = [];
  const signatures = new Map<string, number>();
  const visible = drafts.map(({ rule }) => rule).filter((rule) => !rule.skipped);
  for (const previous of [undefined, ...visible]) {
    const allowed = guarded.map((draft) => Number(mayFollow(draft, previous))).join('');
    if (!signatures.has(allowed)) signatures.set(allowed, examples.push(previous) - 1);
    if (previous) previous.signature = signatures.get(allowed) as number;
  }
  for (const draft of drafts.filter(({ rule }) => rule.isFallback)) {
    draft.rule.followsSignature = examples.map((previous) => mayFollow(draft, previous));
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
      for (const rule of wanted.regulars.keys()) if (!regulars.has(rule)) rule.onMachine = true;
      return attempt({ ...terse, regulars });
    });
  if (!fitted) {
    throw new GrammarError(
      `the lexer's automaton is too large, even for the first characters of its rules; the limit is ${MAX_TABLE_CELLS} table cells. Split it into smaller lexers.`,
    );
  }
  const wasShed = (rule: TokenRule): boolean =>
    wanted.regulars.has(rule) && !fitted.plan.regulars.has(rule);
  const forms = new Map([...wanted.eagerForms].filter(([rule]) => !wasShed(rule)));
  const withForms = (eagerForms: Plan['eagerForms']): Fitted | undefined =>
    eagerForms.size > 0 ? attempt({ ...fitted.plan, eagerForms }) : fitted;
  const isWorthTrying = fitted.plan !== careful;
  return (isWorthTrying ? withForms(forms) : undefined) ?? shed(forms, withForms) ?? fitted;
}

/** Leaves out rules, those with the largest automata first, until the rest fit. */
function shed(
  forms: ReadonlyMap<TokenRule, Regular>,
  tryWith: (kept: ReadonlyMap<TokenRule, Regular>) => Fitted | undefined,
): Fitted | undefined {
  const sizeOf = (regular: Regular): number => dfaOf(regular)?.facts.length ?? BLOWN_UP;
  const sized = [...forms].map(([rule, regular]) => ({ rule, states: sizeOf(regular) }));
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
