/** Decides which regular parts of the machine's code are matched by a DFA. */
import { isHugeRepeat } from '../expressions/check.js';
import { childrenOf, type Expression, isWrapper } from '../expressions/expression.js';
import { MANY_CHOICES } from '../tuning.js';
import { passableBy } from './shortcuts.js';

/** `searched`: it always passes a loop over nearly everything, where a search beats any automaton. */
type Speed = 'irregular' | 'quick' | 'searched' | 'slow';

const speeds = new WeakMap<Expression, Speed>();

/** Whether it is regular, and has a loop or a choice that the machine would be slow on. */
export const wantsDfa = (expression: Expression): boolean => speedOf(expression) === 'slow';

function speedOf(expression: Expression): Speed {
  let speed = speeds.get(expression);
  if (!speed) {
    speed = findSpeed(expression);
    speeds.set(expression, speed);
  }
  return speed;
}

function findSpeed(expression: Expression): Speed {
  const { type } = expression;
  if (type === 'literal') return expression.slot === undefined ? 'quick' : 'irregular';
  if (type === 'peek') return expression.behind || expression.isInputAnchor ? 'irregular' : 'quick';
  if (type === 'set' || type === 'nothing') return 'quick';
  if (isHugeRepeat(expression)) return 'irregular';
  if (type !== 'seq' && type !== 'alt' && type !== 'repeat' && !isWrapper(expression)) {
    return 'irregular';
  }
  const inner = childrenOf(expression).map(speedOf);
  if (inner.includes('irregular')) return 'irregular';
  if (type === 'repeat' && expression.max >= MANY_CHOICES) {
    // A search is quicker still, and leaves the rest of the loop little to do.
    const passed = Number.isFinite(expression.max) ? undefined : passableBy(expression.item, false);
    if (!passed) return inner.includes('searched') ? 'quick' : 'slow';
    return passed.isSearched ? 'searched' : 'quick';
  }
  if (type !== 'alt' && type !== 'repeat' && inner.includes('searched')) return 'searched';
  return inner.includes('slow') || (type === 'alt' && inner.length >= MANY_CHOICES)
    ? 'slow'
    : 'quick';
}
