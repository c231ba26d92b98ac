/** Divides the characters into the classes of an `Alphabet`. */

import { Alphabet, FIRST_REAL_CLASS } from '../../runtime/program/alphabet.js';
import { countBelow } from '../../runtime/program/arrays.js';
import { CharSet } from '../../runtime/program/char-set.js';
import {
  ASCII_SIZE,
  MAX_CODE_POINT,
  mergeRanges,
  rangesMatching,
  subtract,
} from '../../runtime/program/ranges.js';

/** The combinations double with each property, so beyond this many they are expanded after all. */
const MOST_LAZY_PROPERTIES = 5;

/** `members` has the classes of each set. With `exact`, properties are expanded, so that every class has a character. */
export function classesOf(
  given: readonly CharSet[],
  exact: boolean,
): { alphabet: Alphabet; members: number[][] } {
  const lazy = !exact && given.filter((set) => set.property).length <= MOST_LAZY_PROPERTIES;
  const sets = lazy ? given : given.map(expanded);
  const properties = sets.filter((set) => set.property);
  const wideBounds = new Set([ASCII_SIZE]);
  for (const { ranges } of sets) {
    for (let i = 0; i < ranges.length; i++) {
      const bound = ranges[i] + (i % 2);
      if (bound > ASCII_SIZE && bound <= MAX_CODE_POINT) wideBounds.add(bound);
    }
  }
  const starts = [...wideBounds].sort((a, b) => a - b);
  const firstCellFrom = (codePoint: number): number =>
    codePoint < ASCII_SIZE
      ? codePoint
      : ASCII_SIZE + (countBelow(starts, codePoint) << properties.length);
  const cellCount = firstCellFrom(MAX_CODE_POINT + 1);
  const cellsOfSets = sets.map((set) => {
    const { ranges, property } = set;
    const cells: number[] = [];
    for (let i = 0; i < ranges.length; i += 2) {
      const end = firstCellFrom(ranges[i + 1] + 1);
      for (let cell = firstCellFrom(ranges[i]); cell < end; cell++) cells.push(cell);
    }
    const bit = 1 << properties.indexOf(set);
    for (let cell = ASCII_SIZE; property && cell < cellCount; cell++)
      if (cell & bit) cells.push(cell);
    return cells;
  });
  const classes = partition(cellCount, cellsOfSets);
  const lastSetOf = new Int32Array(cellCount + FIRST_REAL_CLASS).fill(-1);
  const members = cellsOfSets.map((cells, set) => {
    const ids: number[] = [];
    for (let i = 0; i < cells.length; i++) {
      if (lastSetOf[classes[cells[i]]] !== set) ids.push(classes[cells[i]]);
      lastSetOf[classes[cells[i]]] = set;
    }
    return ids;
  });
  return {
    alphabet: new Alphabet(
      classes,
      starts,
      properties.map(({ property }) => property as RegExp),
    ),
    members,
  };
}

/** False for a class that only a mix of properties defines, which no character may have. */
export const surelyHasMembers = ({ properties, cells }: Alphabet, id: number): boolean =>
  properties.length === 0 || cells.lastIndexOf(id, ASCII_SIZE - 1) >= 0;

/** A readable member of a class, or undefined if no character has its mix of properties. */
export function memberOf(alphabet: Alphabet, id: number): number | undefined {
  for (const from of [0x61, 0x30, 0x21, 0]) {
    const cell = alphabet.cells.indexOf(id, from);
    if (cell >= 0 && cell < ASCII_SIZE - 1) return cell;
  }
  for (let codePoint = ASCII_SIZE - 1; codePoint <= MAX_CODE_POINT; codePoint++) {
    if (alphabet.classOf(codePoint) === id) return codePoint;
  }
  return undefined;
}

function expanded(set: CharSet): CharSet {
  if (!set.property) return set;
  const wide = subtract(rangesMatching(set.property, MAX_CODE_POINT), [0, ASCII_SIZE - 1]);
  return new CharSet(mergeRanges([...set.ranges, ...wide]));
}

/** Numbers the cells so that two share a number exactly when they are in the same sets. */
function partition(cellCount: number, cellsOfSets: readonly number[][]): number[] {
  const groups = new Array<number>(cellCount).fill(0);
  /** By group: the group that its cells last moved to. */
  const movedTo = [0];
  for (const cells of cellsOfSets) {
    const firstNew = movedTo.length;
    for (let i = 0; i < cells.length; i++) {
      const group = groups[cells[i]];
      if (movedTo[group] < firstNew) movedTo[group] = movedTo.push(0) - 1;
      groups[cells[i]] = movedTo[group];
    }
  }
  const ids = movedTo.fill(0);
  for (let cell = 0, unused = FIRST_REAL_CLASS; cell < cellCount; cell++) {
    ids[groups[cell]] ||= unused++;
    groups[cell] = ids[groups[cell]];
  }
  return groups;
}
