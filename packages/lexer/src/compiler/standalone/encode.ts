/** Turns a program into the data that `runtime/standalone/decode.ts` reads. */

import { codeOf } from '../../runtime/program/code.js';
import { NO_RULE } from '../../runtime/program/dfa.js';
import { ANY_FIRST } from '../../runtime/program/first-mask.js';
import type { Indentation, Program } from '../../runtime/program/program.js';
import type { TokenRule } from '../../runtime/program/token-rule.js';
import type { DriverName } from '../../runtime/standalone/drivers.js';
import * as data from '../../runtime/standalone/program-data.js';
import { minimize } from '../automaton/minimize.js';
import type { ProgramBuilder } from '../grammar/program-builder.js';
import { emitCode } from '../machine-code/emit.js';
import { CodeEncoder } from './encode-code.js';
import { encodeStates } from './encode-states.js';
import { trimmed } from './lists.js';

/** All that a standalone lexer is made from, apart from its driver. */
export interface Encoded {
  readonly data: data.ProgramData;
  /** The smallest driver that can run it. */
  readonly driver: DriverName;
  /**
   * Of the tokens that it gives, and of those that only `keepSkipped` shows. Neither has `error`.
   */
  readonly kinds: readonly string[];
  readonly skippedKinds: readonly string[];
}

/** The program must have no `refusalsOf`. */
export function encode(program: Program): Encoded {
  const { rules, modes, indentation, guardClassCount, maxDepth } = program;
  const builder = program.builder as ProgramBuilder;
  const { automaton } = builder.whole();
  const dfa = minimize(automaton.whole());
  const firstSolo = dfa.starts.length - automaton.solos.length;
  const soloStartOf = (rule: TokenRule): number =>
    automaton.solos.includes(rule) ? dfa.starts[firstSolo + automaton.solos.indexOf(rule)] : 0;
  const code = new CodeEncoder(builder.code);
  const ruleData = rules.map((rule) => {
    const { withEmpty } = builder.ruleSet.drafts[rule.id];
    const entry = rule.onMachine ? code.add(codeOf(builder.code, rule.code)) + 1 : 0;
    const emptyEntry = withEmpty ? code.add(emitCode(withEmpty, false)) + 1 : 0;
    return encodeRule(rule, soloStartOf(rule), entry, emptyEntry);
  });
  const hasCode = rules.some((rule) => rule.onMachine || rule.codeWithEmpty);
  const isPlain = !indentation && !rules.some((rule) => rule.isFallback || rule.changesMode);
  const { cells, intervalStarts, properties } = dfa.alphabet;
  const outcomes = dfa.outcomes.map(
    ({ rules: [rule], origin, hasPredicate }) => [hasPredicate ? NO_RULE : rule, origin] as const,
  );
  const given = rules.filter((rule) => !rule.isError && rule !== program.error);
  const kindsOf = (skipped: boolean): string[] => [
    ...new Set(given.filter((rule) => rule.skipped === skipped).map(({ kind }) => kind)),
  ];
  return {
    data: trimmed<data.ProgramData>([
      ruleData,
      modes.map(({ name, rules: order, fallback, emptyBefore }) =>
        trimmed<data.ModeData>([
          name,
          order.map(({ id }) => id),
          fallback ? fallback.id + 1 : 0,
          emptyBefore ? emptyBefore.toString(16) : 0,
        ]),
      ),
      cells,
      intervalStarts,
      properties.map(({ source, flags }) => [source, flags]),
      ...encodeStates(dfa),
      dfa.starts.slice(0, firstSolo),
      guardClassCount,
      maxDepth,
      automaton.behindClasses,
      outcomes,
      indentation ? encodeIndentation(indentation) : 0,
      hasCode ? code.finish() : 0,
    ]),
    driver: hasCode ? 'full' : isPlain ? 'plain' : 'regular',
    kinds: kindsOf(false),
    skippedKinds: kindsOf(true),
  };
}

function encodeIndentation({ tabSize, indent, triviaStarts }: Indentation): data.IndentationData {
  return [tabSize, indent.id, (triviaStarts & ANY_FIRST).toString(16)];
}

function encodeRule(
  rule: TokenRule,
  soloStart: number,
  code: number,
  codeWithEmpty: number,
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
    (rule.fixedText === rule.kind ? data.SPELLS_KIND : 0);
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
