import type { Relexing, TextEdit } from './relex.js';
import { pieceAt, type Rope, type RopePiece, TOKEN_FIELDS } from './rope.js';

/**
 * What an edit did to the tokens, in the terms of `Array#splice`. Every other token has the kind
 * and the text that it had.
 */
export interface TokenChange {
  readonly index: number;
  readonly removed: number;
  readonly added: number;
  /** The stretch of the new text that holds the inserted text and the added tokens. */
  readonly start: number;
  readonly end: number;
}

/** The tokens of consecutive pieces, with offsets that count from the first. */
function flatten(pieces: readonly RopePiece[]): readonly number[] {
  if (pieces.length === 1) return pieces[0].tokens;
  const flat: number[] = [];
  let start = 0;
  for (const { tokens, length } of pieces) {
    for (let i = 0; i < tokens.length; i += TOKEN_FIELDS) {
      flat.push(tokens[i], start + tokens[i + 1], start + tokens[i + 2]);
    }
    start += length;
  }
  return flat;
}

function replacedPieces(rope: Rope, { first, kept }: Relexing): RopePiece[] {
  const pieces = [first.piece];
  for (let at = first.start + first.piece.length; at < (kept?.start ?? rope.length); ) {
    const { piece } = pieceAt(rope, at);
    pieces.push(piece);
    at += piece.length;
  }
  return pieces;
}

/** Narrows the pieces that were lexed again to the tokens that differ. */
export function describeChange(oldRope: Rope, edit: TextEdit, relexing: Relexing): TokenChange {
  const { start: base, firstToken } = relexing.first;
  const before = flatten(replacedPieces(oldRope, relexing));
  const after = flatten(relexing.pieces);
  const insertedEnd = edit.start + edit.text.length;
  const same = (old: number, fresh: number, shift: number): boolean =>
    before[old] === after[fresh] &&
    before[old + 1] + shift === after[fresh + 1] &&
    before[old + 2] + shift === after[fresh + 2];

  let from = 0;
  let oldTo = before.length;
  let newTo = after.length;
  while (from < oldTo && base + before[from + 2] <= edit.start && same(from, from, 0)) {
    from += TOKEN_FIELDS;
  }
  while (oldTo > from && newTo > from) {
    const [old, fresh] = [oldTo - TOKEN_FIELDS, newTo - TOKEN_FIELDS];
    if (base + before[old + 1] < edit.end || !same(old, fresh, insertedEnd - edit.end)) break;
    oldTo = old;
    newTo = fresh;
  }
  const addsTokens = newTo > from;
  return {
    index: firstToken + from / TOKEN_FIELDS,
    removed: (oldTo - from) / TOKEN_FIELDS,
    added: (newTo - from) / TOKEN_FIELDS,
    start: addsTokens ? Math.min(edit.start, base + after[from + 1]) : edit.start,
    end: addsTokens ? Math.max(insertedEnd, base + after[newTo - 1]) : insertedEnd,
  };
}
