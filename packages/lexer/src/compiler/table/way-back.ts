/**
 * How a row of the scan table knows where earlier matches ended, so that a kernel can fall back
 * without keeping track. Each distance counts up with every unit, in rows of its own. Past
 * `LONGEST_REWIND` the place is handed to the kernel's one mark instead.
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

export interface WayBack {
  /** The token, if nothing more matches. */
  readonly best: EarlierMatch;
  /** The distance of each of the state's pending matches. */
  readonly pending: readonly number[];
  /** The distance at which the step that led here sets the mark. Rows are not told apart by it. */
  readonly mark?: number | undefined;
}

export const NO_WAY_BACK: WayBack = { best: UNMATCHED, pending: [] };

/**
 * The way back after one more unit. `origins` are those of the new state's pending matches.
 * Undefined if they would need two marks. A run cannot count, so entering one sets the mark at once.
 */
export function stepOn(
  best: EarlierMatch,
  earlier: readonly number[],
  origins: readonly number[],
  entersRun: boolean,
): WayBack | undefined {
  if (best === UNMATCHED && origins.length === 0) return NO_WAY_BACK;
  const distances = origins.map((origin) => (origin === HERE ? 0 : earlier[origin]));
  const isOverdue = (distance: number): boolean => distance >= (entersRun ? 0 : LONGEST_REWIND);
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
