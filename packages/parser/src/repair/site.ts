/** A stretch of the tape at which edits are tried. */
import type { Edit } from '@portlex/lexer/internal';
import type { Checkpoint } from '../runtime/state.js';
import { INVALID } from '../runtime/token-classes.js';
import { type Landmark, Tape } from './tape.js';
import type { Word } from './vocabulary.js';
import type { Run, Workbench } from './workbench.js';

/** About as many tokens as the trials at one site read. */
const LIKELY_COUNT = 120;
/** Lexing an edited text takes about as long as parsing this many tokens. */
const STEPS_PER_LEXING = 100;

const NEAREST_SWALLOWER = 12;

/** A change that may mend a mistake: `words` in place of the tokens from `position` up to `until`. */
export interface Change {
  readonly position: number;
  readonly until: number;
  readonly words: readonly Word[];
  /** The lower, the likelier that a person would make it. */
  readonly cost: number;
  /** For a change that only its text can say, or that has its own wording. */
  readonly edits?: readonly Edit[];
  readonly help?: string;
  /** Set if the words are the two tokens that they replace, in the other order. */
  readonly isSwap?: boolean;
  /** Set if the tokens after the edits can be known only by lexing them. */
  readonly needsLexing?: boolean;
}

/** How far a parse got. Ranks order the tokens of any version of the text. */
export interface Trial extends Run {
  /** That of the token at which it failed. Infinite if it did not. */
  readonly rank: number;
  /** Whether it has accepted all the rest of the text, and logged its nodes. */
  readonly isWhole: boolean;
}

export const FLAWLESS = Number.POSITIVE_INFINITY;

/** A token with no width, such as a dedent, comes before the one that starts at its offset. */
export const rankOf = (tape: Tape, position: number): number =>
  2 * tape.startAt(position) +
  Number(tape.endAt(position) > tape.startAt(position) || tape.endsAt(position));

export class Site {
  /** The tokens from `base` on, as they are with no change. The main tape is written over from there. */
  readonly tokens: Tape;
  readonly base: number;
  private readonly landmark: Landmark;
  private readonly states: (Checkpoint | undefined)[] = [];
  /** Up to here the main tape has those same tokens. */
  private intact: number;

  /** Changes may be made from position `first` on. */
  constructor(
    readonly bench: Workbench,
    readonly first: number,
  ) {
    const { text, code, tape } = bench;
    this.landmark = bench.landmarkBefore(Math.max(first - 1, bench.barrier));
    this.base = this.intact = this.landmark.position;
    this.tokens = new Tape(text, code.classes, tape.cutoff, this.landmark, LIKELY_COUNT);
    this.tokens.classAt(first);
    this.states[0] = bench.stateAt(first);
  }

  /** The state in which the token at `position` is first needed. */
  stateAt(position: number): Checkpoint | undefined {
    const { states, first, bench } = this;
    let known = position - first;
    while (!(known in states)) known--;
    const before = states[known];
    if (known === position - first || !before) return before;
    this.prepare(position);
    states[position - first] = bench.advance(before, position);
    return states[position - first];
  }

  /** Leaves the main tape with the unchanged tokens before `position`, and no more. */
  prepare(position: number): void {
    const { tape } = this.bench;
    const kept = Math.min(this.intact, position);
    tape.classAt(this.base - 1);
    tape.cut(kept);
    this.tokens.classAt(position - 1);
    for (let at = kept; at < position; at++) tape.copy(this.tokens, at);
    this.intact = position;
  }

  /** Leaves the main tape as it was. Call it before the tape is used for anything else. */
  restore(): void {
    this.write([]);
  }

  /** Whether the change can be tried on the tokens alone, since it does not affect the lexer. */
  isNeutral({ position, until, words, needsLexing }: Change): boolean {
    const { tokens } = this;
    const { vocabulary } = this.bench;
    if (needsLexing || (until > position && this.beginsIndentedLine(position))) return false;
    if (tokens.classAt(until) === INVALID) return false;
    for (let at = position; at < until; at++) {
      if (!vocabulary.isNeutral(tokens.classAt(at))) return false;
    }
    return words.every(({ tokenClass }) => vocabulary.isNeutral(tokenClass));
  }

  /** Whether the lexer has `indentation`, and no token before this one counts on its line. */
  beginsIndentedLine(position: number): boolean {
    const { code, vocabulary } = this.bench;
    if (!code.lexicon.layout) return false;
    if (position <= this.base) return position === 0;
    return vocabulary.isLayout(this.tokens.ruleAt(position - 1));
  }

  /** Parses the changed tokens, up to the offset `horizon`. */
  tryTokens(change: Change, horizon: number): Trial | undefined {
    const state = this.stateAt(change.position);
    if (!state) return undefined;
    this.splice(change);
    return this.runFrom(state, horizon);
  }

  /** Lexes the edited text and parses that. Undefined if it changes a token before the change's own. */
  tryText(change: Change, edits: readonly Edit[], horizon: number): Trial | undefined {
    const { position } = change;
    const { tokens } = this;
    const { tape } = this.bench;
    const state = this.stateAt(position);
    if (!state || !this.write(edits)) return undefined;
    this.bench.steps += STEPS_PER_LEXING;
    for (let at = this.base; at < position; at++) {
      if (tape.classAt(at) !== tokens.classAt(at)) return undefined;
      const isEmpty = tokens.startAt(at) === tokens.endAt(at);
      const isPlain =
        tape.holderAt(at) === tokens.holderAt(at) && tape.endAt(at) === tokens.endAt(at);
      if (!isEmpty && !isPlain && tape.tokenAt(at).text !== tokens.tokenAt(at).text)
        return undefined;
    }
    const trial = this.runFrom(state, horizon, position);
    const swallower = change.edits ? undefined : this.swallowerFrom(position);
    return swallower === undefined
      ? trial
      : { ...trial, rank: Math.min(trial.rank, rankOf(tape, swallower)) };
  }

  /** Whether the text just tried was lexed as the change's own words, and the token after them. */
  isAsMeant({ position, until, words, edits, isSwap }: Change): boolean {
    const { tape, vocabulary } = this.bench;
    if (edits || isSwap || words.some(({ rule }) => vocabulary.isLayout(rule))) return true;
    const next = position + words.length;
    if (
      words.some(
        ({ text }, at) => tape.endsAt(position + at) || tape.tokenAt(position + at).text !== text,
      )
    )
      return false;
    if (tape.endsAt(next) || this.tokens.endsAt(until)) return true;
    return (
      !tape.tokenAt(next).text.startsWith(' ') || this.tokens.tokenAt(until).text.startsWith(' ')
    );
  }

  /** A token just after an edit that has taken in lines of other tokens, as after an inserted quote. */
  private swallowerFrom(position: number): number | undefined {
    const { tokens } = this;
    const { tape, text } = this.bench;
    const { block } = text.place;
    let own = position;
    for (let at = position; at < Math.min(tape.loaded, position + NEAREST_SWALLOWER); at++) {
      const [start, end] = [tape.startAt(at), tape.endAt(at)];
      if (block.lineAt(start) === block.lineAt(end)) continue;
      while (!tokens.endsAt(own) && tokens.startAt(own) < start) own++;
      const isInside = (each: number): boolean =>
        !tokens.endsAt(each) && tokens.startAt(each) < end;
      if (isInside(own) && isInside(own + 1) && isInside(own + 2)) return at;
    }
    return undefined;
  }

  /** Makes the main tape that of the edited text. False if the edits overlap earlier ones. */
  write(edits: readonly Edit[]): boolean {
    const { point } = this.landmark;
    const { tape } = this.bench;
    const all = [...point.edits, ...edits].sort(byPlace);
    if (all.some(({ start }, index) => start < (all[index - 1]?.end ?? point.offset))) return false;
    tape.classAt(this.base - 1);
    tape.cut(this.base);
    tape.lexFrom({ ...point, edits: all });
    this.intact = this.base;
    return true;
  }

  /** Makes the main tape the changed tokens. It can then be read, but not lexed again. */
  splice({ position, until, words }: Change): void {
    const { bench, tokens } = this;
    this.prepare(position);
    tokens.classAt(until);
    for (const word of words) bench.append(word, tokens.startAt(position));
    bench.tape.follow(tokens, until);
  }

  /** Parses what is on the tape, up to the offset `horizon`. */
  runFrom(state: Checkpoint, horizon: number, from = this.bench.tape.loaded): Trial {
    const { tape, machine } = this.bench;
    tape.pauseAt(FLAWLESS, horizon, from);
    // Only a trial that runs to the end can stand for the parse, so no other logs its nodes.
    const { observer } = machine;
    if (horizon !== FLAWLESS) machine.observer = undefined;
    const { status, state: after, history } = this.bench.run(state);
    machine.observer = observer;
    tape.resume();
    const { thrown, reach } = history;
    let rank =
      status === 'failed'
        ? rankOf(tape, Math.max(reach, thrown?.position ?? after.position))
        : FLAWLESS;
    // A function that throws over the change rules it out, however late.
    if (thrown && thrown.start <= this.tokens.startAt(state.position)) rank = -1;
    const isWhole = status === 'accepted' && horizon === FLAWLESS;
    return { status, state: after, history, rank, isWhole };
  }
}

export const byPlace = (a: Edit, b: Edit): number => a.start - b.start || a.end - b.end;
