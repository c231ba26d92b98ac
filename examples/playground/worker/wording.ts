/** Writes texts and errors for the page. */
import { LexError, visible } from 'portlex';
import { type Mistake, type Mistakes, MOST } from '../messages.js';

/** How code frames are drawn. The page sets the width. */
export const FRAMES = { color: false, width: 72 };
/** The options of every run over the input. */
export const INPUT = { name: 'input' } as const;

export const describeThrown = (thrown: unknown): string =>
  thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : String(thrown);

export const clipped = (text: string, longest: number): string =>
  text.length > longest ? `${text.slice(0, longest)}…` : text;

export const cell = (text: string): string => visible(clipped(text, MOST.cell));

function mistakeOf(error: LexError): Mistake {
  const { offset: start, end, fix = [] } = error;
  const frame = error.frame(FRAMES);
  return { start, end, frame, help: cell(LexError.problemOf(error).help ?? ''), fix };
}

export const mistakesOf = (errors: readonly LexError[], count = errors.length): Mistakes => ({
  mistakes: errors.slice(0, MOST.mistakes).map(mistakeOf),
  mistakeCount: count,
});
