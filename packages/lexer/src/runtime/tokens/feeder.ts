import type { Reader } from '@portlex/reader-core';
import { type LexError, lexError, placeAround, positionIn } from '../errors/lex-error.js';
import { unterminated } from '../errors/quoting.js';
import type { ChunkQueue } from '../input/chunk-queue.js';
import type { Snapshot } from '../scanning/context.js';
import type { Scanner } from '../scanning/scanner.js';
import type { Token } from '../scanning/token.js';

/** A token that has begun and cannot end yet, or else the token that pushed the current mode. */
export interface OpenConstruct {
  readonly kind: string;
  /** The rule's label, or its kind. */
  readonly label: string;
  readonly readState: string | undefined;
  /** Where it began, zero-based. */
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  /** True for an unfinished token, false for a pushed mode. */
  readonly isToken: boolean;
  /** The error that says it was never closed. */
  error(): LexError;
}

/** Lexes input that is pushed to it. Any chunking gives the same tokens. */
export interface Feeder<T extends Token = Token, State = unknown> {
  /** Gives the tokens that no further input could change. */
  write(chunk: string | Uint8Array): T[];
  /** Says that the input is over, and gives the remaining tokens. */
  end(): T[];
  /** If the last call threw: the tokens that it had found before the error. */
  readonly tokensBeforeError: readonly T[];
  /** The innermost construct that is open after the input so far. */
  readonly open: OpenConstruct | undefined;
  /**
   * The reader that the chunks pass through, for `readState`, `line` and frames. Do not move it.
   */
  readonly reader: Reader;
  /** The lexer's state after the last token given. */
  save(): Snapshot<State>;
}

function checkChunk(chunk: unknown): string | Uint8Array {
  if (typeof chunk === 'string' || ArrayBuffer.isView(chunk)) return chunk as string | Uint8Array;
  throw new TypeError(`a chunk must be a string or a Uint8Array, but got ${typeof chunk}`);
}

export class ScannerFeeder implements Feeder {
  tokensBeforeError: readonly Token[] = [];
  readonly #scanner: Scanner;
  readonly #queue: ChunkQueue;
  readonly #onToken: ((token: Token) => void) | undefined;

  constructor(scanner: Scanner, queue: ChunkQueue, onToken?: (token: Token) => void) {
    this.#scanner = scanner;
    this.#queue = queue;
    this.#onToken = onToken;
    // Asking for text is what prompts for the first line.
    if (scanner.reader.onLineStart) this.#drain();
  }

  write(chunk: string | Uint8Array): Token[] {
    if (this.#queue.hasEnded) throw new Error('cannot write to a feeder after end()');
    this.#queue.push(checkChunk(chunk));
    return this.#drain();
  }

  end(): Token[] {
    this.#queue.end();
    return this.#drain();
  }

  get reader(): Reader {
    return this.#scanner.reader;
  }

  get open(): OpenConstruct | undefined {
    const scanner = this.#scanner;
    const token = scanner.unfinished;
    const opened = token
      ? {
          ...token,
          end: token.start + 1,
          place: placeAround(this.reader, token.start, token.start),
        }
      : scanner.currentContext().frame.opener;
    if (!opened) return undefined;
    const { rule, place, start, end } = opened;
    const { kind, label, readState } = rule;
    const { offset, line, column } = positionIn(place, start);
    const error = (): LexError =>
      lexError({ reason: unterminated(label), place, start, end, incomplete: true });
    return { kind, label, readState, offset, line, column, isToken: token !== undefined, error };
  }

  save(): Snapshot {
    return this.#scanner.currentContext().copy();
  }

  #drain(): Token[] {
    const tokens: Token[] = [];
    this.tokensBeforeError = tokens;
    for (let token = this.#scanner.take(); token; token = this.#scanner.take()) {
      tokens.push(token);
      if (this.#onToken) this.#show(token, this.#onToken);
    }
    this.tokensBeforeError = [];
    return tokens;
  }

  /** The callback finds the reader at the token's end, and may renumber the lines from there. */
  #show(token: Token, onToken: (token: Token) => void): void {
    const scanner = this.#scanner;
    scanner.moveReader(token.end);
    onToken(token);
    if (scanner.readerWasUsed) scanner.followReader();
  }
}

export type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

/** Asks for a chunk only when no token is certain. Leaving early, or an error, closes `chunks`. */
export async function* streamTokens(
  scanner: Scanner,
  queue: ChunkQueue,
  chunks: Chunks,
): AsyncGenerator<Token, void, undefined> {
  if (scanner.reader.onLineStart) scanner.take();
  for await (const chunk of chunks) {
    queue.push(checkChunk(chunk));
    for (let token = scanner.take(); token; token = scanner.take()) yield token;
  }
  queue.end();
  for (let token = scanner.take(); token; token = scanner.take()) yield token;
}
