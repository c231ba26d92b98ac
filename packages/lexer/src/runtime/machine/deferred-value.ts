import { LOOKBEHIND_UNITS } from '@portlex/reader-core/internal';
import type { Place } from '../errors/lex-error.js';
import { HeldText } from '../input/held-text.js';
import type { Machine } from './machine.js';
import { buildValue, type Log } from './values.js';

/** Works out a token's value when someone asks. */
export interface DeferredValue {
  valueAt(place: Place, start: number): unknown;
}

/**
 * What the machine's last match needs for its value. A token keeps only its own text, so if a group
 * captured outside that, the text around is kept too.
 */
export function valueOfMatch(
  machine: Machine,
  input: HeldText,
  start: number,
): Log | DeferredValue {
  const { log, offset: end, capturedTo, hasCapturedBehind } = machine;
  if (capturedTo <= end && !hasCapturedBehind) return log;
  const from = Math.max(input.heldStart, start - LOOKBEHIND_UNITS);
  const around = new HeldText(input.slice(from, Math.max(end, capturedTo)), from);
  return { valueAt: () => buildValue(log, around) };
}
