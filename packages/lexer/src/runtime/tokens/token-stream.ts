import { type InputPosition, LimitError, type Mark } from '@portlex/reader-core';
import { type LexError, lexError, placeAround, positionIn } from '../errors/lex-error.js';
import { tooDeeplyNested } from '../errors/limits.js';
import { either, quote } from '../errors/quoting.js';
import type { Batch } from '../scanning/batch.js';
import type { Context, Snapshot } from '../scanning/context.js';
import type { Scanner } from '../scanning/scanner.js';
import { LexedToken, type Token } from '../scanning/token.js';
import { TokenIterator } from './iterator.js';
import { callOutOfLine } from './out-of-line.js';

/** The members of the union `T` that have one of these kinds. */
export type TokenOfKind<T extends Token, Kind extends string> = T & { readonly kind: Kind };

/**
 * Tokens on demand, for a parser. Changing the mode or the state, or using the reader directly,
 * discards the tokens that were only peeked at, and lexing goes on after the last one consumed.
 */
export interface TokenStream<T extends Token = Token, State = unknown> extends Iterable<T> {
  /** Consumes a token. Undefined at the end. */
  next(): T | undefined;
  /** The token that `next` would give after `ahead` others. */
  peek(ahead?: number): T | undefined;
  /** Consumes the next token if it has this kind, and this text if one is given. */
  accept<Kind extends T['kind']>(kind: Kind, text?: string): TokenOfKind<T, Kind> | undefined;
  /** As `accept`, but throws a `LexError` that says what was expected and what was found. */
  expect<Kind extends T['kind']>(kind: Kind, text?: string): TokenOfKind<T, Kind>;
  /** The error for finding the next token, or the end, in place of one of `expected`. */
  unexpected(...expected: string[]): LexError;
  /** Where the next token starts, or where the input ends if there is none. */
  readonly position: InputPosition;

  /** The text from a mark on is held until it is released. */
  mark(): Mark;
  /** Returns to a live mark, restoring the modes and the state too. */
  reset(mark: Mark): void;

  readonly mode: string;
  pushMode(mode: string): void;
  popMode(): void;
  switchMode(mode: string): void;
  /** The user state after the last token consumed. */
  state: State;
  /** The lexer's state after the last token consumed, for `restore` or the `resume` option. */
  save(): Snapshot<State>;
  /** Takes on a saved state, without moving. */
  restore(snapshot: Snapshot<State>): void;
}

/** A token that was peeked at, with the offset and the context from just before it. */
interface Peeked {
  token: Token | undefined;
  readonly offset: number;
  readonly context: Context;
}

export class ScannerTokenStream implements TokenStream {
  readonly #scanner: Scanner;
  readonly #batch: Batch;
  readonly #sharesReader: boolean;
  /** The entries from `#head` on are live. The last may stand for the end, or for an error. */
  #peeked: Peeked[] = [];
  #head = 0;
  /** The batch's tokens before this index can be taken with no other step. They have no payload. */
  #plainEnd = 0;
  /** The batch's next token, peeked at without taking it from the scanner. */
  #peekedInBatch: Token | undefined = undefined;
  #marks: WeakMap<Mark, Context> | undefined;

  constructor(scanner: Scanner, sharesReader: boolean) {
    this.#scanner = scanner;
    this.#batch = scanner.batch;
    this.#sharesReader = sharesReader;
  }

  /** Undefined for anything but a token stream from this copy of the library. */
  static scannerOf(stream: unknown): Scanner | undefined {
    return stream instanceof ScannerTokenStream ? stream.#scanner : undefined;
  }

  next(): Token | undefined {
    const batch = this.#batch;
    if (batch.index >= this.#plainEnd) return callOutOfLine(this.#takeSlowly, this);
    const token = this.#peekedInBatch ?? batch.tokenAt(batch.index);
    this.#peekedInBatch = undefined;
    batch.index++;
    return token;
  }

  peek(ahead = 0): Token | undefined {
    if (ahead !== 0 || this.#batch.index >= this.#plainEnd) return this.#peekSlowly(ahead);
    this.#peekedInBatch ??= this.#batch.tokenAt(this.#batch.index);
    return this.#peekedInBatch;
  }

  accept<Kind extends string>(kind: Kind, text?: string): Token<Kind> | undefined {
    const token = this.peek();
    const fits =
      token?.kind === kind &&
      (text === undefined ||
        token.text === text ||
        LexedToken.spellingOf(token as LexedToken) === text);
    return fits ? (this.next() as Token<Kind>) : undefined;
  }

  expect<Kind extends string>(kind: Kind, text?: string): Token<Kind> {
    const token = this.accept(kind, text);
    if (token) return token;
    const rules = this.#scanner.program.rules.filter((rule) => rule.kind === kind && !rule.isError);
    const spelling = text ?? (rules.length === 1 ? rules[0].fixedText : undefined);
    throw this.unexpected(spelling === undefined ? kind : quote(spelling));
  }

  unexpected(...expected: string[]): LexError {
    const token = this.peek();
    const wanted = expected.length > 0 ? `expected ${either(expected)}, but ` : '';
    if (token?.kind === 'error') return token.value as LexError;
    if (token) {
      const found = token.text.trim() === '' ? token.kind : quote(token.text);
      const reason = wanted ? `${wanted}found ${found}` : `unexpected ${found}`;
      const { start, end } = token;
      // A newline or dedent made up at the end of the input means that the input stopped short.
      const incomplete = start === end && this.#scanner.endsBy(end);
      const place = LexedToken.placeOf(token as LexedToken);
      return lexError({ reason, place, start, end, incomplete, expected });
    }
    const { reader, offset: end } = this.#scanner;
    const reason = wanted ? `${wanted}the input ended` : 'the input ended too early';
    const place = placeAround(reader, end, end);
    return lexError({ reason, place, start: end, end, incomplete: true, expected });
  }

  get position(): InputPosition {
    const token = this.peek();
    const { reader, offset } = this.#scanner;
    if (!token) return positionIn(placeAround(reader, offset, offset), offset);
    return { name: reader.name, offset: token.start, line: token.line, column: token.column };
  }

  mark(): Mark {
    const context = this.#consumedContext().copy();
    this.#scanner.moveReader(this.#consumedOffset());
    const mark = this.#scanner.reader.mark();
    this.#marks ??= new WeakMap();
    this.#marks.set(mark, context);
    return mark;
  }

  reset(mark: Mark): void {
    const context = this.#marks?.get(mark);
    if (!context) throw new TypeError('this token stream did not make that mark');
    const scanner = this.#scanner;
    scanner.reader.reset(mark);
    scanner.acceptReader();
    this.#restart(mark.offset, context);
  }

  get mode(): string {
    return this.#scanner.program.modes[this.#consumedContext().mode].name;
  }

  pushMode(mode: string): void {
    this.#change((context) => {
      const { reader, program } = this.#scanner;
      const offset = this.#consumedOffset();
      if (context.frame.depth >= program.maxDepth) {
        throw tooDeeplyNested(placeAround(reader, offset, offset), offset, program.maxDepth);
      }
      context.pushMode(context.modeNamed(mode));
    });
  }

  popMode(): void {
    this.#change((context) => {
      if (context.frame.depth === 0) throw new RangeError('there is no pushed mode to pop');
      context.popMode();
    });
  }

  switchMode(mode: string): void {
    this.#change((context) => context.switchTo(context.modeNamed(mode)));
  }

  get state(): unknown {
    return this.#consumedContext().state;
  }

  set state(state: unknown) {
    this.#change((context) => {
      context.state = state;
    });
  }

  save(): Snapshot {
    return this.#consumedContext().copy();
  }

  restore(snapshot: Snapshot): void {
    this.#change((context) => context.adopt(snapshot));
  }

  [Symbol.iterator](): IterableIterator<Token> {
    return new TokenIterator(this);
  }

  #peekSlowly(ahead: number): Token | undefined {
    if (ahead >>> 0 !== ahead) throw new RangeError(`cannot peek ${ahead} tokens ahead`);
    if (this.#sharesReader) this.#noticeReader();
    const scanner = this.#scanner;
    const peeked = this.#peeked;
    while (peeked.length <= this.#head + ahead || !peeked[this.#head + ahead].token) {
      const unfilled = peeked.length > this.#head && !peeked[peeked.length - 1].token;
      if (!unfilled) {
        const context = scanner.currentContext().copy();
        peeked.push({ token: undefined, offset: scanner.takenOffset, context });
      }
      scanner.holdReader(true);
      this.#plainEnd = 0;
      const token = this.#takeAhead();
      if (!token) return undefined;
      peeked[peeked.length - 1].token = token;
    }
    return peeked[this.#head + ahead].token;
  }

  #takeSlowly(): Token | undefined {
    const scanner = this.#scanner;
    this.#plainEnd = 0;
    if (this.#sharesReader) this.#noticeReader();
    const peeked = this.#peeked.length > 0 ? this.#takePeeked() : undefined;
    const token = peeked ?? this.#take();
    if (peeked || (token && this.#sharesReader)) scanner.moveReader((token as Token).end);
    if (this.#peeked.length > 0 || this.#batch.index === this.#batch.count) return token;
    if (!this.#sharesReader || this.#leadReader()) this.#plainEnd = this.#batch.count;
    return token;
  }

  /**
   * Takes a token for a peek. If the skipped text before it is too long to hold, that text counts
   * as consumed.
   */
  #takeAhead(): Token | undefined {
    const scanner = this.#scanner;
    const peeked = this.#peeked;
    for (;;) {
      try {
        return this.#take();
      } catch (error) {
        const isFirst = peeked.length === this.#head + 1;
        if (!(error instanceof LimitError && isFirst && scanner.offset > scanner.reader.offset))
          throw error;
        const context = scanner.currentContext().copy();
        peeked[this.#head] = { token: undefined, offset: scanner.offset, context };
        scanner.moveReader(scanner.offset);
      }
    }
  }

  #take(): Token | undefined {
    const token = this.#peekedInBatch;
    if (!token) return this.#scanner.take();
    this.#peekedInBatch = undefined;
    this.#batch.index++;
    return token;
  }

  #leadReader(): boolean {
    const scanner = this.#scanner;
    return scanner.reader.follow(() => {
      this.#plainEnd = 0;
      return scanner.expectReaderAt(scanner.takenOffset);
    });
  }

  /** Undefined if the peek found no token, and must be tried again. */
  #takePeeked(): Token | undefined {
    const token = this.#peeked[this.#head].token;
    if (token) this.#head++;
    if (!token || this.#head === this.#peeked.length) {
      this.#forgetPeeked();
    } else if (this.#head * 2 > this.#peeked.length + 64) {
      this.#peeked = this.#peeked.slice(this.#head);
      this.#head = 0;
    }
    return token;
  }

  #forgetPeeked(): void {
    this.#peeked = [];
    this.#head = 0;
    this.#plainEnd = 0;
    this.#peekedInBatch = undefined;
    this.#scanner.holdReader(false);
  }

  #noticeReader(): void {
    if (!this.#scanner.readerWasUsed) return;
    this.#scanner.followReader(this.#peeked[this.#head]?.context);
    this.#forgetPeeked();
  }

  #consumedContext(): Context {
    if (this.#sharesReader) this.#noticeReader();
    return this.#peeked[this.#head]?.context ?? this.#scanner.currentContext();
  }

  #consumedOffset(): number {
    return this.#peeked[this.#head]?.offset ?? this.#scanner.takenOffset;
  }

  #change(edit: (context: Context) => void): void {
    const context = this.#consumedContext().copy();
    edit(context);
    this.#restart(this.#consumedOffset(), context);
  }

  #restart(offset: number, context: Context): void {
    this.#scanner.restart(offset, context);
    this.#forgetPeeked();
  }
}
