/** Input that is not edited. It shows no prompts and no questions, and leaves Ctrl-C to end the process. */
import { Readable } from 'node:stream';
import { AsyncLineReader } from '@portlex/reader-core';
import {
  type Action,
  INTERRUPTED,
  type Input,
  type Question,
  type Source,
  untilAborted,
} from '../source.js';
import { type Chunk, endsLine, LineTap } from './line-tap.js';
import { feedOtherReaders } from './other-readers.js';

const STALLED =
  'the evaluation waits for something that cannot come, such as an answer after the end of the input';

export class PipeSource implements Source {
  readonly isInteractive = false;
  linesAnswered = 0;
  readonly #input: Readable;
  readonly #tap: LineTap;
  readonly #lines: AsyncLineReader;
  /** Whether a line is being waited for. Otherwise nothing is taken from the tap. */
  #wantsLine = false;
  #wake = (): void => {};

  constructor(input: Readable, name: string) {
    // From JavaScript, it may be any source of chunks.
    this.#input = typeof input.unshift === 'function' ? input : Readable.from(input);
    this.#tap = new LineTap(this.#input);
    this.#lines = AsyncLineReader.from(this.#pieces(), { name });
  }

  async read(): Promise<Input> {
    const line = await this.#readLine();
    return line === null ? { lines: '', stop: 'end' } : { lines: `${line}\n` };
  }

  async run<Result>(
    action: Action<Result>,
    { signal }: AbortController,
  ): Promise<Result | typeof INTERRUPTED> {
    const input = this.#input;
    const release = (event: string | symbol): void => {
      if (event === 'readable') this.#tap.release();
    };
    let stall = (): void => {};
    const stalled = new Promise<never>((_, reject) => {
      // On a later turn, which keeps the process alive for the entries that follow.
      stall = () => void setImmediate(reject, new Error(STALLED));
    });
    const stopFeeding = feedOtherReaders(
      input,
      (isWanted) => this.#feed(isWanted),
      () => this.#wantsLine,
      stall,
    );
    input.on('newListener', release);
    try {
      return await Promise.race([untilAborted(signal, action), stalled]);
    } finally {
      input.off('newListener', release);
      stopFeeding();
    }
  }

  async ask(_question: Question, { signal }: AbortController): Promise<string | undefined> {
    const line = await untilAborted(signal, () => this.#readLine());
    if (line === null || line === INTERRUPTED) return undefined;
    this.linesAnswered++;
    return line;
  }

  interject(print: () => void): void {
    print();
  }

  close(): void {
    void this.#lines.close();
    this.#tap.close();
  }

  #readLine(): Promise<string | null> {
    this.#wantsLine = true;
    this.#wake();
    return this.#lines.readLine();
  }

  async *#pieces(): AsyncGenerator<Chunk> {
    for (;;) {
      if (!this.#wantsLine) {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
      const piece = await this.#tap.next();
      if (piece === undefined) return;
      this.#input.emit('data', piece);
      if (endsLine(piece)) this.#wantsLine = false;
      yield piece;
    }
  }

  async #feed(isWanted: () => boolean): Promise<boolean> {
    // A failure of the input is met again, and reported, at the next entry.
    const piece = await this.#tap.next(isWanted).catch(() => undefined);
    if (piece === undefined) return false;
    if (endsLine(piece)) this.linesAnswered++;
    this.#input.emit('data', piece);
    return true;
  }
}
