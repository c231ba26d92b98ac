/** The combinators' one tie to the compiler. Those of a built grammar have `built/no-parse.ts` instead. */
import { parserCodeFor } from '../compiler/machine-code/code-table.js';
import type { LexerInput } from '../runtime/lexer.js';
import { type ParseResult, parse } from '../runtime/machine/parse.js';
import type { Syntax } from '../runtime/program/syntax.js';

export function parseSyntax(syntax: Syntax, input: LexerInput): ParseResult<unknown> {
  const { builder, id } = parserCodeFor(syntax);
  return parse(builder, id, input);
}
