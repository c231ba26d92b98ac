import type { Diagnostic, Label, RenderOptions } from '@portlex/diagnostics';
import type { InputPosition, Reader, TextBlock } from '@portlex/reader-core';
import { visible } from './quoting.js';

/** A stretch of a named input. */
export interface Place {
  readonly name: string;
  readonly block: TextBlock;
}

/** What is wrong and where. Cheap to make, unlike an `Error`, so recovery makes only these. */
export interface Problem {
  readonly reason: string;
  readonly place: Place;
  readonly start: number;
  readonly end: number;
  readonly incomplete: boolean;
  readonly expected?: readonly string[];
  /** Where a rule that began at `start` gave up, and why. */
  readonly breakdown?: { readonly offset: number; readonly message: string } | undefined;
  /** What a parser adds to the frame, and the edits that it proposes. */
  readonly labels?: readonly Label[] | undefined;
  readonly notes?: readonly string[] | undefined;
  readonly help?: string | undefined;
  readonly fix?: readonly Edit[] | undefined;
}

/** Puts `text` in place of the text from `start` to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Text kept on each side of a problem in a stream, for drawing its frame. */
export const CONTEXT_UNITS = 200;

/** Gives the text around a stretch that has been looked at. */
export type PlaceFinder = (start: number, end: number) => Place;

export function placeAround(reader: Reader, start: number, end: number): Place {
  const from = Math.max(reader.heldStart, start - CONTEXT_UNITS);
  const to = Math.min(reader.heldEnd, end + CONTEXT_UNITS);
  return { name: reader.name, block: reader.blockOver(from, to) };
}

export function positionIn({ name, block }: Place, offset: number): InputPosition {
  return { name, offset, line: block.lineAt(offset), column: block.columnAt(offset) };
}

export const messageAt = ({ name, line, column }: InputPosition, reason: string): string =>
  visible(`${name}:${line + 1}:${column + 1}: ${reason}`);

/** How errors are drawn. That takes more code than a small lexer, so it is handed in. */
export interface Frames {
  diagnosticOf(problem: Problem): Diagnostic;
  render(diagnostic: Diagnostic, options: RenderOptions | undefined): string;
}

let frames: Frames | undefined;

export function drawFramesWith(given: Frames): void {
  frames = given;
}

function requireFrames(member: string): Frames {
  if (frames) return frames;
  throw new TypeError(
    `the errors of this built lexer lack ${member}. Build it with --frames, or the plugin's frames option.`,
  );
}

/** Input that does not fit. Its message starts `name:line:column:`, one-based. */
export class LexError extends Error {
  override readonly name = 'LexError';
  /** The message without the position. */
  readonly reason: string;
  readonly sourceName: string;
  /** The start of the text to blame: for an unterminated token, its opener. */
  readonly offset: number;
  readonly end: number;
  /** Zero-based. */
  readonly line: number;
  readonly column: number;
  /** True if the input ended too early, so that more of it could have put things right. */
  readonly incomplete: boolean;
  /** What would have fitted, where that is known. */
  readonly expected: readonly string[];
  /** From `repair` and `treeOf`: the edits that mend the mistake, in the order of the text. */
  declare readonly fix?: readonly Edit[];
  readonly #problem: Problem;

  /** Errors come from a lexer, from `parse`, or from `token.error`. */
  private constructor(details: unknown) {
    const problem = details as Problem;
    const position = positionIn(problem.place, problem.start);
    super(messageAt(position, problem.reason));
    const { name, line, column } = position;
    this.reason = problem.reason;
    this.sourceName = name;
    this.offset = problem.start;
    this.end = problem.end;
    this.line = line;
    this.column = column;
    this.incomplete = problem.incomplete;
    this.expected = problem.expected ?? [];
    if (problem.fix) this.fix = problem.fix;
    this.#problem = problem;
  }

  /** @internal */
  static problemOf(error: LexError): Problem {
    return error.#problem;
  }

  /** The error as data, to render, collect or add to. It holds the text around the error. */
  get diagnostic(): Diagnostic {
    return requireFrames('diagnostic').diagnosticOf(this.#problem);
  }

  /** The error's code frame. It works after the input has moved on or been closed. */
  frame(options?: RenderOptions): string {
    return requireFrames('frame()').render(this.diagnostic, options);
  }
}

export function lexError(problem: Problem): LexError {
  return new (LexError as unknown as new (problem: Problem) => LexError)(problem);
}
