export { defineLexer, type LexerOptions } from './combinators/define-lexer.js';
export * from './combinators/patterns.js';
export type { IndentationOptions } from './combinators/read-definition.js';
export { GrammarError } from './compiler/grammar-error.js';
export type { EngineName } from './runtime/engines/engine-picker.js';
export { type Edit, LexError } from './runtime/errors/lex-error.js';
export type {
  FeederOptions,
  Lexed,
  Lexer,
  LexerInput,
  LexOptions,
  StreamOptions,
  TokenOf,
} from './runtime/lexer.js';
export type { ParseResult } from './runtime/machine/parse.js';
export type { Warning } from './runtime/program/program.js';
export type { SeenToken } from './runtime/program/token-rule.js';
export type { Snapshot } from './runtime/scanning/context.js';
export type { ErrorToken, Token, TokenData } from './runtime/scanning/token.js';
export type { Cursor } from './runtime/tokens/cursor.js';
export type { Feeder, OpenConstruct } from './runtime/tokens/feeder.js';
export type { TokenList } from './runtime/tokens/token-list.js';
export type { TokenOfKind, TokenStream } from './runtime/tokens/token-stream.js';
