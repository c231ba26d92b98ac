import type { LexError, LexerInput, TokenList } from '@portlex/lexer';
import { WholeText } from '@portlex/lexer/internal';
import { grammarOf, type ParseOptions, type Parser } from '../combinators/parser.js';
import { runRepair } from './repairer.js';

export interface RepairResult<Value> {
  /** Whether the text was right as it stood. */
  readonly ok: boolean;
  /** The value of the text with every fix made. */
  readonly value: Value;
  readonly errors: readonly LexError[];
}

/**
 * Parses a text, and mends each mistake by the smallest edit that lets the parse go on. Each error
 * has that edit as its `fix`. The user's functions may run more than once near a mistake.
 */
export function repair<Value>(
  parser: Parser<Value>,
  input: LexerInput | TokenList,
  options?: ParseOptions,
): RepairResult<Value> {
  const { language, root } = grammarOf('repair', parser);
  const repaired = runRepair({
    program: language.programFor(root, 'none'),
    maxDepth: language.depthLimit(options),
    text: new WholeText(language.lexicon, input, options),
    makesValue: true,
  });
  const errors = repaired.errors();
  repaired.bench.tape.close();
  return { ok: errors.length === 0, value: repaired.state.value as Value, errors };
}
