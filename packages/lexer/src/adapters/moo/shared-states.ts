import { type CompiledStates, compileStates } from './compile-states.js';
import type { State } from './state.js';

/**
 * Building the DFA, and V8's optimising the code that runs it, take about as long as the RegExps
 * need for a million units. A caller that stops just after that must not have lost much.
 */
export const UNITS_THAT_REPAY_DFA = 5_000_000;
/** Text that is still to be lexed will surely be quicker, so it counts this many times. */
const WEIGHT_AT_HAND = 3;

/** What a lexer shares with its clones. */
export class SharedStates {
  /** Starting an engine on a shorter input gains little or nothing. */
  shortestForDfa = 100;
  private automaton: CompiledStates | undefined = undefined;
  private unitsToGo = UNITS_THAT_REPAY_DFA;

  constructor(readonly states: ReadonlyMap<string, State>) {}

  /** The DFA, if it is worth using on the next input. It is built once there has been enough text. */
  automatonFor(units: number): CompiledStates | undefined {
    if (units < this.shortestForDfa) return undefined;
    if (this.unitsToGo > 0) {
      this.unitsToGo = WEIGHT_AT_HAND * units >= this.unitsToGo ? 0 : this.unitsToGo - units;
      if (this.unitsToGo === 0) this.automaton = compileStates(this.states);
    }
    return this.automaton;
  }
}
