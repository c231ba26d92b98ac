import { LOOKBEHIND_UNITS, unitsIn } from '@portlex/reader-core/internal';
import type { Place } from '../errors/lex-error.js';
import { machineLimit } from '../errors/limits.js';
import type { CodeBuilder } from '../program/code.js';
import { MAX_SLICE_UNITS } from '../program/packing.js';
import type { TextStep, ValueSource } from '../program/token-rule.js';

/** The value of a token whose rule has `fromText`. */
export function valueFromText(steps: readonly TextStep[], text: string, start: number): unknown {
  let value: unknown = text;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    value = step === 'spanned' ? { value, start, end: start + text.length } : step(value);
  }
  return value;
}

/**
 * The value of a token that the machine did not match itself. `looksAround` is for a rule that may
 * have looked before its token, or more than a character past it. Such a token is from an engine,
 * so the block holds all that it saw, and the engine has already paid for reading that far.
 */
export function valueOver(
  builder: CodeBuilder,
  { fromText, code }: ValueSource,
  place: Place,
  start: number,
  end: number,
  looksAround: boolean,
): unknown {
  const { text, start: base } = place.block;
  if (fromText) return valueFromText(fromText, text.slice(start - base, end - base), start);
  // Cutting the text short keeps a choice that failed far ahead from being tried again in full.
  // The cut follows a whole character: half of a pair could match where the pair did not.
  const after = looksAround ? MAX_SLICE_UNITS : unitsIn(text.codePointAt(end - base) ?? 0);
  const from = looksAround ? Math.max(base, start - LOOKBEHIND_UNITS) : start;
  const machine = builder.machineOver(text.slice(from - base, end - base + after), from);
  if (!looksAround) machine.requiredEnd = end;
  machine.begin(code, start);
  const result = machine.resume();
  if (result !== 'matched') {
    throw machineLimit(result === 'too slow' ? result : 'too large', place, start, 0);
  }
  return machine.value();
}
