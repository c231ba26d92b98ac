import { countBelow } from '../program/arrays.js';

/** The lines of a string, counted as a `TextBlock` counts them. They are found when first asked for. */
export class LineTable {
  readonly start = 0;
  readonly end: number;
  /** Where each line begins, which after a CRLF is at its LF. The last entry is past the end. */
  private readonly breaks: number[] = [0];
  /** The line last asked about, the offsets that it covers, and its column 0. */
  private line = -1;
  private from = 0;
  private to = 0;
  private lineStart = 0;

  /** `otherEnds` are the characters besides LF that end a line. */
  constructor(
    readonly text: string,
    private readonly otherEnds = '\r',
  ) {
    this.end = text.length;
  }

  lineAt(offset: number): number {
    if (offset >= this.to || offset < this.from) this.moveTo(offset);
    return this.line;
  }

  columnAt(offset: number): number {
    this.lineAt(offset);
    return offset > this.lineStart ? offset - this.lineStart : 0;
  }

  private moveTo(offset: number): void {
    const { breaks, text } = this;
    if (this.line < 0) this.findBreaks();
    const isNext = offset >= this.to && offset < breaks[this.line + 2];
    this.line = isNext ? this.line + 1 : countBelow(breaks, offset + 1) - 1;
    const from = breaks[this.line];
    this.from = from;
    this.to = breaks[this.line + 1];
    // Column 0 is past the LF of a CRLF, or a byte-order mark.
    const isPassed =
      from > 0 ? text[from - 1] === '\r' && text[from] === '\n' : text[0] === '\ufeff';
    this.lineStart = isPassed ? from + 1 : from;
  }

  private findBreaks(): void {
    const { breaks, text } = this;
    let plain = text.replaceAll('\r\n', '\n ');
    for (const end of this.otherEnds) plain = plain.replaceAll(end, '\n');
    for (let at = plain.indexOf('\n'); at >= 0; at = plain.indexOf('\n', at + 1))
      breaks.push(at + 1);
    breaks.push(text.length + 1);
  }
}
