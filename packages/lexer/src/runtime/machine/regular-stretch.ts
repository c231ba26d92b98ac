import { unitsIn } from '@portlex/reader-core/internal';
import { END, type Input, STARVED } from '../input/input.js';
import { END_CLASS, FIRST_REAL_CLASS } from '../program/alphabet.js';
import { DEAD_STATE, NO_RULE, type WholeDfa } from '../program/dfa.js';

export const NO_MATCH = -1;
export const UNDECIDED = -2;

/** With this much text ahead, one visit may be enough to repay a small automaton. */
const LONG_TEXT_UNITS = 32_768;

/** A regular part of a program, which gets an automaton of its own once that is worth building. */
export class RegularStretch {
  /** After `match`: the offset at which the automaton could go no further. */
  reach = 0;
  private dfa: WholeDfa | undefined = undefined;

  /** `build` gives undefined if the automaton would be too large. */
  constructor(
    private readonly build: () => WholeDfa | undefined,
    private visitsToGo: number,
    private readonly hurriesOnLongText: boolean,
  ) {}

  /** The end of the preferred match at `start`. `UNDECIDED` leaves it to the machine. */
  match(input: Input, start: number): number {
    const dfa = this.dfa ?? this.visit(input.base + input.text.length - start);
    if (!dfa) return UNDECIDED;
    const { alphabet, next, accepts, facts } = dfa;
    const { units, size } = alphabet;
    let state = dfa.starts[0];
    let end = NO_MATCH;
    for (let offset = start; ; ) {
      const { text, base } = input;
      if (offset >= base) {
        let index = offset - base;
        let endIndex = -1;
        for (; index < text.length; index++) {
          const id = units[text.charCodeAt(index)];
          const cell = state * size + id;
          if (id < FIRST_REAL_CLASS || next[cell] === DEAD_STATE) break;
          if (accepts[cell] !== NO_RULE) endIndex = index;
          state = next[cell];
        }
        if (endIndex >= 0) end = base + endIndex;
        offset = base + index;
      }
      // The last step, and those on a character that is not at hand or not yet classified.
      const codePoint = facts[state].reads ? input.codePointAt(offset) : END;
      if (codePoint === STARVED) return UNDECIDED;
      const cell = state * size + (codePoint === END ? END_CLASS : alphabet.classOf(codePoint));
      if (accepts[cell] !== NO_RULE) end = offset;
      state = next[cell];
      if (state === DEAD_STATE) {
        this.reach = offset;
        return end;
      }
      offset += unitsIn(codePoint);
    }
  }

  private visit(unitsAhead: number): WholeDfa | undefined {
    if (this.visitsToGo <= 0) return undefined;
    const hurries = this.hurriesOnLongText && unitsAhead >= LONG_TEXT_UNITS;
    this.visitsToGo = hurries ? 0 : this.visitsToGo - 1;
    if (this.visitsToGo === 0) this.dfa = this.build();
    return this.dfa;
  }
}
