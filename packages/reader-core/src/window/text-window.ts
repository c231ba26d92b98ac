import { countLeading } from '../binary-search.js';
import { checkCount, type InputPosition, windowLimit } from '../errors.js';
import type { Origin, TextOptions } from '../options.js';
import { BYTE_ORDER_MARK, LOOKBEHIND_UNITS } from '../units.js';
import { Chunk } from './chunk.js';
import type { MarkSet } from './mark-set.js';
import type { TextInput } from './text-input.js';

/** Neighbouring chunks are joined up to this length, so that tiny reads cost little memory. */
const JOIN_UP_TO = 256;

/** Dropping chunks moves all the others, so it waits until it drops one in this many. */
const MOST_MOVES_PER_DROP = 64;

export const DEFAULT_MAX_WINDOW = 2 ** 28;

/** The part of `ReaderOptions` that shapes the window. */
interface WindowOptions extends TextOptions {
  path?: string;
  keepFullLines?: boolean;
  history?: number;
  bufferSize?: number;
  origin?: Origin;
}

/**
 * The text held now. It is a list of immutable chunks rather than one growing string, so a huge
 * line that arrives in small pieces is never copied over and over.
 * Line numbers here are raw: `lineShift` is added only in `positionAt`.
 */
export class TextWindow {
  readonly name: string;
  readonly input: TextInput | undefined;
  /** Where the input starts, and where its text does: a string's leading U+FEFF is passed over. */
  readonly inputStart: number;
  readonly inputLine: number;
  textStart: number;
  last: Chunk;
  keepFullLines: boolean;
  history: number;
  bufferSize: number;
  lineShift = 0;
  marks: MarkSet | undefined;

  readonly #chunks: Chunk[];
  readonly #maxWindow: number;
  readonly #inputColumn: number;
  /** Whether a chunk was added since old ones were last dropped. */
  #grown = false;

  constructor(input: string | TextInput, options: WindowOptions) {
    const text = typeof input === 'string' ? input : '';
    const start = options.origin?.offset ?? 0;
    this.name = options.name ?? options.path ?? '<input>';
    this.input = typeof input === 'string' ? undefined : input;
    this.keepFullLines = options.keepFullLines ?? true;
    this.history = checkCount('history', options.history ?? 1, 0);
    this.bufferSize = checkCount('bufferSize', options.bufferSize ?? 65_536, 1);
    this.#maxWindow = checkCount('maxWindow', options.maxWindow ?? DEFAULT_MAX_WINDOW, 1);
    this.inputStart = start;
    this.inputLine = options.origin?.line ?? 0;
    this.#inputColumn = options.origin?.column ?? 0;
    this.textStart = start;
    this.last = this.#firstChunk(text, options.unicodeLineEnds ?? false);
    this.#chunks = [this.last];
  }

  get start(): number {
    return this.#chunks[0].start;
  }

  /** The chunk that holds `offset`; the last one for the window's end. */
  chunkAt(offset: number): Chunk {
    if (offset >= this.last.start) return this.last;
    const chunks = this.#chunks;
    return chunks[countLeading(chunks.length, (at) => chunks[at].start <= offset) - 1];
  }

  unitAt(offset: number): number {
    const chunk = this.chunkAt(offset);
    return chunk.text.charCodeAt(offset - chunk.start);
  }

  splitsCRLF(offset: number): boolean {
    const chunk = this.chunkAt(offset);
    return chunk.splitsCRLF(offset - chunk.start);
  }

  lineAt(offset: number): number {
    const chunk = this.chunkAt(offset);
    return chunk.firstLine + chunk.rowAt((offset - chunk.start) | 0);
  }

  columnAt(offset: number): number {
    const chunk = this.chunkAt(offset);
    return Math.max(0, offset - chunk.rowStart(chunk.rowAt((offset - chunk.start) | 0)));
  }

  positionAt(offset: number): InputPosition {
    const line = this.lineAt(offset) + this.lineShift;
    return { name: this.name, offset, line, column: this.columnAt(offset) };
  }

  /** Column 0 of a line that `lineAt` has reached. Less than `start` if that is no longer held. */
  lineStart(line: number): number {
    const chunks = this.#chunks;
    const count = countLeading(chunks.length, (at) => chunks[at].firstLine <= line);
    if (count === 0) return -1;
    const chunk = chunks[count - 1];
    return Math.max(chunk.rowStart(line - chunk.firstLine), this.inputStart);
  }

  slice(start: number, end: number): string {
    const pieces: string[] = [];
    for (let at = start; at < end; ) {
      const chunk = this.chunkAt(at);
      pieces.push(chunk.text.slice(at - chunk.start, end - chunk.start));
      at = chunk.end;
    }
    return pieces.join('');
  }

  /**
   * Drops what a reader at `position` no longer needs and asks the source once.
   * Returns false at the end of input; true does not promise that text was added.
   */
  fetch(position: number): boolean {
    const input = this.input;
    if (input === undefined) return false;
    let size = this.bufferSize;
    if (this.#grown || this.last.end - this.start + size > this.#maxWindow) {
      size = Math.min(size, this.#makeRoom(position) + 1);
    }
    const text = input.read(size, this);
    if (text) this.#append(text);
    return text !== null;
  }

  /** Fetches some text if that takes no waiting. An end or an error is left for the next fetch. */
  fetchIfReady(position: number): void {
    const { input, last } = this;
    try {
      while (input?.source.ready?.() && this.last === last) {
        if (this.fetch(position)) continue;
        input.postponeEnd();
        break;
      }
    } catch (error) {
      input?.postpone(error);
    }
  }

  /** Returns how many more units the limit allows. */
  #makeRoom(position: number): number {
    let needed = Math.min(position, this.marks?.lowestOffset ?? position);
    if (this.keepFullLines) {
      const line = Math.max(this.lineAt(needed) - Math.max(this.history, 1), this.inputLine);
      needed = Math.max(Math.min(needed, this.lineStart(line)), this.start);
    }
    const room = this.#maxWindow - (this.last.end - needed);
    if (room < 0) throw windowLimit(this.#maxWindow, this.positionAt(position));
    if (!(this.input?.inMemory && this.keepFullLines)) {
      const chunks = this.#chunks;
      const unneeded = countLeading(
        chunks.length,
        (at) => chunks[at].end <= needed - LOOKBEHIND_UNITS,
      );
      if (unneeded * MOST_MOVES_PER_DROP >= chunks.length) chunks.splice(0, unneeded);
    }
    this.#grown = false;
    return room;
  }

  #append(text: string): void {
    const last = this.last;
    if (last.text === '') {
      this.last = this.#firstChunk(text, last.unicodeLineEnds);
      this.#chunks.pop();
    } else if (last.text.length + text.length <= JOIN_UP_TO) {
      this.last = new Chunk(last.text + text, last);
      this.#chunks.pop();
    } else {
      this.last = new Chunk(text, last.contextAt(last.text.length));
      this.#grown = true;
    }
    this.#chunks.push(this.last);
  }

  #firstChunk(text: string, unicodeLineEnds: boolean): Chunk {
    const start = this.inputStart;
    const hasMark = start === 0 && text !== '' && text.charCodeAt(0) === BYTE_ORDER_MARK;
    if (hasMark && !this.input?.startedWithBytes) this.textStart = 1;
    return new Chunk(text, {
      start,
      firstLine: this.inputLine,
      firstLineStart: this.textStart - this.#inputColumn,
      afterCR: false,
      unicodeLineEnds,
    });
  }
}
