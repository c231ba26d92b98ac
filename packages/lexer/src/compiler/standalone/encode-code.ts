import { type CodeBuilder, otherOf } from '../../runtime/program/code.js';
import { ANY_FIRST } from '../../runtime/program/first-mask.js';
import { type Instruction, Op } from '../../runtime/program/instruction.js';
import * as data from '../../runtime/standalone/program-data.js';
import { Numbering, trimmed } from './lists.js';

/** Numbers the instructions of some rules' code, which must call no function. */
export class CodeEncoder {
  private readonly numbers = new Map<Instruction, number>();

  constructor(private readonly builder: CodeBuilder) {}

  add(entry: Instruction): number {
    // A `Regular` needs the compiler, and the code at its `other` matches the same.
    const instruction = entry.op === Op.Regular ? (entry.other as Instruction) : entry;
    if (!this.numbers.has(instruction)) this.numbers.set(instruction, this.numbers.size);
    return this.numbers.get(instruction) as number;
  }

  finish(): data.CodeData {
    const masks = new Numbering<string>();
    const sets = new Numbering<data.SetData>();
    const instructions: data.InstructionData[] = [];
    // The loop also reaches the instructions that it adds.
    for (const instruction of this.numbers.keys()) {
      const { op, next, first, scope, set, text, negate, givesBack, isWholeLoop } = instruction;
      const other = otherOf(this.builder, instruction);
      const { ranges, property } = set;
      instructions.push(
        trimmed<data.InstructionData>([
          op,
          this.add(next),
          masks.of((first & ANY_FIRST).toString(16)),
          other ? this.add(other) + 1 : 0,
          op === Op.Enter ? scope : op === Op.Capture ? instruction.step : 0,
          (negate ? data.NEGATES : 0) |
            (givesBack ? data.GIVES_BACK : 0) |
            (isWholeLoop ? data.WHOLE_LOOP : 0) |
            (instruction.hasBackreferences ? data.WITH_BACKREFERENCES : 0),
          sets.of(property ? [ranges, [property.source, property.flags]] : [ranges]),
          (op === Op.Backreference ? instruction.folding : text) || 0,
          instruction.groups.length > 0 ? instruction.groups : 0,
        ]),
      );
    }
    return [instructions, masks.values, sets.values];
  }
}
