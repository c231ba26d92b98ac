import type { Reader } from '@portlex/reader-core';
import type { Syntax } from '../runtime/program/syntax.js';
import { ANY } from './characters.js';
import {
  type Combinator,
  combinator,
  type Pattern,
  requireFunction,
  syntaxOf,
  type ValueOf,
} from './combinator.js';
import { inOrder, repeated } from './structure.js';

/** One node for each function, so that `const list = () => seq(…, lazy(list))` is finite. */
const references = new WeakMap<() => Pattern, Syntax>();

/** Refers to a pattern that is defined later, for recursion. `get` is called once. Atomic. */
export function lazy<P extends Pattern>(get: () => P): Combinator<ValueOf<P>> {
  let reference = references.get(requireFunction('lazy', get));
  if (!reference) {
    let target: Syntax | undefined;
    reference = { type: 'lazy', get: () => (target ??= syntaxOf(get())), construct: 'lazy' };
    references.set(get, reference);
  }
  return combinator(reference);
}

/** From `open` to the `close` that balances it. The value is all of that text. Atomic. */
export function nested(open: Pattern, close: Pattern): Combinator<string> {
  const [opener, closer] = [syntaxOf(open), syntaxOf(close)];
  const notAt = (item: Syntax): Syntax => ({ type: 'ahead', item, negate: true });
  const areLiterals = typeof open === 'string' && typeof close === 'string';
  const identity = areLiterals ? `${open.length} ${open}${close}` : undefined;
  const group: Syntax = { type: 'lazy', get: () => body, construct: 'nested', identity };
  const part: Syntax = { type: 'alt', items: [group, inOrder(notAt(opener), ANY)] };
  const body = inOrder(opener, repeated(inOrder(notAt(closer), part)), closer);
  return combinator({ type: 'text', item: group });
}

/**
 * Scans by hand. `scan` reads what it matches and returns the value, or returns `undefined` for no
 * match, and an error then points at where it left the reader. It may be called again for the same
 * place. Atomic.
 */
export function custom<Value>(scan: (reader: Reader) => Value | undefined): Combinator<Value> {
  return combinator({ type: 'custom', callback: requireFunction('custom', scan) });
}
