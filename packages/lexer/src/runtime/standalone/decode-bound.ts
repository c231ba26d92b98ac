import type { Dfa } from '../program/dfa.js';
import { groupNamer } from '../program/group-names.js';
import { Packing } from '../program/packing.js';
import type { ParsableProgram } from '../program/program.js';
import { spellingBy } from '../program/spelling.js';
import type { Callback } from '../program/syntax.js';
import type { TokenRule, ValueSource } from '../program/token-rule.js';
import type { BindingData, BoundData, ValueData } from './bound-data.js';
import { type Decoders, decode, type StoredProgram } from './decode.js';
import type { StoredDfa } from './decode-dfa.js';

export type BoundProgram<D extends Dfa = StoredDfa> = StoredProgram<D> & ParsableProgram;

/** Reads a program back, with the functions and the state that its definition has now. */
export function decodeBound<D extends Dfa>(
  [data, bindings, groupNames, facts, lookbehind]: BoundData,
  decoders: Decoders,
  dfa: D,
  given: readonly Callback<unknown>[],
  initialState: unknown,
): BoundProgram<D> {
  const functions = [...given, ...groupNames.map(groupNamer)];
  const withFunctions = (rule: TokenRule): TokenRule => bind(rule, bindings[rule.id], functions);
  const program = decode(data, { ...decoders, functions, withFunctions }, dfa);
  return {
    ...program,
    initialState,
    hasCallbacks: program.rules.some(({ when, update }) => when ?? update),
    packing: new Packing(program.rules.length),
    builder: {
      ...program.builder,
      lookbehind: () => lookbehind,
      samplesOf: ({ id }) => facts[id][0],
      spellingsOf: ({ id }) => facts[id][1] || undefined,
      isWordList: ({ id }) => Boolean(facts[id][2]),
      mayFollow: ({ id }, previous) => !(facts[id][3] || []).includes(previous?.guardClass ?? 0),
    },
  };
}

function bind(
  rule: TokenRule,
  binding: BindingData,
  functions: readonly Callback<unknown>[],
): TokenRule {
  const [value = 0, codeWithValue = 0, when = 0, update = 0, error = 0] = binding;
  const { 5: spellers, 6: filters, 7: precededBy } = binding;
  const named = (id: number): Callback<unknown> => functions[id - 1];
  const sourceOf = (data: ValueData): ValueSource =>
    typeof data === 'number'
      ? { fromText: data ? undefined : [], code: data }
      : { fromText: data.map((step) => (step ? named(step) : 'spanned')), code: 0 };
  return {
    ...rule,
    value: sourceOf(value),
    codeWithValue,
    spellingOf: spellingBy((spellers || []).map(named)),
    filters: (filters || []).map(([accept, data]) => ({
      accept: named(accept),
      value: sourceOf(data),
    })),
    precededBy,
    when: named(when) as TokenRule['when'],
    hasPredicate: Boolean(when || filters || precededBy),
    update: named(update),
    changesContext: rule.changesMode || update > 0,
    error: (named(error) as TokenRule['error']) ?? rule.error,
    isError: rule.isError || error > 0,
  };
}
