import { type CompiledStates, compileStates } from './compile-states.js';
import type { State } from './state.js';
import { UNITS_THAT_REPAY_DFA, WEIGHT_AT_HAND } from './tuning.js';

/** What a lexer shares with its clones. */
export class SharedStates {
  /** Starting an engine on a shorter input gains little or nothing. */
  shortestForDfa = 100;
  private automaton: CompiledStates | undefined = undefined;
  private unitsToGo = UNITS_THAT_REPAY_DFA;

  constructor(readonly states: ReadonlyMap<string, State>) {}

  /**
   * The DFA, if it is worth using on the next input. It is built once there has been enough text.
   */
  automatonFor(units: number): CompiledStates | undefined {
    if (units < this.shortestForDfa) return undefined;
    if (this.unitsToGo > 0) {
      this.unitsToGo = WEIGHT_AT_HAND * units >= this.unitsToGo ? 0 : this.unitsToGo - units;
      if (this.unitsToGo === 0) this.automaton = compileStates(this.states);
    }
    return this.automaton;
  }
}
