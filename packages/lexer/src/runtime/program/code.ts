import type { WholeDfa } from './dfa.js';
import { type Instruction, Op } from './instruction.js';
import type { Syntax } from './syntax.js';

/** Names a piece of code for the machine, which may not be compiled yet. It is never 0. */
export type CodeId = number;

/** The part of a `Machine` that works out a token's value. */
export interface ValueMachine {
  requiredEnd: number;
  begin(code: CodeId, start: number): void;
  resume(): string;
  value(): unknown;
}

/**
 * The part of a `Builder` that compiles code for the machine, each piece when it is first needed.
 */
export interface CodeBuilder {
  /** The first instruction of each piece that has been compiled, by id. */
  readonly built: readonly (Instruction | undefined)[];
  /** Compiles a piece, and adds it to `built`. */
  build(id: CodeId): Instruction;
  /**
   * A machine that can run this code, over a text that starts at offset `base`. A token gets one
   * here and names no class, so that a bundle holds a machine only if some value needs it.
   */
  readonly machineOver: (text: string, base: number) => ValueMachine;
  /** Compiles the body of an `Enter`, or what follows a `Later`. */
  buildBody(instruction: Instruction): Instruction;
  /** Builds the DFA of a `Regular`. Undefined if it would be too large. Stored code has no `Regular`. */
  buildDfa?(instruction: Instruction): WholeDfa | undefined;
  /**
   * Compiles a pattern that the function of `chain` gave. A template has slots in place of the
   * pattern's literals and functions: see `Templates`.
   */
  buildChosen(chain: Instruction, syntax: Syntax, asTemplate: boolean): Instruction;
}

export const codeOf = (builder: CodeBuilder, id: CodeId): Instruction =>
  builder.built[id] ?? builder.build(id);

/** An instruction's `other`, which is compiled first if need be. */
export function otherOf(builder: CodeBuilder, instruction: Instruction): Instruction | undefined {
  const { op } = instruction;
  if (op === Op.Enter || op === Op.Later) instruction.other ??= builder.buildBody(instruction);
  return instruction.other;
}
