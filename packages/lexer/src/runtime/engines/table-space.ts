import * as at from './memory-map.js';

/** Beyond this, pairs miss the processor's cache too often to gain anything. */
const MOST_PAIR_WORDS = 2_500_000;

/** The part of an engine's memory that holds lexers' tables. */
export class TableSpace {
  /** Goes up when all tables are dropped. They are then written again as they are used. */
  generation = 1;
  private used = at.TABLES;
  /** Counted apart, so that pairs never crowd a table out. */
  private usedByPairs = 0;

  /** `wordSize` is how much the kernel's addresses advance for each word. */
  constructor(
    readonly words: Int32Array,
    readonly wordSize: 1 | 4,
    private readonly allowsPairs: boolean,
  ) {}

  /** Drops all tables if `size` more words would not fit. */
  makeRoom(size: number): void {
    if (at.TABLES + size > at.MEMORY_WORDS) {
      throw new RangeError('the lexer has too many modes and guards for an engine to hold');
    }
    if (this.used + size > at.MEMORY_WORDS) this.clear();
  }

  clear(): void {
    this.words.fill(0, at.TABLES, this.used + this.usedByPairs);
    this.used = at.TABLES;
    this.usedByPairs = 0;
    this.generation++;
  }

  /** The words that pairs add to each row, or 0 if a table of this shape gains nothing by them. */
  pairWordsPerRow(rows: number, width: number): number {
    const added = at.PAIR_ENDINGS + (at.PAIR_WORDS * width - at.CELL_WORDS) * width;
    return this.allowsPairs && width <= at.WIDEST_PAIRED && rows * added <= MOST_PAIR_WORDS
      ? added
      : 0;
  }

  hasRoomForPairs(size: number): boolean {
    return this.usedByPairs + size <= at.PAIR_MEMORY_WORDS;
  }

  /** Gives the first of these words, which are all 0. */
  take(size: number, pairSize: number): number {
    const first = this.used + this.usedByPairs;
    this.used += size;
    this.usedByPairs += pairSize;
    return first;
  }
}
