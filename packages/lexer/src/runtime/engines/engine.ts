import * as at from './memory-map.js';
import type { Placement } from './placement.js';
import { Slice } from './slice.js';
import { TableSpace } from './table-space.js';

/**
 * Scans the slice from index `start`, in the row at address `row`, and leaves packed tokens at
 * `TOKENS`. Skipped ones are dropped unless `keep` is 1. Gives their number.
 * `width` is the number of classes.
 */
export type Kernel = (
  start: number,
  row: number,
  classes: number,
  keep: number,
  offsetBits: number,
  width: number,
) => number;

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
    private readonly pairKernel?: Kernel,
  ) {
    this.words = new Int32Array(buffer);
    this.tables = new TableSpace(this.words, wordSize, pairKernel !== undefined);
    this.slice = new Slice(new Uint16Array(buffer, 4 * at.TEXT, at.SLICE_SLOTS));
  }

  /** `signature` is that of the token before `start`, and `group` that of the character. */
  scan(
    placement: Placement,
    start: number,
    modes: Modes,
    signature: number,
    group: number,
    keepSkipped: boolean,
    recover: boolean,
    returnCredit: number,
  ): number {
    const { words, wordSize } = this;
    const { startsPerMode, startsPerSignature, packing, alphabet } = placement.table;
    const firstRow = modes.mode * startsPerMode + signature * startsPerSignature + group;
    const told = Math.min(modes.depth, at.MODES_TOLD);
    const keep = keepSkipped ? 1 : 0;
    // A scan that stops in a row which is not built yet starts again, once it is.
    for (;;) {
      placement.update();
      const { classes, starts } = placement;
      for (let outer = modes.below, i = told - 1; outer && i >= 0; outer = outer.below, i--) {
        words[at.PUSHED_MODES + i] = (starts + outer.mode * startsPerMode) * wordSize;
      }
      words[at.PUSHED_BEFORE] = told * wordSize;
      words[at.RECOVERY] = recover ? 1 : 0;
      words[at.LONGEST_RETURN] = 0;
      words[at.RETURN_CREDIT] = returnCredit;
      const kernel = placement.hasPairs ? (this.pairKernel as Kernel) : this.kernel;
      const row = words[starts + firstRow];
      const count = kernel(start, row, classes * wordSize, keep, packing.offsetBits, alphabet.size);
      if (!placement.table.build(placement.rowAt(words[at.STOPPED_IN]))) return count;
    }
  }
}
