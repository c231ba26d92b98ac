import { Reader, type ReaderOptions, type Source } from '@portlex/reader-core';
import { type LexOptions, type Scanner, startScanner } from '../internal.js';
import { LARGEST_CHUNK } from './tuning.js';

/** Gives the text between two offsets, or less where it ends. */
type Slicer = (from: number, to: number) => string;

interface RunStart {
  /** Its origin is at or before `offset`, and what lies between is there to be looked back at. */
  readonly readerOptions: ReaderOptions & Required<Pick<ReaderOptions, 'origin'>>;
  readonly offset: number;
  /** How far the run is likely to go. */
  readonly likelyEnd: number;
}

/** A scanner partway through a text, which it fetches only as far as it needs. */
export function startRun(
  lexer: object,
  slice: Slicer,
  { readerOptions, offset, likelyEnd }: RunStart,
  options: LexOptions,
): Scanner {
  let from = readerOptions.origin.offset;
  let size = Math.min(likelyEnd - offset, LARGEST_CHUNK);
  const source: Source = {
    read() {
      const chunk = slice(from, Math.max(from, offset) + size);
      from += chunk.length;
      size = Math.min(2 * size, LARGEST_CHUNK);
      return chunk === '' ? null : chunk;
    },
  };
  const reader = Reader.from(source, readerOptions);
  reader.blockAt(reader.offset);
  reader.seek(offset);
  return startScanner(lexer, reader, options);
}
