import { END_CLASS } from '../../runtime/program/alphabet.js';
import { type Condition, Conditions, FALSE, TRUE } from './conditions.js';
import type { Nfa, NfaNode } from './nfa.js';

/** One way of matching a rule: the node that it has reached, and what its lookaheads still need. */
export interface Thread {
  readonly id: number;
  readonly node: NfaNode;
  readonly condition: Condition;
}

/** Everything that some threads can reach without consuming a character. */
export interface Closure {
  /** Threads that wait for a character, the preferred first. */
  readonly waiting: readonly Thread[];
  /** Threads that have reached the end of their rule, the winner first. */
  readonly matched: readonly Thread[];
  readonly triggers: readonly number[];
  /** The tests of a neighbouring character at which threads have ended. */
  readonly failed: readonly NfaNode[];
  /**
   * The sets against which the next character was tested, if it was. The closure is the same for
   * every class that those sets treat alike. Its conditions are already advanced past that
   * character.
   */
  readonly tested: ReadonlySet<number> | undefined;
}

/** Follows an NFA's empty moves in order of preference. */
export class ClosureFinder {
  readonly conditions: Conditions;
  private readonly visited: number[];
  /**
   * For a node visited in this search: the condition under which a preferred thread already has it.
   */
  private readonly taken: number[];
  private visit = 0;
  private readonly memberships: (Uint8Array | undefined)[];
  private readonly plainThreads: (Thread | undefined)[];
  /** By condition, and then by node. */
  private readonly otherThreads: (Map<NfaNode, Thread> | undefined)[] = [];
  private otherCount = 0;

  constructor(
    nfa: Nfa,
    readonly members: readonly number[][],
    private readonly classCount: number,
    private readonly firstMatch: boolean,
  ) {
    this.memberships = new Array(members.length).fill(undefined);
    this.visited = new Array(nfa.nodes.length);
    this.taken = new Array(nfa.nodes.length);
    this.plainThreads = new Array(nfa.nodes.length);
    this.conditions = new Conditions(nfa, (set, id) => this.has(set, id));
  }

  has(set: number, id: number): boolean {
    const members = this.members[set];
    if (members.length <= 2) return members[0] === id || members[members.length - 1] === id;
    let flags = this.memberships[set];
    if (!flags) {
      flags = this.memberships[set] = new Uint8Array(this.classCount);
      for (const member of members) flags[member] = 1;
    }
    return flags[id] === 1;
  }

  /** Whether one of `sets` has just one of the two classes. */
  tellsApart(sets: readonly number[], a: number, b: number): boolean {
    for (let i = 0; i < sets.length; i++) {
      if (this.has(sets[i], a) !== this.has(sets[i], b)) return true;
    }
    return false;
  }

  /** Equal threads are one object. */
  thread(node: NfaNode, condition: Condition = TRUE): Thread {
    if (condition === TRUE) {
      this.plainThreads[node.id] ??= { id: node.id, node, condition };
      return this.plainThreads[node.id] as Thread;
    }
    this.otherThreads[condition] ??= new Map();
    const threads = this.otherThreads[condition];
    let thread = threads.get(node);
    if (!thread) {
      thread = { id: ~this.otherCount++, node, condition };
      threads.set(node, thread);
    }
    return thread;
  }

  /** `thread` once its condition has read a character of class `after`. */
  advance(thread: Thread, before: number, after: number): Thread {
    return this.thread(thread.node, this.conditions.advance(thread.condition, before, after));
  }

  /** The threads of one rule are adjacent. `before` and `after` are the neighbouring classes. */
  find(threads: readonly Thread[], before: number, after: number = END_CLASS): Closure {
    const { conditions, visited, taken } = this;
    let waiting: Thread[] = [];
    const matched: Thread[] = [];
    const triggers: number[] = [];
    const failed: NfaNode[] = [];
    let tested: Set<number> | undefined;
    const stack: Thread[] = [];
    for (let i = threads.length - 1; i >= 0; i--) {
      const { condition } = threads[i];
      if (condition !== TRUE) tested = conditions.addSetsRead(condition, tested);
      stack.push(condition === TRUE ? threads[i] : this.advance(threads[i], before, after));
    }
    // A RegExp takes its first match, so a rule's less preferred threads count only if that fails.
    let finishedRule = -1;
    let finished = FALSE;
    const visit = ++this.visit;
    for (let top = stack.pop(); top; top = stack.pop()) {
      const { node } = top;
      const { id, rule, kind, next } = node;
      if (rule !== finishedRule && !this.firstMatch) finished = FALSE;
      const held = visited[id] === visit ? taken[id] : FALSE;
      let { condition } = top;
      if (finished !== FALSE) condition = conditions.unless(condition, finished);
      if (held !== FALSE) condition = conditions.unless(condition, held);
      if (condition === FALSE) continue;
      visited[id] = visit;
      taken[id] = held === FALSE ? condition : conditions.or(held, condition);
      if (kind === 'trigger' || (condition !== TRUE && conditions.needsMachine(condition))) {
        triggers.push(rule);
        waiting = waiting.filter((thread) => thread.node.rule !== rule);
        while (stack.at(-1)?.node.rule === rule) stack.pop();
      } else if (kind === 'char') {
        waiting.push(this.thread(node, condition));
      } else if (kind === 'accept' || kind === 'predicate') {
        matched.push(this.thread(node, condition));
        finishedRule = rule;
        finished = conditions.or(finished, condition);
      } else {
        if (kind === 'look') {
          tested = conditions.addSetsReadFrom(node.body as NfaNode, tested);
          condition = conditions.and(condition, conditions.advanceLook(node, before, after));
        } else if (kind !== 'split') {
          if (kind === 'ahead') tested = (tested ?? new Set<number>()).add(node.set);
          if (this.has(node.set, kind === 'ahead' ? after : before) === node.negate) {
            failed.push(node);
            continue;
          }
        }
        for (let i = next.length - 1; i >= 0; i--) stack.push(this.thread(next[i], condition));
      }
    }
    return { waiting, matched, triggers, failed, tested };
  }
}
