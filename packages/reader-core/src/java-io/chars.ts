/** The size of working buffers. It also keeps `fromCharCode` well under the argument limit. */
export const BUFFER_SIZE = 8192;

/** A stretch of `text`. Of an array it is a view, and not a copy. */
export function toChars(text: string | Uint16Array, start: number, end: number): Uint16Array {
  if (typeof text !== 'string') return text.subarray(start, end);
  const chars = new Uint16Array(end - start);
  for (let at = start; at < end; at++) chars[at - start] = text.charCodeAt(at);
  return chars;
}

export function toText(chars: Uint16Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at += BUFFER_SIZE) {
    const piece = chars.subarray(at, Math.min(end, at + BUFFER_SIZE));
    text += Reflect.apply(String.fromCharCode, undefined, piece);
  }
  return text;
}
