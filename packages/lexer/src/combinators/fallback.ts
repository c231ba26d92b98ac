import { ANY } from './characters.js';
import { type Combinator, combinator } from './combinator.js';
import { repeated } from './structure.js';

/**
 * The rule for "everything else is text": one token up to where another rule of its mode matches.
 * It must be a whole rule, and its value is that text.
 */
export function fallback(): Combinator<string> {
  return combinator({ type: 'fallback', item: { type: 'text', item: repeated(ANY, 1) } });
}
