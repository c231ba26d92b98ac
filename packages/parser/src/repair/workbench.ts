/** The state of one repair: the tape, the edits made so far, and the ways to run the machine on them. */
import type { Edit, LexPoint, TokenSink, WholeText } from '@portlex/lexer/internal';
import type { ParserProgram } from '../compiler/compile.js';
import { Machine, type Outcome } from '../runtime/machine.js';
import { type Checkpoint, initialState, Waypoint } from '../runtime/state.js';
import { INVALID } from '../runtime/token-classes.js';
import { type Cutoff, type Landmark, Tape } from './tape.js';
import { type GivenUp, type Settings, TrialHistory } from './trial-history.js';
import { type Thread, type Vocabulary, vocabularyOf, type Word } from './vocabulary.js';

/** A trial does not go back to a choice that began more than this many tokens before its edit. */
const FARTHEST_RETREAT = 40;

/** The search may take this many steps, and this many more for each unit of text before the mistake. */
const FREE_STEPS = 2_000_000;
const STEPS_PER_UNIT = 30;
/** A step is about the time that the machine takes for one token. */
const STEPS_PER_RUN = 12;
const UNITS_PER_STEP = 8;
const ITEMS_COPIED_PER_STEP = 8;
const UNITS_PER_TOKEN = 5;

export interface Run extends Outcome {
  readonly history: TrialHistory;
}

/** Takes tokens only to know the position after them. */
class Counter implements TokenSink {
  constructor(public position: number) {}

  add(): void {
    this.position++;
  }

  addAll(_packed: unknown, from: number, to: number): void {
    this.position += to - from;
  }
}

export class Workbench implements Settings {
  readonly tape: Tape;
  readonly machine: Machine;
  readonly givenUp = new Map<number, GivenUp>();
  trustsFiltersFrom = Number.POSITIVE_INFINITY;
  /** The edits of all the fixes so far, in order. */
  readonly edits: Edit[] = [];
  /** The tokens before this position are not those of any text, so they cannot be lexed again. */
  barrier = 0;
  /** In the order of their extents. */
  readonly waypoints: Waypoint[];
  steps = 0;

  /** With `trialsMakeValues`, trials call all of the user's functions, and not only those that a filter needs. */
  constructor(
    readonly code: ParserProgram,
    readonly text: WholeText,
    maxDepth: number,
    cutoff: Cutoff | undefined,
    readonly trialsMakeValues: boolean,
  ) {
    const likelyCount = Math.ceil(text.place.block.text.length / UNITS_PER_TOKEN) + 1;
    this.tape = new Tape(
      text,
      code.classes,
      cutoff,
      { position: 0, point: text.start },
      likelyCount,
    );
    this.machine = new Machine(this.tape, maxDepth);
    this.waypoints = [new Waypoint(initialState(code), 0, true)];
  }

  get vocabulary(): Vocabulary {
    return vocabularyOf(this.code);
  }

  /** The share that has been used of the steps that a search at this offset may have. */
  effortAt(offset: number): number {
    const steps = this.steps + this.text.work / UNITS_PER_STEP;
    return steps / (FREE_STEPS + STEPS_PER_UNIT * (offset - this.text.start.offset));
  }

  /** Runs on from a state without changing it. Pass a `floor` of 0 to allow every choice. */
  run(state: Checkpoint, floor = state.position - FARTHEST_RETREAT, watched = -1): Run {
    const { machine, trialsMakeValues } = this;
    const history = new TrialHistory(this, trialsMakeValues, floor);
    history.watched = watched;
    machine.waypoints = undefined;
    machine.copiesLists = true;
    machine.copied = 0;
    this.tape.classAt(state.position - 1);
    const { status, state: after } = machine.run(state, history, trialsMakeValues);
    this.steps +=
      STEPS_PER_RUN +
      history.steps +
      after.position -
      state.position +
      machine.copied / ITEMS_COPIED_PER_STEP;
    return { status, state: after, history };
  }

  /** Runs on until the token at `position` is first needed. Undefined if the parse fails before that. */
  advance(state: Checkpoint, position: number, floor = 0): Checkpoint | undefined {
    this.tape.pauseAt(position);
    const outcome = this.run(state, floor);
    this.tape.resume();
    return outcome.status === 'paused' ? outcome.state : undefined;
  }

  /** The state in which the token at `position` is first needed. */
  stateAt(position: number): Checkpoint | undefined {
    const { state } = this.waypoints.findLast(({ extent }) => extent <= position) as Waypoint;
    const isHurried = this.effortAt(this.tape.startAt(state.position)) > 1;
    return this.advance(state, position, isHurried ? state.position - FARTHEST_RETREAT : 0);
  }

  /** All the ways in which the parse can go on from a state that needs a token. The tape stays as it is. */
  threadsOf(state: Checkpoint): readonly Thread[] {
    const { position } = state;
    const { history } = this.tape.showing(position, INVALID, () =>
      this.run(state, undefined, position),
    );
    return history.threads.length > 0 ? history.threads : [state];
  }

  /** The fewest tokens that must come after a state that needs a token. */
  debtOf(state: Checkpoint): number {
    return Math.min(...this.threadsOf(state).map((thread) => this.vocabulary.debtOf(thread)));
  }

  /** Puts a word on the tape, as a token with no width. */
  append(word: Word, offset: number): void {
    const token = this.vocabulary.tokenOf(word, this.text.place, offset);
    this.tape.append(word.tokenClass, word.rule.id, offset, offset, token);
  }

  /** The nearest place at or before `position` from which the tape can be made again. */
  landmarkBefore(position: number): Landmark {
    const { text, barrier } = this;
    const { end } = text.place.block;
    // At the end of the text, or at an edit, it is not known whether an edit has been made yet.
    const isClear = ({ offset }: LexPoint): boolean =>
      offset < end && this.edits.findLast(({ start }) => start <= offset)?.start !== offset;
    const found = this.tape.landmarks.findLast(
      (each) => each.position <= position && (each.position <= barrier || isClear(each.point)),
    );
    let landmark = found as Landmark;
    landmark = { ...landmark, point: this.withEdits(landmark.point) };
    const counter = new Counter(landmark.position);
    while (landmark.position < position) {
      const point = text.read(landmark.point, counter, position - landmark.position);
      if (!point || counter.position > position || !isClear(point)) break;
      landmark = { position: counter.position, point };
    }
    return landmark;
  }

  /** The nearest place at or after `position` from which another tape can be made again. */
  landmarkAfter(tape: Tape, position: number): Landmark {
    tape.classAt(position);
    let landmark = tape.landmarks.findLast((each) => each.position <= position) as Landmark;
    const counter = new Counter(landmark.position);
    while (landmark.position < position) {
      const point = this.text.read(landmark.point, counter, position - landmark.position);
      if (!point) break;
      landmark = { position: counter.position, point };
    }
    return landmark;
  }

  /** Nothing that was learnt from the token at `position`, or any after it, holds any longer. */
  forgetFrom(position: number): void {
    const { waypoints } = this;
    while ((waypoints.at(-1) as Waypoint).extent > position) waypoints.pop();
  }

  private withEdits(point: LexPoint): LexPoint {
    const { edits } = this;
    const first = edits.findLastIndex(({ start }) => start < point.offset) + 1;
    return { ...point, edits: edits.slice(first) };
  }
}
