/**
 * Character classes: code points that no set of the grammar tells apart share one column of the
 * DFA.
 *
 * Unicode properties are never expanded to ranges. Each combination of them gets a class up front,
 * whether or not a character has it, and a character is classified when it first appears.
 */

import { isSurrogate } from '@portlex/reader-core/internal';
import { IS_FULL } from '../features.js';
import { MOST_LISTED_UNITS } from '../tuning.js';
import { countBelow } from './arrays.js';
import { ASCII_SIZE, MAX_CODE_POINT } from './ranges.js';

/** In `units`: a surrogate, or a unit that has not been classified yet. */
export const UNKNOWN_CLASS = 0;
/** The end of the input. In `units` it marks NUL, which the engines use as their sentinel. */
export const END_CLASS = 1;
export const FIRST_REAL_CLASS = 2;

export const PAGE_UNITS = 128;

export class Alphabet {
  /** The number of classes, the two special ones included. */
  readonly size: number;
  /** The few units beyond ASCII that a set singles out, as `.` does U+2028. Classified up front. */
  readonly listedUnits: number[] = [];
  /** The classes that a unit may have while `units` gives it as unknown. */
  readonly unlistedClasses: number[] = [];
  /** The class of each UTF-16 unit, as the engines see it. */
  readonly units = new Uint16Array(0x10000);
  /** The first unit of each page of `units` filled so far, for an engine that keeps a copy. */
  readonly pages: number[] = [0];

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
    if (IS_FULL) this.listUnits();
  }

  private listUnits(): void {
    const listed = this.listedUnits;
    const unlisted = new Set<number>();
    this.intervalStarts.forEach((start, interval) => {
      const end = this.intervalStarts[interval + 1] ?? MAX_CODE_POINT + 1;
      const areUnits = end <= 0xd800 || (start > 0xdfff && end <= 0x10000);
      if (areUnits && listed.length + end - start <= MOST_LISTED_UNITS && end - start <= 16) {
        for (let unit = start; unit < end; unit++) listed.push(unit);
      } else {
        const cells = this.cells.slice(this.cellAt(interval, 0), this.cellAt(interval + 1, 0));
        for (const id of cells) unlisted.add(id);
      }
    });
    for (const unit of listed) this.units[unit] = this.classify(unit);
    this.pages.push(...new Set(listed.map((unit) => unit - (unit % PAGE_UNITS))));
    for (const id of unlisted) this.unlistedClasses.push(id);
  }

  classOf(codePoint: number): number {
    if (codePoint < ASCII_SIZE) return this.cells[codePoint];
    if (codePoint > 0xffff || isSurrogate(codePoint)) return this.classify(codePoint);
    if (!IS_FULL) this.units[codePoint] ||= this.classify(codePoint);
    else if (this.units[codePoint] === UNKNOWN_CLASS) this.classifyPageOf(codePoint);
    return this.units[codePoint];
  }

  private classifyPageOf(codePoint: number): void {
    const first = codePoint - (codePoint % PAGE_UNITS);
    for (let unit = first; unit < first + PAGE_UNITS; unit++)
      this.units[unit] = this.classify(unit);
    this.pages.push(first);
  }

  private classify(codePoint: number): number {
    let combination = 0;
    for (let i = 0; i < this.properties.length; i++) {
      if (this.properties[i].test(String.fromCodePoint(codePoint))) combination |= 1 << i;
    }
    return this.cells[this.cellAt(countBelow(this.intervalStarts, codePoint + 1) - 1, combination)];
  }

  private cellAt(interval: number, combination: number): number {
    return ASCII_SIZE + (interval << this.properties.length) + combination;
  }
}
