/** Cuts text into what a terminal shows as one thing, each with its width in columns. */
import { deferredRegExp } from '@portlex/reader-core/internal';
import { eastAsianWidth } from 'get-east-asian-width';
import { hexOf } from './visible.js';

export interface Cell {
  /** Where it starts in the text. */
  readonly offset: number;
  readonly shown: string;
  readonly width: number;
  /** Whether `shown` stands for a character that cannot be printed. */
  readonly isSymbol: boolean;
}

// Intl.Segmenter would also join what terminals draw apart, such as Indic spacing marks, and it is
// slow to start. The groups are: a character that cannot stand alone, an emoji, and anything else.
const clusters = /* @__PURE__ */ deferredRegExp(
  '([\\p{Cc}\\p{Cf}\\p{Cs}\\p{Mn}\\p{Me}\\p{DI}\\u2028\\u2029])|(\\p{RI}{2}|[#*\\d]\\ufe0f\\u20e3|(?:\\p{ExtPict}(?:\\ufe0f|\\p{EMod})|(?!\\p{RI})\\p{EPres})(?:\\u200d\\p{ExtPict}|\\p{EMod}|\\ufe0f|[\\u{e0020}-\\u{e007f}]){0,16})|.(?:\\p{Mn}|\\p{Me}|\\u200c|\\u200d|[\\u1160-\\u11ff]){0,16}',
  'suy',
);

const CONTROL_PICTURES = 0x2400;

function symbolFor(character: string): string {
  const unit = character.charCodeAt(0);
  if (unit < 0x20) return String.fromCharCode(CONTROL_PICTURES + unit);
  return unit === 0x7f ? '␡' : `<U+${hexOf(character).toUpperCase()}>`;
}

export function cellsOf(text: string, tabWidth = 1): Cell[] {
  const cells: Cell[] = [];
  for (let offset = 0; offset < text.length; ) {
    const unit = text.charCodeAt(offset);
    let shown = text[offset];
    let length = 1;
    let width = 1;
    let isSymbol = false;
    if (shown === '\t') {
      shown = ' '.repeat(tabWidth);
      width = tabWidth;
    } else if (unit < 0x20 || unit > 0x7e || text.charCodeAt(offset + 1) > 0x7e) {
      clusters().lastIndex = offset;
      const [cluster, unprintable, emoji] = clusters().exec(text) as RegExpExecArray;
      length = cluster.length;
      isSymbol = unprintable !== undefined;
      shown = isSymbol ? symbolFor(cluster) : cluster;
      if (isSymbol) width = shown.length;
      else width = emoji ? 2 : eastAsianWidth(cluster.codePointAt(0) as number);
    }
    cells.push({ offset, shown, width, isSymbol });
    offset += length;
  }
  return cells;
}

export const widthOf = (cells: readonly Cell[]): number =>
  cells.reduce((sum, cell) => sum + cell.width, 0);

export const textOf = (cells: readonly Cell[]): string => cells.map((cell) => cell.shown).join('');

/** Breaks one line into rows of at most `width` columns, at spaces where it can. */
export function wrap(text: string, width: number): string[] {
  if (width === Infinity) return [text];
  const cells = cellsOf(text);
  const rows: string[] = [];
  for (let from = 0; from < cells.length; ) {
    let to = from + 1;
    for (let used = cells[from].width; to < cells.length; to++) {
      used += cells[to].width;
      if (used > width) break;
    }
    let space = to < cells.length ? to : from;
    while (space > from && cells[space].shown !== ' ') space--;
    rows.push(textOf(cells.slice(from, space > from ? space : to)));
    from = space > from ? space + 1 : to;
  }
  return rows.length > 0 ? rows : [''];
}
