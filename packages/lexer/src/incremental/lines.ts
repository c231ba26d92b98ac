import { Reader } from '@portlex/reader-core';
import { BYTE_ORDER_MARK } from '@portlex/reader-core/internal';
import { Branch, pieceAt, type Rope, type RopePiece } from './rope.js';

/** Where a stretch of text ends, counted from its start. */
interface Extent {
  readonly line: number;
  readonly column: number;
}

const sum = (first: Extent, second: Extent): Extent => ({
  line: first.line + second.line,
  column: second.line > 0 ? second.column : first.column + second.column,
});

/** Counts a rope's lines when asked, so that an edit does not have to. */
export class LineCounter {
  private readonly known = new WeakMap<Rope, Extent>();

  constructor(private readonly unicodeLineEnds: boolean) {}

  /** The line and column of a piece's start. */
  positionOf(rope: Rope, offset: number): Extent {
    const hasMark = offset > 0 && pieceAt(rope, 0).piece.text.charCodeAt(0) === BYTE_ORDER_MARK;
    let position: Extent = { line: 0, column: hasMark ? -1 : 0 };
    let rest = offset;
    for (let node = rope; node instanceof Branch; ) {
      const { left, right } = node;
      node = rest < left.length ? left : right;
      if (rest < left.length) continue;
      position = sum(position, this.extentOf(left));
      rest -= left.length;
    }
    return position;
  }

  private extentOf(rope: Rope): Extent {
    let extent = this.known.get(rope);
    if (!extent) {
      extent =
        rope instanceof Branch
          ? sum(this.extentOf(rope.left), this.extentOf(rope.right))
          : this.measure(rope);
      this.known.set(rope, extent);
    }
    return extent;
  }

  private measure({ text }: RopePiece): Extent {
    // Away from offset 0, a leading U+FEFF is an ordinary character.
    const origin = { offset: 1, line: 0, byteOffset: 0 };
    const reader = Reader.from(text, { origin, unicodeLineEnds: this.unicodeLineEnds });
    reader.seek(origin.offset + text.length);
    return { line: reader.line, column: reader.column };
  }
}
