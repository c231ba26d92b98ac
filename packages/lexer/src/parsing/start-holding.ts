import type { Reader } from '@portlex/reader-core';
import type { Compiled } from '../runtime/compiled.js';
import type { LexOptions } from '../runtime/lexer.js';
import type { ParsableProgram } from '../runtime/program/program.js';
import { Scanner } from '../runtime/scanning/scanner.js';

/**
 * A run that recovers from errors, from where the reader stands. It leaves the reader there, so that
 * the reader lets go of no text.
 */
export function startHolding(
  { program, routes }: Compiled,
  reader: Reader,
  options: LexOptions,
): Scanner<ParsableProgram> {
  const scanner = new Scanner(program, routes, reader, {
    engine: options.engine,
    recover: true,
    keepSkipped: options.keepSkipped === true,
    movesReader: false,
    queue: undefined,
  });
  scanner.currentContext().begin(options);
  return scanner;
}
