import type { LexError } from '@portlex/lexer/internal';
import { History } from '../runtime/history.js';
import { ChoiceKind, type Code, FAIL, type Span, type Strategy } from '../runtime/program.js';
import {
  type Cell,
  type Checkpoint,
  type Frame,
  type Last,
  leaving,
  type Rejection,
  type Scope,
  Values,
} from '../runtime/state.js';
import type { Tape } from './tape.js';
import type { Thread } from './vocabulary.js';

/** How many choices before its floor one run may look at. */
const MOST_FAR_CHOICES = 32;
/** How many tokens a run with a floor may read again. */
const MOST_STEPS = 20_000;

/** Text that one token stands for, so that a `recover` gives its value. */
export interface GivenUp extends Span {
  error(): LexError;
}

/** What all the runs of one repair share. */
export interface Settings {
  readonly code: Code;
  readonly tape: Tape;
  /** By position. */
  readonly givenUp: Map<number, GivenUp>;
  /** Filters are not asked about what ends after this position. As a last resort, it is -1. */
  readonly trustsFiltersFrom: number;
}

/** The history of a run that is never recovered, and that a user's function does not end by throwing. */
export class TrialHistory extends History {
  thrown: { error: unknown; position: number; start: number } | undefined = undefined;
  /** The attempts that failed at `watched`, even those that a filter made moot. */
  readonly threads: Thread[] = [];
  watched = -1;
  private farChoices = 0;

  /** It does not go back before `floor`, except to a branch that takes up a remembered result. */
  constructor(
    private readonly settings: Settings,
    private readonly makesValue: boolean,
    private readonly floor: number,
  ) {
    super(settings.code, settings.tape);
  }

  override note(
    position: number,
    last: Last,
    lastFrames: Frame,
    values: Cell,
    scopes: Scope | undefined,
    choices: Checkpoint | undefined,
    rejection: Rejection | undefined,
  ): void {
    if (position === this.watched && !rejection && !isInRefusal(choices, position)) {
      this.threads.push({ last, lastFrames });
    }
    super.note(position, last, lastFrames, values, scopes, choices, rejection);
  }

  override settled(guard: Checkpoint): Checkpoint | undefined {
    const { givenUp } = this.settings;
    const text = givenUp.size > 0 ? givenUp.get(guard.position) : undefined;
    if (!text) return undefined;
    const { fallback } = guard.instruction.strategy as Strategy;
    const isWanted = guard.mode === Values.AsRun ? this.makesValue : guard.mode === Values.Always;
    const { start, end } = text;
    return leaving(guard, guard.position + 1, isWanted && fallback(text.error(), { start, end }));
  }

  override isForced(position: number): boolean {
    const { givenUp } = this.settings;
    return givenUp.size > 0 && givenUp.has(position);
  }

  /** A filter is asked even about what a `recover` gave, or the fixed text might not pass it. */
  override isMadeUp(_from: number, to: number): boolean {
    return to > this.settings.trustsFiltersFrom;
  }

  override threw(error: unknown, position: number, start: number): void {
    this.thrown = { error, position, start };
  }

  protected override mayReturnTo({ position }: Checkpoint): boolean {
    return position >= this.floor || ++this.farChoices <= MOST_FAR_CHOICES;
  }

  protected override passesOver({ position, instruction }: Checkpoint): boolean {
    return position < this.floor && !instruction.isShared;
  }

  protected override goBack(from: number, to: number): boolean {
    if (this.floor > 0 && this.steps + from - this.reach > MOST_STEPS) return false;
    return super.goBack(from, to);
  }
}

/** Whether the last token was taken by a `notFollowedBy`, which is no reason to expect it. */
function isInRefusal(choices: Checkpoint | undefined, position: number): boolean {
  for (let choice = choices; choice; choice = choice.choices) {
    const { count: kind, other } = choice.instruction;
    const isRefusal = kind === ChoiceKind.Lookahead && other !== FAIL;
    if (isRefusal && choice.position < position) return true;
    if (choice.mode === Values.AsRun) return false;
  }
  return false;
}
