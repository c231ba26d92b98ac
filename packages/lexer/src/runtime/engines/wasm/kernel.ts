import { Engine } from '../engine.js';
import * as at from '../memory-map.js';
import { kernels, kernelVectors } from './binaries.js';
import { instantiate } from './instantiate.js';

/** Throws where WebAssembly, or its SIMD, is missing or forbidden. */
export function createWasmEngine(): Engine {
  const { buffer, functions } = instantiate(kernels(), at.MEMORY_WORDS + at.PAIR_MEMORY_WORDS);
  new Uint8Array(buffer).set(kernelVectors(), 4 * at.NIBBLE_VECTORS);
  return new Engine(buffer, 4, functions.singles, functions.pairs);
}
