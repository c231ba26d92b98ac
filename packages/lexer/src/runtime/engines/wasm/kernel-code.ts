/**
 * The table kernel as WebAssembly. What this form gains is no bounds
 * checks, two units to a step, and SIMD to pass over strings and comments.
 */

import { PAUSED } from '../engine.js';
import * as at from '../memory-map.js';
import { Assembler, assembleModule, type Binary, I32, Label } from './assembler.js';
import { emitDetour, emitRunConstants, emitTakeBack, nibbleVectors } from './detours.js';
import { CELL, COUNT, INDEX, PUSHED, ROW, SHAPE, START } from './locals.js';
import { emitPack, squeezes } from './pack.js';
import { emitPairSteps, emitSingleSteps } from './steps.js';

export const assembleKernels = (): Binary =>
  assembleModule(SHAPE, { singles: kernelWith(emitSingleSteps), pairs: kernelWith(emitPairSteps) });

/** The bytes that they need at `NIBBLE_VECTORS`, and on through `SQUEEZES`. */
export const kernelVectors = (): number[] => [...nibbleVectors(), ...squeezes()];

function kernelWith(emitSteps: (code: Assembler) => void): Assembler {
  const code = new Assembler();
  const [stop, resume] = [new Label(), new Label()];
  emitRunConstants(code);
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
  emitDetour(code, resume, stop);
  code.end().end();
  code.constant(0).get(INDEX).with(I32.shrU, 1).store(at.STOPPED_AT);
  emitPause(code);
  emitTakeBack(code);
  emitPack(code);
  return code;
}

/** Returns if the stop was in a cell that is not built. After a detour, `ROW` is never 0. */
function emitPause(code: Assembler): void {
  code.get(ROW).get(CELL).load(1).op(I32.or).op(I32.eqz).if();
  code.constant(0).get(CELL).store(at.STOPPED_IN);
  code.constant(0).get(COUNT).store(at.FOUND_SIZE);
  code.constant(0).get(PUSHED).store(at.PUSHED_SIZE);
  code.constant(PAUSED).return().end();
}
