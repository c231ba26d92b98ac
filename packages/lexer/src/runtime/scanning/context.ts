import type { Place } from '../errors/lex-error.js';
import { tooDeeplyNested } from '../errors/limits.js';
import { either, quote } from '../errors/quoting.js';
import { HAS_INDENTATION, HAS_MODES, IS_FULL } from '../features.js';
import type { Program } from '../program/program.js';
import { NO_MODE, type TokenRule } from '../program/token-rule.js';
import { firstLine, isSameLineState, type LineState } from './indentation.js';
import { structurallyEqual } from './structural-equality.js';

/** The token that pushed a mode. */
export interface ModeOpener {
  readonly rule: TokenRule;
  readonly place: Place;
  readonly start: number;
  readonly end: number;
}

/** One level of the mode stack. Frames are immutable, so saving the stack is free. */
export interface Frame {
  readonly mode: number;
  readonly depth: number;
  readonly below: Frame | undefined;
  readonly opener: ModeOpener | undefined;
  /** The innermost opener, here or below, that sets a `readState`. */
  readonly readState: string | undefined;
}

/**
 * A rule that has matched nothing at the present place, with the depth of modes at which it did.
 */
export interface EmptyToken {
  readonly rule: TokenRule;
  readonly depth: number;
  readonly earlier: EmptyToken | undefined;
}

const MAIN_FRAME: Frame = {
  mode: 0,
  depth: 0,
  below: undefined,
  opener: undefined,
  readState: undefined,
};

/** A lexer's state between two tokens: all that decides how the rest is lexed, but no position. */
export interface Snapshot<State = unknown> {
  /** The mode stack, the current mode last. */
  readonly modes: readonly string[];
  readonly state: State;
  /** Whether the same text would be lexed alike from both. */
  equals(other: Snapshot): boolean;
}

/** What the tokens so far have left behind. A copy that nobody changes serves as a snapshot. */
export class Context implements Snapshot {
  frame = MAIN_FRAME;
  previous: TokenRule | undefined = undefined;
  state: unknown;
  /** The tokens of rules with `empty` since the last one that consumed. */
  emptyTokens: EmptyToken | undefined = undefined;
  lineState = (HAS_INDENTATION && firstLine()) as LineState;

  constructor(readonly program: Program) {
    if (IS_FULL) this.state = program.initialState;
  }

  get mode(): number {
    return this.frame.mode;
  }

  get guardClass(): number {
    return this.previous?.guardClass ?? 0;
  }

  /** Which rules apply to the next token: see `Automaton`. */
  get startCondition(): number {
    return HAS_MODES ? this.mode * this.program.guardClassCount + this.guardClass : this.guardClass;
  }

  get modes(): string[] {
    const names: string[] = [];
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.below) {
      names.push(this.program.modes[frame.mode].name);
    }
    return names.reverse();
  }

  copy(): Context {
    return new Context(this.program).adopt(this);
  }

  adopt(snapshot: Snapshot): this {
    const other = snapshot as Context;
    if (IS_FULL && other?.program !== this.program)
      throw new TypeError('this lexer did not save that snapshot');
    this.frame = other.frame;
    this.previous = other.previous;
    this.state = other.state;
    this.lineState = other.lineState;
    this.emptyTokens = other.emptyTokens;
    return this;
  }

  equals(snapshot: Snapshot): boolean {
    const other = snapshot as Context;
    if (other?.program !== this.program || other.guardClass !== this.guardClass) return false;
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

  /** Takes in a token of a rule that changes the context. */
  apply(rule: TokenRule, place: Place, start: number, end: number): void {
    if (rule.push !== NO_MODE && this.frame.depth >= this.program.maxDepth) {
      throw tooDeeplyNested(place, start, this.program.maxDepth);
    }
    const { update } = rule;
    if (IS_FULL && update) {
      const { block } = place;
      const text = block.text.slice(start - block.start, end - block.start);
      this.state = update(this.state, { kind: rule.kind, text, previous: this.previous?.kind });
    }
    if (rule.pop) this.popMode();
    if (rule.switch !== NO_MODE) this.switchTo(rule.switch);
    if (rule.push !== NO_MODE) this.pushMode(rule.push, { rule, place, start, end });
  }

  pushMode(mode: number, opener?: ModeOpener): void {
    const below = this.frame;
    const readState = opener?.rule.readState ?? below.readState;
    this.frame = { mode, depth: below.depth + 1, below, opener, readState };
  }

  popMode(): void {
    this.frame = this.frame.below ?? this.frame;
  }

  switchTo(mode: number): void {
    const { depth, below, opener, readState } = this.frame;
    this.frame = { mode, depth, below, opener, readState };
  }

  modeNamed(name: string): number {
    const { modes } = this.program;
    const index = modes.findIndex((mode) => mode.name === name);
    if (index >= 0) return index;
    const known = either(modes.map((mode) => quote(mode.name)));
    throw new RangeError(`the lexer has no mode ${quote(String(name))}. Use ${known}.`);
  }
}
