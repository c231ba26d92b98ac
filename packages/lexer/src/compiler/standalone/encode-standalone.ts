import { codeOf } from '../../runtime/program/code.js';
import type { Program } from '../../runtime/program/program.js';
import type { DriverName } from '../../runtime/standalone/drivers.js';
import type { ProgramData } from '../../runtime/standalone/program-data.js';
import type { ProgramBuilder } from '../grammar/program-builder.js';
import { emitCode } from '../machine-code/emit.js';
import { encodeProgram, partsToMatch, type RuleCode, wholeDfaOf } from './encode.js';
import { CodeEncoder } from './encode-code.js';

/** All that a standalone lexer is made from, apart from its driver. It has no functions or values. */
export interface Encoded {
  readonly data: ProgramData;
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
  const { rules } = program;
  const builder = program.builder as ProgramBuilder;
  const dfa = wholeDfaOf(program);
  const code = new CodeEncoder(builder.code, () => 0);
  const ruleCode = rules.map((rule): RuleCode => {
    const { withEmpty } = builder.ruleSet.drafts[rule.id];
    return [
      rule.onMachine ? code.add(rule, codeOf(builder.code, rule.code)) : 0,
      withEmpty ? code.add(rule, emitCode(withEmpty, false)) : 0,
    ];
  });
  const parts = partsToMatch(program);
  const given = rules.filter((rule) => !rule.isError && rule !== program.error);
  const kindsOf = (skipped: boolean): string[] => [
    ...new Set(given.filter((rule) => rule.skipped === skipped).map(({ kind }) => kind)),
  ];
  return {
    data: encodeProgram(program, dfa, code, ruleCode),
    driver: parts.includes('machineRules') ? 'full' : parts.length > 0 ? 'regular' : 'plain',
    kinds: kindsOf(false),
    skippedKinds: kindsOf(true),
  };
}
