/**
 * The table that both engines run. What costs time in a lexer is the mispredicted branch at each
 * token's end, so the table has none: a cell that ends a token also takes the first step of the
 * next one. To know that step, a row stands for a DFA state together with its mode and, where a
 * skipped token may end there, the signature of the previous token.
 */
import { type Alphabet, UNKNOWN_CLASS } from '../automaton/alphabet.js';
import { ASCII_SIZE } from '../expressions/ranges.js';
import { type CompiledRule, NO_MODE } from '../grammar/compiled-rule.js';
import type { Grammar } from '../grammar/grammar.js';
import { buildActions, STOP } from './actions.js';
import { CELL_WORDS, DETOUR_WORDS, MEMORY_WORDS } from './layout.js';
import type { Packing } from './packing.js';

/** The kinds of detour. Each is three numbers in `detours`: the kind, a row and an operand. */
export const DETOUR_SIZE = 3;
/** Enters a row that loops on nearly everything. The operand indexes its entry in `runExits`. */
export const RUN = 0;
/** Goes on from a start row. The operand is the first index in `starts` of the mode left. */
export const PUSH = 1;
/** The operand is the signature, to be added to what `PUSH` saved. */
const POP = 2;

/** An ending that ends a token has these bits, so that a unit's index can be added in the low 16. */
const ENDS_TOKEN = 1 << 31;
export const RULE_SHIFT = 17;
export const RULE_MASK = 0xfff;
export const VISIBLE_SHIFT = 16;

/** Passing a run has a fixed cost, which the short runs of a narrower set would not repay. */
const FEWEST_RUN_MEMBERS = 80;

/** Each different set of exits takes a table of its own. */
const MOST_EXIT_SETS = 16;

/** Leaves room in an engine's memory for the table's other parts. */
const MOST_ROW_WORDS = MEMORY_WORDS * 0.75;

export interface ScanTable {
  readonly alphabet: Alphabet;
  readonly packing: Packing;
  /** By row plus class. Above zero: the next row. Zero: stop. Below: `~index` into `detours`. */
  readonly moves: Int32Array;
  /** By row plus class: the token that ends before this unit. */
  readonly endings: Int32Array;
  readonly detours: Int32Array;
  /** The sets of ASCII units that end runs. */
  readonly runExits: readonly (readonly number[])[];
  /** The row at `mode * signatureCount + signature`. */
  readonly starts: Int32Array;
}

export function buildScanTable(grammar: Grammar, packing: Packing): ScanTable {
  return new TableBuilder(grammar).build(packing);
}

function doubled(cells: Int32Array): Int32Array {
  const larger = new Int32Array(2 * cells.length);
  larger.set(cells);
  return larger;
}

interface Situation {
  readonly mode: number;
  readonly signature: number;
  readonly state: number;
}

class TableBuilder {
  private readonly width: number;
  private readonly actions: Int32Array;
  private readonly maySkip: Uint8Array;
  /** By row number. The first row is all stops. */
  private readonly situations: Situation[] = [{ mode: 0, signature: 0, state: 0 }];
  /** The row and the move into it, by situation. */
  private readonly known = new Map<number, { row: number; move: number }>();
  private readonly detours: number[] = [];
  private readonly detourMoves = new Map<string, number>();
  private readonly firstMoves = new Map<number, Int32Array>();
  private readonly runExits: number[][] = [];

  constructor(private readonly grammar: Grammar) {
    this.width = grammar.dfa.alphabet.size;
    this.actions = buildActions(grammar);
    this.maySkip = this.findSkipStates();
  }

  build(packing: Packing): ScanTable {
    const { grammar, width, actions, situations } = this;
    const { dfa, rules, modes, signatureCount } = grammar;
    const starts = Int32Array.from({ length: modes.length * signatureCount }, (_, i) =>
      this.startRow(Math.floor(i / signatureCount), i % signatureCount),
    );
    const ruleEndings = rules.map(
      ({ id, skipped }) => ENDS_TOKEN | (id << RULE_SHIFT) | (skipped ? 0 : 1 << VISIBLE_SHIFT),
    );
    let moves: Int32Array = new Int32Array(actions.length);
    let endings: Int32Array = new Int32Array(actions.length);
    for (let number = 1; number < situations.length; number++) {
      if ((number + 1) * width > moves.length)
        [moves, endings] = [doubled(moves), doubled(endings)];
      this.fillRow(number, moves, endings, ruleEndings);
    }
    const size = situations.length * width;
    return {
      alphabet: dfa.alphabet,
      packing,
      moves: moves.subarray(0, size),
      endings: endings.subarray(0, size),
      detours: new Int32Array(this.detours),
      runExits: this.runExits,
      starts,
    };
  }

  /** Neighbouring classes mostly have one action, so each is worked out once for a run of them. */
  private fillRow(
    number: number,
    moves: Int32Array,
    endings: Int32Array,
    ruleEndings: readonly number[],
  ): void {
    const { actions, width } = this;
    const { mode, signature, state } = this.situations[number];
    const row = number * width;
    for (let from = 0, to = 1; from < width; from = to++) {
      const action = actions[state * width + from];
      while (to < width && actions[state * width + to] === action) to++;
      if (action > 0) {
        const { move } = this.entry(mode, signature, action);
        for (let id = from; id < to; id++) moves[row + id] = move;
      } else if (action < 0) {
        const after = this.movesAfter(this.grammar.rules[~action], mode, signature);
        const ending = ruleEndings[~action];
        for (let id = from; id < to; id++) {
          moves[row + id] = after[id];
          endings[row + id] = ending;
        }
      }
    }
  }

  /** The states from which a skipped token can end, leaving the previous token as it was. */
  private findSkipStates(): Uint8Array {
    const { actions, width } = this;
    const { dfa, rules, signatureCount } = this.grammar;
    const maySkip = new Uint8Array(dfa.facts.length);
    for (let changed = signatureCount > 1; changed; ) {
      changed = false;
      for (let state = maySkip.length - 1; state > 0; state--) {
        for (let cell = state * width; !maySkip[state] && cell < (state + 1) * width; cell++) {
          const action = actions[cell];
          if (action < 0 ? !rules[~action].skipped : !maySkip[action]) continue;
          maySkip[state] = 1;
          changed = true;
        }
      }
    }
    return maySkip;
  }

  private startState(mode: number, signature: number): number {
    return this.grammar.dfa.starts[mode * this.grammar.signatureCount + signature];
  }

  private startRow(mode: number, signature: number): number {
    return this.entry(mode, signature, this.startState(mode, signature)).row;
  }

  /** By class, the moves on a unit that comes just after a token of `rule`. */
  private movesAfter(rule: CompiledRule, mode: number, before: number): Int32Array {
    const { modes, signatureCount } = this.grammar;
    const signature = rule.skipped ? before : rule.signature;
    const change = rule.changesMode ? rule.id + 1 : 0;
    const key = (change * modes.length + mode) * signatureCount + signature;
    let moves = this.firstMoves.get(key);
    if (moves) return moves;
    moves = new Int32Array(this.width);
    this.firstMoves.set(key, moves);
    if (rule.pop) return moves.fill(this.detour(POP, 0, signature));
    if (rule.push !== NO_MODE) {
      return moves.fill(
        this.detour(PUSH, this.startRow(rule.push, signature), mode * signatureCount),
      );
    }
    const nextMode = rule.switch === NO_MODE ? mode : rule.switch;
    const start = this.startState(nextMode, signature) * this.width;
    for (let id = 0; id < this.width; id++) {
      const action = this.actions[start + id];
      if (action !== STOP) moves[id] = this.entry(nextMode, signature, action).move;
    }
    return moves;
  }

  private detour(kind: number, row: number, operand: number): number {
    const key = `${kind} ${row} ${operand}`;
    const move =
      this.detourMoves.get(key) ?? ~(this.detours.push(kind, row, operand) - DETOUR_SIZE);
    this.detourMoves.set(key, move);
    return move;
  }

  private entry(mode: number, given: number, state: number): { row: number; move: number } {
    const signature = this.maySkip[state] ? given : 0;
    const key = (mode * this.grammar.signatureCount + signature) * this.maySkip.length + state;
    let entry = this.known.get(key);
    if (entry) return entry;
    const row = this.situations.length * this.width;
    // What does not fit is left to the scanner, which is slower but gives the same tokens.
    const words = CELL_WORDS * row + DETOUR_WORDS * this.situations.length;
    if (words > MOST_ROW_WORDS) return { row: STOP, move: STOP };
    this.situations.push({ mode, signature, state });
    const exits = this.exitsIfRun(state);
    entry = { row, move: exits === undefined ? row : this.detour(RUN, row, exits) };
    this.known.set(key, entry);
    return entry;
  }

  /** Gives an index into `runExits`. */
  private exitsIfRun(state: number): number | undefined {
    const row = state * this.width;
    if (state === STOP || this.actions[row + UNKNOWN_CLASS] !== state) return undefined;
    const { units } = this.grammar.dfa.alphabet;
    const exits: number[] = [];
    for (let unit = 0; unit < ASCII_SIZE; unit++) {
      if (this.actions[row + units[unit]] !== state) exits.push(unit);
    }
    if (ASCII_SIZE - exits.length < FEWEST_RUN_MEMBERS) return undefined;
    const known = this.runExits.findIndex((others) => `${others}` === `${exits}`);
    if (known >= 0) return known;
    return this.runExits.length < MOST_EXIT_SETS ? this.runExits.push(exits) - 1 : undefined;
  }
}
