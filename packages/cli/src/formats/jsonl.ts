// Writes bytes straight into the output buffer: building an object and a string for each token
// would cost several times what lexing and writing do.
import { visible } from '@portlex/diagnostics';
import { type Fixed, fixed, putFixed, putLabelled } from './bytes.js';
import type { Format } from './format.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
/** Longer text is quicker through JSON.stringify, and might not fit the buffer. */
const LONGEST_COPIED_TEXT = 512;
/** Four keys with numbers of up to 16 digits, and room for the last word of a `Fixed` to overrun. */
const POSITIONS_SIZE = 128;

const START = fixed(',"start":');
const END = fixed(',"end":');
const LINE = fixed(',"line":');
const COLUMN = fixed(',"column":');
const CLOSE = Buffer.from('}\n').readUint16LE();

const quote = (text: string): string => visible(JSON.stringify(text));

/** Puts printable ASCII as a JSON string. Gives -1 for any other text. */
function putPlainText(bytes: Buffer, from: number, text: string): number {
  let at = from;
  bytes[at++] = QUOTE;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x20 || unit > 0x7e) return -1;
    if (unit === QUOTE || unit === BACKSLASH) bytes[at++] = BACKSLASH;
    bytes[at++] = unit;
  }
  bytes[at++] = QUOTE;
  return at;
}

export const jsonl: Format = (output, file) => {
  const { bytes } = output;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const opening = file === undefined ? '{' : `{"file":${quote(file)},`;
  const heads = new Map<string, Fixed>();
  return {
    token(kind, token) {
      let head = heads.get(kind);
      if (head === undefined) {
        head = fixed(`${opening}"kind":${quote(kind)},"text":`);
        heads.set(kind, head);
      }
      const { text } = token;
      let at = -1;
      if (head.size + text.length <= LONGEST_COPIED_TEXT) {
        const from = output.reserve(head.size + 2 * text.length + POSITIONS_SIZE);
        at = putPlainText(bytes, putFixed(view, from, head), text);
      }
      if (at < 0) {
        output.write(head.text + quote(text));
        at = output.reserve(POSITIONS_SIZE);
      }
      at = putLabelled(view, at, START, token.start);
      at = putLabelled(view, at, END, token.end);
      at = putLabelled(view, at, LINE, token.line);
      at = putLabelled(view, at, COLUMN, token.column);
      view.setUint16(at, CLOSE, true);
      output.length = at + 2;
    },
  };
};
