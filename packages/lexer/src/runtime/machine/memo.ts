import type { Instruction } from '../program/instruction.js';
import { MEMO_PAGE_SIZE } from '../tuning.js';
import type { Segment } from './values.js';

export const FAILED = -1;

/**
 * The outcome of matching from a join to the end of its scope. It depends only on the join and the
 * offset.
 */
export interface MemoEntry {
  /** Where the scope ends, or `FAILED`. */
  readonly end: number;
  /** The farthest failure on the way, or 0. */
  readonly reach: number;
  readonly segment: Segment | undefined;
}

/** A row's codes. Any other is a failure that reached `code - NEAR_FAILURE` units past the join. */
const UNKNOWN = 0;
const COMMON = 1;
const LISTED = 2;
const NEAR_FAILURE = 3;
const MOST_CODE = 255;

/** The outcomes of one join in one page. Nearly all take one byte: they fail soon, or are alike. */
interface Row {
  readonly codes: Uint8Array;
  common: MemoEntry | undefined;
  listed: MemoEntry[] | undefined;
}

/** Outcomes by instruction and offset, in pages so that those behind the lexer can be dropped. */
export class Memo {
  /** How many outcomes it has room for now. */
  size = 0;
  private readonly pages = new Map<number, Map<Instruction, Row>>();
  private firstPage = Number.POSITIVE_INFINITY;
  private readonly failure = { end: FAILED, reach: 0, segment: undefined };

  /** The answer holds until the next call. */
  get(join: Instruction, offset: number): MemoEntry | undefined {
    const row = this.pages.get(Math.floor(offset / MEMO_PAGE_SIZE))?.get(join);
    const code = row ? row.codes[offset % MEMO_PAGE_SIZE] : UNKNOWN;
    if (code === UNKNOWN) return undefined;
    if (code === COMMON) return row?.common;
    if (code === LISTED) return row?.listed?.[offset % MEMO_PAGE_SIZE];
    this.failure.reach = offset + code - NEAR_FAILURE;
    return this.failure;
  }

  set(join: Instruction, offset: number, outcome: MemoEntry): void {
    const row = this.rowFor(join, Math.floor(offset / MEMO_PAGE_SIZE));
    const index = offset % MEMO_PAGE_SIZE;
    let code = NEAR_FAILURE + outcome.reach - offset;
    if (outcome.end !== FAILED || code < NEAR_FAILURE || code > MOST_CODE) {
      row.common ??= outcome;
      const { end, reach, segment } = row.common;
      const isCommon =
        end === outcome.end && reach === outcome.reach && segment === outcome.segment;
      code = isCommon ? COMMON : LISTED;
    }
    if (code === LISTED) {
      row.listed ??= new Array(MEMO_PAGE_SIZE);
      row.listed[index] = outcome;
    }
    row.codes[index] = code;
  }

  forgetBefore(offset: number): void {
    for (; (this.firstPage + 1) * MEMO_PAGE_SIZE <= offset; this.firstPage++) {
      this.size -= MEMO_PAGE_SIZE * (this.pages.get(this.firstPage)?.size ?? 0);
      this.pages.delete(this.firstPage);
    }
  }

  private rowFor(join: Instruction, number: number): Row {
    let page = this.pages.get(number);
    if (!page) {
      page = new Map();
      this.pages.set(number, page);
      this.firstPage = Math.min(this.firstPage, number);
    }
    let row = page.get(join);
    if (!row) {
      row = { codes: new Uint8Array(MEMO_PAGE_SIZE), common: undefined, listed: undefined };
      page.set(join, row);
      this.size += MEMO_PAGE_SIZE;
    }
    return row;
  }
}
