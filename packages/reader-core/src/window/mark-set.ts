import { dispose } from '../dispose.js';
import type { Mark } from '../options.js';

/** The live marks, as a binary heap with the lowest first, so that a refill need not visit them all. */
export class MarkSet {
  readonly #heap: LiveMark[] = [];

  /** Where no text is ever dropped, a mark need not be known, and so can be collected. */
  constructor(private readonly holdsText: boolean) {}

  get lowestOffset(): number | undefined {
    return this.#heap.at(0)?.offset;
  }

  add(mark: LiveMark): void {
    if (this.holdsText) this.#settle(mark, this.#heap.push(mark) - 1);
  }

  delete(mark: LiveMark): void {
    const last = this.#heap.pop();
    if (last && last !== mark) this.#settle(last, mark.slot);
  }

  /** Puts `mark` in the heap, by moving the free slot up or down to where it belongs. */
  #settle(mark: LiveMark, free: number): void {
    const heap = this.#heap;
    for (let slot = free; ; ) {
      const parent = (slot - 1) >> 1;
      let child = 2 * slot + 1;
      if (child + 1 < heap.length && heap[child + 1].offset < heap[child].offset) child++;
      let next = slot;
      if (slot > 0 && heap[parent].offset > mark.offset) next = parent;
      else if (child < heap.length && heap[child].offset < mark.offset) next = child;
      heap[slot] = next === slot ? mark : heap[next];
      heap[slot].slot = slot;
      if (next === slot) return;
      slot = next;
    }
  }
}

export class LiveMark implements Mark {
  /** Its index in the heap of `marks`. */
  slot = 0;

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
