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
  /** Whether the next character was tested, so that the result holds only for the class given. */
  readonly peeks: boolean;
  /** Whether conditions took part. Those in the result have already read that character. */
  readonly hasConditions: boolean;
}

/** Follows an NFA's empty moves in order of preference. */
export class ClosureFinder {
  readonly conditions: Conditions;
  private readonly visited: number[];
  /** For a node visited in this search: the condition under which a better thread holds it. */
  private readonly taken: number[];
  private visit = 0;
  private readonly memberships: (Uint8Array | undefined)[];
  private readonly plainThreads: (Thread | undefined)[];
  private readonly otherThreads = new Map<string, Thread>();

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
    this.conditions = new Conditions(nfa.nodes, (set, id) => this.has(set, id));
  }

  has(set: number, id: number): boolean {
    const members = this.members[set];
    if (members.length <= 2) return members[0] === id || members.at(-1) === id;
    let flags = this.memberships[set];
    if (!flags) {
      flags = this.memberships[set] = new Uint8Array(this.classCount);
      for (const member of members) flags[member] = 1;
    }
    return flags[id] === 1;
  }

  /** Equal threads are one object. */
  thread(node: NfaNode, condition: Condition = TRUE): Thread {
    if (condition === TRUE) {
      this.plainThreads[node.id] ??= { id: node.id, node, condition };
      return this.plainThreads[node.id] as Thread;
    }
    const key = `${node.id} ${condition}`;
    let thread = this.otherThreads.get(key);
    if (!thread) {
      thread = { id: ~this.otherThreads.size, node, condition };
      this.otherThreads.set(key, thread);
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
    let hasConditions = threads.some(({ condition }) => condition !== TRUE);
    let peeks = false;
    // A RegExp takes its first match, so a rule's less preferred threads count only if that fails.
    let finishedRule = -1;
    let finished = FALSE;
    const visit = ++this.visit;
    const stack = hasConditions ? threads.map((t) => this.advance(t, before, after)) : [...threads];
    stack.reverse();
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
      } else if (kind === 'accept' || kind === 'offer') {
        matched.push(this.thread(node, condition));
        finishedRule = rule;
        finished = conditions.or(finished, condition);
      } else {
        if (kind === 'look') {
          hasConditions = true;
          condition = conditions.and(condition, conditions.advanceLook(node, before, after));
        } else if (kind !== 'split') {
          peeks ||= kind === 'ahead';
          if (this.has(node.set, kind === 'ahead' ? after : before) === node.negate) continue;
        }
        for (let i = next.length - 1; i >= 0; i--) stack.push(this.thread(next[i], condition));
      }
    }
    return { waiting, matched, triggers, peeks: peeks || hasConditions, hasConditions };
  }
}
