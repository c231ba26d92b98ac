import { LimitError } from '@portlex/reader-core/internal';
import { type Place, positionIn } from './lex-error.js';

/** Entries on the machine's stack; its log may have twice as many. One more doubling would fail. */
export const MAX_STEPS_HELD = 16_000_000;

/** Places in the machine's memo, of which each takes a byte. */
export const MAX_OUTCOMES_HELD = 400_000_000;

/**
 * The steps that patterns with backreferences may take: so many, and so many more for each unit.
 */
export const FREE_STEPS = 5_000_000;
export const STEPS_PER_UNIT = 100;

export function tooDeeplyNested(place: Place, offset: number, maxDepth: number): LimitError {
  return new LimitError(
    `nesting is deeper than the limit of ${maxDepth} levels; a lexer's maxDepth option changes it`,
    positionIn(place, offset),
  );
}

export type MachineLimit = 'too deep' | 'too large' | 'too slow';

export const isLimit = (result: string): result is MachineLimit => result.startsWith('too');

/** The error for a machine that gave up at `offset`. */
export function machineLimit(
  reason: MachineLimit,
  place: Place,
  offset: number,
  maxDepth: number,
  subject = 'a RegExp',
): LimitError {
  if (reason === 'too deep') return tooDeeplyNested(place, offset, maxDepth);
  if (reason === 'too slow') {
    return new LimitError(
      `${subject} with a backreference takes more than the limit of ${STEPS_PER_UNIT} steps for each character; make its opener rarer, or its closer plainer, and put no repeat inside another`,
      positionIn(place, offset),
    );
  }
  return new LimitError(
    `one match holds more than the limit of ${MAX_STEPS_HELD} open choices, twice as many values, or ${MAX_OUTCOMES_HELD} remembered outcomes; match runs of characters with a RegExp or text()`,
    positionIn(place, offset),
  );
}
