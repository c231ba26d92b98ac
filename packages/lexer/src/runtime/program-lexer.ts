import type { Reader } from '@portlex/reader-core';
import { chunksOfWebStream, isWebStream } from '@portlex/reader-core/internal';
import { type Compiled, compiledOf, registerLexer } from './compiled.js';
import { checkEngineName, type EngineName, EnginePicker } from './engines/engine-picker.js';
import { allowFrames } from './errors/frames.js';
import { ChunkQueue } from './input/chunk-queue.js';
import { openReader, readerFor } from './input/open.js';
import type { FeederOptions, LexerInput, LexOptions, StreamOptions } from './lexer.js';
import { kindsOf, type Program, type Warning } from './program/program.js';
import { allRoutes } from './scanning/all-routes.js';
import { Scanner } from './scanning/scanner.js';
import type { Token } from './scanning/token.js';
import { type Cursor, ScannerCursor } from './tokens/cursor.js';
import { type Chunks, type Feeder, ScannerFeeder, streamTokens } from './tokens/feeder.js';
import { ScannerTokenStream } from './tokens/scanner-stream.js';
import { PackedTokenList, type TokenList } from './tokens/token-list.js';
import type { TokenStream } from './tokens/token-stream.js';

const NO_OPTIONS: LexOptions = {};

/** The implementation of `Lexer`, without its types. */
export class ProgramLexer {
  readonly #engine: EngineName;
  readonly #compile: () => Program;
  #parts: Compiled<Program> | undefined;
  #warnings: readonly Warning[] | undefined;

  constructor(compile: () => Program, engine: EngineName, defers: boolean) {
    this.#engine = checkEngineName(engine);
    this.#compile = compile;
    registerLexer(this, () => this.#compiled());
    allowFrames();
    if (!defers) this.#compiled();
    Object.freeze(this);
  }

  get kinds(): string[] {
    return kindsOf(this.#compiled().program);
  }

  get warnings(): readonly Warning[] {
    this.#warnings ??= Object.freeze(this.#compiled().program.builder.warnings());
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
    const given = isWebStream(chunks) ? chunksOfWebStream(chunks) : chunks;
    const pieces = isWhole ? [chunks as string | Uint8Array] : given;
    if (!(Symbol.asyncIterator in Object(pieces) || Symbol.iterator in Object(pieces))) {
      throw new TypeError('stream needs an iterable of chunks. For a Reader, use tokens.');
    }
    return streamTokens(this.#scanQueue(queue, options), queue, pieces);
  }

  explain(): string {
    return this.#compiled().program.builder.explain();
  }

  /** For the adapters, which work below the public forms. */
  static start(lexer: object, reader: Reader, options: LexOptions, queue?: ChunkQueue): Scanner {
    if (lexer instanceof ProgramLexer) return lexer.#start(reader, options, true, queue);
    const isBuilt = compiledOf(lexer) !== undefined;
    throw new TypeError(
      isBuilt
        ? 'a built lexer lacks what this needs. Leave its grammar unbuilt.'
        : 'expected a lexer made by defineLexer',
    );
  }

  /** Undefined for anything but a lexer from this copy of the library. */
  static programOf(lexer: object): Program | undefined {
    return lexer instanceof ProgramLexer ? lexer.#compiled().program : undefined;
  }

  #compiled(): Compiled<Program> {
    if (!this.#parts) {
      const program = this.#compile();
      this.#parts = { program, routes: allRoutes(new EnginePicker(program), this.#engine) };
    }
    return this.#parts;
  }

  #scan(input: LexerInput, options: LexOptions): Scanner {
    return this.#start(readerFor(input, options), options, typeof input !== 'string');
  }

  #scanQueue(queue: ChunkQueue, options: StreamOptions): Scanner {
    return this.#start(openReader(queue, options), options, true, queue);
  }

  #start(reader: Reader, options: LexOptions, movesReader: boolean, queue?: ChunkQueue): Scanner {
    const { program, routes } = this.#compiled();
    const scanner = new Scanner(program, routes, reader, {
      engine: options.engine,
      recover: options.recover === true,
      keepSkipped: options.keepSkipped === true,
      movesReader,
      queue,
    });
    scanner.currentContext().begin(options);
    return scanner;
  }
}

// These are functions, since a bundler would keep the class for a constant that reads from it.
export const startScanner: typeof ProgramLexer.start = (...given) => ProgramLexer.start(...given);
export const programOf: typeof ProgramLexer.programOf = (lexer) => ProgramLexer.programOf(lexer);
