import { CharSet } from '../program/char-set.js';
import { Instruction, Op } from '../program/instruction.js';
import type { Folding } from '../program/syntax.js';
import * as data from './program-data.js';

export function decodeCode([instructions, masks, setData]: data.CodeData): Instruction[] {
  const firsts = masks.map((mask) => BigInt(`0x${mask}`));
  const sets = setData.map(
    ([ranges, property]) => new CharSet(ranges, property ? new RegExp(...property) : undefined),
  );
  const code = instructions.map(([op = 0]) => new Instruction(op));
  code.forEach((instruction, index) => {
    const [, next = 0, first = 0, other = 0, scopeOrStep = 0, flags = 0, set = 0, text, groups] =
      instructions[index];
    instruction.next = code[next];
    instruction.first = firsts[first];
    instruction.other = code[other - 1];
    if (instruction.op === Op.Capture) instruction.step = scopeOrStep;
    else instruction.scope = scopeOrStep;
    instruction.hasBackreferences = (flags & data.WITH_BACKREFERENCES) > 0;
    if (groups) instruction.groups = groups;
    instruction.negate = (flags & data.NEGATES) > 0;
    instruction.givesBack = (flags & data.GIVES_BACK) > 0;
    instruction.isWholeLoop = (flags & data.WHOLE_LOOP) > 0;
    instruction.set = sets[set];
    if (instruction.op === Op.Backreference) instruction.folding = text as Folding;
    else instruction.text = text || '';
  });
  return code;
}
