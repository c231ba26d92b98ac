/** The code of the line-end finder. */
import { Assembler, assembleModule, type Binary, I32, Label, Simd } from './assembler.js';
import { BURST, FOUND, STRIDE_UNITS } from './line-end-memory.js';

const LF = 0x0a;
const CR = 0x0d;

// The function's parameter, then its locals.
const LENGTH = 0;
const INDEX = 1;
const MASK = 2;
const OUT = 3;
const NEXT_OUT = 4;
const BYTES = 5;

/** Exports `search`, which takes the length of the text and gives the number of line ends. */
export const assembleLineEndSearch = (): Binary =>
  assembleModule({ parameters: 1, integers: 4, vectors: 1 }, { search: assembleSearch() });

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
