/**
 * Thousands of rules that each have a guard give thousands of start states, which each have
 * thousands of threads and differ in only a few. Here such a state is a *view*: a shared base state,
 * and the rules that are to be left out of it. It costs time only for those rules.
 *
 * With the rules `ka`, `kb` and `x`, where a guard excludes `ka`:
 *
 *     start     the view {ka, kb, x} less ka
 *     after x   the base {x}, since no excluded rule is under way
 *     after k   the view {ka, kb} less ka
 *     after ka  an ordinary state, made without ka, which would have matched here
 */

import { DEAD_STATE } from '../../runtime/program/dfa.js';
import { FEWEST_THREADS_OF_VIEW } from '../tuning.js';
import type { Thread } from './closure.js';
import { Determinizer, type ThreadSet } from './determinize.js';
import type { Pending } from './match-resolver.js';
import type { NfaNode } from './nfa.js';

/** What a start, or a move from a base state, leads to with no rule left out. */
export interface Arrival {
  readonly threads: readonly Thread[];
  readonly rules: ReadonlySet<number>;
  readonly pending: readonly Pending[];
  readonly parent: ThreadSet | undefined;
  readonly via: number;
  state?: number;
}

interface View {
  readonly base: number;
  readonly excluded: readonly number[];
}

const rulesOf = (threads: readonly Thread[]): Set<number> =>
  new Set(threads.map(({ node }) => node.rule));

export class ExcludingDeterminizer extends Determinizer {
  private readonly views = new Map<ThreadSet, View>();
  private readonly viewIds = new Map<string, number>();
  /** By the cell of a base state. */
  private readonly arrivals = new Map<number, Arrival>();
  private readonly deciders = new Map<number, ReadonlySet<number>>();

  /** As `startFor`, but for `stateWithout`. */
  arrivalAtStart(entries: readonly NfaNode[], before: number): Arrival {
    const threads = entries.map((entry) => this.finder.thread(entry));
    return { threads, rules: rulesOf(threads), pending: [], parent: undefined, via: before };
  }

  stateWithout(arrival: Arrival, rules: readonly number[]): number {
    const excluded = rules.filter((rule) => arrival.rules.has(rule));
    if (excluded.length === 0) return this.baseOf(arrival);
    if (arrival.threads.length >= Math.max(FEWEST_THREADS_OF_VIEW, 2 * excluded.length)) {
      const base = this.baseOf(arrival);
      const deciders = this.decidersIn(base);
      if (!excluded.some((rule) => deciders.has(rule))) return this.viewOf(base, excluded);
    }
    const left = new Set(excluded);
    return this.stateWith(
      arrival,
      arrival.threads.filter(({ node }) => !left.has(node.rule)),
    );
  }

  protected override targetOf(state: ThreadSet, id: number): number {
    const view = this.views.get(state);
    if (!view) return super.targetOf(state, id);
    const cell = view.base * this.alphabet.size + id;
    let arrival = this.arrivals.get(cell);
    if (!arrival) {
      const parent = this.states[view.base];
      const { closure, pending } = this.movesOf(parent, id);
      const threads = this.moved(closure, id);
      arrival = { threads, rules: rulesOf(threads), pending, parent, via: id };
      this.arrivals.set(cell, arrival);
    }
    return this.stateWithout(arrival, view.excluded);
  }

  private baseOf(arrival: Arrival): number {
    arrival.state ??= this.stateWith(arrival, arrival.threads);
    return arrival.state;
  }

  private stateWith({ pending, parent, via }: Arrival, threads: readonly Thread[]): number {
    if (threads.length + pending.length === 0) return DEAD_STATE;
    return this.stateFor(threads, pending, parent, via);
  }

  private viewOf(base: number, excluded: readonly number[]): number {
    const key = `${base} ${excluded}`;
    let id = this.viewIds.get(key);
    if (id === undefined) {
      id = this.addCopyOf(base);
      this.viewIds.set(key, id);
      this.views.set(this.states[id], { base, excluded });
    }
    return id;
  }

  /** The rules on which a state's matches and its `StateInfo` depend. */
  private decidersIn(state: number): ReadonlySet<number> {
    let rules = this.deciders.get(state);
    if (!rules) {
      const { moves, pending } = this.states[state];
      const { open, triggers } = this.info[state];
      const matched = [...new Set(moves)].flatMap(({ closure }) => closure.matched);
      const ended = rulesOf([...matched, ...pending.map(({ thread }) => thread)]);
      rules = new Set([open, ...triggers, ...ended]);
      this.deciders.set(state, rules);
    }
    return rules;
  }
}
