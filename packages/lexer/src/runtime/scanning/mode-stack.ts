import type { Place } from '../errors/lex-error.js';
import { tooDeeplyNested } from '../errors/limits.js';
import { NO_MODE, type TokenRule } from '../program/token-rule.js';

/** The token that pushed a mode. */
export interface ModeOpener {
  readonly rule: TokenRule;
  readonly place: Place;
  readonly start: number;
  readonly end: number;
}

/** One level of the mode stack. Frames are immutable, so saving the stack is free. */
export interface Frame {
  readonly mode: number;
  readonly depth: number;
  readonly below: Frame | undefined;
  readonly opener: ModeOpener | undefined;
  /** The innermost opener, here or below, that sets a `readState`. */
  readonly readState: string | undefined;
  /** Whether an opener, here or below, has `mustClose`. */
  readonly mustClose: boolean;
}

export const MAIN_FRAME: Frame = {
  mode: 0,
  depth: 0,
  below: undefined,
  opener: undefined,
  readState: undefined,
  mustClose: false,
};

export function pushed(below: Frame, mode: number, opener?: ModeOpener): Frame {
  const readState = opener?.rule.readState ?? below.readState;
  const mustClose = opener?.rule.mustClose || below.mustClose;
  return { mode, depth: below.depth + 1, below, opener, readState, mustClose };
}

export const popped = (frame: Frame): Frame => frame.below ?? frame;

export const switched = (frame: Frame, mode: number): Frame => ({ ...frame, mode });

/** The stack after a token of `rule`. Throws if that pushes a mode beyond `maxDepth`. */
export function frameAfter(
  before: Frame,
  rule: TokenRule,
  place: Place,
  start: number,
  end: number,
  maxDepth: number,
): Frame {
  let frame = rule.pop ? popped(before) : before;
  if (rule.switch !== NO_MODE) frame = switched(frame, rule.switch);
  if (rule.push === NO_MODE) return frame;
  if (before.depth >= maxDepth) throw tooDeeplyNested(place, start, maxDepth);
  return pushed(frame, rule.push, { rule, place, start, end });
}
