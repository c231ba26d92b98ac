import { SHORTEST_NATIVE_COPY } from '../tuning.js';
import { type UnitWriter, unitWriterFor } from './unit-writer.js';

/** A copy of part of a block as UTF-16 units, followed by a NUL that stops every state. */
export class Slice {
  /** The part of the block that is loaded. */
  from = 0;
  to = 0;
  /** Identifies the block without keeping its text alive. */
  private blockKey: object | undefined = undefined;
  private readonly write: UnitWriter | undefined;

  constructor(readonly units: Uint16Array) {
    this.write = unitWriterFor(units);
  }

  holds(blockKey: object, index: number): boolean {
    return blockKey === this.blockKey && index >= this.from && index < this.to;
  }

  load(blockKey: object, text: string, from: number, most: number): void {
    const { units, write } = this;
    const length = Math.min(text.length - from, most);
    if (write && length >= SHORTEST_NATIVE_COPY) {
      write(text.slice(from, from + length));
    } else {
      for (let i = 0; i < length; i++) units[i] = text.charCodeAt(from + i);
    }
    units[length] = 0;
    this.blockKey = blockKey;
    this.from = from;
    this.to = from + length;
  }

  /** Makes the next scan load afresh. */
  release(): void {
    this.blockKey = undefined;
  }
}
