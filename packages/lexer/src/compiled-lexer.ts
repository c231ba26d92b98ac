import type { Reader } from '@portlex/reader-core';
import { checkEngineName, type EngineName, Engines } from './engines/engines.js';
import { compileGrammar } from './grammar/compile-grammar.js';
import { explain } from './grammar/explain.js';
import type { Grammar, Warning } from './grammar/grammar.js';
import { type Definition, readDefinition } from './grammar/read-definition.js';
import { ChunkQueue } from './input/chunk-queue.js';
import { openReader, readerFor } from './input/open.js';
import type { FeederOptions, LexerInput, LexOptions, StreamOptions } from './lexer.js';
import { Scanner } from './scanning/scanner.js';
import { type Cursor, ScannerCursor } from './tokens/cursor.js';
import { type Chunks, type Feeder, ScannerFeeder, streamTokens } from './tokens/feeder.js';
import type { Token } from './tokens/token.js';
import { PackedTokenList, type TokenList } from './tokens/token-list.js';
import { ScannerTokenStream, type TokenStream } from './tokens/token-stream.js';

const NO_OPTIONS: LexOptions = {};

interface Settings extends Definition {
  readonly engine?: EngineName | undefined;
  readonly defer?: boolean | undefined;
}

/** The implementation of `Lexer`, without its types. */
export class CompiledLexer {
  readonly #engine: EngineName;
  readonly #compile: () => Grammar;
  #engines: Engines | undefined;
  #warnings: readonly Warning[] | undefined;

  constructor(rules: Readonly<Record<string, unknown>>, settings: Settings) {
    this.#engine = checkEngineName(settings.engine ?? 'auto');
    this.#compile = () => compileGrammar(readDefinition(rules, settings));
    if (!settings.defer) this.#compiled();
    Object.freeze(this);
  }

  get kinds(): string[] {
    const { rules, error, byteOrderMark } = this.#compiled().grammar;
    const given = rules.filter((rule) => !rule.isError && rule !== error && rule !== byteOrderMark);
    return [...new Set(given.map(({ kind }) => kind))];
  }

  get warnings(): readonly Warning[] {
    this.#warnings ??= Object.freeze(this.#compiled().grammar.findWarnings());
    return this.#warnings;
  }

  tokenize(input: LexerInput, options = NO_OPTIONS): TokenList {
    return new PackedTokenList(this.#scan(input, options));
  }

  tokens(input: LexerInput, options = NO_OPTIONS): TokenStream {
    const scanner = this.#scan(input, options);
    return new ScannerTokenStream(scanner, scanner.reader === input);
  }

  cursor(input: LexerInput, options = NO_OPTIONS): Cursor {
    const scanner = this.#scan(input, options);
    return new ScannerCursor(scanner, scanner.reader === input);
  }

  feeder(options: FeederOptions = NO_OPTIONS): Feeder {
    const queue = new ChunkQueue();
    return new ScannerFeeder(this.#scanQueue(queue, options), queue, options.onToken);
  }

  stream(chunks: Chunks, options: StreamOptions = NO_OPTIONS): AsyncGenerator<Token, void> {
    const queue = new ChunkQueue();
    const isWhole = typeof chunks === 'string' || ArrayBuffer.isView(chunks);
    const pieces = isWhole ? [chunks as string | Uint8Array] : chunks;
    if (!(Symbol.asyncIterator in Object(pieces) || Symbol.iterator in Object(pieces))) {
      throw new TypeError('stream needs an iterable of chunks. For a Reader, use tokens.');
    }
    return streamTokens(this.#scanQueue(queue, options), queue, pieces);
  }

  explain(): string {
    return explain(this.#compiled().grammar);
  }

  /** For the adapters in this package, which work below the public forms. */
  static scannerOf(
    lexer: object,
    reader: Reader,
    options: LexOptions,
    queue?: ChunkQueue,
  ): Scanner {
    if (!(lexer instanceof CompiledLexer)) {
      throw new TypeError('expected a lexer made by defineLexer');
    }
    return lexer.#start(reader, options, true, queue);
  }

  #compiled(): Engines {
    this.#engines ??= new Engines(this.#compile());
    return this.#engines;
  }

  #scan(input: LexerInput, options: LexOptions): Scanner {
    return this.#start(readerFor(input, options), options, typeof input !== 'string', undefined);
  }

  #scanQueue(queue: ChunkQueue, options: StreamOptions): Scanner {
    return this.#start(openReader(queue, options), options, true, queue);
  }

  #start(
    reader: Reader,
    options: LexOptions,
    movesReader: boolean,
    queue: ChunkQueue | undefined,
  ): Scanner {
    const scanner = new Scanner(this.#compiled(), reader, {
      engine: options.engine === undefined ? this.#engine : checkEngineName(options.engine),
      recover: options.recover === true,
      keepSkipped: options.keepSkipped === true,
      movesReader,
      queue,
    });
    const context = scanner.currentContext();
    if (options.resume) context.adopt(options.resume);
    if (options.mode !== undefined) context.switchTo(context.modeNamed(options.mode));
    return scanner;
  }
}
