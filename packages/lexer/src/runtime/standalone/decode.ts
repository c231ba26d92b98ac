/** Reads a program back from its data. */

import type { Automaton } from '../program/automaton.js';
import type { CodeBuilder, ValueMachine } from '../program/code.js';
import type { Dfa } from '../program/dfa.js';
import type { Indentation, Mode, StepProgram } from '../program/program.js';
import type { Callback } from '../program/syntax.js';
import type { TokenRule } from '../program/token-rule.js';
import type { StoredDfa } from './decode-dfa.js';
import * as data from './program-data.js';

export interface StoredProgram<D extends Dfa = StoredDfa> extends StepProgram {
  readonly automaton: Automaton & { readonly dfa: D };
}

/** These are handed in, so that a bundle need hold only those that its program uses. */
export interface Decoders {
  decodeIndentation?(given: data.IndentationData, rules: readonly TokenRule[]): Indentation;
  decodeCode?(given: data.CodeData, decoders: Decoders): CodeBuilder;
  machineFor?(code: CodeBuilder, text: string, base: number): ValueMachine;
  /** For a program that keeps the user's functions: those, and how to give a rule its own. */
  readonly functions?: readonly Callback<unknown>[];
  withFunctions?(rule: TokenRule): TokenRule;
}

/** A stored program is whole, so nothing should ask for more of it to be built. */
export function notStored(): never {
  throw new Error('this part of the lexer was not built');
}

export const NO_CODE: CodeBuilder = {
  built: [],
  build: notStored,
  machineOver: notStored,
  buildBody: notStored,
  buildChosen: notStored,
};

/** `dfa` is what the caller has made of the program's `DfaData`. */
export function decode<D extends Dfa>(
  given: data.ProgramData,
  decoders: Decoders,
  dfa: D,
): StoredProgram<D> {
  const [ruleData, modeData, , starts, guardClassCount, maxDepth, behindClasses] = given;
  const { 7: indents, 8: codeData } = given;
  const code = codeData ? (decoders.decodeCode ?? notStored)(codeData, decoders) : NO_CODE;
  const rules: TokenRule[] = [];
  for (const each of ruleData) {
    const rule = decodeRule(each, rules, code);
    rules.push(decoders.withFunctions?.(rule) ?? rule);
  }
  for (const rule of rules) rule.skippedTwin = rules[(ruleData[rule.id][9] ?? 0) - 1];
  const startConditionCount = modeData.length * guardClassCount;
  const [error, byteOrderMark] = rules.slice(-2);
  return {
    rules,
    modes: modeData.map((mode) => decodeMode(mode, rules)),
    error,
    byteOrderMark,
    indentation: indents ? (decoders.decodeIndentation ?? notStored)(indents, rules) : undefined,
    initialState: undefined,
    maxDepth,
    automaton: {
      dfa,
      startConditionCount,
      behindClasses,
      behindClassCount: starts.length / startConditionCount - 1,
      starts: starts.concat(ruleData.map((rule) => rule[3] ?? 0)),
      firstSolo: starts.length,
      buildStart: notStored,
    },
    guardClassCount,
    hasCallbacks: false,
    builder: { code, refit: notStored },
  };
}

function decodeRule(
  given: data.RuleData,
  earlier: readonly TokenRule[],
  codeBuilder: CodeBuilder,
): TokenRule {
  const { 0: kind, 1: flags = 0, 2: label, 4: error, 5: guardClass = 0, 6: push = 0 } = given;
  const { 7: switchTo = 0, 8: code = 0, 10: allowedAfter, 11: codeWithEmpty, 12: name } = given;
  const { 13: fixedText, 14: readState } = given;
  const has = (flag: number): boolean => (flags & flag) > 0;
  const changesMode = push + switchTo > 0 || has(data.POPS);
  return {
    id: earlier.length,
    name: typeof name === 'string' ? name : kind,
    kind,
    skipped: has(data.SKIPPED),
    label: typeof label === 'string' ? label : kind,
    isLiteral: has(data.LITERAL),
    fixedText: has(data.SPELLS_KIND) ? kind : fixedText || undefined,
    isFallback: has(data.FALLBACK),
    spellingOf: undefined,
    codeBuilder,
    code,
    codeWithValue: code,
    codeWithEmpty: codeWithEmpty || undefined,
    // With no `map`, a token's value is its text.
    value: { fromText: [], code },
    filters: [],
    precededBy: undefined,
    onMachine: has(data.ON_MACHINE),
    guardClass,
    allowedAfter: allowedAfter || [],
    isGuarded: has(data.GUARDED),
    when: undefined,
    hasPredicate: false,
    push: push - 1,
    switch: switchTo - 1,
    pop: has(data.POPS),
    mustClose: has(data.MUST_CLOSE),
    changesMode,
    update: undefined,
    changesContext: changesMode,
    readState: readState || undefined,
    error: error ? error[0] : undefined,
    owner: has(data.COMMITTED) ? earlier.at(-1) : undefined,
    isError: Boolean(error) || has(data.COMMITTED),
    skippedTwin: undefined,
    mayCloseLine: has(data.MAY_CLOSE_LINE),
  };
}

function decodeMode([name, ids, fallback = 0, mask = 0]: data.ModeData, all: TokenRule[]): Mode {
  const rules = ids.map((id) => all[id]);
  return {
    name,
    rules,
    fallback: all[fallback - 1],
    empties: rules.filter((rule) => rule.codeWithEmpty),
    emptyBefore: BigInt(`0x${mask}`),
  };
}
