/**
 * Character classes: code points that no set of the grammar tells apart share one column of the
 * DFA.
 *
 * Unicode properties are never expanded to ranges. Each combination of them gets a class up front,
 * whether or not a character has it, and a character is classified when it first appears.
 */

import { isSurrogate } from '@portlex/reader-core/internal';
import { countBelow } from './arrays.js';
import { ASCII_SIZE } from './ranges.js';

/** In `units`: a surrogate, or a unit that has not been classified yet. */
export const UNKNOWN_CLASS = 0;
/** The end of the input. In `units` it marks NUL, which the engines use as their sentinel. */
export const END_CLASS = 1;
export const FIRST_REAL_CLASS = 2;

export class Alphabet {
  /** The number of classes, the two special ones included. */
  readonly size: number;
  /** The class of each UTF-16 unit, as the engines see it. */
  readonly units = new Uint16Array(0x10000);

  /**
   * `cells` has the class of each cell. The first 128 cells are the ASCII characters; then, for
   * each interval of `intervalStarts`, comes one cell for each combination of `properties`.
   */
  constructor(
    readonly cells: readonly number[],
    readonly intervalStarts: readonly number[],
    readonly properties: readonly RegExp[],
  ) {
    this.size = cells.reduce((most, id) => Math.max(most, id)) + 1;
    this.units.set(this.cells.slice(0, ASCII_SIZE));
    this.units[0] = END_CLASS;
  }

  classOf(codePoint: number): number {
    if (codePoint < ASCII_SIZE) return this.cells[codePoint];
    if (codePoint > 0xffff || isSurrogate(codePoint)) return this.classify(codePoint);
    if (this.units[codePoint] === UNKNOWN_CLASS) this.learn(codePoint);
    return this.units[codePoint];
  }

  /** Puts the class of a unit in `units`. */
  protected learn(unit: number): void {
    this.units[unit] = this.classify(unit);
  }

  protected classify(codePoint: number): number {
    let combination = 0;
    for (let i = 0; i < this.properties.length; i++) {
      if (this.properties[i].test(String.fromCodePoint(codePoint))) combination |= 1 << i;
    }
    return this.cells[this.cellAt(countBelow(this.intervalStarts, codePoint + 1) - 1, combination)];
  }

  protected cellAt(interval: number, combination: number): number {
    return ASCII_SIZE + (interval << this.properties.length) + combination;
  }
}
