/**
 * Lexes again from the first piece that looked at the edited text, and stops at an old
 * boundary after the edit where the lexer's state is what it was.
 */

import type { TextOptions } from '@portlex/reader-core';
import type { Context, EngineName, Frame, Scanner } from '../internal.js';
import { firstPieceThatSaw, type Located, pieceAt, type Rope, RopePiece, sliceOf } from './rope.js';
import { startRun } from './start-run.js';
import { GROWTH_BETWEEN_COMPARISONS } from './tuning.js';

/** One code point: as far as most rules look ahead. */
const USUAL_LOOKAHEAD_UNITS = 2;

/** Replaces the text from `start` up to `end`, which are offsets from before the edit. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface RelexSettings {
  readonly lexer: object;
  readonly engine: EngineName | undefined;
  /** The most units that a rule looks behind. */
  readonly lookbehind: number;
  readonly keepSkipped: boolean;
  readonly textOptions: TextOptions;
  /** The length that pieces aim at. None but the last is shorter than a quarter of it. */
  readonly pieceUnits: number;
}

export class Relexing {
  /** The first old piece to be replaced, and the first after it to be kept. */
  readonly first: Located;
  kept: Located | undefined = undefined;
  readonly pieces: RopePiece[] = [];

  private readonly growth: number;
  private readonly length: number;
  /** Where `kept` starts in the new text, or else that text's end. */
  private boundary = 0;
  /** No boundary before this is worth a comparison of states. */
  private nextComparison = 0;
  /** The piece being made. */
  private start: number;
  private context: Context;
  private tokens: number[] = [];

  constructor(
    private readonly rope: Rope,
    private readonly edit: TextEdit,
    private readonly settings: RelexSettings,
  ) {
    this.growth = edit.text.length - (edit.end - edit.start);
    this.length = rope.length + this.growth;
    this.first = firstPieceThatSaw(rope, edit.start);
    this.start = this.first.start;
    this.context = this.first.piece.context;
    this.aimAtOrAfter(edit.start + edit.text.length + settings.lookbehind);
    this.scan(this.open());
  }

  private open(): Scanner {
    const { lexer, engine, textOptions, lookbehind } = this.settings;
    const { name, unicodeLineEnds } = textOptions;
    const origin = { offset: Math.max(0, this.start - lookbehind), line: 0, byteOffset: 0 };
    return startRun(
      lexer,
      (from, to) => this.slice(from, to),
      {
        readerOptions: { name, unicodeLineEnds, origin, keepFullLines: false },
        offset: this.start,
        likelyEnd: this.boundary + USUAL_LOOKAHEAD_UNITS,
      },
      { engine, recover: true, keepSkipped: true, resume: this.context },
    );
  }

  private scan(scanner: Scanner): void {
    const { keepSkipped, pieceUnits } = this.settings;
    const { batch } = scanner;
    const { rules } = scanner.program;
    const shortest = pieceUnits / 4;
    for (let seenBefore = 0; scanner.refill(); seenBefore = Math.max(seenBefore, scanner.extent)) {
      while (batch.index < batch.count) {
        const index = batch.index++;
        const id = batch.idAt(index);
        const start = batch.startAt(index);
        const end = batch.endAt(index);
        const size = end - this.start;
        if (keepSkipped || !rules[id].skipped) this.tokens.push(id, start - this.start, size);
        // Empty tokens go with what follows them, so that a boundary has only one state.
        if (end === start || end === this.length) continue;
        if (size < pieceUnits && end < this.boundary) continue;

        if (end > this.boundary) this.aimAtOrAfter(end);
        const agrees = end === this.boundary && size >= shortest && this.agreesWithKept(scanner);
        if (!agrees && !this.isGoodCut(end)) continue;
        this.cut(end, Math.max(scanner.extent, seenBefore), scanner.currentContext());
        if (agrees) return;
      }
    }
    this.kept = undefined;
    this.cut(this.length, this.length + USUAL_LOOKAHEAD_UNITS, scanner.currentContext());
  }

  private agreesWithKept(scanner: Scanner): boolean {
    const { kept, boundary, first } = this;
    if (!kept || boundary < this.nextComparison) return false;
    this.nextComparison = first.start + GROWTH_BETWEEN_COMPARISONS * (boundary - first.start);
    return scanner.currentContext().equals(kept.piece.context);
  }

  /** A cut just short of an old boundary would leave a sliver. */
  private isGoodCut(end: number): boolean {
    const { pieceUnits } = this.settings;
    const size = end - this.start;
    const leavesSliver = end < this.boundary && this.boundary - end < pieceUnits / 4;
    if (size < (leavesSliver ? 2 * pieceUnits : pieceUnits)) return false;
    return this.slice(end - 1, end + 1) !== '\r\n';
  }

  private cut(end: number, seen: number, context: Context): void {
    const { start, tokens } = this;
    const depth = sharedDepth(this.context.frame, context.frame);
    this.pieces.push(
      new RopePiece(this.slice(start, end), tokens, this.context, seen - start, depth),
    );
    this.start = end;
    this.context = context.copy();
    this.tokens = [];
  }

  /** Finds the next old boundary. `offset` is in the new text, after the edit. */
  private aimAtOrAfter(offset: number): void {
    const { rope, growth } = this;
    const before = pieceAt(rope, offset - growth - 1);
    const next = before.start + before.piece.length;
    this.kept = next < rope.length ? pieceAt(rope, next) : undefined;
    this.boundary = next + growth;
  }

  /** Of the new text. */
  private slice(from: number, to: number): string {
    const { rope, growth } = this;
    const { start, end, text } = this.edit;
    return (
      sliceOf(rope, from, Math.min(to, start)) +
      text.substring(from - start, to - start) +
      sliceOf(rope, Math.max(from - growth, end), to - growth)
    );
  }
}

function sharedDepth(earlier: Frame, later: Frame): number {
  let [one, other] = [earlier, later];
  while (one.opener !== other.opener) {
    if (one.depth >= other.depth) one = one.below as Frame;
    else other = other.below as Frame;
  }
  return one.depth;
}
