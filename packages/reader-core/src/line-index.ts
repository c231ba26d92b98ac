import { countLeading } from './binary-search.js';
import { resolveEncoding, sniffEncoding } from './bytes/encoding.js';
import { dispose } from './dispose.js';
import { checkCount } from './errors.js';
import type { Origin, Source, TextOptions } from './options.js';
import type { ReaderOptions } from './reader.js';
import { Reader } from './reader.js';
import { CR, LF } from './units.js';

/** Bytes that can be read at any position, and do not change. */
export interface SeekableBytes {
  /** Gives `size` bytes, fewer only near the end, and null at the end. May reuse its buffer. */
  readAt(position: number, size: number): Uint8Array | null;
  close?(): void;
}

export interface LineIndexOptions extends TextOptions, Pick<ReaderOptions, 'path'> {
  /** Roughly how many bytes lie between remembered lines. Default: 65,536. */
  spacing?: number;
}

/** Random access by line number. It remembers one line start in every `spacing` bytes. */
export class LineIndex {
  /** As many as `readLine` gives: a final terminator starts no further line. */
  readonly lineCount: number;
  readonly #bytes: SeekableBytes;
  readonly #options: LineIndexOptions;
  readonly #origins: Origin[] = [{ offset: 0, line: 0, byteOffset: 0 }];
  /** The lines that `readLine` has read after one origin, since its next line is often near. */
  #recent: { origin: Origin; reader: Reader; lines: (string | null)[] } | undefined;
  #closed = false;

  /** Reads all of `bytes` once. */
  static build(bytes: SeekableBytes, options: LineIndexOptions = {}): LineIndex {
    return new LineIndex(bytes, options);
  }

  private constructor(bytes: SeekableBytes, options: LineIndexOptions) {
    const head = bytes.readAt(0, 4) ?? new Uint8Array(0);
    const encoding = sniffEncoding(head, true, resolveEncoding(options.encoding))?.encoding;
    this.#bytes = bytes;
    // UTF-32 is left for the reader to find, so that it is refused as it is everywhere else.
    this.#options = encoding?.startsWith('utf-32') ? options : { ...options, encoding };
    this.lineCount = this.#scan(checkCount('spacing', options.spacing ?? 65_536, 1));
  }

  /** The zero-based `line` without its terminator, or null if there are not that many. */
  readLine(line: number): string | null {
    if (line >= this.lineCount) return null;
    const origin = this.#originOf(checkCount('the line', line, 0));
    if (this.#recent?.origin !== origin) {
      this.#recent = { origin, reader: this.#readerFrom(origin, {}), lines: [] };
    }
    const { reader, lines } = this.#recent;
    while (origin.line + lines.length <= line) lines.push(reader.readLine());
    return lines[line - origin.line];
  }

  /**
   * A reader at the start of the zero-based `line`, with the whole input's offsets and lines.
   * It can go `history` lines back, and works until the index is closed.
   */
  readerAt(
    line: number,
    options: Omit<ReaderOptions, keyof LineIndexOptions | 'origin'> = {},
  ): Reader {
    if (checkCount('the line', line, 0) > this.lineCount) {
      throw new RangeError(`there is no line ${line}: the input has ${this.lineCount} lines`);
    }
    const origin = this.#originOf(Math.max(0, line - Math.max(1, options.history ?? 1)));
    const reader = this.#readerFrom(origin, options);
    for (let at = origin.line; at < line; at++) reader.skipRestOfLine();
    reader.onLineStart = options.onLineStart;
    return reader;
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#recent = undefined;
    this.#bytes.close?.();
  }

  [dispose](): void {
    this.close();
  }

  /** The last remembered line start that is not after `line`. */
  #originOf(line: number): Origin {
    const origins = this.#origins;
    return origins[countLeading(origins.length, (at) => origins[at].line <= line) - 1];
  }

  #readerFrom(origin: Origin, options: ReaderOptions): Reader {
    const settings = { ...this.#options, ...options, origin, onLineStart: undefined };
    return Reader.from(this.#sourceFrom(origin.byteOffset), settings);
  }

  #sourceFrom(start: number): Source {
    let position = start;
    return {
      read: (size) => {
        if (this.#closed) throw new Error('the line index is closed');
        const chunk = this.#bytes.readAt(position, size);
        position += chunk?.length ?? 0;
        return chunk;
      },
      ready: () => true,
    };
  }

  /**
   * Cuts each chunk at a line start, where the byte position and the reader's position meet. After
   * a long line that is the first, so that a jump to the lines below need not read it.
   */
  #scan(spacing: number): number {
    let byteOffset = 0;
    let cut = 0;
    let isInLongLine = false;
    const read = (size: number): Uint8Array | null => {
      const chunk = this.#bytes.readAt(byteOffset, size);
      if (chunk === null) return null;
      cut = lineStartIn(chunk, byteOffset, this.#options, isInLongLine);
      isInLongLine = cut === 0;
      byteOffset += cut || chunk.length;
      return chunk.subarray(0, cut || chunk.length);
    };
    const settings = { ...this.#options, bufferSize: spacing, keepFullLines: false };
    const reader = Reader.from({ read }, settings);
    while (reader.blockAt(reader.offset) !== null) {
      reader.seek(reader.heldEnd);
      if (cut > 0) this.#origins.push({ offset: reader.offset, line: reader.line, byteOffset });
      cut = 0;
    }
    return reader.line + (reader.column > 0 ? 1 : 0);
  }
}

/** The index of the first or the last byte in `chunk` that surely starts a line, or 0. */
function lineStartIn(
  chunk: Uint8Array,
  position: number,
  { encoding, unicodeLineEnds }: TextOptions,
  isFirst: boolean,
): number {
  const width = encoding?.startsWith('utf-16') ? 2 : 1;
  const low = encoding === 'utf-16be' ? 1 : 0;
  const firstUnit = position % width;
  const lastUnit = chunk.length - ((position + chunk.length) % width) - width;
  const unitAt = (at: number): number =>
    width === 1 ? chunk[at] : chunk[at + low] | (chunk[at + 1 - low] << 8);
  /** Whether U+2028 or U+2029 ends here. In UTF-8 they are E2 80 A8 and E2 80 A9. */
  const endsSeparator = (at: number): boolean =>
    encoding === 'utf-8'
      ? (chunk[at] | 1) === 0xa9 && chunk[at - 1] === 0x80 && chunk[at - 2] === 0xe2
      : (unitAt(at) | 1) === 0x2029;
  const step = isFirst ? width : -width;
  for (let at = isFirst ? firstUnit : lastUnit; at >= 0 && at <= lastUnit; at += step) {
    const unit = unitAt(at);
    const isLoneCR = unit === CR && at < lastUnit && unitAt(at + width) !== LF;
    if (unit === LF || isLoneCR || (unicodeLineEnds && endsSeparator(at))) return at + width;
  }
  return 0;
}
