/**
 * The subset construction, with each state's threads kept in order of preference. That order is
 * what gives a rule its RegExp's answer, and what breaks ties between rules. A state is made when
 * a move first leads to it, and a move is worked out when it is first followed.
 */

import { CR, LF } from '@portlex/reader-core/internal';
import { END_CLASS } from '../../runtime/program/alphabet.js';
import { doubled } from '../../runtime/program/arrays.js';
import {
  DEAD_STATE,
  type Dfa,
  type DfaOutcome,
  NO_RULE,
  Outgrown,
  type StateInfo,
  UNBUILT,
  type WholeDfa,
} from '../../runtime/program/dfa.js';
import type { PagedAlphabet } from '../../runtime/program/paged-alphabet.js';
import { FIRST_ROWS, MOST_THREADS } from '../tuning.js';
import { classesOf, surelyHasMembers } from './classes.js';
import { type Closure, ClosureFinder, type Thread } from './closure.js';
import { TRUE } from './conditions.js';
import { MatchResolver, type Pending, type Resolution, type Route } from './match-resolver.js';
import type { Nfa, NfaNode } from './nfa.js';

export const MAX_TABLE_CELLS = 16_000_000;

const NONE: readonly never[] = [];

/** What a state does before any of the classes that its tests cannot tell apart. */
export interface Moves extends Resolution {
  readonly closure: Closure;
  /** The last move worked out, since the next class often has the same. */
  last: { threads: readonly Thread[]; before: number; target: number } | undefined;
}

type Attempts = Pick<Closure, 'waiting' | 'failed'>;

export interface ThreadSet extends Route {
  readonly threads: readonly Thread[];
  readonly pending: readonly Pending[];
  /** A class that every lookbehind treats like the character just consumed. */
  readonly before: number;
  /** By class, or one entry for all. */
  moves: Moves[];
}

export interface DfaSettings {
  readonly mostStates: number;
  /** An earlier rule beats a longer match. */
  readonly firstMatch?: boolean;
  /** Expands Unicode properties: see `classesOf`. */
  readonly exact?: boolean;
}

/** Gives undefined if `action` takes an automaton past its limits. */
export function unlessOutgrown<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Outgrown) return undefined;
    throw error;
  }
}

/** Builds a DFA on demand. The states built so far stay valid after it has thrown `Outgrown`. */
export class Determinizer implements Dfa {
  readonly alphabet: PagedAlphabet;
  next: Int32Array;
  accepts: Int32Array;
  plainMoves: Int32Array;
  readonly outcomes: readonly DfaOutcome[];
  readonly info: StateInfo[] = [];
  readonly resolver: MatchResolver;
  mostStates: number;
  protected readonly finder: ClosureFinder;
  protected readonly states: ThreadSet[] = [];
  private readonly ids = new Map<string, number>();
  private threadCount = 0;
  /** All but the unknown class, which a state treats like the end of the input. */
  private readonly classes: readonly number[];
  private readonly likeBehind: number[];
  private readonly looksBehind: boolean;
  private readonly conditionsLookBehind: boolean;

  constructor(
    private readonly nfa: Nfa,
    { mostStates, firstMatch = false, exact = false }: DfaSettings,
  ) {
    const { alphabet, members } = classesOf(nfa.sets, exact);
    this.alphabet = alphabet;
    this.classes = Array.from({ length: alphabet.size - END_CLASS }, (_, i) => END_CLASS + i);
    this.mostStates = mostStates;
    this.next = new Int32Array(FIRST_ROWS * alphabet.size);
    this.accepts = new Int32Array(FIRST_ROWS * alphabet.size);
    this.plainMoves = new Int32Array(FIRST_ROWS * alphabet.size);
    this.finder = new ClosureFinder(nfa, members, alphabet.size, firstMatch);
    this.resolver = new MatchResolver(this.finder.conditions);
    this.outcomes = this.resolver.outcomes;
    const behind = nfa.lookbehinds;
    this.likeBehind = this.representatives(behind);
    this.looksBehind = behind.length > 0;
    if (this.looksBehind) nfa.markLookingBehind();
    this.conditionsLookBehind = behind.some(({ isInLook }) => isInLook);
    this.stateFor(NONE, NONE, undefined, END_CLASS);
  }

  /** For each class, the first class that the tests of these nodes cannot tell from it. */
  representatives(nodes: readonly NfaNode[]): number[] {
    const alike = new Array<number>(this.alphabet.size).fill(END_CLASS);
    if (nodes.length === 0) return alike;
    const sets = [...new Set(nodes.map(({ set }) => set))];
    const firsts = new Map<string, number>();
    for (let id = END_CLASS; id < alike.length; id++) {
      let answers = '';
      for (const set of sets) answers += this.finder.has(set, id) ? 1 : 0;
      if (!firsts.has(answers)) firsts.set(answers, id);
      alike[id] = firsts.get(answers) as number;
    }
    return alike;
  }

  /**
   * The start state for the NFA entries of some rules, in the order that breaks ties. `before` is
   * the class of the previous character.
   */
  startFor(entries: readonly NfaNode[], before = END_CLASS): number {
    const threads = entries.map((entry) => this.finder.thread(entry));
    return this.stateFor(threads, NONE, undefined, before);
  }

  follow(cell: number): number {
    const known = this.next[cell];
    if (known !== UNBUILT) return known;
    const id = cell % this.alphabet.size;
    const target = this.targetOf(this.states[(cell - id) / this.alphabet.size], id);
    this.next[cell] = target;
    return target;
  }

  /** Builds every state that can be reached from those so far. */
  buildAll(): void {
    for (let cell = 0; cell < this.states.length * this.alphabet.size; cell++) this.follow(cell);
  }

  /** After `buildAll`: the tables alone. */
  withStarts(starts: readonly number[]): WholeDfa {
    const { alphabet, info, outcomes } = this;
    const cells = info.length * alphabet.size;
    const tables = { next: this.next.slice(0, cells), accepts: this.accepts.slice(0, cells) };
    return { alphabet, ...tables, outcomes, info, starts };
  }

  /** Whether a rule that `test` accepts is under way in `state`. */
  hasRule(state: number, test: (rule: number) => boolean): boolean {
    const { threads, pending } = this.states[state];
    return (
      threads.some(({ node }) => test(node.rule)) ||
      pending.some(({ thread }) => test(thread.node.rule))
    );
  }

  /** The classes that `rule` can take in `state`, those on its shortest way to a match first. */
  classesFor(state: number, rule: number): number[] {
    const { moves } = this.states[state];
    const nodes: NfaNode[] = [];
    for (const { closure } of moves.length > 1 ? new Set(moves) : moves) {
      for (const { node } of closure.waiting) if (node.rule === rule) nodes.push(node);
    }
    nodes.sort((a, b) => a.distance - b.distance);
    return [...new Set(nodes.map(({ set }) => set))].flatMap((set) => this.finder.members[set]);
  }

  protected movesOf({ moves }: ThreadSet, id: number): Moves {
    return moves[moves.length > 1 ? id : 0];
  }

  /** The threads that take a character of class `id`, once they have taken it. */
  protected moved({ waiting }: Closure, id: number): Thread[] {
    const { finder } = this;
    const threads: Thread[] = [];
    let last: Thread | undefined;
    for (let i = 0; i < waiting.length; i++) {
      const { node, condition } = waiting[i];
      if (!finder.has(node.set, id)) continue;
      const moved = finder.thread(this.nfa.after(node), condition);
      if (moved !== last) threads.push(moved);
      last = moved;
    }
    return threads;
  }

  protected targetOf(state: ThreadSet, id: number): number {
    const moves = this.movesOf(state, id);
    const threads = this.moved(moves.closure, id);
    if (threads.length + moves.pending.length === 0) return DEAD_STATE;
    const before = this.likeBehind[id];
    if (moves.last?.before !== before || !same(threads, moves.last.threads)) {
      moves.last = { threads, before, target: this.stateFor(threads, moves.pending, state, id) };
    }
    return moves.last.target;
  }

  private remembers(threads: readonly Thread[], pending: readonly Pending[]): boolean {
    const { looksBehind, conditionsLookBehind } = this;
    if (!looksBehind) return false;
    if (conditionsLookBehind && pending.length > 0) return true;
    return threads.some(
      ({ node, condition }) => node.looksBehind || (conditionsLookBehind && condition !== TRUE),
    );
  }

  protected stateFor(
    threads: readonly Thread[],
    pending: readonly Pending[],
    parent: ThreadSet | undefined,
    via: number,
  ): number {
    const before = this.remembers(threads, pending) ? this.likeBehind[via] : END_CLASS;
    let key = `${before} ${idsOf(threads)}`;
    for (let i = 0; i < pending.length; i++) key += ` ${pending[i].thread.id}@${pending[i].origin}`;
    let id = this.ids.get(key);
    if (id === undefined) {
      const isSurelyReached =
        !parent || (parent.isSurelyReached && surelyHasMembers(this.alphabet, via));
      id = this.findOrAdd({ threads, pending, before, moves: [], parent, via, isSurelyReached });
      this.ids.set(key, id);
      this.threadCount += threads.length;
      if (this.threadCount > MOST_THREADS) throw new Outgrown();
    }
    return id;
  }

  /**
   * Different threads often have the same closure, as before and after a loop's first iteration.
   * They then share a state.
   */
  private findOrAdd(state: ThreadSet): number {
    const atEnd = this.movesBefore(state, END_CLASS);
    const { tested, waiting, triggers } = atEnd.closure;
    if (tested || state.pending.length > 0) return this.add(state, atEnd, true);
    const key = `=${atEnd.accept} ${openRuleIn(state, atEnd.closure)} ${triggers} ${idsOf(waiting)}`;
    const id = this.ids.get(key) ?? this.add(state, atEnd, false);
    this.ids.set(key, id);
    return id;
  }

  /** Makes room for the next state, and gives the first cell of its row. */
  private addRow(): number {
    const { states } = this;
    const { size } = this.alphabet;
    const row = states.length * size;
    if (states.length >= this.mostStates || row + size > MAX_TABLE_CELLS) throw new Outgrown();
    if (row === this.next.length) {
      this.next = doubled(this.next);
      this.accepts = doubled(this.accepts);
      this.plainMoves = doubled(this.plainMoves);
    }
    this.next.fill(UNBUILT, row, row + size);
    return row;
  }

  /** A new state that matches as `state` does, but has moves of its own. */
  protected addCopyOf(state: number): number {
    const { size } = this.alphabet;
    const row = this.addRow();
    this.accepts.copyWithin(row, state * size, (state + 1) * size);
    this.info.push(this.info[state]);
    return this.states.push({ ...this.states[state] }) - 1;
  }

  private add(state: ThreadSet, atEnd: Moves, peeks: boolean): number {
    const row = this.addRow();
    if (peeks) {
      this.info.push(this.addVariants(state, row, atEnd));
    } else {
      state.moves.push(atEnd);
      this.accepts.fill(atEnd.accept, row, row + this.alphabet.size);
      this.info.push(this.infoOf(state, atEnd.closure, undefined));
    }
    return this.states.push(state) - 1;
  }

  /** For a state whose matches depend on the next character. */
  private addVariants(state: ThreadSet, row: number, atEnd: Moves): StateInfo {
    const { finder } = this;
    const closures: Closure[] = [];
    state.moves = new Array<Moves>(this.alphabet.size).fill(atEnd);
    // Each pass takes the first class that is left, with all the classes that its tests treat
    // alike.
    for (let left = this.classes; left.length > 0; ) {
      const first = left[0];
      const moves = first === END_CLASS ? atEnd : this.movesBefore(state, first);
      const tested = new Set(moves.closure.tested);
      for (const { thread } of state.pending)
        finder.conditions.addSetsRead(thread.condition, tested);
      const sets = [...tested];
      const others: number[] = [];
      for (let i = 0; i < left.length; i++) {
        if (finder.tellsApart(sets, first, left[i])) others.push(left[i]);
        else state.moves[left[i]] = moves;
      }
      closures.push(moves.closure);
      left = others;
    }
    const triggerClasses: number[] = [];
    for (let id = 0; id < state.moves.length; id++) {
      const { accept, closure } = state.moves[id];
      this.accepts[row + id] = accept;
      if (closure.triggers.length > 0) triggerClasses.push(id);
    }
    const waiting = (NONE as readonly Thread[]).concat(...closures.map((each) => each.waiting));
    const triggers = closures.flatMap((each) => each.triggers);
    const failed = closures.flatMap((each) => each.failed);
    return this.infoOf(state, { waiting, triggers, failed }, triggerClasses);
  }

  /** `triggerClasses` is given for a state that peeks. */
  private infoOf(
    state: ThreadSet,
    closure: Attempts & Pick<Closure, 'triggers'>,
    triggerClasses: readonly number[] | undefined,
  ): StateInfo {
    const { waiting, triggers } = closure;
    const { pending } = state;
    const peeks = triggerClasses !== undefined;
    const open = openRuleIn(state, closure);
    return {
      triggers: triggers.length > 0 ? [...new Set(triggers)] : NONE,
      triggerClasses,
      pending: pending.length > 0 ? pending.map(({ origin }) => origin) : NONE,
      open,
      expected: this.expectedOf(open, state.parent ? closure : { waiting, failed: NONE }),
      reads: peeks || waiting.length > 0,
      peeks,
    };
  }

  /** The labels of what `rule` needs next, and any advice for its `$` if a line end stops it here. */
  private expectedOf(rule: number, { waiting, failed }: Attempts): readonly string[] {
    const anchor = failed.find((node) => node.rule === rule && node.label !== undefined);
    if (!anchor && waiting[0]?.node.label === undefined) return NONE;
    const needs = waiting.filter(({ node }) => node.rule === rule).map(({ node }) => node);
    const labels = needs.every(({ label }) => label !== undefined) ? [...needs] : [];
    const stops = (unit: number): boolean =>
      !needs.some(({ set }) => this.finder.has(set, this.alphabet.classOf(unit)));
    if (anchor && [LF, CR].some(stops)) labels.push(anchor);
    return [...new Set(labels.map(({ label }) => label as string))];
  }

  private movesBefore(state: ThreadSet, after: number): Moves {
    const { finder } = this;
    const closure = finder.find(state.threads, state.before, after);
    const earlier = state.pending.map(({ thread }) => finder.advance(thread, state.before, after));
    const { accept, pending } = this.resolver.resolve(state, closure.matched, earlier);
    const unsettled = pending.filter((p) => finder.conditions.needsMachine(p.thread.condition));
    if (unsettled.length === 0) return { closure, accept, pending, last: undefined };
    const triggers = [...closure.triggers, ...unsettled.map(({ thread }) => thread.node.rule)];
    return { closure: { ...closure, triggers }, accept, pending: NONE, last: undefined };
  }
}

/** Joining once is several times as quick as adding to a string, before V8 has compiled this. */
function idsOf(threads: readonly Thread[]): string {
  const ids: number[] = [];
  for (let i = 0; i < threads.length; i++) ids.push(threads[i].id);
  return ids.join();
}

function same(a: readonly Thread[], b: readonly Thread[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/**
 * The first rule that can fail in a state. One that is triggered there is left out: the machine
 * will say how far it gets.
 */
function openRuleIn({ threads }: ThreadSet, { waiting, failed }: Attempts): number {
  if (failed.length === 0) return waiting[0]?.node.rule ?? NO_RULE;
  const rules = new Set([...waiting.map(({ node }) => node), ...failed].map(({ rule }) => rule));
  return threads.find(({ node }) => rules.has(node.rule))?.node.rule ?? NO_RULE;
}
