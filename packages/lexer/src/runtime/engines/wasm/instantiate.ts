import type { Binary } from './assembler.js';

const PAGE_WORDS = 1 << 14;

interface Instance {
  readonly buffer: ArrayBuffer;
  readonly functions: Record<string, (...parameters: number[]) => number>;
}

/** Over a new memory of at least `words`. Throws where WebAssembly, or its SIMD, is missing or forbidden. */
export function instantiate(binary: Binary, words: number): Instance {
  const module = new WebAssembly.Module(new Uint8Array(binary));
  const pages = Math.ceil(words / PAGE_WORDS);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(module, { host: { memory } });
  return { buffer: memory.buffer, functions: exports as Instance['functions'] };
}
