import type { Span } from './diagnostic.js';
import { clamp, firstWhere } from './numbers.js';

/** What `character` counts: UTF-16 units, bytes or code points. */
export type LspEncoding = 'utf-16' | 'utf-8' | 'utf-32';

/** Zero-based. */
export interface LspPosition {
  readonly line: number;
  readonly character: number;
}

export interface LspRange {
  readonly start: LspPosition;
  readonly end: LspPosition;
}

const SIZES: Record<LspEncoding, (codePoint: number) => number> = {
  'utf-16': (point) => (point > 0xffff ? 2 : 1),
  'utf-8': (point) => (point < 0x80 ? 1 : point < 0x800 ? 2 : point > 0xffff ? 4 : 3),
  'utf-32': () => 1,
};

/** Units between remembered sizes: a position in a minified line costs no more than any other. */
const STRIDE = 64;

/**
 * Converts between offsets in one text and positions of the Language Server Protocol. What is out
 * of range is clamped, and what lies inside a character or a CRLF moves to its start.
 */
export class LspPositions {
  readonly #text: string;
  readonly #sizeOf: (codePoint: number) => number;
  readonly #lineStarts = [0];
  /** The size of the text before each multiple of `STRIDE`, filled as far as needed. */
  readonly #sizes = [0];

  constructor(text: string, encoding: LspEncoding = 'utf-16') {
    if (!Object.hasOwn(SIZES, encoding)) {
      throw new RangeError(`the encoding must be 'utf-16', 'utf-8' or 'utf-32', not ${encoding}`);
    }
    this.#text = text;
    this.#sizeOf = SIZES[encoding];
    const terminator = /\r\n?|\n/g;
    while (terminator.test(text)) this.#lineStarts.push(terminator.lastIndex);
  }

  positionAt(offset: number): LspPosition {
    const starts = this.#lineStarts;
    const line = firstWhere(1, starts.length, (at) => !(starts[at] <= offset)) - 1;
    const at = this.#characterStart(clamp(offset, starts[line], this.#lineEnd(line)));
    return { line, character: this.#sizeBefore(at) - this.#sizeBefore(starts[line]) };
  }

  offsetAt({ line, character }: LspPosition): number {
    if (line >= this.#lineStarts.length) return this.#text.length;
    if (!(line >= 0)) return 0;
    const start = this.#lineStarts[Math.trunc(line)];
    const size = this.#sizeBefore(start) + clamp(character, 0, Infinity);
    const end = this.#lineEnd(Math.trunc(line));
    return firstWhere(start, end + 1, (at) => this.#sizeBefore(at) > size) - 1;
  }

  /** The range of a token or a label. */
  rangeOf({ start, end }: Span): LspRange {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  #lineEnd(line: number): number {
    const next = this.#lineStarts.at(line + 1);
    if (next === undefined) return this.#text.length;
    return next - (this.#text.endsWith('\r\n', next) ? 2 : 1);
  }

  #characterStart(offset: number): number {
    return (this.#text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
  }

  /** The size of all the characters that start before `offset`. */
  #sizeBefore(offset: number): number {
    if (this.#sizeOf === SIZES['utf-16']) return offset + (offset - this.#characterStart(offset));
    const sizes = this.#sizes;
    const index = Math.floor(offset / STRIDE);
    for (let at = sizes.length; at <= index; at++) {
      sizes.push(sizes[at - 1] + this.#measure((at - 1) * STRIDE, at * STRIDE));
    }
    return sizes[index] + this.#measure(index * STRIDE, offset);
  }

  #measure(from: number, to: number): number {
    let size = 0;
    for (let at = this.#characterStart(from) < from ? from + 1 : from; at < to; ) {
      const point = this.#text.codePointAt(at) as number;
      size += this.#sizeOf(point);
      at += point > 0xffff ? 2 : 1;
    }
    return size;
  }
}
