/** The one thing to implement for a new kind of input. */
export interface Source {
  /**
   * Gives the next chunk, or null at the end. `size` is a wish: any length will do, and an empty
   * chunk is not the end. The end is not final, so `read` may be called again after null.
   * A byte buffer may be reused by the next call.
   */
  read(size: number): string | Uint8Array | null;
  /** Whether `read` would return without waiting. */
  ready?(): boolean;
  close?(): void;
}

/** What `readLine` does with the terminator. */
export type TerminatorMode = 'drop' | 'leave' | 'append';

/** A place to come back to. The text from there on is held until the mark is released. */
export interface Mark extends Disposable {
  readonly offset: number;
  /** Releasing twice is fine. */
  release(): void;
}

/**
 * Advanced, for code that reads from partway through an input: a place within it. It must not be
 * inside a CRLF.
 */
export interface Origin {
  readonly offset: number;
  readonly line: number;
  /** Default: 0. */
  readonly column?: number;
  readonly byteOffset: number;
}

/** How an input is named, decoded and split into lines. */
export interface TextOptions {
  /** Starts error messages. Default: `path`, or `<input>`. */
  name?: string;
  /** A `TextDecoder` label, for bytes with no byte-order mark. Default: UTF-8 or UTF-16, detected. */
  encoding?: string;
  /** Invalid bytes throw a `DecodeError` by default; `'replace'` reads them as U+FFFD. */
  invalidBytes?: 'throw' | 'replace';
  /** Makes U+2028 and U+2029 end lines. Default: false. */
  unicodeLineEnds?: boolean;
  /** The most UTF-16 units that may have to be held at once. Default: 2^28. */
  maxWindow?: number;
}
