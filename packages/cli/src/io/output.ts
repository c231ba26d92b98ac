import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { messageOf } from '../failure.js';
import { blocking, codeOf } from './blocking.js';

const CAPACITY = 1 << 16;
const MOST_BYTES_PER_UNIT = 3;
/** How systems say that the reader has gone. */
const CLOSED_CODES = ['EPIPE', 'ECONNRESET', 'EOF'];

/** Whoever read the output has stopped, as `head` does. It ends the command, and is no failure. */
export class OutputClosed extends Error {}

/** The output cannot be written, for instance because the disk is full. */
export class OutputFailed extends Error {}

/**
 * Buffered output. Writes block, so a slow reader holds back the lexer instead of filling memory.
 * Once a write has failed, every later one throws the same error.
 */
export class Output {
  /** A formatter may put bytes here directly: call `reserve`, then move `length` past them. */
  readonly bytes = Buffer.allocUnsafe(CAPACITY);
  length = 0;
  readonly isTTY: boolean;
  readonly #fd: 1 | 2;
  #failure: Error | undefined;

  constructor(fd: 1 | 2) {
    this.#fd = fd;
    this.isTTY = isatty(fd);
  }

  /** Makes room for `count` bytes, at most 65,536, and gives the index where they go. */
  reserve(count: number): number {
    if (this.#failure) throw this.#failure;
    if (this.length + count > CAPACITY) this.flush();
    return this.length;
  }

  write(text: string): void {
    const most = text.length * MOST_BYTES_PER_UNIT;
    const at = this.reserve(Math.min(most, CAPACITY));
    if (most > CAPACITY) this.#send(Buffer.from(text));
    else this.length = at + this.bytes.write(text, at);
  }

  flush(): void {
    const pending = this.bytes.subarray(0, this.length);
    this.length = 0;
    this.#send(pending);
  }

  #send(bytes: Buffer): void {
    if (process.platform === 'win32' && this.isTTY) {
      // The Windows console would read raw bytes in its own code page.
      (this.#fd === 1 ? process.stdout : process.stderr).write(bytes.toString());
      return;
    }
    try {
      for (let at = 0; at < bytes.length; ) at += blocking(() => writeSync(this.#fd, bytes, at));
    } catch (error) {
      this.#failure = CLOSED_CODES.includes(codeOf(error) ?? '')
        ? new OutputClosed()
        : new OutputFailed(`cannot write the output: ${messageOf(error)}`);
      throw this.#failure;
    }
  }
}
