import { countBelow } from '../program/arrays.js';
import type { Snapshot } from '../scanning/context.js';
import type { Scanner } from '../scanning/scanner.js';
import { type Payload, type Token, withPayload } from '../scanning/token.js';
import { TokenIterator } from './iterator.js';
import { LIST_CONTENTS, type ListContents, type ListPart } from './list-contents.js';

/**
 * All the tokens of an input, in typed arrays. A token object is made each time one is asked for.
 */
export interface TokenList<T extends Token = Token> extends Iterable<T> {
  readonly length: number;
  /** As for an array: a negative index counts from the end. */
  at(index: number): T | undefined;
  /** These make no object. They throw for an index outside 0 to `length - 1`. */
  kindAt(index: number): T['kind'];
  startAt(index: number): number;
  endAt(index: number): number;
}

export class PackedTokenList implements TokenList {
  readonly length: number;
  readonly #parts: ListPart[] = [];
  readonly #firsts: number[] = [];
  #current: ListPart | undefined;
  /** The tokens that have a payload, as ascending indexes, and those payloads. */
  readonly #payloadIndexes: number[] = [];
  readonly #payloads: Payload[] = [];
  readonly #scanner: Scanner;
  readonly #start: number;
  readonly #resume: Snapshot;

  /** Reads the scanner to its end. */
  constructor(scanner: Scanner) {
    this.#scanner = scanner;
    this.#start = scanner.offset;
    this.#resume = scanner.currentContext().copy();
    const { batch } = scanner;
    batch.keepsEarlier = true;
    let length = 0;
    let last: ListPart | undefined;
    while (scanner.refill()) {
      const { payloadIndexes, payloads } = batch;
      const shift = batch.index - length;
      const packed = batch.keep(last?.packed);
      if (last?.packed !== packed || last.shift !== shift) {
        last = { first: length, end: length, shift, packed };
        this.#parts.push(last);
        this.#firsts.push(length);
      }
      for (let i = 0; i < payloads.length; i++) {
        this.#payloadIndexes.push(payloadIndexes[i] - shift);
        this.#payloads.push(payloads[i]);
      }
      length += batch.count - batch.index;
      last.end = length;
      batch.index = batch.count;
    }
    this.length = length;
  }

  [LIST_CONTENTS](): ListContents {
    return {
      parts: this.#parts,
      scanner: this.#scanner,
      start: this.#start,
      resume: this.#resume,
      holderAt: (place, index) => withPayload(place, this.#payloadAt(index)),
    };
  }

  at(index: number): Token | undefined {
    const whole = Math.trunc(index) || 0;
    const wanted = whole < 0 ? whole + this.length : whole;
    return wanted >= 0 && wanted < this.length ? this.#tokenAt(wanted) : undefined;
  }

  kindAt(index: number): string {
    const { packed, shift } = this.#partOf(index);
    return packed.program.kindsById[packed.idAt(index + shift)];
  }

  startAt(index: number): number {
    const { packed, shift } = this.#partOf(index);
    return packed.startAt(index + shift);
  }

  endAt(index: number): number {
    const { packed, shift } = this.#partOf(index);
    return packed.endAt(index + shift);
  }

  [Symbol.iterator](): IterableIterator<Token> {
    let index = 0;
    return new TokenIterator({
      next: () => (index < this.length ? this.#tokenAt(index++) : undefined),
    });
  }

  toJSON(): Token[] {
    return [...this];
  }

  [Symbol.for('nodejs.util.inspect.custom')](): Token[] {
    return [...this];
  }

  #tokenAt(index: number): Token {
    const { packed, shift } = this.#partOf(index);
    return packed.tokenAt(index + shift, withPayload(packed.place, this.#payloadAt(index)));
  }

  #payloadAt(index: number): Payload {
    const indexes = this.#payloadIndexes;
    if (indexes.length === 0) return undefined;
    const at = countBelow(indexes, index);
    return at < indexes.length && indexes[at] === index ? this.#payloads[at] : undefined;
  }

  #partOf(index: number): ListPart {
    if (index >>> 0 !== index || index >= this.length) {
      throw new RangeError(`there is no token ${index} in a list of ${this.length}`);
    }
    const current = this.#current;
    if (current && index >= current.first && index < current.end) return current;
    this.#current = this.#parts[countBelow(this.#firsts, index + 1) - 1];
    return this.#current;
  }
}
