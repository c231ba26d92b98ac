/** What to draw for a state of the editor. Only the lines that are on the screen are looked at. */
import { type Category, colorize } from '@portlex/diagnostics';
import { suggestion } from '../editor/history.js';
import type { Buffer, EditorState, Surroundings } from '../editor/state.js';
import { lineEnd, lineStart } from '../editor/text.js';
import type { Span } from '../syntax/outline.js';
import { footerOf } from './footer.js';
import { entryGlyphs, type Glyph, glyphsOf, promptGlyphs, textOfGlyphs } from './glyphs.js';
import { isLineEnd, type LineRow, layOutLine, type Place, placeOf, type Row } from './layout.js';

export interface Scene extends Surroundings {
  /** The tokens that overlap a stretch of the text. */
  spans(text: string, from: number, to: number): Span[];
}

/** Never taller than the window. */
export interface Frame {
  readonly rows: readonly Row[];
  readonly cursor: Place;
}

type Range = Pick<Span, 'start' | 'end'>;

const [DIM, MARKED] = ['\x1b[2m', '\x1b[1;7m'];

const styles = new Map<Category | undefined, string>();

/** The escape sequence with which `colorize` starts a text. */
function styleOf(category: Category | undefined): string {
  if (!styles.has(category)) styles.set(category, colorize(' ', category).split(' ')[0]);
  return styles.get(category) as string;
}

/** The partner of the bracket before the cursor, or else of the one under it. */
function partnerOf(spans: readonly Span[], cursor: number): Range | undefined {
  for (const offset of [cursor - 1, cursor]) {
    const holds = ({ start, end }: Range): boolean => start <= offset && offset < end;
    const closer = spans.find((span) => span.opener && (holds(span) || holds(span.opener)));
    if (closer) return holds(closer) ? closer.opener : closer;
  }
  return undefined;
}

/** Colours rows by their tokens, marks a range, and drops the cells that only hold a place. */
function painted(
  rows: readonly Row[],
  text: string,
  scene: Scene,
  markOf: (spans: readonly Span[]) => Range | undefined,
): Row[] {
  const isText = ({ offset }: Glyph): boolean => offset >= 0;
  const from = rows.find((row) => row.some(isText))?.find(isText)?.offset ?? 0;
  const to = rows.findLast((row) => row.some(isText))?.findLast(isText)?.offset ?? 0;
  const spans = scene.hasColor ? scene.spans(text, from, Math.min(to + 1, text.length)) : [];
  const mark = scene.hasColor ? markOf(spans) : undefined;
  let next = 0;
  const paint = (glyph: Glyph): Glyph => {
    const { offset } = glyph;
    if (offset < 0 || glyph.style) return glyph;
    while (next < spans.length && spans[next].end <= offset) next++;
    const isMarked = mark && mark.start <= offset && offset < mark.end;
    const style = styleOf(spans[next]?.start <= offset ? spans[next].category : undefined);
    return { ...glyph, style: isMarked ? style + MARKED : style };
  };
  return rows.map((row) => row.filter((glyph) => !isLineEnd(glyph)).map(paint));
}

/** The rest of a suggestion's line, with a sign if more lines follow. */
function ghostOf(state: EditorState, scene: Scene): Glyph[] {
  const rest = suggestion(state, scene);
  const line = rest.slice(0, Math.min(lineEnd(rest, 0), scene.columns * scene.rows));
  return glyphsOf(rest.slice(line.length).trim() === '' ? line : `${line} …`, DIM);
}

/** The first row on the screen, as the start of its line and its place among that line's rows. */
export interface Scroll {
  readonly start: number;
  readonly row: number;
}

export const TOP: Scroll = { start: 0, row: 0 };

/** Scrolls from `before` as little as keeps the cursor on the screen and the screen full. */
export function view(state: EditorState, scene: Scene, before: Scroll): Frame & { scroll: Scroll } {
  const { text, cursor, search } = state;
  const footer = footerOf(state, scene).slice(0, scene.rows - 1);
  const height = scene.rows - footer.length;
  const rowsAt = (start: number, ghost?: Glyph[]): (Scroll & LineRow)[] =>
    layOutLine(text, start, scene, ghost).map(({ from, glyphs }, row) => ({
      start,
      row,
      from,
      glyphs,
    }));

  let rows = rowsAt(lineStart(text, cursor), ghostOf(state, scene));
  const place = placeOf(cursor, rows);
  let cursorRow = place.row;
  while (cursorRow < height && rows[0].start > 0) {
    const above = rowsAt(lineStart(text, rows[0].start - 1));
    rows = above.concat(rows);
    cursorRow += above.length;
  }
  const wanted = rows.findIndex(
    ({ start, row }) => (start - before.start || row - before.row) >= 0,
  );
  let top = Math.max(cursorRow - height + 1, wanted < 0 ? cursorRow : Math.min(wanted, cursorRow));
  for (let end = lineEnd(text, cursor); rows.length < top + height && end < text.length; ) {
    rows = rows.concat(rowsAt(end + 1));
    end = lineEnd(text, end + 1);
  }
  top = Math.max(0, Math.min(top, rows.length - height));

  const shown = rows.slice(top, top + height).map(({ glyphs }) => glyphs());
  const match = search?.isFound ? { start: cursor, end: cursor + search.query.length } : undefined;
  const markOf = (spans: readonly Span[]): Range | undefined => match ?? partnerOf(spans, cursor);
  return {
    rows: [...painted(shown, text, scene, markOf), ...footer],
    cursor: { row: cursorRow - top, index: place.index },
    scroll: { start: rows[top].start, row: rows[top].row },
  };
}

/** Glyphs take far more memory than text, so a long line is painted this many units at a time. */
const UNITS_AT_ONCE = 4096;
/** A character that a part's end has cut is among this many of its last glyphs. */
const GLYPHS_IN_DOUBT = 4;

/** All the lines of an entry, unbroken, as they stay on the screen once it is over. */
export function transcript({ text }: Buffer, scene: Scene): string {
  // Asking for each part in turn would lex a long token again for every part that it covers.
  const all = scene.hasColor ? scene.spans(text, 0, text.length) : [];
  let first = 0;
  const spans: Scene['spans'] = (_text, from, to) => {
    while (first < all.length && all[first].end <= from) first++;
    let stop = first;
    while (stop < all.length && all[stop].start < to) stop++;
    return all.slice(first, stop);
  };
  const whole = { ...scene, spans };
  const lines: string[] = [];
  for (let at = 0; at <= text.length; at++) {
    const end = lineEnd(text, at);
    const parts = [promptGlyphs(scene.language.promptAt(text, at)).map(textOfGlyphs).join('\r\n')];
    while (at < end) {
      const glyphs = entryGlyphs(text.slice(at, Math.min(end, at + UNITS_AT_ONCE)), at);
      at = end - at > UNITS_AT_ONCE ? glyphs.splice(-GLYPHS_IN_DOUBT)[0].offset : end;
      parts.push(textOfGlyphs(painted([glyphs], text, whole, () => undefined)[0]));
    }
    lines.push(parts.join(''));
  }
  return lines.join('\r\n');
}
