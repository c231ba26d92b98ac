import type { PlaceFinder } from '../errors/lex-error.js';
import { isLimit, machineLimit } from '../errors/limits.js';
import { quote } from '../errors/quoting.js';
import { HAS_MACHINE, IS_FULL } from '../features.js';
import type { Input } from '../input/input.js';
import { Machine, type RunResult } from '../machine/machine.js';
import { valueOfMatch } from '../machine/token-value.js';
import { END_CLASS } from '../program/alphabet.js';
import { NO_RULE, Outgrown } from '../program/dfa.js';
import type { Program } from '../program/program.js';
import { isWanted, type TokenRule } from '../program/token-rule.js';
import type { Payload } from '../tokens/token.js';
import type { Context } from './context.js';
import { DfaWalk } from './dfa-walk.js';
import { EmptyMatch } from './empty-match.js';

const NOTHING: readonly never[] = [];

/** The stages of a match. From 0 up, the stage is the index of a triggered rule. */
const IDLE = -4;
const EMPTIES = -3;
const WALKING = -2;
const OWNER_RERUN = -1;

/** Finds the winning rule at one offset: first on the DFA, then among the rules that it triggered. */
export class LongestMatch {
  start = 0;
  /** The winner, and what its value needs. */
  rule: TokenRule | undefined = undefined;
  end = 0;
  payload: Payload = undefined;
  /** The attempt that got farthest. For a committed rule that failed, its own. */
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

  private walk: DfaWalk;
  private machine: Machine | undefined = undefined;
  private emptyMatch: EmptyMatch | undefined = undefined;
  private stage = IDLE;
  private triggers: readonly number[] = NOTHING;
  /** The rule that is running by itself. */
  private solo: TokenRule | undefined = undefined;

  constructor(
    protected readonly program: Program,
    protected readonly input: Input,
    readonly placeAround: PlaceFinder,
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
    return rules[dfa.facts[state].open];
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
    this.walk.begin(this.program.automaton.carefulStart(context.contest), start);
    this.start = start;
    this.payload = undefined;
    this.refused = undefined;
    this.stage = WALKING;
  }

  private resume(context: Context): boolean {
    const { rules } = this.program;
    if (!IS_FULL || this.stage === WALKING) {
      const { walk } = this;
      if (!walk.run() && IS_FULL) return false;
      this.rule = walk.rule === NO_RULE ? undefined : rules[walk.rule];
      this.end = walk.end;
      this.noteWalkStop();
      if (HAS_MACHINE) this.triggers = walk.triggers;
      this.stage = 0;
    }
    if (HAS_MACHINE && !this.runTriggered(context)) return false;
    if (HAS_MACHINE && !this.rule) return this.runEmpties(context);
    const owner = this.rule?.owner;
    if (!owner) return true;
    this.stage = OWNER_RERUN;
    if (HAS_MACHINE) this.stopOffset = -1;
    return this.runAlone(owner, context);
  }

  private runTriggered(context: Context): boolean {
    const { rules } = this.program;
    for (; this.stage >= 0 && this.stage < this.triggers.length; this.stage++) {
      const rule = rules[this.triggers[this.stage]];
      if (IS_FULL && !this.solo && !isWanted(rule, context.state, context.previous)) continue;
      if (!this.runAlone(rule, context)) return false;
    }
    return true;
  }

  private runEmpties(context: Context): boolean {
    if (this.program.modes[context.mode].empties.length === 0) return true;
    const machine = this.startMachine();
    if (this.stage !== EMPTIES) this.emptyMatch = new EmptyMatch(machine, this.start);
    this.stage = EMPTIES;
    const match = this.emptyMatch as EmptyMatch;
    const given = this.start === this.stepStart ? context.emptyTokens : undefined;
    const verdict = this.heed(match.run(context, given));
    if (verdict !== 'matched') return verdict !== 'starved';
    this.rule = match.rule;
    this.end = this.start;
    if (IS_FULL) this.payload = valueOfMatch(machine, this.input, this.start);
    return true;
  }

  private startMachine(): Machine {
    this.machine ??= new Machine(this.input, this.program.maxDepth);
    return this.machine;
  }

  /** Throws if the machine gave up, and otherwise notes how far it looked. */
  private heed(verdict: RunResult): RunResult {
    const { offset, extent } = this.startMachine();
    if (isLimit(verdict)) {
      const subject = this.solo && `the rule ${quote(this.solo.label)}`;
      const place = this.placeAround(offset, offset);
      throw machineLimit(verdict, place, offset, this.program.maxDepth, subject);
    }
    this.extent = Math.max(this.extent, extent);
    return verdict;
  }

  private runAlone(rule: TokenRule, context: Context): boolean {
    const isNew = IS_FULL && this.solo === undefined;
    this.solo = rule;
    let end = this.start;
    let log: Payload;
    if (HAS_MACHINE && rule.onMachine) {
      const machine = this.startMachine();
      const wantsLog = IS_FULL && !rule.value.fromText && !rule.isError;
      if (!IS_FULL || isNew) machine.begin(rule.code(wantsLog), this.start);
      const verdict = this.heed(machine.run());
      if (verdict === 'starved') return false;
      if (verdict === 'matched') end = machine.offset;
      else if (IS_FULL) this.noteRefusal(rule, machine);
      if (wantsLog && end > this.start) log = valueOfMatch(machine, this.input, this.start);
      const isFarther = machine.reach > this.stopOffset;
      if (isFarther) this.noteStop(rule, machine.reach, NOTHING);
      else this.stopReads ||= machine.reach === this.stopOffset && verdict === 'failed';
    } else {
      const { walk } = this;
      if (!IS_FULL || isNew) walk.begin(this.program.automaton.soloStart(rule), this.start);
      if (!walk.run() && IS_FULL) return false;
      end = walk.end;
      if (!HAS_MACHINE || walk.offset > this.stopOffset) this.noteWalkStop();
    }
    this.solo = undefined;
    if (
      HAS_MACHINE &&
      this.stage !== OWNER_RERUN &&
      end > this.start &&
      this.beatsWinner(rule, end, context)
    ) {
      this.rule = rule;
      this.end = end;
      this.payload = log;
    }
    return true;
  }

  /** A filter on a part of the rule is to blame only if nothing failed further on. */
  private noteRefusal(rule: TokenRule, machine: Machine): void {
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
    const { open, expected, reads } = this.walk.dfa.facts[this.walk.state];
    const rule = open === NO_RULE ? undefined : this.program.rules[open];
    this.noteStop(rule, this.walk.offset, expected);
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
