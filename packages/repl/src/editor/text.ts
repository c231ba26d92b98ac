/** Places in an entry's text. Offsets count UTF-16 units, and lines end in LF. */

export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

export function countLines(lines: string): number {
  let count = 0;
  for (let at = lines.indexOf('\n'); at >= 0; at = lines.indexOf('\n', at + 1)) count++;
  return count;
}

export function commonPrefixLength(a: string, b: string): number {
  let [low, high] = [0, Math.min(a.length, b.length)];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (a.slice(low, middle) === b.slice(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The white space that starts the line which holds `offset`. */
export function indentationAt(text: string, offset: number): string {
  const blanks = /[ \t]*/y;
  blanks.lastIndex = lineStart(text, offset);
  return (blanks.exec(text) as RegExpExecArray)[0];
}

let segmenter: Intl.Segmenter | undefined;

/** The bounds of the character, as people see it, that holds the unit at `offset`. */
export function characterAt(text: string, offset: number): [start: number, end: number] {
  if (offset >= text.length) return [text.length, text.length];
  const from = lineStart(text, offset);
  segmenter ??= new Intl.Segmenter();
  const line = segmenter.segment(text.slice(from, lineEnd(text, offset) + 1));
  const { index, segment } = line.containing(offset - from) as Intl.SegmentData;
  return [from + index, from + index + segment.length];
}

export const characterBefore = (text: string, offset: number): number =>
  offset === 0 ? 0 : characterAt(text, offset - 1)[0];

export const characterAfter = (text: string, offset: number): number =>
  characterAt(text, offset)[1];

/** A word is a run of letters and digits, or a run of other visible characters. */
function classOf(character: string): 'space' | 'letter' | 'other' {
  if (/\s/.test(character)) return 'space';
  return /[\p{L}\p{N}\p{M}_]/u.test(character) ? 'letter' : 'other';
}

function codePointBefore(text: string, offset: number): string {
  const pair = offset > 1 && (text.codePointAt(offset - 2) as number) > 0xffff;
  return text.slice(offset - (pair ? 2 : 1), offset);
}

/** Back over white space, and then over one word. */
export function wordBefore(text: string, offset: number): number {
  let at = offset;
  for (let word = 'space'; at > 0; ) {
    const character = codePointBefore(text, at);
    if (word !== 'space' && classOf(character) !== word) break;
    word = classOf(character);
    at -= character.length;
  }
  return characterAt(text, at)[0];
}

/** Over one word, and the white space after it. */
export function wordAfter(text: string, offset: number): number {
  const word = /(?:[\p{L}\p{N}\p{M}_]+|[^\p{L}\p{N}\p{M}_\s]+)?\s*/uy;
  word.lastIndex = offset;
  word.test(text);
  return word.lastIndex === offset ? offset : characterAfter(text, word.lastIndex - 1);
}
