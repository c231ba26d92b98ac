import { type DfaOutcome, HERE, NO_RULE, outcomeCode } from '../../runtime/program/dfa.js';
import type { Thread } from './closure.js';
import { type Conditions, FALSE, TRUE } from './conditions.js';

/** A match that has ended, and counts if its lookahead comes true. */
export interface Pending {
  readonly thread: Thread;
  /** `HERE`, or its index among the pending matches of the state before. */
  readonly origin: number;
}

export interface Resolution {
  /** The entry for `Dfa.accepts`. */
  readonly accept: number;
  /** The matches that would beat it, the best first. */
  readonly pending: readonly Pending[];
}

/** How a state was first reached, for giving an example of its input. */
export interface Route {
  readonly parent: Route | undefined;
  readonly via: number;
  readonly isSurelyReached: boolean;
}

/** A text, as classes, that `winner` and another rule both match. */
export interface Tie {
  readonly winner: number;
  readonly classes: readonly number[];
}

export interface WinRecord {
  /** For each rule, its first tie with each rule that beat it, shortest first. */
  readonly losses: ReadonlyMap<number, readonly Tie[]>;
  /** The rules that win somewhere, each with whether real text surely leads there. */
  readonly winners: ReadonlyMap<number, boolean>;
  /** For each of those, the rules that match too wherever it wins. */
  readonly alwaysTied: ReadonlyMap<number, readonly number[]>;
}

const NO_MATCH: Resolution = { accept: NO_RULE, pending: [] };

/** Decides between the matches that a state has, and keeps a record of who has won. */
export class MatchResolver implements WinRecord {
  readonly outcomes: DfaOutcome[] = [];
  readonly losses = new Map<number, Tie[]>();
  readonly winners = new Map<number, boolean>();
  readonly alwaysTied = new Map<number, readonly number[]>();
  private readonly codes = new Map<string, number>();

  constructor(private readonly conditions: Conditions) {}

  /**
   * Picks a state's match. Those in `matched` end here, so they are longer than the `earlier` ones,
   * which were waiting for their lookahead.
   */
  resolve(route: Route, matched: readonly Thread[], earlier: readonly Thread[]): Resolution {
    if (matched.length + earlier.length === 0) return NO_MATCH;
    const { conditions } = this;
    const candidates: Pending[] = [];
    let beaten = FALSE;
    let rival = NO_RULE;
    [...matched, ...earlier].forEach((thread, index) => {
      const { rule, kind } = thread.node;
      const origin = Math.max(index - matched.length, HERE);
      if (conditions.unless(thread.condition, beaten) === FALSE) {
        if (origin === HERE) this.recordLoss(rule, rival, route);
        return;
      }
      candidates.push({ thread, origin });
      if (origin === HERE) this.recordWin(thread, matched, route);
      if (kind === 'predicate') return;
      beaten = conditions.or(beaten, thread.condition);
      rival = rule;
    });
    const first = candidates.findIndex(({ thread }) => thread.condition === TRUE);
    if (first < 0) return { accept: NO_RULE, pending: candidates };
    return { accept: this.codeFor(candidates.slice(first)), pending: candidates.slice(0, first) };
  }

  /**
   * The first candidate has matched. The others matter only if it has a predicate, which may
   * refuse.
   */
  private codeFor(candidates: readonly Pending[]): number {
    const [{ thread, origin }] = candidates;
    const hasPredicate = thread.node.kind === 'predicate';
    if (!hasPredicate && origin === HERE) return thread.node.rule;
    const rules: number[] = [];
    for (const each of candidates) {
      if (each.thread.condition !== TRUE || each.origin !== origin) break;
      rules.push(each.thread.node.rule);
    }
    const key = `${rules} ${origin}`;
    if (!this.codes.has(key)) {
      this.codes.set(key, outcomeCode(this.outcomes.push({ rules, hasPredicate, origin }) - 1));
    }
    return this.codes.get(key) as number;
  }

  private recordWin({ node, condition }: Thread, matched: readonly Thread[], route: Route): void {
    const { rule } = node;
    this.winners.set(rule, route.isSurelyReached || this.winners.get(rule) === true);
    const before = this.alwaysTied.get(rule);
    if (before?.length === 0) return;
    const tied = matched
      .filter((other) => other.condition === TRUE || other.condition === condition)
      .map((other) => other.node.rule)
      .filter((other) => other !== rule && (before?.includes(other) ?? true));
    this.alwaysTied.set(rule, tied);
  }

  private recordLoss(loser: number, winner: number, route: Route): void {
    const ties = this.losses.get(loser) ?? [];
    this.losses.set(loser, ties);
    if (ties.some((tie) => tie.winner === winner)) return;
    const classes: number[] = [];
    for (let at = route; at.parent; at = at.parent) classes.push(at.via);
    ties.push({ winner, classes: classes.reverse() });
  }
}
