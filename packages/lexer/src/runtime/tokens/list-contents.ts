import type { PackedTokens } from '../scanning/batch.js';
import type { Snapshot } from '../scanning/context.js';
import type { Scanner } from '../scanning/scanner.js';
import type { TokenPlace } from '../scanning/token.js';

/**
 * The list's tokens from `first` up to `end`, which are those of `packed` from `first + shift` on.
 */
export interface ListPart {
  readonly first: number;
  end: number;
  readonly shift: number;
  readonly packed: PackedTokens;
}

/** What a parser needs to read a list, or to lex its text again. */
export interface ListContents {
  readonly parts: readonly ListPart[];
  /** The run that made the list, and where and in which state that began. */
  readonly scanner: Scanner;
  readonly start: number;
  readonly resume: Snapshot;
  /** `place`, with the payload of the token at `index` if that has one. */
  holderAt(place: TokenPlace, index: number): TokenPlace;
}

export const LIST_CONTENTS: unique symbol = /* @__PURE__ */ Symbol('list contents');

/**
 * Undefined for anything but a list from this copy of the library. It does not name the class, so
 * that a bundle can leave that out.
 */
export const listContentsOf = (input: unknown): ListContents | undefined =>
  (input as { [LIST_CONTENTS]?(): ListContents } | undefined)?.[LIST_CONTENTS]?.();
