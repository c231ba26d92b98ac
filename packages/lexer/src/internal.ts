/**
 * All that the adapters, incremental lexing, parsers and the command may use of the layers below
 * them.
 */
export { type RecordedLexer, recordLexer } from './built/record.js';
export { startFromStored } from './built/stored-start.js';
export { storedTextOf } from './built/to-store.js';
export { compileFirstMatch, openingOfUnits } from './combinators/first-match.js';
export type { RuleOptions } from './combinators/rule.js';
export { GrammarError } from './compiler/grammar-error.js';
export { type Encoded, encode } from './compiler/standalone/encode-standalone.js';
export { refusalsOf } from './compiler/standalone/refusals.js';
export { DOCUMENT_TEXT, type DocumentText, isTokenStream, Lexicon } from './parsing/lexicon.js';
export { type LexPoint, WholeText } from './parsing/whole-text.js';
export { EngineDriver } from './runtime/engines/engine-driver.js';
export type { EngineName, EnginePicker } from './runtime/engines/engine-picker.js';
export { allowFrames } from './runtime/errors/frames.js';
export {
  type Edit,
  LexError,
  lexError,
  type Place,
  type Problem,
  placeAround,
  positionIn,
} from './runtime/errors/lex-error.js';
export { either, quote, visible } from './runtime/errors/quoting.js';
export { ChunkQueue } from './runtime/input/chunk-queue.js';
export { END } from './runtime/input/held-text.js';
export { openReader } from './runtime/input/open.js';
export type { Lexed, Lexer, LexOptions } from './runtime/lexer.js';
export { mayGive } from './runtime/machine/may-give.js';
export type { Program } from './runtime/program/program.js';
export { ASCII_SIZE } from './runtime/program/ranges.js';
export type { TokenRule } from './runtime/program/token-rule.js';
export { programOf, startScanner } from './runtime/program-lexer.js';
export { Batch } from './runtime/scanning/batch.js';
export type { Context, Frame, ModeOpener, Snapshot } from './runtime/scanning/context.js';
export type { Scanner } from './runtime/scanning/scanner.js';
export {
  type ErrorToken,
  LexedToken,
  type Token,
  type TokenPlace,
  withPayload,
} from './runtime/scanning/token.js';
export type {
  PackedRow,
  TokenHolder,
  TokenSink,
  TokenSource,
} from './runtime/scanning/token-source.js';
export { TokenIterator } from './runtime/tokens/iterator.js';
export { ScannerTokenStream } from './runtime/tokens/scanner-stream.js';
export type { TokenList } from './runtime/tokens/token-list.js';
