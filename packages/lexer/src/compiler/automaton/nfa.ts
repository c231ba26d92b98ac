import { unitsIn } from '@portlex/reader-core/internal';
import { END_ANCHOR_ADVICE } from '../../runtime/errors/anchors.js';
import { CharSet, singleton } from '../../runtime/program/char-set.js';
import { rangesOf, subtract } from '../../runtime/program/ranges.js';
import type { Folding } from '../../runtime/program/syntax.js';
import { setOfCases } from '../expressions/case-folding.js';
import type { Words } from '../expressions/expression.js';
import { opening, type Regular } from './regular.js';

/**
 * `ahead` and `behind` test one character, and `look` tests a whole pattern. A rule ends in
 * `accept`, or in `predicate` if a `when`, a filter or a lookbehind has yet to accept its match. It
 * ends in `trigger` where it must be matched separately.
 */
export type NodeKind =
  'char' | 'split' | 'ahead' | 'behind' | 'look' | 'accept' | 'predicate' | 'trigger';

export interface NfaNode {
  readonly id: number;
  readonly kind: NodeKind;
  readonly rule: number;
  /**
   * Successors, the preferred one first. Only a split has more than one. For a `char`, ask `after`.
   */
  readonly next: NfaNode[];
  /** An index into `Nfa.sets`, for the kinds that test a character. */
  readonly set: number;
  readonly negate: boolean;
  /** What an error message calls the thing that this node begins. For a `$`, it is advice. */
  readonly label: string | undefined;
  /** For `look`: the entry of the pattern that must, or must not, match from here. */
  readonly body: NfaNode | undefined;
  /** Whether it is part of such a pattern. */
  readonly isInLook: boolean;
  /** The fewest characters from here to the rule's end. */
  distance: number;
  /**
   * Whether what happens from here depends on the character just consumed. See `markLookingBehind`.
   */
  looksBehind: boolean;
}

/** The words of a list that begin alike, whose nodes are not made yet. */
interface Branch {
  /** What is left of each. */
  readonly texts: string[];
  readonly folding: Folding;
  readonly exit: NfaNode;
}

interface Test {
  readonly set?: CharSet;
  readonly body?: NfaNode;
  readonly negate?: boolean;
}

const leadsBehind = (kind: NodeKind, next: readonly NfaNode[], body?: NfaNode): boolean =>
  kind !== 'char' &&
  (kind === 'behind' || body?.looksBehind === true || next.some((node) => node.looksBehind));

/** A Thompson automaton whose choices are ordered, as a backtracking RegExp's are. */
export class Nfa {
  readonly sets: CharSet[] = [];
  readonly nodes: NfaNode[] = [];
  /** The nodes of the kind `behind`. */
  readonly lookbehinds: NfaNode[] = [];
  private readonly setIndexes = new Map<string, number>();
  private readonly branches = new Map<NfaNode, Branch>();
  private unmadeCount = 0;
  private rule = 0;
  private lookDepth = 0;
  private atomicDepth = 0;

  /** An upper bound on the number of nodes, if it is read before `after` is first called. */
  get size(): number {
    return this.nodes.length + this.unmadeCount;
  }

  /** Adds a rule and gives its entry. */
  add(rule: number, regular: Regular, ending: 'accept' | 'predicate' = 'accept'): NfaNode {
    this.rule = rule;
    return this.emit(regular, this.node(ending, []), undefined);
  }

  /** The successor of a `char` node. In a list of words, it is made when it is first asked for. */
  after(node: NfaNode): NfaNode {
    if (node.next.length === 0) {
      this.rule = node.rule;
      node.next.push(this.emitBranch(this.branches.get(node) as Branch, undefined));
      this.branches.delete(node);
    }
    return node.next[0];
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

  /**
   * A node takes `looksBehind` from its successors when it is made. This does the same for loops.
   */
  markLookingBehind(): void {
    for (let changed = true; changed; ) {
      changed = false;
      for (const node of this.nodes) {
        if (node.looksBehind || !leadsBehind(node.kind, node.next, node.body)) continue;
        node.looksBehind = changed = true;
      }
    }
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
      looksBehind: leadsBehind(kind, next, test?.body),
    };
    this.nodes.push(node);
    if (kind === 'behind') this.lookbehinds.push(node);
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
      case 'words':
        return this.emitWords(regular, next, label);
      case 'peek':
        if (regular.behind) return this.node('behind', [next], regular);
        return this.node(
          'ahead',
          [next],
          regular,
          regular.isInputAnchor ? END_ANCHOR_ADVICE : undefined,
        );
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

  /** A trie, in which a longer word is preferred. */
  private emitWords({ texts, folding }: Words, exit: NfaNode, label: string | undefined): NfaNode {
    const first = this.nodes.length;
    const entry = this.emitBranch({ texts: [...texts], folding, exit }, label);
    if (this.lookDepth + this.atomicDepth > 0) {
      for (let id = first; id < this.nodes.length; id++) this.after(this.nodes[id]);
      return entry;
    }
    // The alphabet must know every set. The separator keeps lone surrogates apart.
    const letters = texts.join('\0');
    for (const letter of new Set(letters)) {
      const isUsed = letter !== '\0' || texts.some((text) => text.includes(letter));
      if (isUsed) this.indexOf(setOfCases(letter.codePointAt(0) as number, folding));
    }
    this.unmadeCount += letters.length;
    return entry;
  }

  private emitBranch({ texts, folding, exit }: Branch, label: string | undefined): NfaNode {
    const next: NfaNode[] = [];
    const bySet = new Map<string, Branch>();
    // Going from the shortest word up, a new node's first word gives its distance.
    for (let i = texts.length - 1; i >= 0; i--) {
      const codePoint = texts[i].codePointAt(0);
      if (codePoint === undefined) continue;
      const set = setOfCases(codePoint, folding);
      let branch = bySet.get(set.key);
      if (!branch) {
        branch = { texts: [], folding, exit };
        const node = this.node('char', [], { set }, label);
        node.distance = exit.distance + texts[i].length;
        bySet.set(set.key, branch);
        this.branches.set(node, branch);
        next.push(node);
      }
      branch.texts.push(texts[i].slice(unitsIn(codePoint)));
    }
    for (const branch of bySet.values()) branch.texts.reverse();
    if (texts.at(-1) === '') next.push(exit);
    return next.length === 1 ? next[0] : this.node('split', next);
  }

  private emitLookBody(item: Regular): NfaNode {
    this.lookDepth++;
    const body = this.emit(item, this.node('accept', []), undefined);
    this.lookDepth--;
    return body;
  }

  /**
   * Allows `item` only its preferred match. It is emitted twice, node for node: once as a
   * lookahead, and once for real. Each choice in the real copy is guarded by a negative lookahead
   * for the choices that are preferred to it.
   */
  private emitAtomic(item: Regular, next: NfaNode): NfaNode {
    const firstProbe = this.nodes.length + 1;
    this.emitLookBody(item);
    const first = this.nodes.length;
    this.atomicDepth++;
    const entry = this.emit(item, next, undefined);
    this.atomicDepth--;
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
    let needed = min;
    if (Number.isFinite(max)) {
      for (let count = min; count < max; count++) {
        head = this.node('split', ordered(this.emit(item, head, min === 0 ? label : undefined)));
      }
    } else {
      head = this.node('split', [exit]);
      const more = this.emit(item, head, min === 0 ? label : undefined);
      head.next.splice(greedy ? 0 : 1, 0, more);
      // The loop's body serves as the last iteration that must be taken, unless that has a label.
      if (min > 0 && label === undefined) [head, needed] = [more, min - 1];
    }
    for (; needed > 0; needed--) head = this.emit(item, head, label);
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
