import { GrammarError } from '../../internal.js';
import { listOf } from './rules.js';
import type { TypeMapper } from './types.js';

const INITIALS = 128;

/** A `type` function that gives each listed word the type under which it is listed. */
export function keywords(wordsByType: Record<string, string | readonly string[]>): TypeMapper {
  const types = new Map<string, string>();
  // A bit for each length, by first unit. Most names fail this test, and so are never hashed.
  const lengths = new Int32Array(INITIALS);
  for (const type of Object.getOwnPropertyNames(wordsByType)) {
    for (const word of listOf(wordsByType[type])) {
      if (typeof word !== 'string') {
        throw new GrammarError(`keyword must be string (in keyword '${type}')`);
      }
      types.set(word, type);
      lengths[word.charCodeAt(0) & (INITIALS - 1)] |= 1 << word.length;
    }
  }
  return (text) =>
    lengths[text.charCodeAt(0) & (INITIALS - 1)] & (1 << text.length) ? types.get(text) : undefined;
}
