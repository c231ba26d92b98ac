import { quote } from '../../runtime/errors/quoting.js';
import { type CodeBuilder, otherOf } from '../../runtime/program/code.js';
import { ANY_FIRST } from '../../runtime/program/first-mask.js';
import { type Instruction, Op } from '../../runtime/program/instruction.js';
import type { TokenRule } from '../../runtime/program/token-rule.js';
import * as data from '../../runtime/standalone/program-data.js';
import { GrammarError } from '../grammar-error.js';
import { listOrZero, Numbering, trimmed } from './lists.js';

/** A counted repeat is stored with every iteration written out. This many take about 4 MB. */
const MAX_STORED_INSTRUCTIONS = 200_000;

/** Numbers the instructions of some rules' code, which must have no `chain` and no `custom`. */
export class CodeEncoder {
  private readonly numbers = new Map<Instruction, number>();
  private readonly instructions: Instruction[] = [];
  private readonly encoded: data.InstructionData[] = [];
  private readonly masks = new Numbering<string>();
  private readonly sets = new Numbering<data.SetData>();

  /** `idOf` is asked about each function that the code calls. */
  constructor(
    private readonly builder: CodeBuilder,
    private readonly idOf: (callback: object) => data.FunctionId,
  ) {}

  /** Adds all the code that can be reached from `entry`, and gives its stored `CodeId`. */
  add(rule: TokenRule, entry: Instruction): number {
    const { instructions, encoded } = this;
    const index = this.indexOf(entry);
    while (encoded.length < instructions.length) {
      if (encoded.length === MAX_STORED_INSTRUCTIONS) throw tooLarge(rule);
      encoded.push(this.encode(encoded.length));
    }
    return index + 1;
  }

  finish(): data.CodeData | 0 {
    return this.encoded.length > 0 ? [this.encoded, this.masks.values, this.sets.values] : 0;
  }

  private indexOf(entry: Instruction): number {
    // A `Regular` needs the compiler, and the code at its `other` matches the same.
    const instruction = entry.op === Op.Regular ? (entry.other as Instruction) : entry;
    if (!this.numbers.has(instruction)) {
      this.numbers.set(instruction, this.instructions.push(instruction) - 1);
    }
    return this.numbers.get(instruction) as number;
  }

  private encode(index: number): data.InstructionData {
    const instruction = this.instructions[index];
    const { op, next, first, scope, step, set, text, groups, callback } = instruction;
    const other = otherOf(this.builder, instruction);
    const { ranges, property } = set;
    return trimmed<data.InstructionData>([
      op,
      this.indexOf(next) - index,
      this.masks.of((first & ANY_FIRST).toString(16)),
      other ? this.indexOf(other) - index : 0,
      this.sets.of(property ? [ranges, [property.source, property.flags]] : [ranges]),
      (instruction.negate ? data.NEGATES : 0) |
        (instruction.givesBack ? data.GIVES_BACK : 0) |
        (instruction.isWholeLoop ? data.WHOLE_LOOP : 0) |
        (instruction.hasBackreferences ? data.WITH_BACKREFERENCES : 0),
      (op === Op.Backreference ? instruction.folding : text) || 0,
      step,
      op === Op.Enter ? scope : 0,
      listOrZero(groups),
      callback ? this.idOf(callback) : 0,
    ]);
  }
}

const tooLarge = ({ name }: TokenRule): GrammarError =>
  new GrammarError(
    `rule ${quote(name)} is too large to build: written out, the lexer's code passes the limit of ${MAX_STORED_INSTRUCTIONS} instructions. Put + or * in place of a large count, and check the length where the token is read.`,
  );
