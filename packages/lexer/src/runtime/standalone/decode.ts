/** Reads a program back from its data. The result has only what the stepper needs on a string. */

import { HAS_FALLBACK, HAS_INDENTATION, HAS_MACHINE, HAS_MODES } from '../features.js';
import { Alphabet } from '../program/alphabet.js';
import type { Automaton } from '../program/automaton.js';
import { CharSet } from '../program/char-set.js';
import { DEAD_STATE, type Dfa, type DfaOutcome, type StateFacts } from '../program/dfa.js';
import { Instruction, Op } from '../program/instruction.js';
import type { Indentation, Mode, Program } from '../program/program.js';
import type { Folding } from '../program/syntax.js';
import type { TokenRule } from '../program/token-rule.js';
import * as data from './program-data.js';

export function decode(given: data.ProgramData): Program {
  const [ruleData, modeData, , , , , , starts, signatureCount, maxDepth, indents, machine] = given;
  const rules: TokenRule[] = [];
  for (const each of ruleData) rules.push(decodeRule(each, rules));
  if (HAS_INDENTATION) {
    for (const rule of rules) rule.skippedTwin = rules[(ruleData[rule.id][9] ?? 0) - 1];
  }
  const contestCount = modeData.length * signatureCount;
  // Without the machine, the engines' start states are the stepper's, and are stored once.
  const shared = HAS_MACHINE ? starts : [...starts, ...starts];
  const allStarts = [...shared, ...ruleData.map((rule) => rule[3] ?? DEAD_STATE)];
  const automaton: Automaton = {
    dfa: decodeDfa(given),
    contestCount,
    groupOfClass: HAS_MACHINE ? (machine as data.MachineData)[0] : [],
    groupCount: shared.length / contestCount - 1,
    starts: allStarts,
    buildStart: (index) => allStarts[index],
  };
  const [error, byteOrderMark] = rules.slice(-2);
  return {
    rules,
    modes: HAS_FALLBACK || HAS_MACHINE ? modeData.map((mode) => decodeMode(mode, rules)) : [],
    error,
    byteOrderMark,
    automaton,
    signatureCount,
    maxDepth,
    // A stored instruction's index has 1 added, and so serves as its `CodeId`.
    ...(HAS_MACHINE && {
      builder: { code: { built: [undefined, ...decodeCode(machine as data.MachineData)] } },
    }),
    ...(HAS_INDENTATION && indents && { indentation: decodeIndentation(indents, rules) }),
  } as Partial<Program> as Program;
}

function decodeRule(given: data.RuleData, earlier: TokenRule[]): TokenRule {
  const [kind, flags = 0, label, , error, signature = 0, push = 0, switchTo = 0, entry = 0] = given;
  const rule: Partial<TokenRule> = {
    id: earlier.length,
    kind,
    label: typeof label === 'string' ? label : kind,
    skipped: (flags & data.SKIPPED) > 0,
    isLiteral: (flags & data.LITERAL) > 0,
    isError: Boolean(error || flags & data.COMMITTED),
    error: error ? error[0] : undefined,
    owner: flags & data.COMMITTED ? earlier.at(-1) : undefined,
    signature,
    ...(HAS_MODES && {
      push: push - 1,
      switch: switchTo - 1,
      pop: (flags & data.POPS) > 0,
      mustClose: (flags & data.MUST_CLOSE) > 0,
      changesMode: push + switchTo + (flags & data.POPS) > 0,
    }),
    ...(HAS_FALLBACK && { isFallback: (flags & data.FALLBACK) > 0 }),
    ...((HAS_FALLBACK || HAS_MACHINE) && { followsSignature: given[10] || [] }),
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

function decodeDfa(given: data.ProgramData): Dfa {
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
  const facts = states.map((state, number) => {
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
    return factsOf(kinds[kind]);
  });
  const outcomes = HAS_MACHINE ? (machine as data.MachineData)[1].map(outcomeOf) : [];
  const plainMoves = new Int32Array(next.length);
  return { alphabet, next, accepts, plainMoves, facts, outcomes, follow: (cell) => next[cell] };
}

const outcomeOf = ([rule, origin]: readonly [number, number]): DfaOutcome => ({
  rules: [rule],
  origin,
  needsApproval: false,
});

function factsOf(kind: data.StateKind): StateFacts {
  const facts: Partial<StateFacts> = {
    open: kind[1],
    reads: kind[2] === 1,
    expected: kind[3] || [],
    loop: kind[4] ? new RegExp(kind[4], 'y') : undefined,
    peeks: typeof kind[0] !== 'number',
    ...(HAS_MACHINE && {
      triggers: kind[5] || [],
      triggerClasses: kind[6] || undefined,
      pending: kind[7] || [],
    }),
  };
  return facts as StateFacts;
}

function decodeCode([, , instructions, masks, setData]: data.MachineData): Instruction[] {
  const firsts = masks.map((mask) => BigInt(`0x${mask}`));
  const sets = setData.map(
    ([ranges, property]) => new CharSet(ranges, property ? new RegExp(...property) : undefined),
  );
  const code = instructions.map(([op = 0]) => new Instruction(op));
  code.forEach((instruction, index) => {
    const [, next = 0, first = 0, other = 0, group = 0, flags = 0, set = 0, text, groups] =
      instructions[index];
    instruction.next = code[next];
    instruction.first = firsts[first];
    instruction.other = code[other - 1];
    if (instruction.op === Op.Capture) instruction.step = group;
    else instruction.group = group;
    instruction.isReferring = (flags & data.REFERRING) > 0;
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
