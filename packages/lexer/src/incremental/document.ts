import { LimitError, Reader } from '@portlex/reader-core';
import { countLeading } from '@portlex/reader-core/internal';
import {
  DOCUMENT_TEXT,
  type DocumentText,
  type Lexed,
  type Lexer,
  type LexOptions,
  startScanner,
  type Token,
  TokenIterator,
  type TokenList,
} from '../internal.js';
import { describeChange, type TokenChange } from './change.js';
import { LineCounter } from './lines.js';
import { Playback, type PlaybackSettings } from './playback.js';
import { Relexing, type TextEdit } from './relex.js';
import {
  pieceAt,
  pieceWithToken,
  type Rope,
  RopePiece,
  ropeOf,
  sliceOf,
  splice,
  TOKEN_FIELDS,
} from './rope.js';
import { PIECE_UNITS } from './tuning.js';

export type DocumentOptions = Pick<
  LexOptions,
  'name' | 'keepSkipped' | 'engine' | 'mode' | 'unicodeLineEnds'
>;

/**
 * A text and its tokens, which are always those of `tokenize` with recovery. Tokens and iterators
 * describe the text as it was when they were asked for.
 */
export interface LexedDocument<T extends Token = Token> extends TokenList<T> {
  /** In UTF-16 units. `length` counts tokens. */
  readonly textLength: number;
  /** Changes the text, and lexes again only what it must. If it throws, nothing has changed. */
  edit(edit: TextEdit): TokenChange;
  /** Part of the text, or by default all of it. */
  slice(start?: number, end?: number): string;
  /** The index of the first token that ends after `offset`, or `length` if none does. */
  indexAt(offset: number): number;
  /** The token that covers the unit at `offset`. */
  tokenAt(offset: number): T | undefined;
  /** The tokens that overlap a stretch of the text, and the empty ones in it or at its ends. */
  tokensIn(start: number, end: number): IterableIterator<T>;
}

/** Lexes `text` in a form that can be edited. */
export function lexDocument<
  T extends Token,
  Skipped extends Token,
  State,
  Keep extends boolean | undefined = false,
>(
  lexer: Lexer<T, Skipped, State>,
  text: string,
  options?: DocumentOptions & { readonly keepSkipped?: Keep },
): LexedDocument<Lexed<T, Skipped, true, Keep>>;
export function lexDocument(lexer: object, text: string, options?: DocumentOptions): unknown {
  return new RopeDocument(lexer, text, options ?? {}, PIECE_UNITS);
}

export class RopeDocument implements LexedDocument {
  readonly #settings: PlaybackSettings;
  readonly #mode: string | undefined;
  readonly #kinds: readonly string[];
  readonly #empty: RopePiece;
  #rope: Rope;
  #playback: Playback | undefined;
  #lookUp: ((index: number) => Token) | undefined;

  constructor(lexer: object, text: string, options: DocumentOptions, pieceUnits: number) {
    const { name, engine, mode, keepSkipped = false, unicodeLineEnds = false } = options;
    const lines = new LineCounter(unicodeLineEnds);
    const textOptions = { name, unicodeLineEnds };
    const scanner = startScanner(lexer, Reader.empty(), { mode });
    const lookbehind = scanner.program.builder.lookbehind();
    this.#settings = { lexer, engine, keepSkipped, pieceUnits, textOptions, lines, lookbehind };
    this.#mode = mode;
    this.#kinds = scanner.program.kindsById;
    this.#empty = new RopePiece('', [], scanner.currentContext(), 1, 0);
    this.#rope = this.#lexAfresh(checkText(text));
  }

  get length(): number {
    return this.#rope.tokenCount;
  }

  get textLength(): number {
    return this.#rope.length;
  }

  edit(edit: TextEdit): TokenChange {
    this.#checkRange(edit.start, edit.end);
    checkText(edit.text);
    const rope = this.#rope;
    const relexing = this.#relex(edit);
    const { first, kept, pieces } = relexing;
    this.#rope = splice(rope, first.index, kept?.index ?? rope.pieceCount, ropeOf(pieces)) as Rope;
    this.#playback = this.#lookUp = undefined;
    return describeChange(rope, edit, relexing);
  }

  slice(start = 0, end = this.textLength): string {
    this.#checkRange(start, end);
    return sliceOf(this.#rope, start, end);
  }

  at(index: number): Token | undefined {
    const whole = Math.trunc(index) || 0;
    const wanted = whole < 0 ? whole + this.length : whole;
    if (wanted < 0 || wanted >= this.length) return undefined;
    this.#lookUp ??= this.#newLookUp();
    return this.#lookUp(wanted);
  }

  kindAt(index: number): string {
    return this.#kinds[this.#field(index, 0)];
  }

  startAt(index: number): number {
    return this.#field(index, 1);
  }

  endAt(index: number): number {
    return this.#field(index, 2);
  }

  indexAt(offset: number): number {
    this.#checkRange(offset, offset);
    const { piece, start, firstToken } = pieceAt(this.#rope, offset);
    const hasEnded = (index: number): boolean =>
      start + piece.tokens[index * TOKEN_FIELDS + 2] <= offset;
    return firstToken + countLeading(piece.tokenCount, hasEnded);
  }

  tokenAt(offset: number): Token | undefined {
    const index = this.indexAt(offset);
    return index < this.length && this.startAt(index) <= offset ? this.at(index) : undefined;
  }

  tokensIn(start: number, end: number): IterableIterator<Token> {
    this.#checkRange(start, end);
    let from = this.indexAt(start);
    while (from > 0 && this.startAt(from - 1) === start) from--;
    const to = this.indexAt(end);
    return this.#iterate(from, to < this.length && this.startAt(to) < end ? to + 1 : to);
  }

  [Symbol.iterator](): IterableIterator<Token> {
    return this.#iterate(0, this.length);
  }

  /** A parser lexes the text in one run, which is quicker than making the tokens piece by piece. */
  [DOCUMENT_TEXT](): DocumentText {
    const { lexer, engine, textOptions } = this.#settings;
    return { lexer, text: this.slice(), options: { ...textOptions, engine, mode: this.#mode } };
  }

  #lexAfresh(text: string): Rope {
    return ropeOf(new Relexing(this.#empty, { start: 0, end: 0, text }, this.#settings).pieces);
  }

  #relex(edit: TextEdit): Relexing {
    try {
      return new Relexing(this.#rope, edit, this.#settings);
    } catch (error) {
      // An edit counts no lines, so a run from the start has to say where the limit was met.
      if (error instanceof LimitError) {
        this.#lexAfresh(this.slice(0, edit.start) + edit.text + this.slice(edit.end));
      }
      throw error;
    }
  }

  #newLookUp(): (index: number) => Token {
    this.#playback ??= new Playback(this.#rope, this.#settings);
    return this.#playback.lookUp();
  }

  #iterate(from: number, to: number): IterableIterator<Token> {
    const lookUp = this.#newLookUp();
    let index = from;
    return new TokenIterator({ next: () => (index < to ? lookUp(index++) : undefined) });
  }

  /** Field 0 is the rule's id. The others are offsets. */
  #field(index: number, field: number): number {
    if (index >>> 0 !== index || index >= this.length) {
      throw new RangeError(`there is no token ${index} in a document of ${this.length}`);
    }
    const { piece, start, firstToken } = pieceWithToken(this.#rope, index);
    return piece.tokens[(index - firstToken) * TOKEN_FIELDS + field] + (field > 0 ? start : 0);
  }

  #checkRange(start: number, end: number): void {
    if (start >>> 0 === start && end >>> 0 === end && start <= end && end <= this.textLength)
      return;
    const wanted =
      start === end ? `${start} is not an offset` : `${start} to ${end} is not a range`;
    throw new RangeError(`${wanted} in a text of length ${this.textLength}`);
  }
}

function checkText(text: string): string {
  if (typeof text === 'string') return text;
  throw new TypeError(`the text must be a string, but got ${typeof text}`);
}
