import type { TextBlock } from '@portlex/reader-core';
import type { Place, Problem } from '../errors/lex-error.js';
import { HeldText } from '../input/held-text.js';
import type { TokenRule } from '../program/token-rule.js';
import type { StepContext } from '../scanning/step-context.js';
import type { Stepper } from '../scanning/stepper.js';
import type { Payload } from '../scanning/token.js';
import type { StoredProgram } from './decode.js';
import type { LineTable } from './line-table.js';
import { type Parts, startStepper } from './parts.js';
import { QuickWalk } from './quick-walk.js';

export interface RunOptions {
  readonly recover?: boolean | undefined;
  readonly keepSkipped?: boolean | undefined;
  readonly name?: string | undefined;
}

/** One run of a stored program over a string. The stepper takes the tokens that `QuickWalk` cannot. */
export class StringRun<C extends StepContext = StepContext> {
  /** The last token's start and its end, from which the run goes on. */
  start = 0;
  offset = 0;
  payload: Payload = undefined;
  readonly place: Place;
  protected readonly input: HeldText;
  protected quickWalk: QuickWalk;
  protected readonly stepper: Stepper;
  private readonly givesSkipped: boolean;

  /** `errorOf` makes what it throws. */
  constructor(
    readonly program: StoredProgram,
    private readonly parts: Parts,
    protected readonly lines: LineTable,
    { recover, keepSkipped, name = '<input>' }: RunOptions,
    readonly context: C,
    errorOf: (problem: Problem) => Error,
  ) {
    const input = new HeldText(lines.text, 0);
    this.input = input;
    // The class has private fields, but all that is public of it is there.
    this.place = {
      name,
      block: lines satisfies Pick<TextBlock, keyof TextBlock> as unknown as TextBlock,
    };
    this.stepper = startStepper(parts, input, context, () => this.place, recover === true, errorOf);
    this.quickWalk = new QuickWalk(program, this.stepper.matcher.walk);
    this.givesSkipped = keepSkipped === true;
  }

  /** Moves past the next token that is to be given, and returns its rule. Undefined at the end. */
  advance(): TokenRule | undefined {
    const { context, quickWalk, stepper } = this;
    const indents = this.program.indentation !== undefined;
    for (;;) {
      const start = this.offset;
      const isOutermost = context.frame.depth === 0;
      const opensLine = indents && isOutermost && context.lineState.phase !== 'body';
      let rule = opensLine ? undefined : quickWalk.match(start, context);
      let cause = rule;
      let { end } = quickWalk;
      this.payload = undefined;
      if (
        !rule ||
        rule.isError ||
        rule.skippedTwin ||
        rule.mayCloseLine ||
        (rule.pop && isOutermost)
      ) {
        if (stepper.step(start) !== 'token') return undefined;
        ({ rule, cause, end, payload: this.payload } = stepper);
      }
      if (cause?.changesContext) this.parts.applyToken?.(context, cause, this.place, start, end);
      if (end > start) context.emptyTokens = undefined;
      this.offset = end;
      if (!rule.skipped) context.previous = rule;
      else if (!this.givesSkipped) continue;
      this.start = start;
      return rule;
    }
  }
}
