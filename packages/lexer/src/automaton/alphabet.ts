/**
 * Character classes: code points that no set of the grammar tells apart share one column of the DFA.
 *
 * Unicode properties are never expanded to ranges. Each combination of them gets a class up
 * front, whether or not a character has it, and a character is classified when it first appears.
 */
import { CharSet } from '../expressions/char-set.js';
import {
  ASCII_SIZE,
  countBelow,
  isSurrogate,
  MAX_CODE_POINT,
  mergeRanges,
  rangesMatching,
  subtract,
} from '../expressions/ranges.js';

/** In `units`: a surrogate, or a unit that has not been classified yet. */
export const UNKNOWN_CLASS = 0;
/** The end of the input. In `units` it marks NUL, which the engines use as their sentinel. */
export const END_CLASS = 1;
export const FIRST_REAL_CLASS = 2;

export const PAGE_UNITS = 128;
/** The combinations double with each property, so beyond this many they are expanded after all. */
const MOST_LAZY_PROPERTIES = 5;
const MOST_LISTED_UNITS = 64;

export class Alphabet {
  /** The number of classes, the two special ones included. */
  readonly size: number;
  /** For each set given, the classes that make it up. */
  readonly members: number[][];
  /** The few units beyond ASCII that a set singles out, as `.` does U+2028. Classified up front. */
  readonly listedUnits: readonly number[];
  /** The classes that a unit may have while `units` gives it as unknown. */
  readonly unlistedClasses: readonly number[];
  /** The class of each UTF-16 unit, as the engines see it. */
  readonly units = new Uint16Array(0x10000);
  /** The first unit of each page of `units` filled so far, for an engine that keeps a copy. */
  readonly pages: number[] = [0];

  /**
   * The class of each cell. The first 128 cells are the ASCII characters; then, for each interval
   * of `intervalStarts`, comes one cell for each combination of `properties`.
   */
  private readonly cells: number[];
  private readonly intervalStarts: number[];
  private readonly properties: readonly CharSet[];

  /** With `exact`, properties are expanded, so that every class has members. */
  constructor(given: readonly CharSet[], exact: boolean) {
    const lazy = !exact && given.filter((set) => set.property).length <= MOST_LAZY_PROPERTIES;
    const sets = lazy ? given : given.map(expanded);
    this.properties = sets.filter((set) => set.property);
    const bounds = sets.flatMap(({ ranges }) => ranges.map((bound, i) => bound + (i % 2)));
    const wideBounds = bounds.filter((bound) => bound > ASCII_SIZE && bound <= MAX_CODE_POINT);
    this.intervalStarts = [...new Set([ASCII_SIZE, ...wideBounds])].sort((a, b) => a - b);

    const cellsOfSets = sets.map((set) => this.cellsOf(set));
    const cellCount = this.cellAt(this.intervalStarts.length, 0);
    this.cells = partition(cellCount, cellsOfSets);
    this.size = this.cells.reduce((most, id) => Math.max(most, id)) + 1;
    this.members = cellsOfSets.map((cells) => [...new Set(cells.map((cell) => this.cells[cell]))]);
    this.units.set(this.cells.slice(0, ASCII_SIZE));
    this.units[0] = END_CLASS;

    const listed: number[] = [];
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
    this.listedUnits = listed;
    this.unlistedClasses = [...unlisted];
  }

  /** False for a class that only a mix of properties defines, which no character may have. */
  surelyHasMembers(id: number): boolean {
    return this.properties.length === 0 || this.cells.lastIndexOf(id, ASCII_SIZE - 1) >= 0;
  }

  classOf(codePoint: number): number {
    if (codePoint < ASCII_SIZE) return this.cells[codePoint];
    if (codePoint > 0xffff || isSurrogate(codePoint)) return this.classify(codePoint);
    if (this.units[codePoint] === UNKNOWN_CLASS) {
      const first = codePoint - (codePoint % PAGE_UNITS);
      for (let unit = first; unit < first + PAGE_UNITS; unit++)
        this.units[unit] = this.classify(unit);
      this.pages.push(first);
    }
    return this.units[codePoint];
  }

  /** A readable member of a class, or undefined if no character has its mix of properties. */
  example(id: number): number | undefined {
    for (const from of [0x61, 0x30, 0x21, 0]) {
      const cell = this.cells.indexOf(id, from);
      if (cell >= 0 && cell < ASCII_SIZE - 1) return cell;
    }
    for (let codePoint = ASCII_SIZE - 1; codePoint <= MAX_CODE_POINT; codePoint++) {
      if (this.classOf(codePoint) === id) return codePoint;
    }
    return undefined;
  }

  private classify(codePoint: number): number {
    let combination = 0;
    for (let i = 0; i < this.properties.length; i++) {
      if (this.properties[i].has(codePoint)) combination |= 1 << i;
    }
    return this.cells[this.cellAt(countBelow(this.intervalStarts, codePoint + 1) - 1, combination)];
  }

  private cellAt(interval: number, combination: number): number {
    return ASCII_SIZE + (interval << this.properties.length) + combination;
  }

  private cellsOf(set: CharSet): number[] {
    const cells: number[] = [];
    const { ranges } = set;
    const firstCellFrom = (codePoint: number): number =>
      codePoint < ASCII_SIZE
        ? codePoint
        : this.cellAt(countBelow(this.intervalStarts, codePoint), 0);
    for (let i = 0; i < ranges.length; i += 2) {
      const end = firstCellFrom(ranges[i + 1] + 1);
      for (let cell = firstCellFrom(ranges[i]); cell < end; cell++) cells.push(cell);
    }
    if (!set.property) return cells;
    const bit = 1 << this.properties.indexOf(set);
    const end = this.cellAt(this.intervalStarts.length, 0);
    for (let cell = ASCII_SIZE; cell < end; cell++) if (cell & bit) cells.push(cell);
    return cells;
  }
}

function expanded(set: CharSet): CharSet {
  if (!set.property) return set;
  const wide = subtract(rangesMatching(set.property, MAX_CODE_POINT), [0, ASCII_SIZE - 1]);
  return new CharSet(mergeRanges([...set.ranges, ...wide]));
}

/** Numbers the cells so that two share a number exactly when they are in the same sets. */
function partition(cellCount: number, cellsOfSets: readonly number[][]): number[] {
  const groups = new Array<number>(cellCount).fill(0);
  let lastGroup = 0;
  for (const cells of cellsOfSets) {
    const splits = new Map<number, number>();
    for (const cell of cells) {
      if (!splits.has(groups[cell])) splits.set(groups[cell], ++lastGroup);
      groups[cell] = splits.get(groups[cell]) as number;
    }
  }
  const ids = new Map<number, number>();
  return groups.map((group) => {
    if (!ids.has(group)) ids.set(group, FIRST_REAL_CLASS + ids.size);
    return ids.get(group) as number;
  });
}
