import { PAGE_UNITS } from '../program/alphabet.js';
import { ASCII_SIZE } from '../program/ranges.js';
import { DETOUR_SIZE, POP, PUSH, type ScanTable, WIDE_RUN } from '../program/scan-table.js';
import * as at from './memory-map.js';
import { Slice } from './slice.js';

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

/** Beyond this, pairs miss the processor's cache too often to gain anything. */
const MOST_PAIR_WORDS = 2_500_000;

/** One lexer's table, and where it lies in an engine's memory. */
export class Placement {
  /** The engine's generation when it was written, which is never 0. */
  generation = 0;
  classes = 0;
  starts = 0;
  copiedPages = 0;
  hasPairs = false;

  constructor(
    readonly engine: Engine,
    readonly table: ScanTable,
  ) {}
}

/**
 * A kernel and its memory. It keeps nothing of a run between calls except the slice, which says
 * whose text it holds, and no user code runs during a scan; so one serves every lexer and run.
 */
export class Engine {
  readonly slice: Slice;
  /** Holds the results of a scan, at the places that `memory-map.ts` gives, until the next one. */
  readonly words: Int32Array;
  private generation = 1;
  private used = at.TABLES;
  /** Counted apart, so that pairs never crowd a table out. */
  private usedByPairs = 0;

  /** `wordSize` is how much the kernel's addresses advance for each word. */
  constructor(
    buffer: ArrayBuffer,
    private readonly wordSize: 1 | 4,
    private readonly kernel: Kernel,
    private readonly pairKernel?: Kernel,
  ) {
    this.words = new Int32Array(buffer);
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
  ): number {
    if (placement.generation !== this.generation) this.write(placement);
    const { table, classes, starts } = placement;
    if (placement.copiedPages < table.alphabet.pages.length) this.copyClasses(placement);
    const { words, wordSize } = this;
    const { startsPerMode, startsPerSignature } = table;
    const row = words[starts + modes.mode * startsPerMode + signature * startsPerSignature + group];
    const told = Math.min(modes.depth, at.MODES_TOLD);
    for (let outer = modes.below, i = told - 1; outer && i >= 0; outer = outer.below, i--) {
      words[at.PUSHED_MODES + i] = (starts + outer.mode * startsPerMode) * wordSize;
    }
    words[at.PUSHED_BEFORE] = told * wordSize;
    words[at.RECOVERY] = recover ? 1 : 0;
    words[at.LONGEST_RETURN] = 0;
    const keep = keepSkipped ? 1 : 0;
    const kernel = placement.hasPairs ? (this.pairKernel as Kernel) : this.kernel;
    const { offsetBits } = table.packing;
    return kernel(start, row, classes * wordSize, keep, offsetBits, table.alphabet.size);
  }

  private copyClasses(placement: Placement): void {
    const { pages, units } = placement.table.alphabet;
    for (const first of pages.slice(placement.copiedPages)) {
      for (let unit = first; unit < first + PAGE_UNITS; unit++) {
        this.words[placement.classes + unit] = units[unit] * at.CELL_WORDS * this.wordSize;
      }
    }
    placement.copiedPages = pages.length;
  }

  /** When the memory is full, all tables are dropped, and written again as they are used. */
  private makeRoom(size: number): void {
    if (at.TABLES + size > at.MEMORY_WORDS) {
      throw new RangeError('the lexer has too many modes and guards for an engine to hold');
    }
    if (this.used + size <= at.MEMORY_WORDS) return;
    this.words.fill(0, at.TABLES, this.used + this.usedByPairs);
    this.used = at.TABLES;
    this.usedByPairs = 0;
    this.generation++;
  }

  /** The words that pairs add to each row, or 0 if the table is to go without. */
  private pairWordsPerRow(rows: number, width: number): number {
    const added = at.PAIR_ENDINGS + (at.PAIR_WORDS * width - at.CELL_WORDS) * width;
    const room = Math.min(at.PAIR_MEMORY_WORDS - this.usedByPairs, MOST_PAIR_WORDS);
    return this.pairKernel && width <= at.WIDEST_PAIRED && rows * added <= room ? added : 0;
  }

  private write(placement: Placement): void {
    const { words, wordSize } = this;
    const bytes = new Uint8Array(words.buffer);
    const { alphabet, moves, endings, detours, runExits, starts } = placement.table;
    const detourWords = (index: number): number => (at.DETOUR_WORDS * index) / DETOUR_SIZE;
    const width = alphabet.size;
    const rows = moves.length / width;
    const size =
      at.CLASS_WORDS +
      at.CELL_WORDS * moves.length +
      detourWords(detours.length) +
      starts.length +
      at.EXIT_SET_WORDS * runExits.length;
    this.makeRoom(size);
    const pairWords = this.pairWordsPerRow(rows, width);
    const rowWords = at.CELL_WORDS * width + pairWords;
    const classes = this.used + this.usedByPairs;
    this.used += size;
    this.usedByPairs += rows * pairWords;

    const firstCell = classes + at.CLASS_WORDS;
    const firstDetour = firstCell + rows * rowWords;
    const firstStart = firstDetour + detourWords(detours.length);
    const rowWord = (row: number): number => firstCell + (row / width) * rowWords;
    const rowAddress = (row: number): number => rowWord(row) * wordSize;

    for (let row = 0; row < moves.length; row += width) {
      let word = rowWord(row);
      for (let cell = row; cell < row + width; cell++, word += at.CELL_WORDS) {
        const move = moves[cell];
        if (move > 0) words[word] = rowAddress(move);
        else if (move < 0) words[word] = ~((firstDetour + detourWords(~move)) * wordSize);
        words[word + 1] = endings[cell];
      }
    }
    for (let index = 0; index < detours.length; index += DETOUR_SIZE) {
      const [kind, row, operand] = detours.subarray(index, index + DETOUR_SIZE);
      const word = firstDetour + detourWords(index);
      words[word + at.DETOUR_KIND] = kind;
      words[word + at.DETOUR_ROW] = rowAddress(row);
      const isAddress = kind === PUSH || kind === POP;
      words[word + at.DETOUR_OPERAND] = isAddress
        ? (operand + (kind === PUSH ? firstStart : 0)) * wordSize
        : operand;
      if (kind > WIDE_RUN) continue;
      const exitSet = 4 * (firstStart + starts.length + at.EXIT_SET_WORDS * operand);
      words[word + at.DETOUR_OPERAND] = exitSet;
      for (const unit of runExits[operand]) {
        if (unit < ASCII_SIZE) bytes[4 * word + (unit & 15)] |= 1 << (unit >> 4);
        else words[word + at.DETOUR_HIGH_BYTE] = unit >> 8;
        bytes[exitSet + unit] = 1;
      }
    }
    words.set(starts.map(rowAddress), firstStart);
    placement.generation = this.generation;
    placement.classes = classes;
    placement.starts = firstStart;
    placement.copiedPages = 0;
    placement.hasPairs = pairWords > 0;
  }
}
