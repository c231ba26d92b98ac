import { Reader, type Source, type TextOptions } from '@portlex/reader-core';

/** Not `instanceof`: a program that loads both the ESM and the CommonJS build has two classes. */
function isReader(input: unknown): input is Reader {
  return typeof input === 'object' && input !== null && 'blockAt' in input;
}

/** A reader for the lexer's own use, which holds no more than the undecided text. */
export function openReader(input: string | Uint8Array | Source, options: TextOptions): Reader {
  if (typeof input === 'string') return Reader.from(input, options);
  return Reader.from(input, { ...options, keepFullLines: false });
}

export function readerFor(input: string | Uint8Array | Reader, options: TextOptions): Reader {
  if (typeof input === 'string' || ArrayBuffer.isView(input)) return openReader(input, options);
  if (isReader(input)) return input;
  const got = input === null ? 'null' : typeof input;
  throw new TypeError(`the input must be a string, a Uint8Array or a Reader, but got ${got}`);
}
