/**
 * The subset construction, with each state's threads kept in order of preference. That order is
 * what gives a rule its RegExp's answer, and what breaks ties between rules.
 */

import { type Alphabet, END_CLASS } from '../../runtime/program/alphabet.js';
import { DEAD_STATE, type Dfa, NO_RULE, type StateFacts } from '../../runtime/program/dfa.js';
import { classesOf, surelyHasMembers } from './classes.js';
import { type Closure, ClosureFinder, type Thread } from './closure.js';
import { TooComplex, TRUE } from './conditions.js';
import type { Nfa, NfaNode } from './nfa.js';
import { type Pending, Referee, type Route, type Ruling } from './referee.js';

/** An automaton may have this many states more than it has NFA nodes. More is blow-up. */
export const SPARE_STATES = 4000;
export const MAX_TABLE_CELLS = 16_000_000;
const RECENT_TARGETS = 4;
/** Threads held by all states together, which bounds the time spent before giving up. */
const MAX_THREADS = 4_000_000;

const NONE: readonly never[] = [];

interface ThreadSet extends Route {
  readonly threads: readonly Thread[];
  readonly pending: readonly Pending[];
  /** A class that every lookbehind treats like the character just consumed. */
  readonly before: number;
}

/** What a state does before any of the classes that its tests cannot tell apart. */
interface Moves extends Ruling {
  readonly closure: Closure;
  readonly threadsByClass: readonly (readonly Thread[] | undefined)[];
}

export interface DfaSettings {
  /** An earlier rule beats a longer match. */
  readonly firstMatch?: boolean;
  /** See `Alphabet`. */
  readonly exact?: boolean;
}

export class Determinizer {
  readonly alphabet: Alphabet;
  readonly referee: Referee;
  private readonly finder: ClosureFinder;
  private readonly states: ThreadSet[] = [];
  private readonly ids = new Map<string, number>();
  private threadCount = 0;
  private readonly likeAhead: number[];
  private readonly likeInLook: number[];
  private readonly likeBehind: number[];
  private readonly looksBehind: Uint8Array;
  private readonly conditionsLookBehind: boolean;
  private readonly next: number[] = [];
  private readonly accepts: number[] = [];
  private readonly facts: StateFacts[] = [];

  constructor(nfa: Nfa, { firstMatch = false, exact = false }: DfaSettings) {
    const { nodes } = nfa;
    const { alphabet, members } = classesOf(nfa.sets, exact);
    this.alphabet = alphabet;
    this.finder = new ClosureFinder(nfa, members, firstMatch);
    this.referee = new Referee(this.finder.conditions);
    const behind = nodes.filter(({ kind }) => kind === 'behind');
    this.likeBehind = this.representatives(behind);
    this.likeAhead = this.representatives(nodes.filter(({ kind }) => kind === 'ahead'));
    this.likeInLook = this.representatives(nodes.filter((n) => n.kind === 'ahead' || n.isInLook));
    this.looksBehind = nfa.findLookingBehind();
    this.conditionsLookBehind = behind.some(({ isInLook }) => isInLook);
    this.stateFor(NONE, NONE, undefined, END_CLASS);
  }

  get stateCount(): number {
    return this.states.length;
  }

  /** For each class, the first class that the tests of these nodes cannot tell from it. */
  representatives(nodes: readonly NfaNode[]): number[] {
    const sets = [...new Set(nodes.map(({ set }) => set))].filter((set) => set >= 0);
    const firsts = new Map<string, number>();
    return Array.from({ length: this.alphabet.size }, (_, id) => {
      const answers = sets.map((set) => this.finder.has(set, id)).join();
      if (!firsts.has(answers)) firsts.set(answers, Math.max(id, END_CLASS));
      return firsts.get(answers) as number;
    });
  }

  /** The state for rules' entries, from the winner of a tie down, after a character of `before`. */
  startFor(entries: readonly NfaNode[], before = END_CLASS): number {
    const threads = entries.map((entry) => this.finder.thread(entry));
    return this.stateFor(threads, NONE, undefined, before);
  }

  /** Builds all that the starts so far lead to. False if that is more than `mostStates` in all. */
  explore(mostStates: number): boolean {
    const { states, facts } = this;
    const most = Math.min(mostStates, MAX_TABLE_CELLS / this.alphabet.size);
    try {
      while (facts.length < states.length) {
        if (states.length > most || this.threadCount > MAX_THREADS) return false;
        facts.push(this.addRow(states[facts.length]));
      }
      return true;
    } catch (error) {
      if (error instanceof TooComplex) return false;
      throw error;
    }
  }

  toDfa(starts: readonly number[]): Dfa {
    const { alphabet, facts, referee } = this;
    const tables = { next: new Int32Array(this.next), accepts: new Int32Array(this.accepts) };
    return { alphabet, ...tables, outcomes: referee.outcomes, facts, starts };
  }

  private remembers(threads: readonly Thread[], pending: readonly Pending[]): boolean {
    const { looksBehind, conditionsLookBehind } = this;
    if (conditionsLookBehind && pending.length > 0) return true;
    return threads.some(
      ({ node, condition }) => looksBehind[node.id] || (conditionsLookBehind && condition !== TRUE),
    );
  }

  private stateFor(
    threads: readonly Thread[],
    pending: readonly Pending[],
    parent: ThreadSet | undefined,
    via: number,
  ): number {
    const before = this.remembers(threads, pending) ? this.likeBehind[via] : END_CLASS;
    let key = `${before}`;
    for (const thread of threads) key += ` ${thread.id}`;
    for (const { thread, origin } of pending) key += ` ${thread.id}@${origin}`;
    let id = this.ids.get(key);
    if (id === undefined) {
      const isSurelyReached =
        !parent || (parent.isSurelyReached && surelyHasMembers(this.alphabet, via));
      id = this.states.push({ threads, pending, before, parent, via, isSurelyReached }) - 1;
      this.ids.set(key, id);
      this.threadCount += threads.length;
    }
    return id;
  }

  private addRow(state: ThreadSet): StateFacts {
    const { next, accepts, likeBehind } = this;
    const atEnd = this.moves(state, END_CLASS);
    const peeks = atEnd.closure.peeks || state.pending.length > 0;
    /** By the representative of the next class. */
    const variants = new Map([[END_CLASS, atEnd]]);
    const variant = (like: number): Moves => {
      if (!variants.has(like)) variants.set(like, this.moves(state, like));
      return variants.get(like) as Moves;
    };
    /** Most classes lead to the same threads as one seen shortly before. */
    const recent: { threads: readonly Thread[]; before: number; target: number }[] = [];
    const triggerClasses: number[] = [];
    for (let id = 0; id < this.alphabet.size; id++) {
      let moves = peeks ? variant(this.likeAhead[id]) : atEnd;
      if (moves.closure.hasConditions || state.pending.length > 0) {
        moves = variant(this.likeInLook[id]);
      }
      accepts.push(moves.accept);
      if (moves.closure.triggers.length > 0) triggerClasses.push(id);
      const threads = moves.threadsByClass[id];
      if (moves.pending.length > 0) {
        next.push(this.stateFor(threads ?? NONE, moves.pending, state, id));
      } else if (!threads) {
        next.push(DEAD_STATE);
      } else {
        const before = likeBehind[id];
        let at = recent.length - 1;
        while (at >= 0 && !(recent[at].before === before && same(threads, recent[at].threads)))
          at--;
        const target = at < 0 ? this.stateFor(threads, NONE, state, id) : recent[at].target;
        if (at < 0 && recent.push({ threads, before, target }) > RECENT_TARGETS) recent.shift();
        next.push(target);
      }
    }
    const closures = [...variants.values()].map(({ closure }) => closure);
    return factsOf(state, closures, peeks, peeks ? triggerClasses : undefined);
  }

  private moves(state: ThreadSet, after: number): Moves {
    const { finder, alphabet } = this;
    const closure = finder.find(state.threads, state.before, after);
    const threadsByClass: Thread[][] = new Array(alphabet.size);
    for (const { node, condition } of closure.waiting) {
      const moved = finder.thread(node.next[0], condition);
      for (const id of finder.members[node.set]) {
        const threads = threadsByClass[id];
        if (!threads) threadsByClass[id] = [moved];
        else if (threads[threads.length - 1] !== moved) threads.push(moved);
      }
    }
    const earlier = state.pending.map(({ thread }) => finder.advance(thread, state.before, after));
    const { accept, pending } = this.referee.judge(state, closure.matched, earlier);
    const unsettled = pending.filter((p) => finder.conditions.needsMachine(p.thread.condition));
    if (unsettled.length === 0) return { closure, threadsByClass, accept, pending };
    const triggers = [...closure.triggers, ...unsettled.map(({ thread }) => thread.node.rule)];
    return { closure: { ...closure, triggers }, threadsByClass, accept, pending: NONE };
  }
}

function same(a: readonly Thread[], b: readonly Thread[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function factsOf(
  { threads, pending }: ThreadSet,
  closures: readonly Closure[],
  peeks: boolean,
  triggerClasses: readonly number[] | undefined,
): StateFacts {
  const waiting = closures.flatMap((closure) => closure.waiting);
  const triggers = closures.flatMap((closure) => closure.triggers);
  const open = (waiting[0] ?? threads[0])?.node.rule ?? NO_RULE;
  const labels = waiting.filter(({ node }) => node.rule === open).map(({ node }) => node.label);
  return {
    triggers: triggers.length > 0 ? [...new Set(triggers)] : NONE,
    triggerClasses,
    pending: pending.length > 0 ? pending.map(({ origin }) => origin) : NONE,
    open,
    expected: labels.every((label) => label !== undefined) ? [...new Set(labels)] : NONE,
    reads: peeks || waiting.length > 0,
    peeks,
  };
}
