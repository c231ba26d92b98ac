import { Batch, END, EngineDriver } from '../../internal.js';
import type { CompiledStates, Meaning } from './compile-states.js';
import type { State } from './state.js';
import { FEWEST_USEFUL_TOKENS } from './tuning.js';

/** Tokens that an engine has found ahead of the lexer. */
export class TokensAhead {
  readonly batch: Batch;
  readonly meaningsById: readonly Meaning[];
  private readonly driver: EngineDriver;
  private wasFutile = false;

  constructor(private readonly compiled: CompiledStates) {
    this.batch = new Batch(compiled.picker.program);
    this.meaningsById = compiled.meaningsById;
    this.driver = new EngineDriver(compiled.picker, 'auto', true, false);
  }

  /** Forgets the text. */
  clear(): void {
    this.batch.clear();
    this.driver.forgetText();
    this.driver.isStuck = false;
  }

  /** The lexer is at `offset`, and not where or as the engine foresaw. */
  miss(offset: number): void {
    this.batch.clear();
    this.driver.discard(offset);
  }

  /** False if the token at `offset` is not one for an engine. */
  refill(text: string, offset: number, state: State): boolean {
    const { driver, batch } = this;
    const wasStuck = driver.isStuck && offset === driver.end;
    driver.isStuck = false;
    if (wasStuck || (this.wasFutile && driver.shouldBackOff())) return false;
    const before = offset > 0 ? text.charCodeAt(offset - 1) : END;
    const stack = { mode: this.compiled.modes.get(state) as number, depth: 0, below: undefined };
    driver.scan(text, 0, offset, stack, 0, before);
    batch.fill(driver);
    // The engine may have stopped only because it had not met this character before.
    const { alphabet } = batch.program.automaton.dfa;
    if (driver.stop < text.length) alphabet.classOf(text.charCodeAt(driver.stop));
    this.wasFutile = driver.count < FEWEST_USEFUL_TOKENS && driver.isStuck;
    if (this.wasFutile) driver.discard(driver.end);
    return driver.count > 0;
  }
}
