import { Effects } from '../../runtime/program/effects.js';
import { Packing } from '../../runtime/program/packing.js';
import type { Program } from '../../runtime/program/program.js';
import { RULE_MASK } from '../../runtime/program/scan-table.js';
import { runsAlone, type TokenRule } from '../../runtime/program/token-rule.js';
import { MAX_TABLE_CELLS } from '../automaton/determinize.js';
import { toEager } from '../automaton/eager.js';
import { type Regular, toRegular } from '../automaton/regular.js';
import { GrammarError } from '../grammar-error.js';
import { type DraftRule, mayFollow, type RuleSet } from './draft-rule.js';
import { LexerAutomaton } from './lexer-automaton.js';
import { ProgramBuilder } from './program-builder.js';
import { checkEveryRuleCanWin } from './shadowing.js';

/** Sets up the one DFA that serves every mode and every previous token. See `Plan` for `firstMatch`. */
export function compileGrammar(ruleSet: RuleSet, firstMatch = false): Program {
  const { drafts, codes: _, ...vocabulary } = ruleSet;
  const { rules, modes, maxDepth } = vocabulary;
  const regulars = new Map<TokenRule, Regular>();
  const eagerForms = new Map<TokenRule, Regular>();
  for (const rule of new Set(modes.flatMap((mode) => mode.rules))) {
    const draft = drafts[rule.id];
    const regular = toRegular(draft.expression);
    if (regular) regulars.set(rule, regular);
    else rule.onMachine = true;
    const eager = runsAlone(rule) ? toEager(draft.offered, maxDepth) : undefined;
    if (eager) eagerForms.set(rule, eager.regular);
    draft.handovers = [...(eager?.handovers ?? [])];
  }
  const previousBySignature = assignSignatures(drafts);
  const forms = { regulars, eagerForms, prefixes: 'loops' } as const;
  const automaton = new LexerAutomaton({ ruleSet, previousBySignature, ...forms, firstMatch });
  const offers = [...eagerForms.keys()].filter((rule) => rule.needsApproval).length;
  // An offer needs an id for each rule that it ties with. Ids cost a slice its length, so they are
  // given out as texts need them, and a tie that finds none left is for the stepper.
  const spareIds = offers > 0 ? Math.min(rules.length + 4 * offers, Math.max(24, 4 * offers)) : 0;
  const packing = new Packing(Math.min(rules.length + spareIds, RULE_MASK + 1));
  const builder = new ProgramBuilder(
    {
      ...vocabulary,
      signatureCount: previousBySignature.length,
      kindsById: rules.map(({ kind }) => kind),
      effects: new Effects(rules, ruleSet.error, offers > 0, packing.idCount),
      packing,
      isContextual: rules.some((rule) => rule.isGuarded || rule.changesContext),
      hasCallbacks: rules.some(({ when, update }) => when ?? update),
    },
    automaton,
  );
  const { mostStates, alphabet } = automaton.dfa;
  if (mostStates * alphabet.size > MAX_TABLE_CELLS) checkSize(builder);
  if (!firstMatch) checkEveryRuleCanWin(automaton, () => builder.whole());
  return builder.program;
}

function checkSize(builder: ProgramBuilder): void {
  if (builder.whole().automaton.plan.prefixes !== 'none') return;
  throw new GrammarError(
    `the lexer's automaton is too large, even for the first characters of its rules; the limit is ${MAX_TABLE_CELLS} table cells. Split it into smaller lexers.`,
  );
}

/** Numbers the rules by what they allow next, and gives one previous token for each number. */
function assignSignatures(drafts: readonly DraftRule[]): (TokenRule | undefined)[] {
  const guarded = drafts.filter(({ after, notAfter }) => after ?? notAfter);
  const examples: (TokenRule | undefined)[] = [];
  const signatures = new Map<string, number>();
  const visible = drafts.map(({ rule }) => rule).filter((rule) => !rule.skipped);
  for (const previous of [undefined, ...visible]) {
    let allowed = '';
    for (let i = 0; i < guarded.length; i++) allowed += mayFollow(guarded[i], previous) ? 1 : 0;
    if (!signatures.has(allowed)) signatures.set(allowed, examples.push(previous) - 1);
    if (previous) previous.signature = signatures.get(allowed) as number;
  }
  for (const draft of drafts.filter(({ rule }) => rule.isFallback || rule.codeWithEmpty)) {
    draft.rule.followsSignature = examples.map((previous) => mayFollow(draft, previous));
  }
  return examples;
}
