/**
 * Divides the characters into the classes of an `Alphabet`. Two characters share a class if they
 * are in the same sets.
 *
 * There are too many characters to test one by one, so the work is done on cells. Each ASCII
 * character is a cell. The rest are cut into intervals wherever some set's range begins or ends,
 * and an interval has one cell for each combination of the Unicode properties in use. The sets
 * `[a-z]`, `[^\u2028]` and `\p{L}` give these cells:
 *
 *     0 to 127   the ASCII characters
 *     128, 129   U+0080 to U+2027: not a letter, a letter
 *     130, 131   U+2028:           not a letter, a letter
 *     132, 133   U+2029 and above: not a letter, a letter
 *
 * No character is in cell 131, but finding that out would mean testing `\p{L}` on every character.
 */

import { type Alphabet, FIRST_REAL_CLASS } from '../../runtime/program/alphabet.js';
import { countBelow } from '../../runtime/program/arrays.js';
import { CharSet } from '../../runtime/program/char-set.js';
import { PagedAlphabet } from '../../runtime/program/paged-alphabet.js';
import {
  ASCII_SIZE,
  MAX_CODE_POINT,
  mergeRanges,
  rangesMatching,
  subtract,
} from '../../runtime/program/ranges.js';
import { MOST_LAZY_PROPERTIES } from '../tuning.js';

/**
 * Gives the alphabet, and in `members` the classes that make up each set. With `exact`, properties
 * are expanded to ranges, which is slow but leaves no class empty.
 */
export function classesOf(
  given: readonly CharSet[],
  exact: boolean,
): { alphabet: PagedAlphabet; members: number[][] } {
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
    alphabet: new PagedAlphabet(
      classes,
      starts,
      properties.map(({ property }) => property as RegExp),
    ),
    members,
  };
}

/** False for a class that only a combination of properties defines, since that may be empty. */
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

/**
 * Gives each cell its class. All cells start in one block, and each set splits every block into the
 * cells that it has and the others.
 */
function partition(cellCount: number, cellsOfSets: readonly number[][]): number[] {
  const blocks = new Array<number>(cellCount).fill(0);
  /** For each block: the new block to which its cells were last moved. */
  const movedTo = [0];
  for (const cells of cellsOfSets) {
    const firstNew = movedTo.length;
    for (let i = 0; i < cells.length; i++) {
      const block = blocks[cells[i]];
      if (movedTo[block] < firstNew) movedTo[block] = movedTo.push(0) - 1;
      blocks[cells[i]] = movedTo[block];
    }
  }
  const ids = movedTo.fill(0);
  for (let cell = 0, unused = FIRST_REAL_CLASS; cell < cellCount; cell++) {
    ids[blocks[cell]] ||= unused++;
    blocks[cell] = ids[blocks[cell]];
  }
  return blocks;
}
