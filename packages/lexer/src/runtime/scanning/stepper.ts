import { BYTE_ORDER_MARK, unitsIn } from '@portlex/reader-core/internal';
import type { Problem } from '../errors/lex-error.js';
import { quote } from '../errors/quoting.js';
import { END, type HeldText, STARVED } from '../input/held-text.js';
import type { StepProgram } from '../program/program.js';
import { isWanted, type TokenRule } from '../program/token-rule.js';
import type { DfaMatch } from './dfa-match.js';
import { ErrorReporter } from './error-reporter.js';
import type { Frame } from './mode-stack.js';
import type { StepContext } from './step-context.js';
import type { TextSkipper } from './text-skipper.js';
import type { Payload } from './token.js';

export type StepResult = 'token' | 'ended' | 'starved';

/** Text that no rule matches, while its end is still being looked for. */
interface Unmatched {
  /** The mode's fallback, or else the problem that recovery will report. */
  readonly taker: TokenRule | Problem;
  /** The context in which a rule must match to end it. */
  readonly context: StepContext;
  end: number;
}

/**
 * The general route: one token at a time, skipped ones included, with errors and recovery. It
 * changes nothing when it throws, and it can pause for input in the middle of a token.
 */
export class Stepper {
  /** The token found. It starts where the step did. */
  rule: TokenRule;
  end = 0;
  payload: Payload = undefined;
  /** The rule whose mode change and update apply, which for an error may be another. */
  cause: TokenRule;

  protected readonly reporter: ErrorReporter;
  private pausedText: Unmatched | undefined = undefined;

  /** `errorOf` makes what it throws. `skipper` only makes a fallback, and recovery, quicker. */
  constructor(
    protected readonly program: StepProgram,
    protected readonly input: HeldText,
    readonly matcher: DfaMatch,
    protected readonly context: StepContext,
    private readonly recover: boolean,
    private readonly errorOf: (problem: Problem) => Error,
    private readonly skipper: TextSkipper | undefined,
  ) {
    this.rule = this.cause = program.error;
    this.reporter = new ErrorReporter(input, matcher.placeAround);
  }

  /** Whether it is in the middle of a token, which an engine must then leave alone. */
  get isPaused(): boolean {
    return this.pausedText !== undefined || this.matcher.isPaused;
  }

  cancel(): void {
    this.matcher.cancel();
    this.pausedText = undefined;
  }

  step(start: number): StepResult {
    this.matcher.stepStart = start;
    if (this.pausedText) return this.finishUnmatched(start, this.pausedText);
    const first = this.input.unitAt(start);
    if (first === STARVED) return 'starved';
    if (first === END) return this.stepAtEnd(start);
    if (start === 0 && first === BYTE_ORDER_MARK) return this.found(this.program.byteOrderMark, 1);
    return this.stepInText(start);
  }

  protected stepInText(start: number): StepResult {
    if (!this.matcher.match(start, this.context)) return 'starved';
    return this.takeMatch(start);
  }

  /** Makes a token, or an error, of what the matcher has found at `start`. */
  protected takeMatch(start: number): StepResult {
    const { matcher, reporter } = this;
    const rule = this.winner();
    if ((!rule || rule.owner) && !reporter.canDescribe(matcher)) return 'starved';
    if (!rule || rule.isFallback) return this.beginUnmatched(start, rule);
    const { end } = matcher;
    if (rule.owner)
      return this.failed(reporter.unmatched(matcher), Math.max(end, matcher.stopOffset));
    return this.take(rule, start, end);
  }

  private take(rule: TokenRule, start: number, end: number): StepResult {
    const result = this.matched(rule, start, end, this.matcher.payload);
    if (end === start) this.context.emptyTokens = this.matcher.emptyTokens;
    return result;
  }

  protected winner(): TokenRule | undefined {
    return this.matcher.rule ?? this.fallback();
  }

  /** The mode's fallback, if it has one and its guards allow it. */
  private fallback(): TokenRule | undefined {
    const { mode, state, previous, guardClass } = this.context;
    const { fallback } = this.program.modes[mode];
    return fallback?.allowedAfter[guardClass] && isWanted(fallback, state, previous)
      ? fallback
      : undefined;
  }

  protected matched(rule: TokenRule, start: number, end: number, payload?: Payload): StepResult {
    if (rule.isError) {
      return this.failed(this.reporter.named(rule, start, end, this.matcher), end, rule);
    }
    if (rule.pop && this.context.frame.depth === 0) {
      const reason = `unmatched ${quote(this.input.slice(start, end))}`;
      return this.failed(this.reporter.plain(reason, start, end), end);
    }
    return this.found(rule, end, payload);
  }

  protected found(rule: TokenRule, end: number, payload?: Payload, cause = rule): StepResult {
    this.rule = rule;
    this.end = end;
    this.payload = payload;
    this.cause = cause;
    return 'token';
  }

  protected failed(problem: Problem, end: number, cause = this.program.error): StepResult {
    if (!this.recover) throw this.errorOf(problem);
    return this.found(this.program.error, end, problem, cause);
  }

  private beginUnmatched(start: number, fallback: TokenRule | undefined): StepResult {
    const taker = fallback ?? this.reporter.unmatched(this.matcher);
    if (!fallback && !this.recover) throw this.errorOf(taker as Problem);
    const context = this.context.copy();
    if (!fallback?.skipped) context.previous = fallback ?? this.program.error;
    const unmatched = { taker, context, end: this.pass(start, taker) };
    this.pausedText = unmatched;
    return this.finishUnmatched(start, unmatched);
  }

  /**
   * Where to try next, after no rule has matched at `offset`. An error takes in all of a refused
   * match.
   */
  private pass(offset: number, taker: Unmatched['taker']): number {
    if (this.matcher.refused && !('id' in taker)) return this.matcher.refused.end;
    return offset + unitsIn(this.input.codePointAt(offset));
  }

  private finishUnmatched(start: number, unmatched: Unmatched): StepResult {
    const { matcher } = this;
    const { taker, context } = unmatched;
    for (;;) {
      if (this.skipper && !matcher.isPaused) {
        unmatched.end = this.skipper.skip(unmatched.end, context);
        matcher.extent = Math.max(matcher.extent, this.skipper.extent);
      }
      const codePoint = this.input.codePointAt(unmatched.end);
      if (codePoint === END) break;
      if (codePoint === STARVED) return 'starved';
      if (matcher.match(unmatched.end, context)) {
        if (matcher.rule) break;
        unmatched.end = this.pass(unmatched.end, taker);
      } else if ('id' in taker && matcher.isSureToMatch) {
        matcher.cancel();
        break;
      } else {
        return 'starved';
      }
    }
    this.pausedText = undefined;
    return 'id' in taker
      ? this.matched(taker, start, unmatched.end)
      : this.failed(taker as Problem, unmatched.end);
  }

  /** An empty token comes last, unless it is an error or may close a mode. */
  private stepAtEnd(end: number): StepResult {
    const { program, context, matcher } = this;
    const mayMatch = program.modes[context.mode].empties.length > 0;
    if (mayMatch && !matcher.match(end, context)) return 'starved';
    const rule = mayMatch ? matcher.rule : undefined;
    if (rule && (rule.changesMode || rule.isError)) return this.take(rule, end, end);
    return this.closeInput(end) ?? (rule ? this.take(rule, end, end) : 'ended');
  }

  /** Reports the innermost mode that had to be closed, if one is open. */
  protected closeInput(end: number): StepResult | undefined {
    const { context } = this;
    for (let frame: Frame = context.frame; frame.below && frame.mustClose; frame = frame.below) {
      if (!frame.opener?.rule.mustClose) continue;
      const result = this.failed(this.reporter.unclosedMode(frame.opener), end);
      context.frame = frame.below;
      return result;
    }
    return undefined;
  }
}
