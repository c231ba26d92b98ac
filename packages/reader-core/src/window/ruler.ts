import { countLeading } from '../binary-search.js';
import type { TextWindow } from './text-window.js';

/**
 * Counts the characters of held text without walking over it. A character's *number* is one more
 * than that of the character before it. Numbers mean nothing by themselves, and hold only until the
 * next `cover`.
 */
export interface Ruler {
  /** Makes the other two exact from `start` up to `end`. Beyond that, each unit is a character. */
  cover(start: number, end: number): void;
  /** The number of the first character that starts at or after `offset`. */
  numberAt(offset: number): number;
  /** Where the character with this number starts. */
  offsetOf(number: number): number;
}

/** Each unit is a character. */
const UNIT_RULER: Ruler = {
  cover() {},
  numberAt: (offset) => offset,
  offsetOf: (number) => number,
};

/** One search goes this far beyond what is needed, so that it runs long enough to be fast. */
const SEARCH_AHEAD = 256;

/**
 * Takes some pairs of units for one character. It lists where the second unit of each pair lies, so
 * a character's number is its offset less the entries before it:
 *
 *     text      a \r \n  b \r \n  c
 *     offset    0  1  2  3  4  5  6      seconds: 2, 5
 *     number    0  1     2  3     4
 */
export class PairRuler implements Ruler {
  readonly #window: TextWindow;
  readonly #pair: RegExp;
  #seconds: number[] = [];
  /** The stretch that has been searched. */
  #start = Infinity;
  #end = 0;

  /** `pair` is global, and its matches cannot overlap. */
  constructor(window: TextWindow, pair: RegExp) {
    this.#window = window;
    this.#pair = pair;
  }

  cover(start: number, end: number): void {
    const window = this.#window;
    if (start < this.#start || this.#end < window.start) {
      // The stretch doubles as it grows backwards, so that searching it again stays linear.
      const length = Math.max(0, this.#end - this.#start);
      this.#start = this.#end = Math.max(window.start, start - length);
      this.#seconds = [];
    }
    if (this.#end < end) this.#search(Math.min(end + SEARCH_AHEAD, window.last.end));
  }

  numberAt(offset: number): number {
    const seconds = this.#seconds;
    return offset - countLeading(seconds.length, (at) => seconds[at] < offset);
  }

  offsetOf(number: number): number {
    const seconds = this.#seconds;
    return number + countLeading(seconds.length, (at) => seconds[at] - at <= number);
  }

  #search(end: number): void {
    const window = this.#window;
    const seconds = this.#seconds;
    const dropped = countLeading(seconds.length, (at) => seconds[at] < window.start);
    if (2 * dropped > seconds.length) seconds.splice(0, dropped);
    const from = Math.max(this.#end - 1, window.start);
    const text = window.slice(from, end);
    const pair = this.#pair;
    while (pair.test(text)) seconds.push(from + pair.lastIndex - 1);
    this.#end = end;
  }
}

const PAIRS = [
  undefined,
  /\r\n/g,
  /[\ud800-\udbff][\udc00-\udfff]/g,
  /\r\n|[\ud800-\udbff][\udc00-\udfff]/g,
];

/** The rulers of one window, each made when it is first needed. */
export class Rulers {
  readonly #window: TextWindow;
  readonly #made: Ruler[] = [UNIT_RULER];

  constructor(window: TextWindow) {
    this.#window = window;
  }

  get(joinsCRLF: boolean, joinsSurrogates: boolean): Ruler {
    const kind = (joinsCRLF ? 1 : 0) + (joinsSurrogates ? 2 : 0);
    this.#made[kind] ??= new PairRuler(this.#window, PAIRS[kind] as RegExp);
    return this.#made[kind];
  }
}
