import { Reader, type TextBlock } from '@portlex/reader-core';
import type { Diagnostic, Span } from './diagnostic.js';
import { clamp, firstWhere } from './numbers.js';

/** The held part of a line, without its terminator. */
export interface Line extends Span {
  /** Zero-based. */
  readonly number: number;
  /** Whether the line began before the held text. */
  readonly isPartial: boolean;
}

const MOST_REMEMBERED = 16;
/** Weak, so that a large text is not kept alive for having once had an error. */
let remembered: WeakRef<{ text: string; block: TextBlock }[]> | undefined;

/** Remembers the last few strings, so that many errors in one text count its lines once. */
function blockOf(text: string): TextBlock {
  let entries = remembered?.deref();
  if (!entries) {
    entries = [];
    remembered = new WeakRef(entries);
  }
  const index = entries.findIndex((entry) => entry.text === text);
  const block =
    index < 0 ? Reader.from(text).blockOver(0, text.length) : entries.splice(index, 1)[0].block;
  if (entries.unshift({ text, block }) > MOST_REMEMBERED) entries.pop();
  return block;
}

export const isReaderOrBlock = (source: unknown): source is Reader | TextBlock =>
  typeof source === 'object' && source !== null && ('heldEnd' in source || 'lineAt' in source);

/** One view of the three kinds of source. No method takes time in proportion to a line. */
export class SourceText {
  readonly name: string | undefined;
  readonly start: number;
  readonly end: number;
  /** One block that covers at least a held range. */
  readonly blockOver: (start: number, end: number) => TextBlock;

  constructor(source: Diagnostic['source']) {
    const held = typeof source === 'string' ? blockOf(source) : source;
    if (!isReaderOrBlock(held)) {
      throw new TypeError("a diagnostic's source must be a string, a Reader or a TextBlock");
    }
    if ('heldEnd' in held) {
      this.name = held.name;
      this.start = held.heldStart;
      this.end = held.heldEnd;
      this.blockOver = (start, end) => held.blockOver(start, end);
    } else {
      this.start = held.start;
      this.end = held.end;
      this.blockOver = () => held;
    }
  }

  lineAt(offset: number): number {
    return this.blockOver(offset, offset).lineAt(offset);
  }

  columnAt(offset: number): number {
    return this.blockOver(offset, offset).columnAt(offset);
  }

  /** The held part of a range. */
  slice(start: number, end: number): string {
    const from = clamp(start, this.start, this.end);
    const to = clamp(end, from, this.end);
    const block = this.blockOver(from, to);
    return block.text.slice(from - block.start, to - block.start);
  }

  /** The nearest held offset that is neither inside a CRLF nor before a leading U+FEFF. */
  settle(offset: number): number {
    const at = clamp(offset, this.start, this.end);
    if (!this.#isPassedOver(at)) return at;
    return at > this.start ? at - 1 : at + 1;
  }

  /** The line of a settled offset. */
  lineAround(offset: number): Line {
    const number = this.lineAt(offset);
    const start = offset - this.columnAt(offset);
    const next = firstWhere(offset, this.end + 1, (at) => this.lineAt(at) > number);
    const isPartial = start < this.start;
    return { number, start: isPartial ? this.start : start, end: next - 1, isPartial };
  }

  lineBefore({ start, number }: Line): Line | undefined {
    const line = this.lineAround(this.settle(start - 1));
    return line.number < number ? line : undefined;
  }

  /** The end of input adds no line. */
  lineAfter({ end }: Line): Line | undefined {
    const start = end + (this.#isPassedOver(end + 1) ? 2 : 1);
    return start < this.end ? this.lineAround(start) : undefined;
  }

  #isPassedOver(at: number): boolean {
    return at < this.end && this.columnAt(at + 1) === 0 && this.lineAt(at + 1) === this.lineAt(at);
  }
}
