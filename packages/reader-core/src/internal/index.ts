/** Shared with the other Portlex packages. It is no part of the public API, and may change. */
export { Assembler, type FunctionShape, I32, instantiate, Label, Simd } from './assembler.js';
export { type UnitWriter, unitWriterFor } from './unit-writer.js';
