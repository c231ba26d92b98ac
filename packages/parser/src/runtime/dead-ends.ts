/**
 * The memo of rules does not make loops linear. In `many(alt(seq(many('a'), ';'), 'a'))` the inner
 * loop runs to the end of the input from every position. But once an attempt has failed, so will any
 * other that comes to the same loop or call, at the same token, with the same left to do.
 */
import { Memo } from './memo.js';
import { type Instruction, Op } from './program.js';
import type { Checkpoint, Frame } from './state.js';

/** Attempts that differ only deeper than this are taken to differ. */
const DEEPEST = 16;
const MOST_VISITS_AT_A_TOKEN = 8;

interface Visit {
  readonly point: Instruction;
  readonly choice: Checkpoint;
  readonly frames: Frame;
}

export class DeadEnds {
  readonly visits = new Memo<Visit[]>();

  /** Notes a turn of a loop, or a call. If its attempt is sure to fail, this gives the choice that began that. */
  visit(
    point: Instruction,
    position: number,
    frames: Frame,
    choices: Checkpoint,
    round: object,
  ): Checkpoint | undefined {
    let choice: Checkpoint | undefined = choices;
    for (let depth = 0; choice?.instruction.op === Op.Call; choice = choice.choices) {
      if (++depth > DEEPEST) return undefined;
    }
    if (!choice) return undefined;
    const visit = { point, choice, frames };
    const known = this.visits.get(position) ?? [];
    const index = known.findIndex((other) => isAlike(visit, other));
    if (index >= 0 && known[index].choice.failedIn === round) return choice;
    known[index >= 0 ? index : Math.min(known.length, MOST_VISITS_AT_A_TOKEN - 1)] = visit;
    this.visits.set(position, known);
    return undefined;
  }
}

/** Whether the same is left to do in both, up to the end of their choices. */
function isAlike(one: Visit, other: Visit): boolean {
  if (one.point !== other.point || one.choice.instruction !== other.choice.instruction)
    return false;
  let [ours, theirs] = [one.frames, other.frames];
  for (let depth = 0; depth < DEEPEST; depth++) {
    const ended = Number(ours === one.choice.frames) + Number(theirs === other.choice.frames);
    if (ended > 0 || ours.call !== theirs.call) return ended === 2;
    [ours, theirs] = [ours.below as Frame, theirs.below as Frame];
  }
  return false;
}
