/** A diagram for each named node of a parser, and for each parser in a variable that it uses. */
import type { Node } from '@portlex/parser/internal';
import type { Parser } from 'portlex/parser';
import { type Diagram, MOST, type Shape } from '../../messages.js';
import { nodesFrom, rootOf } from '../parsers.js';
import type { Variables } from '../variables.js';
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

const OPERAND = leaf('set', 'operand');

export const diagramOfNode = (name: string): string => `node ${name}`;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const partsOf = (shape: Shape): readonly Shape[] =>
  shape.type === 'sequence' ? (shape.items ?? []) : [shape];

/** Draws `a (s a)*`, which is how `many1` and `sepBy` are written, as one loop. */
function withLoops(parts: readonly Shape[]): Shape {
  const joined: Shape[] = [];
  for (const part of parts.filter((each) => !isEmpty(each))) {
    const [loop] = part.type === 'optional' ? (part.items ?? []) : [];
    const turn = loop?.type === 'loop' && loop.items?.length === 1 ? partsOf(loop.items[0]) : [];
    const item = partsOf(joined.at(-1) ?? part);
    if (joined.length > 0 && isSame(turn.slice(-item.length), item)) {
      const separator = sequence(turn.slice(0, -item.length));
      joined.splice(-1, 1, { type: 'loop', items: [sequence(item), separator] });
    } else {
      joined.push(part);
    }
  }
  return sequence(joined);
}

class Shaper {
  readonly #budget = new Budget();

  /** `refer` is told each part that is drawn only by its name. */
  constructor(
    private readonly variables: Variables,
    private readonly refer: (name: string, node: Node) => void,
  ) {}

  /** All of a node. An operator is drawn with its operands. */
  whole(node: Node): Shape {
    const hasLeft = node.type === 'operator' && node.fixity !== 'prefix';
    return sequence([...(hasLeft ? [OPERAND] : []), this.#inside(node)]);
  }

  #part(node: Node): Shape {
    if (node.type === 'named' && node.name)
      return this.#budget.spend(() => leaf('set', node.name ?? ''));
    const name = node.type === 'lazy' ? undefined : this.variables.nameOf(node);
    return name ? this.#reference(name, node) : this.#inside(node);
  }

  #reference(name: string, node: Node): Shape {
    this.refer(name, node);
    return this.#budget.spend(() => leaf('set', name));
  }

  #inside(node: Node): Shape {
    const budget = this.#budget;
    const some = (items: readonly Node[], most: number): Shape[] =>
      budget.some(items, most, (item) => this.#part(item));
    switch (node.type) {
      case 'token': {
        const { kind = '', text } = node.terminal;
        return budget.spend(() => literal(text ?? kind));
      }
      case 'end':
        return leaf('note', 'the end');
      case 'step':
        return sequence([]);
      case 'seq':
        return withLoops(some(node.items, MOST.shapes));
      case 'alt':
        return budget.spend(() => choice(some(node.items, MOST_CHOICES)));
      case 'loop':
        return budget.spend(() => around('optional', around('loop', this.#part(node.item))));
      case 'filter':
        return budget.spend(() => around('group', this.#part(node.item), 'if filter() accepts it'));
      case 'lookahead':
        return budget.spend(() =>
          around('group', this.#part(node.item), node.isNegative ? 'not before' : 'before'),
        );
      case 'lazy':
        return this.#lazy(node);
      default:
        return this.#part(node.item);
    }
  }

  /** Always a name, so that no drawing goes round a cycle. Those that `operators` makes have none. */
  #lazy(node: Node & { type: 'lazy' }): Shape {
    if (!node.nests || node.name() === '') return OPERAND;
    const target = node.get();
    if (target.type === 'named' && target.name) return this.#part(target);
    return this.#reference(this.variables.nameOf(target) ?? node.name(), target);
  }
}

export function nodeDiagrams(
  name: string,
  parser: Parser<unknown>,
  variables: Variables,
): Diagram[] {
  const root = rootOf(parser);
  const named = new Map<string, Node[]>();
  for (const node of nodesFrom(root)) {
    const nodeName = node.type === 'named' || node.type === 'operator' ? node.name : undefined;
    if (nodeName) named.set(nodeName, [...(named.get(nodeName) ?? []), node]);
  }
  const parts = new Map<Node, string>(root.type === 'named' && root.name ? [] : [[root, name]]);
  const refer = (part: string, node: Node): void => {
    if (parts.size < MOST.parsers && !parts.has(node)) parts.set(node, part);
  };
  const draw = (title: string, nodes: readonly Node[], keys: string[], group: string): Diagram => {
    const shaper = new Shaper(variables, refer);
    const shapes = new Map(
      nodes.map((node) => shaper.whole(node)).map((shape) => [JSON.stringify(shape), shape]),
    );
    return {
      keys,
      title,
      group,
      line: variables.lineOf(nodes[0]),
      shape: choice([...shapes.values()]),
    };
  };
  const ofNodes = Array.from(named, ([title, nodes]) =>
    draw(title, nodes, [diagramOfNode(title)], 'Nodes of the tree'),
  );
  // Drawing one may add more.
  const ofParts: Diagram[] = [];
  for (const [node, title] of parts) {
    ofParts.push(draw(title, [node], node === root ? [diagramOfNode('root')] : [], 'Parsers'));
  }
  return [...ofNodes, ...ofParts];
}
