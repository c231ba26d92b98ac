import { STARVED } from '../input/held-text.js';
import type { Indentation } from '../program/program.js';
import type { TokenRule } from '../program/token-rule.js';
import {
  afterChange,
  afterIndent,
  afterLastDedent,
  afterLineEnd,
  changeFor,
  endsStatement,
  isBare,
  isIndenting,
  isLineEnd,
  Ruler,
} from './indentation.js';
import { Stepper, type StepResult } from './stepper.js';
import type { Payload } from './token.js';

const MIXED_TABS =
  'inconsistent indentation: tabs and spaces are mixed differently from the lines above';
const BETWEEN_LEVELS = 'inconsistent dedent: no enclosing block has this indentation';

/** The stepper for a lexer with `indentation`. The rules are in `indentation.ts`. */
export class IndentingStepper extends Stepper {
  /**
   * The white space at the start of this line, and where it ends so far, while a step waits for
   * input.
   */
  private ruler: Ruler | undefined = undefined;
  private indentEnd = 0;
  /** Where one dedent has just followed another. The match there serves all the rest of them. */
  private dedentedAt = -1;

  override get isPaused(): boolean {
    return super.isPaused || this.ruler !== undefined;
  }

  override cancel(): void {
    super.cancel();
    this.ruler = undefined;
    this.dedentedAt = -1;
  }

  protected override stepInText(start: number): StepResult {
    const { context } = this;
    if (context.frame.depth > 0) return super.stepInText(start);
    const result = context.lineState.phase === 'start' ? this.startLine(start) : undefined;
    if (result) return result;
    if (this.dedentedAt === start) this.dedentedAt = -1;
    else if (!this.matcher.match(start, context)) return 'starved';
    const isFirstToken = context.lineState.phase === 'blank' && !this.hasMatchedTrivia();
    return (isFirstToken ? this.changeLevel(start) : undefined) ?? this.takeMatch(start);
  }

  protected override matched(
    rule: TokenRule,
    start: number,
    end: number,
    payload?: Payload,
  ): StepResult {
    if (rule.skippedTwin) return this.endLine(rule, rule.skippedTwin, end, payload);
    const result = super.matched(rule, start, end, payload);
    // A token may take the line's end with it, if it leaves the last pushed mode or the line is bare.
    const { context } = this;
    const { depth } = context.frame;
    const mayEndLine = this.rule.mayCloseLine
      ? depth <= 1
      : depth === 0 && !rule.changesMode && this.rule.skipped && isBare(context.lineState);
    if (mayEndLine && end > start && isLineEnd(this.input.unitAt(end - 1))) {
      context.lineState = afterLineEnd(context.lineState);
    }
    return result;
  }

  /** After the open modes come the end of the last line, and then a dedent for each open block. */
  protected override closeInput(end: number): StepResult | undefined {
    const result = super.closeInput(end);
    if (result) return result;
    const { context } = this;
    const { lastNewline, dedent } = this.program.indentation as Indentation;
    const isInLine = endsStatement(context.lineState);
    const next = isInLine ? afterLineEnd(context.lineState) : afterLastDedent(context.lineState);
    if (!next) return undefined;
    context.lineState = next;
    return this.found(isInLine ? lastNewline : dedent, end);
  }

  /** Whether the matcher has found a skipped token or a line end. */
  private hasMatchedTrivia(): boolean {
    const rule = this.winner();
    return rule !== undefined && (rule.skipped || rule.skippedTwin !== undefined);
  }

  /**
   * Measures the line's indent. If a token follows a deeper one directly, that white space is the
   * `indent`.
   */
  private startLine(start: number): StepResult | undefined {
    const { context, input, matcher } = this;
    const indentation = this.program.indentation as Indentation;
    const { level } = context.lineState;
    const ruler = this.ruler ?? new Ruler(indentation.tabSize);
    let end = this.ruler ? this.indentEnd : start;
    this.ruler = undefined;
    while (isIndenting(input.unitAt(end))) ruler.extend(input.unitAt(end++), 1);
    const next = input.unitAt(end);
    const mayIndent = next >= 0 && changeFor(ruler, level) === 'indent';
    if (next === STARVED || (mayIndent && !matcher.match(end, context))) {
      // At the very start of a line nothing has been read, so an engine may still take over.
      if (end > start) [this.ruler, this.indentEnd] = [ruler, end];
      return 'starved';
    }
    matcher.extent = Math.max(matcher.extent, end);
    if (mayIndent && !this.hasMatchedTrivia()) {
      context.lineState = afterChange('indent', ruler, level);
      return this.found(indentation.indent, end);
    }
    context.lineState = afterIndent(ruler, level);
    return undefined;
  }

  /** Comes before a line's first token, once for each block that the line opens or closes. */
  private changeLevel(start: number): StepResult | undefined {
    const { context } = this;
    const indentation = this.program.indentation as Indentation;
    const { pending, level } = context.lineState;
    const change = changeFor(pending, level);
    let result: StepResult | undefined;
    if (change === 'indent' || change === 'dedent') {
      result = this.found(indentation[change], start);
      if (change === 'dedent' && context.previous === indentation.dedent) this.dedentedAt = start;
    } else if (change !== 'same') {
      const reason = change === 'mixed tabs' ? MIXED_TABS : BETWEEN_LEVELS;
      result = this.failed(this.reporter.plain(reason, start, start), start);
    }
    context.lineState = afterChange(change, pending, level);
    return result;
  }

  /** A line end that ends no statement is given as its skipped `twin`. */
  private endLine(rule: TokenRule, twin: TokenRule, end: number, payload: Payload): StepResult {
    const { context } = this;
    const { lineState } = context;
    const { depth } = context.frame;
    const staysInMode = depth > (rule.pop ? 1 : 0);
    if (!staysInMode) context.lineState = afterLineEnd(lineState);
    if (!staysInMode && endsStatement(lineState)) return this.found(rule, end, payload);
    return this.found(twin, end, undefined, depth > 0 && rule.changesMode ? rule : twin);
  }
}
