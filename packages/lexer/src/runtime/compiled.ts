/**
 * What lies behind a lexer. A parser finds it here and names no class of lexer, so that a bundle
 * holds only the kind that it uses.
 */
import type { ParsableProgram } from './program/program.js';
import type { Routes } from './scanning/scanner.js';

export interface Compiled<P extends ParsableProgram = ParsableProgram> {
  readonly program: P;
  readonly routes: Routes<P>;
}

const lexers = /* @__PURE__ */ new WeakMap<object, () => Compiled>();

export function registerLexer(lexer: object, compiled: () => Compiled): void {
  lexers.set(lexer, compiled);
}

/** Undefined for anything but a lexer from this copy of the library. */
export const compiledOf = (lexer: object): Compiled | undefined => lexers.get(lexer)?.();
