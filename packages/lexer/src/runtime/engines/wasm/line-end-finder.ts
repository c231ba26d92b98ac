/**
 * Finds every CR and LF in a stretch of text at once, with WebAssembly's SIMD. On lines as short
 * as those of source code, that is several times as fast as a call to `indexOf` for each.
 */
import type { LineEndFinder } from '@portlex/reader-core/internal';
import { type UnitWriter, unitWriterFor } from '../unit-writer.js';
import { Assembler, I32, instantiate, Label, Simd } from './assembler.js';

const LF = 0x0a;
const CR = 0x0d;
const LONGEST_STRETCH = 8192;

const STRIDE_UNITS = 32;
/** Memory holds the text, then zeros that fill its last stride, then from this word the results. */
const FOUND = (LONGEST_STRETCH + STRIDE_UNITS) / 2;
/** Results are written this many at a time, wanted or not: a branch for each costs more. */
const BURST = 3;
const WORDS = FOUND + LONGEST_STRETCH + BURST;

// The function's parameter, then its locals.
const LENGTH = 0;
const INDEX = 1;
const MASK = 2;
const OUT = 3;
const NEXT_OUT = 4;
const BYTES = 5;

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
      const shape = { parameters: 1, integers: 4, vectors: 1 };
      const { buffer, functions } = instantiate(shape, { search: assembleSearch() }, WORDS);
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

function assembleSearch(): Assembler {
  const code = new Assembler();
  const [stride, burst] = [new Label(), new Label()];
  for (const word of [0, 4, 8, 12]) code.get(LENGTH).with(I32.shl, 1).zeros().storeVector(word);
  code.loop(stride);
  emitMask(code, 0);
  emitMask(code, 8).with(I32.shl, 16).op(I32.or).tee(MASK);
  code.op(I32.popcnt).with(I32.shl, 2).get(OUT).op(I32.add).set(NEXT_OUT);
  code.loop(burst);
  for (let word = FOUND; word < FOUND + BURST; word++) {
    code.get(OUT).get(MASK).op(I32.ctz).get(INDEX).op(I32.add).store(word);
    code.get(MASK).get(MASK).with(I32.add, -1).op(I32.and).set(MASK);
  }
  code
    .increase(OUT, 4 * BURST)
    .get(MASK)
    .branchIf(burst)
    .end();
  code.get(NEXT_OUT).set(OUT).increase(INDEX, STRIDE_UNITS);
  code.get(INDEX).get(LENGTH).op(I32.ltU).branchIf(stride).end();
  return code.get(OUT).with(I32.shrU, 2);
}

/** Pushes a bit for each of 16 units, from `word` past `INDEX`. Narrowing saturates. */
function emitMask(code: Assembler, word: number): Assembler {
  for (const half of [word, word + 4]) code.get(INDEX).with(I32.shl, 1).loadVector(half);
  code.simd(Simd.narrowS16).set(BYTES);
  for (const unit of [LF, CR]) code.get(BYTES).constant(unit).simd(Simd.splat8).simd(Simd.eq8);
  return code.simd(Simd.or).simd(Simd.bitmask8);
}
