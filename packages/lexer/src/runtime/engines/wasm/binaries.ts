/**
 * The build calls each of these, and puts its result in its place (`scripts/binaries.mjs`). So a
 * program neither loads the assembler nor waits for it.
 */
export { kernelModule, kernelVectors } from './kernel-code.js';
