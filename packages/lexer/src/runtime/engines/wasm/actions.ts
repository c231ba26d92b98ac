/** The actions of the scan table, as WebAssembly. `table-kernel.ts` has the same in TypeScript. */

import {
  INDEX_MASK,
  LOOP,
  MARK,
  POP,
  PROVISIONAL,
  PUSH,
  RECOVER,
  RETURN,
  REWIND,
  WIDE_LOOP,
} from '../../program/scan-table.js';
import { FREE_BACKTRACK } from '../../tuning.js';
import * as at from '../memory-map.js';
import { type Assembler, I32, Label, Simd } from './assembler.js';
import {
  BYTES,
  CELL,
  COUNT,
  EXITS,
  INDEX,
  LOOP_MOVE,
  LOOP_ROW,
  LOW_NIBBLE,
  MOVE,
  NIBBLE_BITS,
  PUSHED,
  ROW,
  SCRATCH,
} from './locals.js';

/** Follows the move in `ROW`, which is not a row, to either label. */
export function emitAction(code: Assembler, resume: Label, stop: Label): void {
  const [isOther, loop] = [new Label(), new Label()];
  code.get(ROW).op(I32.eqz).branchIf(stop);
  code.block(isOther).block(loop);
  // If it is the same loop as last time, no load is needed, so the processor can start on it early.
  code.get(ROW).get(LOOP_MOVE).op(I32.eq).branchIf(loop);
  code.get(ROW).tee(MOVE).with(I32.xor, -1).tee(CELL).load(at.ACTION_ROW).set(ROW);
  code.get(CELL).load(at.ACTION_KIND).with(I32.ne, LOOP).branchIf(isOther);
  code.get(MOVE).set(LOOP_MOVE).get(ROW).set(LOOP_ROW).get(CELL).loadVector(0).set(EXITS);
  code.end();
  emitLoopSkip(code, false);
  code.get(LOOP_ROW).set(ROW).branch(resume).end();

  const ifKind = (kind: number): Assembler =>
    code.get(CELL).load(at.ACTION_KIND).with(I32.eq, kind).if();
  const operand = (): Assembler => code.get(CELL).load(at.ACTION_OPERAND);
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

  ifKind(WIDE_LOOP);
  emitLoopSkip(code, true);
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
  emitBacktrack(code, stop);
  code.branch(resume).end();

  operand().constant(0).load(at.RECOVERY).op(I32.gtU).branchIf(stop);
  code
    .get(COUNT)
    .load(at.TOKENS - 1)
    .with(I32.and, INDEX_MASK);
  emitBacktrack(code, stop);
  operand().if().constant(0).constant(2).store(at.RECOVERY).end();
  emitTakeBack(code);
  code.branch(resume);
}

/** Goes back to the index on the stack, or stops if that is too far. */
function emitBacktrack(code: Assembler, stop: Label): void {
  code.set(MOVE).get(INDEX).get(MOVE).op(I32.sub).with(I32.shrU, 1).tee(SCRATCH);
  code.with(I32.gtU, FREE_BACKTRACK).if();
  code.constant(0).constant(0).load(at.BACKTRACK_BUDGET).get(SCRATCH).op(I32.sub);
  code.store(at.BACKTRACK_BUDGET).constant(0).load(at.BACKTRACK_BUDGET);
  code.with(I32.leS, -1).branchIf(stop).end();
  code.get(SCRATCH).constant(0).load(at.LONGEST_BACKTRACK).op(I32.gtU).if();
  code.constant(0).get(SCRATCH).store(at.LONGEST_BACKTRACK).end();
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
export function emitLoopConstants(code: Assembler): void {
  code.constant(0).loadVector(at.NIBBLE_VECTORS).set(LOW_NIBBLE);
  code.constant(16).loadVector(at.NIBBLE_VECTORS).set(NIBBLE_BITS);
}

export const nibbleVectors = (): number[] => [
  ...new Array(16).fill(15),
  ...Array.from({ length: 16 }, (_, bit) => (1 << bit) & 0xff),
];

/**
 * Moves `INDEX` to the next exit of the loop, 16 units at a time. They are narrowed to bytes and
 * looked up by nibble: the low one picks a byte of `EXITS`, whose bit n is set if the ASCII
 * character with high nibble n is an exit, and the high one picks that bit. A wider unit narrows to
 * DEL or above. If DEL is an exit, that stops too early, and the next step enters the loop again. A
 * wide loop, whose action is at `CELL`, also stops at each unit with the high byte given there.
 */
function emitLoopSkip(code: Assembler, isWide: boolean): void {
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
    code.simd(Simd.narrowU16).get(CELL).load(at.ACTION_HIGH_BYTE).simd(Simd.splat8);
    code.simd(Simd.eq8).simd(Simd.andNot);
  }
  code.simd(Simd.bitmask8).with(I32.xor, 0xffff);
  code.tee(SCRATCH).op(I32.eqz).if().increase(INDEX, 32).branch(again).end().end();
  code.get(INDEX).get(SCRATCH).op(I32.ctz).with(I32.shl, 1).op(I32.add).set(INDEX);
}
