/** Works out how each node can begin and what can follow it, and so where the next token decides. */
import { GrammarError, type Lexicon } from '@portlex/lexer/internal';
import { type ClassSet, Numbering } from './class-sets.js';
import { emptyRepeat, inOrder, isTransparent, type Node, type NodeOf, partsOf } from './nodes.js';

export interface Opening {
  readonly first: ClassSet;
  /** Whether it can succeed on a token outside `first`. */
  readonly isOptional: boolean;
  /** Whether it always does. */
  readonly isSure: boolean;
  /** Whether it can succeed and consume nothing. The end of the input can, though it is not optional. */
  readonly canBeEmpty: boolean;
  /** Whether a token outside `first` can lead into a `recover`. */
  readonly isGuarded: boolean;
}

/** One way to go on at a choice. */
export interface Branch {
  readonly item: Node;
  readonly enters: ClassSet;
  /** The classes on which a later branch must be tried if this one fails. */
  readonly doubtful: ClassSet;
}

const NOTHING: Opening = {
  first: 0n,
  isOptional: true,
  isSure: true,
  canBeEmpty: true,
  isGuarded: false,
};
const REQUIRED: Opening = { ...NOTHING, isOptional: false, isSure: false, canBeEmpty: false };

/** Each `lazy` may make new parsers, with more of the same in them, and so fill the memory. */
const MOST_NODES = 200_000;

/** The branch that leaves a loop. */
export const EXIT: Node = /* @__PURE__ */ inOrder();

export class Analysis {
  readonly numbering: Numbering;
  /** Every node, with the number of places that use it. */
  readonly uses = new Map<Node, number>();
  private readonly openings = new Map<Node, Opening>();
  private readonly follows = new Map<Node, ClassSet>();

  constructor(lexicon: Lexicon, root: Node) {
    const { uses } = this;
    uses.set(root, 1);
    for (const each of uses.keys()) {
      for (const part of partsOf(each)) uses.set(part, (uses.get(part) ?? 0) + 1);
      if (uses.size > MOST_NODES) throw endlessGrammar();
    }
    const nodes = [...uses.keys()];
    const terminals = nodes.flatMap((each) => (each.type === 'token' ? each.terminal : []));
    this.numbering = new Numbering(lexicon, terminals);
    for (const each of nodes.reverse()) this.findOpeningsFrom(each);
    this.findFollows(root);
  }

  openingOf(item: Node): Opening {
    return this.openings.get(item) ?? this.findOpening(item);
  }

  /** `items` may stand in place of the choice's own, if they match the same. */
  branchesOf(
    choice: NodeOf<'alt' | 'loop'>,
    items = choice.type === 'alt' ? choice.items : [choice.item, EXIT],
  ): Branch[] {
    const isRemainder = choice.type === 'alt' && choice.isRemainder;
    const follow = isRemainder ? this.numbering.all : (this.follows.get(choice) ?? 0n);
    const branches: Branch[] = [];
    let later = 0n;
    for (const item of items.toReversed()) {
      const { first, isOptional, isSure } = this.openingOf(item);
      const enters = isOptional ? this.numbering.all : first;
      const fallible = isOneToken(item) ? 0n : isSure ? first : enters;
      // A branch that consumes nothing is worth going back for only if the token can follow it.
      const doubtful = fallible & later;
      branches.push({ item, enters, doubtful });
      later |= first | (isOptional ? follow : 0n);
    }
    return branches.reverse();
  }

  /**
   * Shows `visit` each node that can match the first token of `root`, from the outside in and in the
   * order of the grammar. It goes into those that `visit` approves of.
   */
  visitLeading(root: Node, visit: (item: Node) => boolean): void {
    const seen = new Set<Node>();
    const pending = [root];
    for (let item = pending.pop(); item; item = pending.pop()) {
      if (seen.has(item) || this.openingOf(item).first === 0n) continue;
      seen.add(item);
      if (!visit(item)) continue;
      const parts = 'item' in item ? [item.item] : partsOf(item);
      const required =
        item.type === 'seq' ? parts.findIndex((part) => !this.openingOf(part).isOptional) : -1;
      for (let index = required < 0 ? parts.length - 1 : required; index >= 0; index--) {
        pending.push(parts[index]);
      }
    }
  }

  /** Works from the inside out, on a stack of its own, since a chain of rules may have any length. */
  private findOpeningsFrom(start: Node): void {
    const { openings } = this;
    if (openings.has(start)) return;
    // The nodes that lead, with no token between them, to the one being looked at.
    const path = new Set([start]);
    const stack = [{ item: start, parts: this.leadingParts(start) }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { done, value: part } = top.parts.next();
      if (done) {
        openings.set(top.item, this.findOpening(top.item));
        path.delete(top.item);
        stack.pop();
      } else if (!openings.has(part)) {
        if (path.has(part)) throw leftRecursion([...path], part);
        path.add(part);
        stack.push({ item: part, parts: this.leadingParts(part) });
      }
    }
  }

  /** The parts that `findOpening` asks about. Each needs its opening before the next is given. */
  private *leadingParts(item: Node): Generator<Node, void> {
    for (const part of 'item' in item ? [item.item] : partsOf(item)) {
      yield part;
      if (item.type === 'seq' && !this.openingOf(part).canBeEmpty) return;
    }
  }

  private findOpening(item: Node): Opening {
    switch (item.type) {
      case 'token':
        return { ...REQUIRED, first: this.numbering.setOf(item.terminal) };
      case 'end':
        return { ...REQUIRED, first: this.numbering.ends, canBeEmpty: true };
      case 'step':
        return NOTHING;
      case 'seq':
        return this.openingOfSequence(item.items);
      case 'alt': {
        const all = item.items.map((each) => this.openingOf(each));
        const some = (flag: keyof Opening): boolean => all.some((opening) => opening[flag]);
        return {
          first: all.reduce((set, { first }) => set | first, 0n),
          isOptional: some('isOptional'),
          isSure: some('isSure'),
          canBeEmpty: some('canBeEmpty'),
          isGuarded: some('isGuarded'),
        };
      }
      case 'loop': {
        const { first, canBeEmpty } = this.openingOf(item.item);
        if (canBeEmpty) throw emptyRepeat(item.description);
        return { ...NOTHING, first };
      }
      case 'filter':
        return { ...this.openingOf(item.item), isSure: false };
      case 'lookahead':
        if (item.isNegative) return { ...NOTHING, isSure: false };
        return { ...this.openingOf(item.item), canBeEmpty: true, isGuarded: false };
      case 'recover': {
        const inner = this.openingOf(item.item);
        return { ...inner, isGuarded: inner.isGuarded || !inner.isOptional };
      }
      case 'lazy':
        return this.openingOf(item.get());
      default:
        return this.openingOf(item.item);
    }
  }

  private openingOfSequence(items: readonly Node[]): Opening {
    let whole = NOTHING;
    for (const item of items) {
      if (item.type === 'step') continue;
      if (!whole.canBeEmpty) break;
      const part = this.openingOf(item);
      if (!whole.isOptional) {
        whole = { ...whole, canBeEmpty: part.canBeEmpty };
        continue;
      }
      const isSure = whole.isSure && part.isSure;
      whole = { ...part, first: whole.first | part.first, isSure };
    }
    return whole;
  }

  /**
   * Anything may follow a branch that can be gone back from. Once it has matched, its choice is
   * closed, so what gives up early inside it has a different outcome from what fails there.
   */
  private findFollows(root: Node): void {
    const { follows } = this;
    const { all } = this.numbering;
    const pending = new Set<Node>();
    const add = (item: Node, set: ClassSet): void => {
      const known = follows.get(item);
      if (item.size === 1 && item.type !== 'lazy') return;
      if (known !== undefined && (known | set) === known) return;
      follows.set(item, (known ?? 0n) | set);
      pending.add(item);
    };
    add(root, this.numbering.ends);
    for (const item of pending) {
      pending.delete(item);
      let follow = follows.get(item) as ClassSet;
      if (item.type === 'seq') {
        for (const part of item.items.toReversed()) {
          add(part, follow);
          const { first, isOptional } = this.openingOf(part);
          follow = isOptional ? follow | first : first;
        }
      } else if (item.type === 'alt' || item.type === 'loop') {
        if (item.type === 'loop') follow |= this.openingOf(item).first;
        for (const { item: part, doubtful } of this.branchesOf(item)) {
          add(part, doubtful === 0n ? follow : all);
        }
      } else {
        for (const part of partsOf(item)) add(part, item.type === 'lookahead' ? all : follow);
      }
    }
  }
}

const endlessGrammar = (): GrammarError =>
  new GrammarError(
    `the grammar has more parts than the limit of ${MOST_NODES}. It never ends if a lazy makes a new parser each time, as lazy(() => list()) does inside list. Write lazy(list), or keep the parser in a variable.`,
  );

function leftRecursion(path: readonly Node[], repeated: Node): GrammarError {
  const cycle = path.slice(path.indexOf(repeated));
  const rules = cycle.filter((item) => item.type === 'lazy');
  const choice = cycle
    .flatMap((item, at) =>
      item.type === 'alt'
        ? (item.written?.[item.items.indexOf(cycle[at + 1] ?? repeated)] ?? [])
        : [],
    )
    .findLast((written) => written.includes('('));
  const [name, ...others] = new Set(rules.flatMap((rule) => rule.name() || []));
  const way = others.length > 0 ? ` by way of ${others.join(', ')}` : '';
  return new GrammarError(
    `${name ?? 'a prefix operator'} is left-recursive: it can reach itself${way} without consuming a token${choice ? `, in the choice ${choice}` : ''}. Use operators for infix and postfix forms, or many for a list.`,
  );
}

/** Whether it cannot fail once its first token fits. */
function isOneToken(item: Node): boolean {
  if (isTransparent(item)) return isOneToken(item.item);
  if (item.type === 'alt') return item.items.every(isOneToken);
  if (item.type !== 'seq') return item.type === 'token' || item.type === 'end';
  const parts = item.items.filter(({ type }) => type !== 'step');
  return parts.length === 1 && isOneToken(parts[0]);
}
