/** Builds a lexer's whole automaton, and leaves out what would make that too large. */

import type { TokenRule } from '../../runtime/program/token-rule.js';
import { unlessOutgrown } from '../automaton/determinize.js';
import { dfaOf } from '../automaton/lone-dfa.js';
import type { WinRecord } from '../automaton/match-resolver.js';
import type { Regular } from '../automaton/regular.js';
import { LexerAutomaton, type Plan } from './lexer-automaton.js';

const BLOWN_UP = Number.MAX_SAFE_INTEGER;

export interface Fitted {
  readonly automaton: LexerAutomaton;
  /** Which rules win in the stepper's states. */
  readonly winRecord: WinRecord;
}

/**
 * Sets `onMachine` for the rules that it leaves out. As a last resort it drops even their prefixes.
 */
export function fit(wanted: Plan): Fitted {
  const none: Plan = { ...wanted, regulars: new Map(), engineForms: new Map(), prefixes: 'none' };
  return attempt(wanted) ?? shrink(wanted) ?? (attempt(none) as Fitted);
}

function attempt(plan: Plan): Fitted | undefined {
  return unlessOutgrown(() => {
    const automaton = new LexerAutomaton(plan);
    const winRecord = automaton.buildStepperStates();
    automaton.buildEngineStates();
    return { automaton, winRecord };
  });
}

/** Finds what fits with no engine forms, and then puts back as many of those as it can. */
function shrink(wanted: Plan): Fitted | undefined {
  const withoutForms: Plan = { ...wanted, engineForms: new Map() };
  const terse: Plan = { ...withoutForms, prefixes: 'no loops' };
  const fitted =
    (wanted.engineForms.size > 0 ? attempt(withoutForms) : undefined) ??
    attempt(terse) ??
    shed(wanted.regulars, (regulars) => {
      for (const rule of wanted.regulars.keys()) if (!regulars.has(rule)) rule.onMachine = true;
      return attempt({ ...terse, regulars });
    });
  if (!fitted) return undefined;
  const { plan } = fitted.automaton;
  const wasShed = (rule: TokenRule): boolean =>
    wanted.regulars.has(rule) && !plan.regulars.has(rule);
  const forms = new Map([...wanted.engineForms].filter(([rule]) => !wasShed(rule)));
  const withForms = (engineForms: Plan['engineForms']): Fitted | undefined =>
    engineForms.size > 0 ? attempt({ ...plan, engineForms }) : fitted;
  const isWorthTrying = plan !== withoutForms;
  return (isWorthTrying ? withForms(forms) : undefined) ?? shed(forms, withForms) ?? fitted;
}

/** Leaves out rules, those with the largest automata first, until the rest fit. */
function shed(
  forms: ReadonlyMap<TokenRule, Regular>,
  tryWith: (kept: ReadonlyMap<TokenRule, Regular>) => Fitted | undefined,
): Fitted | undefined {
  const sizeOf = (regular: Regular): number => dfaOf(regular)?.info.length ?? BLOWN_UP;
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
