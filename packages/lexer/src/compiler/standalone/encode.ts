/** Turns a program into the data that `runtime/standalone/decode.ts` reads. */

import type { WholeDfa } from '../../runtime/program/dfa.js';
import { ANY_FIRST } from '../../runtime/program/first-mask.js';
import type { Indentation, Program } from '../../runtime/program/program.js';
import type { TokenRule } from '../../runtime/program/token-rule.js';
import type { PartName } from '../../runtime/standalone/parts.js';
import * as data from '../../runtime/standalone/program-data.js';
import { minimize } from '../automaton/minimize.js';
import type { ProgramBuilder } from '../grammar/program-builder.js';
import type { CodeEncoder } from './encode-code.js';
import { encodeDfa } from './encode-dfa.js';
import { trimmed } from './lists.js';

/** The stored ids of a rule's `code` and `codeWithEmpty`, or 0 for code that is not stored. */
export type RuleCode = readonly [code: number, codeWithEmpty: number];

/** Makes the automaton whole, which settles the rules that are `onMachine`. */
export const wholeDfaOf = (program: Program): WholeDfa =>
  minimize((program.builder as ProgramBuilder).whole().automaton.whole());

/** `code` must have all that is to be stored, and `ruleCode` is by rule id. */
export function encodeProgram(
  program: Program,
  dfa: WholeDfa,
  code: CodeEncoder,
  ruleCode: readonly RuleCode[],
): data.ProgramData {
  const { rules, modes, indentation, guardClassCount, maxDepth } = program;
  const { solos, firstSolo, behindClasses } = (program.builder as ProgramBuilder).whole().automaton;
  const soloStartOf = (rule: TokenRule): number =>
    solos.includes(rule) ? dfa.starts[firstSolo + solos.indexOf(rule)] : 0;
  return trimmed<data.ProgramData>([
    rules.map((rule) => encodeRule(rule, soloStartOf(rule), ruleCode[rule.id])),
    modes.map(({ name, rules: order, fallback, emptyBefore }) =>
      trimmed<data.ModeData>([
        name,
        order.map(({ id }) => id),
        fallback ? fallback.id + 1 : 0,
        emptyBefore ? emptyBefore.toString(16) : 0,
      ]),
    ),
    encodeDfa(dfa),
    dfa.starts.slice(0, firstSolo),
    guardClassCount,
    maxDepth,
    behindClasses,
    indentation ? encodeIndentation(indentation) : 0,
    code.finish(),
  ]);
}

/** The parts that it takes to find the program's tokens. */
export function partsToMatch({ rules, indentation }: Program): PartName[] {
  const usesMachine = rules.some((rule) => rule.onMachine || rule.codeWithEmpty);
  const needs: Partial<Record<PartName, unknown>> = {
    contexts: rules.some((rule) => rule.changesContext),
    fallbacks: rules.some((rule) => rule.isFallback),
    indentation,
    generalMatcher:
      !usesMachine && (indentation ?? rules.some((rule) => rule.when ?? rule.isFallback)),
    storedCode: usesMachine,
    machineRules: usesMachine,
  };
  return (Object.keys(needs) as PartName[]).filter((name) => needs[name]);
}

function encodeIndentation({ tabSize, indent, triviaStarts }: Indentation): data.IndentationData {
  return [tabSize, indent.id, (triviaStarts & ANY_FIRST).toString(16)];
}

function encodeRule(
  rule: TokenRule,
  soloStart: number,
  [code, codeWithEmpty]: RuleCode,
): data.RuleData {
  const flags =
    (rule.skipped ? data.SKIPPED : 0) |
    (rule.isLiteral ? data.LITERAL : 0) |
    (rule.owner ? data.COMMITTED : 0) |
    (rule.pop ? data.POPS : 0) |
    (rule.mustClose ? data.MUST_CLOSE : 0) |
    (rule.isFallback ? data.FALLBACK : 0) |
    (rule.mayCloseLine ? data.MAY_CLOSE_LINE : 0) |
    (rule.isGuarded ? data.GUARDED : 0) |
    (rule.fixedText === rule.kind ? data.SPELLS_KIND : 0) |
    (rule.onMachine ? data.ON_MACHINE : 0);
  return trimmed<data.RuleData>([
    rule.kind,
    flags,
    rule.label === rule.kind ? 0 : rule.label,
    soloStart,
    typeof rule.error === 'string' ? [rule.error] : 0,
    rule.guardClass,
    rule.push + 1,
    rule.switch + 1,
    code,
    rule.skippedTwin ? rule.skippedTwin.id + 1 : 0,
    rule.isFallback || codeWithEmpty ? rule.allowedAfter : 0,
    codeWithEmpty,
    rule.name === rule.kind ? 0 : rule.name,
    rule.fixedText === rule.kind ? 0 : (rule.fixedText ?? 0),
    rule.readState ?? 0,
  ]);
}
