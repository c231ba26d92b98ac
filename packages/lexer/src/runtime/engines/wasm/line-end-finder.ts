/**
 * Finds every CR and LF in a stretch of text at once, with WebAssembly's SIMD. On lines as short
 * as those of source code, that is several times as fast as a call to `indexOf` for each.
 */
import type { LineEndFinder } from '@portlex/reader-core/internal';
import { type UnitWriter, unitWriterFor } from '../unit-writer.js';
import { lineEndSearch } from './binaries.js';
import { instantiate } from './instantiate.js';
import { FOUND, LONGEST_STRETCH, WORDS } from './line-end-memory.js';

/** Setting up, and V8's optimising the search anew, is repaid after about 2 MB of text. */
let scansUntilFinder = 500;
let finder: SimdLineEndFinder | undefined;

/** Is called for each scan, of about 4,000 units, that could have used it. */
export function simdLineEndFinder(): LineEndFinder | undefined {
  if (scansUntilFinder > 0 && --scansUntilFinder === 0) finder = SimdLineEndFinder.create();
  return finder;
}

export class SimdLineEndFinder implements LineEndFinder {
  readonly longestStretch = LONGEST_STRETCH;
  readonly found: Int32Array;

  private constructor(
    buffer: ArrayBuffer,
    private readonly write: UnitWriter,
    private readonly search: (length: number) => number,
  ) {
    this.found = new Int32Array(buffer, 4 * FOUND);
  }

  /** Undefined where it would not be fast, or its memory is refused. */
  static create(): SimdLineEndFinder | undefined {
    if (!unitWriterFor(new Uint16Array(0))) return undefined;
    try {
      const { buffer, functions } = instantiate(lineEndSearch(), WORDS);
      const write = unitWriterFor(new Uint16Array(buffer)) as UnitWriter;
      return new SimdLineEndFinder(buffer, write, functions.search);
    } catch {
      return undefined;
    }
  }

  find(stretch: string): number {
    this.write(stretch);
    return this.search(stretch.length);
  }
}
