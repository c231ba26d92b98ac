/** Builds the tree from the log of a parse, on a stack of its own. */
import type { Tape } from '../repair/tape.js';
import type { Checkpoint, Entry } from '../runtime/state.js';
import { type Draft, Leaves, type TreeNode } from './leaves.js';

/** Pushes the nodes directly inside a stretch of the log, the first of them last. */
function pushNodes(
  last: Entry | undefined,
  before: Entry | undefined,
  stack: (Entry | undefined)[],
): void {
  let outer: [Entry | undefined, Entry | undefined][] | undefined;
  let [entry, stop] = [last, before];
  for (;;) {
    if (entry === stop || entry === undefined) {
      const range = outer?.pop();
      if (!range) return;
      [entry, stop] = range;
    } else if (entry.content === undefined) {
      outer ??= [];
      outer.push([entry.earlier, stop]);
      [entry, stop] = [entry.last, entry.before];
    } else {
      if (typeof entry.content === 'string') stack.push(entry);
      entry = entry.earlier;
    }
  }
}

/** With `isNamed`, the one outermost node is the root. A node starts and ends with a token of its own. */
export function buildTree(
  tape: Tape,
  { log, position: count }: Checkpoint,
  isNamed: boolean,
): TreeNode {
  const leaves = new Leaves(tape);
  const { end } = tape.text.place.block;
  const root: Draft = { name: 'root', start: leaves.offset, end, children: [] };
  /** The nodes to come. `undefined` ends the innermost one that is open. */
  const pending: (Entry | undefined)[] = [];
  pushNodes(log, undefined, pending);
  if (isNamed) {
    const whole = pending.pop() as Entry;
    root.name = whole.content as string;
    pushNodes(whole.last, whole.before, pending);
  }
  const open = [root];
  const ends = [count];
  let { children } = root;
  let position = 0;

  const isInserted = (at: number): boolean =>
    tape.startAt(at) === tape.endAt(at) && !leaves.isReal(at);
  const addTokensUpTo = (to: number): void => {
    for (; position < to; position++) {
      if (isInserted(position)) continue;
      const isReal = leaves.isReal(position);
      leaves.addUpTo(isReal ? tape.startAt(position) : tape.endAt(position), children);
      if (isReal) children.push(leaves.tokenAt(position));
    }
  };

  while (pending.length > 0) {
    const entry = pending.pop();
    if (entry === undefined) {
      addTokensUpTo(ends.pop() as number);
      (open.pop() as Draft).end = leaves.offset;
      children = open[open.length - 1].children;
      continue;
    }
    addTokensUpTo(entry.from);
    let first = position;
    while (first < entry.to && isInserted(first)) first++;
    if (first < entry.to) leaves.addUpTo(tape.startAt(first), children);
    const node: Draft = {
      name: entry.content as string,
      start: leaves.offset,
      end: 0,
      children: [],
    };
    children.push(node);
    children = node.children;
    open.push(node);
    ends.push(entry.to);
    pending.push(undefined);
    pushNodes(entry.last, entry.before, pending);
  }
  // The lexer's mark of the end is a token too, though the grammar need not take it.
  while (!tape.endsAt(Math.max(position, ends[0]))) ends[0]++;
  addTokensUpTo(ends[0]);
  leaves.addUpTo(end, children);
  return root;
}
