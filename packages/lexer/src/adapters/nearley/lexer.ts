/**
 * nearley calls `reset(chunk, saved)` on each feed, and `save()` only after a feed that gave a
 * token. So the text of a feed that gave none is carried over to the next `reset` with that state.
 */

import { renderDiagnostic } from '@portlex/diagnostics';
import {
  LexError,
  type Lexer,
  type LexOptions,
  lexError,
  openReader,
  placeAround,
} from '../../internal.js';
import { ChunkRun } from './chunk-run.js';
import { atBeginning, type ResumePoint, textBetween } from './resume-point.js';
import type { NearleyToken } from './token.js';

export interface NearleyOptions
  extends Pick<LexOptions, 'name' | 'keepSkipped' | 'engine' | 'mode'> {
  /** Takes the first feed as the whole input, so that there is no need to call `end`. */
  readonly singleFeed?: boolean | undefined;
}

/** What nearley's `@lexer` takes. The parser calls these methods. */
export interface NearleyLexer {
  /** Without arguments, it forgets the text that a parser left unfinished. */
  reset(chunk?: string, saved?: object): void;
  next(): NearleyToken | undefined;
  save(): object;
  has(kind: string): boolean;
  formatError(token?: unknown, message?: string): string;
  /** Makes the next feed the last. */
  expectEnd(): void;
}

export class ChunkLexer implements NearleyLexer {
  readonly #lexer: object;
  readonly #kinds: ReadonlySet<string>;
  readonly #options: NearleyOptions;
  /** Stands for a parser that has saved nothing. */
  readonly #beginning = atBeginning();
  /** By the state that a feed without tokens began from: where that feed got to. */
  readonly #carried = new WeakMap<ResumePoint, ResumePoint>();
  /** The runs that have used up their input, by where they are waiting. */
  readonly #waiting = new WeakMap<ResumePoint, ChunkRun>();
  #run: ChunkRun | undefined;
  /** The state that this feed was given. */
  #given = this.#beginning;
  /** What `save` gives. */
  #progress = this.#beginning;
  #tokenCount = 0;
  #isDrained = true;
  #endsNext = false;

  constructor(lexer: Pick<Lexer, 'kinds'>, options: NearleyOptions) {
    const { name, keepSkipped, engine, mode, singleFeed } = options;
    this.#lexer = lexer;
    this.#kinds = new Set(lexer.kinds);
    this.#options = { name, keepSkipped, engine, mode, singleFeed };
  }

  reset(chunk?: string, saved?: object): void {
    const isLast = this.#endsNext || this.#options.singleFeed;
    this.#endsNext = false;
    if (chunk !== undefined && typeof chunk !== 'string') {
      throw new TypeError(`a chunk must be a string, but got ${typeof chunk}. Decode bytes first.`);
    }
    const given = (saved as ResumePoint | undefined) ?? this.#beginning;
    const from = (chunk !== undefined && this.#carried.get(given)) || given;
    const run = this.#waiting.get(from) ?? new ChunkRun(this.#lexer, from, this.#options);
    this.#carried.delete(given);
    this.#waiting.delete(from);
    run.write(chunk ?? '');
    if (isLast) run.end();
    this.#run = run;
    this.#given = given;
    this.#progress = from;
    this.#tokenCount = 0;
    this.#isDrained = false;
  }

  next(): NearleyToken | undefined {
    const run = this.#run;
    if (!run || this.#isDrained) return undefined;
    const before = this.#tokenCount > 0 ? run.progress() : undefined;
    const token = this.#take(run);
    if (token) {
      this.#tokenCount++;
      // With `keepHistory`, nearley files what is saved now under the column before this token.
      if (before) this.#progress = { ...before, length: token.offset, hasEnded: false };
      return token;
    }
    const progress = run.progress();
    this.#progress = progress;
    this.#isDrained = true;
    this.#waiting.set(progress, run);
    // A new parser must not inherit the end of an input that had no tokens.
    if (this.#tokenCount === 0 && !progress.hasEnded) this.#carried.set(this.#given, progress);
    return undefined;
  }

  save(): object {
    this.#carried.delete(this.#given);
    return this.#progress;
  }

  has(kind: string): boolean {
    return this.#kinds.has(kind);
  }

  expectEnd(): void {
    this.#endsNext = true;
  }

  endedTooEarly(): LexError {
    const { last, length } = this.#run ?? this.#beginning;
    const reader = openReader(textBetween(last, 0, length), { name: this.#options.name });
    const place = placeAround(reader, length, length);
    const reason = 'the input ended too early';
    return lexError({ reason, place, start: length, end: length, incomplete: true });
  }

  formatError(token?: unknown, message = 'Syntax error'): string {
    const { last, length } = this.#run ?? this.#beginning;
    const { offset = length, text = '', type } = (token ?? {}) as Partial<NearleyToken>;
    return renderDiagnostic(
      {
        source: textBetween(last, 0, length),
        name: this.#options.name,
        message: type === 'error' ? (token as BadText).decoded : message,
        labels: [{ start: offset, end: offset + text.length }],
      },
      { color: false },
    );
  }

  /** nearley formats an error that has a `token`, and hands that token on to its caller. */
  #take(run: ChunkRun): NearleyToken | undefined {
    try {
      return run.take();
    } catch (error) {
      if (!(error instanceof LexError)) throw error;
      throw Object.assign(error, { token: badText(error, run) });
    }
  }
}

/** A token of type `error`. Its `decoded` says what is wrong. */
type BadText = NearleyToken<string>;

function badText(error: LexError, { base, last, length }: ChunkRun): BadText {
  const offset = base + error.offset;
  // nearley quotes the first unit, so even an error that blames no text needs one.
  const end = Math.min(Math.max(base + error.end, offset + 1), length);
  const text = textBetween(last, offset, end);
  const position = { offset, line: error.line + 1, col: error.column + 1 };
  return { type: 'error', text, value: text, decoded: error.reason, ...position };
}
