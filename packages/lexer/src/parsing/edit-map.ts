import type { Edit } from '../runtime/errors/lex-error.js';

/** Turns offsets of an edited text into those of the text as it was. Ask in ascending order. */
export class EditMap {
  /** How many edits lie wholly before the last offset that was asked about. */
  passed = 0;
  /** By how much those have lengthened the text. */
  private growth = 0;

  constructor(private readonly edits: readonly Edit[]) {}

  /** An offset within an edit's own text gives that edit's start. */
  startOf(offset: number): number {
    return this.originalOf(offset, 0);
  }

  /** The same for the end of a token, which stays in front of text that was deleted after it. */
  endOf(offset: number): number {
    return this.originalOf(offset, 1);
  }

  private originalOf(offset: number, reach: number): number {
    for (; this.passed < this.edits.length; this.passed++) {
      const { start, end, text } = this.edits[this.passed];
      const editedEnd = start + this.growth + text.length;
      if (offset < editedEnd + reach) return Math.min(offset - this.growth, start);
      this.growth += text.length - (end - start);
    }
    return offset - this.growth;
  }
}
