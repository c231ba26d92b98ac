import type { LexError } from '@portlex/lexer/internal';
import type { ParserProgram } from '../compiler/compile.js';
import { History } from '../runtime/history.js';
import type { Machine } from '../runtime/machine.js';
import { type Checkpoint, type Failure, innermostGuard, leaving } from '../runtime/state.js';
import type { TokenBuffer } from '../runtime/token-buffer.js';
import { Recoverer } from './recoverer.js';

/** When steps are short: to how many new choices one failure may send the parse back. */
const MOST_RETREATS = 4;
const NO_ERRORS: readonly LexError[] = [];

/** The history of `parse`, which reports each failure and goes on where a `recover` allows. */
export class RecoveringHistory extends History {
  private recoverer: Recoverer | undefined = undefined;
  private retreats = 0;
  private retreatedFrom = -1;

  constructor(
    private readonly program: ParserProgram,
    tokens: TokenBuffer,
    private readonly machine: Machine,
  ) {
    super(program, tokens);
  }

  get errors(): readonly LexError[] {
    return this.recoverer?.report.errors ?? NO_ERRORS;
  }

  override forgetBefore(keep: number): void {
    super.forgetBefore(keep);
    this.recoverer?.skipped.forgetBefore(keep);
  }

  override recover(position: number): Checkpoint | undefined {
    const failure = this.failure as Failure;
    this.recoverer ??= new Recoverer(this.program, this.tokens, this.machine);
    const resume = this.recoverer.recover(failure);
    if (resume === undefined) return undefined;
    // The tokens that were given back are passed over now, and not read again.
    this.steps -= Math.max(0, failure.position - position);
    return this.resumeAt(resume);
  }

  override settled(guard: Checkpoint): Checkpoint | undefined {
    const { recoverer } = this;
    if (recoverer === undefined) return undefined;
    const { instruction, position } = guard;
    if (recoverer.forcedAt === position) return this.resumeAt(recoverer.force(guard));
    const skipped = position < this.reach ? recoverer.skipped.get(position) : undefined;
    if (!skipped || skipped.strategy !== instruction.strategy) return undefined;
    const { strategy, end, value } = skipped;
    // A repeat would enter it again for ever.
    if (end === position && strategy.first.has(this.tokens.classAt(position, 0))) return undefined;
    this.steps -= end - position;
    return leaving(guard, end, value);
  }

  override isForced(position: number): boolean {
    const { recoverer } = this;
    if (recoverer === undefined) return false;
    return recoverer.forcedAt === position || recoverer.skipped.get(position)?.wasForced === true;
  }

  override isMadeUp(from: number, to: number): boolean {
    return this.recoverer?.endedWithin(from, to) === true;
  }

  /**
   * Recovery reopens the choices around a mistake, and to try them again for each of thousands would
   * take quadratic time. So would trying each mistake at every operator that waits around it. Once
   * half of the parse's steps are spent, such a choice waits for a failure that no guard inside it
   * can handle.
   */
  protected override mayReturnTo(choice: Checkpoint): boolean {
    const { failure } = this;
    if (this.recoverer === undefined || !failure || 2 * this.steps < this.allowance) return true;
    this.retreats = failure.position === this.retreatedFrom ? this.retreats + 1 : 0;
    this.retreatedFrom = failure.position;
    if (choice.failedIn === undefined && this.retreats < MOST_RETREATS) return true;
    const guard = failure.passed ?? innermostGuard(failure.scopes);
    return !guard || guard.position <= choice.position;
  }

  private resumeAt(state: Checkpoint): Checkpoint {
    this.beginRound(state.position);
    return state;
  }
}
