import type { HeldText } from '../input/held-text.js';
import type { CodeBuilder } from '../program/code.js';
import type { Dfa, WholeDfa } from '../program/dfa.js';
import type { Instruction, RegularPart } from '../program/instruction.js';
import { LONG_TEXT_UNITS } from '../tuning.js';
import { DfaWalk } from './dfa-walk.js';

const walkable = new WeakMap<WholeDfa, Dfa>();

/**
 * The finished walk over the DFA of a `Regular` from `start`. Undefined leaves the part to the machine.
 * The DFA is no quicker on ordinary tokens, but on the machine a very long loop would meet the limit
 * on open choices.
 */
export function walkRegular(
  instruction: Instruction,
  builder: CodeBuilder,
  input: HeldText,
  start: number,
): DfaWalk | undefined {
  const part = instruction.part as RegularPart;
  if (part.visitsToGo > 0) {
    const isLong = input.base + input.text.length - start >= LONG_TEXT_UNITS;
    part.visitsToGo = part.isSmall && isLong ? 0 : part.visitsToGo - 1;
    if (part.visitsToGo === 0) part.dfa = builder.buildDfa?.(instruction);
  }
  const whole = part.dfa;
  if (!whole) return undefined;
  let dfa = walkable.get(whole);
  if (!dfa) {
    const { alphabet, next, accepts, outcomes, info } = whole;
    const plainMoves = new Int32Array(next.length);
    dfa = { alphabet, next, accepts, outcomes, info, plainMoves, follow: (cell) => next[cell] };
    walkable.set(whole, dfa);
  }
  const walk = new DfaWalk(dfa, input);
  walk.begin(whole.starts[0], start);
  return walk.resume() ? walk : undefined;
}
