/** Lists, tuples and brackets, written in nodes. */
import {
  bareToken,
  flag,
  inOrder,
  lastToken,
  lookahead,
  type Node,
  node,
  oneOf,
  step,
} from '../compiler/nodes.js';
import { Op, Then } from '../runtime/program.js';

export const appended = (item: Node): Node => inOrder(item, flag(Then.Append));
export const listOf = (items: Node): Node => inOrder(step(Op.BeginList), items, step(Op.EndList));
export const repeated = (item: Node, description: string): Node =>
  node({ type: 'loop', item, description });
export const assertion = (item: Node, isNegative: boolean): Node =>
  inOrder(lookahead(item, isNegative), step(Op.Nothing));

export function tuple(items: Node[]): Node {
  const saved = items.flatMap((item, index) => (index === 0 ? [item] : [flag(Then.Push), item]));
  const gather = node({ type: 'step', op: Op.Tuple, count: items.length });
  return node({ type: 'seq', items: [...(items.length > 0 ? saved : [step(Op.Nothing)]), gather] });
}

export function separated([item, given]: Node[], description: string, isTrailing: boolean): Node {
  const each = appended(item);
  const separator = bareToken(given) ?? given;
  const turns = node({ type: 'loop', item: inOrder(separator, each), description, rescue: each });
  if (!isTrailing) return inOrder(each, turns);
  // An item that was begun after the separator is a mistake, and not the end of the list.
  const notBegun = oneOf([each, inOrder()]);
  return inOrder(each, turns, oneOf([inOrder(separator, notBegun), inOrder()]));
}

export function bracketed([open, body, close]: Node[]): Node {
  const [opener, closer] = [lastToken(open), lastToken(close)];
  const pair = opener && closer && { opener, body, closer };
  const bareClose = bareToken(close);
  const inside = bareClose ? [body, bareClose] : [body, flag(Then.Push), close, step(Op.Pop)];
  const first = bareToken(open) ?? open;
  if (!pair) return inOrder(first, flag(Then.Push), ...inside, step(Op.PopStart));
  const opens = node({ type: 'step', op: Op.Next, flag: Then.Open, pair });
  return node({ type: 'seq', items: [first, opens, ...inside, flag(Then.Close)], pair });
}
