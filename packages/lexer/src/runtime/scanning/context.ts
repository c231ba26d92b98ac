import { either, quote } from '../errors/quoting.js';
import { isSameLineState } from './indentation.js';
import { type Frame, type ModeOpener, popped, pushed, switched } from './mode-stack.js';
import { StepContext } from './step-context.js';
import { structurallyEqual } from './structural-equality.js';

export type { Frame, ModeOpener };

/** A lexer's state between two tokens: all that decides how the rest is lexed, but no position. */
export interface Snapshot<State = unknown> {
  /** The mode stack, the current mode last. */
  readonly modes: readonly string[];
  readonly state: State;
  /** Whether the same text would be lexed alike from both. */
  equals(other: Snapshot): boolean;
}

/** A context that the user can save and compare. A copy that nobody changes serves as a snapshot. */
export class Context extends StepContext implements Snapshot {
  get modes(): string[] {
    const names: string[] = [];
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.below) {
      names.push(this.program.modes[frame.mode].name);
    }
    return names.reverse();
  }

  override copy(): Context {
    return new Context(this.program).become(this);
  }

  /** Takes on the state and the mode in which a run is to start. */
  begin({ resume, mode }: { resume?: Snapshot | undefined; mode?: string | undefined }): void {
    if (resume) this.adopt(resume);
    if (mode !== undefined) this.switchTo(this.modeNamed(mode));
  }

  adopt(snapshot: Snapshot): this {
    const other = snapshot as Context;
    if (!this.isOfSameLexer(other)) throw new TypeError('this lexer did not save that snapshot');
    return this.become(other);
  }

  equals(snapshot: Snapshot): boolean {
    const other = snapshot as Context;
    if (!this.isOfSameLexer(other) || other.guardClass !== this.guardClass) return false;
    if (other.frame.depth !== this.frame.depth) return false;
    if (this.program.hasCallbacks && other.previous?.kind !== this.previous?.kind) return false;
    let [one, another] = [this.emptyTokens, other.emptyTokens];
    for (; one !== another; one = one.earlier, another = another.earlier) {
      if (!one || !another || one.rule !== another.rule || one.depth !== another.depth)
        return false;
    }
    let [ours, theirs]: (Frame | undefined)[] = [this.frame, other.frame];
    for (; ours !== theirs; ours = ours.below, theirs = theirs.below) {
      if (!ours || !theirs || ours.mode !== theirs.mode) return false;
      if (ours.opener?.rule !== theirs.opener?.rule) return false;
    }
    return (
      isSameLineState(this.lineState, other.lineState) && structurallyEqual(this.state, other.state)
    );
  }

  pushMode(mode: number, opener?: ModeOpener): void {
    this.frame = pushed(this.frame, mode, opener);
  }

  popMode(): void {
    this.frame = popped(this.frame);
  }

  switchTo(mode: number): void {
    this.frame = switched(this.frame, mode);
  }

  modeNamed(name: string): number {
    const { modes } = this.program;
    const index = modes.findIndex((mode) => mode.name === name);
    if (index >= 0) return index;
    const known = either(modes.map((mode) => quote(mode.name)));
    throw new RangeError(`the lexer has no mode ${quote(String(name))}. Use ${known}.`);
  }

  private isOfSameLexer(other: Context | undefined): boolean {
    return other?.program?.rules === this.program.rules;
  }
}
