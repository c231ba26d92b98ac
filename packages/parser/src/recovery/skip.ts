/** Finds where parsing can go on after a mistake. */
import type { Token } from '@portlex/lexer/internal';
import type { Bracket, Stops, Strategy } from '../runtime/program.js';
import { Checkpoint, type Scope } from '../runtime/state.js';
import type { TokenBuffer } from '../runtime/token-buffer.js';
import { INVALID } from '../runtime/token-classes.js';
import type { StopTest } from './stops.js';

/** How many tokens are searched for the closer of a bracket that may never be closed. */
const LONGEST_SEARCH = 2000;
/** The same, among tokens that an earlier skip has searched in vain. */
const SHORT_SEARCH = 50;

export interface Stop {
  readonly position: number;
  /** Whether the mistake is surely over. After a closer it may not be: an `else` can follow. */
  readonly isFinal: boolean;
}

/** What lies around a guard. */
interface Surroundings {
  /** The innermost. */
  readonly bracket: Bracket | undefined;
  /** Closers, and stops of outer guards: those up to `bracket`, and those beyond it. */
  readonly near: ReadonlySet<Stops>;
  readonly far: ReadonlySet<Stops>;
}

/** Kept, so that leaving many guards one after another takes linear time. */
const surroundings = new WeakMap<Scope, Surroundings>();

function surroundingsOf(guard: Checkpoint): Surroundings {
  const unknown: Scope[] = [];
  let outer = guard.scopes;
  for (; outer && !surroundings.has(outer); outer = outer.scopes) unknown.push(outer);
  let around = (outer && surroundings.get(outer)) ?? {
    bracket: undefined,
    near: new Set(),
    far: new Set(),
  };
  for (const scope of unknown.reverse()) {
    const { near, far } = around;
    if (scope instanceof Checkpoint) {
      const { through, before } = scope.instruction.strategy as Strategy;
      around = { ...around, near: new Set([...near, through, before]) };
    } else {
      const { bracket } = scope;
      around = { bracket, near: new Set([bracket.asStops]), far: new Set([...near, ...far]) };
    }
    surroundings.set(scope, around);
  }
  return around;
}

/** Whether the token opens a block: a pair that can hold one of the strategy's `through` tokens. */
export function opensBlock(
  brackets: readonly Bracket[],
  { through }: Strategy,
  tokenClass: number,
): boolean {
  return brackets.some(
    (pair) => pair.openers.has(tokenClass) && [...through.classes].some(pair.holds),
  );
}

/** The brackets that are open in the skipped text. One opener may begin several kinds of pair. */
class OpenPairs {
  private readonly stack: (readonly Bracket[])[] = [];
  private readonly counts = new Map<Bracket, number>();

  get depth(): number {
    return this.stack.length;
  }

  get innermost(): readonly Bracket[] | undefined {
    return this.stack.at(-1);
  }

  open(pairs: readonly Bracket[]): void {
    this.stack.push(pairs);
    this.count(pairs, 1);
  }

  /** Opens those of `brackets` that have this opener, if any has. */
  openBy(tokenClass: number, brackets: readonly Bracket[]): void {
    const opened = brackets.filter(({ openers }) => openers.has(tokenClass));
    if (opened.length > 0) this.open(opened);
  }

  /** Closes the innermost pair that has this closer, and all inside it. False if there is none. */
  close(tokenClass: number): boolean {
    const fits = ({ closers }: Bracket): boolean => closers.has(tokenClass);
    if (![...this.counts].some(([pair, count]) => count > 0 && fits(pair))) return false;
    for (;;) {
      const pairs = this.stack.pop() as readonly Bracket[];
      this.count(pairs, -1);
      if (pairs.some(fits)) return true;
    }
  }

  private count(pairs: readonly Bracket[], change: number): void {
    for (const pair of pairs) this.counts.set(pair, (this.counts.get(pair) ?? 0) + change);
  }
}

/**
 * One skip. A stop inside a bracket does not count if the bracket closes later. But the mistake may
 * be that it never does, so the first such stop is kept as `reserve` until that is known.
 */
export class Skip {
  /** The lexer's errors in the text that was looked at. */
  readonly errors: { position: number; token: Token }[] = [];
  private readonly strategy: Strategy;
  private readonly around: Surroundings;
  private readonly pairs = new OpenPairs();
  private readonly met = new Set<number>();
  /** `isInPlace` says that the grammar allows its token in that bracket. */
  private reserve: (Stop & { depth: number; isInPlace: boolean }) | undefined;
  /** Where `leadsToCloser` last found one. */
  private closerAt = -1;

  constructor(
    private readonly tokens: TokenBuffer,
    private readonly brackets: readonly Bracket[],
    private readonly isStop: StopTest,
    private readonly guard: Checkpoint,
    scopes: Scope | undefined,
    /** How far a search for a closer has gone in vain. */
    public searchedTo: number,
  ) {
    this.strategy = guard.instruction.strategy as Strategy;
    this.around = surroundingsOf(guard);
    const open: Bracket[] = [];
    for (let scope = scopes; scope && scope !== guard; scope = scope.scopes) {
      if (!(scope instanceof Checkpoint)) open.push(scope.bracket);
    }
    for (const bracket of open.reverse()) this.pairs.open([bracket]);
  }

  /** Skips from `start` on. With `mustMove`, it does not stop there. */
  from(start: number, mustMove: boolean): Stop {
    const isStrayBlock =
      start === this.guard.position &&
      opensBlock(this.brackets, this.strategy, this.classAt(start));
    for (let position = start; ; position++) {
      const tokenClass = this.classAt(position);
      const isEnd = this.tokens.classes.ends.has(tokenClass);
      if (isEnd && !this.isStop(this.strategy.through, position)) {
        return this.reserve ?? { position, isFinal: false };
      }
      this.met.add(tokenClass);
      if (tokenClass === INVALID)
        this.errors.push({ position, token: this.tokens.tokenAt(position) });
      const stop = this.stopAt(
        position,
        tokenClass === INVALID ? this.swallowedAt(position) : tokenClass,
      );
      if (stop)
        return mustMove && stop.position === start ? { ...stop, position: start + 1 } : stop;
      if (isStrayBlock && this.pairs.depth === 0) return { position: position + 1, isFinal: false };
      if (position === this.guard.position && this.isStrayLineEnd(position)) {
        return { position: position + 1, isFinal: false };
      }
      const { reserve } = this;
      if (!reserve) continue;
      const isShort = !reserve.isInPlace && reserve.position < this.searchedTo;
      if (position - reserve.position < (isShort ? SHORT_SEARCH : LONGEST_SEARCH)) continue;
      if (!isShort) this.searchedTo = position;
      if (!reserve.isInPlace) return reserve;
      this.reserve = undefined;
    }
  }

  /** Whether an opener or a closer of the pair was among the tokens that were looked at. */
  hasMet({ openers, closers }: Bracket): boolean {
    return [...openers, ...closers].some((tokenClass) => this.met.has(tokenClass));
  }

  /** Whether a token that begins no statement ends its line, and the next line can begin one. */
  private isStrayLineEnd(position: number): boolean {
    const { through, first } = this.strategy;
    if (through.classes.size === 0 || this.pairs.depth > 0) return false;
    return first.has(this.classAt(position + 1)) && this.endsLine(position);
  }

  /**
   * Bad text that ends its line, such as an unterminated string, counts as a `through` token that
   * it holds, if the next line can follow one.
   */
  private swallowedAt(position: number): number {
    const { tokens, brackets, strategy } = this;
    if (!this.endsLine(position)) return INVALID;
    const next = this.classAt(position + 1);
    if (!strategy.first.has(next) && !this.around.bracket?.closers.has(next)) return INVALID;
    const { text } = tokens.tokenAt(position);
    const swallowed = [...strategy.through.classes].find(
      (stop) =>
        !brackets.some(({ closers }) => closers.has(stop)) &&
        tokens.classes.textsOf(stop).some((each) => text.includes(each)),
    );
    return swallowed ?? INVALID;
  }

  private isAnyStop(all: Iterable<Stops>, position: number, tokenClass: number): boolean {
    return [...all].some((stops) => this.isStop(stops, position, tokenClass));
  }

  private classAt(position: number): number {
    return this.tokens.classAt(position, this.keptFrom(position));
  }

  /** The first position that is still needed while the token at `position` is looked at. */
  private keptFrom(position: number): number {
    const needed = Math.min(position, this.reserve?.position ?? position) - 1;
    return Math.min(needed, this.guard.choices?.oldest ?? needed);
  }

  private stopAt(position: number, tokenClass: number): Stop | undefined {
    const { pairs, around, strategy } = this;
    const before = { position, isFinal: false };
    const isThrough = this.isStop(strategy.through, position, tokenClass);
    let own: Stop | undefined = this.isStop(strategy.before, position, tokenClass)
      ? before
      : undefined;
    if (isThrough) own = { position: position + 1, isFinal: true };

    if (pairs.close(tokenClass)) {
      if (this.reserve && pairs.depth < this.reserve.depth) this.reserve = undefined;
      return pairs.depth === 0 && isThrough
        ? { position: position + 1, isFinal: false }
        : undefined;
    }
    if (around.bracket?.closers.has(tokenClass)) {
      return this.reserve?.depth ? this.reserve : before;
    }
    const stop = own ?? (this.isAnyStop(around.near, position, tokenClass) ? before : undefined);
    if (stop && pairs.depth === 0) return stop;
    if (stop || this.isAnyStop(around.far, position, tokenClass)) {
      const within = pairs.innermost ?? [around.bracket as Bracket];
      const isInPlace = within.some((pair) => pair.holds(tokenClass));
      if (stop || !isInPlace)
        this.reserve ??= { ...(stop ?? before), depth: pairs.depth, isInPlace };
      const isMisplaced = !isInPlace && this.reserve?.depth === pairs.depth;
      if (isMisplaced && this.endsLine(position) && !this.leadsToCloser(position, within)) {
        return this.reserve;
      }
    }
    // A `<` that may be an operator opens a group only if what follows could be one.
    const opened = this.brackets.filter(({ openers }) => openers.has(tokenClass));
    const isDoubtful = opened.some((pair) => pair.standsAlone(tokenClass));
    if (isDoubtful && this.closerOf(opened, position, undefined) < 0) return undefined;
    pairs.openBy(tokenClass, this.brackets);
    return undefined;
  }

  /**
   * Whether the tokens after a misplaced stop look like the rest of what these brackets hold, and
   * not like a new statement: the grammar allows each where it stands, up to the closer. The stop
   * may recur, as the wrong separator of a list.
   */
  private leadsToCloser(stopAt: number, within: readonly Bracket[]): boolean {
    if (stopAt < this.closerAt) return true;
    const stop = this.classAt(stopAt);
    const closerAt = this.closerOf(within, stopAt, stop);
    if (closerAt < 0) return false;
    const { near, far } = this.around;
    const outer = this.pairs.depth > 0 ? [...near, ...far] : far;
    const endsWithStop = closerAt - 1 > stopAt && this.classAt(closerAt - 1) === stop;
    // That is how the block around these brackets would end, after more statements.
    if (endsWithStop && this.isAnyStop(outer, closerAt, this.classAt(closerAt))) return false;
    this.closerAt = closerAt;
    return true;
  }

  /**
   * The position of the closer of these brackets, if the grammar allows each token between `after`
   * and that where it stands, or the token is of the class `extra`. Otherwise -1.
   */
  private closerOf(within: readonly Bracket[], after: number, extra: number | undefined): number {
    const pairs = new OpenPairs();
    pairs.open(within);
    const keep = this.keptFrom(after);
    for (let position = after + 1; position <= after + LONGEST_SEARCH; position++) {
      const tokenClass = this.tokens.classAt(position, keep);
      if (this.tokens.classes.ends.has(tokenClass)) break;
      if (pairs.close(tokenClass)) {
        if (pairs.depth === 0) return position;
      } else if (pairs.innermost?.some((pair) => pair.holds(tokenClass))) {
        pairs.openBy(tokenClass, this.brackets);
      } else if (tokenClass !== extra || pairs.depth > 1) break;
    }
    return -1;
  }

  /** Whether the next token is a sound one, on a later line. */
  private endsLine(position: number): boolean {
    const next = this.classAt(position + 1);
    if (this.tokens.classes.ends.has(next) || next === INVALID) return false;
    return this.tokens.startsLine(position + 1);
  }
}
