import { CR, EOF, LF } from '../units.js';
import { type CharInput, toJavaReader } from './char-input.js';
import { BUFFER_SIZE, toText } from './chars.js';
import { checkArgument, IOException } from './exceptions.js';
import { Reader } from './reader.js';

interface BufferMark {
  index: number;
  readonly limit: number;
  readonly dropsLF: boolean;
}

/**
 * `java.io.BufferedReader`. It has a fixed buffer of its own, because when a mark lapses and how
 * much a bulk read gives both depend on when that buffer is refilled.
 */
export class BufferedReader extends Reader {
  readonly #input: Reader;
  #buffer: Uint16Array;
  #index = 0;
  #end = 0;
  #mark: BufferMark | 'Stream not marked' | 'Mark invalid' = 'Stream not marked';
  /** Set after `readLine` stopped at a CR. */
  #dropsLF = false;

  constructor(input: CharInput, size: number = BUFFER_SIZE) {
    super();
    checkArgument('the buffer size', size, 1);
    this.#input = toJavaReader(input);
    this.#buffer = new Uint16Array(size);
  }

  /** The next line without its terminator, or null at the end. */
  readLine(): string | null {
    return this.readLineAfter(false);
  }

  *lines(): Generator<string, void, undefined> {
    for (let line = this.readLine(); line !== null; line = this.readLine()) yield line;
  }

  override skip(count: number): number {
    checkArgument('the count to skip', count, 0);
    this.ensureOpen();
    let left = count;
    while (left > 0 && this.#hasNext()) {
      const step = Math.min(left, this.#end - this.#index);
      this.#index += step;
      left -= step;
    }
    return count - left;
  }

  override ready(): boolean {
    this.ensureOpen();
    if (this.#dropsLF && (this.#index < this.#end || (this.#input.ready() && this.#fill()))) {
      this.#settleLF();
    }
    return this.#index < this.#end || this.#input.ready();
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readAheadLimit: number): void {
    checkArgument('the read-ahead limit', readAheadLimit, 0);
    this.ensureOpen();
    this.#mark = { index: this.#index, limit: readAheadLimit, dropsLF: this.#dropsLF };
  }

  override reset(): void {
    this.ensureOpen();
    if (typeof this.#mark === 'string') throw new IOException(this.#mark);
    this.#index = this.#mark.index;
    this.#dropsLF = this.#mark.dropsLF;
  }

  override close(): void {
    super.close();
    this.#input.close();
  }

  protected override readOne(): number {
    return this.#hasNext() ? this.#buffer[this.#index++] : EOF;
  }

  protected readInto(buffer: Uint16Array, offset: number, length: number): number {
    let total = 0;
    do {
      const count = this.#readOnce(buffer, offset + total, length - total);
      if (count <= 0) return total || count;
      total += count;
    } while (total < length && this.#input.ready());
    return total;
  }

  /** `readLine`, for a subclass that may itself have just read a CR. */
  protected readLineAfter(afterCR: boolean): string | null {
    this.ensureOpen();
    let isTerminated = false;
    if (this.#index >= this.#end && !this.#fill()) return null;
    this.#dropsLF ||= afterCR;
    let line = '';
    while (!isTerminated && this.#hasNext()) {
      const buffer = this.#buffer;
      let at = this.#index;
      while (at < this.#end && buffer[at] !== LF && buffer[at] !== CR) at++;
      line += toText(buffer, this.#index, at);
      isTerminated = at < this.#end;
      if (isTerminated) this.#dropsLF = buffer[at++] === CR;
      this.#index = at;
    }
    return isTerminated || line !== '' ? line : null;
  }

  #readOnce(target: Uint16Array, offset: number, length: number): number {
    const isIdle = this.#index >= this.#end && typeof this.#mark === 'string' && !this.#dropsLF;
    if (isIdle && length >= this.#buffer.length) return this.#input.read(target, offset, length);
    if (!this.#hasNext()) return EOF;
    const count = Math.min(length, this.#end - this.#index);
    target.set(this.#buffer.subarray(this.#index, this.#index + count), offset);
    this.#index += count;
    return count;
  }

  /** Makes the buffer hold a character to give. False at the end of input. */
  #hasNext(): boolean {
    while (this.#index < this.#end || this.#fill()) {
      this.#settleLF();
      if (this.#index < this.#end) return true;
    }
    return false;
  }

  #settleLF(): void {
    if (this.#dropsLF && this.#buffer[this.#index] === LF) this.#index++;
    this.#dropsLF = false;
  }

  /** Refills the used-up buffer. False at the end of input. */
  #fill(): boolean {
    this.#index = this.#keepMarked();
    this.#end = this.#index;
    let count = 0;
    while (count === 0) count = this.#input.read(this.#buffer, this.#end);
    if (count !== EOF) this.#end += count;
    return count !== EOF;
  }

  /** Moves the marked characters to the front, or lets the mark lapse. Returns how many stay. */
  #keepMarked(): number {
    const mark = this.#mark;
    if (typeof mark === 'string') return 0;
    const marked = this.#buffer.subarray(mark.index, this.#index);
    if (marked.length >= mark.limit) {
      this.#mark = 'Mark invalid';
      return 0;
    }
    const grows = mark.limit > this.#buffer.length;
    if (grows) this.#buffer = new Uint16Array(mark.limit);
    if (grows || mark.index > 0) this.#buffer.set(marked);
    mark.index = 0;
    return marked.length;
  }
}
