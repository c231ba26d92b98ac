import * as at from './memory-map.js';
import { MOVED, type Placement } from './placement.js';
import { Slice } from './slice.js';
import { TableSpace } from './table-space.js';

/**
 * Scans the slice from index `start`, in the row at address `row`, and leaves packed tokens at
 * `TOKENS`. Skipped ones are dropped unless `keep` is 1. Gives their number.
 *
 * At a cell that is not built yet it gives `PAUSED` instead. Call it again with the same `start`,
 * and that cell's row, to go on from `STOPPED_AT`.
 */
export type Kernel = (
  start: number,
  row: number,
  classes: number,
  keep: number,
  offsetBits: number,
) => number;

export const PAUSED = -1;

/** The mode stack. */
export interface Modes {
  readonly mode: number;
  readonly depth: number;
  readonly below: Modes | undefined;
}

/**
 * A kernel and its memory. It keeps nothing of a run between calls except the slice, which says
 * whose text it holds, and no user code runs during a scan; so one serves every lexer and run.
 */
export class Engine {
  readonly slice: Slice;
  /** Holds the results of a scan, at the places that `memory-map.ts` gives, until the next one. */
  readonly words: Int32Array;
  readonly tables: TableSpace;

  /** `wordSize` is how much the kernel's addresses advance for each word. */
  constructor(
    buffer: ArrayBuffer,
    private readonly wordSize: 1 | 4,
    private readonly kernel: Kernel,
  ) {
    this.words = new Int32Array(buffer);
    this.tables = new TableSpace(this.words, wordSize);
    this.slice = new Slice(new Uint16Array(buffer, 4 * at.TEXT, at.SLICE_SLOTS));
  }

  /**
   * `guardClass` is that of the token before `start`, and `behindClass` that of the character
   * before it.
   */
  scan(
    placement: Placement,
    start: number,
    modes: Modes,
    guardClass: number,
    behindClass: number,
    keepSkipped: boolean,
    recover: boolean,
    backtrackBudget: number,
  ): number {
    const { words, wordSize } = this;
    const { startsPerMode, startsPerGuardClass, packing } = placement.table;
    const firstRow = modes.mode * startsPerMode + guardClass * startsPerGuardClass + behindClass;
    const told = Math.min(modes.depth, at.MODES_TOLD);
    const keep = keepSkipped ? 1 : 0;
    const { offsetBits } = packing;
    // The scan starts again only if the table has had to move, to make room for a new cell.
    for (;;) {
      placement.update();
      const { starts } = placement;
      for (let outer = modes.below, i = told - 1; outer && i >= 0; outer = outer.below, i--) {
        words[at.PUSHED_MODES + i] = (starts + outer.mode * startsPerMode) * wordSize;
      }
      words[at.PUSHED_SIZE] = told * wordSize;
      words[at.FOUND_SIZE] = 0;
      words[at.STOPPED_AT] = start;
      words[at.RECOVERY] = recover ? 1 : 0;
      words[at.LONGEST_BACKTRACK] = 0;
      words[at.BACKTRACK_BUDGET] = backtrackBudget;
      const classes = placement.classes * wordSize;
      for (let row = words[starts + firstRow]; row !== MOVED; ) {
        const count = this.kernel(start, row, classes, keep, offsetBits);
        if (count !== PAUSED) return count;
        row = placement.build(words[at.STOPPED_IN]);
      }
    }
  }
}
