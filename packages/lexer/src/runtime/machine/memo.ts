import type { Instruction } from '../program/instruction.js';
import type { Segment } from './values.js';

export const FAILED = -1;

/** What running from a join to the end of its group comes to. It depends on nothing else. */
export interface MemoEntry {
  /** Where the group ends, or `FAILED`. */
  readonly end: number;
  /** The farthest failure on the way, or 0. */
  readonly reach: number;
  readonly segment: Segment | undefined;
}

const PAGE_SIZE = 256;

/** Outcomes by instruction and offset, in pages so that those behind the lexer can be dropped. */
export class Memo {
  private readonly pages = new Map<number, Map<Instruction, (MemoEntry | undefined)[]>>();
  private firstPage = Number.POSITIVE_INFINITY;

  get(join: Instruction, offset: number): MemoEntry | undefined {
    return this.pages.get(Math.floor(offset / PAGE_SIZE))?.get(join)?.[offset % PAGE_SIZE];
  }

  set(join: Instruction, offset: number, outcome: MemoEntry): void {
    const number = Math.floor(offset / PAGE_SIZE);
    let page = this.pages.get(number);
    if (!page) {
      page = new Map();
      this.pages.set(number, page);
      this.firstPage = Math.min(this.firstPage, number);
    }
    let outcomes = page.get(join);
    if (!outcomes) {
      outcomes = new Array(PAGE_SIZE);
      page.set(join, outcomes);
    }
    outcomes[offset % PAGE_SIZE] = outcome;
  }

  forgetBefore(offset: number): void {
    while ((this.firstPage + 1) * PAGE_SIZE <= offset) this.pages.delete(this.firstPage++);
  }
}
