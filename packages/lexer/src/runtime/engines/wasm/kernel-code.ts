/**
 * The table kernel as WebAssembly. It gains over the TypeScript one by having no bounds checks, and
 * by using SIMD to skip strings and comments.
 */

import { PAUSED } from '../engine.js';
import * as at from '../memory-map.js';
import { emitAction, emitLoopConstants, emitTakeBack, nibbleVectors } from './actions.js';
import { Assembler, assembleModule, type Binary, I32, Label } from './assembler.js';
import { CELL, CLASSES, COUNT, INDEX, PUSHED, ROW, SCRATCH, SHAPE, START } from './locals.js';
import { emitPack, squeezes } from './pack.js';

/** Shifting an ending right by this gives the bytes that it takes in the output: 4 or 0. */
const SIZE_SHIFT = 29;

/** A module that exports the kernel as `scan`. */
export const kernelModule = (): Binary => assembleModule(SHAPE, 'scan', kernelBody());

/** The bytes that the kernel needs at `NIBBLE_VECTORS`, and on through `SQUEEZES`. */
export const kernelVectors = (): number[] => [...nibbleVectors(), ...squeezes()];

function kernelBody(): Assembler {
  const code = new Assembler();
  const [stop, resume] = [new Label(), new Label()];
  emitLoopConstants(code);
  // Before the first ending comes its token's start.
  code
    .constant(0)
    .get(START)
    .with(I32.shl, 1)
    .store(at.TOKENS - 1);
  code.constant(0).load(at.STOPPED_AT).with(I32.shl, 1).set(INDEX);
  code.constant(0).load(at.FOUND_SIZE).set(COUNT);
  code.constant(0).load(at.PUSHED_SIZE).set(PUSHED);
  code.block(stop).loop(resume);
  emitSteps(code);
  emitAction(code, resume, stop);
  code.end().end();
  code.constant(0).get(INDEX).with(I32.shrU, 1).store(at.STOPPED_AT);
  emitPause(code);
  emitTakeBack(code);
  emitPack(code);
  return code;
}

/**
 * The inner loop. It ends at a move that is not a row, with that move in `ROW` and its unit at
 * `INDEX`.
 */
function emitSteps(code: Assembler): void {
  const [done, again] = [new Label(), new Label()];
  code.block(done).loop(again);
  code.get(INDEX).loadUnit(at.TEXT).with(I32.shl, 2).get(CLASSES).op(I32.add).load(0);
  code.get(ROW).op(I32.add).tee(CELL).load(0).set(ROW);
  // Every unit writes an entry, but only an ending advances the count, so there is no branch.
  code.get(COUNT).get(CELL).load(1).tee(SCRATCH).get(INDEX).op(I32.or).store(at.TOKENS);
  code.get(COUNT).get(SCRATCH).with(I32.shrU, SIZE_SHIFT).op(I32.add).set(COUNT);
  code.get(ROW).with(I32.leS, 0).branchIf(done);
  code.increase(INDEX, 2).branch(again).end().end();
}

/**
 * Returns `PAUSED` if the stop was in a cell that is not built. After an action, `ROW` is never 0.
 */
function emitPause(code: Assembler): void {
  code.get(ROW).get(CELL).load(1).op(I32.or).op(I32.eqz).if();
  code.constant(0).get(CELL).store(at.STOPPED_IN);
  code.constant(0).get(COUNT).store(at.FOUND_SIZE);
  code.constant(0).get(PUSHED).store(at.PUSHED_SIZE);
  code.constant(PAUSED).return().end();
}
