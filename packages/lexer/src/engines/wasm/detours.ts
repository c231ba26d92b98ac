/** What the kernel does between two stretches of plain steps. */

import * as at from '../layout.js';
import { PUSH, RUN } from '../scan-table.js';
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
  const [changesMode, run] = [new Label(), new Label()];
  code.get(ROW).op(I32.eqz).branchIf(stop);
  code.block(changesMode).block(run);
  // With the same run as last time, the processor can start on it before the steps are through.
  code.get(ROW).get(RUN_MOVE).op(I32.eq).branchIf(run);
  code.get(ROW).tee(MOVE).with(I32.xor, -1).tee(CELL).load(at.DETOUR_ROW).set(ROW);
  code.get(CELL).load(at.DETOUR_KIND).with(I32.ne, RUN).branchIf(changesMode);
  code.get(MOVE).set(RUN_MOVE).get(ROW).set(RUN_ROW).get(CELL).loadVector(0).set(EXITS);
  code.end();
  emitRun(code);
  code.get(RUN_ROW).set(ROW).branch(resume).end();

  code.get(CELL).load(at.DETOUR_KIND).with(I32.eq, PUSH).if();
  code.get(PUSHED).get(CELL).load(at.DETOUR_OPERAND);
  code.store(at.PUSHED_MODES).increase(PUSHED, 4).branch(resume).end();

  code.get(PUSHED).op(I32.eqz).if().increase(COUNT, -4).branch(stop).end();
  code.increase(PUSHED, -4).get(PUSHED).load(at.PUSHED_MODES);
  code.get(CELL).load(at.DETOUR_OPERAND).op(I32.add);
  code.load(0).set(ROW).branch(resume);
}

/** These come from memory because V8 would build a literal anew at each use. */
export function emitRunConstants(code: Assembler): void {
  code.constant(0).loadVector(at.NIBBLE_VECTORS).set(LOW_NIBBLE);
  code.constant(16).loadVector(at.NIBBLE_VECTORS).set(NIBBLE_BITS);
}

export function writeRunConstants(buffer: ArrayBuffer): void {
  const bytes = new Uint8Array(buffer, 4 * at.NIBBLE_VECTORS, 32).fill(15, 0, 16);
  for (let bit = 0; bit < 8; bit++) bytes[16 + bit] = 1 << bit;
}

/**
 * Moves `INDEX` to the next exit of the run, 16 units at a time. They are narrowed to bytes and
 * looked up by nibble: the low one picks a byte of `EXITS`, whose bit n is set if the ASCII
 * character with high nibble n is an exit, and the high one picks that bit. A wider unit narrows
 * to DEL or above. Should DEL be an exit, the next step finds that the run goes on.
 */
function emitRun(code: Assembler): void {
  const again = new Label();
  code.increase(INDEX, 2).loop(again);
  for (const word of [0, 4]) code.get(INDEX).loadVector(at.TEXT + word);
  code.simd(Simd.narrowS16).set(BYTES);
  code.get(EXITS).get(BYTES).get(LOW_NIBBLE).simd(Simd.and).simd(Simd.swizzle);
  code.get(NIBBLE_BITS).get(BYTES).constant(4).simd(Simd.shrU16);
  code.get(LOW_NIBBLE).simd(Simd.and).simd(Simd.swizzle).simd(Simd.and);
  code.zeros().simd(Simd.eq8).simd(Simd.bitmask8).with(I32.xor, 0xffff);
  code.tee(SCRATCH).op(I32.eqz).if().increase(INDEX, 32).branch(again).end().end();
  code.get(INDEX).get(SCRATCH).op(I32.ctz).with(I32.shl, 1).op(I32.add).set(INDEX);
}
