import type { StepProgram } from '../program/program.js';
import type { TokenRule } from '../program/token-rule.js';
import { firstLine, type LineState } from './indentation.js';
import { type Frame, MAIN_FRAME } from './mode-stack.js';

/**
 * A rule that has matched nothing at the present place, with the depth of modes at which it did.
 */
export interface EmptyToken {
  readonly rule: TokenRule;
  readonly depth: number;
  readonly earlier: EmptyToken | undefined;
}

/** What the tokens so far have left behind, which decides how the next one is matched. */
export class StepContext {
  frame: Frame = MAIN_FRAME;
  previous: TokenRule | undefined = undefined;
  state: unknown;
  /** The latest token of each rule with `empty`, since the last token that consumed. */
  emptyTokens: EmptyToken | undefined = undefined;
  lineState: LineState = firstLine();

  constructor(readonly program: StepProgram) {
    this.state = program.initialState;
  }

  get mode(): number {
    return this.frame.mode;
  }

  get guardClass(): number {
    return this.previous?.guardClass ?? 0;
  }

  /** Which rules apply to the next token: see `Automaton`. */
  get startCondition(): number {
    return this.mode * this.program.guardClassCount + this.guardClass;
  }

  copy(): StepContext {
    return new StepContext(this.program).become(this);
  }

  protected become(other: StepContext): this {
    this.frame = other.frame;
    this.previous = other.previous;
    this.state = other.state;
    this.lineState = other.lineState;
    this.emptyTokens = other.emptyTokens;
    return this;
  }
}
