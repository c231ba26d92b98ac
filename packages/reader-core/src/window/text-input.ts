import { ByteDecoder } from '../bytes/byte-decoder.js';
import { resolveEncoding } from '../bytes/encoding.js';
import { DecodeError, type InputPosition } from '../errors.js';
import type { Origin, Source, TextOptions } from '../options.js';

/** The text read so far, as far as a read needs it to place an error. */
interface TextSoFar {
  readonly name: string;
  readonly last: { readonly end: number };
  positionAt(offset: number): InputPosition;
}

/** Turns a source's chunks, whether strings or bytes, into text. */
export class TextInput {
  readonly source: Source;
  readonly inMemory: boolean;
  startedWithBytes = false;

  readonly #encoding: string | undefined;
  readonly #fatal: boolean;
  readonly #byteOffset: number;
  #decoder: ByteDecoder | undefined;
  /** An end or an error that was met early. It answers the next `read` in the source's place. */
  #postponed: (() => null) | undefined;

  constructor(input: Uint8Array | Source, options: TextOptions & { origin?: Origin }) {
    this.inMemory = isBytes(input);
    this.source = isBytes(input) ? bytesSource(input) : input;
    // A Node stream has a `read` too, but its null only means "nothing yet".
    if (typeof this.source?.read !== 'function' || Symbol.asyncIterator in this.source) {
      throw new TypeError(
        'the input must be a string, a Uint8Array or a source with read(size); for a stream, use AsyncLineReader',
      );
    }
    this.#encoding = resolveEncoding(options.encoding);
    this.#fatal = options.invalidBytes !== 'replace';
    this.#byteOffset = options.origin?.byteOffset ?? 0;
  }

  /** Asks the source at most once. Gives null at the end, and '' when there is no text yet. */
  read(size: number, window: TextSoFar): string | null {
    const postponed = this.#postponed;
    this.#postponed = undefined;
    if (postponed) return postponed();
    const text = this.#decoder?.fault ? '' : this.#decode(this.source.read(size), window);
    const fault = this.#decoder?.fault;
    if (fault && !text) {
      throw new DecodeError(fault.message, window.positionAt(window.last.end), fault.byteOffset);
    }
    return text;
  }

  postpone(error: unknown): void {
    this.#postponed = () => {
      throw error;
    };
  }

  postponeEnd(): void {
    this.#postponed = () => null;
  }

  #decode(chunk: string | Uint8Array | null, window: TextSoFar): string | null {
    if (isBytes(chunk)) {
      if (chunk.length === 0) return '';
      if (this.#decoder === undefined) {
        this.startedWithBytes = window.last.end === 0;
        const sniff = this.startedWithBytes;
        this.#decoder = new ByteDecoder(this.#encoding, this.#fatal, sniff, this.#byteOffset);
      }
      return this.#decoder.decode(chunk, false);
    }
    if (chunk !== null && typeof chunk !== 'string') {
      throw new TypeError(
        `${window.name}: the source must give a string, a Uint8Array or null, not ${typeof chunk}`,
      );
    }
    if (chunk === '' || this.#decoder === undefined) return chunk;
    const rest = this.#decoder.decode(new Uint8Array(0), true);
    if (this.#decoder.fault) return rest;
    if (chunk !== null) return rest + chunk;
    if (rest) this.postponeEnd();
    return rest || null;
  }
}

/** Unlike `instanceof`, this accepts arrays from other realms, such as a test runner's sandbox. */
function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

function bytesSource(bytes: Uint8Array): Source {
  let at = 0;
  return {
    read(size) {
      const chunk = bytes.subarray(at, at + size);
      at += chunk.length;
      return chunk.length === 0 ? null : chunk;
    },
    ready: () => true,
  };
}
