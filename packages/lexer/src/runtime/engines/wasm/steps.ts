/**
 * The inner loops. Each takes units until a move is not a row, and then leaves that move in `ROW`
 * and its unit at `INDEX`. A step must wait for the load of the step before it, which takes longer
 * than all its other work; so a table that is small enough is walked two units to a load.
 */

import { WIDE_RUN } from '../../program/scan-table.js';
import * as at from '../memory-map.js';
import { type Assembler, I32, Label } from './assembler.js';
import {
  CELL,
  CLASSES,
  COUNT,
  FIRST_CELL,
  INDEX,
  MOVE,
  ROW,
  SCRATCH,
  SECOND_CELL,
  WIDTH,
} from './locals.js';

/** Turns an ending into the bytes that it takes in the output: 4 or 0. */
const SIZE_SHIFT = 29;

export function emitSingleSteps(code: Assembler): void {
  const [done, again] = [new Label(), new Label()];
  code.block(done).loop(again);
  emitStep(code, done);
  code.branch(again).end().end();
}

export function emitPairSteps(code: Assembler): void {
  const [done, resume, irregular, again] = [new Label(), new Label(), new Label(), new Label()];
  code.block(done).loop(resume).block(irregular).loop(again);
  emitClass(code, 0).get(WIDTH).op(I32.mul);
  emitClass(code, 1).op(I32.add).with(I32.shl, 1).get(ROW).op(I32.add).set(CELL);
  code.get(CELL).load(at.PAIR_MOVE).set(MOVE);
  for (const word of [0, 1]) {
    code
      .get(COUNT)
      .get(CELL)
      .load(at.PAIR_ENDINGS + word);
    code
      .get(INDEX)
      .op(I32.add)
      .store(at.TOKENS + word);
  }
  code.get(COUNT).get(CELL).load(at.PAIR_SIZE).op(I32.add).set(COUNT);
  code.get(MOVE).with(I32.leS, 0).branchIf(irregular);
  code.get(MOVE).set(ROW).increase(INDEX, 4);
  code.branch(again).end().end();
  code.get(MOVE).if().get(MOVE).set(ROW).increase(INDEX, 2).branch(done).end();
  emitLearnPair(code, resume);
  emitStep(code, done);
  code.branch(resume).end().end();
}

/** Pushes the distance from a row to the cell for the unit that lies `ahead` of `INDEX`. */
function emitClass(code: Assembler, ahead: number): Assembler {
  code.get(INDEX).loadUnit(at.TEXT, ahead);
  return code.with(I32.shl, 2).get(CLASSES).op(I32.add).load(0);
}

/** Every unit writes an entry, and only an ending keeps it. */
function emitStep(code: Assembler, done: Label): void {
  emitClass(code, 0).get(ROW).op(I32.add).tee(CELL).load(0).set(ROW);
  code.get(COUNT).get(CELL).load(1).tee(SCRATCH).get(INDEX).op(I32.or).store(at.TOKENS);
  code.get(COUNT).get(SCRATCH).with(I32.shrU, SIZE_SHIFT).op(I32.add).set(COUNT);
  code.get(ROW).with(I32.leS, 0).branchIf(done);
  code.increase(INDEX, 2);
}

/**
 * Fills the empty pair at `CELL` from its two single cells, and goes to `learnt`. Pairs are many,
 * and a text uses few. One that stops, or takes a detour other than a run halfway, stays empty.
 */
function emitLearnPair(code: Assembler, learnt: Label): void {
  const unfit = new Label();
  code.block(unfit);
  emitClass(code, 0).get(ROW).op(I32.add).tee(FIRST_CELL).load(0).tee(MOVE);
  code.with(I32.leS, 0).if().get(MOVE).op(I32.eqz).branchIf(unfit);
  code.get(MOVE).with(I32.xor, -1).tee(SCRATCH).load(at.DETOUR_KIND);
  code.with(I32.gtU, WIDE_RUN).branchIf(unfit);
  code.get(SCRATCH).load(at.DETOUR_ROW).set(MOVE).end();
  emitClass(code, 1).get(MOVE).op(I32.add).tee(SECOND_CELL).load(0).tee(MOVE);
  code.op(I32.eqz).branchIf(unfit);

  code.get(CELL).get(MOVE).store(at.PAIR_MOVE);
  code.get(CELL).get(FIRST_CELL).load(1).tee(SCRATCH).store(at.PAIR_ENDINGS);
  code.get(SCRATCH).with(I32.shrU, SIZE_SHIFT).tee(SCRATCH).get(CELL).op(I32.add);
  code.get(SECOND_CELL).load(1).with(I32.add, 2).store(at.PAIR_ENDINGS);
  code.get(CELL).get(SECOND_CELL).load(1).with(I32.shrU, SIZE_SHIFT);
  code.get(SCRATCH).op(I32.add).store(at.PAIR_SIZE);
  code.branch(learnt).end();
}
