import type { PlaceFinder } from '../errors/lex-error.js';
import { isLimit, machineLimit } from '../errors/limits.js';
import { quote } from '../errors/quoting.js';
import type { HeldText } from '../input/held-text.js';
import { valueOfMatch } from '../machine/deferred-value.js';
import type { Machine } from '../machine/machine.js';
import type { CodeId } from '../program/code.js';
import type { StepProgram } from '../program/program.js';
import { isWanted, type TokenRule } from '../program/token-rule.js';
import type { EmptyToken, StepContext } from './step-context.js';
import type { Payload } from './token.js';

/** After 'starved', make the same call again once there is more input. */
export type Attempt = 'matched' | 'failed' | 'starved';

/**
 * Matches rules on the machine, for `LongestMatch`. A lexer whose rules are all regular needs none.
 */
export class MachineMatcher {
  /** The rule that was tried last. */
  rule: TokenRule | undefined = undefined;
  private start = 0;
  private logsValue = false;
  private isPaused = false;

  /** `machine` must be over the same input, with the program's code and `maxDepth`. */
  constructor(
    private readonly program: StepProgram,
    private readonly input: HeldText,
    private readonly placeAround: PlaceFinder,
    readonly machine: Machine,
  ) {}

  /** Gives up the attempt that is waiting for input. */
  cancel(): void {
    this.isPaused = false;
  }

  match(rule: TokenRule, start: number): Attempt {
    this.logsValue = !rule.value.fromText && !rule.isError;
    return this.attempt(rule, this.logsValue ? rule.codeWithValue : rule.code, start, rule.label);
  }

  /**
   * Tries the rules with `empty: true`, in the order that breaks ties. The DFA has only their
   * matches that consume. `given` are the empty tokens at this place so far.
   */
  matchEmpty(start: number, context: StepContext, given: EmptyToken | undefined): Attempt {
    const rules = this.program.modes[context.mode].empties;
    this.logsValue = true;
    for (let i = this.isPaused ? rules.indexOf(this.rule as TokenRule) : 0; i < rules.length; i++) {
      const rule = rules[i];
      if (!this.isPaused && !mayBeEmpty(rule, context, given)) continue;
      const result = this.attempt(rule, rule.codeWithEmpty as CodeId, start, undefined);
      if (result === 'starved' || (result === 'matched' && this.machine.offset === start))
        return result;
    }
    return 'failed';
  }

  /**
   * The context's empty tokens, and the one that has just matched. That replaces any earlier token
   * of its rule, so the list stays short however many modes are closed at one place.
   */
  withEmptyToken({ emptyTokens, frame }: StepContext): EmptyToken {
    const rule = this.rule as TokenRule;
    const others = (token: EmptyToken | undefined): EmptyToken | undefined =>
      token && (token.rule === rule ? token.earlier : { ...token, earlier: others(token.earlier) });
    return { rule, depth: frame.depth, earlier: others(emptyTokens) };
  }

  /** What the token that has just matched needs for its value. */
  payload(): Payload {
    return this.logsValue ? valueOfMatch(this.machine, this.input, this.start) : undefined;
  }

  /** Throws if the machine passes a limit. The message names `label`, if there is one. */
  private attempt(
    rule: TokenRule,
    code: CodeId,
    start: number,
    label: string | undefined,
  ): Attempt {
    const { machine } = this;
    if (!this.isPaused) machine.begin(code, start);
    this.rule = rule;
    this.start = start;
    const result = machine.resume();
    this.isPaused = result === 'starved';
    if (!isLimit(result)) return result;
    const { offset } = machine;
    const subject = label === undefined ? undefined : `the rule ${quote(label)}`;
    throw machineLimit(
      result,
      this.placeAround(offset, offset),
      offset,
      this.program.maxDepth,
      subject,
    );
  }
}

/**
 * A rule gets one empty token at a place, so that lexing cannot loop. A rule that pops may have
 * another at a lesser depth: that closes nested modes, and must also come to an end.
 */
function mayBeEmpty(rule: TokenRule, context: StepContext, given: EmptyToken | undefined): boolean {
  const { depth } = context.frame;
  for (let token = given; token; token = token.earlier) {
    if (token.rule === rule && !(rule.pop && depth < token.depth)) return false;
  }
  if ((rule.pop && depth === 0) || !rule.allowedAfter[context.guardClass]) return false;
  return isWanted(rule, context.state, context.previous);
}
