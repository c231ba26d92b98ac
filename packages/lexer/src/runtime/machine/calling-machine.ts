import type { CustomResult, Input } from '../input/input.js';
import type { CodeBuilder } from '../program/code.js';
import { type Instruction, ScopeKind, ValueStep } from '../program/instruction.js';
import type { Syntax } from '../program/syntax.js';
import { Machine } from './machine.js';
import { templatesOf } from './templates.js';
import { buildValue } from './values.js';

/**
 * The machine for code that may call the user's functions while it matches. It is apart so that a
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

  protected override consult(
    enter: Instruction,
    start: number,
    logStart: number,
  ): Instruction | undefined {
    const value = buildValue(this.writer.copyFrom(logStart), this.input);
    this.writer.length = logStart;
    const answer = this.functionOf(enter)(value);
    if (enter.scope === ScopeKind.Chain) {
      const templates = templatesOf(enter);
      const chosen = templates.codeFor(answer as Syntax, this.builder);
      this.bindings = { values: templates.bindings, memo: undefined, outer: this.bindings };
      return chosen;
    }
    if (!answer) {
      this.expectations?.rejected(enter, start, this.offset);
      if (this.offset >= this.refusedEnd)
        [this.refusedStart, this.refusedEnd] = [start, this.offset];
      return undefined;
    }
    if (enter.step !== ValueStep.None) this.writer.record(enter, value);
    return enter.next;
  }
}
