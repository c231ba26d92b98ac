import type { LineStartHook, Reader, TextOptions } from '@portlex/reader-core';
import type { EngineName } from './engines/engine-picker.js';
import type { Warning } from './program/program.js';
import type { Snapshot } from './scanning/context.js';
import type { ErrorToken, Token } from './scanning/token.js';
import type { Cursor } from './tokens/cursor.js';
import type { Chunks, Feeder } from './tokens/feeder.js';
import type { TokenList } from './tokens/token-list.js';
import type { TokenStream } from './tokens/token-stream.js';

export type LexerInput = string | Uint8Array | Reader;

/** The options of `TextOptions` apply to a string or bytes; a `Reader` has its own. */
export interface LexOptions extends TextOptions {
  /** Turns bad input into tokens of kind `error` and goes on, instead of throwing. */
  readonly recover?: boolean | undefined;
  /** Gives skipped tokens too, so that the texts rejoin to the exact input. */
  readonly keepSkipped?: boolean | undefined;
  /** Overrides the lexer's engine for this run. */
  readonly engine?: EngineName | undefined;
  /** The mode to start in. Default: `main`. */
  readonly mode?: string | undefined;
  /** A saved state to start from. */
  readonly resume?: Snapshot | undefined;
}

export interface StreamOptions extends LexOptions {
  /** As for a `Reader`. For the first line it fires at once, as input is wanted from the start. */
  readonly onLineStart?: LineStartHook | undefined;
}

export interface FeederOptions<T extends Token = Token> extends StreamOptions {
  /** Sees each token as soon as it is certain, and so before the hook fires for a later line. */
  readonly onToken?: ((token: T) => void) | undefined;
}

/** The tokens that a run gives, by its `recover` and `keepSkipped` options. */
export type Lexed<T, Skipped, Recover, KeepSkipped> =
  T | (Recover extends true ? ErrorToken : never) | (KeepSkipped extends true ? Skipped : never);

interface Flags<Recover, KeepSkipped> {
  readonly recover?: Recover;
  readonly keepSkipped?: KeepSkipped;
}

type Flag = boolean | undefined;

/**
 * An immutable lexer; any number of runs can share it at once. `T` is the union of its tokens,
 * and `Skipped` of those that only `keepSkipped` shows.
 */
export interface Lexer<T extends Token = Token, Skipped extends Token = Token, State = unknown> {
  /** All the tokens at once. It keeps the whole text. */
  tokenize<Recover extends Flag = false, Keep extends Flag = false>(
    input: LexerInput,
    options?: LexOptions & Flags<Recover, Keep>,
  ): TokenList<Lexed<T, Skipped, Recover, Keep>>;

  /** Tokens on demand, with what a parser needs. */
  tokens<Recover extends Flag = false, Keep extends Flag = false>(
    input: LexerInput,
    options?: LexOptions & Flags<Recover, Keep>,
  ): TokenStream<Lexed<T, Skipped, Recover, Keep>, State>;

  /** Tokens on demand, with no allocation for each. */
  cursor<Recover extends Flag = false, Keep extends Flag = false>(
    input: LexerInput,
    options?: LexOptions & Flags<Recover, Keep>,
  ): Cursor<Lexed<T, Skipped, Recover, Keep>>;

  /** For input that is pushed in chunks. */
  feeder<Recover extends Flag = false, Keep extends Flag = false>(
    options?: FeederOptions<NoInfer<Lexed<T, Skipped, Recover, Keep>>> & Flags<Recover, Keep>,
  ): Feeder<Lexed<T, Skipped, Recover, Keep>, State>;

  /** For a Node stream, a web stream or any other iterable of chunks. */
  stream<Recover extends Flag = false, Keep extends Flag = false>(
    chunks: Chunks,
    options?: StreamOptions & Flags<Recover, Keep>,
  ): AsyncGenerator<Lexed<T, Skipped, Recover, Keep>, void, undefined>;

  /** Every kind that its rules give, skipped or not. */
  readonly kinds: readonly (T['kind'] | Skipped['kind'])[];

  /** Rules that are accepted but cannot mean what they say. Worked out when first read. */
  readonly warnings: readonly Warning[];

  /** A report for people: where each rule runs, and how to speed up one that is slow. */
  explain(): string;
}

/** The union of a lexer's tokens: `TokenOf<typeof json>`. */
export type TokenOf<L> = L extends Lexer<infer T, infer _Skipped, infer _State> ? T : never;
