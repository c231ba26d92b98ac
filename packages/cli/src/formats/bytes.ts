/** Puts text and numbers into a buffer a word at a time. Each gives the index after what it put. */

const ZERO = 0x30;

/** How far past that index a function here may write. */
const OVERRUN = 16;

/** Constant text, to be copied eight bytes at a time. */
export interface Fixed {
  readonly text: string;
  /** At least two. A NaN could change in the copy, but no UTF-8 has the bytes of one. */
  readonly words: Float64Array;
  readonly size: number;
}

export function fixed(text: string): Fixed {
  const size = Buffer.byteLength(text);
  const padded = Buffer.alloc(size + OVERRUN);
  padded.write(text);
  const length = Math.max(2, Math.ceil(size / 8));
  return { text, size, words: Float64Array.from({ length }, (_, i) => padded.readDoubleLE(i * 8)) };
}

export function putFixed(view: DataView, at: number, { words, size }: Fixed): number {
  for (let i = 0; i < words.length; i++) view.setFloat64(at + i * 8, words[i], true);
  return at + size;
}

/** The four digits of each number below 10,000, as a little-endian word. */
const FOUR_DIGITS = Int32Array.from({ length: 10_000 }, (_, value) =>
  [1, 10, 100, 1000].reduce((word, unit) => (word << 8) | (ZERO + (((value / unit) | 0) % 10)), 0),
);

/** Puts a label of at most 16 bytes, then a whole number that is not negative. */
export function putLabelled(view: DataView, from: number, label: Fixed, value: number): number {
  if (value > 0x7fffffff) return putLabelledLarge(view, from, label, value);
  const { words } = label;
  view.setFloat64(from, words[0], true);
  view.setFloat64(from + 8, words[1], true);
  let at = from + label.size;
  const digits = FOUR_DIGITS;
  const whole = value | 0;
  const upper = (whole / 10_000) | 0;
  const top = (upper / 10_000) | 0;
  const first = top || upper || whole;
  const size = first < 10 ? 1 : first < 100 ? 2 : first < 1000 ? 3 : 4;
  view.setInt32(at, digits[first] >> (32 - 8 * size), true);
  at += size;
  if (upper === 0) return at;
  if (top > 0) {
    view.setInt32(at, digits[upper - top * 10_000], true);
    at += 4;
  }
  view.setInt32(at, digits[whole - upper * 10_000], true);
  return at + 4;
}

/** Apart, so that the usual numbers get integer arithmetic. */
function putLabelledLarge(view: DataView, from: number, label: Fixed, value: number): number {
  const last = value % 10_000;
  const at = putLabelled(view, from, label, (value - last) / 10_000);
  view.setInt32(at, FOUR_DIGITS[last], true);
  return at + 4;
}
