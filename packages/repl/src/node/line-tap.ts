/**
 * Takes a stream's input a line at a time, and only when asked, so that the rest is there for
 * another reader. Listeners on `data` get only what is passed on to them.
 */
import type { Readable } from 'node:stream';

export type Chunk = string | Uint8Array;

const LF = 0x0a;

const cut = (chunk: Chunk, from: number, to?: number): Chunk =>
  typeof chunk === 'string' ? chunk.slice(from, to) : chunk.subarray(from, to);

export const endsLine = (chunk: Chunk): boolean => chunk.at(-1) === '\n' || chunk.at(-1) === LF;

export class LineTap {
  /** Whole lines that have been read. The last part of each chunk stays in the stream, which so cannot end early. */
  #held: Chunk = '';
  #hasEnded: boolean;
  #failure: { error: unknown } | undefined;
  readonly #waiting: (() => void)[] = [];

  constructor(private readonly input: Readable) {
    this.#hasEnded = input.readableEnded || input.destroyed;
    // While anything listens for `readable`, the stream does not flow, whoever resumes it.
    input.on('readable', this.#wake).on('end', this.#end).on('close', this.#end);
    input.on('error', (error) => {
      this.#failure = { error };
      this.#wake();
    });
  }

  /** The next line, or what has come of it. Undefined at the end, or once it is no longer wanted. */
  async next(isWanted = (): boolean => true): Promise<Chunk | undefined> {
    while (isWanted()) {
      const piece = this.#take();
      if (piece !== undefined) return piece;
      if (this.#failure) throw this.#failure.error;
      if (this.#hasEnded) break;
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    }
    return undefined;
  }

  /** Puts all that it holds back, for a reader that calls `read` itself. */
  release(): void {
    if (this.#held.length > 0)
      this.input.unshift(this.#held, this.input.readableEncoding ?? undefined);
    this.#held = '';
  }

  close(): void {
    this.#held = '';
    this.input.destroy();
    this.#end();
  }

  #take(): Chunk | undefined {
    while (this.#held.length === 0) {
      const chunk = this.#hasEnded ? null : this.#readUnheard();
      if (chunk === null) return undefined;
      const isText = typeof chunk === 'string';
      const head = cut(chunk, 0, -1);
      const last =
        (isText ? (head as string).lastIndexOf('\n') : (head as Uint8Array).lastIndexOf(LF)) + 1;
      this.#held = cut(chunk, last);
      if (last === 0) continue;
      this.release();
      this.#held = cut(chunk, 0, last);
    }
    const held = this.#held;
    const end =
      (typeof held === 'string' ? held.indexOf('\n') : held.indexOf(LF)) + 1 || held.length;
    this.#held = cut(held, end);
    return cut(held, 0, end);
  }

  /** `read` would also emit the whole chunk. */
  #readUnheard(): Chunk | null {
    const { input } = this;
    const listeners = input.rawListeners('data') as (() => void)[];
    for (const listener of listeners) input.off('data', listener);
    try {
      return input.read();
    } finally {
      for (const listener of listeners) input.on('data', listener);
    }
  }

  readonly #wake = (): void => {
    for (const resolve of this.#waiting.splice(0)) resolve();
  };

  readonly #end = (): void => {
    this.#hasEnded = true;
    this.#wake();
  };
}
