import { sniffEncoding, unsupportedMessage } from './encoding.js';
import { decodeUtf8Natively } from './native-utf8.js';
import { textDecoderClass } from './text-decoder.js';

/** Bounds the byte-by-byte search for an invalid sequence. */
const PIECE_SIZE = 65_536;
/** No character takes more bytes than this. */
const LONGEST_SEQUENCE = 4;
/** Node decodes windows-1252 wrongly without it. */
const STREAM = { stream: true };

const ESCAPE = 0x1b;
/** Node's lenient decoder throws if, in one of these, a short piece shows that earlier bytes were bad. */
const WITH_LONG_SEQUENCES = ['gb18030', 'gbk', 'euc-jp', 'iso-2022-jp'];

export interface DecodeFault {
  readonly message: string;
  readonly byteOffset: number;
}

/**
 * Decodes bytes that arrive in any pieces, and finds where invalid ones start.
 *
 * `TextDecoder` does not say where it failed, and loses its state when it does. So a second
 * decoder, the *tracer*, stays one piece behind and goes through a failed piece byte by byte.
 * UTF-8 is cut at character boundaries instead: then there is no state for the tracer to keep up
 * with, and the platform's faster one-shot decoding applies.
 */
export class ByteDecoder {
  /** Set once invalid bytes are met. `decode` has then returned all the text before them. */
  fault: DecodeFault | undefined;

  readonly #named: string | undefined;
  readonly #fatal: boolean;
  #decoder: TextDecoder | undefined;
  #tracer: TextDecoder | undefined;
  #isUtf8 = false;
  #needsLongPieces = false;
  /** Bytes that wait for more: an undecided head, or what may be an unfinished character. */
  #waiting: Uint8Array | undefined;
  /** The first character, if it was handed over before the encoding was known. */
  #early = '';
  /** The offset of the next byte to decode, and of the end of the last whole character. */
  #byteOffset: number;
  #goodEnd: number;

  constructor(named: string | undefined, fatal: boolean, sniff: boolean, byteOffset: number) {
    this.#named = named;
    this.#fatal = fatal;
    this.#byteOffset = byteOffset;
    this.#goodEnd = byteOffset;
    if (!sniff) this.#use(named ?? 'utf-8');
  }

  /** Keeps no reference to `chunk`. With `atEnd`, an unfinished character is invalid. */
  decode(chunk: Uint8Array, atEnd: boolean): string {
    let bytes = chunk;
    if (this.#waiting) {
      bytes = new Uint8Array(this.#waiting.length + chunk.length);
      bytes.set(this.#waiting);
      bytes.set(chunk, this.#waiting.length);
      this.#waiting = undefined;
    }
    return this.#decoder ? this.#decodeBody(bytes, atEnd) : this.#decodeHead(bytes, atEnd);
  }

  #decodeHead(head: Uint8Array, atEnd: boolean): string {
    const sniffed = sniffEncoding(head, atEnd, this.#named);
    if (sniffed === undefined) {
      this.#waiting = new Uint8Array(head);
      // A leading ASCII byte is the same character in UTF-8 and UTF-16LE, so it need not wait.
      if (this.#early || head[0] === 0 || head[0] >= 0x80) return '';
      this.#early = String.fromCharCode(head[0]);
      return this.#early;
    }
    if (sniffed.encoding.startsWith('utf-32')) {
      this.fault = { message: unsupportedMessage(sniffed.encoding), byteOffset: 0 };
      return '';
    }
    this.#use(sniffed.encoding);
    this.#byteOffset = sniffed.markLength;
    this.#goodEnd = sniffed.markLength;
    return this.#decodeBody(head.subarray(sniffed.markLength), atEnd).slice(this.#early.length);
  }

  #use(encoding: string): void {
    const options = { fatal: this.#fatal, ignoreBOM: true };
    const Decoder = textDecoderClass();
    this.#decoder = new Decoder(encoding, options);
    this.#tracer = new Decoder(encoding, options);
    this.#needsLongPieces = !this.#fatal && WITH_LONG_SEQUENCES.includes(encoding);
    this.#isUtf8 = encoding === 'utf-8';
  }

  #decodeBody(bytes: Uint8Array, atEnd: boolean): string {
    let text = '';
    let at = 0;
    for (let isLast = false; !isLast && !this.fault; ) {
      isLast = at + PIECE_SIZE + LONGEST_SEQUENCE >= bytes.length;
      let end = isLast ? bytes.length : at + PIECE_SIZE;
      if (this.#isUtf8 && !(isLast && atEnd)) end = wholeUtf8End(bytes, end);
      if (this.#needsLongPieces && isLast && !atEnd) end = Math.max(at, safeEnd(bytes));
      text += this.#decodePiece(bytes.subarray(at, end), isLast && atEnd);
      at = end;
    }
    if (at < bytes.length && !this.fault) this.#waiting = new Uint8Array(bytes.subarray(at));
    return text;
  }

  #decodePiece(piece: Uint8Array, atEnd: boolean): string {
    const decoder = this.#decoder as TextDecoder;
    let text: string;
    try {
      if (this.#isUtf8) text = decodeUtf8Natively(piece) ?? decoder.decode(piece);
      else text = decoder.decode(piece, STREAM);
      if (atEnd && !this.#isUtf8) text += decoder.decode();
    } catch {
      return this.#locateFault(piece);
    }
    if (this.#isUtf8) {
      this.#byteOffset += piece.length;
      this.#goodEnd = this.#byteOffset;
    } else if (this.#fatal) {
      // The last bytes go singly, to learn where the last whole character ends.
      const bulk = Math.max(0, piece.length - LONGEST_SEQUENCE);
      this.#trace(piece.subarray(0, bulk));
      for (let at = bulk; at < piece.length; at++) this.#trace(piece.subarray(at, at + 1));
      if (atEnd) this.#tracer?.decode();
    }
    return text;
  }

  #trace(bytes: Uint8Array): string {
    const text = (this.#tracer as TextDecoder).decode(bytes, STREAM);
    this.#byteOffset += bytes.length;
    if (text) this.#goodEnd = this.#byteOffset;
    return text;
  }

  /** Records the fault in a piece that failed, and returns the text before it. */
  #locateFault(piece: Uint8Array): string {
    let text = '';
    try {
      for (let at = 0; at < piece.length; at++) text += this.#trace(piece.subarray(at, at + 1));
    } catch {
      // This byte is the one that failed. If none does, the piece ends inside a character.
    }
    const encoding = this.#decoder?.encoding.toUpperCase();
    this.fault = {
      message: `invalid ${encoding} at byte ${this.#goodEnd}; if the input is in another encoding, name it with the encoding option, such as "windows-1252"`,
      byteOffset: this.#goodEnd,
    };
    return text;
  }
}

/** Moves `end` back to the start of a UTF-8 character that it cuts short. */
function wholeUtf8End(bytes: Uint8Array, end: number): number {
  for (let back = 1; back < LONGEST_SEQUENCE && back <= end; back++) {
    const byte = bytes[end - back];
    if (byte < 0x80 || byte > 0xf4) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? end - back : end;
  }
  return end;
}

/** All the bytes if they leave no long sequence open. Otherwise this piece and the next must be long. */
function safeEnd(bytes: Uint8Array): number {
  const { length } = bytes;
  for (let at = length - 1; at >= 0 && at > length - LONGEST_SEQUENCE; at--) {
    if (bytes[at] >= 0x80 || bytes[at] === ESCAPE) {
      return length < 2 * LONGEST_SEQUENCE ? 0 : length - LONGEST_SEQUENCE;
    }
    if (bytes[at] < 0x20) break;
  }
  return length;
}
