/**
 * Turns the DFA, from the engines' start states, into the cells of a scan table. Each cell is built
 * when a text first reaches it.
 */

import { END_CLASS, UNKNOWN_CLASS } from '../../runtime/program/alphabet.js';
import { engineStart } from '../../runtime/program/automaton.js';
import { DEAD_STATE, HERE, NO_RULE, outcomeCode } from '../../runtime/program/dfa.js';
import type { AcceptSet } from '../../runtime/program/effects.js';
import type { Packing } from '../../runtime/program/packing.js';
import type { PagedAlphabet } from '../../runtime/program/paged-alphabet.js';
import type { Program } from '../../runtime/program/program.js';
import { ASCII_SIZE } from '../../runtime/program/ranges.js';
import * as format from '../../runtime/program/scan-table.js';
import { type ScanTable, STOP } from '../../runtime/program/scan-table.js';
import { NO_MODE, needsStepper } from '../../runtime/program/token-rule.js';
import { FEWEST_LOOP_MEMBERS } from '../../runtime/tuning.js';
import { MOST_LIKELY_ROWS } from '../tuning.js';
import { acceptSetFor } from './accept-sets.js';
import {
  backtrackAfterStep,
  type EarlierMatch,
  LOST,
  MARKED,
  NO_BACKTRACK,
  UNMATCHED,
} from './backtrack.js';
import { Phase, type RowState, Rows } from './rows.js';
import { NO_CELL, StateTraits } from './state-traits.js';
import type { TableSource } from './table-source.js';

const rowState = (
  phase: Phase,
  mode: number,
  guardClass: number,
  state = 0,
  behindClass = 0,
  backtrack = NO_BACKTRACK,
): RowState => ({ phase, mode, guardClass, state, behindClass, backtrack });

export class TableBuilder implements ScanTable {
  readonly alphabet: PagedAlphabet;
  readonly packing: Packing;
  readonly actions: readonly number[];
  readonly loopExits: readonly (readonly number[])[];
  readonly starts: Int32Array;
  readonly startsPerMode: number;
  readonly startsPerGuardClass: number;
  readonly cells: number[] = [];
  readonly likelyRows: number;
  private readonly dfa: TableSource['dfa'];
  private readonly acceptSets: readonly AcceptSet[];
  private readonly rows: Rows;
  private readonly traits: StateTraits;
  /** Stands for the lookbehind class of a unit that the row knows nothing about. */
  private readonly unseen: number;
  private readonly behindClassOfId: readonly number[];
  private readonly firstMoves = new Map<number, number>();
  /** By state: whether a skipped rule is under way. */
  private readonly maySkip: boolean[] = [];
  /** The id that a token gets, by the index of its outcome. */
  private readonly outcomeIds: (number | undefined)[] = [];
  /** The ending of the cell that is being built. */
  private ending = 0;

  constructor(
    private readonly program: Program,
    private readonly automaton: TableSource,
  ) {
    const { dfa, behindClassCount, behindClasses, startConditionCount } = automaton;
    const { guardClassCount } = program;
    this.dfa = dfa;
    this.acceptSets = program.effects.acceptSets;
    this.rows = new Rows(automaton, (each) => this.exitsOf(each));
    this.traits = new StateTraits(dfa);
    this.unseen = behindClassCount > 1 ? behindClassCount : 0;
    const [wide, other] = new Set(dfa.alphabet.unlistedClasses.map((id) => behindClasses[id]));
    this.behindClassOfId = behindClasses.with(
      UNKNOWN_CLASS,
      other === undefined ? wide : this.unseen,
    );
    this.alphabet = dfa.alphabet;
    this.packing = program.packing;
    this.actions = this.rows.actions;
    this.loopExits = this.rows.loopExits;
    const perGuardClass = this.unseen + 1;
    const perMode = guardClassCount * perGuardClass;
    this.startsPerGuardClass = perGuardClass;
    this.startsPerMode = perMode;
    this.starts = new Int32Array(startConditionCount * perGuardClass).map((_, i) => {
      const guardClass = Math.floor((i % perMode) / perGuardClass);
      return this.startRow(Math.floor(i / perMode), guardClass, i % perGuardClass);
    });
    this.likelyRows = this.rowCount + Math.min(automaton.nodeCount, MOST_LIKELY_ROWS);
  }

  get rowCount(): number {
    return this.rows.rowStates.length;
  }

  build(row: number, id: number): void {
    const from = this.rows.rowStates[row];
    this.ending = 0;
    const move = from ? this.moveFrom(from, id) : STOP;
    const ending = move === STOP ? this.ending || format.SETTLED_STOP : this.ending;
    this.cells.push(row * this.alphabet.size + id, move, ending);
  }

  /** Sets `ending` too, if a token ends before a unit of class `id`. */
  private moveFrom(from: RowState, id: number): number {
    const { phase, mode, guardClass, behindClass, backtrack } = from;
    switch (phase) {
      case Phase.Token:
        return this.moveInToken(from, id);
      case Phase.Start:
        return this.firstMove(mode, guardClass, behindClass, id);
      case Phase.Ending:
        return this.moveAfter(backtrack.best.id, from, this.unseen, id);
      case Phase.LookBack: {
        const isKnown = id !== END_CLASS && this.behindClassOfId[id] !== this.unseen;
        return isKnown ? this.startRow(mode, guardClass, this.behindClassOfId[id]) : STOP;
      }
      default: {
        const goesOn =
          phase === Phase.TextStart ||
          this.startsNoRule(this.start(mode, guardClass, behindClass), id);
        if (goesOn) return this.moveIntoText(mode, guardClass, id);
        const text = this.program.modes[mode].fallback ?? this.program.error;
        this.ending = this.endingFor(text.id) | format.PROVISIONAL;
        return this.firstMove(mode, guardClass, behindClass, id);
      }
    }
  }

  private moveInToken(from: RowState, id: number): number {
    const cell = this.traits.cellFor(from.state, id);
    if (cell === NO_CELL) return STOP;
    if (this.dfa.follow(cell) !== DEAD_STATE)
      return this.moveOn(from, cell, this.behindClassOfId[id]);
    const match = this.matchAt(from, cell);
    const ends = match.id >= 0 && match.distance === 0;
    return ends ? this.moveAfter(match.id, from, from.behindClass, id) : this.moveBack(from, match);
  }

  private endingFor(id: number): number {
    const { assumed, needsReview } = this.acceptSets[id];
    const visible =
      needsReview || !assumed.skipped || assumed.isError ? 1 << format.VISIBLE_SHIFT : 0;
    const given = assumed.isError ? this.program.error.id : id;
    return format.ENDS_TOKEN | (given << format.RULE_SHIFT) | visible;
  }

  /** The token that is given if the automaton goes no further than this cell. */
  private matchAt({ backtrack }: RowState, cell: number): EarlierMatch {
    const accept = this.dfa.accepts[cell];
    if (accept === NO_RULE) return backtrack.best;
    const id = accept < 0 ? this.idOfOutcome(outcomeCode(accept)) : accept;
    if (id === undefined || this.acceptSets[id].needsStepper) return LOST;
    const origin = accept < 0 ? this.dfa.outcomes[outcomeCode(accept)].origin : HERE;
    return { id, distance: origin === HERE ? 0 : backtrack.pending[origin] };
  }

  private idOfOutcome(index: number): number | undefined {
    const outcome = this.dfa.outcomes[index];
    if (!outcome.hasPredicate) return outcome.rules[0];
    this.outcomeIds[index] ??= acceptSetFor(this.program, outcome);
    return this.outcomeIds[index];
  }

  /**
   * The row state after a cell consumes a unit of `behindClass`. If the step must also set the
   * kernel's mark, the result has `backtrack.mark`.
   */
  private step(from: RowState, cell: number, behindClass: number): RowState | undefined {
    const state = this.dfa.follow(cell);
    const { acceptsAlways, acceptsEver, loopsWidely } = this.traits.of(state);
    const best = acceptsAlways ? UNMATCHED : this.matchAt(from, cell);
    const entersLoop = loopsWidely && state !== from.state;
    const backtrack = backtrackAfterStep(
      best,
      from.backtrack.pending,
      this.dfa.info[state].pending,
      entersLoop,
    );
    if (!backtrack) return undefined;
    const skipsBest = best.id >= 0 && this.acceptSets[best.id].assumed.skipped;
    const guardClass = skipsBest ? from.guardClass : this.kept(from.guardClass, from.mode, state);
    const known = acceptsEver && !loopsWidely ? behindClass : this.unseen;
    return rowState(Phase.Token, from.mode, guardClass, state, known, backtrack);
  }

  private moveOn(from: RowState, cell: number, behindClass: number): number {
    const to = this.step(from, cell, behindClass);
    if (!to) return STOP;
    const { mark } = to.backtrack;
    return mark === undefined ? this.rows.entryFor(to).move : this.actionTo(format.MARK, to, mark);
  }

  /** The move when the automaton can go no further, and no token ends there. */
  private moveBack({ mode, guardClass }: RowState, match: EarlierMatch): number {
    if (match === LOST) return STOP;
    if (match === UNMATCHED) {
      const { fallback, emptyBefore } = this.program.modes[mode];
      if (emptyBefore || (fallback && needsStepper(fallback))) return STOP;
      const text = fallback ?? this.program.error;
      const to = rowState(Phase.TextStart, mode, text.skipped ? guardClass : text.guardClass);
      return this.actionTo(format.FAIL, to, fallback ? 0 : 1);
    }
    const backtrack = { best: { id: match.id, distance: 0 }, pending: [] };
    const to = rowState(Phase.Ending, mode, guardClass, 0, 0, backtrack);
    return match.distance === MARKED
      ? this.actionTo(format.RETURN, to, 0)
      : this.actionTo(format.REWIND, to, match.distance);
  }

  private moveIntoText(mode: number, guardClass: number, id: number): number {
    const behindClass = this.behindClassOfId[id];
    if (id === END_CLASS || (this.unseen > 0 && behindClass === this.unseen)) return STOP;
    const to = rowState(Phase.Text, mode, guardClass, 0, behindClass);
    // The unit may be half of a pair, and no rule may start at the other half.
    const splitsPair =
      id === UNKNOWN_CLASS && !this.startsNoRule(this.start(mode, guardClass, behindClass), id);
    return splitsPair ? STOP : this.rows.entryFor(to).move;
  }

  private startsNoRule(state: number, id: number): boolean {
    const cell = this.traits.cellFor(state, id);
    return cell !== NO_CELL && this.dfa.follow(cell) === DEAD_STATE;
  }

  /** Ends the token `acceptId`, and gives the move on the unit after it. */
  private moveAfter(acceptId: number, from: RowState, behindClass: number, id: number): number {
    const { rows, unseen } = this;
    const rule = this.acceptSets[acceptId].assumed;
    const mode = rule.switch === NO_MODE ? from.mode : rule.switch;
    const guardClass = rule.skipped ? from.guardClass : rule.guardClass;
    this.ending = this.endingFor(acceptId);
    if (rule.isError) {
      const start = this.startRow(mode, this.program.error.guardClass, behindClass);
      return rows.action(format.RECOVER, start, 0);
    }
    if (rule.pop) return rows.action(format.POP, STOP, guardClass * (unseen + 1) + behindClass);
    if (rule.push !== NO_MODE) {
      const start = this.startRow(rule.push, guardClass, behindClass);
      return rows.action(format.PUSH, start, mode * this.startsPerMode);
    }
    return this.firstMove(mode, guardClass, behindClass, id);
  }

  /** The move on a token's first unit. */
  private firstMove(mode: number, guardClass: number, behindClass: number, id: number): number {
    const start = mode * this.startsPerMode + guardClass * this.startsPerGuardClass + behindClass;
    const key = start * this.alphabet.size + id;
    let move = this.firstMoves.get(key);
    if (move === undefined) {
      move =
        behindClass < this.automaton.behindClassCount
          ? this.firstMoveAfterClass(mode, guardClass, behindClass, id)
          : this.firstMoveAfterAny(mode, guardClass, id);
      this.firstMoves.set(key, move);
    }
    return move;
  }

  private firstMoveAfterClass(
    mode: number,
    guardClass: number,
    behindClass: number,
    id: number,
  ): number {
    const start = rowState(
      Phase.Start,
      mode,
      guardClass,
      this.start(mode, guardClass, behindClass),
    );
    const cell = id === END_CLASS ? NO_CELL : this.traits.cellFor(start.state, id);
    if (cell === NO_CELL) return STOP;
    if (this.dfa.follow(cell) !== DEAD_STATE)
      return this.moveOn(start, cell, this.behindClassOfId[id]);
    const { fallback, emptyBefore } = this.program.modes[mode];
    if (!fallback || emptyBefore || needsStepper(fallback)) return this.moveBack(start, UNMATCHED);
    return this.moveIntoText(mode, fallback.skipped ? guardClass : fallback.guardClass, id);
  }

  /**
   * The same where the lookbehind class is not known. If it matters, the engine goes back one unit
   * to learn it.
   */
  private firstMoveAfterAny(mode: number, guardClass: number, id: number): number {
    const move = this.firstMove(mode, guardClass, 0, id);
    for (let behindClass = 1; behindClass < this.unseen; behindClass++) {
      if (this.firstMove(mode, guardClass, behindClass, id) === move) continue;
      return this.actionTo(format.REWIND, rowState(Phase.LookBack, mode, guardClass), 1);
    }
    return move;
  }

  private start(mode: number, guardClass: number, behindClass: number): number {
    return engineStart(
      this.automaton,
      mode * this.program.guardClassCount + guardClass,
      behindClass,
    );
  }

  private startRow(mode: number, guardClass: number, behindClass: number): number {
    return this.rows.entryFor(rowState(Phase.Start, mode, guardClass, 0, behindClass)).row;
  }

  private actionTo(kind: number, to: RowState, operand: number): number {
    const { row } = this.rows.entryFor(to);
    return row === STOP ? STOP : this.rows.action(kind, row, operand);
  }

  /**
   * The guard class that a row must remember. It matters only if the token under way may be a
   * skipped one.
   */
  private kept(guardClass: number, mode: number, state: number): number {
    const { modes } = this.program;
    if (guardClass === 0 || modes[mode].fallback?.skipped) return guardClass;
    this.maySkip[state] ??= this.automaton.maySkip(state);
    return this.maySkip[state] ? guardClass : 0;
  }

  /** The units that leave a row, if it loops on nearly all others. */
  private exitsOf(from: RowState): number[] | undefined {
    const { phase, mode, guardClass, state, behindClass } = from;
    const isText = phase === Phase.Text;
    if (!isText && !(phase === Phase.Token && this.traits.of(state).loopsWidely)) return undefined;
    const { alphabet } = this;
    const start = isText ? this.start(mode, guardClass, behindClass) : 0;
    const key = this.rows.keyOf(from);
    const stays = this.behindClassOfId.map((itsBehindClass, id) => {
      if (id === END_CLASS) return false;
      if (isText) return itsBehindClass === behindClass && this.startsNoRule(start, id);
      const cell = this.traits.cellFor(state, id);
      if (cell === NO_CELL || this.dfa.follow(cell) !== state) return false;
      const to = this.step(from, cell, itsBehindClass);
      return to && to.backtrack.mark === undefined && this.rows.keyOf(to) === key;
    });
    const leaves = (unit: number): boolean => !stays[alphabet.units[unit]];
    const exits = Array.from({ length: ASCII_SIZE }, (_, unit) => unit).filter(leaves);
    if (!stays[UNKNOWN_CLASS] || ASCII_SIZE - exits.length < FEWEST_LOOP_MEMBERS) return undefined;
    return [...exits, ...alphabet.listedUnits.filter(leaves)];
  }
}
