/**
 * The parts of the runtime that a standalone lexer can do without. `scripts/drivers.mjs` bundles
 * the runtime once for each mix of these, and what a false one guards is then left out.
 */

/**
 * Readers, chunks, user code, engines, and states built on demand. No standalone lexer has these.
 */
export const IS_FULL: boolean = true;
export const HAS_MODES: boolean = true;
export const HAS_FALLBACK: boolean = true;
export const HAS_INDENTATION: boolean = true;
/**
 * Rules on the machine, or with `empty`. The engines' start states then differ from the stepper's.
 */
export const HAS_MACHINE: boolean = true;
/** Backreferences that run on the machine, so this comes only with `HAS_MACHINE`. */
export const HAS_BACKREFERENCES: boolean = true;
