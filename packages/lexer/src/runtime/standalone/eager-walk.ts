import { unitsIn } from '@portlex/reader-core/internal';
import { END_CLASS } from '../program/alphabet.js';
import {
  DEAD_STATE,
  type Dfa,
  HERE,
  NO_RULE,
  outcomeCode,
  triggersBefore,
} from '../program/dfa.js';

/** Reading further than this past a match leaves that stretch to the stepper, whose time is linear. */
const LONGEST_RETURN = 32;

/** Takes a token that needs a way back, on the eager states. The stepper would need the machine for it. */
export class EagerWalk {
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
    const { alphabet, next, accepts, facts, outcomes } = this.dfa;
    let rule = NO_RULE;
    let offset = start;
    /** Where each of the state's pending matches ended. */
    let pendingEnds: number[] = [];
    this.end = start;
    for (let state = from; ; ) {
      const codePoint = this.text.codePointAt(offset);
      const id = codePoint === undefined ? END_CLASS : alphabet.classOf(codePoint);
      if (triggersBefore(facts[state], id)) {
        this.restsUntil = offset;
        return NO_RULE;
      }
      const accept = accepts[state * alphabet.size + id];
      if (accept !== NO_RULE) {
        const outcome = accept < 0 ? outcomes[outcomeCode(accept)] : undefined;
        rule = outcome ? outcome.rules[0] : accept;
        this.end = outcome ? pendingEnds[outcome.origin] : offset;
      }
      state = next[state * alphabet.size + id];
      if (state === DEAD_STATE) break;
      const { pending } = facts[state];
      if (pending.length > 0) pendingEnds = carry(pending, pendingEnds, offset);
      offset += unitsIn(codePoint as number);
    }
    if (offset - this.end > LONGEST_RETURN) this.restsUntil = offset;
    return rule;
  }
}

const carry = (origins: readonly number[], ends: readonly number[], here: number): number[] =>
  origins.map((origin) => (origin === HERE ? here : ends[origin]));
