import { doubled } from '../program/arrays.js';
import type { Instruction } from '../program/instruction.js';
import { LOG_PAGE_BITS, MOST_SLOTS_COPIED } from '../tuning.js';
import { type Log, SEGMENT } from './values.js';

const PAGE_SLOTS = 1 << LOG_PAGE_BITS;

const NO_ENTRIES: Log = [];

/** The log of a match that is under way, which backtracking can still cut short. */
export class LogWriter {
  /** In slots, two to an entry. Lowering it drops entries. */
  length = 0;
  /** Only the first can be shorter than `PAGE_SLOTS`. */
  private pages: Log[] = [[]];

  record(instruction: Instruction, operand: unknown): void {
    const { length, pages } = this;
    const number = length >> LOG_PAGE_BITS;
    const slot = length & (PAGE_SLOTS - 1);
    if (number === pages.length) pages.push(pages[0].slice());
    else if (slot === pages[number].length) pages[0] = doubled(pages[0]);
    const page = pages[number];
    page[slot] = instruction;
    page[slot + 1] = operand;
    this.length = length + 2;
  }

  at(slot: number): unknown {
    return this.pages[slot >> LOG_PAGE_BITS][slot & (PAGE_SLOTS - 1)];
  }

  /** A copy of the entries from slot `start` on. */
  copyFrom(start: number): Log {
    const { length, pages } = this;
    if (length <= PAGE_SLOTS) return pages[0].slice(start, length);
    const copy: Log = [];
    for (let at = start; at < length; at++)
      copy.push(pages[at >> LOG_PAGE_BITS][at & (PAGE_SLOTS - 1)]);
    return copy;
  }

  /** Gives away all the entries. Only a few are copied. */
  take(): Log {
    const { length, pages } = this;
    if (length === 0) return NO_ENTRIES;
    if (length <= MOST_SLOTS_COPIED) return this.copyFrom(0);
    this.pages = [[]];
    this.length = 0;
    const last = (length - 1) >> LOG_PAGE_BITS;
    pages[last].length = length - last * PAGE_SLOTS;
    if (last === 0) return pages[0];
    return pages.slice(0, last + 1).flatMap((log) => [SEGMENT, { log, from: 0 }]);
  }
}
