import type { Snapshot } from '../../internal.js';

/** A chunk that was fed. Pieces are immutable, so states that were saved share them. */
export interface FedChunk {
  readonly text: string;
  readonly start: number;
  /** It may run on past `start`, if a state was restored from the middle of it. */
  readonly previous: FedChunk | undefined;
}

/** All that is needed to go on lexing from some point. */
export interface ResumePoint {
  /** The input is the first `length` units of the pieces. */
  readonly last: FedChunk | undefined;
  readonly length: number;
  /** Text from here on has given no token yet. */
  readonly offset: number;
  readonly snapshot: Snapshot | undefined;
  /** A line that starts at or before `offset`, zero-based. */
  readonly line: number;
  readonly lineStart: number;
  readonly hasEnded: boolean;
}

/** A new object each time, because progress is also compared by identity. */
export const atBeginning = (): ResumePoint => ({
  last: undefined,
  length: 0,
  offset: 0,
  snapshot: undefined,
  line: 0,
  lineStart: 0,
  hasEnded: false,
});

export function textBetween(last: FedChunk | undefined, from: number, to: number): string {
  const parts: string[] = [];
  let end = to;
  for (let piece = last; piece && end > from; piece = piece.previous) {
    if (piece.start >= end) continue;
    parts.push(piece.text.slice(Math.max(0, from - piece.start), end - piece.start));
    end = piece.start;
  }
  return parts.reverse().join('');
}
