export { eof, followedBy, lineStart, notFollowedBy } from './combinators/assertions.js';
export { type Captures, captures } from './combinators/captures.js';
export {
  any,
  anyOf,
  ignoreCase,
  newline,
  noneOf,
  oneOf,
  range,
} from './combinators/characters.js';
export { type Combinator, type Pattern, pattern, type ValueOf } from './combinators/combinator.js';
export { defineLexer, type LexerOptions } from './combinators/define-lexer.js';
export { fallback } from './combinators/fallback.js';
export { keywords } from './combinators/keywords.js';
export { custom, lazy, nested } from './combinators/non-regular.js';
export type { IndentationOptions } from './combinators/read-definition.js';
export {
  type Rule,
  type RuleOptions,
  type RuleRole,
  type Rules,
  rule,
  skip,
} from './combinators/rule.js';
export {
  alt,
  atomic,
  between,
  many,
  many1,
  manyTill,
  opt,
  repeat,
  sepBy,
  sepBy1,
  seq,
  until,
} from './combinators/structure.js';
export { GrammarError } from './compiler/grammar-error.js';
export type { EngineName } from './runtime/engines/engine-picker.js';
export { type Edit, LexError } from './runtime/errors/lex-error.js';
export type {
  FeederOptions,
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
