/** Turns a rule's compiled pattern into the parts of a railroad diagram. */
import {
  type Expression,
  isWordList,
} from '../../../../packages/lexer/src/compiler/expressions/expression.js';
import { MOST, type Shape } from '../../messages.js';
import { describeSet } from './sets.js';
import {
  around,
  Budget,
  choice,
  isEmpty,
  leaf,
  literal,
  MOST_CHOICES,
  sequence,
} from './shapes.js';

const condition = (negate: boolean, behind: boolean): string =>
  `${negate ? 'not ' : ''}${behind ? 'after' : 'before'}`;

function repeated(item: Shape, { min, max, greedy }: Expression & { type: 'repeat' }): Shape {
  if (max === 0) return sequence([]);
  const bounded = min === max ? `${min} times` : `${min} to ${max} times`;
  const unbounded = min > 1 ? `${min} or more times` : '';
  const notes = [Number.isFinite(max) ? bounded : unbounded, greedy ? '' : 'as few as possible'];
  const loop = max === 1 ? item : around('loop', item, notes.filter(Boolean).join(', '));
  return min === 0 ? around('optional', loop) : loop;
}

class Shaper {
  readonly #budget = new Budget();
  /** The recursive parts that have been drawn, and their names. */
  readonly #names = new Map<Expression, string>();

  shape(expression: Expression): Shape {
    return this.#budget.spend(() => this.#draw(expression));
  }

  #draw(expression: Expression): Shape {
    if (isWordList(expression)) {
      const { texts, folding } = expression.words;
      const words: Shape = {
        type: 'choice',
        items: this.#budget.some(texts, MOST_CHOICES, (text) =>
          this.#budget.spend(() => literal(text)),
        ),
      };
      return folding === 'none' ? words : around('group', words, 'in any case');
    }
    switch (expression.type) {
      case 'literal':
        return expression.text === '' ? sequence([]) : literal(expression.text);
      case 'set':
      case 'back': {
        const [low, high, ...more] = expression.set.ranges;
        const isOne =
          low !== undefined && low === high && more.length === 0 && !expression.set.property;
        return isOne
          ? literal(String.fromCodePoint(low))
          : leaf('set', describeSet(expression.set));
      }
      case 'nothing':
        return sequence([]);
      case 'seq':
        return sequence(
          this.#budget.some(expression.items, MOST.shapes, (item) => this.shape(item)),
        );
      case 'alt':
        return choice(
          this.#budget.some(expression.items, MOST_CHOICES, (item) => this.shape(item)),
        );
      case 'repeat':
        return repeated(this.shape(expression.item), expression);
      case 'peek':
        return leaf(
          'note',
          `${condition(expression.negate, expression.behind)} ${describeSet(expression.set)}`,
        );
      case 'ahead':
        return around('group', this.shape(expression.item), condition(expression.negate, false));
      case 'behind':
        return around('group', this.#behind(expression.item), condition(expression.negate, true));
      case 'call':
        return this.#call(expression);
      case 'chain':
        return sequence([this.shape(expression.item), leaf('set', 'what chain() gives')]);
      case 'custom':
        return leaf('set', 'custom()');
      case 'filter':
        return around('group', this.shape(expression.item), 'if filter() accepts it');
      case 'backreference':
        return leaf('set', `the text of group ${expression.groups.join(' or ')}`);
      case 'capture': {
        const item = this.shape(expression.item);
        return expression.index > 0 ? around('group', item, `group ${expression.index}`) : item;
      }
      default:
        return this.shape(expression.item);
    }
  }

  /** A lookbehind is compiled to run from right to left, so its sequences are turned round again. */
  #behind(expression: Expression): Shape {
    const turned = (shape: Shape): Shape => {
      // A lookaround inside it has a direction of its own.
      if (!shape.items || /(?:before|after)$/.test(shape.label ?? '')) return shape;
      const items = shape.items.map(turned);
      return { ...shape, items: shape.type === 'sequence' ? items.reverse() : items };
    };
    return turned(this.shape(expression));
  }

  /** Draws a recursive part once, in a named box, and after that only its name. */
  #call({ target, construct }: Expression & { type: 'call' }): Shape {
    const body = target();
    const known = this.#names.get(body);
    if (known) return leaf('set', known);
    const name = this.#names.size === 0 ? construct : `${construct} ${this.#names.size + 1}`;
    this.#names.set(body, name);
    return around('group', this.shape(body), name);
  }
}

export function shapeOf(expression: Expression): Shape {
  const shape = new Shaper().shape(expression);
  return isEmpty(shape) ? leaf('note', 'the empty string') : shape;
}
