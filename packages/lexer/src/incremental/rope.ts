/**
 * A lexed text as an immutable AVL tree of short pieces. A piece knows nothing of its position, so
 * an edit replaces a few of them and one path to the root, and leaves the rest untouched.
 */
import type { Context } from '../internal.js';

/** Each token of a piece is three numbers: its rule's id, its start and its end in the piece. */
export const TOKEN_FIELDS = 3;

/** Whole tokens and their text. It never ends inside a CRLF, and is empty only in an empty text. */
export class RopePiece {
  readonly height = 0;
  readonly pieceCount = 1;
  readonly length: number;
  readonly tokenCount: number;

  constructor(
    readonly text: string,
    readonly tokens: readonly number[],
    /** The lexer's state at its start. The positions of its openers may be out of date. */
    readonly context: Context,
    /** Its tokens depend on no text at or beyond this distance from its start. */
    readonly reach: number,
    /** How many of the modes that were open at its start it leaves open. */
    readonly keptDepth: number,
  ) {
    this.length = text.length;
    this.tokenCount = tokens.length / TOKEN_FIELDS;
  }
}

export class Branch {
  readonly height: number;
  readonly pieceCount: number;
  readonly length: number;
  readonly tokenCount: number;
  readonly reach: number;
  readonly keptDepth: number;

  constructor(
    readonly left: Rope,
    readonly right: Rope,
  ) {
    this.height = Math.max(left.height, right.height) + 1;
    this.pieceCount = left.pieceCount + right.pieceCount;
    this.length = left.length + right.length;
    this.tokenCount = left.tokenCount + right.tokenCount;
    this.reach = Math.max(left.reach, left.length + right.reach);
    this.keptDepth = Math.min(left.keptDepth, right.keptDepth);
  }
}

export type Rope = RopePiece | Branch;

/** A piece, and how many pieces, units and tokens come before it. */
export interface Located {
  readonly piece: RopePiece;
  readonly index: number;
  readonly start: number;
  readonly firstToken: number;
}

function descend(
  rope: Rope,
  goesLeft: (branch: Branch, start: number, firstToken: number) => boolean,
): Located {
  let node = rope;
  let index = 0;
  let start = 0;
  let firstToken = 0;
  while (node instanceof Branch) {
    const { left, right } = node;
    if (goesLeft(node, start, firstToken)) {
      node = left;
    } else {
      index += left.pieceCount;
      start += left.length;
      firstToken += left.tokenCount;
      node = right;
    }
  }
  return { piece: node, index, start, firstToken };
}

/** The last piece, for an offset at or past the end. */
export const pieceAt = (rope: Rope, offset: number): Located =>
  descend(rope, ({ left }, start) => offset < start + left.length);

export const pieceWithToken = (rope: Rope, index: number): Located =>
  descend(rope, ({ left }, _, firstToken) => index < firstToken + left.tokenCount);

export const firstPieceThatSaw = (rope: Rope, offset: number): Located =>
  descend(rope, ({ left }, start) => offset < start + left.reach);

/** The piece that pushed the mode which is open at `depth` where the last piece starts. */
export function pieceThatOpened(rope: Rope, depth: number): Located {
  const opens = (node: Rope, endsText: boolean): boolean => {
    if (!endsText) return node.keptDepth < depth;
    return node instanceof Branch && (opens(node.left, false) || opens(node.right, true));
  };
  return descend(
    rope,
    (branch, start) => !opens(branch.right, start + branch.length === rope.length),
  );
}

export function sliceOf(rope: Rope, from: number, to: number): string {
  if (from >= to || to <= 0 || from >= rope.length) return '';
  if (rope instanceof RopePiece) return rope.text.slice(Math.max(from, 0), to);
  const { left, right } = rope;
  return sliceOf(left, from, to) + sliceOf(right, from - left.length, to - left.length);
}

/** `pieces` must not be empty. */
export function ropeOf(pieces: readonly RopePiece[], from = 0, to = pieces.length): Rope {
  if (to - from === 1) return pieces[from];
  const middle = (from + to) >>> 1;
  return new Branch(ropeOf(pieces, from, middle), ropeOf(pieces, middle, to));
}

/** Replaces the pieces with indexes from `from` up to `to`, of which there is at least one. */
export function splice(rope: Rope, from: number, to: number, inserted?: Rope): Rope | undefined {
  if (from <= 0 && to >= rope.pieceCount) return inserted;
  const { left, right } = rope as Branch;
  const count = left.pieceCount;
  if (to <= count) return join(splice(left, from, to, inserted), right);
  if (from >= count) return join(left, splice(right, from - count, to - count, inserted));
  return join(splice(left, from, count, inserted), splice(right, 0, to - count));
}

function join(left: Rope | undefined, right: Rope | undefined): Rope | undefined {
  return left && right ? concatenate(left, right) : (left ?? right);
}

function concatenate(left: Rope, right: Rope): Rope {
  if (left instanceof Branch && left.height > right.height + 1) {
    return balance(left.left, concatenate(left.right, right));
  }
  if (right instanceof Branch && right.height > left.height + 1) {
    return balance(concatenate(left, right.left), right.right);
  }
  return new Branch(left, right);
}

/** For heights that differ by two at most. */
function balance(left: Rope, right: Rope): Branch {
  if (left.height > right.height + 1) {
    const { left: outer, right: inner } = left as Branch;
    return inner instanceof Branch && inner.height > outer.height
      ? new Branch(new Branch(outer, inner.left), new Branch(inner.right, right))
      : new Branch(outer, new Branch(inner, right));
  }
  if (right.height > left.height + 1) {
    const { left: inner, right: outer } = right as Branch;
    return inner instanceof Branch && inner.height > outer.height
      ? new Branch(new Branch(left, inner.left), new Branch(inner.right, outer))
      : new Branch(new Branch(left, inner), outer);
  }
  return new Branch(left, right);
}
