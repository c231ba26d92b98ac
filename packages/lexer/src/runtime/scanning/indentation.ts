/**
 * The rules of indentation, stated once, as functions from one `LineState` to the next. They are
 * Python's. `IndentingStepper` applies them to one token at a time, and `Indenter` to a batch.
 *
 *     start --afterIndent--> blank --afterChange--> body --afterLineEnd--> start
 *                            |   ^
 *                            +---+  once for each dedent
 *
 * A line that ends while it is `blank` goes back to `start`, and changes no level. Inside a pushed
 * mode, as between brackets, the state does not change at all.
 */

export interface Indent {
  /** In columns, with a tab reaching the next tab stop. */
  readonly width: number;
  /**
   * In characters. If the two measures order two indents differently, tabs and spaces are mixed.
   */
  readonly length: number;
}

export interface LineState {
  /**
   * `start`: at the beginning of a line. `blank`: it has had only skipped text. `body`: a token.
   */
  readonly phase: 'start' | 'blank' | 'body';
  /** The indent of a `blank` line, which counts only if a token follows. */
  readonly pending: Indent;
  readonly level: Level;
}

/** The last two are errors. */
export type LevelChange = 'same' | 'indent' | 'dedent' | 'between levels' | 'mixed tabs';

const NO_INDENT: Indent = { width: 0, length: 0 };

/**
 * An open block. It holds the two states that most of its lines have, so that those allocate
 * nothing.
 */
export class Level implements Indent {
  readonly width: number;
  readonly length: number;
  readonly atStart: LineState = { phase: 'start', pending: NO_INDENT, level: this };
  readonly inBody: LineState = { phase: 'body', pending: NO_INDENT, level: this };

  constructor(
    { width, length }: Indent,
    readonly outer: Level | undefined,
  ) {
    this.width = width;
    this.length = length;
  }
}

const OUTERMOST = /* @__PURE__ */ new Level(NO_INDENT, undefined);

export const firstLine = (): LineState => OUTERMOST.atStart;

// biome-ignore lint/suspicious/noConstEnum: a bundler makes constants variables, which the indenter's loop would load
const enum Unit {
  Tab = 0x09,
  FormFeed = 0x0c,
  Space = 0x20,
}

export const isLineEnd = (unit: number): boolean => unit === 0x0a || unit === 0x0d;

export const isIndenting = (unit: number): boolean =>
  unit === Unit.Space || unit === Unit.Tab || unit === Unit.FormFeed;

/** Measures the white space at the start of a line. */
export class Ruler implements Indent {
  width = 0;
  length = 0;

  constructor(private readonly tabSize: number) {}

  reset(): void {
    this.width = this.length = 0;
  }

  /** Adds `count` of one unit that `isIndenting`. A form feed starts the count again. */
  extend(unit: number, count: number): void {
    const { width, tabSize } = this;
    this.width = unit === Unit.Tab ? width - (width % tabSize) + count * tabSize : width + count;
    this.length += count;
    if (unit === Unit.FormFeed) this.reset();
  }
}

/** The state once a line's indent has been measured. */
export const afterIndent = ({ width, length }: Indent, level: Level): LineState => ({
  phase: 'blank',
  pending: { width, length },
  level,
});

/** What a line with `indent` does to the innermost block, if a token follows. */
export function changeFor(indent: Indent, level: Level): LevelChange {
  if (indent.width < level.width) {
    return indent.width > (level.outer as Level).width ? 'between levels' : 'dedent';
  }
  if (indent.width === level.width) return indent.length === level.length ? 'same' : 'mixed tabs';
  return indent.length > level.length ? 'indent' : 'mixed tabs';
}

/**
 * The state after that change. After an error the block goes on, so that indents and dedents stay
 * paired.
 */
export function afterChange(change: LevelChange, indent: Indent, level: Level): LineState {
  if (change === 'same' || change === 'mixed tabs') return level.inBody;
  if (change === 'dedent') return afterIndent(indent, level.outer as Level);
  return new Level(indent, change === 'indent' ? level : level.outer).inBody;
}

/** Whether a line end outside any pushed mode is a token. If not, it is skipped. */
export const endsStatement = ({ phase }: LineState): boolean => phase === 'body';

/**
 * Whether a skipped token that ends in a line break ends the line too, so that the next line's
 * indent counts. Otherwise it joins the two lines, as Python's backslash does.
 */
export const isBare = ({ phase, pending }: LineState): boolean =>
  phase === 'blank' && pending.width === 0;

export const afterLineEnd = ({ level }: LineState): LineState => level.atStart;

/** At the end of the input: the state after one more dedent, or undefined if no block is open. */
export const afterLastDedent = ({ level }: LineState): LineState | undefined =>
  level.outer?.atStart;

const isSameIndent = (a: Indent, b: Indent): boolean =>
  a.width === b.width && a.length === b.length;

export function isSameLineState(a: LineState, b: LineState): boolean {
  if (a.phase !== b.phase || !isSameIndent(a.pending, b.pending)) return false;
  let [ours, theirs]: (Level | undefined)[] = [a.level, b.level];
  for (; ours !== theirs; ours = ours.outer, theirs = theirs.outer) {
    if (!ours || !theirs || !isSameIndent(ours, theirs)) return false;
  }
  return true;
}
