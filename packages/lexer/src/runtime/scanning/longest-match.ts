import type { PlaceFinder } from '../errors/lex-error.js';
import { HAS_MACHINE, IS_FULL } from '../features.js';
import type { Input } from '../input/input.js';
import { END_CLASS } from '../program/alphabet.js';
import { type Automaton, behindClassOf, soloStart, stepperStart } from '../program/automaton.js';
import { NO_RULE, Outgrown } from '../program/dfa.js';
import type { Program } from '../program/program.js';
import { isWanted, type TokenRule } from '../program/token-rule.js';
import type { Context } from './context.js';
import { DfaWalk } from './dfa-walk.js';
import type { MachineMatcher } from './machine-matcher.js';
import type { Payload } from './token.js';

const NOTHING: readonly never[] = [];

/** The stages of a match. From 0 up, the stage is the index of a triggered rule. */
const IDLE = -4;
const EMPTIES = -3;
const WALKING = -2;
const OWNER_RETRY = -1;

/** The lookbehind class of the character before `offset`. */
export const behindClassAt = (automaton: Automaton, input: Input, offset: number): number =>
  automaton.behindClassCount === 1 ? 0 : behindClassOf(automaton, input.codePointBefore(offset));

/**
 * Finds the winning rule at one offset. It walks the DFA, which settles the regular rules and
 * triggers the others. It then matches each triggered rule by itself. If nothing has matched, it
 * tries the rules with `empty`.
 */
export class LongestMatch {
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

  protected walk: DfaWalk;
  private stage = IDLE;
  private triggered: readonly number[] = NOTHING;
  /** The rule that is being matched separately. */
  private solo: TokenRule | undefined = undefined;

  /** `onMachine` is needed only if a rule has `empty`, or is or may come to be on the machine. */
  constructor(
    protected readonly program: Program,
    protected readonly input: Input,
    readonly placeAround: PlaceFinder,
    private readonly onMachine: MachineMatcher | undefined,
  ) {
    this.walk = new DfaWalk(program.automaton.dfa, input);
  }

  /** Whether a match is waiting for input. */
  get isPaused(): boolean {
    return this.stage !== IDLE;
  }

  /** While paused: whether some rule will match, whatever that input is. */
  get isSureToMatch(): boolean {
    if (this.stage !== WALKING) return this.rule !== undefined;
    const { alphabet, accepts } = this.walk.dfa;
    const row = this.walk.state * alphabet.size;
    const acceptsNext = !accepts.subarray(row + END_CLASS, row + alphabet.size).includes(NO_RULE);
    return acceptsNext || this.walk.rule !== NO_RULE;
  }

  cancel(): void {
    this.stage = IDLE;
    this.solo = undefined;
    this.onMachine?.cancel();
  }

  /** The rule whose token has begun and could not end here. */
  get unfinished(): TokenRule | undefined {
    if (this.stage === IDLE || this.stage === EMPTIES) return undefined;
    if (this.solo?.onMachine) return this.solo;
    const { rules } = this.program;
    const { dfa, state, offset } = this.walk;
    const row = state * dfa.alphabet.size;
    const [atEnd, ...beforeMore] = dfa.accepts.subarray(row + END_CLASS, row + dfa.alphabet.size);
    const isWhole = atEnd !== NO_RULE && !rules[atEnd].isError;
    // A token that only the end of input could close, as a CSS comment can, is still open.
    if (offset === this.start || (isWhole && beforeMore.includes(atEnd))) return undefined;
    return rules[dfa.info[state].open];
  }

  /** False if it needs more input; then call it again with the same arguments. */
  match(start: number, context: Context): boolean {
    if (IS_FULL) return this.matchOrPause(start, context);
    this.begin(start, context);
    this.resume(context);
    this.stage = IDLE;
    return true;
  }

  private matchOrPause(start: number, context: Context): boolean {
    const { automaton, builder } = this.program;
    if (this.walk.dfa !== automaton.dfa) {
      this.walk = new DfaWalk(automaton.dfa, this.input);
      this.cancel();
    }
    try {
      if (this.stage === IDLE) this.begin(start, context);
      if (!this.resume(context)) return false;
    } catch (error) {
      this.cancel();
      if (!(error instanceof Outgrown)) throw error;
      builder.refit();
      return this.match(start, context);
    }
    this.stage = IDLE;
    return true;
  }

  private begin(start: number, context: Context): void {
    this.walk.begin(stepperStart(this.program.automaton, context.startCondition), start);
    this.start = start;
    if (IS_FULL) this.payload = undefined;
    this.refused = undefined;
    this.stage = WALKING;
  }

  private resume(context: Context): boolean {
    const { rules } = this.program;
    const { walk } = this;
    if (!IS_FULL || this.stage === WALKING) {
      if (!walk.resume() && IS_FULL) return false;
      this.rule = walk.rule === NO_RULE ? undefined : rules[walk.rule];
      this.end = walk.end;
      this.noteWalkStop();
      if (HAS_MACHINE) this.triggered = walk.triggers;
      this.stage = 0;
    }
    if (HAS_MACHINE && !this.matchTriggered(context)) return false;
    if (HAS_MACHINE && !this.rule) return this.matchEmpties(context);
    const owner = this.rule?.owner;
    if (!owner) return true;
    this.stage = OWNER_RETRY;
    if (HAS_MACHINE) this.stopOffset = -1;
    else this.endOnDfa(owner, true);
    return !HAS_MACHINE || this.matchSeparately(owner, context);
  }

  private matchTriggered(context: Context): boolean {
    const { rules } = this.program;
    for (; this.stage >= 0 && this.stage < this.triggered.length; this.stage++) {
      const rule = rules[this.triggered[this.stage]];
      if (IS_FULL && !this.solo && !isWanted(rule, context.state, context.previous)) continue;
      if (!this.matchSeparately(rule, context)) return false;
    }
    return true;
  }

  private matchEmpties(context: Context): boolean {
    const { onMachine, start } = this;
    if (!onMachine || this.program.modes[context.mode].empties.length === 0) return true;
    this.stage = EMPTIES;
    const given = start === this.stepStart ? context.emptyTokens : undefined;
    const result = onMachine.matchEmpty(start, context, given);
    this.extent = Math.max(this.extent, onMachine.machine.extent);
    if (result !== 'matched') return result !== 'starved';
    this.rule = onMachine.rule;
    this.end = start;
    this.payload = onMachine.payload();
    return true;
  }

  /**
   * Matches one rule by itself, and makes it the winner if it beats the others. False if starved.
   */
  private matchSeparately(rule: TokenRule, context: Context): boolean {
    const isNew = this.solo === undefined;
    this.solo = rule;
    const onMachine = rule.onMachine ? this.onMachine : undefined;
    const end = onMachine ? this.endOnMachine(rule, onMachine) : this.endOnDfa(rule, isNew);
    if (end === undefined) return false;
    this.solo = undefined;
    if (this.stage !== OWNER_RETRY && end > this.start && this.beatsWinner(rule, end, context)) {
      this.rule = rule;
      this.end = end;
      this.payload = onMachine?.payload();
    }
    return true;
  }

  /** Where the rule's match ends, which is `start` if it has none. Undefined if starved. */
  private endOnDfa(rule: TokenRule, isNew: boolean): number | undefined {
    const { walk } = this;
    if (isNew) walk.begin(soloStart(this.program.automaton, rule), this.start);
    if (!walk.resume() && IS_FULL) return undefined;
    if (!HAS_MACHINE || walk.offset > this.stopOffset) this.noteWalkStop();
    return walk.end;
  }

  /** As `endOnDfa`. */
  private endOnMachine(rule: TokenRule, onMachine: MachineMatcher): number | undefined {
    const result = onMachine.match(rule, this.start);
    const { offset, reach, extent } = onMachine.machine;
    this.extent = Math.max(this.extent, extent);
    if (result === 'starved') return undefined;
    if (IS_FULL && result === 'failed') this.noteRefusal(rule, onMachine);
    if (reach > this.stopOffset) this.noteStop(rule, reach, NOTHING);
    else this.stopReads ||= reach === this.stopOffset && result === 'failed';
    return result === 'matched' ? offset : this.start;
  }

  /** A filter on a part of the rule is to blame only if nothing failed further on. */
  private noteRefusal(rule: TokenRule, { machine }: MachineMatcher): void {
    const { refusedStart: start, refusedEnd: end, reach } = machine;
    const isToBlame = end >= reach || (rule.filters.length > 0 && start === this.start);
    if (isToBlame && end > (this.refused?.end ?? start)) this.refused = { rule, start, end };
  }

  private beatsWinner(rule: TokenRule, end: number, context: Context): boolean {
    if (!this.rule) return true;
    if (end !== this.end) return end > this.end;
    const order = this.program.modes[context.mode].rules;
    return order.indexOf(rule) < order.indexOf(this.rule);
  }

  private noteWalkStop(): void {
    const { dfa, state, offset } = this.walk;
    const { open, expected, reads } = dfa.info[state];
    const rule = open === NO_RULE ? undefined : this.program.rules[open];
    this.noteStop(rule, offset, expected);
    if (HAS_MACHINE) this.stopReads = reads;
  }

  private noteStop(rule: TokenRule | undefined, offset: number, expected: readonly string[]): void {
    this.stopRule = rule;
    this.stopOffset = offset;
    this.stopExpected = expected;
    if (HAS_MACHINE) this.stopReads = true;
    if (IS_FULL && offset > this.extent) this.extent = offset;
  }
}
