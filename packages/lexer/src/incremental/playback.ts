/**
 * Pieces hold no token objects, values or errors, since all of those know their position. They are
 * made on demand by an ordinary run, which starts at a piece and is told where that piece now lies.
 */

import type { Context, Frame, ModeOpener, Scanner, Token } from '../internal.js';
import type { LineCounter } from './lines.js';
import type { RelexSettings } from './relex.js';
import {
  type Located,
  pieceAt,
  pieceThatOpened,
  pieceWithToken,
  type Rope,
  sliceOf,
} from './rope.js';
import { startRun } from './start-run.js';
import { LONGEST_SKIP } from './tuning.js';

/** Text held on each side of a token, for the frame of an error. */
const MARGIN_UNITS = 200;

export interface PlaybackSettings extends RelexSettings {
  readonly lines: LineCounter;
}

/** Gives the tokens of one version of a document. It is quickest going forward. */
export class Playback {
  private scanner: Scanner | undefined = undefined;
  /** The index of the token that the scanner gives next. */
  private next = 0;
  /** The index from which tokens need a run that knows where every open mode began. */
  private validUntil = 0;

  constructor(
    private readonly rope: Rope,
    private readonly settings: PlaybackSettings,
  ) {}

  /** `index` must be that of a token. */
  at(index: number): Token {
    const ahead = index - this.next;
    if (!this.scanner || ahead < -1 || ahead > LONGEST_SKIP || index >= this.validUntil) {
      this.startAt(pieceWithToken(this.rope, index));
    }
    const scanner = this.scanner as Scanner;
    for (; this.next <= index; this.next++) {
      if (scanner.batch.index === scanner.batch.count) {
        holdMargin(scanner);
        scanner.refill();
      }
      scanner.batch.index++;
    }
    holdMargin(scanner);
    return scanner.lastTaken();
  }

  private startAt(located: Located): void {
    const { rope } = this;
    const final = pieceAt(rope, rope.length);
    const isFinal = located.index === final.index;
    this.scanner = this.open(located, isFinal ? this.locateOpeners(final) : located.piece.context);
    this.next = located.firstToken;
    this.validUntil = isFinal ? rope.tokenCount : final.firstToken;
  }

  private open({ start, piece }: Located, resume: Context): Scanner {
    const { rope } = this;
    const { lexer, engine, keepSkipped, textOptions, lines, lookbehind } = this.settings;
    const { start: offset } = pieceAt(rope, start - Math.max(MARGIN_UNITS, lookbehind));
    const origin = { offset, ...lines.positionOf(rope, offset), byteOffset: 0 };
    return startRun(
      lexer,
      (from, to) => sliceOf(rope, from, to),
      {
        readerOptions: { ...textOptions, origin },
        offset: start,
        likelyEnd: start + piece.length + 2 * MARGIN_UNITS,
      },
      { engine, recover: true, keepSkipped, resume },
    );
  }

  /** The last piece's context, with the openers that its errors may blame brought up to date. */
  private locateOpeners({ piece }: Located): Context {
    const frames: Frame[] = [];
    for (let frame = piece.context.frame; frame.below; frame = frame.below) frames.push(frame);
    const context = piece.context.copy();
    context.frame = frames.at(-1)?.below ?? context.frame;
    const openers = new Map<number, ModeOpener | undefined>();
    for (const frame of frames) {
      if (frame.opener?.rule.mustClose && !openers.has(frame.depth)) {
        this.replayOpeners(pieceThatOpened(this.rope, frame.depth), frame.depth, openers);
      }
    }
    for (const frame of frames.reverse()) {
      const opener = openers.get(frame.depth) ?? frame.opener;
      context.frame = { ...frame, below: context.frame, opener };
    }
    return context;
  }

  /**
   * Notes, by depth up to `deepest`, the openers of the modes that a piece pushes and leaves open.
   */
  private replayOpeners(
    located: Located,
    deepest: number,
    openers: Map<number, ModeOpener | undefined>,
  ): void {
    const { piece, start } = located;
    const everyToken = new Playback(this.rope, { ...this.settings, keepSkipped: true });
    const scanner = everyToken.open(located, piece.context);
    while (scanner.takenOffset < start + piece.length) scanner.take();
    let { frame } = scanner.currentContext();
    for (; frame.depth > piece.keptDepth; frame = frame.below as Frame) {
      if (frame.depth <= deepest) openers.set(frame.depth, frame.opener);
    }
  }
}

function holdMargin({ reader, offset }: Scanner): void {
  if (reader.heldEnd < offset + MARGIN_UNITS) reader.blockAt(reader.heldEnd);
}
