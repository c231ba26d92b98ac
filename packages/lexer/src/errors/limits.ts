import { LimitError } from '@portlex/reader-core';
import { MAX_STEPS_HELD } from '../machine/machine.js';
import { type Place, positionIn } from './lex-error.js';

export function tooDeeplyNested(place: Place, offset: number, maxDepth: number): LimitError {
  return new LimitError(
    `nesting is deeper than the limit of ${maxDepth} levels; a lexer's maxDepth option changes it`,
    positionIn(place, offset),
  );
}

/** The error for a machine that gave up at `offset`. */
export function machineLimit(
  verdict: 'too deep' | 'too large',
  place: Place,
  offset: number,
  maxDepth: number,
): LimitError {
  return verdict === 'too deep'
    ? tooDeeplyNested(place, offset, maxDepth)
    : tooLarge(place, offset);
}

export function tooLarge(place: Place, offset: number): LimitError {
  return new LimitError(
    `one match holds more than the limit of ${MAX_STEPS_HELD} open choices, or twice as many values; match runs of characters with a RegExp or text()`,
    positionIn(place, offset),
  );
}
