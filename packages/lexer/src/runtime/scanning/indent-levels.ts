/** The bookkeeping of an indented language, as immutable values. */

export interface Indent {
  /** In columns, with a tab reaching the next tab stop. */
  readonly width: number;
  /** In characters. Two indents that these measures order differently mix tabs and spaces. */
  readonly length: number;
}

export interface Level extends Indent {
  readonly outer: Level | undefined;
}

export interface LineState {
  /** `start`: at the beginning of a line. `blank`: it has had only skipped text. `body`: a token. */
  readonly phase: 'start' | 'blank' | 'body';
  /** The indent of a `blank` line, which counts only if a token follows. */
  readonly pending: Indent;
  readonly level: Level;
}

const NO_INDENT: Indent = { width: 0, length: 0 };

export const FIRST_LINE: LineState = {
  phase: 'start',
  pending: NO_INDENT,
  level: { width: 0, length: 0, outer: undefined },
};

export const inPhase = (
  phase: LineState['phase'],
  level: Level,
  pending = NO_INDENT,
): LineState => ({
  phase,
  pending,
  level,
});

export const within = (outer: Level | undefined, { width, length }: Indent): Level => ({
  width,
  length,
  outer,
});

const TAB = 0x09;
const FORM_FEED = 0x0c;
const SPACE = 0x20;

export const isLineEnd = (unit: number): boolean => unit === 0x0a || unit === 0x0d;

export const isIndenting = (unit: number): boolean =>
  unit === SPACE || unit === TAB || unit === FORM_FEED;

/** As in Python, a form feed starts the count again. */
export function measure(text: string, from: number, to: number, tabSize: number): Indent {
  let width = 0;
  let length = 0;
  for (let i = from; i < to; i++) {
    const unit = text.charCodeAt(i);
    width += unit === TAB ? tabSize - (width % tabSize) : 1;
    length++;
    if (unit === FORM_FEED) width = length = 0;
  }
  return { width, length };
}

export type LevelChange = 'same' | 'indent' | 'dedent' | 'between levels' | 'mixed tabs';

/** What a line with `indent` does to the innermost block. */
export function compare(indent: Indent, level: Level): LevelChange {
  if (indent.width < level.width) {
    return indent.width > (level.outer as Level).width ? 'between levels' : 'dedent';
  }
  if (indent.width === level.width) return indent.length === level.length ? 'same' : 'mixed tabs';
  return indent.length > level.length ? 'indent' : 'mixed tabs';
}

/** The line state once a blank line has met its first token, and taken one `step` for it. */
export function afterStep({ pending, level }: LineState, step: LevelChange): LineState {
  if (step === 'dedent') return inPhase('blank', level.outer as Level, pending);
  if (step === 'indent') return inPhase('body', within(level, pending));
  // After an error the block carries on, so that indents and dedents stay paired.
  return inPhase('body', step === 'between levels' ? within(level.outer, pending) : level);
}
