/** Just enough of the WebAssembly binary format for one function over one memory. */

/** Opcodes that take no immediate operand. */
export const I32 = {
  eqz: 0x45,
  eq: 0x46,
  ne: 0x47,
  gtU: 0x4b,
  leS: 0x4c,
  geU: 0x4f,
  ctz: 0x68,
  popcnt: 0x69,
  add: 0x6a,
  sub: 0x6b,
  and: 0x71,
  or: 0x72,
  xor: 0x73,
  shl: 0x74,
  shrU: 0x76,
} as const;

/** Opcodes after the 0xfd prefix. */
export const Simd = {
  swizzle: 0x0e,
  splat8: 0x0f,
  splat32: 0x11,
  eq8: 0x23,
  and: 0x4e,
  andNot: 0x4f,
  or: 0x50,
  bitmask8: 0x64,
  narrowS16: 0x65,
  narrowU16: 0x66,
  shrU16: 0x8d,
  bitmask32: 0xa4,
  shl32: 0xab,
  shrU32: 0xad,
  mul32: 0xb5,
} as const;

const TYPE_I32 = 0x7f;
const TYPE_V128 = 0x7b;

/** A branch target. It is valid from `open` until the matching `end`. */
export class Label {
  depth = -1;
}

export class Assembler {
  readonly bytes: number[] = [];
  private depth = 0;

  op(opcode: number): this {
    this.bytes.push(opcode);
    return this;
  }

  get(local: number): this {
    return this.op(0x20).unsigned(local);
  }

  set(local: number): this {
    return this.op(0x21).unsigned(local);
  }

  tee(local: number): this {
    return this.op(0x22).unsigned(local);
  }

  constant(value: number): this {
    this.op(0x41);
    for (let rest = value; ; rest >>= 7) {
      if (rest >= -64 && rest < 64) return this.op(rest & 0x7f);
      this.op((rest & 0x7f) | 0x80);
    }
  }

  /** Applies `opcode` to the top of the stack and a constant. */
  with(opcode: number, value: number): this {
    return this.constant(value).op(opcode);
  }

  increase(local: number, by: number): this {
    return this.get(local).with(I32.add, by).set(local);
  }

  /** These take an address in bytes from the stack, and add that of `word`. */
  load(word: number): this {
    return this.access(0x28, 4 * word);
  }

  loadUnit(word: number): this {
    return this.access(0x2f, 4 * word);
  }

  store(word: number): this {
    return this.access(0x36, 4 * word);
  }

  simd(opcode: number): this {
    return this.op(0xfd).unsigned(opcode);
  }

  zeros(): this {
    return this.simd(0x0c).sixteenBytes(() => 0);
  }

  /** Picks bytes by index from two vectors laid end to end. */
  shuffle(sourceOf: (index: number) => number): this {
    return this.simd(0x0d).sixteenBytes(sourceOf);
  }

  storeVector(word: number): this {
    return this.op(0xfd).access(0x0b, 4 * word);
  }

  loadVector(word: number): this {
    return this.op(0xfd).access(0, 4 * word);
  }

  /** A branch to `label` goes to just after its `end`. */
  block(label: Label): this {
    return this.open(0x02, label);
  }

  /** A branch to `label` comes back here. */
  loop(label: Label): this {
    return this.open(0x03, label);
  }

  if(): this {
    return this.open(0x04, new Label());
  }

  end(): this {
    this.depth--;
    return this.op(0x0b);
  }

  branch(label: Label): this {
    return this.op(0x0c).target(label);
  }

  branchIf(label: Label): this {
    return this.op(0x0d).target(label);
  }

  return(): this {
    return this.op(0x0f);
  }

  unsigned(value: number): this {
    let rest = value;
    for (; rest >= 0x80; rest >>>= 7) this.op((rest & 0x7f) | 0x80);
    return this.op(rest);
  }

  private sixteenBytes(byteAt: (index: number) => number): this {
    for (let index = 0; index < 16; index++) this.op(byteAt(index));
    return this;
  }

  private access(opcode: number, offset: number): this {
    return this.op(opcode).op(0).unsigned(offset);
  }

  private open(opcode: number, label: Label): this {
    label.depth = ++this.depth;
    return this.op(opcode).op(0x40);
  }

  private target(label: Label): this {
    return this.unsigned(this.depth - label.depth);
  }
}

/** How many i32 parameters a function has, then i32 and v128 locals. Its result is an i32. */
export interface FunctionShape {
  readonly parameters: number;
  readonly integers: number;
  readonly vectors: number;
}

/** The bytes of a module. */
export type Binary = readonly number[];

/** A module that exports one function. It imports `host.memory`. */
export function assembleModule(
  { parameters, integers, vectors }: FunctionShape,
  exportName: string,
  body: Assembler,
): Binary {
  const leb = (value: number): number[] => new Assembler().unsigned(value).bytes;
  const sized = (bytes: number[]): number[] => leb(bytes.length).concat(bytes);
  const section = (id: number, entries: number[][]): number[] =>
    [id].concat(sized([entries.length].concat(...entries)));
  const name = (text: string): number[] => sized(Array.from(text, (c) => c.charCodeAt(0)));
  const locals = [2, integers, TYPE_I32, vectors, TYPE_V128];
  return [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
    section(1, [[0x60, ...sized(new Array(parameters).fill(TYPE_I32)), 1, TYPE_I32]]),
    section(2, [[...name('host'), ...name('memory'), 2, 0, 1]]),
    section(3, [[0]]),
    section(7, [[...name(exportName), 0, 0]]),
    section(10, [sized(locals.concat(body.bytes, 0x0b))]),
  );
}
