import type { Packing } from '../engines/packing.js';
import type { Place } from '../errors/lex-error.js';
import { countBelow } from '../expressions/ranges.js';
import type { CompiledRule } from '../grammar/compiled-rule.js';
import type { Payload } from '../scanning/batch.js';
import type { Scanner } from '../scanning/scanner.js';
import { TokenIterator } from './iterator.js';
import { LexedToken, type Token } from './token.js';

/** All the tokens of an input, in typed arrays. A token object is made each time one is asked for. */
export interface TokenList<T extends Token = Token> extends Iterable<T> {
  readonly length: number;
  /** As for an array: a negative index counts from the end. */
  at(index: number): T | undefined;
  /** These make no object. They throw for an index outside 0 to `length - 1`. */
  kindAt(index: number): T['kind'];
  startAt(index: number): number;
  endAt(index: number): number;
}

/** Tokens that lie side by side in one array and count from one origin. */
interface Stretch {
  /** Its tokens have the list's indexes from `first` up to `end`. */
  readonly first: number;
  end: number;
  readonly tokens: Int32Array;
  /** Added to an index of the list to give one of `tokens`. */
  readonly shift: number;
  readonly place: Place;
  readonly originIndex: number;
  readonly overhang: number;
}

export class PackedTokenList implements TokenList {
  readonly length: number;
  readonly #rules: readonly CompiledRule[];
  readonly #packing: Packing;
  readonly #stretches: Stretch[] = [];
  readonly #firsts: number[] = [];
  #current: Stretch | undefined;
  /** The tokens that have a payload, as ascending indexes, and those payloads. */
  readonly #payloadIndexes: number[] = [];
  readonly #payloads: Payload[] = [];

  /** Reads the scanner to its end. */
  constructor(scanner: Scanner) {
    scanner.keepsBatches = true;
    let length = 0;
    let last: Stretch | undefined;
    while (scanner.refill()) {
      const { tokens, place, originIndex, overhang, payloadIndexes, payloads } = scanner;
      const shift = scanner.index - length;
      if (
        last?.tokens !== tokens ||
        last.shift !== shift ||
        last.place !== place ||
        last.originIndex !== originIndex ||
        last.overhang !== overhang
      ) {
        last = { first: length, end: length, tokens, shift, place, originIndex, overhang };
        this.#stretches.push(last);
        this.#firsts.push(length);
      }
      for (let i = 0; i < payloads.length; i++) {
        this.#payloadIndexes.push(payloadIndexes[i] - shift);
        this.#payloads.push(payloads[i]);
      }
      length += scanner.count - scanner.index;
      last.end = length;
      scanner.index = scanner.count;
    }
    this.length = length;
    this.#rules = scanner.grammar.rules;
    this.#packing = scanner.packing;
  }

  at(index: number): Token | undefined {
    const whole = Math.trunc(index) || 0;
    const wanted = whole < 0 ? whole + this.length : whole;
    return wanted >= 0 && wanted < this.length ? this.#tokenAt(wanted) : undefined;
  }

  kindAt(index: number): string {
    const { tokens, shift } = this.#stretchOf(index);
    return this.#rules[this.#packing.ruleOf(tokens[index + shift])].kind;
  }

  startAt(index: number): number {
    const { tokens, shift, place, originIndex } = this.#stretchOf(index);
    return place.block.start + originIndex + this.#packing.startOf(tokens[index + shift]);
  }

  endAt(index: number): number {
    const { tokens, shift, place, originIndex, overhang } = this.#stretchOf(index);
    return place.block.start + originIndex + this.#packing.endOf(tokens[index + shift]) + overhang;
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
    const { tokens, shift, place, originIndex, overhang } = this.#stretchOf(index);
    const packing = this.#packing;
    const token = tokens[index + shift];
    const from = originIndex + packing.startOf(token);
    const to = originIndex + packing.endOf(token) + overhang;
    const rule = this.#rules[packing.ruleOf(token)];
    return LexedToken.of(rule, place, from, to, this.#payloadAt(index));
  }

  #payloadAt(index: number): Payload {
    const indexes = this.#payloadIndexes;
    if (indexes.length === 0) return undefined;
    const at = countBelow(indexes, index);
    return at < indexes.length && indexes[at] === index ? this.#payloads[at] : undefined;
  }

  #stretchOf(index: number): Stretch {
    if (index >>> 0 !== index || index >= this.length) {
      throw new RangeError(`there is no token ${index} in a list of ${this.length}`);
    }
    const current = this.#current;
    if (current && index >= current.first && index < current.end) return current;
    this.#current = this.#stretches[countBelow(this.#firsts, index + 1) - 1];
    return this.#current;
  }
}
