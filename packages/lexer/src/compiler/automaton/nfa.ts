import { CharSet, singleton } from '../../runtime/program/char-set.js';
import { rangesOf, subtract } from '../../runtime/program/ranges.js';
import { opening, type Regular } from './regular.js';

/**
 * `ahead` and `behind` test one character, and `look` a whole pattern. A rule ends in `accept`, or
 * in `offer` if its match counts only once user code has approved.
 */
export type NodeKind =
  'char' | 'split' | 'ahead' | 'behind' | 'look' | 'accept' | 'offer' | 'trigger';

export interface NfaNode {
  readonly id: number;
  readonly kind: NodeKind;
  readonly rule: number;
  /** Successors, the preferred one first. Only a split has more than one. */
  readonly next: NfaNode[];
  /** An index into `Nfa.sets`, for the kinds that test a character. */
  readonly set: number;
  readonly negate: boolean;
  /** What an error message calls the thing that this node begins. */
  readonly label: string | undefined;
  /** For `look`: the entry of the pattern that must, or must not, match from here. */
  readonly body: NfaNode | undefined;
  /** Whether it is part of such a pattern. */
  readonly isInLook: boolean;
  /** The fewest characters from here to the rule's end. */
  distance: number;
}

interface Test {
  readonly set?: CharSet;
  readonly body?: NfaNode;
  readonly negate?: boolean;
}

/** A Thompson automaton whose choices are ordered, as a backtracking RegExp's are. */
export class Nfa {
  readonly sets: CharSet[] = [];
  readonly nodes: NfaNode[] = [];
  /** The nodes that test a character for a lookahead or a lookbehind. */
  readonly probes: NfaNode[] = [];
  private readonly setIndexes = new Map<string, number>();
  private rule = 0;
  private lookDepth = 0;

  /** Adds a rule and gives its entry. */
  add(rule: number, regular: Regular, ending: 'accept' | 'offer' = 'accept'): NfaNode {
    this.rule = rule;
    return this.emit(regular, this.node(ending, []), undefined);
  }

  /** The nodes that `entries` reach without consuming a character. */
  openingOf(entries: readonly NfaNode[]): Set<NfaNode> {
    const reached = new Set(entries);
    for (const { kind, next, body } of reached) {
      if (body) reached.add(body);
      if (kind !== 'char') for (const node of next) reached.add(node);
    }
    return reached;
  }

  /** By node id: 1 if what happens from there depends on the character just consumed. */
  findLookingBehind(): Uint8Array {
    const marks = new Uint8Array(this.nodes.length);
    for (let changed = true; changed; ) {
      changed = false;
      for (const { id, kind, next, body } of this.nodes) {
        if (kind === 'char' || marks[id]) continue;
        if (kind === 'behind' || (body && marks[body.id]) || next.some((node) => marks[node.id])) {
          marks[id] = 1;
          changed = true;
        }
      }
    }
    return marks;
  }

  private node(kind: NodeKind, next: NfaNode[], test?: Test, label?: string): NfaNode {
    let distance = next.length > 0 ? next[0].distance : 0;
    for (let i = 1; i < next.length; i++) distance = Math.min(distance, next[i].distance);
    const node = {
      id: this.nodes.length,
      kind,
      rule: this.rule,
      next,
      set: test?.set ? this.indexOf(test.set) : -1,
      negate: test?.negate === true,
      label,
      body: test?.body,
      isInLook: this.lookDepth > 0,
      distance: kind === 'char' ? distance + 1 : distance,
    };
    this.nodes.push(node);
    if (node.set >= 0 && (kind !== 'char' || node.isInLook)) this.probes.push(node);
    return node;
  }

  private indexOf(set: CharSet): number {
    let index = this.setIndexes.get(set.key);
    if (index === undefined) {
      index = this.sets.push(set) - 1;
      this.setIndexes.set(set.key, index);
    }
    return index;
  }

  private emit(regular: Regular, next: NfaNode, label: string | undefined): NfaNode {
    switch (regular.type) {
      case 'set':
        return this.node('char', [next], regular, label);
      case 'peek':
        return this.node(regular.behind ? 'behind' : 'ahead', [next], regular);
      case 'seq': {
        const consumer = label ? regular.items.findIndex((item) => !opening(item).nullable) : 0;
        return regular.items.reduceRight(
          (rest, item, i) =>
            this.emit(item, rest, consumer < 0 || i <= consumer ? label : undefined),
          next,
        );
      }
      case 'alt':
        return this.node(
          'split',
          regular.items.map((item) => this.emit(item, next, label)),
        );
      case 'label':
        return this.emit(regular.item, next, label ?? regular.label);
      case 'repeat':
        return this.emitRepeat(regular, next, label);
      case 'through':
        return this.emitThrough(regular.set, regular.end, next);
      case 'look':
        return this.node('look', [next], { ...regular, body: this.emitLookBody(regular.item) });
      case 'atomic':
        return this.emitAtomic(regular.item, next);
      default:
        return this.node('trigger', []);
    }
  }

  private emitLookBody(item: Regular): NfaNode {
    this.lookDepth++;
    const body = this.emit(item, this.node('accept', []), undefined);
    this.lookDepth--;
    return body;
  }

  /**
   * Leaves `item` only its first way of matching. It is emitted twice, node for node, and each
   * choice in the second copy is taken only if, in the first, no better choice reaches the end.
   */
  private emitAtomic(item: Regular, next: NfaNode): NfaNode {
    const firstProbe = this.nodes.length + 1;
    this.emitLookBody(item);
    const first = this.nodes.length;
    const entry = this.emit(item, next, undefined);
    this.nodes.slice(first).forEach(({ kind, next: choices }, index) => {
      if (kind !== 'split') return;
      const probes = this.nodes[firstProbe + index].next;
      for (let i = 1; i < choices.length; i++) {
        const better = this.node('split', probes.slice(0, i));
        choices[i] = this.node('look', [choices[i]], { body: better, negate: true });
      }
    });
    return entry;
  }

  private emitRepeat(
    { item, min, max, greedy }: Regular & { type: 'repeat' },
    exit: NfaNode,
    label: string | undefined,
  ): NfaNode {
    const ordered = (more: NfaNode): NfaNode[] => (greedy ? [more, exit] : [exit, more]);
    let head = exit;
    if (Number.isFinite(max)) {
      for (let count = min; count < max; count++) {
        head = this.node('split', ordered(this.emit(item, head, min === 0 ? label : undefined)));
      }
    } else {
      head = this.node('split', [exit]);
      const more = this.emit(item, head, min === 0 ? label : undefined);
      head.next.splice(greedy ? 0 : 1, 0, more);
    }
    for (let count = min; count > 0; count--) head = this.emit(item, head, label);
    return head;
  }

  /** The Knuth-Morris-Pratt automaton: state n has just seen the first n characters of `end`. */
  private emitThrough(set: CharSet, end: readonly number[], exit: NfaNode): NfaNode {
    const states = [...end.map(() => this.node('split', [])), exit];
    for (let seen = 0; seen < end.length; seen++) {
      states[seen].distance = exit.distance + end.length - seen;
    }
    const targets: Map<number, number>[] = [];
    let border = 0;
    end.forEach((codePoint, seen) => {
      const row = new Map(targets[border]).set(codePoint, seen + 1);
      border = targets[border]?.get(codePoint) ?? 0;
      targets.push(row);
      const others = new CharSet(subtract(set.ranges, rangesOf([...row.keys()])));
      states[seen].next.push(this.node('char', [states[0]], { set: others }));
      for (const [character, target] of row) {
        states[seen].next.push(this.node('char', [states[target]], { set: singleton(character) }));
      }
    });
    return states[0];
  }
}
