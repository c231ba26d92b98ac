import { EOF } from '../units.js';
import { toChars } from './chars.js';
import { checkArgument, IllegalArgumentException } from './exceptions.js';
import { Reader } from './reader.js';

/** `java.io.CharArrayReader`. An array is not copied, so later changes to it are seen. */
export class CharArrayReader extends Reader {
  readonly #chars: Uint16Array;
  #position = 0;
  #marked = 0;

  constructor(chars: Uint16Array | string, offset = 0, length: number = chars.length) {
    super();
    checkArgument('the offset', offset, 0);
    checkArgument('the length', length, 0);
    if (offset > chars.length) {
      throw new IllegalArgumentException(`offset ${offset} is past the end, ${chars.length}`);
    }
    this.#chars = toChars(chars, offset, Math.min(offset + length, chars.length));
  }

  /** A negative count skips nothing. */
  override skip(count: number): number {
    this.ensureOpen();
    const skipped =
      count >= 1 ? Math.min(Math.floor(count), this.#chars.length - this.#position) : 0;
    this.#position += skipped;
    return skipped;
  }

  override ready(): boolean {
    this.ensureOpen();
    return this.#position < this.#chars.length;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(_readAheadLimit: number): void {
    this.ensureOpen();
    this.#marked = this.#position;
  }

  /** With no mark, returns to the start. */
  override reset(): void {
    this.ensureOpen();
    this.#position = this.#marked;
  }

  protected override readOne(): number {
    return this.#position < this.#chars.length ? this.#chars[this.#position++] : EOF;
  }

  protected readInto(buffer: Uint16Array, offset: number, length: number): number {
    const start = this.#position;
    const count = this.skip(length);
    buffer.set(this.#chars.subarray(start, start + count), offset);
    return count || EOF;
  }
}
