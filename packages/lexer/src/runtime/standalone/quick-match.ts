import { unitsIn } from '@portlex/reader-core/internal';
import { HAS_MACHINE } from '../features.js';
import { END_CLASS, FIRST_REAL_CLASS } from '../program/alphabet.js';
import { DEAD_STATE, type Dfa, HERE, NO_RULE, outcomeCode } from '../program/dfa.js';

/** Reading further than this past a match leaves that stretch to the stepper, whose time is linear. */
const LONGEST_RETURN = 32;

/** What a standalone lexer has in place of an engine: one token at a time, on the eager states. */
export class QuickMatch {
  /** Where the last match ended. */
  end = 0;
  /** It declines a token that starts before this offset. */
  private restsUntil = 0;

  constructor(
    private readonly dfa: Dfa,
    private readonly text: string,
  ) {}

  /** The id of the winning rule, or `NO_RULE` to leave the token to the stepper. */
  match(start: number, from: number): number {
    if (start < this.restsUntil) return NO_RULE;
    const { text } = this;
    const { alphabet, next, accepts, facts, outcomes } = this.dfa;
    const { units, size } = alphabet;
    const { length } = text;
    let rule = NO_RULE;
    let end = start;
    let offset = start;
    let state = from;
    /** Where each of the state's pending matches ended. */
    let pendingEnds: number[] | undefined;
    for (;;) {
      let id = offset < length ? units[text.charCodeAt(offset)] : END_CLASS;
      let after = offset + 1;
      if (id < FIRST_REAL_CLASS && offset < length) {
        const codePoint = text.codePointAt(offset) as number;
        id = alphabet.classOf(codePoint);
        after = offset + unitsIn(codePoint);
      }
      const row = state * size;
      if (HAS_MACHINE) {
        const { triggers, triggerClasses } = facts[state];
        if (triggers.length > 0 && (triggerClasses?.includes(id) ?? true)) {
          this.restsUntil = offset;
          return NO_RULE;
        }
      }
      const accept = accepts[row + id];
      if (accept > NO_RULE) {
        rule = accept;
        end = offset;
      } else if (HAS_MACHINE && accept < NO_RULE) {
        const { rules, origin } = outcomes[outcomeCode(accept)];
        rule = rules[0];
        end = (pendingEnds as number[])[origin];
      }
      const target = next[row + id];
      if (target === DEAD_STATE) break;
      if (HAS_MACHINE && facts[target].pending.length > 0) {
        pendingEnds = carry(facts[target].pending, pendingEnds as number[], offset);
      } else if (target === state && !(HAS_MACHINE && facts[state].triggers.length > 0)) {
        // While the state and its match stay the same, no step has to wait for the one before.
        for (; after < length; after++) {
          const cell = row + units[text.charCodeAt(after)];
          if (next[cell] !== state || accepts[cell] !== accept) break;
          if (accept > NO_RULE) end = after;
        }
      }
      state = target;
      offset = after;
    }
    this.end = end;
    if (offset - end > LONGEST_RETURN) this.restsUntil = offset;
    return rule;
  }
}

const carry = (origins: readonly number[], ends: readonly number[], here: number): number[] =>
  origins.map((origin) => (origin === HERE ? here : ends[origin]));
