import { doubled } from '../program/arrays.js';
import type { Instruction } from '../program/instruction.js';

const OFFSET = 0;
const LOG_LENGTH = 1;
const EXTRA = 2;
const NUMBERS = 3;

/**
 * The machine's untried choices and open scopes. An entry is the instruction that pushed it, the
 * offset and the log's length at that time, and one extra number:
 *
 *     Enter   the index of the enclosing scope's entry
 *     Span    the offset where the span starts
 *     Join    the machine's reach before the join
 *
 * An entry can still be read after `size` has dropped below it, until the next `push`.
 */
export class ChoiceStack {
  size = 0;
  private instructions: Instruction[] = [];
  private numbers: number[] = [];

  push(instruction: Instruction, offset: number, logLength: number, extra: number): void {
    const { size } = this;
    if (size === this.instructions.length) this.instructions = doubled(this.instructions);
    if (NUMBERS * (size + 1) > this.numbers.length) this.numbers = doubled(this.numbers);
    const { numbers } = this;
    this.instructions[size] = instruction;
    numbers[NUMBERS * size + OFFSET] = offset;
    numbers[NUMBERS * size + LOG_LENGTH] = logLength;
    numbers[NUMBERS * size + EXTRA] = extra;
    this.size = size + 1;
  }

  /** Puts back the entry that was just dropped, with another offset. */
  restore(offset: number): void {
    this.numbers[NUMBERS * this.size++ + OFFSET] = offset;
  }

  instructionAt(entry: number): Instruction {
    return this.instructions[entry];
  }

  offsetAt(entry: number): number {
    return this.numbers[NUMBERS * entry + OFFSET];
  }

  logLengthAt(entry: number): number {
    return this.numbers[NUMBERS * entry + LOG_LENGTH];
  }

  extraAt(entry: number): number {
    return this.numbers[NUMBERS * entry + EXTRA];
  }
}
