import type { Alphabet } from './alphabet.js';

export const DEAD_STATE = 0;
/** In place of a state: nobody has asked yet where this cell leads. */
export const UNBUILT = -1;
export const NO_RULE = -1;
/** In place of an index into a state's pending matches: the match that ends at this character. */
export const HERE = -1;

/**
 * A match that has a predicate, or that ended earlier and has only now passed its lookahead. Only
 * the engines' states have these.
 */
export interface DfaOutcome {
  /** The winner is the first of these whose predicate accepts, or that has none. */
  readonly rules: readonly number[];
  readonly hasPredicate: boolean;
  /** Where it ended: `HERE`, or the index of the pending match that has just been confirmed. */
  readonly origin: number;
}

/** Converts between an index into `Dfa.outcomes` and its entry in `Dfa.accepts`. */
export const outcomeCode = (indexOrCode: number): number => -2 - indexOrCode;

/**
 * What is known in a state, apart from its moves. Minimising merges no states that differ in this.
 */
export interface StateInfo {
  /** The rules whose prefix has just matched. Each must be matched separately. */
  readonly triggers: readonly number[];
  /** If that holds only before some characters: the classes of those. */
  readonly triggerClasses: readonly number[] | undefined;
  /**
   * An entry for each match that has ended and is waiting for its lookahead: its index in the
   * state before, or `HERE` if it ended just before the character that led to this state.
   */
  readonly pending: readonly number[];
  /** The rule that is under way, to blame if no rule matches. */
  readonly open: number;
  /** The labels of what that rule needs next, if all of it has one. See also `isAdvice`. */
  readonly expected: readonly string[];
  /** Whether the next character can matter. If not, the token is certain without waiting for it. */
  readonly reads: boolean;
  /** Whether some rule tests the next character here without consuming it. */
  readonly peeks: boolean;
}

/** Whether a state sets off any of its `triggers` before a character of class `id`. */
export const triggersBefore = ({ triggers, triggerClasses }: StateInfo, id: number): boolean =>
  triggers.length > 0 && (triggerClasses?.includes(id) ?? true);

/**
 * Both tables have a row for each state and a column for each character class, so the entry for
 * `state` and `id` is at `state * alphabet.size + id`.
 */
export interface DfaTables {
  readonly alphabet: Alphabet;
  /** The state after consuming that character. */
  readonly next: Int32Array;
  /**
   * The rule that has matched up to, not including, that character; `NO_RULE`; or an `outcomeCode`.
   */
  readonly accepts: Int32Array;
  readonly outcomes: readonly DfaOutcome[];
  readonly info: readonly StateInfo[];
}

/** An automaton that has all of its states. */
export interface WholeDfa extends DfaTables {
  /** One state for each list of rules that it was built for. */
  readonly starts: readonly number[];
}

/** An automaton that gains a state when a text first leads there. Its tables are then replaced. */
export interface Dfa extends DfaTables {
  /** A cache that `DfaWalk` keeps, with an entry for each cell. It starts as zeros. */
  readonly plainMoves: Int32Array;
  /** The entry of `next`, which is built if need be. Throws `Outgrown` if there is no room. */
  follow(cell: number): number;
}

/** An automaton has reached its limits. `Builder.refit` puts a smaller one in its place. */
export class Outgrown extends Error {}
