import type { TextBlock } from '@portlex/reader-core';
import type { Scanner } from '../scanning/scanner.js';
import { callOutOfLine } from './out-of-line.js';
import { type Token, tokenValue } from './token.js';

/**
 * Steps through tokens without making an object for each. The properties describe the token that
 * `next` last gave. Before the first and after the last, they describe an empty one with no kind.
 */
export interface Cursor<T extends Token = Token> {
  /** Moves to the next token and gives its kind, or undefined at the end. */
  next(): T['kind'] | undefined;
  readonly kind: T['kind'] | undefined;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Computed on each read. */
  readonly value: T['value'] | undefined;
  readonly line: number;
  readonly column: number;
}

/** It keeps its own copy of the batch's fields, so that `next` touches one object and one array. */
export class ScannerCursor implements Cursor {
  // Own properties, not getters: a copy of a cursor, such as `{ ...cursor }`, has them.
  start = 0;
  end = 0;
  /** The current rule's id. A number, because storing an object costs a write barrier. */
  private id = 0;
  private hasToken = false;
  private tokens: Int32Array;
  private index = 0;
  private count = 0;
  private origin = 0;
  private readonly offsetBits: number;
  private readonly offsetMask: number;
  private readonly ruleShift: number;
  /** By rule id. */
  private readonly kinds: readonly string[];
  /** Set over the caller's own reader, which is to be found at the end of the current token. */
  private readonly leadReader: (() => number) | undefined;

  constructor(
    private readonly scanner: Scanner,
    sharesReader: boolean,
  ) {
    this.leadReader = sharesReader ? () => this.handBack() : undefined;
    this.tokens = scanner.tokens;
    this.offsetBits = scanner.packing.offsetBits;
    this.offsetMask = scanner.packing.offsetMask;
    this.ruleShift = scanner.packing.ruleShift;
    this.kinds = scanner.grammar.kindsById;
    this.showNothing();
  }

  next(): string | undefined {
    if (this.index === this.count) return callOutOfLine(this.nextWithCare, this);
    const { origin, offsetMask } = this;
    const token = this.tokens[this.index++];
    const id = token >>> this.ruleShift;
    this.start = origin + ((token >> this.offsetBits) & offsetMask);
    this.end = origin + (token & offsetMask);
    this.id = id;
    return this.kinds[id];
  }

  get kind(): string | undefined {
    return this.hasToken ? this.kinds[this.id] : undefined;
  }

  get text(): string {
    if (!this.hasToken) return '';
    const { text, start } = this.scanner.place.block;
    return text.slice(this.start - start, this.end - start);
  }

  get value(): unknown {
    if (!this.hasToken) return undefined;
    const { grammar, place } = this.scanner;
    const payload = this.scanner.payloadAt(this.index - 1);
    return tokenValue(grammar.rules[this.id], place, this.start, this.end, payload);
  }

  get line(): number {
    return this.block().lineAt(this.start);
  }

  get column(): number {
    return this.block().columnAt(this.start);
  }

  /** Tells the scanner how far the cursor has got, and gives up the rest of the batch. */
  private handBack(): number {
    this.scanner.index = this.index;
    this.scanner.readerOffset = this.end;
    this.count = this.index;
    return this.end;
  }

  private nextWithCare(): string | undefined {
    const { scanner, leadReader } = this;
    this.handBack();
    if (!leadReader) return this.nextFromScanner();
    if (scanner.readerWasUsed) scanner.followReader();
    const kind = this.nextFromScanner();
    const { count } = this;
    this.handBack();
    scanner.moveReader(this.end);
    if (this.index < count && scanner.reader.follow(leadReader)) this.count = count;
    return kind;
  }

  private nextFromScanner(): string | undefined {
    const { scanner } = this;
    let found = false;
    try {
      found = scanner.index < scanner.count || scanner.refill();
    } finally {
      this.tokens = scanner.tokens;
      this.index = scanner.index;
      this.count = scanner.count;
      this.showNothing();
    }
    if (!found) return undefined;
    this.hasToken = true;
    this.origin = scanner.origin;
    const kind = this.next();
    this.end += scanner.overhang;
    return kind;
  }

  private showNothing(): void {
    this.hasToken = false;
    this.start = this.end = this.scanner.offset;
  }

  private block(): TextBlock {
    const { scanner, start } = this;
    return this.hasToken ? scanner.place.block : scanner.reader.blockOver(start, start);
  }
}
