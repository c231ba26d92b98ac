/**
 * Compiles moo's states to a Portlex DFA, a mode for each. The DFA only has to be right where it
 * gives a token: wherever it stops, the state's RegExp takes the next one. So a rule that it cannot
 * run is not refused, but becomes a stop on the characters that the rule may start with.
 */

import {
  ASCII_SIZE,
  compileFirstMatch,
  type EnginePicker,
  openingOfUnits,
  type RuleOptions,
} from '../../internal.js';
import type { MooRule } from './rules.js';
import type { State } from './state.js';

/** What a rule of the DFA stands for. */
export interface Meaning {
  readonly state: State;
  readonly rule: MooRule;
  readonly fixedText: string | undefined;
}

export interface CompiledStates {
  readonly picker: EnginePicker;
  /** By rule id. */
  readonly meaningsById: readonly Meaning[];
  readonly modes: ReadonlyMap<State, number>;
}

const ANYTHING = /[\s\S]/;
/** An engine leaves every rule with `error` to its caller. */
const STOP = { error: 'stop' };

const escapeUnit = (unit: number): string => `\\u${unit.toString(16).padStart(4, '0')}`;

/** Undefined if the grammar is beyond the limits of a DFA. */
export function compileStates(states: ReadonlyMap<string, State>): CompiledStates | undefined {
  const modeNames = new Map([...states.keys()].map((name, i) => [name, i ? `#${i}` : 'main']));
  const transitionOf = ({ pop, push, next }: MooRule): RuleOptions => {
    if (pop) return { pop: true };
    if (push) return { push: modeNames.get(push) };
    return next ? { switch: modeNames.get(next) } : {};
  };
  const meanings = new Map<string, { state: State; rule: MooRule }>();
  const tables = [...states].map(([stateName, state]) => {
    const table: Record<string, [RegExp, RuleOptions]> = {};
    for (const [rule, regExp] of patternsOf(state)) {
      const name = `#${meanings.size}`;
      meanings.set(name, { state, rule });
      table[name] =
        openingOfUnits(regExp, true)?.nullable === false
          ? [regExp, transitionOf(rule)]
          : [startsOf(regExp), STOP];
    }
    // A mode cannot be empty.
    table.unmatched = [ANYTHING, STOP];
    return [modeNames.get(stateName) as string, table] as const;
  });
  const picker = compileFirstMatch(Object.fromEntries(tables));
  if (!picker) return undefined;
  const meaningsById: Meaning[] = [];
  for (const { id, name, fixedText } of picker.program.rules) {
    const meaning = meanings.get(name);
    if (meaning) meaningsById[id] = { state: meaning.state, rule: meaning.rule, fixedText };
  }
  const modes = new Map([...states.values()].map((state, i) => [state, i]));
  return { picker, meaningsById, modes };
}

/** In order of preference. */
function patternsOf({ singles, alternatives, unicode }: State): [MooRule, RegExp][] {
  const unitsByRule = new Map<MooRule, string[]>();
  for (const [unit, rule] of singles) {
    const units = unitsByRule.get(rule) ?? [];
    units.push(escapeUnit(unit));
    unitsByRule.set(rule, units);
  }
  const patterns: [MooRule, RegExp][] = [];
  for (const [rule, units] of unitsByRule) patterns.push([rule, new RegExp(units.join('|'))]);
  for (const { rule, source } of alternatives) {
    patterns.push([rule, new RegExp(source, unicode ? 'mu' : 'm')]);
  }
  return patterns;
}

/** Matches one character, wherever `regExp` might match. */
function startsOf(regExp: RegExp): RegExp {
  const opening = openingOfUnits(regExp, false);
  if (!opening || opening.nullable) return ANYTHING;
  let ascii = '';
  for (let unit = 0; unit < ASCII_SIZE; unit++) {
    if ((opening.first >> BigInt(unit)) & 1n) ascii += escapeUnit(unit);
  }
  return new RegExp(`[${ascii}]|[^\\0-\\x7f]`);
}
