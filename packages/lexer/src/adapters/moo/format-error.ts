import { visible } from '../../internal.js';
import type { Token } from './types.js';

const LINES_AROUND = 2;

/** Tabs, and the CR of a CRLF, do a terminal no harm. */
const printable = (line: string): string => line.replace(/(?:[^\t\r]|\r(?!$))+/g, visible);

const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

/** moo's layout: the message, then numbered lines with a caret under `offset`. */
export function formatError(
  text: string,
  { offset, line, col }: Pick<Token, 'offset' | 'line' | 'col'>,
  message: string | undefined,
): string {
  const ownStart = lineStart(text, offset);
  let start = ownStart;
  let first = line;
  for (; start > 0 && first > Math.max(1, line - LINES_AROUND); first--) {
    start = lineStart(text, start - 1);
  }
  const width = String(line + LINES_AROUND).length;
  const rows = [`${message ?? 'invalid syntax'} at line ${line} col ${col}:`, ''];
  const shown = text.slice(start).split('\n', line + LINES_AROUND - first + 1);
  shown.forEach((content, i) => {
    rows.push(`${String(first + i).padStart(width)}  ${printable(content)}`);
    if (first + i !== line) return;
    rows.push(`${' '.repeat(width + 2 + printable(text.slice(ownStart, offset)).length)}^`);
  });
  return rows.join('\n');
}
