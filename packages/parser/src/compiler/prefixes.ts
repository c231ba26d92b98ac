/**
 * Keeps the branches of a choice from parsing the same start twice. Neighbours that begin with the
 * same parts are joined: `alt(seq(a, b), seq(a, c))` becomes `a`, and then a choice between the
 * remainders `b` and `c`. Where a shared rule is out of that reach, as inside two filters, its
 * result is remembered from one branch to the next.
 */
import type { Analysis, Branch } from './analysis.js';
import { inOrder, type Node, type NodeOf, node } from './nodes.js';

/** Whether a node is there only for messages or marks, and the code can do without it. */
export type CanUnwrap = (item: Node) => item is Node & { item: Node };

export class Prefixes {
  /** The parsers that begin several branches of one choice, and those choices. */
  readonly shared = new Set<Node>();
  readonly sharing = new Set<Node>();
  private readonly branches = new Map<Node, Branch[]>();

  constructor(
    private readonly analysis: Analysis,
    private readonly canUnwrap: CanUnwrap,
  ) {
    const choices = [...analysis.uses.keys()].filter((item) => item.type === 'alt');
    for (const choice of choices) {
      let branches = analysis.branchesOf(choice);
      if (branches.some(({ doubtful }) => doubtful !== 0n)) {
        branches = analysis.branchesOf(choice, this.joinNeighbours(choice.items, choices));
        this.findShared(choice, branches);
      }
      this.branches.set(choice, branches);
    }
  }

  branchesOf(choice: NodeOf<'alt' | 'loop'>): readonly Branch[] {
    return this.branches.get(choice) ?? this.analysis.branchesOf(choice);
  }

  /** The choices that this makes are added to `choices`. */
  private joinNeighbours(items: readonly Node[], choices: NodeOf<'alt'>[]): Node[] {
    const joined: Node[] = [];
    for (let index = 0; index < items.length; ) {
      const group = [[items[index++]]];
      while (index < items.length && this.takeCommon([group[0].slice(), [items[index]]])) {
        group.push([items[index++]]);
      }
      const written = group.map(([item]) => item);
      const common = group.length > 1 ? this.takeCommon(group) : undefined;
      if (!common) {
        joined.push(...written);
        continue;
      }
      const remainders = group.map((parts) => inOrder(...parts.reverse()));
      const rest = node({ type: 'alt', items: remainders, isRemainder: true }) as NodeOf<'alt'>;
      choices.push(rest);
      joined.push(inOrder(...common, rest));
    }
    return joined;
  }

  /**
   * Takes the parts that all of these begin with off them, and gives those. Each has its next part
   * last. Undefined if they have no token in common, or would recover differently when joined.
   */
  private takeCommon(branches: Node[][]): Node[] | undefined {
    const common: Node[] = [];
    const openingOf = (item: Node) => this.analysis.openingOf(item);
    let hasToken = false;
    while (branches.every((parts) => parts.length > 0)) {
      const heads = branches.map((parts) => parts.at(-1) as Node);
      if (heads.every((head) => this.isSame(head, heads[0]))) {
        common.push(heads[0]);
        hasToken ||= openingOf(heads[0]).first !== 0n;
        for (const parts of branches) parts.pop();
        continue;
      }
      // A label that begins later than the choice is still needed for messages.
      const opens = (head: Node): boolean =>
        head.type === 'seq' || (this.canUnwrap(head) && !(hasToken && head.type === 'label'));
      const largest = heads.filter(opens).reduce((size, head) => Math.max(size, head.size), 0);
      if (largest === 0) break;
      heads.forEach((head, index) => {
        if (head.size < largest || !opens(head)) return;
        const parts = 'item' in head ? [head.item] : (head as NodeOf<'seq'>).items.toReversed();
        branches[index].splice(-1, 1, ...parts);
      });
    }
    if (!hasToken) return undefined;
    const isGuarded = branches.some((parts) => openingOf(inOrder(...parts.toReversed())).isGuarded);
    return isGuarded ? undefined : common;
  }

  private isSame(one: Node, other: Node): boolean {
    if (one === other) return true;
    if (one.type === 'step' && other.type === 'step') {
      const isPlain = [one, other].every(({ run, pair, count }) => !run && !pair && !count);
      return isPlain && one.op === other.op && one.flag === other.flag;
    }
    if (one.type !== 'token' || other.type !== 'token') return false;
    const [ours, theirs] = [one.terminal, other.terminal];
    return (
      ours.kind === theirs.kind && ours.text === theirs.text && one.hasValue === other.hasValue
    );
  }

  private findShared(choice: Node, branches: readonly Branch[]): void {
    const { analysis } = this;
    const doubtful = branches.reduce((set, branch) => set | branch.doubtful, 0n);
    const earlier = new Set<Node>();
    for (const { item, enters } of branches) {
      if ((enters & doubtful) === 0n) continue;
      const leading: Node[] = [];
      analysis.visitLeading(item, (part) => {
        if (part.isBounded) return false;
        if (!part.isComplete) return true;
        if (!earlier.has(part)) return leading.push(part) > 0;
        this.shared.add(part);
        this.sharing.add(choice);
        return false;
      });
      for (const part of leading) earlier.add(part);
    }
  }
}
