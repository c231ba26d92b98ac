import { STOPPED_AT, TOKENS } from '../../engines/layout.js';
import type { Packing } from '../../engines/packing.js';
import { TokenBuffer } from '../../scanning/token-buffer.js';
import type { Automaton, Outcome } from './automaton.js';
import type { State } from './state.js';

/** A batch is wasted if the caller changes the state, so slices start short and then grow. */
const FIRST_SLICE_UNITS = 256;
const SLICE_UNITS_AFTER_MISS = 32;
/** A scan that gives fewer tokens costs more than it saves. */
const FEWEST_USEFUL_TOKENS = 3;
const LONGEST_REST = 64;

/** Tokens that an engine has found ahead of the lexer. */
export class Batch extends TokenBuffer {
  /** The offset from which the tokens count. */
  origin = 0;
  readonly packing: Packing;
  readonly outcomes: readonly Outcome[];
  private ticket: object = {};
  private sliceUnits = FIRST_SLICE_UNITS;
  /** How many of the next tokens to leave to the RegExp. */
  private rest = 0;
  private nextRest = 1;

  constructor(private readonly automaton: Automaton) {
    super();
    this.packing = automaton.engines.packing;
    this.outcomes = automaton.outcomes;
  }

  /** Forgets the text. */
  clear(): void {
    this.count = this.index;
    this.ticket = {};
    this.sliceUnits = FIRST_SLICE_UNITS;
    this.rest = 0;
  }

  /** The lexer is not where the engine foresaw. */
  miss(): void {
    this.clear();
    this.sliceUnits = SLICE_UNITS_AFTER_MISS;
  }

  /** False if the token at `offset` is not one for an engine. */
  refill(text: string, offset: number, state: State): boolean {
    if (this.rest > 0) {
      this.rest--;
      return false;
    }
    const { engines, modes } = this.automaton;
    const placement = engines.pick('auto', text.length - offset);
    const { slice, words } = placement.engine;
    if (!slice.holds(this.ticket, offset)) {
      slice.load(this.ticket, text, offset, this.sliceUnits);
      this.sliceUnits = Math.min(this.sliceUnits * 4, this.packing.offsetMask);
    }
    const stack = { mode: modes.get(state) as number, depth: 0, below: undefined };
    const { dfa, groupOfClass, groupCount } = engines.grammar;
    const looksBack = groupCount > 1 && offset > 0;
    const group = looksBack ? groupOfClass[dfa.alphabet.classOf(text.charCodeAt(offset - 1))] : 0;
    const count = placement.engine.scan(
      placement,
      offset - slice.from,
      stack,
      0,
      group,
      true,
      false,
    );
    this.reserve(count);
    this.append(words, TOKENS, count);
    this.origin = slice.from;
    const stop = slice.from + words[STOPPED_AT];
    engines.unitsScanned += stop - offset;
    if (stop === slice.to && stop < text.length) slice.release();
    else this.noteStop(text.charCodeAt(stop), count);
    return count > 0;
  }

  private noteStop(unit: number, count: number): void {
    // The engine may have stopped only because it had not met this character before.
    if (unit >= 0) this.automaton.engines.grammar.dfa.alphabet.classOf(unit);
    this.nextRest = count < FEWEST_USEFUL_TOKENS ? Math.min(2 * this.nextRest, LONGEST_REST) : 1;
    this.rest = count > 0 ? this.nextRest : this.nextRest - 1;
  }
}
