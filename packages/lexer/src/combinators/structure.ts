import type { Syntax } from '../runtime/program/syntax.js';
import { type Combinator, combinator, type Pattern, syntaxOf, type ValueOf } from './combinator.js';

const UNBOUNDED = Number.POSITIVE_INFINITY;

export const inOrder = (...items: Syntax[]): Syntax => ({ type: 'seq', items });
const dropped = (source: Pattern): Syntax => ({ type: 'drop', item: syntaxOf(source) });
export const repeated = (item: Syntax, min = 0, max = UNBOUNDED, greedy = true): Syntax => ({
  type: 'repeat',
  item,
  min,
  max,
  greedy,
});
const listOf = <Value>(item: Syntax): Combinator<Value> => combinator({ type: 'list', item });

/** The patterns one after another. The value is a tuple. */
export function seq<Items extends readonly Pattern[]>(
  ...items: Items
): Combinator<{ -readonly [Index in keyof Items]: ValueOf<Items[Index]> }> {
  return listOf({ type: 'seq', items: items.map(syntaxOf) });
}

/** The first choice that lets the whole match succeed, like `|` in a RegExp. */
export function alt<Choices extends readonly Pattern[]>(
  ...choices: Choices
): Combinator<ValueOf<Choices[number]>> {
  if (choices.length === 0) throw new TypeError('alt needs at least one choice');
  // Flattened, so that a choice built up one item at a time does not grow deep.
  const items = choices
    .map(syntaxOf)
    .flatMap((item) => (item.type === 'alt' && !item.optional ? item.items : [item]));
  return combinator({ type: 'alt', items });
}

/** `item` if it is there. Otherwise the value is `undefined`. */
export function opt<P extends Pattern>(item: P): Combinator<ValueOf<P> | undefined> {
  return combinator({ type: 'alt', items: [syntaxOf(item), { type: 'nothing' }], optional: true });
}

/** Zero or more, greedily. */
export function many<P extends Pattern>(item: P): Combinator<ValueOf<P>[]> {
  return repeat(item, 0, UNBOUNDED);
}

/** One or more, greedily. */
export function many1<P extends Pattern>(item: P): Combinator<ValueOf<P>[]> {
  return repeat(item, 1, UNBOUNDED);
}

/** Exactly `min` times, or from `min` to `max` times, greedily. `max` may be `Infinity`. */
export function repeat<P extends Pattern>(
  item: P,
  min: number,
  max: number = min,
): Combinator<ValueOf<P>[]> {
  const whole = Number.isInteger(min) && (Number.isInteger(max) || max === UNBOUNDED);
  if (!whole || min < 0 || max < min) {
    throw new RangeError(`repeat needs whole counts with 0 <= min <= max, but got ${min}, ${max}`);
  }
  if (min > 0 || max !== 1) return listOf(repeated(syntaxOf(item), min, max));
  return listOf({ type: 'alt', items: [syntaxOf(item), inOrder()], optional: true });
}

function separated(item: Pattern, separator: Pattern): Syntax {
  const each = syntaxOf(item);
  return inOrder(each, repeated(inOrder(dropped(separator), each)));
}

/** Zero or more items with separators between them. The value holds the items alone. */
export function sepBy<P extends Pattern>(item: P, separator: Pattern): Combinator<ValueOf<P>[]> {
  return listOf({ type: 'alt', items: [separated(item, separator), inOrder()] });
}

/** One or more items with separators between them. The value holds the items alone. */
export function sepBy1<P extends Pattern>(item: P, separator: Pattern): Combinator<ValueOf<P>[]> {
  return listOf(separated(item, separator));
}

/** `open`, `body`, `close`, with the value of `body`. */
export function between<P extends Pattern>(
  open: Pattern,
  body: P,
  close: Pattern,
): Combinator<ValueOf<P>> {
  return combinator(inOrder(dropped(open), syntaxOf(body), dropped(close)));
}

const upTo = (item: Syntax, end: Syntax): Syntax => ({
  type: 'atomic',
  item: inOrder(repeated(item, 0, UNBOUNDED, false), end),
});

/** Items up to the first `end`, which is consumed but left out of the value. Atomic. */
export function manyTill<P extends Pattern>(item: P, end: Pattern): Combinator<ValueOf<P>[]> {
  return listOf(upTo(syntaxOf(item), dropped(end)));
}

/**
 * The text before the first `end`, which is left unread. Atomic.
 * It fails if no `end` comes; `until(alt(end, eof))` also stops at the end of the input.
 */
export function until(end: Pattern): Combinator<string> {
  return combinator({ type: 'until', item: syntaxOf(end) });
}

/** Once `item` has matched, it gives nothing back to let what follows match. */
export function atomic<P extends Pattern>(item: P): Combinator<ValueOf<P>> {
  return combinator({ type: 'atomic', item: syntaxOf(item) });
}
