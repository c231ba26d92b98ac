import type { Chunk } from './chunk.js';

/**
 * Advanced: this is for scanners, such as Portlex's lexer. To read text, use a `Reader`.
 *
 * An immutable stretch of raw text that knows its own lines and columns. It stays valid after the
 * reader has moved on or closed, and does not keep the reader alive. Offsets count from the start
 * of the input and may be `start` to `end` inclusive.
 */
export class TextBlock {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly #chunk: Chunk;
  readonly #firstLine: number;

  // The line last asked about: it covers the offsets from #from up to, not including, #to.
  #from = 0;
  #to = 0;
  #line = 0;
  #lineStart = 0;
  #row = -1;

  /** @internal Blocks come from `Reader#blockAt` and `Reader#blockOver`. */
  constructor(chunk: Chunk, lineShift: number, start: number, end: number) {
    this.text = chunk.text.slice(start - chunk.start, end - chunk.start);
    this.start = start;
    this.end = end;
    this.#chunk = chunk;
    this.#firstLine = chunk.firstLine + lineShift;
  }

  /** Zero-based, with the line shift that held when the block was handed out. */
  lineAt(offset: number): number {
    if (!(offset >= this.#from && offset < this.#to)) this.#moveTo(offset);
    return this.#line;
  }

  /** Zero-based, in UTF-16 units. */
  columnAt(offset: number): number {
    if (!(offset >= this.#from && offset < this.#to)) this.#moveTo(offset);
    return offset > this.#lineStart ? offset - this.#lineStart : 0;
  }

  /** The next line is the usual case, and is kept short enough to be inlined. */
  #moveTo(offset: number): void {
    const from = this.#to;
    const to = this.#chunk.quickRowLimit(this.#row + 1);
    if (offset >= from && offset < to && to <= this.end) {
      this.#from = this.#lineStart = from;
      this.#to = to;
      this.#row++;
      this.#line++;
    } else {
      this.#findLine(offset);
    }
  }

  #findLine(offset: number): void {
    if (!(offset >= this.start && offset <= this.end)) {
      throw new RangeError(`offset ${offset} is outside the block, ${this.start} to ${this.end}`);
    }
    const chunk = this.#chunk;
    const row = chunk.rowAt((offset - chunk.start) | 0, this.#row < 0 ? undefined : this.#row);
    this.#from = Math.max(chunk.start + chunk.rowIndex(row), this.start);
    this.#to = Math.min(chunk.start + chunk.rowEnd(row), this.end) + 1;
    this.#row = row;
    this.#line = this.#firstLine + row;
    this.#lineStart = chunk.rowStart(row);
  }
}
