/**
 * Pieces hold no token objects, values or errors, since all of those know their position. They are
 * made on demand by an ordinary run, which starts at a piece and is told where that piece now lies.
 */

import type { Context, Frame, ModeOpener, Scanner, Token } from '../internal.js';
import type { LineCounter } from './lines.js';
import type { RelexSettings } from './relex.js';
import { type Located, pieceThatOpened, pieceWithToken, type Rope, sliceOf } from './rope.js';
import { startRun } from './start-run.js';
import { COSTLY_PIECE } from './tuning.js';

/** Text held on each side of a token, for the frame of an error. */
const MARGIN_UNITS = 200;

export interface PlaybackSettings extends RelexSettings {
  readonly lines: LineCounter;
}

/** Gives the tokens of one version of a document, a piece at a time. It is quickest going forward. */
export class Playback {
  /** The run that gave the last piece, and the index of the piece that it would give next. */
  private run: { readonly scanner: Scanner; readonly next: number } | undefined = undefined;
  /** The tokens of the pieces that are costly to lex again, by the piece's index. */
  private readonly kept = new Map<number, readonly Token[]>();

  constructor(
    private readonly rope: Rope,
    private readonly settings: PlaybackSettings,
  ) {}

  /** A function from a token's index to the token. Each keeps the piece that it last used. */
  lookUp(): (index: number) => Token {
    let first = 0;
    let tokens: readonly Token[] = [];
    return (index) => {
      if (index < first || index >= first + tokens.length) {
        const located = pieceWithToken(this.rope, index);
        tokens = this.kept.get(located.index) ?? this.play(located);
        first = located.firstToken;
      }
      return tokens[index - first];
    };
  }

  private play(located: Located): Token[] {
    const { piece, index } = located;
    const isFinal = index === this.rope.pieceCount - 1;
    const scanner =
      this.run?.next === index && !isFinal
        ? this.run.scanner
        : this.open(located, isFinal ? this.locateOpeners(located) : piece.context);
    // A run that has thrown is not used again.
    this.run = undefined;
    const tokens: Token[] = [];
    while (tokens.length < piece.tokenCount) tokens.push(takeWithMargin(scanner));
    this.run = { scanner, next: index + 1 };
    if (isFinal || piece.length + piece.tokenCount > COSTLY_PIECE) this.kept.set(index, tokens);
    return tokens;
  }

  private open({ start, piece }: Located, resume: Context): Scanner {
    const { rope } = this;
    const { lexer, engine, keepSkipped, textOptions, lines, lookbehind } = this.settings;
    const margin = Math.max(0, start - Math.max(MARGIN_UNITS, lookbehind));
    const offset = sliceOf(rope, margin - 1, margin + 1) === '\r\n' ? margin - 1 : margin;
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

function takeWithMargin(scanner: Scanner): Token {
  if (scanner.batch.index === scanner.batch.count) {
    holdMargin(scanner);
    scanner.refill();
  }
  scanner.batch.index++;
  holdMargin(scanner);
  return scanner.lastTaken();
}

function holdMargin({ reader, offset }: Scanner): void {
  if (reader.heldEnd < offset + MARGIN_UNITS) reader.blockAt(reader.heldEnd);
}
