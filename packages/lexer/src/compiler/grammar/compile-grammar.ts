import type { Program } from '../../runtime/program/program.js';
import { isMatchedSeparately, type TokenRule } from '../../runtime/program/token-rule.js';
import { MAX_TABLE_CELLS } from '../automaton/determinize.js';
import { toEngineForm } from '../automaton/engine-form.js';
import { type Regular, toRegular } from '../automaton/regular.js';
import { GrammarError } from '../grammar-error.js';
import { type DraftRule, mayFollow, type RuleSet } from './draft-rule.js';
import { engineFactsOf } from './engine-facts.js';
import { LexerAutomaton } from './lexer-automaton.js';
import { ProgramBuilder } from './program-builder.js';
import { checkEveryRuleCanWin } from './shadowing.js';

/**
 * Sets up the one DFA that serves every mode and every previous token. See `Plan` for `firstMatch`.
 */
export function compileGrammar(ruleSet: RuleSet, firstMatch = false): Program {
  const { drafts, codes: _, ...grammar } = ruleSet;
  const { rules, modes, maxDepth } = grammar;
  const regulars = new Map<TokenRule, Regular>();
  const engineForms = new Map<TokenRule, Regular>();
  for (const rule of new Set(modes.flatMap((mode) => mode.rules))) {
    const draft = drafts[rule.id];
    const regular = toRegular(draft.expression);
    if (regular) regulars.set(rule, regular);
    else rule.onMachine = true;
    const form = isMatchedSeparately(rule)
      ? toEngineForm(draft.withoutPredicates, maxDepth)
      : undefined;
    if (form) engineForms.set(rule, form.regular);
    draft.machineReasons = [...(form?.machineReasons ?? [])];
  }
  const previousByGuardClass = assignGuardClasses(drafts);
  const forms = { regulars, engineForms, prefixes: 'loops' } as const;
  const automaton = new LexerAutomaton({ ruleSet, previousByGuardClass, ...forms, firstMatch });
  const predicateCount = [...engineForms.keys()].filter((rule) => rule.hasPredicate).length;
  const builder = new ProgramBuilder(
    {
      ...grammar,
      guardClassCount: previousByGuardClass.length,
      ...engineFactsOf(grammar, predicateCount),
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

/** Gives each rule its guard class, and returns one previous token as an example of each class. */
function assignGuardClasses(drafts: readonly DraftRule[]): (TokenRule | undefined)[] {
  const guardsNaming = new Map<string | null, DraftRule[]>();
  for (const draft of drafts) {
    for (const name of [...(draft.after ?? []), ...(draft.notAfter ?? [])]) {
      const guards = guardsNaming.get(name) ?? [];
      guardsNaming.set(name, guards);
      guards.push(draft);
    }
  }
  const examples: (TokenRule | undefined)[] = [];
  const guardClasses = new Map<string, number>();
  const visible = drafts.map(({ rule }) => rule).filter((rule) => !rule.skipped);
  for (const previous of [undefined, ...visible]) {
    const names = previous ? [previous.kind, previous.name] : [null];
    // These rules treat it otherwise than they treat a token that they do not name.
    const exceptions = [...new Set(names.flatMap((name) => guardsNaming.get(name) ?? []))]
      .filter((draft) => mayFollow(draft, previous) === (draft.after !== undefined))
      .map(({ rule }) => rule.id);
    const key = exceptions.sort((a, b) => a - b).join();
    if (!guardClasses.has(key)) guardClasses.set(key, examples.push(previous) - 1);
    if (previous) previous.guardClass = guardClasses.get(key) as number;
  }
  for (const draft of drafts.filter(({ rule }) => rule.isFallback || rule.codeWithEmpty)) {
    draft.rule.allowedAfter = examples.map((previous) => mayFollow(draft, previous));
  }
  return examples;
}
