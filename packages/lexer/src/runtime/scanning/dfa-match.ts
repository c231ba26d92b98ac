import type { PlaceFinder, Problem } from '../errors/lex-error.js';
import type { HeldText } from '../input/held-text.js';
import { PlainWalk } from '../machine/plain-walk.js';
import { type Automaton, behindClassOf, soloStart, stepperStart } from '../program/automaton.js';
import { NO_RULE } from '../program/dfa.js';
import type { StepProgram } from '../program/program.js';
import type { TokenRule } from '../program/token-rule.js';
import type { EmptyToken, StepContext } from './step-context.js';
import type { Payload } from './token.js';

export const NOTHING: readonly never[] = [];

/** The lookbehind class of the character before `offset`. */
export const behindClassAt = (automaton: Automaton, input: HeldText, offset: number): number =>
  automaton.behindClassCount === 1 ? 0 : behindClassOf(automaton, input.codePointBefore(offset));

/**
 * Finds the winning rule at one offset, if the DFA is whole and settles every rule, and all of the
 * text is at hand. It never pauses. `LongestMatch` extends it to any program and any input.
 */
export class DfaMatch {
  start = 0;
  /** The winner, and what its value needs. */
  rule: TokenRule | undefined = undefined;
  end = 0;
  payload: Payload = undefined;
  /** The attempt that got farthest. If a committed rule failed, it is that rule's attempt. */
  stopRule: TokenRule | undefined = undefined;
  stopOffset = 0;
  stopExpected: readonly string[] = NOTHING;
  /** Whether that attempt needed the character at `stopOffset`. */
  stopReads = false;
  /** The farthest text that a rule's filter turned down. */
  refused: { rule: TokenRule; start: number; end: number } | undefined = undefined;
  /** No match so far has depended on a character beyond this offset. */
  extent = 0;
  /** The offset to which the context's `emptyTokens` belong. */
  stepStart = 0;
  /** If the winner is empty: what the context's `emptyTokens` become once it is taken. */
  declare emptyTokens: EmptyToken | undefined;

  constructor(
    readonly program: StepProgram,
    readonly input: HeldText,
    readonly placeAround: PlaceFinder,
    public walk = new PlainWalk(program.automaton.dfa, input),
  ) {}

  /** Whether a match is waiting for input. */
  get isPaused(): boolean {
    return false;
  }

  /** While paused: whether some rule will match, whatever that input is. */
  get isSureToMatch(): boolean {
    return false;
  }

  /** While paused: the rule whose token has begun and could not end here. */
  get unfinished(): TokenRule | undefined {
    return undefined;
  }

  /** The error for `refused`, if that is to blame. Only a matcher that has the machine has this. */
  refusal?(): Problem | undefined;

  /** Gives up a match that is waiting for input. */
  cancel(): void {}

  /** False if it needs more input; then call it again with the same arguments. */
  match(start: number, context: StepContext): boolean {
    const { walk } = this;
    this.beginWalk(start, context);
    walk.resume();
    this.takeWalk();
    const owner = this.rule?.owner;
    if (owner) {
      // A committed rule has failed. Walking it alone shows where.
      walk.begin(soloStart(this.program.automaton, owner), start);
      walk.resume();
      this.noteWalkStop();
    }
    return true;
  }

  protected beginWalk(start: number, context: StepContext): void {
    this.walk.begin(stepperStart(this.program.automaton, context.startCondition), start);
    this.start = start;
  }

  /** Makes the result of the finished walk the winner so far. */
  protected takeWalk(): void {
    const { rule, end } = this.walk;
    this.rule = rule === NO_RULE ? undefined : this.program.rules[rule];
    this.end = end;
    this.noteWalkStop();
  }

  protected noteWalkStop(): void {
    const { dfa, state, offset } = this.walk;
    const { open, expected, reads } = dfa.info[state];
    const rule = open === NO_RULE ? undefined : this.program.rules[open];
    this.noteStop(rule, offset, expected);
    this.stopReads = reads;
  }

  protected noteStop(
    rule: TokenRule | undefined,
    offset: number,
    expected: readonly string[],
  ): void {
    this.stopRule = rule;
    this.stopOffset = offset;
    this.stopExpected = expected;
    this.stopReads = true;
    if (offset > this.extent) this.extent = offset;
  }
}
