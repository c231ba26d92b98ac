import { asyncDispose } from '../dispose.js';
import { checkCount } from '../errors.js';
import type { TextOptions } from '../options.js';
import { type AsyncInput, type ChunkFeed, feedFrom } from './chunk-feed.js';
import { type Line, LineSplitter } from './line-splitter.js';

/** However few the lines, reading ahead pauses at this many UTF-16 units. */
const MOST_UNITS_AHEAD = 2 ** 20;

export interface AsyncLineOptions extends TextOptions {
  /** Reading pauses while this many lines wait to be taken. Default: 1,024. */
  readAhead?: number;
  /** Whether lines keep their terminator. Default: `'drop'`. */
  terminator?: 'drop' | 'append';
  /** Closes the source, and makes reads reject with the signal's reason. */
  signal?: AbortSignal;
}

interface Request {
  answer(): void;
  reject(error: unknown): void;
}

/**
 * Lines from slow input. It starts reading when it is made and stays a bounded distance ahead, so
 * that arrival overlaps with processing. An error arrives after the whole lines before it.
 * A line that is too long costs one error, and reading can go on after it.
 */
export class AsyncLineReader implements AsyncIterable<string> {
  readonly #feed: ChunkFeed;
  readonly #splitter: LineSplitter;
  readonly #readAhead: number;
  readonly #signal: AbortSignal | undefined;
  /** Those from `#answered` on are waiting. */
  readonly #requests: Request[] = [];
  #answered = 0;

  /** Lines are taken from `#front` while `#back` fills, so that no array is ever shifted. */
  #front: Line[] = [];
  #taken = 0;
  #back: Line[] = [];
  /** The splitter's offset when `#back` was last empty. */
  #backStart = 0;
  #line = 0;
  #isReading = false;
  #hasEnded = false;
  #failure: { error: unknown } | undefined;

  static from(input: AsyncInput, options: AsyncLineOptions = {}): AsyncLineReader {
    return new AsyncLineReader(input, options);
  }

  private constructor(input: AsyncInput, options: AsyncLineOptions) {
    this.#splitter = new LineSplitter(options, options.terminator === 'append' ? 'append' : 'drop');
    this.#readAhead = checkCount('readAhead', options.readAhead ?? 1024, 1);
    this.#signal = options.signal;
    this.#feed = feedFrom(input);
    this.#signal?.addEventListener('abort', this.#abort);
    if (this.#signal?.aborted) this.#abort();
    else void this.#pump();
  }

  /** The zero-based number of the next line: how many have been taken. */
  get line(): number {
    return this.#line;
  }

  /** The next line, or null at the end. */
  readLine(): Promise<string | null> {
    return this.#request(this.#takeLine);
  }

  /** One or more lines that have arrived, or null at the end. One promise serves them all. */
  readBatch(): Promise<string[] | null> {
    return this.#request(this.#takeBatch);
  }

  /** Leaving the loop early closes the source. */
  [Symbol.asyncIterator](): AsyncIterableIterator<string> {
    return this.#iterate(this.#takeLine);
  }

  /** Iterates over `readBatch`. Leaving the loop early closes the source. */
  batches(): AsyncIterableIterator<string[]> {
    return this.#iterate(this.#takeBatch);
  }

  /** Closes the source and drops the lines not yet taken. Reads then give null. */
  close(): Promise<void> {
    return this.#discard(undefined);
  }

  [asyncDispose](): Promise<void> {
    return this.close();
  }

  readonly #abort = (): void => {
    this.#discard({ error: this.#signal?.reason }).catch(ignore);
  };

  readonly #takeLine = (): string | null => {
    if (!this.#refill()) return null;
    this.#line++;
    const line = this.#front[this.#taken++];
    if (typeof line !== 'string') throw line;
    return line;
  };

  readonly #takeBatch = (): string[] | null => {
    if (!this.#refill()) return null;
    const refused = this.#splitter.hasRefused ? this.#nextRefused() : -1;
    if (refused === this.#taken) this.#takeLine();
    if (refused >= 0) {
      const before = this.#front.slice(this.#taken, refused);
      this.#line += before.length;
      this.#taken = refused;
      return before as string[];
    }
    const batch = this.#taken === 0 ? this.#front : this.#front.slice(this.#taken);
    this.#line += batch.length;
    this.#front = [];
    this.#taken = 0;
    return batch as string[];
  };

  #nextRefused(): number {
    for (let at = this.#taken; at < this.#front.length; at++) {
      if (typeof this.#front[at] !== 'string') return at;
    }
    return -1;
  }

  get #waitingLines(): number {
    return this.#front.length - this.#taken + this.#back.length;
  }

  /** Makes `#front` hold a line to take, if any has arrived. */
  #refill(): boolean {
    if (this.#taken < this.#front.length) return true;
    this.#front = this.#back;
    this.#taken = 0;
    this.#back = [];
    this.#backStart = this.#splitter.offset;
    return this.#front.length > 0;
  }

  #iterate<T>(take: () => T | null): AsyncIterableIterator<T> {
    const done = { done: true, value: undefined } as const;
    const takeResult = (): IteratorResult<T> => {
      const value = take();
      return value === null ? done : { done: false, value };
    };
    const iterator: AsyncIterableIterator<T> = {
      next: () => this.#request(takeResult),
      return: () => this.close().then(() => done),
      [Symbol.asyncIterator]: () => iterator,
    };
    return iterator;
  }

  #request<T>(take: () => T): Promise<T> {
    if (this.#hasEnded && this.#signal?.aborted) this.#abort();
    let result: Promise<T>;
    if (this.#waitingLines > 0) {
      result = settled(take);
    } else {
      result = new Promise((resolve, reject) => {
        this.#requests.push({ answer: () => resolve(settled(take)), reject });
      });
      this.#answerRequests();
    }
    if (this.#wantsMore()) void this.#pump();
    return result;
  }

  #answerRequests(): void {
    const requests = this.#requests;
    while (this.#answered < requests.length && (this.#waitingLines > 0 || this.#hasEnded)) {
      const request = requests[this.#answered++];
      if (this.#failure && this.#waitingLines === 0) request.reject(this.#failure.error);
      else request.answer();
    }
    if (2 * this.#answered < requests.length) return;
    requests.splice(0, this.#answered);
    this.#answered = 0;
  }

  #wantsMore(): boolean {
    if (this.#isReading || this.#hasEnded || this.#waitingLines >= this.#readAhead) return false;
    return this.#back.length === 0 || this.#splitter.offset - this.#backStart < MOST_UNITS_AHEAD;
  }

  /** The next read starts before any waiting consumer runs: that is what overlaps the two. */
  async #pump(): Promise<void> {
    try {
      while (this.#wantsMore()) {
        this.#isReading = true;
        let next: Awaited<ReturnType<ChunkFeed['next']>>;
        try {
          next = await this.#feed.next();
        } catch (error) {
          this.#salvage();
          throw error;
        } finally {
          this.#isReading = false;
        }
        if (this.#hasEnded) return;
        if (!next.done && next.value === null) throw new TypeError('the input gave a null chunk');
        this.#splitter.split(next.done ? null : (next.value as string | Uint8Array), this.#back);
        if (next.done) this.#end();
        this.#answerRequests();
      }
    } catch (error) {
      if (this.#hasEnded) return;
      this.#failure = { error };
      this.#cancel(error).catch(ignore);
    }
  }

  #salvage(): void {
    while (!this.#hasEnded) {
      const chunk = this.#feed.salvage();
      if (chunk === null) return;
      this.#splitter.split(chunk, this.#back);
    }
  }

  /** The listener goes now, so that the signal does not keep a finished reader alive. */
  #end(): void {
    this.#hasEnded = true;
    this.#signal?.removeEventListener('abort', this.#abort);
  }

  #discard(failure: { error: unknown } | undefined): Promise<void> {
    this.#front = [];
    this.#taken = 0;
    this.#back = [];
    this.#failure = failure;
    return this.#cancel(failure?.error);
  }

  async #cancel(reason: unknown): Promise<void> {
    const wasOpen = !this.#hasEnded;
    this.#end();
    this.#answerRequests();
    const cancelled = wasOpen ? this.#feed.cancel(reason) : undefined;
    // A generator cannot finish until its current read does, which may be never.
    if (this.#isReading) Promise.resolve(cancelled).catch(ignore);
    else await cancelled;
  }
}

function settled<T>(take: () => T): Promise<T> {
  try {
    return Promise.resolve(take());
  } catch (error) {
    return Promise.reject(error);
  }
}

function ignore(): void {}
