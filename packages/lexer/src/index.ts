export { eof, followedBy, lineStart, notFollowedBy } from './combinators/assertions.js';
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
export { fallback } from './combinators/fallback.js';
export { custom, lazy, nested } from './combinators/non-regular.js';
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
export { defineLexer, type LexerOptions } from './define-lexer.js';
export type { EngineName } from './engines/engines.js';
export { GrammarError } from './errors/grammar-error.js';
export { LexError } from './errors/lex-error.js';
export type { IndentationOptions } from './grammar/read-definition.js';
export {
  type Rule,
  type RuleOptions,
  type Rules,
  rule,
  type SeenToken,
  skip,
} from './grammar/rule.js';
export type {
  FeederOptions,
  Lexer,
  LexerInput,
  LexOptions,
  StreamOptions,
  TokenOf,
} from './lexer.js';
export type { ParseResult } from './machine/parse.js';
export type { Snapshot } from './scanning/context.js';
export type { Cursor } from './tokens/cursor.js';
export type { Feeder, OpenConstruct } from './tokens/feeder.js';
export type { ErrorToken, Token, TokenData } from './tokens/token.js';
export type { TokenList } from './tokens/token-list.js';
export type { TokenOfKind, TokenStream } from './tokens/token-stream.js';
