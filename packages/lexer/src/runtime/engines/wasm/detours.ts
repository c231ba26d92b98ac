/** What the kernel does between two stretches of plain steps. */

import {
  FREE_RETURN,
  INDEX_MASK,
  MARK,
  POP,
  PROVISIONAL,
  PUSH,
  RECOVER,
  RETURN,
  REWIND,
  RUN,
  WIDE_RUN,
} from '../../program/scan-table.js';
import * as at from '../memory-map.js';
import { type Assembler, I32, Label, Simd } from './assembler.js';
import {
  BYTES,
  CELL,
  COUNT,
  EXITS,
  INDEX,
  LOW_NIBBLE,
  MOVE,
  NIBBLE_BITS,
  PUSHED,
  ROW,
  RUN_MOVE,
  RUN_ROW,
  SCRATCH,
} from './locals.js';

/** Follows the move in `ROW`, which is not a row, to either label. */
export function emitDetour(code: Assembler, resume: Label, stop: Label): void {
  const [isOther, run] = [new Label(), new Label()];
  code.get(ROW).op(I32.eqz).branchIf(stop);
  code.block(isOther).block(run);
  // With the same run as last time, the processor can start on it before the steps are through.
  code.get(ROW).get(RUN_MOVE).op(I32.eq).branchIf(run);
  code.get(ROW).tee(MOVE).with(I32.xor, -1).tee(CELL).load(at.DETOUR_ROW).set(ROW);
  code.get(CELL).load(at.DETOUR_KIND).with(I32.ne, RUN).branchIf(isOther);
  code.get(MOVE).set(RUN_MOVE).get(ROW).set(RUN_ROW).get(CELL).loadVector(0).set(EXITS);
  code.end();
  emitRun(code, false);
  code.get(RUN_ROW).set(ROW).branch(resume).end();

  const ifKind = (kind: number): Assembler =>
    code.get(CELL).load(at.DETOUR_KIND).with(I32.eq, kind).if();
  const operand = (): Assembler => code.get(CELL).load(at.DETOUR_OPERAND);
  const emitIndexLessOperand = (): Assembler => {
    code.get(INDEX);
    return operand().with(I32.shl, 1).op(I32.sub);
  };

  ifKind(REWIND);
  emitIndexLessOperand().set(INDEX).branch(resume).end();

  ifKind(PUSH).get(PUSHED);
  operand().store(at.PUSHED_MODES).increase(PUSHED, 4).branch(resume).end();

  ifKind(POP).get(PUSHED).op(I32.eqz).if().increase(COUNT, -4).branch(stop).end();
  code.increase(PUSHED, -4).get(PUSHED).load(at.PUSHED_MODES);
  operand().op(I32.add).load(0).set(ROW).branch(resume).end();

  ifKind(WIDE_RUN);
  emitRun(code, true);
  code.branch(resume).end();

  ifKind(MARK).constant(0);
  emitIndexLessOperand().store(at.MARKED_INDEX).increase(INDEX, 2).branch(resume).end();

  ifKind(RECOVER)
    .constant(0)
    .load(at.RECOVERY)
    .op(I32.eqz)
    .if()
    .increase(COUNT, -4)
    .branch(stop)
    .end();
  code.constant(0).constant(2).store(at.RECOVERY).branch(resume).end();

  ifKind(RETURN).constant(0).load(at.MARKED_INDEX);
  emitReturn(code, stop);
  code.branch(resume).end();

  operand().constant(0).load(at.RECOVERY).op(I32.gtU).branchIf(stop);
  code
    .get(COUNT)
    .load(at.TOKENS - 1)
    .with(I32.and, INDEX_MASK);
  emitReturn(code, stop);
  operand().if().constant(0).constant(2).store(at.RECOVERY).end();
  emitTakeBack(code);
  code.branch(resume);
}

/** Goes back to the index on the stack, or stops if that is too far. */
function emitReturn(code: Assembler, stop: Label): void {
  code.set(MOVE).get(INDEX).get(MOVE).op(I32.sub).with(I32.shrU, 1).tee(SCRATCH);
  code.with(I32.gtU, FREE_RETURN).if();
  code.constant(0).constant(0).load(at.RETURN_CREDIT).get(SCRATCH).op(I32.sub);
  code.store(at.RETURN_CREDIT).constant(0).load(at.RETURN_CREDIT);
  code.with(I32.leS, -1).branchIf(stop).end();
  code.get(SCRATCH).constant(0).load(at.LONGEST_RETURN).op(I32.gtU).if();
  code.constant(0).get(SCRATCH).store(at.LONGEST_RETURN).end();
  code.get(MOVE).set(INDEX);
}

/** Drops the last ending if it is provisional. */
export function emitTakeBack(code: Assembler): void {
  code
    .get(COUNT)
    .get(COUNT)
    .load(at.TOKENS - 1)
    .with(I32.and, PROVISIONAL);
  code
    .with(I32.shrU, Math.log2(PROVISIONAL / 4))
    .op(I32.sub)
    .set(COUNT);
}

/** These come from memory because V8 would build a literal anew at each use. */
export function emitRunConstants(code: Assembler): void {
  code.constant(0).loadVector(at.NIBBLE_VECTORS).set(LOW_NIBBLE);
  code.constant(16).loadVector(at.NIBBLE_VECTORS).set(NIBBLE_BITS);
}

export const nibbleVectors = (): number[] => [
  ...new Array(16).fill(15),
  ...Array.from({ length: 16 }, (_, bit) => (1 << bit) & 0xff),
];

/**
 * Moves `INDEX` to the next exit of the run, 16 units at a time. They are narrowed to bytes and
 * looked up by nibble: the low one picks a byte of `EXITS`, whose bit n is set if the ASCII
 * character with high nibble n is an exit, and the high one picks that bit. A wider unit narrows
 * to DEL or above. Should DEL be an exit, the next step finds that the run goes on.
 * A wide run, whose detour is at `CELL`, also stops at each unit with the high byte given there.
 */
function emitRun(code: Assembler, isWide: boolean): void {
  const again = new Label();
  code.increase(INDEX, 2).loop(again);
  for (const word of [0, 4]) code.get(INDEX).loadVector(at.TEXT + word);
  code.simd(Simd.narrowS16).set(BYTES);
  if (isWide) code.get(CELL).loadVector(0);
  else code.get(EXITS);
  code.get(BYTES).get(LOW_NIBBLE).simd(Simd.and).simd(Simd.swizzle);
  code.get(NIBBLE_BITS).get(BYTES).constant(4).simd(Simd.shrU16);
  code.get(LOW_NIBBLE).simd(Simd.and).simd(Simd.swizzle).simd(Simd.and);
  code.zeros().simd(Simd.eq8);
  if (isWide) {
    for (const word of [0, 4])
      code
        .get(INDEX)
        .loadVector(at.TEXT + word)
        .constant(8)
        .simd(Simd.shrU16);
    code.simd(Simd.narrowU16).get(CELL).load(at.DETOUR_HIGH_BYTE).simd(Simd.splat8);
    code.simd(Simd.eq8).simd(Simd.andNot);
  }
  code.simd(Simd.bitmask8).with(I32.xor, 0xffff);
  code.tee(SCRATCH).op(I32.eqz).if().increase(INDEX, 32).branch(again).end().end();
  code.get(INDEX).get(SCRATCH).op(I32.ctz).with(I32.shl, 1).op(I32.add).set(INDEX);
}
