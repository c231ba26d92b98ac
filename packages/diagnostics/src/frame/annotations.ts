/** Draws the rows under a source line: underlines, and the messages that hang from them. */
import { clamp } from '../numbers.js';
import { cellsOf, widthOf, wrap } from '../terminal/cells.js';
import { visible } from '../terminal/visible.js';
import type { Underline } from './excerpt.js';
import type { Mark } from './layout.js';

export type Pen = (text: string, mark: Mark) => string;

/** A message is not squeezed into fewer columns than this to stay clear of connectors. */
const NARROWEST_MESSAGE = 16;

export const signOf = ({ primary }: Mark): string => (primary ? '^' : '-');

const linesOf = ({ message }: Mark): string[] =>
  message.split(/\r?\n/).map((line) => visible(line));

/** A short underline covers a long one, but a primary one always shows where it starts. */
function underlineRow(underlines: readonly Underline[], pen: Pen): { row: string; width: number } {
  const owners: (Mark | undefined)[] = [];
  const inOrder = [...underlines].sort(
    (a, b) => b.to - b.from - (a.to - a.from) || Number(a.mark.primary) - Number(b.mark.primary),
  );
  for (const { mark, from, to } of inOrder) for (let at = from; at < to; at++) owners[at] = mark;
  for (const { mark, from } of inOrder) if (mark.primary) owners[from] = mark;
  let row = '';
  for (let from = 0, to = 1; from < owners.length; to++) {
    const mark = owners[from];
    if (to < owners.length && owners[to] === mark) continue;
    row += mark ? pen(signOf(mark).repeat(to - from), mark) : ' '.repeat(to - from);
    from = to;
  }
  return { row, width: owners.length };
}

/** A `|` under each underline that starts before `width`, padded to that width. */
function connectors(underlines: readonly Underline[], width: number, pen: Pen): string {
  let row = '';
  let column = 0;
  for (const { mark, from } of underlines) {
    if (from >= width) break;
    if (from < column) continue;
    row += ' '.repeat(from - column) + pen('|', mark);
    column = from + 1;
  }
  return row + ' '.repeat(width - column);
}

/** The rows of one message, as near to `column` as the room and the waiting connectors allow. */
export function hang(
  { mark, from: column }: Underline,
  waiting: readonly Underline[],
  room: number,
  pen: Pen,
): string[] {
  const lines = linesOf(mark);
  const clear = Math.min(column, (waiting.at(-1)?.from ?? -2) + 2);
  const width = lines.reduce((most, line) => Math.max(most, widthOf(cellsOf(line))), 0);
  const ideal = Math.max(clear, Math.min(column, room - width));
  const start = ideal + width <= room ? ideal : clamp(room - NARROWEST_MESSAGE, 0, ideal);
  return lines
    .flatMap((line) => wrap(line, room - start))
    .map((row) => connectors(waiting, start, pen) + pen(row, mark));
}

/** The message to put after an underline that ends at `column`, if it is one line and fits there. */
export function beside(mark: Mark, column: number, room: number, pen: Pen): string | undefined {
  const [message, more] = linesOf(mark);
  if (more !== undefined) return undefined;
  if (message === '') return '';
  return column + 1 + widthOf(cellsOf(message)) <= room ? ` ${pen(message, mark)}` : undefined;
}

/** `underlines` are in order of their starts. */
export function annotate(underlines: readonly Underline[], room: number, pen: Pen): string[] {
  if (underlines.length === 0) return [];
  const { row, width } = underlineRow(underlines, pen);
  const waiting = underlines.filter(({ mark }) => mark.message !== '');
  const last = waiting.at(-1);
  const inline = last?.to === width ? beside(last.mark, width, room, pen) : undefined;
  if (inline !== undefined) waiting.pop();
  const rows = [row + (inline ?? '')];
  if (waiting.length > 0) {
    rows.push(connectors(waiting, waiting[waiting.length - 1].from + 1, pen));
  }
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    for (const hung of hang(next, waiting, room, pen)) rows.push(hung);
  }
  return rows;
}
