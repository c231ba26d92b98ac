/**
 * Parses a text, and at each mistake makes the change that lets the parse go on best.
 *
 * The tape always holds the tokens of the text with the fixes so far made, so the fixed text is
 * sure to parse. A change is tried by running the machine from a saved state, and without the user's
 * functions where no filter needs them. The parse then goes on from a state before the change whose
 * values no function has been given yet, so the result is that of parsing the fixed text.
 */
import { GrammarError, type LexError, type Problem, type WholeText } from '@portlex/lexer/internal';
import type { ParserProgram } from '../compiler/compile.js';
import { inOrderWith } from '../errors/report.js';
import { problemOf } from '../errors/wording.js';
import { type Observer, TURN_UNITS } from '../runtime/machine.js';
import {
  attemptsOf,
  type Checkpoint,
  type Failure,
  innermostGuard,
  Waypoint,
} from '../runtime/state.js';
import type { Mistake } from './changes.js';
import { FixLog } from './fix-log.js';
import { errorsOf } from './fixes.js';
import { giveUp } from './giving-up.js';
import { LayoutReader } from './layout.js';
import { layoutFix, mayBeNesting } from './layout-fixes.js';
import { FARTHEST_BACK, type Remedy, Search, tryAsText } from './search.js';
import { FLAWLESS, rankOf, Site } from './site.js';
import type { Cutoff } from './tape.js';
import { TrialHistory } from './trial-history.js';
import { type Run, Workbench } from './workbench.js';

/** How many tokens may be parsed again for their values after each fix, beyond twice the input. */
const FREE_TOKENS = 10_000;
/** A user's function that keeps state can undo a fix. After this many of those, filters are ignored. */
const MOST_SETBACKS = 8;
/** Once the search is short of steps, the parse does not go back further than this. */
const HURRIED_RETREAT = 200;

export interface Task {
  readonly program: ParserProgram;
  readonly text: WholeText;
  readonly maxDepth: number;
  readonly makesValue: boolean;
  readonly observer?: Observer;
  /** With this, the parse ends in front of a token, and nothing is supplied there. */
  readonly cutoff?: Cutoff;
}

export interface Repaired {
  readonly bench: Workbench;
  readonly state: Checkpoint;
  /** Whether no fix was needed. */
  readonly isUnchanged: boolean;
  errors(): LexError[];
}

export function runRepair(task: Task): Repaired {
  // A function that no filter needs is first called after a change has been chosen, and may then throw.
  return new Repairer(task, false).run() ?? (new Repairer(task, true).run() as Repaired);
}

class Repairer {
  private readonly bench: Workbench;
  private readonly log: FixLog;
  private layout: LayoutReader | undefined = undefined;
  /** The search that made the last fix, if that may yet give way to another of its changes. */
  private previous: { search: Search; remedy: Remedy } | undefined = undefined;
  private lastRank = -1;
  private setbacks = 0;
  private reparsed = 0;

  constructor(
    private readonly task: Task,
    trialsMakeValues: boolean,
  ) {
    const { program, text, maxDepth, cutoff, observer } = task;
    this.bench = new Workbench(program, text, maxDepth, cutoff, trialsMakeValues);
    this.log = new FixLog(this.bench);
    this.bench.machine.observer = observer;
  }

  /** Undefined if it has to be done again with trials that make values. */
  run(): Repaired | undefined {
    const { bench } = this;
    const { fixes } = this.log;
    const { makesValue } = this.task;
    let from: Waypoint = new Waypoint(bench.waypoints[0].state, 0, makesValue);
    for (;;) {
      const run = this.parseFrom(from);
      const { status, state, history } = run;
      if (status !== 'failed' && makesValue && !from.isLive) {
        bench.forgetFrom(0);
        from = bench.waypoints[0];
      } else if (status !== 'failed') {
        return {
          bench,
          state,
          isUnchanged: fixes.length === 0,
          errors: () => this.errorsUpTo(state),
        };
      } else if (history.thrown && (fixes.length === 0 || bench.trustsFiltersFrom < 0)) {
        throw history.thrown.error;
      } else if (history.thrown && makesValue && !bench.trialsMakeValues) {
        return undefined;
      } else {
        from = this.waypointAfter(this.mend(run), from.isLive ? history.failure : undefined);
      }
    }
  }

  /** `validate` is not heard on a token that a fix made up. */
  private errorsUpTo({ log }: Checkpoint): LexError[] {
    const { code, edits } = this.bench;
    const inserted = new Set(edits.map(({ start }) => start));
    const reports = code.validates ? inOrderWith([], log) : [];
    const real = reports.filter(({ offset, end }) => end > offset || !inserted.has(offset));
    return inOrderWith([...errorsOf(this.log.fixes), ...real], undefined);
  }

  private parseFrom({ state, extent, isLive }: Waypoint): Run {
    const { bench } = this;
    const { machine, tape, waypoints } = bench;
    const makesValue = isLive || bench.trialsMakeValues;
    tape.classAt(extent - 1);
    const isHurried = !isLive && bench.effortAt(tape.startAt(state.position)) > 1;
    const history = new TrialHistory(
      bench,
      makesValue,
      isHurried ? state.position - HURRIED_RETREAT : 0,
    );
    history.reach = extent - 1;
    machine.copiesLists = !isLive && this.log.fixes.length > 0;
    machine.waypoints = waypoints;
    const outcome = machine.run(state, history, makesValue);
    if (this.log.fixes.length > 0)
      bench.steps += Math.max(0, history.steps + outcome.state.position - history.reach);
    return { ...outcome, history };
  }

  /** Where the parse goes on. It makes values again if there is a sound state for that not far back. */
  private waypointAfter(changed: Waypoint, failure: Failure | undefined): Waypoint {
    const { bench } = this;
    const { waypoints, tape } = bench;
    bench.forgetFrom(changed.extent);
    if (failure && !bench.trialsMakeValues) {
      const open = new Set<unknown>();
      for (let cell = attemptsOf(failure)[0].values; cell; cell = cell.below) open.add(cell.value);
      const isSound = ({ state: { position, value, values }, isLive }: Waypoint): boolean =>
        isLive &&
        values.count > 0 &&
        open.has(values.value) &&
        (values.value as unknown[])[values.count - 1] === value &&
        tape.endAt(position - 1) - values.start > TURN_UNITS;
      const index = Math.max(0, waypoints.findLastIndex(isSound));
      this.reparsed += changed.extent - waypoints[index].state.position + open.size;
      if (this.reparsed <= FREE_TOKENS + 2 * changed.extent) {
        waypoints.length = index + 1;
        return waypoints[index];
      }
    }
    waypoints.push(changed);
    return changed;
  }

  /** Makes a fix, and gives the state just before the tokens that it changes. */
  private mend({ state, history }: Run): Waypoint {
    const { bench } = this;
    const { tape } = bench;
    const { failure, thrown } = history;
    const position = Math.max(history.reach, thrown?.position ?? state.position);
    tape.classAt(position);
    const problem = thrown
      ? this.problemOfThrow(thrown)
      : problemOf(failure as Failure, tape, bench.code).problem;
    const rank = rankOf(tape, position);
    if (rank <= this.lastRank && ++this.setbacks > MOST_SETBACKS) this.ignoreFilters(problem);
    this.lastRank = rank;
    const refusedFrom = thrown
      ? this.positionOf(thrown.start, position)
      : failure?.rejection && failure.position;
    const mistake = { position, refusedFrom };
    if (position < bench.barrier) this.undoFrom(position);

    const search = new Search(
      bench,
      mistake,
      this.log.floorBefore(position, position - FARTHEST_BACK),
    );
    const isHurried = bench.effortAt(tape.startAt(position)) > 1;
    const small = isHurried ? undefined : search.small();
    const isNesting = !isHurried && !bench.code.lexicon.layout && mayBeNesting(search, small);
    search.site.restore();
    const aim = small?.trial.rank ?? 2 * search.offsetAfter(position, 3);
    if (isNesting) this.layout ??= new LayoutReader(bench);
    const layout = isNesting ? this.layout : undefined;
    layout?.askAbout(position);
    const byLayout = (): Waypoint | undefined => {
      const far = layout && layoutFix(layout, search, aim, problem, failure);
      if (far) this.lastRank = -1;
      return far && this.afterTrial(far.remedy, this.adopt(far.remedy, far.problem));
    };
    const byRival = (): Waypoint | undefined =>
      isHurried ? undefined : this.byRival(search, aim, mistake);
    // A block that goes wrong well after the last fix is a mistake of its own.
    const misfit = layout?.misfitAt(0);
    const isApart =
      misfit && tape.endAt(misfit.position - 1) > (this.previous?.search.horizon ?? 0);
    const mended = isApart ? (byLayout() ?? byRival()) : (byRival() ?? byLayout());
    if (mended) return mended;
    if (!small) return this.byDropping(search, problem, failure);
    const waypoint = this.adopt(small, problem);
    if (small.trial.rank === FLAWLESS) this.previous = { search, remedy: small };
    return waypoint;
  }

  /** Takes back the last fix for another, if that mends this mistake too. */
  private byRival(search: Search, aim: number, { refusedFrom }: Mistake): Waypoint | undefined {
    if (!this.previous) return undefined;
    const { search: earlier, remedy: made } = this.previous;
    const { site } = earlier;
    const fix = this.log.undoLast();
    for (const change of earlier.rivals(refusedFrom !== undefined)) {
      if (this.bench.effortAt(fix.start) > 1) break;
      const remedy = tryAsText(site, change, search.horizon, 2 * earlier.horizon);
      if (!remedy || remedy.trial.rank < aim) continue;
      // What was learnt after the first change no longer holds either.
      this.bench.forgetFrom(made.change.position);
      this.layout = undefined;
      const position = Math.min(change.position, made.change.position);
      const state = site.stateAt(position) as Checkpoint;
      this.adopt(remedy, fix.problem);
      return this.afterTrial(remedy, new Waypoint(state, position, false));
    }
    this.log.record(made, fix.problem);
    return undefined;
  }

  /** Drops tokens. If what is open at the mistake cannot be finished, it drops that too. */
  private byDropping(search: Search, problem: Problem, failure: Failure | undefined): Waypoint {
    const { bench } = this;
    const { mistake } = search;
    let first = problem;
    for (let back = 0; ; back = 2 * back + 1) {
      let position = Math.max(0, mistake.position - back);
      let { site } = search;
      if (position < site.first) {
        site.restore();
        [position, first] = this.undoFrom(position, first);
        site = new Site(bench, position);
      }
      const remedy = search.large(site, position);
      if (remedy) {
        const attempts = failure && back === 0 ? attemptsOf(failure) : [];
        const guards = attempts.flatMap(
          ({ scopes, passed }) => passed ?? innermostGuard(scopes) ?? [],
        );
        const from = Math.max(-1, ...guards.map((guard) => guard.position));
        site.restore();
        const isOwn = from >= this.log.floorBefore(position, from) && from >= 0;
        const given = isOwn ? giveUp(search, from, remedy) : undefined;
        const waypoint = this.adopt(given ?? remedy, first);
        if (given) this.log.giveUpLast(given);
        return waypoint;
      }
      site.restore();
      if (position > 0) continue;
      this.ignoreFilters(problem);
      return new Waypoint(bench.waypoints[0].state, 0, false);
    }
  }

  private adopt(remedy: Remedy, problem: Problem): Waypoint {
    const { site, change } = remedy;
    const state = site.stateAt(change.position) as Checkpoint;
    if (this.layout && this.layout.asked > change.position) this.layout = undefined;
    this.previous = undefined;
    this.log.record(remedy, problem);
    this.bench.forgetFrom(change.position);
    return new Waypoint(state, change.position, false);
  }

  /** A fix far back has been tried to the end of the text. Unless values are wanted, that will do. */
  private afterTrial({ trial: { isWhole, state } }: Remedy, changed: Waypoint): Waypoint {
    return isWhole && !this.task.makesValue ? new Waypoint(state, state.position, false) : changed;
  }

  private undoFrom(position: number, problem?: Problem): [number, Problem] {
    this.previous = this.layout = undefined;
    return this.log.undoFrom(position, problem);
  }

  private positionOf(offset: number, from: number): number {
    let position = from;
    while (position > 0 && this.bench.tape.startAt(position - 1) >= offset) position--;
    return position;
  }

  private problemOfThrow({ error, position, start }: NonNullable<TrialHistory['thrown']>): Problem {
    const { tape, text } = this.bench;
    const reason =
      (error as { reason?: string })?.reason ??
      (error instanceof Error ? error.message : String(error));
    const end = Math.max(start, position > 0 ? tape.endAt(position - 1) : start);
    return { reason, place: text.place, start, end, incomplete: false };
  }

  private ignoreFilters({ reason }: Problem): void {
    const { bench } = this;
    if (
      bench.trustsFiltersFrom < 0 &&
      (this.setbacks <= MOST_SETBACKS || this.setbacks > 2 * MOST_SETBACKS)
    ) {
      throw new GrammarError(
        `no text could be found that the parser accepts, so this cannot be repaired: ${reason}`,
      );
    }
    bench.trustsFiltersFrom = -1;
    this.lastRank = -1;
  }
}
