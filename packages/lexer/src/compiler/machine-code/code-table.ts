import { Input } from '../../runtime/input/input.js';
import { CallingMachine } from '../../runtime/machine/calling-machine.js';
import type { CodeBuilder, CodeId } from '../../runtime/program/code.js';
import type { WholeDfa } from '../../runtime/program/dfa.js';
import type { Instruction } from '../../runtime/program/instruction.js';
import type { Syntax } from '../../runtime/program/syntax.js';
import { checked } from '../expressions/check.js';
import type { Expression } from '../expressions/expression.js';
import { dfaFor, emitBody, emitChosen, emitCode } from './emit.js';
import { withSlots } from './slots.js';

/** Numbers the patterns that the machine may have to match, and compiles each on request. */
export class CodeTable implements CodeBuilder {
  readonly built: (Instruction | undefined)[] = [undefined];
  readonly machineOver = (text: string, base: number): CallingMachine =>
    new CallingMachine(Input.over(text, base), this);
  private readonly sources = new Map<CodeId, { expression: Expression; values: boolean }>();

  /** `expression` must have been checked. With `values`, its code also logs its value. */
  add(expression: Expression, values: boolean): CodeId {
    const id = this.built.push(undefined) - 1;
    this.sources.set(id, { expression, values });
    return id;
  }

  build(id: CodeId): Instruction {
    const source = this.sources.get(id);
    if (!source) throw new RangeError(`there is no code ${id}`);
    const code = emitCode(source.expression, source.values);
    this.built[id] = code;
    return code;
  }

  buildBody(instruction: Instruction): Instruction {
    return emitBody(instruction);
  }

  buildDfa(instruction: Instruction): WholeDfa | undefined {
    return dfaFor(instruction);
  }

  buildChosen(chain: Instruction, syntax: Syntax, asTemplate: boolean): Instruction {
    return emitChosen(chain, asTemplate ? withSlots(syntax, chain.folding !== 'none') : syntax);
  }
}

interface ParserCode {
  readonly builder: CodeBuilder;
  readonly id: CodeId;
}

const parserCodes = new WeakMap<Syntax, ParserCode>();

/** The code for a combinator's `parse`. Throws if the syntax has a fault. */
export function parserCodeFor(syntax: Syntax): ParserCode {
  let code = parserCodes.get(syntax);
  if (!code) {
    const builder = new CodeTable();
    code = { builder, id: builder.add(checked('the combinator', syntax), true) };
    parserCodes.set(syntax, code);
  }
  return code;
}
