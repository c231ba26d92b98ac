/**
 * What a run knows of its earlier attempts: the farthest failure, and the results of rules. A rule's
 * result is stored when it runs on tokens that were read before, or begins several branches of the
 * choice that is being tried. So it runs at most twice at a position, and a parse that never goes
 * back stores nothing.
 */
import { DeadEnds } from './dead-ends.js';
import { rereadsTooMuch } from './limits.js';
import { Memo } from './memo.js';
import { ChoiceKind, type Code, FAIL, type Instruction, Op } from './program.js';
import {
  type Cell,
  type Checkpoint,
  FAILED,
  type Failure,
  type Frame,
  type Last,
  type Rejection,
  RuleResult,
  type Scope,
} from './state.js';
import type { TokenBuffer } from './token-buffer.js';

/** A parse may take this many steps back, and then `STEPS_PER_TOKEN` and more for each token. */
const FREE_STEPS = 1_000_000;
const STEPS_PER_TOKEN = 16;
const STEPS_PER_TOKEN_AND_CHOICE = 2;

export class History {
  failure: Failure | undefined = undefined;
  /** The farthest position at which a token was looked at and then given back. */
  reach = 0;
  /** The first guard that was passed by at the latest position where one was. */
  passed: Checkpoint | undefined = undefined;
  /** The position of the choice that was last gone back to. */
  retreatedTo = -1;
  /** How many tokens have been given back and not skipped by the memo, and choices gone back to. */
  steps = 0;
  /** Stands for the time in which the same tokens give the same results. Saved states keep it alive. */
  protected round: object = {};
  private results: Memo<RuleResult> | undefined = undefined;
  /** The result of a rule that ran for the first time. It is needed only by the next branch. */
  private latest: RuleResult | undefined = undefined;
  private deadEnds: DeadEnds | undefined = undefined;

  constructor(
    protected readonly code: Code,
    protected readonly tokens: TokenBuffer,
  ) {}

  /** The most steps that the tokens read so far allow. */
  get allowance(): number {
    const each = STEPS_PER_TOKEN + STEPS_PER_TOKEN_AND_CHOICE * this.code.choiceCount;
    return FREE_STEPS + each * this.tokens.loaded;
  }

  /** No position before `keep` will be gone back to. */
  forgetBefore(keep: number): void {
    this.results?.forgetBefore(keep);
    this.deadEnds?.visits.forgetBefore(keep);
  }

  resultAt(position: number, rule: Instruction, needsValue: boolean): RuleResult | undefined {
    const { latest } = this;
    const isLatest = latest?.position === position && latest.rule === rule;
    let result = isLatest ? latest : this.results?.get(position);
    while (result && result.rule !== rule) result = result.other;
    if (result === undefined || result.end === FAILED) return result;
    if (needsValue && !result.hasValue) return undefined;
    this.steps -= result.end - position;
    this.retreatedTo = result.retreatedTo;
    return result;
  }

  remember(result: RuleResult, isRereading: boolean): void {
    this.latest = result;
    if (!isRereading) return;
    const { position } = result;
    this.results ??= new Memo();
    result.other = this.results.get(position);
    this.results.set(position, result);
  }

  /** If the attempt that has come to this loop or call is sure to fail: the choice that began it. */
  doomedAt(
    point: Instruction,
    position: number,
    frames: Frame,
    choices: Checkpoint,
  ): Checkpoint | undefined {
    this.deadEnds ??= new DeadEnds();
    return this.deadEnds.visit(point, position, frames, choices, this.round);
  }

  /** Keeps a failure if none was farther. */
  note(
    position: number,
    last: Last,
    lastFrames: Frame,
    values: Cell,
    scopes: Scope | undefined,
    choices: Checkpoint | undefined,
    rejection: Rejection | undefined,
  ): void {
    const { failure, round } = this;
    if (position > this.reach) this.reach = position;
    const hasMessage = rejection?.objection.type === 'filter' && rejection.objection.message;
    const rank = hasMessage ? Math.max(position, rejection.end - 1) : position;
    if (failure !== undefined && failure.rank > rank) return;
    const earlier = failure?.position === position ? failure : undefined;
    if (failure?.rank === rank && failure.position < position) return;
    const passed = this.passed?.position === position ? this.passed : undefined;
    const oldest = Math.min(
      choices?.oldest ?? position,
      earlier?.oldest ?? position,
      passed?.oldest ?? position,
    );
    // biome-ignore format: one list of fields
    this.failure = { position, rank, last, lastFrames, values, scopes, passed, rejection, oldest, round, earlier };
  }

  /** After a failure at `position`: the latest choice that has another way to try. */
  retreat(position: number, choices: Checkpoint | undefined): Checkpoint | undefined {
    for (let choice = choices; choice !== undefined; choice = choice.choices) {
      this.steps++;
      if (!this.mayReturnTo(choice)) return undefined;
      choice.failedIn = this.round;
      const { op, other, count: kind } = choice.instruction;
      if (op === Op.Call) this.remember(failureOf(choice), true);
      if (op === Op.Call || other === FAIL || this.passesOver(choice)) continue;
      if (kind === ChoiceKind.Branch) this.retreatedTo = choice.position;
      if (kind === ChoiceKind.Lookahead) this.restoreFailure(choice);
      return this.goBack(position, choice.position) ? choice : undefined;
    }
    return undefined;
  }

  /** For a choice that may forget the failures inside it: saves the one that would then stand. */
  keepFailure(choice: Checkpoint): void {
    const { failure } = this;
    if (failure === undefined || failure.rank < choice.position) return;
    choice.failureBefore = failure;
    choice.oldest = Math.min(choice.oldest, failure.oldest);
  }

  /** Tokens up to `end` were matched and are given back, so the failures among them are moot. */
  giveBack(choice: Checkpoint, end: number): void {
    const isMoot =
      choice.instruction.count === ChoiceKind.Lookahead || (this.failure?.rank ?? 0) <= end;
    if (isMoot) this.restoreFailure(choice);
    this.goBack(end, choice.position);
  }

  // The rest are for recovery and repair to override.

  /** The state to go on from, after the last choice has failed at this position. */
  recover(_position: number): Checkpoint | undefined {
    return undefined;
  }

  /** The state after a guard, if what it gives here is settled. */
  settled(_guard: Checkpoint): Checkpoint | undefined {
    return undefined;
  }

  /** Whether the guard that would be passed by here has to be entered. */
  isForced(_position: number): boolean {
    return false;
  }

  /** Whether the user's checks are to be spared a value, which ends at this position. */
  isMadeUp(_from: number, _to: number): boolean {
    return false;
  }

  /** A user's function or a limit has thrown. If this returns, the run ends as a failure. */
  threw(error: unknown, _position: number, _start: number): void {
    throw error;
  }

  /** If not, the failure is final. */
  protected mayReturnTo(_choice: Checkpoint): boolean {
    return true;
  }

  /** Whether the choice's other way is left untried. */
  protected passesOver(_choice: Checkpoint): boolean {
    return false;
  }

  /** False if the run is to end instead. */
  protected goBack(from: number, to: number): boolean {
    if (from > this.reach) this.reach = from;
    this.steps += from - to;
    if (this.steps > FREE_STEPS && this.steps > this.allowance) {
      throw rereadsTooMuch(this.tokens, to);
    }
    return true;
  }

  /** The tokens from `position` on may now give other results. */
  protected beginRound(position: number): void {
    this.round = {};
    this.failure = this.passed = this.latest = this.results = this.deadEnds = undefined;
    this.reach = position;
    this.retreatedTo = -1;
  }

  private restoreFailure({ failureBefore }: Checkpoint): void {
    this.failure = failureBefore?.round === this.round ? failureBefore : undefined;
    this.passed = undefined;
  }
}

const failureOf = (call: Checkpoint): RuleResult =>
  new RuleResult(call, FAILED, undefined, 0, true, undefined, FAIL, call.frames, -1);
