/** Text as a terminal shows it: glyphs, each with its width in columns. */
import { cellsOf } from '@portlex/diagnostics/internal/cells';

export interface Glyph {
  /** Never a control character, unless it is part of a prompt's own escape sequence. */
  readonly shown: string;
  readonly width: number;
  /** Where it starts in the entry, or -1 if it is no part of it. */
  readonly offset: number;
  /** The escape sequences that set its colours, for a glyph that is no part of the entry. */
  readonly style: string;
}

const TAB_WIDTH = 4;
const SGR = /^.\[[\d;:]*m$/;
const RESET_SGR = /^.\[0?m$/;
/** A control sequence, a command such as a window title or a link, or a bell or readline's markers. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds a terminal's control sequences
const ESCAPES = /(\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|[\x01\x02\x07\r])/;

export const RESET = '\x1b[0m';

/** One line of the entry, which starts at the offset `start`. */
export const entryGlyphs = (line: string, start: number): Glyph[] =>
  cellsOf(line, TAB_WIDTH).map(({ shown, width, offset }) => ({
    shown,
    width,
    offset: start + offset,
    style: '',
  }));

/** Other text, on one line. Control characters in it are shown as symbols. */
export const glyphsOf = (text: string, style = ''): Glyph[] =>
  cellsOf(text, TAB_WIDTH).map(({ shown, width }) => ({ shown, width, offset: -1, style }));

/** The lines of a prompt. Its escape sequences are kept, and take no width. */
export function promptGlyphs(prompt: string): Glyph[][] {
  let style = '';
  return prompt.split(/\r?\n/).map((line) =>
    line.split(ESCAPES).flatMap((piece, index) => {
      if (index % 2 === 0) return glyphsOf(piece, style);
      if (SGR.test(piece)) style = RESET_SGR.test(piece) ? '' : style + piece;
      else if (piece.length > 1) return [{ shown: piece, width: 0, offset: -1, style }];
      return [];
    }),
  );
}

export const widthOfGlyphs = (glyphs: readonly Glyph[]): number =>
  glyphs.reduce((sum, { width }) => sum + width, 0);

/** What to write for these glyphs. It leaves the terminal's style plain. */
export function textOfGlyphs(glyphs: readonly Glyph[]): string {
  // Joined at once, since a string that grows by a glyph at a time keeps a link for each.
  const parts: string[] = [];
  let current = '';
  for (const { shown, style } of glyphs) {
    if (style !== current) parts.push(current ? RESET : '', style);
    parts.push(shown);
    current = style;
  }
  return parts.join('') + (current ? RESET : '');
}

/** Breaks a line into rows. A glyph that does not fit at the end of a row starts the next. */
export function wrap(glyphs: readonly Glyph[], columns: number): Glyph[][] {
  const rows: Glyph[][] = [[]];
  let used = 0;
  for (const each of glyphs) {
    const glyph = each.width > columns ? { ...each, shown: '…', width: 1 } : each;
    if (used + glyph.width > columns) {
      rows.push([]);
      used = 0;
    }
    rows[rows.length - 1].push(glyph);
    used += glyph.width;
  }
  return rows;
}
