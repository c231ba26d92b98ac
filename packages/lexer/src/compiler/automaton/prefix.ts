import {
  childrenOf,
  type Expression,
  isWordList,
  isWrapper,
  withoutWrappers,
} from '../expressions/expression.js';
import { MOST_PREFIX_CALLS, MOST_PREFIX_ITERATIONS, MOST_PREFIX_PARTS } from '../tuning.js';
import { flatten, literalOf, type Regular, seqOf, TRIGGER } from './regular.js';

/**
 * A regular prefix of `expression`. It reaches a trigger on every text where `expression` might
 * match, so the DFA can rule out most places without the machine.
 *
 * Without `loops`, the prefix ends at the first repeat. With it, the prefix includes repeats too,
 * up to the first test that it has to leave out, such as a filter. The rule may have failed that
 * test, and a later repeat could then wait for input that the rule does not need.
 */
export function prefixOf(expression: Expression, loops: boolean): Regular {
  let partsLeft = MOST_PREFIX_PARTS;
  const inside = new Set<Expression>();

  function approximate(part: Expression, exact: boolean): Regular {
    if (partsLeft-- <= 0) return TRIGGER;
    if (isWordList(part)) return { type: 'words', ...part.words };
    switch (part.type) {
      case 'literal':
        return literalOf(part.text);
      case 'set':
        return part;
      case 'nothing':
      case 'peek':
      case 'behind':
        return seqOf();
      case 'ahead':
        return part.negate ? seqOf() : seqOf(approximate(part.item, exact), TRIGGER);
      case 'custom':
      case 'back':
      case 'backreference':
        return TRIGGER;
      case 'withBackreferences':
        return seqOf(approximate(openerOf(part.item), exact), TRIGGER);
      case 'seq': {
        const firstLoose = exact ? part.items.findIndex((item) => !isPlain(item)) : -1;
        const items: Regular[] = [];
        for (const [i, item] of part.items.entries()) {
          items.push(approximate(item, exact && (firstLoose < 0 || i <= firstLoose)));
          if (endsInTrigger(items[i])) break;
        }
        return { type: 'seq', items };
      }
      case 'alt':
        return { type: 'alt', items: part.items.map((item) => approximate(item, exact)) };
      case 'repeat': {
        const item = approximate(part.item, exact);
        const iterations = Number.isFinite(part.max) ? part.max : part.min;
        if (exact && iterations <= MOST_PREFIX_ITERATIONS && isPlain(part.item))
          return { ...part, item };
        const once = seqOf(item, TRIGGER);
        return part.min > 0 ? once : { type: 'alt', items: [once, seqOf()] };
      }
      case 'call': {
        if (inside.has(part) || inside.size === MOST_PREFIX_CALLS) return TRIGGER;
        inside.add(part);
        const target = approximate(part.target(), exact);
        inside.delete(part);
        return seqOf(target, TRIGGER);
      }
      case 'atomic':
      case 'chain':
      case 'filter':
        return seqOf(approximate(part.item, exact), TRIGGER);
      default:
        return approximate(part.item, exact);
    }
  }

  return seqOf(approximate(expression, loops), TRIGGER);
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
