/** What could come next: the rest of the running rule and, while all of that is optional, of its callers. */
import { Instruction, type Rest } from './program.js';
import { Frame, type Last } from './state.js';

/** A longer walk is cut short, since waiting operators can stack up thousands of like frames. */
const LONG_WALK = 32;

const shortened = new WeakMap<Frame, Frame>();

/** The instruction that consumed the last token, and the rules that were running. */
export interface Whereabouts {
  readonly instruction: Instruction;
  readonly frames: Frame;
}

/**
 * A remembered rule was run for another caller. This puts the frames that it had then on top of
 * the present ones, whose first stands for the rule itself.
 */
export function whereaboutsOf(last: Last, lastFrames: Frame): Whereabouts {
  let [instruction, frames] = [last, lastFrames];
  while (!(instruction instanceof Instruction)) {
    const inner: Frame[] = [];
    const base = instruction.caller;
    for (let frame = instruction.lastFrames; frame.below !== base; frame = frame.below as Frame) {
      inner.push(frame);
    }
    for (const { call, depth, position } of inner.reverse()) {
      frames = new Frame(call, depth, position, false, frames);
    }
    instruction = instruction.last;
  }
  return { instruction, frames };
}

/** Adds up a measure of what is left of each running rule. `sums` keeps the total from each frame down. */
export function sumOverRests(
  last: Last,
  lastFrames: Frame,
  sums: WeakMap<Frame, number>,
  measure: (rest: Rest | undefined) => number,
): number {
  const { instruction, frames } = whereaboutsOf(last, lastFrames);
  const unknown: Frame[] = [];
  let frame: Frame | undefined = frames;
  for (; frame && !sums.has(frame); frame = frame.below) unknown.push(frame);
  let sum = frame ? (sums.get(frame) as number) : 0;
  for (const each of unknown.reverse()) {
    sum += measure(each.call.rest);
    sums.set(each, sum);
  }
  return sum + measure(instruction.rest);
}

/**
 * Shows `visit` each part that could come after the last token, at least once. True if it approves
 * of one, or all are optional.
 */
export function someNext(last: Last, lastFrames: Frame, visit: (part: Rest) => boolean): boolean {
  const { instruction, frames } = whereaboutsOf(last, lastFrames);
  let steps = 0;
  let part = instruction.rest;
  for (let frame: Frame | undefined = frames; frame; part = frame.call.rest, frame = frame.below) {
    for (; part; part = part.next) {
      if (visit(part)) return true;
      if (!part.isOptional) return false;
    }
    if (++steps === LONG_WALK) frame = withoutRepeats(frame);
  }
  return true;
}

/** A stack with the same next parts, in which no call comes twice before a part that is required. */
function withoutRepeats(top: Frame): Frame {
  const unknown: Frame[] = [];
  let frame = top;
  for (; !shortened.has(frame) && isPassable(frame); frame = frame.below as Frame) {
    unknown.push(frame);
  }
  let short = shortened.get(frame) ?? frame;
  for (const each of unknown.reverse()) {
    const { call, depth, position } = each;
    let like = short;
    while (like.call !== call && isPassable(like)) like = like.below as Frame;
    if (like.call !== call) short = new Frame(call, depth, position, false, short);
    shortened.set(each, short);
  }
  return short;
}

function isPassable({ call, below }: Frame): boolean {
  for (let part = call.rest; part; part = part.next) if (!part.isOptional) return false;
  return below !== undefined;
}
