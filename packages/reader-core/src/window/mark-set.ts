import { dispose } from '../dispose.js';
import type { Mark } from '../options.js';

interface Placed {
  readonly offset: number;
}

/** The live marks. The lowest is remembered, so that a refill need not visit them all. */
export class MarkSet {
  readonly #marks = new Set<Placed>();
  /** Undefined when there is none, or when it was released and the next is yet to be found. */
  #lowest: Placed | undefined;

  get lowestOffset(): number | undefined {
    if (this.#lowest === undefined) {
      for (const mark of this.#marks) {
        if (this.#lowest === undefined || mark.offset < this.#lowest.offset) this.#lowest = mark;
      }
    }
    return this.#lowest?.offset;
  }

  /** Where no text is ever dropped, a mark need not be known, and so can be collected. */
  constructor(private readonly holdsText: boolean) {}

  add(mark: Placed): void {
    if (!this.holdsText) return;
    this.#marks.add(mark);
    if (this.#lowest && mark.offset < this.#lowest.offset) this.#lowest = mark;
  }

  delete(mark: Placed): void {
    this.#marks.delete(mark);
    if (mark === this.#lowest) this.#lowest = undefined;
  }
}

export class LiveMark implements Mark {
  constructor(
    /** Undefined once it is released. */
    public marks: MarkSet | undefined,
    readonly offset: number,
    readonly lineShift: number,
    readonly droppedLF: number,
  ) {
    marks?.add(this);
  }

  release(): void {
    this.marks?.delete(this);
    this.marks = undefined;
  }

  [dispose](): void {
    this.release();
  }
}
