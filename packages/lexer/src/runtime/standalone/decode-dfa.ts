import { Alphabet, FIRST_REAL_CLASS } from '../program/alphabet.js';
import type { Dfa, DfaOutcome, StateInfo } from '../program/dfa.js';
import type { DfaData, StateKind } from './program-data.js';

export interface StoredInfo extends StateInfo {
  /** For a state that loops on nearly everything: a sticky RegExp that matches such text. */
  readonly loop: RegExp | undefined;
}

export interface StoredDfa extends Dfa {
  readonly info: readonly StoredInfo[];
  /**
   * `next` for `QuickWalk`. An entry is the first cell of the next state's row, so 0 is the dead
   * state. It is negative if that state has a `loop`, triggers or pending matches.
   */
  readonly moves: Int32Array;
}

export function decodeDfa(given: DfaData): StoredDfa {
  const { 3: kinds, 4: states } = given;
  const alphabet = new Alphabet(...alphabetOf(given));
  const { size } = alphabet;
  const infos = kinds.map(infoOf);
  const info = states.map((state) => infos[state[0] ?? 0]);
  const [next, moves, accepts, plainMoves] = [0, 0, 0, 0].map(
    () => new Int32Array(states.length * size),
  );
  const moveTo = (target: number): number => {
    const { loop, triggers, pending } = info[target];
    return target * (loop || triggers.length + pending.length > 0 ? -size : size);
  };
  let newest = 0;
  states.forEach((state, number) => {
    const row = number * size;
    const base = state[1] ?? 0;
    const accepted = kinds[state[0] ?? 0][0];
    if (typeof accepted === 'number') accepts.fill(accepted, row, row + size);
    else accepts.set(accepted, row);
    if (base < 0) {
      next.fill(-base, row + FIRST_REAL_CLASS, row + size);
      moves.fill(moveTo(-base), row + FIRST_REAL_CLASS, row + size);
    } else if (base > 0) {
      next.copyWithin(row, base * size, base * size + size);
      moves.copyWithin(row, base * size, base * size + size);
    }
    newest = Math.max(newest, number, -base);
    for (let i = 2, cell = row; i < state.length; i += 2) {
      const target = state[i + 1] ? state[i + 1] - 1 : newest + 1;
      cell += state[i];
      next[cell] = target;
      moves[cell] = moveTo(target);
      if (target > newest) newest = target;
    }
  });
  // A start state may have triggers too. The quick loop must not get past them.
  info.forEach(({ triggers }, state) => {
    if (triggers.length > 0) moves.fill(0, state * size, state * size + size);
  });
  return {
    alphabet,
    next,
    moves,
    accepts,
    info,
    outcomes: outcomesOf(given),
    plainMoves,
    follow: (cell) => next[cell],
  };
}

/** The arguments of its `Alphabet`. */
export const alphabetOf = (given: DfaData): ConstructorParameters<typeof Alphabet> => [
  given[0],
  given[1],
  given[2].map((property) => new RegExp(...property)),
];

export const outcomesOf = (given: DfaData): DfaOutcome[] =>
  given[5].map(([rules, origin, hasPredicate]) => ({ rules, origin, hasPredicate }));

export function infoOf(kind: StateKind): StoredInfo {
  const [accepted, open, isCertain, expected, loop, triggers, triggerClasses, pending] = kind;
  return {
    open,
    reads: !isCertain,
    peeks: typeof accepted !== 'number',
    expected: expected || [],
    loop: loop ? new RegExp(loop, 'y') : undefined,
    triggers: triggers || [],
    triggerClasses: triggerClasses || undefined,
    pending: pending || [],
  };
}
