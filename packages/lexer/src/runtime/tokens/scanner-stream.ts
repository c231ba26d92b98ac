import { LimitError, type Mark } from '@portlex/reader-core';
import type { Batch } from '../scanning/batch.js';
import type { Context } from '../scanning/context.js';
import type { Scanner } from '../scanning/scanner.js';
import type { Token } from '../scanning/token.js';
import { callOutOfLine } from './out-of-line.js';
import { BaseTokenStream } from './token-stream.js';

/** A token that was peeked at, with the offset and the context from just before it. */
interface Peeked {
  token: Token | undefined;
  readonly offset: number;
  readonly context: Context;
}

export class ScannerTokenStream extends BaseTokenStream {
  readonly #scanner: Scanner;
  readonly #batch: Batch;
  readonly #sharesReader: boolean;
  /** The entries from `#head` on are live. The last may stand for the end, or for an error. */
  #peeked: Peeked[] = [];
  #head = 0;
  /** The batch's tokens before this index can be taken with no other step. They have no payload. */
  #plainEnd = 0;
  /** The batch's next token, peeked at without taking it from the scanner. */
  #peekedInBatch: Token | undefined = undefined;
  #marks: WeakMap<Mark, Context> | undefined;

  constructor(scanner: Scanner, sharesReader: boolean) {
    super(scanner);
    this.#scanner = scanner;
    this.#batch = scanner.batch;
    this.#sharesReader = sharesReader;
  }

  next(): Token | undefined {
    const batch = this.#batch;
    if (batch.index >= this.#plainEnd) return callOutOfLine(this.#takeSlowly, this);
    const token = this.#peekedInBatch ?? batch.tokenAt(batch.index);
    this.#peekedInBatch = undefined;
    batch.index++;
    return token;
  }

  /** The usual peek looks into the batch and sets no mark, which is three times as fast. */
  peek(ahead = 0): Token | undefined {
    if (ahead !== 0 || this.#batch.index >= this.#plainEnd) return this.#peekSlowly(ahead);
    this.#peekedInBatch ??= this.#batch.tokenAt(this.#batch.index);
    return this.#peekedInBatch;
  }

  mark(): Mark {
    const context = this.consumedContext().copy();
    this.#scanner.moveReader(this.consumedOffset());
    const mark = this.#scanner.reader.mark();
    this.#marks ??= new WeakMap();
    this.#marks.set(mark, context);
    return mark;
  }

  reset(mark: Mark): void {
    const context = this.#marks?.get(mark);
    if (!context) throw new TypeError('this token stream did not make that mark');
    const scanner = this.#scanner;
    scanner.reader.reset(mark);
    scanner.acceptReader();
    this.restart(mark.offset, context);
  }

  #peekSlowly(ahead: number): Token | undefined {
    if (ahead >>> 0 !== ahead) throw new RangeError(`cannot peek ${ahead} tokens ahead`);
    if (this.#sharesReader) this.#noticeReader();
    const scanner = this.#scanner;
    const peeked = this.#peeked;
    while (peeked.length <= this.#head + ahead || !peeked[this.#head + ahead].token) {
      const unfilled = peeked.length > this.#head && !peeked[peeked.length - 1].token;
      if (!unfilled) {
        const context = scanner.currentContext().copy();
        peeked.push({ token: undefined, offset: scanner.takenOffset, context });
      }
      scanner.holdReader(true);
      this.#plainEnd = 0;
      const token = this.#takeAhead();
      if (!token) return undefined;
      peeked[peeked.length - 1].token = token;
    }
    return peeked[this.#head + ahead].token;
  }

  #takeSlowly(): Token | undefined {
    const scanner = this.#scanner;
    this.#plainEnd = 0;
    if (this.#sharesReader) this.#noticeReader();
    const peeked = this.#peeked.length > 0 ? this.#takePeeked() : undefined;
    const token = peeked ?? this.#take();
    if (peeked || (token && this.#sharesReader)) scanner.moveReader((token as Token).end);
    if (this.#peeked.length > 0 || this.#batch.index === this.#batch.count) return token;
    if (!this.#sharesReader || this.#leadReader()) this.#plainEnd = this.#batch.count;
    return token;
  }

  /**
   * Takes a token for a peek. If the skipped text before it is too long to hold, that text counts
   * as consumed.
   */
  #takeAhead(): Token | undefined {
    const scanner = this.#scanner;
    const peeked = this.#peeked;
    for (;;) {
      try {
        return this.#take();
      } catch (error) {
        const isFirst = peeked.length === this.#head + 1;
        if (!(error instanceof LimitError && isFirst && scanner.offset > scanner.reader.offset))
          throw error;
        const context = scanner.currentContext().copy();
        peeked[this.#head] = { token: undefined, offset: scanner.offset, context };
        scanner.moveReader(scanner.offset);
      }
    }
  }

  #take(): Token | undefined {
    const token = this.#peekedInBatch;
    if (!token) return this.#scanner.take();
    this.#peekedInBatch = undefined;
    this.#batch.index++;
    return token;
  }

  #leadReader(): boolean {
    const scanner = this.#scanner;
    return scanner.reader.follow(() => {
      this.#plainEnd = 0;
      return scanner.expectReaderAt(scanner.takenOffset);
    });
  }

  /** Undefined if the peek found no token, and must be tried again. */
  #takePeeked(): Token | undefined {
    const token = this.#peeked[this.#head].token;
    if (token) this.#head++;
    if (!token || this.#head === this.#peeked.length) {
      this.#forgetPeeked();
    } else if (this.#head * 2 > this.#peeked.length + 64) {
      this.#peeked = this.#peeked.slice(this.#head);
      this.#head = 0;
    }
    return token;
  }

  #forgetPeeked(): void {
    this.#peeked = [];
    this.#head = 0;
    this.#plainEnd = 0;
    this.#peekedInBatch = undefined;
    this.#scanner.holdReader(false);
  }

  #noticeReader(): void {
    if (!this.#scanner.readerWasUsed) return;
    this.#scanner.followReader(this.#peeked[this.#head]?.context);
    this.#forgetPeeked();
  }

  protected consumedContext(): Context {
    if (this.#sharesReader) this.#noticeReader();
    return this.#peeked[this.#head]?.context ?? this.#scanner.currentContext();
  }

  protected consumedOffset(): number {
    return this.#peeked[this.#head]?.offset ?? this.#scanner.takenOffset;
  }

  protected restart(offset: number, context: Context): void {
    this.#scanner.restart(offset, context);
    this.#forgetPeeked();
  }
}
