import type { InputPosition, Mark } from '@portlex/reader-core';
import { type LexError, lexError, positionIn } from '../errors/lex-error.js';
import { tooDeeplyNested } from '../errors/limits.js';
import { either, quote } from '../errors/quoting.js';
import type { Context, Snapshot } from '../scanning/context.js';
import { LexedToken, type Token } from '../scanning/token.js';
import type { Run } from '../scanning/token-source.js';
import { TokenIterator } from './iterator.js';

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
  /**
   * Consumes the next token if it has this kind, and this text if one is given. A lone word that is
   * no kind of the lexer stands for a text.
   */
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

/** Ignoring case changes no length, and lengths are the quickest to compare. */
const hasText = (token: Token, text: string): boolean =>
  token.end - token.start === text?.length &&
  (token.text === text || LexedToken.spellingOf(token as LexedToken) === text);

/** The part of a token stream that does not depend on how its tokens are found. */
export abstract class BaseTokenStream implements TokenStream {
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
  }

  /** Undefined for anything but a token stream from this copy of the library. */
  static runOf(stream: unknown): Run | undefined {
    return stream instanceof BaseTokenStream ? stream.#run : undefined;
  }

  abstract next(): Token | undefined;
  abstract peek(ahead?: number): Token | undefined;
  abstract mark(): Mark;
  abstract reset(mark: Mark): void;
  /** The context, and the offset, just after the last token consumed. */
  protected abstract consumedContext(): Context;
  protected abstract consumedOffset(): number;
  /** Drops the tokens that were peeked at, and goes on from there. */
  protected abstract restart(offset: number, context: Context): void;

  accept<Kind extends string>(kind: Kind, text?: string): Token<Kind> | undefined {
    const token = this.peek();
    if (!token) return undefined;
    const fits =
      token.kind === kind
        ? text === undefined || hasText(token, text)
        : text === undefined &&
          hasText(token, kind) &&
          token.kind !== 'error' &&
          !this.#isKind(kind);
    return fits ? (this.next() as Token<Kind>) : undefined;
  }

  expect<Kind extends string>(kind: Kind, text?: string): Token<Kind> {
    const token = this.accept(kind, text);
    if (token) return token;
    const rules = this.#run.program.rules.filter((rule) => rule.kind === kind && !rule.isError);
    const fixedText = rules.length === 1 ? rules[0].fixedText : undefined;
    const spelling = text ?? (rules.length > 0 ? fixedText : String(kind));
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
      const incomplete = start === end && this.#run.endsBy(end);
      const place = LexedToken.placeOf(token as LexedToken);
      return lexError({ reason, place, start, end, incomplete, expected });
    }
    const end = this.#run.offset;
    const reason = wanted ? `${wanted}the input ended` : 'the input ended too early';
    const place = this.#run.placeAt(end);
    return lexError({ reason, place, start: end, end, incomplete: true, expected });
  }

  get position(): InputPosition {
    const token = this.peek();
    const run = this.#run;
    const place = token ? LexedToken.placeOf(token as LexedToken) : run.placeAt(run.offset);
    return positionIn(place, token?.start ?? run.offset);
  }

  get mode(): string {
    return this.#run.program.modes[this.consumedContext().mode].name;
  }

  pushMode(mode: string): void {
    this.#change((context) => {
      const { maxDepth } = this.#run.program;
      const offset = this.consumedOffset();
      if (context.frame.depth >= maxDepth) {
        throw tooDeeplyNested(this.#run.placeAt(offset), offset, maxDepth);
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
    return this.consumedContext().state;
  }

  set state(state: unknown) {
    this.#change((context) => {
      context.state = state;
    });
  }

  save(): Snapshot {
    return this.consumedContext().copy();
  }

  restore(snapshot: Snapshot): void {
    this.#change((context) => context.adopt(snapshot));
  }

  [Symbol.iterator](): IterableIterator<Token> {
    return new TokenIterator(this);
  }

  #isKind(word: string): boolean {
    return this.#run.program.rules.some((rule) => rule.kind === word && !rule.isError);
  }

  #change(edit: (context: Context) => void): void {
    const context = this.consumedContext().copy();
    edit(context);
    this.restart(this.consumedOffset(), context);
  }
}
