import { textDecoderClass } from './text-decoder.js';

/** An encoding told from the first bytes, and the length of the byte-order mark to drop. */
export interface Sniffed {
  readonly encoding: string;
  readonly markLength: number;
}

/** In a signature: any byte but NUL, and the end of the input. */
const SOME = -1;
const NO_BYTE = -2;

/** The first that fits wins. NUL patterns, which have no mark, yield to a named encoding. */
const SIGNATURES: readonly (readonly [bytes: number[], encoding: string, markLength: number])[] = [
  [[0xff, 0xfe, 0, 0], 'utf-32le', 4],
  [[0, 0, 0xfe, 0xff], 'utf-32be', 4],
  [[0xef, 0xbb, 0xbf], 'utf-8', 3],
  [[0xff, 0xfe], 'utf-16le', 2],
  [[0xfe, 0xff], 'utf-16be', 2],
  [[SOME, 0, 0, 0], 'utf-32le', 0],
  [[0, 0, 0, SOME], 'utf-32be', 0],
  [[SOME, 0, SOME, 0], 'utf-16le', 0],
  [[0, SOME, 0, SOME], 'utf-16be', 0],
  [[SOME, 0, NO_BYTE], 'utf-16le', 0],
  [[0, SOME, NO_BYTE], 'utf-16be', 0],
];

/** Tells the encoding from at most four bytes. Undefined only while more bytes could change it. */
export function sniffEncoding(
  head: Uint8Array,
  atEnd: boolean,
  named: string | undefined,
): Sniffed | undefined {
  for (const [signature, encoding, markLength] of SIGNATURES) {
    if (named && (markLength === 0 || (markLength === 4 && named.startsWith('utf-16')))) continue;
    const fits = signature.every((byte, at) => {
      if (at >= head.length) return !atEnd || byte === NO_BYTE;
      return byte === SOME ? head[at] !== 0 : byte === head[at];
    });
    if (fits)
      return atEnd || head.length >= signature.length ? { encoding, markLength } : undefined;
  }
  return { encoding: named ?? 'utf-8', markLength: 0 };
}

export function unsupportedMessage(encoding: string): string {
  return `${encoding.toUpperCase()} is not supported; convert the input to UTF-8`;
}

/** The standard name for a `TextDecoder` label. */
export function resolveEncoding(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  if (/^utf-?32/i.test(label)) throw new RangeError(unsupportedMessage('utf-32'));
  const Decoder = textDecoderClass();
  try {
    return new Decoder(label).encoding;
  } catch {
    throw new RangeError(
      `unknown encoding ${JSON.stringify(label)}; use a TextDecoder label, such as "windows-1252"`,
    );
  }
}
