import { END_ANCHOR_ADVICE, START_ANCHOR_ADVICE } from '../errors/anchors.js';
import type { PlaceFinder, Problem } from '../errors/lex-error.js';
import { quote } from '../errors/quoting.js';
import type { HeldText } from '../input/held-text.js';
import { DfaWalk } from '../machine/dfa-walk.js';
import { END_CLASS } from '../program/alphabet.js';
import { soloStart } from '../program/automaton.js';
import { NO_RULE, Outgrown } from '../program/dfa.js';
import type { StepProgram } from '../program/program.js';
import { isWanted, type TokenRule } from '../program/token-rule.js';
import { DfaMatch, NOTHING } from './dfa-match.js';
import type { MachineMatcher } from './machine-matcher.js';
import type { EmptyToken, StepContext } from './step-context.js';

/** The stages of a match. From 0 up, the stage is the index of a triggered rule. */
const IDLE = -4;
const EMPTIES = -3;
const WALKING = -2;
const OWNER_RETRY = -1;

/**
 * Finds the winning rule at one offset. It walks the DFA, which settles the regular rules and
 * triggers the others. It then matches each triggered rule by itself. If nothing has matched, it
 * tries the rules with `empty`. It can pause for input at any of those stages.
 */
export class LongestMatch extends DfaMatch {
  override emptyTokens: EmptyToken | undefined = undefined;
  private stage = IDLE;
  private triggered: readonly number[] = NOTHING;
  /** The rule that is being matched separately. */
  private solo: TokenRule | undefined = undefined;

  /** `onMachine` is needed only if a rule has `empty`, or is or may come to be on the machine. */
  constructor(
    program: StepProgram,
    input: HeldText,
    placeAround: PlaceFinder,
    private readonly onMachine: MachineMatcher | undefined,
  ) {
    super(program, input, placeAround, new DfaWalk(program.automaton.dfa, input));
  }

  override get isPaused(): boolean {
    return this.stage !== IDLE;
  }

  override get isSureToMatch(): boolean {
    if (this.stage !== WALKING) return this.rule !== undefined;
    const { alphabet, accepts } = this.walk.dfa;
    const row = this.walk.state * alphabet.size;
    const acceptsNext = !accepts.subarray(row + END_CLASS, row + alphabet.size).includes(NO_RULE);
    return acceptsNext || this.walk.rule !== NO_RULE;
  }

  override cancel(): void {
    this.stage = IDLE;
    this.solo = undefined;
    this.onMachine?.cancel();
  }

  override get unfinished(): TokenRule | undefined {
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

  override refusal(): Problem | undefined {
    const { refused } = this;
    const owner = this.rule?.owner;
    if (!refused || (owner && owner !== refused.rule)) return undefined;
    const { rule, start, end } = refused;
    const text = quote(this.input.slice(start, end));
    const reason = `invalid ${rule.label}: the value of ${text} was rejected`;
    return { reason, place: this.placeAround(start, end), start, end, incomplete: false };
  }

  override match(start: number, context: StepContext): boolean {
    const { automaton, builder } = this.program;
    if (this.walk.dfa !== automaton.dfa) {
      this.walk = new DfaWalk(automaton.dfa, this.input);
      this.cancel();
    }
    try {
      if (this.stage === IDLE) this.begin(start, context);
      if (!this.resume(context)) return false;
      const namesLabels = this.stopExpected.length > 0 && this.stopOffset > start;
      if (namesLabels && (!this.rule || this.rule.owner))
        builder.requireRoomFor?.(this.stopRule as TokenRule);
    } catch (error) {
      this.cancel();
      if (!(error instanceof Outgrown)) throw error;
      builder.refit();
      return this.match(start, context);
    }
    this.stage = IDLE;
    return true;
  }

  private begin(start: number, context: StepContext): void {
    this.beginWalk(start, context);
    this.payload = undefined;
    this.refused = undefined;
    this.stage = WALKING;
  }

  private resume(context: StepContext): boolean {
    const { walk } = this;
    if (this.stage === WALKING) {
      if (!walk.resume()) return false;
      this.takeWalk();
      this.triggered = walk.triggers;
      this.stage = 0;
    }
    if (!this.matchTriggered(context)) return false;
    if (!this.rule) return this.matchEmpties(context);
    const owner = this.rule?.owner;
    if (!owner) return true;
    this.stage = OWNER_RETRY;
    this.stopOffset = -1;
    return this.matchSeparately(owner, context);
  }

  private matchTriggered(context: StepContext): boolean {
    const { rules } = this.program;
    for (; this.stage >= 0 && this.stage < this.triggered.length; this.stage++) {
      const rule = rules[this.triggered[this.stage]];
      if (!this.solo && !isWanted(rule, context.state, context.previous)) continue;
      if (!this.matchSeparately(rule, context)) return false;
    }
    return true;
  }

  private matchEmpties(context: StepContext): boolean {
    const { onMachine, start } = this;
    if (!onMachine || this.program.modes[context.mode].empties.length === 0) return true;
    this.stage = EMPTIES;
    const given = start === this.stepStart ? context.emptyTokens : undefined;
    const result = onMachine.matchEmpty(start, context, given);
    this.extent = Math.max(this.extent, onMachine.machine.extent);
    if (result !== 'matched') return result !== 'starved';
    this.rule = onMachine.rule;
    this.end = start;
    this.emptyTokens = onMachine.withEmptyToken(context);
    this.payload = onMachine.payload();
    return true;
  }

  /**
   * Matches one rule by itself, and makes it the winner if it beats the others. False if starved.
   */
  private matchSeparately(rule: TokenRule, context: StepContext): boolean {
    const isNew = this.solo === undefined;
    this.solo = rule;
    const onMachine = rule.onMachine ? this.onMachine : undefined;
    const end = onMachine
      ? this.endOnMachine(rule, onMachine, context)
      : this.endOnDfa(rule, isNew);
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
    if (!walk.resume()) return undefined;
    if (walk.offset > this.stopOffset) this.noteWalkStop();
    return walk.end;
  }

  /** As `endOnDfa`. */
  private endOnMachine(
    rule: TokenRule,
    onMachine: MachineMatcher,
    context: StepContext,
  ): number | undefined {
    const result = onMachine.match(rule, this.start);
    const { offset, reach, extent, anchorFailedAt } = onMachine.machine;
    this.extent = Math.max(this.extent, extent);
    if (result === 'starved') return undefined;
    if (result === 'failed') this.noteRefusal(rule, onMachine);
    const advice = reach === this.start ? START_ANCHOR_ADVICE : END_ANCHOR_ADVICE;
    const expected = anchorFailedAt === reach ? [advice] : NOTHING;
    if (reach > this.stopOffset) {
      this.noteStop(rule, reach, expected);
    } else if (result === 'failed') {
      if (this.takesBlame(rule, reach, expected, context)) this.noteStop(rule, reach, expected);
      else this.stopReads ||= reach === this.stopOffset;
    }
    return result === 'matched' ? offset : this.start;
  }

  /**
   * For a rule that failed on the machine, no farther than the attempt that has the blame. A tie goes
   * to the earlier rule, as it does in the DFA, so the reason is the same wherever a rule runs.
   */
  private takesBlame(
    rule: TokenRule,
    reach: number,
    advice: readonly string[],
    context: StepContext,
  ): boolean {
    const { stopRule, stopOffset, start } = this;
    if (!stopRule) return true;
    if (reach < stopOffset) return false;
    return reach === start ? advice.length > 0 : this.comesBefore(rule, stopRule, context);
  }

  /** A filter on a part of the rule is to blame only if nothing failed further on. */
  private noteRefusal(rule: TokenRule, { machine }: MachineMatcher): void {
    const { refusedStart: start, refusedEnd: end, reach } = machine;
    const isToBlame = end >= reach || (rule.filters.length > 0 && start === this.start);
    if (isToBlame && end > (this.refused?.end ?? start)) this.refused = { rule, start, end };
  }

  private beatsWinner(rule: TokenRule, end: number, context: StepContext): boolean {
    if (!this.rule) return true;
    if (end !== this.end) return end > this.end;
    return this.comesBefore(rule, this.rule, context);
  }

  private comesBefore(rule: TokenRule, other: TokenRule, context: StepContext): boolean {
    const order = this.program.modes[context.mode].rules;
    return order.indexOf(rule) < order.indexOf(other);
  }
}
