/** The interface through which a parser gets tokens. */
import type { Place } from '../errors/lex-error.js';
import type { StepProgram } from '../program/program.js';
import type { PackedTokens } from './batch.js';
import type { LexedToken, TokenPlace } from './token.js';

/** A token itself, or the place from which one can be made. */
export type TokenHolder = TokenPlace | LexedToken;

export type PackedRow = Pick<PackedTokens, 'idAt' | 'startAt' | 'endAt'>;

export interface TokenSink {
  add(ruleId: number, start: number, end: number, holder: TokenHolder): void;
  /** The same for the tokens from index `from` up to `to`, in one call. */
  addAll(packed: PackedRow, from: number, to: number, place: TokenPlace): void;
}

export interface TokenSource {
  /** Gives up to `most` tokens, none of them skipped, and says how many. 0 if the input has ended. */
  read(sink: TokenSink, most: number): number;
  /** Where the input ends, once `read` has said so. */
  readonly offset: number;
  /** The text around a stretch that has been read, if that is still held. */
  placeAround(start: number, end: number): Place | undefined;
  /** The first `count` tokens will not be given back. */
  consume?(count: number): void;
}

/** One run of a lexer over an input. Only a run that nobody else reads may be used as a source. */
export interface Run extends TokenSource {
  readonly program: StepProgram;
  /** The text around an offset, as far as that is held. */
  placeAt(offset: number): Place;
  /** Whether the input is known to end at or before `offset`. */
  endsBy(offset: number): boolean;
}
