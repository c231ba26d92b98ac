/** Passes text that no rule matches, by looking at the eager states alone. */

import { END, type Input } from '../input/input.js';
import { END_CLASS, FIRST_REAL_CLASS } from '../program/alphabet.js';
import { DEAD_STATE, type Dfa, NO_RULE } from '../program/dfa.js';
import type { Program } from '../program/program.js';
import type { Context } from './context.js';

/** A rule that goes on for longer than this gets a proper match, which keeps the time linear. */
export const LONGEST_GLANCE = 32;

/** The group of the character before `offset`, by which an eager start is chosen. */
export function groupBefore(
  { groupCount, groupOfClass, dfa }: Program,
  input: Input,
  offset: number,
): number {
  if (groupCount === 1) return 0;
  const codePoint = input.codePointBefore(offset);
  return groupOfClass[codePoint === END ? END_CLASS : dfa.alphabet.classOf(codePoint)];
}

/** The index in `eagerStarts` of group 0 in this context. */
export const firstStartIn = ({ signatureCount, groupCount }: Program, context: Context): number =>
  (context.mode * signatureCount + context.signature) * groupCount;

/** The first place from `offset` on where the text at hand does not soon rule out a match. */
export function passUnmatchable(
  program: Program,
  input: Input,
  offset: number,
  context: Context,
): number {
  const { dfa, eagerStarts, groupOfClass, groupCount } = program;
  const { next, alphabet } = dfa;
  const { units, size } = alphabet;
  const first = firstStartIn(program, context);
  const starts = eagerStarts.slice(first, first + groupCount);
  if (starts.some((state) => dfa.facts[state].triggers.length > 0)) return offset;
  let group = groupBefore(program, input, offset);
  if (input.unitAt(offset) < 0) return offset;
  const { text, base } = input;
  for (let index = offset - base; index < text.length; index++) {
    const id = units[text.charCodeAt(index)];
    const state = next[starts[group] * size + id];
    if (id < FIRST_REAL_CLASS || (state !== DEAD_STATE && mayMatch(dfa, state, text, index + 1))) {
      return base + index;
    }
    group = groupOfClass[id];
  }
  return base + text.length;
}

function mayMatch(
  { alphabet, next, accepts, facts }: Dfa,
  from: number,
  text: string,
  start: number,
): boolean {
  const limit = Math.min(text.length, start + LONGEST_GLANCE);
  let state = from;
  for (let index = start; index < limit && state !== DEAD_STATE; index++) {
    const id = alphabet.units[text.charCodeAt(index)];
    const cell = state * alphabet.size + id;
    if (id < FIRST_REAL_CLASS || accepts[cell] !== NO_RULE || facts[state].triggers.length > 0)
      return true;
    state = next[cell];
  }
  return state !== DEAD_STATE;
}
