import { CharSet } from '../../runtime/program/char-set.js';
import { openingOf, rangesIn } from '../expressions/analysis.js';
import {
  childrenOf,
  type Expression,
  isWordList,
  isWrapper,
  withoutWrappers,
} from '../expressions/expression.js';
import { MOST_PREFIX_CALLS, MOST_PREFIX_ITERATIONS, MOST_PREFIX_PARTS } from '../tuning.js';
import { flatten, literalOf, opening, type Regular, seqOf, TRIGGER } from './regular.js';

/**
 * A regular prefix of `expression`. It reaches a trigger on every text where `expression` might
 * match, so the DFA can rule out most places without the machine.
 *
 * It ends at the first test that a DFA cannot make. If it went on, it could wait for input that the
 * rule does not need, and an error could blame a place that the rule never reaches. Where such a
 * test comes first, the prefix is only the rule's first character. Without `loops`, it also ends at
 * the first repeat.
 */
export function prefixOf(expression: Expression, loops: boolean): Regular {
  let partsLeft = MOST_PREFIX_PARTS;
  const inside = new Set<Expression>();

  function approximate(part: Expression): Regular {
    if (partsLeft-- <= 0) return TRIGGER;
    if (isWordList(part)) return { type: 'words', ...part.words };
    switch (part.type) {
      case 'literal':
        return literalOf(part.text);
      case 'set':
      case 'peek':
        return part;
      case 'nothing':
        return seqOf();
      case 'ahead':
        return part.negate ? TRIGGER : seqOf(approximate(part.item), TRIGGER);
      case 'behind':
      case 'custom':
      case 'back':
      case 'backreference':
        return TRIGGER;
      case 'withBackreferences':
        return seqOf(approximate(openerOf(part.item)), TRIGGER);
      case 'seq': {
        const items: Regular[] = [];
        for (const item of part.items) {
          items.push(approximate(item));
          if (endsInTrigger(items.at(-1))) break;
        }
        return { type: 'seq', items };
      }
      case 'alt':
        return { type: 'alt', items: part.items.map((item) => approximate(item)) };
      case 'repeat': {
        const item = approximate(part.item);
        const iterations = Number.isFinite(part.max) ? part.max : part.min;
        if (loops && iterations <= MOST_PREFIX_ITERATIONS && isPlain(part.item))
          return { ...part, item };
        const once = seqOf(item, TRIGGER);
        return part.min > 0 ? once : { type: 'alt', items: [once, seqOf()] };
      }
      case 'call': {
        if (inside.has(part) || inside.size === MOST_PREFIX_CALLS) return TRIGGER;
        inside.add(part);
        const target = approximate(part.target());
        inside.delete(part);
        return seqOf(target, TRIGGER);
      }
      case 'atomic':
      case 'chain':
      case 'filter':
        return seqOf(approximate(part.item), TRIGGER);
      default:
        return approximate(part.item);
    }
  }

  const prefix = seqOf(approximate(expression), TRIGGER);
  if (!opensWithTest(prefix)) return prefix;
  const { first, mayBeEmpty } = openingOf(expression);
  return mayBeEmpty ? TRIGGER : seqOf({ type: 'set', set: new CharSet(rangesIn(first)) }, TRIGGER);
}

/** Whether it can reach a trigger, or look behind, before it has consumed anything. */
function opensWithTest(regular: Regular): boolean {
  if (regular.type === 'peek') return regular.behind;
  if (regular.type === 'alt') return regular.items.some(opensWithTest);
  if (regular.type !== 'seq')
    return 'item' in regular ? opensWithTest(regular.item) : regular === TRIGGER;
  for (const item of regular.items) {
    if (opensWithTest(item)) return true;
    if (!opening(item).nullable) break;
  }
  return false;
}

/**
 * What comes before a loop over nearly everything. The machine searches that, so the DFA need not
 * walk it.
 */
function openerOf(part: Expression): Expression {
  const inner = withoutWrappers(part);
  if (inner.type !== 'seq') return inner;
  const items = flatten(inner.items);
  const body = items.findIndex((item) => {
    const iteration = item.type === 'repeat' ? withoutWrappers(item.item) : undefined;
    return iteration?.type === 'set' && iteration.set.isSearched;
  });
  return body < 0 ? inner : { type: 'seq', items: items.slice(0, body) };
}

/** Nothing after such a part can be reached. */
function endsInTrigger(regular: Regular | undefined): boolean {
  return regular?.type === 'seq' ? endsInTrigger(regular.items.at(-1)) : regular === TRIGGER;
}

const PLAIN_TYPES: readonly string[] = ['literal', 'set', 'nothing', 'seq', 'alt', 'repeat'];

/** Whether its prefix matches just the texts that it does. */
function isPlain(part: Expression): boolean {
  return (PLAIN_TYPES.includes(part.type) || isWrapper(part)) && childrenOf(part).every(isPlain);
}
