/**
 * The backtracking machine: it matches what a DFA cannot, and computes values.
 *
 * Its stack is explicit, so input of any depth is safe and a match can pause for more input. It
 * stays linear by memoising the outcome at each join. The memo starts only once the work is out of
 * proportion to the text, so ordinary input never pays for it.
 *
 * A scope is a part of the code that has its own entry on the stack: an `atomic`, a lookaround, a
 * `lazy`, a `filter` or a `chain`. Leaving a scope drops the choices that were left inside it.
 *
 * Code with a `custom` or a `chain` needs `CallingMachine`.
 */

import { CR, isLowSurrogate, isSurrogate, LF, unitsIn } from '@portlex/reader-core/internal';
import { MAX_OUTCOMES_HELD, MAX_STEPS_HELD, type MachineLimit } from '../errors/limits.js';
import { END, type HeldText, STARVED } from '../input/held-text.js';
import type { CustomResult } from '../input/input.js';
import { type CodeBuilder, type CodeId, codeOf, otherOf } from '../program/code.js';
import { NO_RULE } from '../program/dfa.js';
import {
  type Instruction,
  NO_SLOT,
  Op,
  ScopeKind,
  ValueStep,
  viabilityOf,
} from '../program/instruction.js';
import { ASCII_SIZE } from '../program/ranges.js';
import type { Syntax } from '../program/syntax.js';
import { FREE_WORK, WORK_PER_UNIT } from '../tuning.js';
import { Backreferences } from './backreferences.js';
import { ChoiceStack } from './choice-stack.js';
import type { Expectations } from './expectations.js';
import { LogWriter } from './log-writer.js';
import { FAILED, Memo, type MemoEntry } from './memo.js';
import { walkRegular } from './regular-part.js';
import { buildValue, type Log, SEGMENT } from './values.js';

export const DEFAULT_MAX_DEPTH = 1_000_000;

const CANNOT_CALL = 'this code needs a CallingMachine';

export type MachineResult = 'matched' | 'failed' | 'starved' | MachineLimit;

/** The texts and functions that fill a template's slots for one match. */
interface Bindings {
  readonly values: readonly unknown[];
  /** What holds at a template's joins depends on its bindings. */
  memo: Memo | undefined;
  readonly outer: Bindings | undefined;
}

export class Machine {
  /** Where the match ended, or where the machine stopped. */
  offset = 0;
  /** The farthest offset at which something failed in this match. */
  reach = 0;
  /** No match so far has looked at a character beyond this offset. */
  extent = 0;
  /**
   * Of the texts that a filter turned down, the one that ends last. Its end is -1 if there is none.
   */
  refusedStart = 0;
  refusedEnd = -1;
  /** The farthest offset at which a `^` or `$` failed for lack of the `m` flag, or -1. */
  anchorFailedAt = -1;
  /** The log of the last match that succeeded. */
  log: Log = [];
  /** Set to run on a token's text: the match must end here, and nothing beyond is known. */
  requiredEnd = Number.POSITIVE_INFINITY;
  /** Set to learn what was expected. It turns off the shortcuts that could pass over that. */
  expectations: Expectations | undefined = undefined;
  /**
   * Where groups have captured. One in a lookahead can end after the match does, and one in a
   * lookbehind can start before it.
   */
  capturedTo = 0;
  hasCapturedBehind = false;

  private start = 0;
  private backreferenceMatcher: Backreferences | undefined = undefined;
  private instruction: Instruction | undefined = undefined;
  private readonly stack = new ChoiceStack();
  private readonly writer = new LogWriter();
  private scope = -1;
  private depth = 0;
  private memo: Memo | undefined = undefined;
  protected bindings: Bindings | undefined = undefined;
  /** The join after a regular part that is being tried again, and the offset at which that failed. */
  private refuted: Instruction | undefined = undefined;
  private refutedAt = 0;
  /** Values logged by spans, which the log's length does not show. */
  private spannedValues = 0;
  private failure: MemoEntry = { end: FAILED, reach: -1, segment: undefined };
  /** The steps taken since `origin`, over all the matches whose texts overlapped. */
  private work = 0;
  private workAllowed = FREE_WORK;
  private origin = 0;

  constructor(
    protected readonly input: HeldText,
    protected readonly builder: CodeBuilder,
    private readonly maxDepth = DEFAULT_MAX_DEPTH,
  ) {}

  begin(code: CodeId, start: number): void {
    if (start >= this.extent || start < this.origin) {
      this.memo = undefined;
      this.work = 0;
      this.workAllowed = FREE_WORK;
      this.origin = start;
      this.extent = start;
    }
    this.memo?.forgetBefore(start);
    // The memo's outcomes may hold groups that earlier matches captured.
    if (!this.memo) this.capturedTo = 0;
    this.instruction = codeOf(this.builder, code);
    this.offset = this.start = start;
    this.reach = start;
    this.refusedEnd = this.anchorFailedAt = -1;
    this.writer.length = 0;
    this.stack.size = 0;
    this.scope = -1;
    this.depth = 0;
    this.bindings = undefined;
    this.refuted = undefined;
    this.spannedValues = 0;
  }

  /** After 'starved', call it again once there is more input. */
  resume(): MachineResult {
    const result = this.interpret();
    this.extent = Math.max(this.extent, this.offset, this.reach);
    if (result === 'matched') this.log = this.writer.take();
    return result;
  }

  /** The value of the last match, if its code logs one. */
  value(): unknown {
    return buildValue(this.log, this.input);
  }

  private interpret(): MachineResult {
    const { input } = this;
    let current = this.instruction as Instruction;
    let offset = this.offset;
    for (;;) {
      let next: Instruction | undefined = current.next;
      let failedAt = offset;
      switch (current.op) {
        case Op.Literal: {
          const text = this.textOf(current);
          let matched = 0;
          let unit = 0;
          for (; matched < text.length; matched++) {
            unit = input.unitAt(offset + matched);
            if (unit !== text.charCodeAt(matched)) break;
          }
          if (matched === text.length) {
            if (current.step !== ValueStep.None) this.writer.record(current, text);
            offset += matched;
          } else if (unit === STARVED) {
            return this.pause(current, offset, 'starved');
          } else {
            next = undefined;
            // A failure is at the start of a character, as in a DFA.
            failedAt +=
              matched > 0 && isLowSurrogate(text.charCodeAt(matched)) ? matched - 1 : matched;
          }
          break;
        }
        case Op.Set: {
          const codePoint = input.codePointAt(offset);
          if (codePoint === STARVED) return this.pause(current, offset, 'starved');
          if (codePoint !== END && current.set.has(codePoint)) {
            if (current.step !== ValueStep.None) this.writer.record(current, offset);
            offset += unitsIn(codePoint);
          } else {
            next = undefined;
          }
          break;
        }
        case Op.Peek:
        case Op.Behind: {
          const codePoint =
            current.op === Op.Peek ? input.codePointAt(offset) : input.codePointBefore(offset);
          if (codePoint === STARVED) return this.pause(current, offset, 'starved');
          const holds = (codePoint !== END && current.set.has(codePoint)) !== current.negate;
          if (!holds || offset > this.requiredEnd) next = undefined;
          if (current.text !== '' && (codePoint === LF || codePoint === CR))
            this.noteAnchor(current, offset);
          break;
        }
        case Op.Split: {
          const viable = this.viability(current, offset);
          if (viable === 3) this.push(current, offset, 0);
          else if (viable === 0) next = undefined;
          else if (viable === 2) {
            // The branch passed over would have failed here.
            if (offset > this.reach) this.reach = offset;
            next = current.other;
          }
          break;
        }
        case Op.Join: {
          if (++this.work > this.workAllowed && !this.reviewWork(offset)) {
            return this.pause(current, offset, 'too large');
          }
          if (current === this.refuted && offset === this.refutedAt && this.memo === undefined) {
            this.refuted = undefined;
            next = undefined;
            break;
          }
          if (this.memo === undefined) break;
          const known = this.memoFor(current).get(current, offset);
          if (!known) {
            // The reach is counted afresh, so that the stored outcome does not depend on the path
            // to this join.
            this.push(current, offset, this.reach);
            this.extent = Math.max(this.extent, this.reach);
            this.reach = 0;
            break;
          }
          this.reach = Math.max(this.reach, known.reach);
          if (known.end === FAILED) {
            next = this.backtrack();
            if (!next) return 'failed';
            offset = this.offset;
            break;
          }
          if (known.segment) this.writer.record(SEGMENT, known.segment);
          next = this.exit(known.end);
          if (this.scope < 0) return 'matched';
          offset = failedAt = this.offset;
          break;
        }
        case Op.Span:
          if (this.memo !== undefined && !current.hasBackreferences) break;
          next = this.span(current, offset);
          if (current.hasBackreferences)
            this.backreferences().charge(this.offset - offset, current.givesBack);
          offset = this.offset;
          break;
        case Op.Regular:
          next = this.regular(current, offset);
          offset = this.offset;
          break;
        case Op.BoundMap:
          this.writer.record(current, this.functionOf(current));
          break;
        case Op.Event:
          this.writer.record(current, offset);
          next = current.other;
          break;
        case Op.Custom: {
          const result = this.callCustom(current, offset);
          if (!result) return this.pause(current, offset, 'starved');
          this.extent = Math.max(this.extent, result.extent);
          if (result.value === undefined || result.end < offset) {
            failedAt = Math.max(offset, result.end);
            next = undefined;
            break;
          }
          if (current.step !== ValueStep.None) this.writer.record(current, result.value);
          offset = result.end;
          break;
        }
        case Op.Back: {
          const codePoint = input.codePointBefore(offset);
          if (codePoint !== END && current.set.has(codePoint)) offset -= unitsIn(codePoint);
          else next = undefined;
          break;
        }
        case Op.Capture:
          this.writer.record(current, offset);
          if (offset > this.capturedTo) this.capturedTo = offset;
          if (offset < this.start) this.hasCapturedBehind = true;
          break;
        case Op.CountStep:
        case Op.Backreference:
        case Op.Progressed:
        case Op.Seek: {
          const backreferences = this.backreferences();
          const outcome = backreferences.step(current, offset, this.start);
          if (outcome === 'starved' || outcome === 'too slow') {
            return this.pause(current, offset, outcome);
          }
          this.work += backreferences.offset - offset;
          if (outcome === 'matched') offset = backreferences.offset;
          else next = undefined;
          failedAt = backreferences.offset;
          break;
        }
        case Op.Later:
          next = current.other ?? otherOf(this.builder, current);
          break;
        case Op.Enter:
          // The root is not a level of nesting.
          if (this.depth++ > this.maxDepth) return this.pause(current, offset, 'too deep');
          this.push(current, offset, this.scope);
          this.scope = this.stack.size - 1;
          next = current.other ?? otherOf(this.builder, current);
          break;
        default:
          next = this.exit(offset);
          if (this.scope < 0) return 'matched';
          offset = failedAt = this.offset;
      }
      if (next === undefined) {
        if (failedAt > this.reach) this.reach = failedAt;
        this.expectations?.unmet(current, this.expectedText(current), offset, failedAt);
        next = this.backtrack();
        if (!next) return 'failed';
        offset = this.offset;
      }
      current = next;
    }
  }

  /** Sets `offset`. Should what follows fail, the part's own code finds its other matches. */
  private regular(instruction: Instruction, start: number): Instruction | undefined {
    const goesByStep = this.memo !== undefined || this.expectations !== undefined;
    const walk = goesByStep ? undefined : walkRegular(instruction, this.builder, this.input, start);
    this.offset = start;
    if (!walk) return instruction.other;
    this.work += walk.offset - start;
    this.reach = Math.max(this.reach, walk.offset);
    if (walk.rule === NO_RULE) return undefined;
    this.push(instruction, start, walk.end);
    this.offset = walk.end;
    return instruction.next;
  }

  /** A `^` is noted only at the start of the match, and a `$` only after it. */
  private noteAnchor({ op }: Instruction, offset: number): void {
    if ((op === Op.Behind) !== (offset === this.start)) return;
    this.anchorFailedAt = Math.max(this.anchorFailedAt, offset);
  }

  private pause(instruction: Instruction, offset: number, result: MachineResult): MachineResult {
    this.instruction = instruction;
    this.offset = offset;
    return result;
  }

  private textOf({ slot, text }: Instruction): string {
    return slot === NO_SLOT ? text : (this.bindings?.values[slot] as string);
  }

  private expectedText(instruction: Instruction): string {
    return instruction.op === Op.Backreference
      ? this.backreferences().text
      : this.textOf(instruction);
  }

  private backreferences(): Backreferences {
    this.backreferenceMatcher ??= new Backreferences(this.input, this.writer, this.builder);
    return this.backreferenceMatcher;
  }

  protected functionOf({ slot, callback }: Instruction): (argument: unknown) => unknown {
    return (slot === NO_SLOT ? callback : this.bindings?.values[slot]) as (
      argument: unknown,
    ) => unknown;
  }

  /** Only once the memo has been started. */
  private memoFor(join: Instruction): Memo {
    if (join.groups.length > 0)
      return this.backreferences().memoFor(join, this.memo as Memo, this.start);
    if (join.slot === NO_SLOT) return this.memo as Memo;
    const bindings = this.bindings as Bindings;
    bindings.memo ??= new Memo();
    return bindings.memo;
  }

  private push(instruction: Instruction, offset: number, extra: number): void {
    this.stack.push(instruction, offset, this.writer.length, extra);
  }

  /** Which branches can succeed. Uses only a character at hand: asking for one could block. */
  private viability(split: Instruction, offset: number): number {
    const { text, base } = this.input;
    const index = offset - base;
    if (index < 0 || index >= text.length || this.expectations) return 3;
    const unit = text.charCodeAt(index);
    if (unit >= ASCII_SIZE) return 3;
    split.viable ??= viabilityOf(split);
    return split.viable[unit];
  }

  /**
   * Skips the set's members at hand, and leaves one entry that can give each of them back. Sets
   * `offset`. Returns the loop's exit if the loop is surely over, and otherwise its ordinary code.
   */
  private span(loop: Instruction, start: number): Instruction {
    const { text, base } = this.input;
    this.offset = start;
    if (!this.input.holds(start) || this.spannedValues > MAX_STEPS_HELD) return loop.next;
    const index = loop.set.endOfSpan(text, start - base);
    const end = base + index;
    if (loop.givesBack && end > start) this.push(loop, end - 1, start);
    if (loop.step !== ValueStep.None && end > start) {
      this.spannedValues += end - start;
      if (this.spannedValues > MAX_STEPS_HELD) return loop.next;
      this.writer.record(loop, text.slice(start - base, index));
    }
    this.work += end - start;
    this.offset = end;
    const isOver = loop.isWholeLoop && index < text.length && !isSurrogate(text.charCodeAt(index));
    if (isOver || end > start) this.reach = Math.max(this.reach, isOver ? end : end - 1);
    return isOver && !this.expectations ? (loop.other as Instruction) : loop.next;
  }

  /** Starts the memo if the work is out of proportion. False if the match has grown too large. */
  private reviewWork(offset: number): boolean {
    this.extent = Math.max(this.extent, offset, this.reach);
    if (this.work > FREE_WORK + WORK_PER_UNIT * (this.extent - this.origin))
      this.memo ??= new Memo();
    this.workAllowed = this.work + FREE_WORK;
    return (
      this.stack.size < MAX_STEPS_HELD &&
      this.writer.length < 4 * MAX_STEPS_HELD &&
      (this.memo?.size ?? 0) < MAX_OUTCOMES_HELD
    );
  }

  /** Returns to the latest untried choice and sets `offset` for it, if there is one. */
  private backtrack(): Instruction | undefined {
    const { stack } = this;
    while (stack.size > 0) {
      const entry = stack.size - 1;
      const instruction = stack.instructionAt(entry);
      const offset = stack.offsetAt(entry);
      stack.size = entry;
      this.offset = offset;
      this.writer.length = stack.logLengthAt(entry);
      switch (instruction.op) {
        case Op.Split:
          return instruction.other;
        case Op.Span:
          if (offset > stack.extraAt(entry)) stack.restore(offset - 1);
          return instruction.other;
        case Op.Regular:
          this.refuted = instruction.next;
          this.refutedAt = stack.extraAt(entry);
          return instruction.other;
        case Op.Join:
          if (this.failure.reach !== this.reach) {
            this.failure = { end: FAILED, reach: this.reach, segment: undefined };
          }
          this.memoFor(instruction).set(instruction, offset, this.failure);
          this.reach = Math.max(this.reach, stack.extraAt(entry));
          break;
        default:
          this.scope = stack.extraAt(entry);
          this.depth--;
          if (instruction.scope === ScopeKind.Chosen) this.bindings = this.bindings?.outer;
          if (instruction.scope === ScopeKind.NotAhead) return instruction.next;
      }
    }
    return undefined;
  }

  /**
   * Ends the innermost scope at `end`, and drops its untried choices. Sets `offset` and returns
   * where to go on, or undefined to fail. The match is complete when `scope` becomes negative.
   */
  private exit(end: number): Instruction | undefined {
    const { stack, scope: entry } = this;
    const enter = stack.instructionAt(entry);
    const start = stack.offsetAt(entry);
    const logStart = stack.logLengthAt(entry);
    this.offset = end;
    if (enter.scope === ScopeKind.Root && Number.isFinite(this.requiredEnd)) {
      if (end !== this.requiredEnd) return undefined;
    }
    if (this.memo && !enter.hasBackreferences) this.rememberSuccess(entry, end);
    stack.size = entry;
    this.scope = stack.extraAt(entry);
    this.depth--;
    if (end > this.extent) this.extent = end;
    switch (enter.scope) {
      case ScopeKind.Root:
      case ScopeKind.Atomic:
        return enter.next;
      case ScopeKind.Chosen:
        this.bindings = this.bindings?.outer;
        return enter.next;
      case ScopeKind.Progress:
        return end > start ? enter.next : undefined;
      case ScopeKind.Ahead:
        this.offset = start;
        return enter.next;
      case ScopeKind.NotAhead:
        this.offset = start;
        this.expectations?.rejected(enter, start, start);
        return undefined;
      default:
        return this.consult(enter, start, logStart);
    }
  }

  /** Runs the function of a `custom`. Undefined means that it needs more input. */
  protected callCustom(_custom: Instruction, _offset: number): CustomResult | undefined {
    throw new Error(CANNOT_CALL);
  }

  /** The code for the pattern that the function of a `chain` gave. */
  protected choose(_chain: Instruction, _syntax: Syntax): Instruction {
    throw new Error(CANNOT_CALL);
  }

  /** Hands the value of a `filter` or `chain` scope to its function. Returns as `exit` does. */
  private consult(enter: Instruction, start: number, logStart: number): Instruction | undefined {
    const value = buildValue(this.writer.copyFrom(logStart), this.input);
    this.writer.length = logStart;
    const answer = this.functionOf(enter)(value);
    if (enter.scope === ScopeKind.Chain) return this.choose(enter, answer as Syntax);
    if (!answer) {
      this.expectations?.rejected(enter, start, this.offset);
      if (this.offset >= this.refusedEnd) {
        [this.refusedStart, this.refusedEnd] = [start, this.offset];
      }
      return undefined;
    }
    if (enter.step !== ValueStep.None) this.writer.record(enter, value);
    return enter.next;
  }

  /**
   * Stores the success of a scope at each join still on the stack, since all of those lie on its
   * path.
   */
  private rememberSuccess(entry: number, end: number): void {
    const { stack } = this;
    const logStart = stack.logLengthAt(entry);
    const log = this.writer.copyFrom(logStart);
    let valueless: MemoEntry | undefined;
    for (let index = stack.size - 1; index > entry; index--) {
      const instruction = stack.instructionAt(index);
      if (instruction.op !== Op.Join) continue;
      const { reach } = this;
      const from = stack.logLengthAt(index) - logStart;
      if (!valueless || valueless.reach !== reach) valueless = { end, reach, segment: undefined };
      const outcome = from < log.length ? { end, reach, segment: { log, from } } : valueless;
      // The groups on which an outcome depends may have changed by now.
      if (instruction.groups.length === 0) {
        this.memoFor(instruction).set(instruction, stack.offsetAt(index), outcome);
      }
      this.reach = Math.max(reach, stack.extraAt(index));
    }
    // The scope's log is folded to one entry, so that enclosing scopes do not copy it again.
    this.writer.length = logStart;
    if (log.length > 0) this.writer.record(SEGMENT, { log, from: 0 });
  }
}
