import { CharSet } from '../program/char-set.js';
import type { CodeBuilder } from '../program/code.js';
import { Instruction, Op } from '../program/instruction.js';
import type { Callback, Folding } from '../program/syntax.js';
import { type Decoders, NO_CODE, notStored } from './decode.js';
import * as data from './program-data.js';

/** Many texts need none of the code, so it is read when some is first asked for. */
export function decodeCode(given: data.CodeData, decoders: Decoders): CodeBuilder {
  const { functions = [], machineFor = notStored } = decoders;
  const code: CodeBuilder & { built: CodeBuilder['built'] } = {
    ...NO_CODE,
    build(id) {
      // A stored instruction's index, with 1 added, is its `CodeId`.
      code.built = [undefined, ...instructionsOf(given, functions)];
      return code.built[id] ?? notStored();
    },
    machineOver: (text, base) => machineFor(code, text, base),
  };
  return code;
}

export function instructionsOf(
  [instructions, masks, setData]: data.CodeData,
  functions: readonly Callback<unknown>[],
): Instruction[] {
  const firsts = masks.map((mask) => BigInt(`0x${mask}`));
  const sets = setData.map(
    ([ranges, property]) => new CharSet(ranges, property ? new RegExp(...property) : undefined),
  );
  const code = instructions.map((each) => new Instruction(each[0] ?? 0));
  code.forEach((instruction, index) => {
    // Destructuring by position would make an iterator for each of thousands of instructions.
    const {
      1: next = 0,
      2: first = 0,
      3: other,
      4: set = 0,
      5: flags = 0,
      6: text,
    } = instructions[index];
    const { 7: step = 0, 8: scope = 0, 9: groups, 10: callback = 0 } = instructions[index];
    instruction.next = code[index + next];
    instruction.first = firsts[first];
    if (other) instruction.other = code[index + other];
    if (instruction.op === Op.Enter) instruction.scope = scope;
    instruction.step = step;
    if (callback) instruction.callback = functions[callback - 1];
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
