import { Engine, type Kernel } from '../engine.js';
import * as at from '../memory-map.js';
import { kernelModule, kernelVectors } from './binaries.js';

const PAGE_WORDS = 1 << 14;

/** Throws where WebAssembly, or its SIMD, is missing or forbidden. */
export function createWasmEngine(): Engine {
  const module = new WebAssembly.Module(new Uint8Array(kernelModule()));
  const pages = at.MEMORY_WORDS / PAGE_WORDS;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(module, { host: { memory } });
  new Uint8Array(memory.buffer).set(kernelVectors(), 4 * at.NIBBLE_VECTORS);
  return new Engine(memory.buffer, 4, exports.scan as Kernel);
}
