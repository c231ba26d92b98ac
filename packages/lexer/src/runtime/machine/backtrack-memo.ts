/**
 * Keeps longest match linear, as in Reps, "Maximal-munch tokenization in linear time" (1998).
 *
 * Take the rules `abc` and `(abc)*d`, and the text `abcabcabc…`. Every token reads to the end in
 * search of a `d`, and then backtracks. So a walk that backtracks far records the states that it
 * passed after its last match, and a later walk that is in one of them at the same offset stops
 * there. To save memory, this is done only at checkpoints, `MEMO_SPACING` units apart.
 */

import { MEMO_SPACING } from '../tuning.js';

/** How a walk ends if it is in `state` at a checkpoint. It matches nothing on the way. */
export interface DeadEnd {
  readonly state: number;
  readonly stopState: number;
  readonly stopOffset: number;
  /** The rules that it triggers after the checkpoint. */
  readonly triggers: readonly number[];
  /** The entry for another state at the same checkpoint. */
  readonly other: DeadEnd | undefined;
}

export class BacktrackMemo {
  /**
   * The farthest offset from which a walk has backtracked far. Text beyond it is being read for the
   * first time, and needs no checkpoints.
   */
  end = 0;
  /** By the number of the checkpoint. */
  private readonly deadEnds = new Map<number, DeadEnd>();
  private first = 0;
  /** The checkpoints that the present walk has passed since its last match. */
  private path: { checkpoint: number; state: number; triggerCount: number }[] = [];

  /** Also drops what a walk from `start` cannot reach, since a stream may be endless. */
  beginWalk(start: number): void {
    this.clearPath();
    for (; this.deadEnds.size > 0 && (this.first + 1) * MEMO_SPACING <= start; this.first++) {
      this.deadEnds.delete(this.first);
    }
  }

  clearPath(): void {
    if (this.path.length > 0) this.path = [];
  }

  /** Gives the dead end that `state` is at this checkpoint, or else adds it to the path. */
  visit(state: number, offset: number, triggerCount: number): DeadEnd | undefined {
    const checkpoint = Math.floor(offset / MEMO_SPACING);
    for (let entry = this.deadEnds.get(checkpoint); entry; entry = entry.other) {
      if (entry.state === state) return entry;
    }
    this.path.push({ checkpoint, state, triggerCount });
    return undefined;
  }

  /** Records the path of a walk that has stopped far beyond its last match. */
  record(stopState: number, stopOffset: number, allTriggers: readonly number[]): void {
    const { deadEnds } = this;
    for (const { checkpoint, state, triggerCount } of this.path) {
      const triggers = triggerCount > 0 ? allTriggers.slice(triggerCount) : allTriggers;
      const other = deadEnds.get(checkpoint);
      if (deadEnds.size === 0 || checkpoint < this.first) this.first = checkpoint;
      deadEnds.set(checkpoint, { state, stopState, stopOffset, triggers, other });
    }
    this.end = Math.max(this.end, stopOffset);
  }
}
