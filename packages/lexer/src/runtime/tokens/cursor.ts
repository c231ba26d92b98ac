import type { TextBlock } from '@portlex/reader-core';
import type { Batch } from '../scanning/batch.js';
import type { Scanner } from '../scanning/scanner.js';
import { type Token, tokenValue, withPayload } from '../scanning/token.js';
import { callOutOfLine } from './out-of-line.js';

/**
 * Steps through tokens without making an object for each. The properties describe the token that
 * `next` last gave. Before the first and after the last, they describe an empty one with no kind.
 */
export interface Cursor<T extends Token = Token> {
  /** Moves to the next token and gives its kind, or undefined at the end. */
  next(): T['kind'] | undefined;
  readonly kind: T['kind'] | undefined;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Computed on each read. */
  readonly value: T['value'] | undefined;
  readonly line: number;
  readonly column: number;
}

export class ScannerCursor implements Cursor {
  // Own properties, not getters: a copy of a cursor, such as `{ ...cursor }`, has them.
  start = 0;
  end = 0;
  /** The current rule's id. A number, because storing an object costs a write barrier. */
  private id = 0;
  private hasToken = false;
  private readonly batch: Batch;
  /** The batch's tokens before this index can be taken with no other step. */
  private plainEnd = 0;
  /** By rule id. */
  private readonly kinds: readonly string[];
  /** Set over the caller's own reader, which is to be found at the end of the current token. */
  private readonly leadReader: (() => number) | undefined;

  constructor(
    private readonly scanner: Scanner,
    sharesReader: boolean,
  ) {
    this.leadReader = sharesReader ? () => this.handBack() : undefined;
    this.batch = scanner.batch;
    this.kinds = scanner.program.kindsById;
    this.showNothing();
  }

  next(): string | undefined {
    const { batch } = this;
    const { index } = batch;
    if (index >= this.plainEnd) return callOutOfLine(this.nextSlowly, this);
    const id = batch.idAt(index);
    this.start = batch.startAt(index);
    this.end = batch.endAt(index);
    this.id = id;
    batch.index = index + 1;
    return this.kinds[id];
  }

  get kind(): string | undefined {
    return this.hasToken ? this.kinds[this.id] : undefined;
  }

  get text(): string {
    if (!this.hasToken) return '';
    const { text, start } = this.batch.place.block;
    return text.slice(this.start - start, this.end - start);
  }

  get value(): unknown {
    if (!this.hasToken) return undefined;
    const { batch } = this;
    const place = withPayload(batch.place, batch.payloadAt(batch.index - 1));
    return tokenValue(batch.program.rules[this.id], place, this.start, this.end);
  }

  get line(): number {
    return this.block().lineAt(this.start);
  }

  get column(): number {
    return this.block().columnAt(this.start);
  }

  /** The caller is about to use the reader, so the next token must take the slow path. */
  private handBack(): number {
    this.plainEnd = 0;
    return this.scanner.expectReaderAt(this.end);
  }

  private nextSlowly(): string | undefined {
    const { scanner, batch, leadReader } = this;
    this.handBack();
    if (leadReader && scanner.readerWasUsed) scanner.followReader();
    try {
      if (batch.index < batch.count || scanner.refill()) this.plainEnd = batch.count;
    } finally {
      this.showNothing();
    }
    this.hasToken = this.plainEnd > 0;
    const kind = this.hasToken ? this.next() : undefined;
    if (!leadReader) return kind;
    scanner.moveReader(this.end);
    if (batch.index >= this.plainEnd || !scanner.reader.follow(leadReader)) this.plainEnd = 0;
    return kind;
  }

  private showNothing(): void {
    this.hasToken = false;
    this.start = this.end = this.scanner.offset;
  }

  private block(): TextBlock {
    const { scanner, start } = this;
    return this.hasToken ? this.batch.place.block : scanner.reader.blockOver(start, start);
  }
}
