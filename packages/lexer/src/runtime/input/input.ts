import { Reader, type TextBlock } from '@portlex/reader-core';
import type { ChunkQueue } from './chunk-queue.js';
import { END, HeldText, STARVED } from './held-text.js';

/** What a `custom` function gave, where it left the reader, and how far the reader had read. */
export interface CustomResult {
  readonly value: unknown;
  readonly end: number;
  readonly extent: number;
}

/**
 * Random access by absolute offset to a reader's text, without moving the reader.
 * The source is asked only for a character that someone actually looks at.
 */
export class Input extends HeldText {
  /** The block that `text` came from. */
  block: TextBlock | undefined = undefined;
  /** Gives the `readState` that a line-start hook should see, if the lexer has one to show. */
  readStateForHook: (() => string | undefined) | undefined = undefined;
  /** Kept for all `custom` calls, so that it finds the text's lines only once. */
  private lent: Reader | undefined = undefined;

  constructor(
    private readonly reader: Reader | undefined,
    private readonly queue?: ChunkQueue,
  ) {
    super('', 0);
    this.forgetEnd();
  }

  /** An input that holds only `text`, placed at offset `base`. Unlike `HeldText`, it can `lend`. */
  static over(text: string, base: number): Input {
    const input = new Input(undefined);
    input.text = text;
    input.base = base;
    input.end = base + text.length;
    return input;
  }

  override get heldStart(): number {
    return this.reader?.heldStart ?? this.base;
  }

  override slice(start: number, end: number): string {
    const { reader, base, text } = this;
    if (reader && (start < base || end > base + text.length)) {
      const block = reader.blockOver(start, end);
      return block.text.slice(start - block.start, end - block.start);
    }
    return text.slice(start - base, end - base);
  }

  /** Lets a `custom` combinator read from `offset`. Undefined means that it needs more input. */
  lend(offset: number, scan: (reader: Reader) => unknown): CustomResult | undefined {
    const origin = { offset: this.base, line: 0, byteOffset: 0 };
    this.lent ??= this.reader ?? Reader.from(this.text, { origin });
    const reader = this.lent;
    const { convertCR } = reader;
    const home = reader.mark();
    const attempt = (): CustomResult => ({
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

  /** Makes the block that holds `offset` the stretch at hand, and gives the unit there. */
  protected override load(offset: number): number {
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
