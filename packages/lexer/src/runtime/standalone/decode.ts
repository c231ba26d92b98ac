/** Reads a program back from its data. The result has only what the stepper needs on a string. */

import { HAS_FALLBACK, HAS_INDENTATION, HAS_MACHINE, HAS_MODES } from '../features.js';
import { Alphabet } from '../program/alphabet.js';
import type { Automaton } from '../program/automaton.js';
import { CharSet } from '../program/char-set.js';
import { type Dfa, type DfaOutcome, NO_RULE, type StateInfo } from '../program/dfa.js';
import { Instruction, Op } from '../program/instruction.js';
import type { Indentation, Mode, Program } from '../program/program.js';
import type { Folding } from '../program/syntax.js';
import type { TokenRule } from '../program/token-rule.js';
import * as data from './program-data.js';

export function decode(given: data.ProgramData): Program {
  const [ruleData, modeData, , , , , , starts, guardClassCount, maxDepth, indents, machine] = given;
  const rules: TokenRule[] = [];
  for (const each of ruleData) rules.push(decodeRule(each, rules));
  if (HAS_INDENTATION) {
    for (const rule of rules) rule.skippedTwin = rules[(ruleData[rule.id][9] ?? 0) - 1];
  }
  const startConditionCount = HAS_MACHINE ? modeData.length * guardClassCount : 0;
  const automaton: Partial<Automaton> = {
    dfa: decodeDfa(given) as Dfa,
    ...(HAS_FALLBACK && { behindClassCount: 1 }),
    ...(HAS_MACHINE && {
      startConditionCount,
      behindClasses: (machine as data.MachineData)[0],
      behindClassCount: starts.length / startConditionCount - 1,
    }),
    starts: [...starts, ...ruleData.map((rule) => rule[3])],
    firstSolo: starts.length,
  };
  const [error, byteOrderMark] = rules.slice(-2);
  return {
    rules,
    modes: HAS_FALLBACK || HAS_MACHINE ? modeData.map((mode) => decodeMode(mode, rules)) : [],
    error,
    byteOrderMark,
    automaton,
    guardClassCount,
    maxDepth,
    // A stored instruction's index has 1 added, and so serves as its `CodeId`.
    ...(HAS_MACHINE && {
      builder: { code: { built: [undefined, ...decodeCode(machine as data.MachineData)] } },
    }),
    ...(HAS_INDENTATION && indents && { indentation: decodeIndentation(indents, rules) }),
  } as Partial<Program> as Program;
}

function decodeRule(given: data.RuleData, earlier: TokenRule[]): TokenRule {
  const [kind, flags = 0, label, , error, guardClass = 0, push = 0, switchTo = 0, entry = 0] =
    given;
  const rule: Partial<TokenRule> = {
    id: earlier.length,
    kind,
    label: typeof label === 'string' ? label : kind,
    skipped: (flags & data.SKIPPED) > 0,
    isLiteral: (flags & data.LITERAL) > 0,
    isError: Boolean(error || flags & data.COMMITTED),
    error: error ? error[0] : undefined,
    owner: flags & data.COMMITTED ? earlier.at(-1) : undefined,
    guardClass,
    ...(HAS_MODES && {
      push: push - 1,
      switch: switchTo - 1,
      pop: (flags & data.POPS) > 0,
      mustClose: (flags & data.MUST_CLOSE) > 0,
      changesMode: push + switchTo + (flags & data.POPS) > 0,
    }),
    ...(HAS_FALLBACK && { isFallback: (flags & data.FALLBACK) > 0 }),
    ...((HAS_FALLBACK || HAS_MACHINE) && { allowedAfter: given[10] || [] }),
    ...(HAS_INDENTATION && { mayCloseLine: (flags & data.MAY_CLOSE_LINE) > 0 }),
    ...(HAS_MACHINE && {
      onMachine: entry > 0,
      code: entry,
      codeWithEmpty: given[11] || undefined,
    }),
  };
  return rule as TokenRule;
}

function decodeMode([fallback = 0, ids, mask]: data.ModeData, all: TokenRule[]): Partial<Mode> {
  const rules = (ids || []).map((id) => all[id]);
  return {
    fallback: all[fallback - 1],
    rules,
    ...(HAS_MACHINE && {
      empties: rules.filter((rule) => rule.codeWithEmpty),
      emptyBefore: BigInt(`0x${mask ?? 0}`),
    }),
  };
}

function decodeIndentation(
  [tabSize, first]: readonly [number, number],
  rules: readonly TokenRule[],
): Partial<Indentation> {
  const [indent, dedent, lastNewline] = rules.slice(first);
  return { tabSize, indent, dedent, lastNewline };
}

function decodeDfa(given: data.ProgramData): Partial<Dfa> {
  const [, , cells, intervalStarts, properties, kinds, states, , , , , machine] = given;
  const alphabet = new Alphabet(
    cells,
    intervalStarts,
    properties.map((property) => new RegExp(...property)),
  );
  const { size } = alphabet;
  const next = new Int32Array(states.length * size);
  const accepts = next.slice();
  let newest = 0;
  const info = states.map((state, number) => {
    const row = number * size;
    const [kind = 0, base = 0] = state;
    const [accepted] = kinds[kind];
    if (typeof accepted === 'number') accepts.fill(accepted, row, row + size);
    else accepts.set(accepted, row);
    next.copyWithin(row, base * size, base * size + size);
    newest = Math.max(newest, number);
    for (let i = 2, cell = row; i < state.length; i += 2) {
      const target = state[i + 1] ? state[i + 1] - 1 : newest + 1;
      cell += state[i];
      next[cell] = target;
      newest = Math.max(newest, target);
    }
    return infoOf(kinds[kind]);
  });
  const tables = { alphabet, next, accepts, plainMoves: new Int32Array(next.length), info };
  return HAS_MACHINE
    ? { ...tables, outcomes: (machine as data.MachineData)[1].map(outcomeOf) }
    : tables;
}

const outcomeOf = ([rule, origin]: readonly [number, number]): DfaOutcome => ({
  rules: [rule],
  origin,
  hasPredicate: rule === NO_RULE,
});

function infoOf(kind: data.StateKind): StateInfo {
  const info: Partial<StateInfo> = {
    open: kind[1],
    expected: kind[3] || [],
    loop: kind[4] ? new RegExp(kind[4], 'y') : undefined,
    ...(HAS_MACHINE && {
      reads: kind[2] === 1,
      triggers: kind[5] || [],
      triggerClasses: kind[6] || undefined,
      pending: kind[7] || [],
    }),
  };
  return info as StateInfo;
}

function decodeCode([, , instructions, masks, setData]: data.MachineData): Instruction[] {
  const firsts = masks.map((mask) => BigInt(`0x${mask}`));
  const sets = setData.map(
    ([ranges, property]) => new CharSet(ranges, property ? new RegExp(...property) : undefined),
  );
  const code = instructions.map(([op = 0]) => new Instruction(op));
  code.forEach((instruction, index) => {
    const [, next = 0, first = 0, other = 0, scopeOrStep = 0, flags = 0, set = 0, text, groups] =
      instructions[index];
    instruction.next = code[next];
    instruction.first = firsts[first];
    instruction.other = code[other - 1];
    if (instruction.op === Op.Capture) instruction.step = scopeOrStep;
    else instruction.scope = scopeOrStep;
    instruction.hasBackreferences = (flags & data.WITH_BACKREFERENCES) > 0;
    if (groups) instruction.groups = groups;
    instruction.negate = (flags & data.NEGATES) > 0;
    instruction.givesBack = (flags & data.GIVES_BACK) > 0;
    instruction.isWholeLoop = (flags & data.WHOLE_LOOP) > 0;
    instruction.set = sets[set];
    if (instruction.op === Op.Backreference) instruction.folding = text as Folding;
    else instruction.text = text || '';
  });
  return code;
}
