/** Where the lines of an entry, each after its prompt, fall on the rows of the screen. */
import type { Buffer, Surroundings } from '../editor/state.js';
import { characterAt, lineEnd, lineStart } from '../editor/text.js';
import { entryGlyphs, type Glyph, promptGlyphs, widthOfGlyphs, wrap } from './glyphs.js';

export type Row = readonly Glyph[];

export interface Place {
  readonly row: number;
  /** The number of glyphs before it in its row. */
  readonly index: number;
}

/** Stands after the last character of a line, so that the cursor has a cell there. */
export const isLineEnd = ({ shown }: Glyph): boolean => shown === '';

/** A row of a line. Glyphs take far more memory than text, so they are made only for rows that are shown. */
export interface LineRow {
  /** The offset of its first glyph in the entry. It is infinite for a row that has none, as in a tall prompt. */
  readonly from: number;
  glyphs(): Row;
}

/** A long line is broken into rows this many units at a time, or more in a wide window. */
const UNITS_AT_ONCE = 4096;
/** The most units that one column can hold, as with a letter under many accents. */
const UNITS_PER_COLUMN = 100;

const startOf = (row: Row): number => row.find(({ offset }) => offset >= 0)?.offset ?? Infinity;
const held = (row: Row): LineRow => ({ from: startOf(row), glyphs: () => row });

/** The rows of the line that starts at `start`. `ghost` is shown after it, and is no part of it. */
export function layOutLine(
  text: string,
  start: number,
  { language, columns }: Surroundings,
  ghost: readonly Glyph[] = [],
): LineRow[] {
  const end = lineEnd(text, start);
  const prompt = promptGlyphs(language.promptAt(text, start));
  let lead = prompt.pop() as Glyph[];
  const rows = prompt.flatMap((glyphs) => wrap(glyphs, columns)).map(held);
  const glyphsIn = (from: number, to: number): Glyph[] => entryGlyphs(text.slice(from, to), from);
  const addRow = (from: number, to: number): void =>
    void rows.push({ from, glyphs: () => wrap(glyphsIn(from, to), columns)[0] });
  let at = start;
  for (const size = Math.max(UNITS_AT_ONCE, UNITS_PER_COLUMN * columns); end - at > size; ) {
    if (lead.length === 0 && /^[ -~]*$/.test(text.slice(at, at + columns + 1))) {
      addRow(at, at + columns);
      at += columns;
      continue;
    }
    const part = wrap(lead.concat(glyphsIn(at, at + size)), columns);
    // The last character may have been cut, so the rows near it are made again with the next part.
    const kept = Math.max(
      part.findIndex((row) => startOf(row) < Infinity) + 1,
      part.findLastIndex((row) => startOf(row) <= at + size - UNITS_PER_COLUMN),
    );
    for (let index = 0; index < kept; index++) {
      if (part[index][0].offset < 0) rows.push(held(part[index]));
      else addRow(startOf(part[index]), startOf(part[index + 1]));
    }
    [lead, at] = [[], startOf(part[kept])];
  }
  const [first = { shown: '', width: 1, style: '' }, ...others] = ghost;
  const last = lead.concat(glyphsIn(at, end), { ...first, offset: end }, others);
  return rows.concat(wrap(last, columns).map(held));
}

/** Where the cursor is shown, among the rows of its line. */
export function placeOf(cursor: number, rows: readonly LineRow[]): Place {
  const row = rows.findLastIndex(({ from }) => from <= cursor);
  const index = rows[row].glyphs().findIndex(({ offset }) => offset >= cursor);
  return index < 0 ? { row: row + 1, index: 0 } : { row, index };
}

/** Rows that hold only a prompt have no place for the cursor. */
const textRows = (text: string, start: number, around: Surroundings): LineRow[] =>
  layOutLine(text, start, around).filter(({ from }) => from < Infinity);

/** Moves up or down, to the screen column `goal` or else the cursor's. Undefined at the entry's edge. */
export function moveByRow(
  { text, cursor }: Buffer,
  direction: -1 | 1,
  goal: number | undefined,
  around: Surroundings,
): { cursor: number; goal: number } | undefined {
  const [start, end] = [lineStart(text, cursor), lineEnd(text, cursor)];
  const rows = textRows(text, start, around);
  const { row, index } = placeOf(cursor, rows);
  let target: LineRow | undefined = rows[row + direction];
  if (direction < 0 && start > 0)
    target ??= textRows(text, lineStart(text, start - 1), around).at(-1);
  if (direction > 0 && end < text.length) target ??= textRows(text, end + 1, around)[0];
  if (!target) return undefined;
  const column = goal ?? widthOfGlyphs(rows[row].glyphs().slice(0, index));
  let [used, best] = [0, -1];
  for (const { offset, width } of target.glyphs()) {
    if (offset >= 0 && (best < 0 || used <= column)) best = offset;
    used += width;
  }
  // A glyph can start inside a character, which is then passed in the direction of the move.
  const [from, to] = characterAt(text, best);
  return { cursor: from === best || direction < 0 ? from : to, goal: column };
}
