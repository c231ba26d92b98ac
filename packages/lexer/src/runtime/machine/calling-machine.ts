import type { CustomResult, Input } from '../input/input.js';
import type { CodeBuilder } from '../program/code.js';
import type { Instruction } from '../program/instruction.js';
import type { Syntax } from '../program/syntax.js';
import { Machine } from './machine.js';
import { templatesOf } from './templates.js';

/**
 * The machine for code that may have a `custom` or a `chain`. It is apart so that a
 * bundle with no such code holds no reader and no templates.
 */
export class CallingMachine extends Machine {
  constructor(
    protected override readonly input: Input,
    builder: CodeBuilder,
    maxDepth?: number,
  ) {
    super(input, builder, maxDepth);
  }

  protected override callCustom(custom: Instruction, offset: number): CustomResult | undefined {
    return this.input.lend(offset, this.functionOf(custom));
  }

  protected override choose(chain: Instruction, syntax: Syntax): Instruction {
    const templates = templatesOf(chain);
    const chosen = templates.codeFor(syntax, this.builder);
    this.bindings = { values: templates.bindings, memo: undefined, outer: this.bindings };
    return chosen;
  }
}
