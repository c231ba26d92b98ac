import { EOF } from '../units.js';
import { type CharInput, toJavaReader } from './char-input.js';
import { toChars } from './chars.js';
import { checkArgument, checkRange, IOException } from './exceptions.js';
import { Reader } from './reader.js';

/** `java.io.PushbackReader`. Any characters can be pushed back, not only those read. No marks. */
export class PushbackReader extends Reader {
  readonly #input: Reader;
  /** Fills from the back: the characters from `#start` on are read first. */
  readonly #pushed: Uint16Array;
  #start: number;

  constructor(input: CharInput, capacity = 1) {
    super();
    checkArgument('the pushback capacity', capacity, 1);
    this.#input = toJavaReader(input);
    this.#pushed = new Uint16Array(capacity);
    this.#start = capacity;
  }

  /** Pushes back one character, or several so that the first is read next: all of them or none. */
  unread(chars: number | string | Uint16Array, offset = 0, length?: number): void {
    this.ensureOpen();
    const array = typeof chars === 'number' ? Uint16Array.of(chars) : chars;
    const count = length ?? array.length - offset;
    if (count > this.#start) throw new IOException('Pushback buffer overflow');
    checkRange(array, offset, count);
    this.#start -= count;
    this.#pushed.set(toChars(array, offset, offset + count), this.#start);
  }

  override skip(count: number): number {
    checkArgument('the count to skip', count, 0);
    this.ensureOpen();
    const { length } = this.#takePushed(count);
    return length === count ? count : length + this.#input.skip(count - length);
  }

  override ready(): boolean {
    this.ensureOpen();
    return this.#start < this.#pushed.length || this.#input.ready();
  }

  override close(): void {
    super.close();
    this.#input.close();
  }

  protected override readOne(): number {
    return this.#start < this.#pushed.length ? this.#pushed[this.#start++] : this.#input.read();
  }

  protected readInto(buffer: Uint16Array, offset: number, length: number): number {
    const pushed = this.#takePushed(length);
    buffer.set(pushed, offset);
    if (pushed.length === length) return length;
    const count = this.#input.read(buffer, offset + pushed.length, length - pushed.length);
    return count === EOF ? pushed.length || EOF : pushed.length + count;
  }

  #takePushed(most: number): Uint16Array {
    const taken = this.#pushed.subarray(this.#start, this.#start + most);
    this.#start += taken.length;
    return taken;
  }
}
