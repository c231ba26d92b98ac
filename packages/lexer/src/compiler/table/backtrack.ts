/**
 * How a row of the scan table knows where the last match ended, so that a kernel can backtrack
 * without recording each accepting state.
 *
 * Take the rules `-` and `--->`. After `-` there is a match. After `--` that match ended 1 unit
 * back, and after `---` it ended 2 back. The distance is part of the row, so if no `>` follows, the
 * cell says to go back by 2. Rows cannot count without end. Past `LONGEST_REWIND` a `MARK` action
 * stores the place in the kernel's one mark, and a `RETURN` goes back to it.
 */
import { HERE } from '../../runtime/program/dfa.js';
import { LONGEST_REWIND } from '../../runtime/program/scan-table.js';

/** In place of a distance: the match ended at the kernel's mark. */
export const MARKED = -1;

/** `id` is as in an engine's token. `distance` counts units back from the next one to be read. */
export interface EarlierMatch {
  readonly id: number;
  readonly distance: number;
}

export const UNMATCHED: EarlierMatch = { id: -1, distance: 0 };
/** There was a match, but only the stepper can go back to it. */
export const LOST: EarlierMatch = { id: -2, distance: 0 };

export interface Backtrack {
  /** The token, if nothing more matches. */
  readonly best: EarlierMatch;
  /** The distance of each of the state's pending matches. */
  readonly pending: readonly number[];
  /**
   * If the step into this row sets the mark: how many units back. It is not part of the row's key.
   */
  readonly mark?: number | undefined;
}

export const NO_BACKTRACK: Backtrack = { best: UNMATCHED, pending: [] };

/**
 * Where the earlier matches lie after one more unit. `origins` are those of the new state's pending
 * matches. Undefined if that would need two marks. A loop is skipped without counting, so entering
 * one sets the mark at once.
 */
export function backtrackAfterStep(
  best: EarlierMatch,
  earlier: readonly number[],
  origins: readonly number[],
  entersLoop: boolean,
): Backtrack | undefined {
  if (best === UNMATCHED && origins.length === 0) return NO_BACKTRACK;
  const distances = origins.map((origin) => (origin === HERE ? 0 : earlier[origin]));
  const isOverdue = (distance: number): boolean => distance >= (entersLoop ? 0 : LONGEST_REWIND);
  const isMarkTaken = distances.includes(MARKED);
  const [overdue, ...others] = new Set(distances.filter(isOverdue));
  if (others.length > 0 || (overdue !== undefined && isMarkTaken)) return undefined;
  const bestWantsMark = best.id >= 0 && isOverdue(best.distance) && !isMarkTaken;
  const mark = overdue ?? (bestWantsMark ? best.distance : undefined);
  const aged = (distance: number): number =>
    distance === MARKED || distance === mark ? MARKED : distance + 1;
  const pending = distances.map(aged);
  if (best.id < 0) return { best, pending, mark };
  const isLost =
    best.distance === MARKED
      ? mark !== undefined
      : isOverdue(best.distance) && best.distance !== mark;
  return { best: isLost ? LOST : { id: best.id, distance: aged(best.distance) }, pending, mark };
}
