/**
 * The table kernel as WebAssembly, assembled at run time. What this form gains is no bounds
 * checks, two units to a step, and SIMD to pass over strings and comments.
 */
import { Engine, type Kernel } from '../engine.js';
import * as at from '../layout.js';
import { Assembler, assembleModule, I32, Label } from './assembler.js';
import { emitDetour, emitRunConstants, writeRunConstants } from './detours.js';
import { INDEX, SHAPE, START } from './locals.js';
import { emitPack, writeSqueezes } from './pack.js';
import { emitPairSteps, emitSingleSteps } from './steps.js';

const PAGE_BYTES = 65_536;

/** Throws where WebAssembly, or its SIMD, is missing or forbidden. */
export function createWasmEngine(): Engine {
  const bodies = { singles: kernelWith(emitSingleSteps), pairs: kernelWith(emitPairSteps) };
  const module = new WebAssembly.Module(assembleModule(SHAPE, bodies));
  const pages = (4 * (at.MEMORY_WORDS + at.PAIR_MEMORY_WORDS)) / PAGE_BYTES;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(module, { host: { memory } });
  writeRunConstants(memory.buffer);
  writeSqueezes(memory.buffer);
  return new Engine(memory.buffer, 4, exports.singles as Kernel, exports.pairs as Kernel);
}

function kernelWith(emitSteps: (code: Assembler) => void): Assembler {
  const code = new Assembler();
  const [stop, resume] = [new Label(), new Label()];
  emitRunConstants(code);
  code.get(START).with(I32.shl, 1).set(INDEX);
  code.block(stop).loop(resume);
  emitSteps(code);
  emitDetour(code, resume, stop);
  code.end().end();
  code.constant(0).get(INDEX).with(I32.shrU, 1).store(at.STOPPED_AT);
  emitPack(code);
  return code;
}
