import * as at from './memory-map.js';

/** The part of an engine's memory that holds lexers' tables. */
export class TableSpace {
  /** Goes up when all tables are dropped. They are then written again as they are used. */
  generation = 1;
  private used = at.TABLES;

  /** `wordSize` is how much the kernel's addresses advance for each word. */
  constructor(
    readonly words: Int32Array,
    readonly wordSize: 1 | 4,
  ) {}

  /** Gives the first of `size` words, which are all 0. It drops all tables if there is no room. */
  take(size: number): number {
    if (at.TABLES + size > at.MEMORY_WORDS) {
      throw new RangeError('the lexer has too many modes and guards for an engine to hold');
    }
    if (this.used + size > at.MEMORY_WORDS) {
      this.words.fill(0, at.TABLES, this.used);
      this.used = at.TABLES;
      this.generation++;
    }
    const first = this.used;
    this.used += size;
    return first;
  }
}
