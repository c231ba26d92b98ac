import { Reader, type TextBlock } from '@portlex/reader-core';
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

const extentIn = (block: TextBlock, length: number): Extent => ({
  line: block.lineAt(block.start + length),
  column: block.columnAt(block.start + length),
});

/** Counts a rope's lines when asked, so that an edit does not have to. */
export class LineCounter {
  private readonly known = new WeakMap<Rope, Extent>();
  /** The pieces in which a position was asked for. */
  private readonly blocks = new WeakMap<Rope, TextBlock>();

  constructor(private readonly unicodeLineEnds: boolean) {}

  /** The line and column of an offset that is not inside a CRLF. */
  positionOf(rope: Rope, offset: number): Extent {
    const hasMark = offset > 0 && pieceAt(rope, 0).piece.text.charCodeAt(0) === BYTE_ORDER_MARK;
    let position: Extent = { line: 0, column: hasMark ? -1 : 0 };
    let rest = offset;
    let node = rope;
    while (node instanceof Branch) {
      const { left, right } = node;
      node = rest < left.length ? left : right;
      if (rest < left.length) continue;
      position = sum(position, this.extentOf(left));
      rest -= left.length;
    }
    const block = this.blocks.get(node) ?? this.blockOf(node);
    this.blocks.set(node, block);
    return sum(position, extentIn(block, rest));
  }

  private extentOf(rope: Rope): Extent {
    let extent = this.known.get(rope);
    if (!extent) {
      extent =
        rope instanceof Branch
          ? sum(this.extentOf(rope.left), this.extentOf(rope.right))
          : extentIn(this.blockOf(rope), rope.length);
      this.known.set(rope, extent);
    }
    return extent;
  }

  private blockOf({ text }: RopePiece): TextBlock {
    // Away from offset 0, a leading U+FEFF is an ordinary character.
    const origin = { offset: 1, line: 0, byteOffset: 0 };
    const reader = Reader.from(text, { origin, unicodeLineEnds: this.unicodeLineEnds });
    return reader.blockOver(origin.offset, origin.offset + text.length);
  }
}
