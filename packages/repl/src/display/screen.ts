/** Gives the escape sequences that bring a terminal from one frame to the next. */
import type { EditorState } from '../editor/state.js';
import { type Glyph, promptGlyphs, textOfGlyphs, widthOfGlyphs, wrap } from './glyphs.js';
import type { Row } from './layout.js';
import { type Frame, type Scene, TOP, transcript, view } from './view.js';

/** Each method gives the text to write to the terminal. */
export interface Screen {
  /** Comes before the first `draw`, and after anything else has written to the terminal. */
  begin(scene: Scene): string;
  draw(state: EditorState, scene: Scene): string;
  /** Leaves the whole entry on the screen, and the cursor at its end. */
  finish(state: EditorState, scene: Scene): string;
  /** Makes room for other output, which goes on from any line that the last such output left unfinished. */
  erase(): string;
  /** Comes after that output, in place of `begin`. */
  resume(output: string, scene: Scene): string;
  /** For Ctrl-L. */
  clear(): string;
  /** The window now has this size. */
  resize(scene: Scene): string;
  /** The terminal has said where its cursor was. */
  locate(row: number, column: number): string;
}

const CSI = '\x1b[';
const ERASE_ROW = `\r${CSI}2K`;
/** From the second column, since tmux copies the screen to its history when all of it is erased. */
const ERASE_DOWN = `${ERASE_ROW}${CSI}C${CSI}J\r`;
const ASK_POSITION = `${CSI}6n`;
/** Terminals disagree on the width of emoji. */
const DISPUTED = /\u200d|\ufe0f|[\ud800-\udfff]|\p{ExtPict}/u;

const up = (rows: number): string => (rows > 0 ? `${CSI}${rows}A` : '');
/** Whether a terminal may give it another width than we do. */
const isBeyondAscii = ({ shown }: Glyph): boolean => shown.length > 1 || shown > '~';

/** A row that the terminal finds wider than we do must still not run into the next. */
function textOfRow(row: Row): string {
  const text = textOfGlyphs(row);
  return DISPUTED.test(text) ? `${CSI}?7l${text}${CSI}?7h` : text;
}

/** A resize after which the terminal has not yet said where its cursor was. */
interface Resize {
  readonly columns: number;
  /** The rows that were above the cursor's, and the part of its own that was before it. */
  readonly above: readonly Row[];
  readonly before: Row;
}

const heightOf = (rows: readonly Row[], columns: number): number =>
  rows.reduce((sum, row) => sum + wrap(row, columns).length, 0);

/** As much of these rows as fills `height` rows of `columns` columns. */
function topOf(rows: readonly Row[], height: number, columns: number): Row[] {
  const top: Row[] = [];
  for (let left = height; left > 0 && top.length < rows.length; ) {
    const pieces = wrap(rows[top.length], columns).slice(0, left);
    top.push(pieces.flat());
    left -= pieces.length;
  }
  return top;
}

const TAB_STOP = 8;

/** Where a terminal's cursor is after this output. A full row counts as finished. */
function columnAfter(output: string, before: number, columns: number): number {
  const start = Math.max(output.lastIndexOf('\n'), output.lastIndexOf('\r')) + 1;
  let column = start > 0 ? 0 : before;
  for (const piece of output.slice(start).split(/([\t\b])/)) {
    if (piece === '\t') column = Math.min(column + TAB_STOP - (column % TAB_STOP), columns - 1);
    else if (piece === '\b') column = Math.max(0, column - 1);
    else
      for (const { width } of promptGlyphs(piece)[0])
        column = column + width > columns ? width : column + width;
  }
  return column % columns;
}

const BLANK: Frame = { rows: [[]], cursor: { row: 0, index: 0 } };

export class AnsiScreen implements Screen {
  #frame = BLANK;
  #scroll = TOP;
  /** Old rows just above the frame, which a resize pushed into the scrollback and may bring back. */
  #stranded: Row[] = [];
  readonly #resizes: Resize[] = [];
  /** Where other output stopped in the row above the frame, or 0 if it finished that row. */
  #outputColumn = 0;

  begin({ columns }: Scene): string {
    this.#forget();
    // A row of spaces wraps only if earlier output left the cursor partway along, and so keeps it.
    return `${' '.repeat(columns)}${ERASE_DOWN}`;
  }

  draw(state: EditorState, scene: Scene): string {
    const { scroll, ...frame } = view(state, scene, this.#scroll);
    const old = this.#frame;
    let at = old.cursor.row;
    let output = '';
    const goTo = (row: number): void => {
      // Unlike a cursor movement, a line feed makes a new row at the bottom of the window.
      output += row < at ? up(at - row) : '\r\n'.repeat(row - at);
      at = row;
    };
    frame.rows.forEach((row, index) => {
      const text = textOfRow(row);
      if (index < old.rows.length && text === textOfRow(old.rows[index])) return;
      goTo(index);
      output += ERASE_ROW + text;
    });
    if (frame.rows.length < old.rows.length) {
      goTo(frame.rows.length);
      output += ERASE_DOWN;
    }
    goTo(frame.cursor.row);
    // Writing the start of the row again finds the cursor's column by the terminal's own widths.
    const before = frame.rows[at].slice(0, frame.cursor.index);
    output += before.some(isBeyondAscii)
      ? `\r${textOfRow(before)}`
      : `${CSI}${widthOfGlyphs(before) + 1}G`;
    this.#frame = frame;
    this.#scroll = scroll;
    return output;
  }

  /** The terminal wraps these lines itself, so that they can be copied whole and follow a resize. */
  finish(state: EditorState, scene: Scene): string {
    this.#scroll = TOP;
    this.#outputColumn = 0;
    return this.erase() + transcript(state, scene);
  }

  erase(): string {
    const erasure = this.#eraseFrom(this.#frame.cursor.row);
    return this.#outputColumn > 0 ? `${erasure}${up(1)}${CSI}${this.#outputColumn + 1}G` : erasure;
  }

  resume(output: string, scene: Scene): string {
    const column = columnAfter(output, this.#outputColumn, scene.columns);
    const start = this.begin(scene);
    this.#outputColumn = column;
    return start;
  }

  clear(): string {
    this.#forget();
    return `${CSI}H${CSI}2J`;
  }

  /**
   * A window that narrows breaks the rows that no longer fit, which moves the top of the frame. Some
   * terminals break the cursor's row too and others cut it short, so the terminal is asked which.
   */
  resize({ columns }: Scene): string {
    const { rows, cursor } = this.#frame;
    const above = [...this.#stranded, ...rows.slice(0, cursor.row)];
    this.#resizes.push({ columns, above, before: rows[cursor.row].slice(0, cursor.index) });
    this.#stranded = [];
    this.#outputColumn = 0;
    return ASK_POSITION + this.#eraseFrom(heightOf(above, columns));
  }

  locate(row: number, column: number): string {
    const resize = this.#resizes.shift();
    if (!resize) return '';
    const { columns, above, before } = resize;
    const isCutShort = column === columns - 1;
    const broken = isCutShort ? 0 : Math.round((widthOfGlyphs(before) - column) / columns);
    this.#stranded = topOf([...above, before], heightOf(above, columns) + broken - row, columns);
    return broken > 0 ? this.#eraseFrom(this.#frame.cursor.row + broken) : '';
  }

  #eraseFrom(rowsAbove: number): string {
    this.#frame = BLANK;
    return up(rowsAbove) + ERASE_DOWN;
  }

  #forget(): void {
    this.#frame = BLANK;
    this.#stranded = [];
    this.#resizes.length = 0;
    this.#outputColumn = 0;
  }
}
