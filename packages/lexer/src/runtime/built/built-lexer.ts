import { type Compiled, registerLexer } from '../compiled.js';
import { lexError } from '../errors/lex-error.js';
import type { Lexer, LexOptions } from '../lexer.js';
import { kindsOf } from '../program/program.js';
import type { BoundProgram } from '../standalone/decode-bound.js';
import { type Parts, startStepper } from '../standalone/parts.js';
import type { TokenStream } from '../tokens/token-stream.js';
import { BuiltRun } from './built-run.js';
import { BuiltStream } from './built-stream.js';

interface Decoded {
  readonly program: BoundProgram;
  readonly parts: Parts;
}

const TEXT_ONLY = 'Use tokens(text), or leave this grammar unbuilt';
const SOURCE_ONLY = "Use the grammar's source for that";

function lacks(member: string, remedy: string): never {
  throw new TypeError(`a built lexer lacks ${member}. ${remedy}.`);
}

/** A lexer whose program was stored. It reads only strings. */
export class BuiltLexer implements Record<keyof Lexer, unknown> {
  readonly #decode: () => Decoded;
  #decoded: Decoded | undefined;

  constructor(decode: () => Decoded) {
    this.#decode = decode;
    registerLexer(this, () => compiledFrom(this.#ready()));
    Object.freeze(this);
  }

  get kinds(): string[] {
    return kindsOf(this.#ready().program);
  }

  tokens(text: string, options: LexOptions = {}): TokenStream {
    if (typeof text !== 'string') {
      lacks('any input but a string', 'Decode bytes first, as with a TextDecoder');
    }
    const { program, parts } = this.#ready();
    return new BuiltStream(new BuiltRun(program, parts, text, options));
  }

  tokenize(): never {
    return lacks('tokenize', 'Use [...lexer.tokens(text)]');
  }

  cursor(): never {
    return lacks('cursor', TEXT_ONLY);
  }

  feeder(): never {
    return lacks('feeder', TEXT_ONLY);
  }

  stream(): never {
    return lacks('stream', TEXT_ONLY);
  }

  get warnings(): never {
    return lacks('warnings', SOURCE_ONLY);
  }

  explain(): never {
    return lacks('explain', SOURCE_ONLY);
  }

  #ready(): Decoded {
    this.#decoded ??= this.#decode();
    return this.#decoded;
  }
}

/** `repair` lexes edited texts with a scanner, which has only the stepper for such a program. */
const compiledFrom = ({ program, parts }: Decoded): Compiled => ({
  program,
  routes: {
    startStepper: (input, context, findPlace, recover) =>
      startStepper(parts, input, context, findPlace, recover, lexError),
  },
});
