/**
 * Recovery begins only when every choice has failed, so it never changes how right input is read.
 * It goes back to the attempt that got farthest, and ends the innermost `recover` that was open
 * there, called its guard.
 */

import { type LexError, lexError } from '@portlex/lexer/internal';
import { membersOf } from '../compiler/class-sets.js';
import type { ParserProgram } from '../compiler/compile.js';
import type { Node } from '../compiler/nodes.js';
import { Report } from '../errors/report.js';
import { lexerErrorAt, problemOf } from '../errors/wording.js';
import type { Machine } from '../runtime/machine.js';
import { Memo } from '../runtime/memo.js';
import { someNext } from '../runtime/next-parts.js';
import type { Bracket, Strategy } from '../runtime/program.js';
import {
  attemptsOf,
  type Checkpoint,
  type Failure,
  innermostBracket,
  innermostGuard,
  leaving,
} from '../runtime/state.js';
import type { TokenBuffer } from '../runtime/token-buffer.js';
import { INVALID } from '../runtime/token-classes.js';
import { opensBlock, Skip, type Stop } from './skip.js';
import { type StopTest, stopTestFor } from './stops.js';

/** What a guard gave. Another choice that reads the same tokens gets it too. */
interface Skipped {
  readonly strategy: Strategy;
  readonly value: unknown;
  readonly end: number;
  /** Whether the parse had passed the guard by, and was led back into it. */
  readonly wasForced: boolean;
}

const strategyOf = (guard: Checkpoint): Strategy => guard.instruction.strategy as Strategy;

export class Recoverer {
  readonly report = new Report();
  readonly skipped = new Memo<Skipped>();
  /** Where the parse is being led into a guard that it had passed by. */
  forcedAt = -1;
  /** Where the last skip ended. */
  private resumedAt = -1;
  /** A failure here is a result of the last mistake, and is not reported. */
  private quietAt = -1;
  /** Just after a stop that may be a misused keyword, as in `local if = 1`. A failure here says so. */
  private doubtedAt = -1;
  /** For each pair, how many times its opener was missing. As many stray closers are no new mistake. */
  private readonly unopened = new Map<Bracket, number>();
  /** Where the last such closer stands. */
  private unopenedCloserAt = -1;
  /** How far a search for a closer has gone in vain. */
  private searchedTo = 0;
  private lastStrategy: Strategy | undefined = undefined;
  /** The guards that have matched nothing at `resumedAt`. To do so again would never end. */
  private readonly emptied = new Set<Strategy>();
  private readonly brackets: readonly Bracket[];
  private readonly isStop: StopTest;

  constructor(
    private readonly program: ParserProgram,
    private readonly tokens: TokenBuffer,
    machine: Machine,
  ) {
    this.brackets = program.brackets;
    this.isStop = stopTestFor(program, tokens, machine);
  }

  /** Reports the failure. Gives the state to go on from, if there is one. */
  recover(failure: Failure): Checkpoint | undefined {
    const { position } = failure;
    const tokenClass = this.tokens.classAt(position, failure.oldest);
    const isStuck = position === this.quietAt;
    const attempts = attemptsOf(failure);
    const isEnd = this.tokens.classes.ends.has(tokenClass);
    const isOldMistake =
      this.closesUnopened(failure, tokenClass) || this.followsLastMistake(position, tokenClass);
    if (!isOldMistake || attempts.some(({ rejection }) => (rejection?.end ?? 0) > position)) {
      const { problem, unclosed } = problemOf(failure, this.tokens, this.program);
      const isLexical = tokenClass === INVALID;
      this.report.add(
        isLexical ? lexerErrorAt(this.tokens, position) : lexError(problem),
        unclosed,
      );
    }
    this.quietAt = position;
    if (position !== this.resumedAt) this.emptied.clear();

    const best = this.latestGuard(attempts, false);
    const passed = attempts.find((attempt) => attempt.passed)?.passed;
    const mayForce =
      passed !== undefined &&
      !isEnd &&
      this.forcedAt !== position &&
      !innermostBracket(passed.scopes)?.bracket.closers.has(tokenClass);
    const prefersGuard =
      best && (isStuck || best.attempt.rejection || best.guard.position === position);
    if (mayForce && !prefersGuard) {
      this.forcedAt = position;
      return passed;
    }
    const chosen = best ?? (isEnd ? undefined : this.latestGuard(attempts, true));
    return chosen && this.skip(chosen.guard, chosen.attempt, this.missingPairs(chosen.attempt));
  }

  /** Ends a guard without trying what it guards. */
  force(guard: Checkpoint): Checkpoint {
    return this.skip(guard, { position: guard.position, scopes: guard, rejection: undefined });
  }

  /** Whether the last guard that was ended lies at least in part between these positions. */
  endedWithin(start: number, end: number): boolean {
    const { resumedAt, emptied } = this;
    return resumedAt <= end && (start < resumedAt || (start === resumedAt && emptied.size > 0));
  }

  /** Whether a failure here is only a result of the way in which the last skip ended. */
  private followsLastMistake(position: number, tokenClass: number): boolean {
    if (position === this.quietAt) return true;
    if (position === this.doubtedAt && tokenClass !== INVALID) return true;
    // A block that cannot stand here belongs to the header that was just skipped.
    return (
      position === this.resumedAt &&
      opensBlock(this.brackets, this.lastStrategy as Strategy, tokenClass)
    );
  }

  /** The pairs whose opener had to come next. */
  private missingPairs({ last, lastFrames, rejection }: Failure): Bracket[] {
    let required: number[] = [];
    someNext(last, lastFrames, ({ part, isOptional }) => {
      // Of choices that were joined for their common start, the attempt is the first.
      let item = part as Node;
      while (item.type === 'alt' && item.isRemainder) item = item.items[0];
      if (!isOptional) required = membersOf(this.program.analysis.openingOf(item).first);
      return false;
    });
    if (rejection || required.length === 0) return [];
    return this.brackets.filter(({ openers }) => required.every((each) => openers.has(each)));
  }

  /** Whether the token closes a pair whose opener was reported as missing. If so, it is counted off. */
  private closesUnopened({ position, scopes }: Failure, tokenClass: number): boolean {
    if (position === this.unopenedCloserAt) return true;
    if (innermostBracket(scopes)?.bracket.closers.has(tokenClass)) return false;
    for (const [pair, count] of this.unopened) {
      if (count === 0 || !pair.closers.has(tokenClass)) continue;
      this.unopened.set(pair, count - 1);
      this.unopenedCloserAt = position;
      return true;
    }
    return false;
  }

  /** Whether the guard has matched nothing here already, so that it must now skip a token. */
  private isSpent(guard: Checkpoint): boolean {
    return guard.position === this.resumedAt && this.emptied.has(strategyOf(guard));
  }

  private latestGuard(
    attempts: readonly Failure[],
    mayBeSpent: boolean,
  ): { guard: Checkpoint; attempt: Failure } | undefined {
    let best: { guard: Checkpoint; attempt: Failure } | undefined;
    for (const attempt of attempts) {
      let guard = innermostGuard(attempt.scopes);
      while (guard && !mayBeSpent && this.isSpent(guard)) guard = innermostGuard(guard.scopes);
      if (guard && (!best || guard.position > best.guard.position)) best = { guard, attempt };
    }
    return best;
  }

  private skip(
    guard: Checkpoint,
    { position, scopes, rejection }: Pick<Failure, 'position' | 'scopes' | 'rejection'>,
    missing: readonly Bracket[] = [],
  ): Checkpoint {
    const { tokens, report } = this;
    const strategy = strategyOf(guard);
    const from = rejection?.end ?? position;
    const skip = new Skip(tokens, this.brackets, this.isStop, guard, scopes, this.searchedTo);
    const tookItsStop =
      from > position &&
      innermostBracket(scopes) === innermostBracket(guard) &&
      this.isStop(strategy.through, from - 1);
    const mayBeMisused =
      !rejection &&
      from > guard.position &&
      !tokens.classes.ends.has(tokens.classAt(from, 0)) &&
      strategy.first.has(tokens.classAt(from, 0)) &&
      !tokens.startsLine(from);
    let stop: Stop;
    if (tookItsStop) stop = { position: from, isFinal: true };
    else if (from === this.unopenedCloserAt && from === guard.position)
      stop = { position: from + 1, isFinal: false };
    else stop = skip.from(from, this.isSpent(guard));
    if (missing.length > 0 && !missing.some((pair) => skip.hasMet(pair))) {
      this.unopened.set(missing[0], (this.unopened.get(missing[0]) ?? 0) + 1);
    }

    this.searchedTo = skip.searchedTo;
    const error = report.errors.at(-1) as LexError;
    for (const found of skip.errors) {
      if (found.position > position && found.position < stop.position)
        report.add(found.token.value as LexError);
    }
    const end = stop.position;
    const isEmpty = end === guard.position;
    const { start } = guard;
    const value = strategy.fallback(error, { start, end: isEmpty ? start : tokens.endAt(end - 1) });
    const wasForced = this.forcedAt === position && !isEmpty;
    if (guard.choices) this.skipped.set(guard.position, { strategy, value, end, wasForced });
    if (end !== this.resumedAt) this.emptied.clear();
    if (isEmpty) this.emptied.add(strategy);
    this.forcedAt = -1;
    this.resumedAt = end;
    this.lastStrategy = strategy;
    this.quietAt = stop.isFinal ? -1 : end;
    this.doubtedAt = mayBeMisused && end === from ? end + 1 : -1;
    return leaving(guard, end, value);
  }
}
