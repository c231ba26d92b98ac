/** Compiles the lexers that a grammar defines, while it is being built. */
import type { Definition } from '../combinators/read-definition.js';
import { encodeBound, type Uses } from '../compiler/standalone/encode-bound.js';
import { refusalsOf } from '../compiler/standalone/refusals.js';
import type { Program } from '../runtime/program/program.js';
import type { PartName } from '../runtime/standalone/parts.js';
import { outlineOf } from './outline.js';

/** The arguments of `store`, with the parts by name. */
export interface RecordedLexer {
  readonly prints: readonly number[];
  readonly json: string;
  readonly parts: readonly PartName[];
}

/** `program` is what `defineLexer` made of the rules and the options. A list is of complaints. */
export function recordLexer(
  program: Program,
  rules: object,
  options: Definition,
  uses: Uses,
): RecordedLexer | string[] {
  const refusals = refusalsOf(program, true);
  if (refusals.length > 0) return refusals;
  const { prints, functions } = outlineOf(rules, options);
  const { data, parts } = encodeBound(program, functions, uses);
  return { prints, json: JSON.stringify(data), parts };
}
