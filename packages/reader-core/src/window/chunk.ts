import { countLeading } from '../binary-search.js';
import { CR, LF } from '../units.js';

/** How far past the asked index one scan goes, so that the loop runs long enough to be fast. */
const SCAN_AHEAD = 4096;
const NO_BREAKS = /* @__PURE__ */ new Int32Array(0);
/** V8 allocates a typed array of up to this many entries on its own heap, which is quick. */
const FIRST_BREAKS = 16;
const OTHER_TERMINATOR = /[\r\u2028\u2029]/g;

/** A lookup walks this many rows forward before it searches. */
const NEAR_ROWS = 4;

/** What a chunk must know of the text before it. */
export interface ChunkContext {
  readonly start: number;
  /** The line at `start`, before any shift. */
  readonly firstLine: number;
  /** The offset of that line's column 0. */
  readonly firstLineStart: number;
  readonly afterCR: boolean;
  readonly unicodeLineEnds: boolean;
}

/**
 * One immutable piece of the window, with a table of its line breaks that is filled on demand.
 * An *index* counts from the chunk's start and an *offset* from the input's. A *row* is a line
 * counted from the chunk's first.
 */
export class Chunk implements ChunkContext {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly firstLine: number;
  readonly firstLineStart: number;
  readonly afterCR: boolean;
  readonly unicodeLineEnds: boolean;
  /** The block last handed out for the whole chunk, and the line shift that it has. */
  block: object | undefined;
  blockShift = 0;

  /** `breaks[row]` is the index where the next row begins: just after the CR of a CRLF. */
  #breaks = NO_BREAKS;
  #breakCount = 0;
  /** Breaks before this index are in the table. Past the text's length once all are. */
  #scanned = 0;
  /** The next LF and the next other terminator are remembered, so that neither is sought twice. */
  #nextLF = -1;
  #nextOther = -1;
  #lastRow = 0;
  /** Whether the table has any terminator but LF. */
  #hasOther = false;

  constructor(text: string, context: ChunkContext) {
    this.text = text;
    this.start = context.start;
    this.end = context.start + text.length;
    this.firstLine = context.firstLine;
    this.firstLineStart = context.firstLineStart;
    this.afterCR = context.afterCR;
    this.unicodeLineEnds = context.unicodeLineEnds;
    if (this.splitsCRLF(0)) {
      this.firstLineStart = this.start + 1;
      this.#scanned = 1;
    }
  }

  /** The context for a chunk that starts at `index` of this one. */
  contextAt(index: number): ChunkContext {
    const row = this.rowAt(index);
    return {
      start: this.start + index,
      firstLine: this.firstLine + row,
      firstLineStart: this.rowStart(row),
      afterCR: this.#followsCR(index),
      unicodeLineEnds: this.unicodeLineEnds,
    };
  }

  /** Whether `index` lies between a CR and its LF. */
  splitsCRLF(index: number): boolean {
    return index < this.text.length && this.text.charCodeAt(index) === LF && this.#followsCR(index);
  }

  /** Takes constant time for a row at or just after `likelyRow`, and logarithmic time otherwise. */
  rowAt(index: number, likelyRow = this.#lastRow): number {
    if (index + 1 >= this.#scanned) this.#scanPast(index);
    const breaks = this.#breaks;
    let row = likelyRow;
    const near = Math.min(row + NEAR_ROWS, this.#breakCount);
    while (row < near && breaks[row] <= index) row++;
    if ((row < this.#breakCount && breaks[row] <= index) || (row > 0 && breaks[row - 1] > index)) {
      row = this.#searchRow(index);
    }
    this.#lastRow = row;
    return row;
  }

  /** The first index in a row that `rowAt` has reached. */
  rowIndex(row: number): number {
    return row === 0 ? 0 : this.#breaks[row - 1];
  }

  /** The offset of column 0 in a row that `rowAt` has reached. It may lie before the chunk. */
  rowStart(row: number): number {
    if (row === 0) return this.firstLineStart;
    const index = this.#breaks[row - 1];
    return this.start + index + (this.#hasOther && this.splitsCRLF(index) ? 1 : 0);
  }

  /** The index of the terminator of a row that `rowAt` has reached, or the text's length. */
  rowEnd(row: number): number {
    return row < this.#breakCount ? this.#breaks[row] - 1 : this.text.length;
  }

  /** The index of the terminator that ends the line at `index`, or the text's length. */
  lineEnd(index: number): number {
    return this.rowEnd(this.rowAt(index));
  }

  /**
   * `lineEnd` for reading line after line: -1 unless the line's terminator is a lone LF that is
   * found with no search and no look at the text.
   */
  quickLineEnd(index: number): number {
    const breaks = this.#breaks;
    const row = this.#lastRow + 1;
    if (row >= this.#breakCount || breaks[row - 1] !== index || this.#hasOther) return -1;
    this.#lastRow = row;
    return breaks[row] - 1;
  }

  /** The offset where the row after `row` starts: -1 unless `row` is known to lie between LFs. */
  quickRowLimit(row: number): number {
    const breaks = this.#breaks;
    return row > 0 && row < this.#breakCount && !this.#hasOther ? this.start + breaks[row] : -1;
  }

  #searchRow(index: number): number {
    const breaks = this.#breaks;
    return countLeading(this.#breakCount, (row) => breaks[row] <= index);
  }

  #followsCR(index: number): boolean {
    return index === 0 ? this.afterCR : this.text.charCodeAt(index - 1) === CR;
  }

  /** Extends the table to some way past `index`. */
  #scanPast(index: number): void {
    const { text } = this;
    const limit = Math.min(index + SCAN_AHEAD, text.length);
    let at = this.#scanned;
    let lf = this.#nextLF;
    let other = this.#nextOther;
    while (at <= limit) {
      if (lf < at) lf = findLF(text, at);
      if (other < at) other = this.#findOther(at);
      // Most texts have no other terminator, so this loop does nearly all of the work.
      for (const stop = Math.min(other, limit); lf < stop; lf = findLF(text, at)) {
        at = lf + 1;
        this.#addBreak(at);
      }
      const end = Math.min(lf, other);
      if (end === text.length) {
        at = text.length + 2;
        break;
      }
      if (end === other) this.#hasOther = true;
      this.#addBreak(end + 1);
      at = this.#hasOther && this.splitsCRLF(end + 1) ? end + 2 : end + 1;
    }
    this.#scanned = at;
    this.#nextLF = lf;
    this.#nextOther = other;
  }

  #addBreak(index: number): void {
    if (this.#breakCount === this.#breaks.length) {
      const larger = new Int32Array(Math.max(FIRST_BREAKS, 4 * this.#breakCount));
      larger.set(this.#breaks);
      this.#breaks = larger;
    }
    this.#breaks[this.#breakCount++] = index;
  }

  #findOther(from: number): number {
    const text = this.text;
    if (this.unicodeLineEnds) {
      OTHER_TERMINATOR.lastIndex = from;
      return OTHER_TERMINATOR.test(text) ? OTHER_TERMINATOR.lastIndex - 1 : text.length;
    }
    const index = text.indexOf('\r', from);
    return index < 0 ? text.length : index;
  }
}

/** The index of the next LF, or the text's length. */
function findLF(text: string, from: number): number {
  const index = text.indexOf('\n', from);
  return index < 0 ? text.length : index;
}
