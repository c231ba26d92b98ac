/** Turns the DFA's eager states into the rows of a scan table, each when a text first reaches it. */

import { type Alphabet, END_CLASS, UNKNOWN_CLASS } from '../../runtime/program/alphabet.js';
import { doubled } from '../../runtime/program/arrays.js';
import { DEAD_STATE, HERE, NO_RULE, outcomeCode } from '../../runtime/program/dfa.js';
import type { Packing } from '../../runtime/program/packing.js';
import type { Program } from '../../runtime/program/program.js';
import { ASCII_SIZE } from '../../runtime/program/ranges.js';
import * as format from '../../runtime/program/scan-table.js';
import { type ScanTable, STOP } from '../../runtime/program/scan-table.js';
import { NO_MODE, needsStepper } from '../../runtime/program/token-rule.js';
import { Phase, Rows, type Situation } from './rows.js';
import { FEWEST_RUN_MEMBERS, NO_CELL, StateTraits } from './state-traits.js';
import { type EarlierMatch, LOST, MARKED, NO_WAY_BACK, stepOn, UNMATCHED } from './way-back.js';

const situation = (
  phase: Phase,
  mode: number,
  signature: number,
  state = 0,
  group = 0,
  wayBack = NO_WAY_BACK,
): Situation => ({ phase, mode, signature, state, group, wayBack });

export class TableBuilder implements ScanTable {
  readonly alphabet: Alphabet;
  readonly packing: Packing;
  readonly detours: readonly number[];
  readonly runExits: readonly (readonly number[])[];
  readonly starts: Int32Array;
  readonly startsPerMode: number;
  readonly startsPerSignature: number;
  readonly builtRows: number[] = [];
  readonly likelyRows: number;
  moves: Int32Array;
  endings: Int32Array;
  private readonly width: number;
  private readonly rows: Rows;
  private readonly traits: StateTraits;
  private readonly maySkip: Uint8Array;
  /** Stands for the group of a unit that the row knows nothing about. */
  private readonly unseen: number;
  private readonly groups: readonly number[];
  private readonly firstMoves = new Map<number, Int32Array>();
  private readonly isBuilt: Set<number> = new Set();

  constructor(private readonly program: Program) {
    const { dfa, modes, signatureCount, groupCount, groupOfClass } = program;
    this.width = dfa.alphabet.size;
    this.rows = new Rows(program, (each) => this.exitsOf(each));
    this.traits = new StateTraits(dfa);
    this.maySkip = this.findSkipStates();
    this.unseen = groupCount > 1 ? groupCount : 0;
    const [wide, other] = new Set(dfa.alphabet.unlistedClasses.map((id) => groupOfClass[id]));
    this.groups = groupOfClass.with(UNKNOWN_CLASS, other === undefined ? wide : this.unseen);
    this.moves = new Int32Array(dfa.next.length);
    this.endings = new Int32Array(dfa.next.length);
    this.alphabet = dfa.alphabet;
    this.packing = program.packing;
    this.detours = this.rows.detours;
    this.runExits = this.rows.runExits;
    this.likelyRows = dfa.facts.length;
    const perSignature = this.unseen + 1;
    const perMode = signatureCount * perSignature;
    this.startsPerSignature = perSignature;
    this.startsPerMode = perMode;
    this.starts = Int32Array.from({ length: modes.length * perMode }, (_, i) => {
      const signature = Math.floor((i % perMode) / perSignature);
      return this.startRow(Math.floor(i / perMode), signature, i % perSignature);
    });
  }

  get rowCount(): number {
    return this.rows.situations.length;
  }

  build(number: number): boolean {
    const from = this.rows.situations[number];
    if (!from || this.isBuilt.has(number)) return false;
    while ((number + 1) * this.width > this.moves.length) {
      [this.moves, this.endings] = [doubled(this.moves), doubled(this.endings)];
    }
    this.fillRow(number * this.width, from);
    this.isBuilt.add(number);
    this.builtRows.push(number);
    return true;
  }

  private fillRow(row: number, from: Situation): void {
    const { moves, endings, width, groups, unseen } = this;
    const { phase, mode, signature, group, wayBack } = from;
    if (phase === Phase.Token) {
      this.fillTokenRow(row, from);
    } else if (phase === Phase.Start) {
      moves.set(this.movesFrom(from), row);
    } else if (phase === Phase.Ending) {
      moves.set(this.movesAfter(wayBack.best.id, from, unseen), row);
      endings.fill(this.endingFor(wayBack.best.id), row, row + width);
    } else {
      const start = phase === Phase.Text ? this.start(mode, signature, group) : undefined;
      const text = this.program.modes[mode].fallback ?? this.program.error;
      for (let id = 0; id < width; id++) {
        if (phase === Phase.LookBack) {
          const isKnown = id !== END_CLASS && groups[id] !== unseen;
          moves[row + id] = isKnown ? this.startRow(mode, signature, groups[id]) : STOP;
        } else if (!start || this.startsNoRule(start.state, id)) {
          moves[row + id] = this.moveIntoText(mode, signature, id);
        } else {
          moves[row + id] = this.movesFrom(start)[id];
          endings[row + id] = this.endingFor(text.id) | format.PROVISIONAL;
        }
      }
    }
  }

  /** Neighbouring classes mostly do the same, so that is worked out once for a run of them. */
  private fillTokenRow(row: number, from: Situation): void {
    const { moves, endings, groups } = this;
    const { next, accepts } = this.program.dfa;
    let last = NO_CELL;
    let move = STOP;
    let ending = 0;
    let after: Int32Array | undefined;
    for (let id = 0; id < this.width; id++) {
      const cell = this.traits.cellFor(from.state, id);
      if (cell === NO_CELL) continue;
      const isLikeLast =
        last !== NO_CELL && next[cell] === next[last] && accepts[cell] === accepts[last];
      if (!isLikeLast || (this.unseen > 0 && next[cell] !== DEAD_STATE)) {
        const match = this.matchAt(from, cell);
        const ends = next[cell] === DEAD_STATE && match.id >= 0 && match.distance === 0;
        after = ends ? this.movesAfter(match.id, from, from.group) : undefined;
        ending = ends ? this.endingFor(match.id) : 0;
        if (next[cell] !== DEAD_STATE) move = this.moveOn(from, cell, groups[id]);
        else if (!ends) move = this.moveBack(from, match);
        last = cell;
      }
      moves[row + id] = after ? after[id] : move;
      endings[row + id] = ending;
    }
  }

  private endingFor(id: number): number {
    const { assumed, needsReview } = this.program.verdicts[id];
    const visible =
      needsReview || !assumed.skipped || assumed.isError ? 1 << format.VISIBLE_SHIFT : 0;
    const given = assumed.isError ? this.program.error.id : id;
    return format.ENDS_TOKEN | (given << format.RULE_SHIFT) | visible;
  }

  /** The token, should the automaton go no further than this cell. */
  private matchAt({ wayBack }: Situation, cell: number): EarlierMatch {
    const { dfa, rules } = this.program;
    let id = dfa.accepts[cell];
    if (id === NO_RULE) return wayBack.best;
    let distance = 0;
    if (id < 0) {
      const outcome = dfa.outcomes[outcomeCode(id)];
      id = outcome.needsApproval ? rules.length + outcomeCode(id) : outcome.rules[0];
      if (outcome.origin !== HERE) distance = wayBack.pending[outcome.origin];
    }
    return id > format.RULE_MASK || this.program.verdicts[id].needsStepper
      ? LOST
      : { id, distance };
  }

  /** Where a cell that consumes a unit of `group` leads, and the mark that it sets on the way. */
  private step(from: Situation, cell: number, group: number): [Situation, number?] | undefined {
    const { next, facts } = this.program.dfa;
    const state = next[cell];
    const { acceptsAlways, acceptsEver, loopsWidely } = this.traits.of(state);
    const best = acceptsAlways ? UNMATCHED : this.matchAt(from, cell);
    const entersRun = loopsWidely && state !== from.state;
    const wayBack = stepOn(best, from.wayBack.pending, facts[state].pending, entersRun);
    if (!wayBack) return undefined;
    const skipsBest = best.id >= 0 && this.program.verdicts[best.id].assumed.skipped;
    const signature = skipsBest ? from.signature : this.kept(from.signature, from.mode, state);
    const known = acceptsEver && !loopsWidely ? group : this.unseen;
    return [situation(Phase.Token, from.mode, signature, state, known, wayBack), wayBack.mark];
  }

  private moveOn(from: Situation, cell: number, group: number): number {
    const [to, mark] = this.step(from, cell, group) ?? [];
    if (!to) return STOP;
    return mark === undefined ? this.rows.entryFor(to).move : this.detourTo(format.MARK, to, mark);
  }

  /** The move when the automaton can go no further, and no token ends there. */
  private moveBack({ mode, signature }: Situation, match: EarlierMatch): number {
    if (match === LOST) return STOP;
    if (match === UNMATCHED) {
      const { fallback } = this.program.modes[mode];
      if (fallback && needsStepper(fallback)) return STOP;
      const text = fallback ?? this.program.error;
      const to = situation(Phase.TextStart, mode, text.skipped ? signature : text.signature);
      return this.detourTo(format.FAIL, to, fallback ? 0 : 1);
    }
    const wayBack = { best: { id: match.id, distance: 0 }, pending: [] };
    const to = situation(Phase.Ending, mode, signature, 0, 0, wayBack);
    return match.distance === MARKED
      ? this.detourTo(format.RETURN, to, 0)
      : this.detourTo(format.REWIND, to, match.distance);
  }

  private moveIntoText(mode: number, signature: number, id: number): number {
    const group = this.groups[id];
    if (id === END_CLASS || (this.unseen > 0 && group === this.unseen)) return STOP;
    const to = situation(Phase.Text, mode, signature, 0, group);
    // The unit may be half of a pair, and no rule may start at the other half.
    const splitsPair =
      id === UNKNOWN_CLASS && !this.startsNoRule(this.start(mode, signature, group).state, id);
    return splitsPair ? STOP : this.rows.entryFor(to).move;
  }

  private startsNoRule(state: number, id: number): boolean {
    const cell = this.traits.cellFor(state, id);
    return cell !== NO_CELL && this.program.dfa.next[cell] === DEAD_STATE;
  }

  /** By class, the moves on a unit that comes just after a token with this id. */
  private movesAfter(
    id: number,
    { mode, signature: before }: Situation,
    group: number,
  ): Int32Array {
    const { rows, unseen } = this;
    const rule = this.program.verdicts[id].assumed;
    const signature = rule.skipped ? before : rule.signature;
    if (rule.isError) {
      const start = this.startRow(mode, this.program.error.signature, group);
      return new Int32Array(this.width).fill(rows.detour(format.RECOVER, start, 0));
    }
    if (!rule.pop && rule.push === NO_MODE) {
      const nextMode = rule.switch === NO_MODE ? mode : rule.switch;
      return this.movesFrom(this.start(nextMode, signature, group));
    }
    const left = mode * this.program.signatureCount * (unseen + 1);
    const move = rule.pop
      ? rows.detour(format.POP, STOP, signature * (unseen + 1) + group)
      : rows.detour(format.PUSH, this.startRow(rule.push, signature, group), left);
    return new Int32Array(this.width).fill(move);
  }

  /** By class, the moves on a token's first unit. */
  private movesFrom(start: Situation): Int32Array {
    const key = this.rows.keyOf(start);
    let moves = this.firstMoves.get(key);
    if (!moves) {
      const isSettled = start.group === 0;
      moves = isSettled ? this.movesFromState(start) : this.movesFromAnyGroup(start);
      this.firstMoves.set(key, moves);
    }
    return moves;
  }

  private movesFromState(start: Situation): Int32Array {
    const { mode, state } = start;
    const { fallback } = this.program.modes[mode];
    const signature = fallback?.skipped ? start.signature : (fallback?.signature ?? 0);
    const failure = this.moveBack(start, UNMATCHED);
    return Int32Array.from({ length: this.width }, (_, id) => {
      const cell = id === END_CLASS ? NO_CELL : this.traits.cellFor(state, id);
      if (cell === NO_CELL) return STOP;
      if (!this.startsNoRule(state, id)) return this.moveOn(start, cell, this.groups[id]);
      return fallback && failure !== STOP ? this.moveIntoText(mode, signature, id) : failure;
    });
  }

  /** Goes back one unit to learn its group, for just those first units where that matters. */
  private movesFromAnyGroup({ mode, signature }: Situation): Int32Array {
    const [first, ...others] = Array.from({ length: this.unseen }, (_, group) =>
      this.movesFrom(this.start(mode, signature, group)),
    );
    const lookBack = this.detourTo(format.REWIND, situation(Phase.LookBack, mode, signature), 1);
    return first.map((move, id) => (others.every((moves) => moves[id] === move) ? move : lookBack));
  }

  /** Its group is 0 once the state is settled. */
  private start(mode: number, signature: number, group: number): Situation {
    const { eagerStarts, signatureCount, groupCount } = this.program;
    const first = (mode * signatureCount + signature) * groupCount;
    const state = eagerStarts[first + (group % groupCount)];
    if (group === groupCount && eagerStarts.slice(first, first + group).some((s) => s !== state)) {
      return situation(Phase.Start, mode, signature, 0, group);
    }
    return situation(Phase.Start, mode, this.kept(signature, mode, state), state);
  }

  private startRow(mode: number, signature: number, group: number): number {
    return this.rows.entryFor(this.start(mode, signature, group)).row;
  }

  private detourTo(kind: number, to: Situation, operand: number): number {
    const { row } = this.rows.entryFor(to);
    return row === STOP ? STOP : this.rows.detour(kind, row, operand);
  }

  /** The previous token matters only where the token under way may be a skipped one. */
  private kept(signature: number, mode: number, state: number): number {
    return this.maySkip[state] || this.program.modes[mode].fallback?.skipped ? signature : 0;
  }

  /** Marks the states from which a skipped token can be reached. */
  private findSkipStates(): Uint8Array {
    const { width } = this;
    const { dfa, rules, verdicts, signatureCount } = this.program;
    const { next, accepts } = dfa;
    const maySkip = new Uint8Array(dfa.facts.length);
    const skips = (accept: number): boolean =>
      accept !== NO_RULE &&
      verdicts[accept < 0 ? rules.length + outcomeCode(accept) : accept].assumed.skipped;
    for (let changed = signatureCount > 1; changed; ) {
      changed = false;
      for (let state = maySkip.length - 1; state > 0; state--) {
        const end = (state + 1) * width;
        for (let cell = state * width + END_CLASS; !maySkip[state] && cell < end; cell++) {
          if (!maySkip[next[cell]] && !skips(accepts[cell])) continue;
          maySkip[state] = 1;
          changed = true;
        }
      }
    }
    return maySkip;
  }

  private exitsOf(from: Situation): number[] | undefined {
    const { phase, mode, signature, state, group } = from;
    const isText = phase === Phase.Text;
    if (!isText && !(phase === Phase.Token && this.traits.of(state).loopsWidely)) return undefined;
    const { alphabet, next } = this.program.dfa;
    const start = isText ? this.start(mode, signature, group).state : 0;
    const stays = this.groups.map((itsGroup, id) => {
      if (id === END_CLASS) return false;
      if (isText) return itsGroup === group && this.startsNoRule(start, id);
      const cell = this.traits.cellFor(state, id);
      if (cell === NO_CELL || next[cell] !== state) return false;
      const [to, mark] = this.step(from, cell, itsGroup) ?? [];
      return to && mark === undefined && this.rows.keyOf(to) === this.rows.keyOf(from);
    });
    const leaves = (unit: number): boolean => !stays[alphabet.units[unit]];
    const exits = Array.from({ length: ASCII_SIZE }, (_, unit) => unit).filter(leaves);
    if (!stays[UNKNOWN_CLASS] || ASCII_SIZE - exits.length < FEWEST_RUN_MEMBERS) return undefined;
    return [...exits, ...alphabet.listedUnits.filter(leaves)];
  }
}
