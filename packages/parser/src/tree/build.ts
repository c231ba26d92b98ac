/** Builds the tree from the log of a parse, on a stack of its own. */
import type { Repaired } from '../repair/repairer.js';
import type { Entry } from '../runtime/state.js';
import { Branch, Leaves, type TreeNode } from './leaves.js';

/** Pushes the nodes directly inside a stretch of the log, the first of them last. */
function pushNodes(
  last: Entry | undefined,
  before: Entry | undefined,
  stack: (Entry | undefined)[],
): void {
  let outer: (Entry | undefined)[] | undefined;
  let entry = last;
  let stop = before;
  for (;;) {
    if (entry === stop || entry === undefined) {
      if (!outer?.length) return;
      stop = outer.pop();
      entry = outer.pop();
    } else if (entry.content === undefined) {
      outer ??= [];
      outer.push(entry.earlier, stop);
      stop = entry.before;
      entry = entry.last;
    } else {
      if (typeof entry.content === 'string') stack.push(entry);
      entry = entry.earlier;
    }
  }
}

/** With `isNamed`, the one outermost node is the root. A node starts and ends with a token of its own. */
export function buildTree(
  { bench: { tape }, state, isUnchanged }: Repaired,
  isNamed: boolean,
): TreeNode {
  const { log, position: count } = state;
  const leaves = new Leaves(tape, isUnchanged);
  const { end } = tape.text.place.block;
  const { offset: start, children } = leaves;
  /** The nodes to come. `undefined` ends the innermost one that is open. */
  const pending: (Entry | undefined)[] = [];
  pushNodes(log, undefined, pending);
  const whole = isNamed ? pending.pop() : undefined;
  if (whole) pushNodes(whole.last, whole.before, pending);
  /** The nodes that are open, and for each the index of its first child. */
  const open: Entry[] = [];
  const firsts: number[] = [];

  while (pending.length > 0) {
    const entry = pending.pop();
    if (entry === undefined) {
      const { content, to } = open.pop() as Entry;
      leaves.addTokensUpTo(to);
      leaves.close(content as string, firsts.pop() as number);
    } else {
      leaves.addTokensUpTo(entry.from);
      leaves.addTextBefore(entry.to);
      open.push(entry);
      firsts.push(leaves.open());
      pending.push(undefined);
      if (entry.last !== entry.before) pushNodes(entry.last, entry.before, pending);
    }
  }
  // The lexer's mark of the end is a token too, though the grammar need not take it.
  let last = count;
  while (!tape.endsAt(last)) last++;
  leaves.addTokensUpTo(last);
  leaves.addTextUpTo(end);
  return new Branch((whole?.content as string | undefined) ?? 'root', start, end, children);
}
