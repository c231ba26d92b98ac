import { countBelow } from '../program/arrays.js';

/** The lines of a string, counted as a `TextBlock` counts them. */
export class LineTable {
  /** Where each line begins, which after a CRLF is at its LF. The last entry is past the end. */
  readonly breaks: number[] = [0];

  constructor(readonly text: string) {
    const plain = text.replaceAll('\r\n', '\n ').replaceAll('\r', '\n');
    for (let at = plain.indexOf('\n'); at >= 0; at = plain.indexOf('\n', at + 1)) {
      this.breaks.push(at + 1);
    }
    this.breaks.push(text.length + 1);
  }

  /** The offset of a line's column 0, which is past the LF of a CRLF or a byte-order mark. */
  startOf(line: number): number {
    const at = this.breaks[line];
    return this.text[at] === (at > 0 ? '\n' : '\ufeff') && this.text[at - 1] !== '\n' ? at + 1 : at;
  }

  lineAt(offset: number): number {
    return countBelow(this.breaks, offset + 1) - 1;
  }

  columnAt(offset: number): number {
    return Math.max(0, offset - this.startOf(this.lineAt(offset)));
  }
}
