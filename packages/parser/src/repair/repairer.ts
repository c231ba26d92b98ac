/**
 * Parses a text, and at each mistake makes the change that lets the parse go on best.
 *
 * The tape always holds the tokens of the text with the fixes so far made, so the fixed text is
 * sure to parse. A change is tried by running the machine from a saved state, and without the user's
 * functions where no filter needs them. The parse then goes on from a state before the change whose
 * values no function has been given yet, so the result is that of parsing the fixed text.
 */
import {
  GrammarError,
  type LexError,
  type Problem,
  quote,
  type WholeText,
} from '@portlex/lexer/internal';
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
import { INVALID } from '../runtime/token-classes.js';
import { beginsLine, isLastOfInput, type Mistake } from './changes.js';
import { errorOf, errorsOf, type Fix } from './fixes.js';
import { giveUp } from './giving-up.js';
import { changesFor, LayoutReader } from './layout.js';
import { type Remedy, Search, tryAsText } from './search.js';
import { byPlace, FLAWLESS, rankOf, Site } from './site.js';
import { helpFor } from './spelling.js';
import type { Cutoff } from './tape.js';
import { TrialHistory } from './trial-history.js';
import { type Run, Workbench } from './workbench.js';

/** How many places that indentation suggests are tried for one mistake. */
const MOST_MISFITS = 6;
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
  private readonly fixes: Fix[] = [];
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
    this.bench.machine.observer = observer;
  }

  /** Undefined if it has to be done again with trials that make values. */
  run(): Repaired | undefined {
    const { bench, fixes } = this;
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
          errors: () => inOrderWith(errorsOf(fixes), bench.code.validates ? state.log : undefined),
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
    machine.copiesLists = !isLive && this.fixes.length > 0;
    machine.waypoints = waypoints;
    const outcome = machine.run(state, history, makesValue);
    if (this.fixes.length > 0)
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

    const search = new Search(bench, mistake, this.floorBefore(position));
    const isHurried = bench.effortAt(tape.startAt(position)) > 1;
    const small = isHurried ? undefined : search.small();
    const mayBeNesting =
      !isHurried && !bench.code.lexicon.layout && this.mayBeNesting(search, small);
    search.site.restore();
    const aim = small?.trial.rank ?? 2 * search.offsetAfter(position, 3);
    const far = mayBeNesting ? this.byLayout(search, aim, problem, failure) : undefined;
    const isApart = far && far.problem.start > (this.previous?.search.horizon ?? 0);
    const rival = isHurried || isApart ? undefined : this.byRival(search, aim, mistake);
    if (rival) return rival;
    if (far) {
      this.lastRank = -1;
      return this.adopt(far.remedy, far.problem);
    }
    if (!small) return this.byDropping(search, problem, failure);
    const waypoint = this.adopt(small, problem);
    if (small.trial.rank === FLAWLESS) this.previous = { search, remedy: small };
    return waypoint;
  }

  /** Whether the mistake may lie in a block that was closed too late or too early, some lines before. */
  private mayBeNesting({ site, mistake }: Search, small: Remedy | undefined): boolean {
    const { bench } = this;
    const { position } = mistake;
    if (site.tokens.classAt(position) === INVALID || position === 0) return false;
    if (!small || isLastOfInput(site, position)) return true;
    const { change } = small;
    if (change.until > change.position) {
      const isSign =
        bench.vocabulary.wordsOf(site.tokens.classAt(position))[0]?.exampleOf === undefined;
      return isSign && beginsLine(site, position) && change.cost > 7;
    }
    let lineStart = Math.max(site.first, change.position - 1);
    while (lineStart > site.first && !beginsLine(site, lineStart)) lineStart--;
    const [atLineStart, before] = [site.stateAt(lineStart), site.stateAt(change.position)];
    if (!atLineStart || !before) return false;
    site.prepare(change.position);
    const debt = bench.debtOf(atLineStart);
    site.splice(change);
    const after = bench.advance(before, change.position + change.words.length);
    return after !== undefined && bench.debtOf(after) < debt;
  }

  /** A change at a place that indentation suggests, if it gets as far as `aim`, or leaves less open. */
  private byLayout(
    search: Search,
    aim: number,
    problem: Problem,
    failure: Failure | undefined,
  ): { remedy: Remedy; problem: Problem } | undefined {
    const { bench } = this;
    const { tape, vocabulary } = bench;
    const { position } = search.mistake;
    const own = rankOf(search.site.tokens, position);
    const debtAt = (at: Failure | undefined): number =>
      at ? Math.min(...attemptsOf(at).map((each) => vocabulary.debtOf(each))) : 0;
    this.layout ??= new LayoutReader(bench);
    const misfits = this.layout
      .misfitsUpTo(position)
      .filter((each) => each.position > bench.barrier + 1);
    for (const misfit of misfits.slice(0, MOST_MISFITS)) {
      tape.classAt(misfit.position);
      const opener = { start: tape.startAt(misfit.opener), end: tape.endAt(misfit.opener) };
      const { site, changes } = changesFor(misfit, bench);
      const remedy = changes
        .map((change) => () => tryAsText(site, change, search.horizon, own))
        .reduce(
          (found: Remedy | undefined, next) => (found && found.trial.rank >= own ? found : next()),
          undefined,
        );
      site.restore();
      const { rank = -1, history } = remedy?.trial ?? {};
      const isCloser =
        rank === own &&
        isLastOfInput(search.site, position) &&
        debtAt(history?.failure) < debtAt(failure);
      if (!remedy?.edits || (rank < aim && !isCloser)) continue;
      if (misfit.position >= position) return { remedy, problem };
      const { start, end } = remedy.edits[0];
      const what = quote(
        remedy.change.words.map(({ text }) => text).join(' ') || bench.text.slice(start, end),
      );
      const isMissing = misfit.excess > 0;
      const reason = isMissing
        ? `missing ${what}: by its indentation, the block ends here`
        : `unexpected ${what}: by its indentation, the block goes on`;
      const labels = isMissing ? [{ ...opener, message: 'the block begins here' }] : [];
      const expected = isMissing ? [what] : [];
      const moved = { ...problem, reason, start, end, labels, expected, place: bench.text.place };
      return { remedy, problem: moved };
    }
    return undefined;
  }

  /** Takes back the last fix for another, if that mends this mistake too. */
  private byRival(search: Search, aim: number, { refusedFrom }: Mistake): Waypoint | undefined {
    if (!this.previous) return undefined;
    const { search: earlier, remedy: made } = this.previous;
    const { site } = earlier;
    const fix = this.undoLast();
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
      return new Waypoint(state, position, false);
    }
    this.record(made, fix.problem);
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
        const isOwn = from >= this.floorBefore(position, from) && from >= 0;
        const given = isOwn ? giveUp(search, from, remedy) : undefined;
        return given ? this.adoptGivenUp(given, first) : this.adopt(remedy, first);
      }
      site.restore();
      if (position > 0) continue;
      this.ignoreFilters(problem);
      return this.bench.waypoints[0];
    }
  }

  private adoptGivenUp(remedy: Remedy, problem: Problem): Waypoint {
    const { bench } = this;
    const { tape } = bench;
    const waypoint = this.adopt(remedy, problem);
    const fix = this.fixes.at(-1) as Fix;
    const { position, until: next } = remedy.change;
    const [start, end] = [fix.start, remedy.site.tokens.endAt(next - 1)];
    let until = position;
    while (!tape.endsAt(until) && tape.startAt(until) === start && tape.endAt(until) === start)
      until++;
    const site = new Site(bench, position);
    this.spliceForGood(site, position, until, () => tape.append(INVALID, 0, start, end, undefined));
    bench.givenUp.set(position, { start, end, error: () => errorOf(fix) });
    return waypoint;
  }

  private adopt(remedy: Remedy, problem: Problem): Waypoint {
    const { site, change } = remedy;
    const state = site.stateAt(change.position) as Checkpoint;
    if (this.layout && this.layout.position > change.position + 1) this.layout = undefined;
    this.previous = undefined;
    this.record(remedy, problem);
    this.bench.forgetFrom(change.position);
    return new Waypoint(state, change.position, false);
  }

  private record({ site, change, edits }: Remedy, problem: Problem): void {
    const { bench } = this;
    const { position, until, words } = change;
    const start = edits?.[0].start ?? site.tokens.startAt(position);
    const end = edits?.at(-1)?.end ?? Math.max(start, site.tokens.endAt(until - 1));
    this.fixes.push({
      problem,
      help: helpFor(change, site),
      edits,
      start,
      end,
      barrier: bench.barrier,
    });
    if (!edits) {
      const append = (): void => {
        for (const word of words) bench.append(word, start);
      };
      this.spliceForGood(site, position, until, append);
      return;
    }
    site.write(edits);
    for (const edit of edits) {
      bench.edits.splice(
        bench.edits.findLastIndex((each) => byPlace(each, edit) <= 0) + 1,
        0,
        edit,
      );
    }
  }

  /** Changes the tokens with no edit of the text. What comes before can then no longer be lexed again. */
  private spliceForGood(site: Site, position: number, until: number, append: () => void): void {
    const { bench } = this;
    const { tape } = bench;
    const { tokens } = site;
    const next = bench.landmarkAfter(tokens, until);
    tokens.classAt(next.position);
    site.prepare(position);
    append();
    for (let at = until; at < next.position; at++) tape.copy(tokens, at);
    tape.lexFrom(next.point);
    bench.barrier = tape.loaded;
  }

  private undoLast(): Fix {
    const { bench } = this;
    const fix = this.fixes.pop() as Fix;
    for (const edit of fix.edits ?? []) bench.edits.splice(bench.edits.lastIndexOf(edit), 1);
    bench.barrier = fix.barrier;
    for (const position of bench.givenUp.keys())
      if (position >= fix.barrier) bench.givenUp.delete(position);
    return fix;
  }

  /** Takes back the fixes from about this position on. Gives where the text is as it was, and their first problem. */
  private undoFrom(wanted: number, problem?: Problem): [number, Problem] {
    const { bench, fixes } = this;
    const { tape } = bench;
    let [position, first] = [wanted, problem as Problem];
    tape.classAt(position);
    const reaches = (fix: Fix): boolean =>
      fix.end >= tape.startAt(position) || bench.barrier > position;
    for (let fix = fixes.at(-1); fix && reaches(fix); fix = fixes.at(-1)) {
      first = this.undoLast().problem;
      while (position > 0 && tape.endAt(position - 1) >= fix.start) position--;
    }
    this.previous = this.layout = undefined;
    bench.forgetFrom(position);
    return [position, first];
  }

  /** The first position at which a change may be made: one after every token of an earlier fix. */
  private floorBefore(position: number, least = position - 64): number {
    const { tape, edits, barrier } = this.bench;
    const { end = -1 } = edits.findLast(({ start }) => start <= tape.startAt(position)) ?? {};
    let floor = position;
    const isOwn = (at: number): boolean => tape.startAt(at) >= end && tape.endAt(at) > end;
    while (floor > Math.max(barrier, least) && isOwn(floor - 1)) floor--;
    return floor;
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
