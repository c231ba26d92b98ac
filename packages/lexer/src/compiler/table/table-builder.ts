/** Turns the DFA's eager states into the cells of a scan table, each when a text first reaches it. */

import { type Alphabet, END_CLASS, UNKNOWN_CLASS } from '../../runtime/program/alphabet.js';
import { eagerStart } from '../../runtime/program/automaton.js';
import { DEAD_STATE, HERE, NO_RULE, outcomeCode } from '../../runtime/program/dfa.js';
import type { Verdict } from '../../runtime/program/effects.js';
import type { Packing } from '../../runtime/program/packing.js';
import type { Program } from '../../runtime/program/program.js';
import { ASCII_SIZE } from '../../runtime/program/ranges.js';
import * as format from '../../runtime/program/scan-table.js';
import { type ScanTable, STOP } from '../../runtime/program/scan-table.js';
import { NO_MODE, needsStepper } from '../../runtime/program/token-rule.js';
import type { Determinizer } from '../automaton/determinize.js';
import type { LexerAutomaton } from '../grammar/lexer-automaton.js';
import { Phase, Rows, type Situation } from './rows.js';
import { FEWEST_RUN_MEMBERS, NO_CELL, StateTraits } from './state-traits.js';
import { verdictFor } from './verdicts.js';
import { type EarlierMatch, LOST, MARKED, NO_WAY_BACK, stepOn, UNMATCHED } from './way-back.js';

/** Beyond this, a guess from the grammar's size says little about the rows that texts reach. */
const MOST_LIKELY_ROWS = 600;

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
  readonly cells: number[] = [];
  readonly likelyRows: number;
  private readonly dfa: Determinizer;
  private readonly verdicts: readonly Verdict[];
  private readonly rows: Rows;
  private readonly traits: StateTraits;
  /** Stands for the group of a unit that the row knows nothing about. */
  private readonly unseen: number;
  private readonly groups: readonly number[];
  private readonly firstMoves = new Map<number, number>();
  /** By state: whether a skipped rule is under way. */
  private readonly maySkip: boolean[] = [];
  /** By index of outcome. */
  private readonly outcomeIds: (number | undefined)[] = [];
  /** That of the cell being built. */
  private ending = 0;

  constructor(
    private readonly program: Program,
    private readonly automaton: LexerAutomaton,
  ) {
    const { dfa, groupCount, groupOfClass, contestCount } = automaton;
    const { signatureCount } = program;
    this.dfa = dfa;
    this.verdicts = program.effects.verdicts;
    this.rows = new Rows(automaton, (each) => this.exitsOf(each));
    this.traits = new StateTraits(dfa);
    this.unseen = groupCount > 1 ? groupCount : 0;
    const [wide, other] = new Set(dfa.alphabet.unlistedClasses.map((id) => groupOfClass[id]));
    this.groups = groupOfClass.with(UNKNOWN_CLASS, other === undefined ? wide : this.unseen);
    this.alphabet = dfa.alphabet;
    this.packing = program.packing;
    this.detours = this.rows.detours;
    this.runExits = this.rows.runExits;
    const perSignature = this.unseen + 1;
    const perMode = signatureCount * perSignature;
    this.startsPerSignature = perSignature;
    this.startsPerMode = perMode;
    this.starts = new Int32Array(contestCount * perSignature).map((_, i) => {
      const signature = Math.floor((i % perMode) / perSignature);
      return this.startRow(Math.floor(i / perMode), signature, i % perSignature);
    });
    this.likelyRows = this.rowCount + Math.min(automaton.nodeCount, MOST_LIKELY_ROWS);
  }

  get rowCount(): number {
    return this.rows.situations.length;
  }

  build(row: number, id: number): void {
    const from = this.rows.situations[row];
    this.ending = 0;
    const move = from ? this.moveFrom(from, id) : STOP;
    const ending = move === STOP ? this.ending || format.SETTLED_STOP : this.ending;
    this.cells.push(row * this.alphabet.size + id, move, ending);
  }

  /** Sets `ending` too, if a token ends before a unit of class `id`. */
  private moveFrom(from: Situation, id: number): number {
    const { phase, mode, signature, group, wayBack } = from;
    switch (phase) {
      case Phase.Token:
        return this.moveInToken(from, id);
      case Phase.Start:
        return this.firstMove(mode, signature, group, id);
      case Phase.Ending:
        return this.moveAfter(wayBack.best.id, from, this.unseen, id);
      case Phase.LookBack: {
        const isKnown = id !== END_CLASS && this.groups[id] !== this.unseen;
        return isKnown ? this.startRow(mode, signature, this.groups[id]) : STOP;
      }
      default: {
        const goesOn =
          phase === Phase.TextStart || this.startsNoRule(this.start(mode, signature, group), id);
        if (goesOn) return this.moveIntoText(mode, signature, id);
        const text = this.program.modes[mode].fallback ?? this.program.error;
        this.ending = this.endingFor(text.id) | format.PROVISIONAL;
        return this.firstMove(mode, signature, group, id);
      }
    }
  }

  private moveInToken(from: Situation, id: number): number {
    const cell = this.traits.cellFor(from.state, id);
    if (cell === NO_CELL) return STOP;
    if (this.dfa.follow(cell) !== DEAD_STATE) return this.moveOn(from, cell, this.groups[id]);
    const match = this.matchAt(from, cell);
    const ends = match.id >= 0 && match.distance === 0;
    return ends ? this.moveAfter(match.id, from, from.group, id) : this.moveBack(from, match);
  }

  private endingFor(id: number): number {
    const { assumed, needsReview } = this.verdicts[id];
    const visible =
      needsReview || !assumed.skipped || assumed.isError ? 1 << format.VISIBLE_SHIFT : 0;
    const given = assumed.isError ? this.program.error.id : id;
    return format.ENDS_TOKEN | (given << format.RULE_SHIFT) | visible;
  }

  /** The token, should the automaton go no further than this cell. */
  private matchAt({ wayBack }: Situation, cell: number): EarlierMatch {
    const accept = this.dfa.accepts[cell];
    if (accept === NO_RULE) return wayBack.best;
    const id = accept < 0 ? this.idOfOutcome(outcomeCode(accept)) : accept;
    if (id === undefined || this.verdicts[id].needsStepper) return LOST;
    const origin = accept < 0 ? this.dfa.outcomes[outcomeCode(accept)].origin : HERE;
    return { id, distance: origin === HERE ? 0 : wayBack.pending[origin] };
  }

  private idOfOutcome(index: number): number | undefined {
    const outcome = this.dfa.outcomes[index];
    if (!outcome.needsApproval) return outcome.rules[0];
    this.outcomeIds[index] ??= verdictFor(this.program, outcome);
    return this.outcomeIds[index];
  }

  /** Where a cell that consumes a unit of `group` leads. Its way back has the mark to set on the way. */
  private step(from: Situation, cell: number, group: number): Situation | undefined {
    const state = this.dfa.follow(cell);
    const { acceptsAlways, acceptsEver, loopsWidely } = this.traits.of(state);
    const best = acceptsAlways ? UNMATCHED : this.matchAt(from, cell);
    const entersRun = loopsWidely && state !== from.state;
    const wayBack = stepOn(best, from.wayBack.pending, this.dfa.facts[state].pending, entersRun);
    if (!wayBack) return undefined;
    const skipsBest = best.id >= 0 && this.verdicts[best.id].assumed.skipped;
    const signature = skipsBest ? from.signature : this.kept(from.signature, from.mode, state);
    const known = acceptsEver && !loopsWidely ? group : this.unseen;
    return situation(Phase.Token, from.mode, signature, state, known, wayBack);
  }

  private moveOn(from: Situation, cell: number, group: number): number {
    const to = this.step(from, cell, group);
    if (!to) return STOP;
    const { mark } = to.wayBack;
    return mark === undefined ? this.rows.entryFor(to).move : this.detourTo(format.MARK, to, mark);
  }

  /** The move when the automaton can go no further, and no token ends there. */
  private moveBack({ mode, signature }: Situation, match: EarlierMatch): number {
    if (match === LOST) return STOP;
    if (match === UNMATCHED) {
      const { fallback, emptyBefore } = this.program.modes[mode];
      if (emptyBefore || (fallback && needsStepper(fallback))) return STOP;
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
      id === UNKNOWN_CLASS && !this.startsNoRule(this.start(mode, signature, group), id);
    return splitsPair ? STOP : this.rows.entryFor(to).move;
  }

  private startsNoRule(state: number, id: number): boolean {
    const cell = this.traits.cellFor(state, id);
    return cell !== NO_CELL && this.dfa.follow(cell) === DEAD_STATE;
  }

  /** Ends the token `verdict`, and gives the move on the unit after it. */
  private moveAfter(verdict: number, from: Situation, group: number, id: number): number {
    const { rows, unseen } = this;
    const rule = this.verdicts[verdict].assumed;
    const mode = rule.switch === NO_MODE ? from.mode : rule.switch;
    const signature = rule.skipped ? from.signature : rule.signature;
    this.ending = this.endingFor(verdict);
    if (rule.isError) {
      const start = this.startRow(mode, this.program.error.signature, group);
      return rows.detour(format.RECOVER, start, 0);
    }
    if (rule.pop) return rows.detour(format.POP, STOP, signature * (unseen + 1) + group);
    if (rule.push !== NO_MODE) {
      const start = this.startRow(rule.push, signature, group);
      return rows.detour(format.PUSH, start, mode * this.startsPerMode);
    }
    return this.firstMove(mode, signature, group, id);
  }

  /** The move on a token's first unit. */
  private firstMove(mode: number, signature: number, group: number, id: number): number {
    const start = mode * this.startsPerMode + signature * this.startsPerSignature + group;
    const key = start * this.alphabet.size + id;
    let move = this.firstMoves.get(key);
    if (move === undefined) {
      move =
        group < this.automaton.groupCount
          ? this.firstMoveAfterGroup(mode, signature, group, id)
          : this.firstMoveAfterAny(mode, signature, id);
      this.firstMoves.set(key, move);
    }
    return move;
  }

  private firstMoveAfterGroup(mode: number, signature: number, group: number, id: number): number {
    const start = situation(Phase.Start, mode, signature, this.start(mode, signature, group));
    const cell = id === END_CLASS ? NO_CELL : this.traits.cellFor(start.state, id);
    if (cell === NO_CELL) return STOP;
    if (this.dfa.follow(cell) !== DEAD_STATE) return this.moveOn(start, cell, this.groups[id]);
    const { fallback, emptyBefore } = this.program.modes[mode];
    if (!fallback || emptyBefore || needsStepper(fallback)) return this.moveBack(start, UNMATCHED);
    return this.moveIntoText(mode, fallback.skipped ? signature : fallback.signature, id);
  }

  /** Goes back one unit to learn its group, for just those first units where that matters. */
  private firstMoveAfterAny(mode: number, signature: number, id: number): number {
    const move = this.firstMove(mode, signature, 0, id);
    for (let group = 1; group < this.unseen; group++) {
      if (this.firstMove(mode, signature, group, id) === move) continue;
      return this.detourTo(format.REWIND, situation(Phase.LookBack, mode, signature), 1);
    }
    return move;
  }

  private start(mode: number, signature: number, group: number): number {
    return eagerStart(this.automaton, mode * this.program.signatureCount + signature, group);
  }

  private startRow(mode: number, signature: number, group: number): number {
    return this.rows.entryFor(situation(Phase.Start, mode, signature, 0, group)).row;
  }

  private detourTo(kind: number, to: Situation, operand: number): number {
    const { row } = this.rows.entryFor(to);
    return row === STOP ? STOP : this.rows.detour(kind, row, operand);
  }

  /** The previous token matters only where the token under way may be a skipped one. */
  private kept(signature: number, mode: number, state: number): number {
    const { rules, modes } = this.program;
    if (signature === 0 || modes[mode].fallback?.skipped) return signature;
    this.maySkip[state] ??= this.dfa.hasRule(state, (id) => rules[id].skipped);
    return this.maySkip[state] ? signature : 0;
  }

  private exitsOf(from: Situation): number[] | undefined {
    const { phase, mode, signature, state, group } = from;
    const isText = phase === Phase.Text;
    if (!isText && !(phase === Phase.Token && this.traits.of(state).loopsWidely)) return undefined;
    const { alphabet } = this;
    const start = isText ? this.start(mode, signature, group) : 0;
    const key = this.rows.keyOf(from);
    const stays = this.groups.map((itsGroup, id) => {
      if (id === END_CLASS) return false;
      if (isText) return itsGroup === group && this.startsNoRule(start, id);
      const cell = this.traits.cellFor(state, id);
      if (cell === NO_CELL || this.dfa.follow(cell) !== state) return false;
      const to = this.step(from, cell, itsGroup);
      return to && to.wayBack.mark === undefined && this.rows.keyOf(to) === key;
    });
    const leaves = (unit: number): boolean => !stays[alphabet.units[unit]];
    const exits = Array.from({ length: ASCII_SIZE }, (_, unit) => unit).filter(leaves);
    if (!stays[UNKNOWN_CLASS] || ASCII_SIZE - exits.length < FEWEST_RUN_MEMBERS) return undefined;
    return [...exits, ...alphabet.listedUnits.filter(leaves)];
  }
}
