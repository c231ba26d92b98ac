/** The kernel's second half, which turns endings into packed tokens. */

import { INDEX_MASK, RULE_SHIFT, VISIBLE_SHIFT } from '../../program/scan-table.js';
import * as at from '../memory-map.js';
import { type Assembler, I32, Label, Simd } from './assembler.js';
import {
  BYTES,
  CELL,
  COUNT,
  ENDS,
  KEEP,
  KEEP_ALL,
  KEPT,
  OFFSET_BITS,
  OFFSET_SCALE,
  SCRATCH,
  START,
} from './locals.js';

/**
 * Packs four endings at a time, and squeezes out the skipped ones with a shuffle from a table.
 * Pushes the number kept.
 */
export function emitPack(code: Assembler): void {
  const [done, again] = [new Label(), new Label()];
  const before = at.TOKENS - 1;
  // Past the last ending come zeros, which are never kept.
  code.get(COUNT).zeros().storeVector(at.TOKENS);
  code.constant(0).get(COUNT).load(before).with(I32.and, INDEX_MASK);
  code.with(I32.shrU, 1).store(at.RESUME_AT);
  code.get(START).simd(Simd.splat32).set(ENDS);
  code.constant(0).get(KEEP).with(I32.shl, 31);
  keepInEveryLane(code, KEEP_ALL);
  code.constant(0).constant(1).get(OFFSET_BITS).op(I32.shl);
  keepInEveryLane(code, OFFSET_SCALE);

  code.constant(0).set(CELL).block(done).loop(again);
  code.get(CELL).get(COUNT).op(I32.geU).branchIf(done);
  code.get(CELL).loadVector(at.TOKENS).tee(BYTES);
  code.constant(31 - VISIBLE_SHIFT).simd(Simd.shl32);
  code.get(KEEP_ALL).simd(Simd.or).get(BYTES).simd(Simd.and).simd(Simd.bitmask32).set(SCRATCH);

  code.get(KEPT).get(BYTES).constant(1).simd(Simd.shl32);
  code
    .constant(RULE_SHIFT + 1)
    .simd(Simd.shrU32)
    .get(OFFSET_SCALE)
    .simd(Simd.mul32);
  code.get(ENDS).get(BYTES).constant(17).simd(Simd.shl32);
  code.constant(18).simd(Simd.shrU32).tee(ENDS);
  // Each token starts where the one before it ends.
  code.shuffle((i) => i + 12);
  code.simd(Simd.or).get(OFFSET_SCALE).simd(Simd.mul32).get(ENDS).simd(Simd.or);
  code.get(SCRATCH).with(I32.shl, 4).loadVector(at.SQUEEZES).simd(Simd.swizzle);
  code.storeVector(at.TOKENS);

  code.get(SCRATCH).op(I32.popcnt).with(I32.shl, 2).get(KEPT).op(I32.add).set(KEPT);
  code.increase(CELL, 16).branch(again).end().end();
  code.get(KEPT).with(I32.shrU, 2);
}

/** Takes a zero and a value. The vector goes by way of memory, or V8 builds it anew at each use. */
function keepInEveryLane(code: Assembler, local: number): void {
  code.simd(Simd.splat32).storeVector(at.SPARE_VECTOR);
  code.constant(0).loadVector(at.SPARE_VECTOR).set(local);
}

/** For each set of four bits, the shuffle that moves those lanes to the front. */
export const squeezes = (): number[] =>
  Array.from({ length: 16 }).flatMap((_, mask) => {
    const lanes = [0, 1, 2, 3].filter((lane) => mask & (1 << lane));
    return Array.from({ length: 16 }, (_, byte) => 4 * (lanes[byte >> 2] ?? 0) + (byte & 3));
  });
