import { type CompiledStates, compileStates } from './compile-states.js';
import type { State } from './state.js';

/** Building the DFA takes about as long as the RegExps need for this much text. */
export const UNITS_THAT_REPAY_DFA = 100_000;

/** What a lexer shares with its clones. */
export class SharedStates {
  automaton: CompiledStates | undefined = undefined;
  private unitsToGo = UNITS_THAT_REPAY_DFA;

  constructor(readonly states: ReadonlyMap<string, State>) {}

  /** Counts input that is about to be lexed, and builds the DFA once there has been enough. */
  expect(units: number): void {
    if (this.unitsToGo <= 0) return;
    this.unitsToGo -= units;
    if (this.unitsToGo <= 0) this.automaton = compileStates(this.states);
  }
}
