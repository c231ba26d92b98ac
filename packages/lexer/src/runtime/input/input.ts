import { Reader, type TextBlock } from '@portlex/reader-core';
import {
  BYTE_ORDER_MARK,
  isHighSurrogate,
  isLowSurrogate,
  joinSurrogates,
} from '@portlex/reader-core/internal';
import { IS_FULL } from '../features.js';
import type { ChunkQueue } from './chunk-queue.js';

/** There is no character here: the input has ended, or has not begun. */
export const END = -1;
/** A feeder has not been given this character yet. */
export const STARVED = -2;

/** One code point: as far outside its token, on either side, as the stepper's states can look. */
export const NEIGHBOUR_UNITS = 2;

/**
 * Random access by absolute offset to a reader's text, without moving the reader.
 * The source is asked only for a character that someone actually looks at.
 */
export class Input {
  /** The text at hand, which starts at offset `base`. It can be read without asking the reader. */
  text = '';
  base = 0;
  /** Remembered, so that a terminal is not asked again after Ctrl-D. */
  private end = Number.POSITIVE_INFINITY;
  /** The block that `text` came from. */
  block: TextBlock | undefined = undefined;
  /** Gives the `readState` that a line-start hook should see, if the lexer has one to show. */
  readStateForHook: (() => string | undefined) | undefined = undefined;

  constructor(
    private readonly reader: Reader | undefined,
    private readonly queue?: ChunkQueue,
  ) {}

  /** An input that holds only `text`, placed at offset `base`. */
  static over(text: string, base: number): Input {
    const input = new Input(undefined);
    input.text = text;
    input.base = base;
    input.end = base + text.length;
    return input;
  }

  /** Text before this offset is gone, or never was. */
  get heldStart(): number {
    return this.reader?.heldStart ?? this.base;
  }

  /** Whether the unit at `offset` is in the stretch at hand. */
  holds(offset: number): boolean {
    return offset >= this.base && offset < this.base + this.text.length;
  }

  unitAt(offset: number): number {
    const index = offset - this.base;
    if (index >= 0 && index < this.text.length) return this.text.charCodeAt(index);
    return IS_FULL ? this.load(offset) : END;
  }

  codePointAt(offset: number): number {
    const unit = IS_FULL ? this.unitAt(offset) : (this.text.codePointAt(offset) ?? END);
    return IS_FULL && isHighSurrogate(unit) ? this.withLowHalf(unit, offset) : unit;
  }

  private withLowHalf(unit: number, offset: number): number {
    const next = this.unitAt(offset + 1);
    if (next === STARVED) return STARVED;
    return isLowSurrogate(next) ? joinSurrogates(unit, next) : unit;
  }

  /** A leading byte-order mark is not part of the text, so nothing precedes what follows it. */
  codePointBefore(offset: number): number {
    const unit = this.heldUnitAt(offset - 1);
    if (offset === 1 && unit === BYTE_ORDER_MARK) return END;
    if (!isLowSurrogate(unit)) return unit;
    const high = this.heldUnitAt(offset - 2);
    return isHighSurrogate(high) ? joinSurrogates(high, unit) : unit;
  }

  /** Text that has been looked at already. */
  slice(start: number, end: number): string {
    const { reader, base, text } = this;
    if (IS_FULL && reader && (start < base || end > base + text.length)) {
      const block = reader.blockOver(start, end);
      return block.text.slice(start - block.start, end - block.start);
    }
    return text.slice(start - base, end - base);
  }

  /** Whether the input is known to end at or before `offset`. */
  endsBy(offset: number): boolean {
    return offset >= this.end;
  }

  /** Lets a `custom` combinator read from `offset`. Undefined means that it needs more input. */
  lend(
    offset: number,
    scan: (reader: Reader) => unknown,
  ): { value: unknown; end: number; extent: number } | undefined {
    const origin = { offset: this.base, line: 0, byteOffset: 0 };
    const reader = this.reader ?? Reader.from(this.text, { origin });
    const { convertCR } = reader;
    const home = reader.mark();
    const attempt = (): { value: unknown; end: number; extent: number } => ({
      value: scan(reader),
      end: reader.offset,
      extent: reader.heldEnd,
    });
    try {
      reader.convertCR = false;
      reader.seek(offset);
      return this.showingReadState(reader, () =>
        this.queue ? this.queue.unlessStarved(reader, attempt) : attempt(),
      );
    } finally {
      reader.seek(home.offset);
      reader.convertCR = convertCR;
      home.release();
    }
  }

  /** Drops the stretch at hand, after the caller has moved the reader or renumbered its lines. */
  refresh(): void {
    this.block = undefined;
    this.text = '';
  }

  /** Lets the source be asked again after its end. */
  forgetEnd(): void {
    this.end = Number.POSITIVE_INFINITY;
  }

  /** The caller's own `readState` is put back afterwards, unless the hook set another. */
  private showingReadState<T>(reader: Reader, action: () => T): T {
    const shown = this.readStateForHook?.();
    if (shown === undefined) return action();
    const callers = reader.readState;
    reader.readState = shown;
    try {
      return action();
    } finally {
      if (reader.readState === shown) reader.readState = callers;
    }
  }

  private heldUnitAt(offset: number): number {
    return offset < this.heldStart ? END : this.unitAt(offset);
  }

  /** Makes the block that holds `offset` the stretch at hand, and gives the unit there. */
  private load(offset: number): number {
    const { reader } = this;
    if (!reader || offset >= this.end) return END;
    for (;;) {
      this.queue?.allowEmptyRead();
      const block = reader.onLineStart
        ? this.showingReadState(reader, () => reader.blockAt(offset))
        : reader.blockAt(offset);
      if (block === null) {
        this.end = offset;
        return END;
      }
      if (offset < block.end) {
        this.block = block;
        this.text = block.text;
        this.base = block.start;
        return block.text.charCodeAt(offset - block.start);
      }
      if (this.queue?.isStarved) return STARVED;
    }
  }
}
