import type { TextBlock } from '@portlex/reader-core';
import { BYTE_ORDER_MARK } from '@portlex/reader-core/internal';
import type { Place, PlaceFinder, Problem } from '../errors/lex-error.js';
import { HeldText } from '../input/held-text.js';
import type { StepProgram } from '../program/program.js';
import type { TokenRule } from '../program/token-rule.js';
import type { DfaMatch } from '../scanning/dfa-match.js';
import type { frameAfter } from '../scanning/mode-stack.js';
import { StepContext } from '../scanning/step-context.js';
import { Stepper } from '../scanning/stepper.js';
import type { TextSkipper } from '../scanning/text-skipper.js';
import type { TokenData } from '../scanning/token.js';
import { type BareError, bareError } from './bare-error.js';
import { LineTable } from './line-table.js';
import { matchQuickly } from './quick-match.js';

export interface Options {
  readonly recover?: boolean;
  readonly keepSkipped?: boolean;
  readonly name?: string;
}

/** The parts of a run. They are handed in, so that a bundle need hold only those that it uses. */
export interface RunParts {
  startMatcher(program: StepProgram, input: HeldText, findPlace: PlaceFinder): DfaMatch;
  /** Needed for a program with indentation. */
  readonly IndentingStepper?: typeof Stepper;
  readonly TextSkipper?: typeof TextSkipper;
  /** Needed for a program with a rule that changes the mode. */
  readonly frameAfter?: typeof frameAfter;
}

/** One run of a standalone lexer: the stepper over a string, with a short cut. */
export class StringRun implements IterableIterator<TokenData> {
  private readonly lines: LineTable;
  private readonly place: Place;
  private readonly context: StepContext;
  private readonly matcher: DfaMatch;
  private readonly stepper: Stepper;
  private readonly givesSkipped: boolean;
  private offset = 0;
  /** The line of the last token, its column 0, and where the next line begins. */
  private line = -1;
  private lineStart = 0;
  private lineEnd = 0;

  constructor(
    private readonly program: StepProgram,
    private readonly parts: RunParts,
    private readonly text: string,
    { recover, keepSkipped, name = '<input>' }: Options,
  ) {
    this.lines = new LineTable(text);
    this.place = { name, block: this.lines as unknown as TextBlock };
    const input = new HeldText(text, 0);
    this.context = new StepContext(program);
    this.matcher = parts.startMatcher(program, input, () => this.place);
    const StepperClass = (program.indentation && parts.IndentingStepper) ?? Stepper;
    this.stepper = new StepperClass(
      program,
      input,
      this.matcher,
      this.context,
      recover === true,
      bareError,
      parts.TextSkipper && new parts.TextSkipper(input),
    );
    this.givesSkipped = keepSkipped === true;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<TokenData> {
    const { context, stepper, text } = this;
    let token: TokenData | undefined;
    while (!token) {
      const start = this.offset;
      let rule = this.plainMatch(start);
      let cause = rule;
      let { end } = this.matcher;
      if (!rule) {
        if (stepper.step(start) !== 'token') break;
        ({ rule, cause, end } = stepper);
      }
      this.offset = end;
      if (end > start) context.emptyTokens = undefined;
      if (cause?.changesMode && this.parts.frameAfter) {
        const { maxDepth } = this.program;
        context.frame = this.parts.frameAfter(
          context.frame,
          cause,
          this.place,
          start,
          end,
          maxDepth,
        );
      }
      if (!rule.skipped) context.previous = rule;
      else if (!this.givesSkipped) continue;
      while (start >= this.lineEnd) {
        this.lineStart = this.lines.startOf(++this.line);
        this.lineEnd = this.lines.breaks[this.line + 1];
      }
      const { line, lineStart } = this;
      const column = start > lineStart ? start - lineStart : 0;
      token = { kind: rule.kind, text: text.slice(start, end), start, end, line, column };
      if (rule === this.program.error) addError(token, stepper.payload as Problem);
    }
    return { value: token, done: !token } as IteratorResult<TokenData>;
  }

  /** Undefined for any token that takes more than a match: see `Stepper#step`. */
  private plainMatch(start: number): TokenRule | undefined {
    const { context } = this;
    if (start === 0 && this.text.charCodeAt(0) === BYTE_ORDER_MARK) return undefined;
    if (
      this.program.indentation &&
      context.lineState.phase !== 'body' &&
      context.frame.depth === 0
    ) {
      return undefined;
    }
    const rule = matchQuickly(this.matcher, start, context);
    const isSpecial =
      rule?.skippedTwin || rule?.mayCloseLine || (rule?.pop && context.frame.depth === 0);
    return isSpecial ? undefined : rule;
  }
}

/** An `Error` is slow to make, so that waits until it is read. */
function addError(token: TokenData, problem: Problem): void {
  let error: BareError | undefined;
  Object.defineProperty(token, 'value', { get: () => (error ??= bareError(problem)) });
}
