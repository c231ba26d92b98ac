import { MOST_LISTED_UNITS } from '../tuning.js';
import { Alphabet } from './alphabet.js';
import { MAX_CODE_POINT } from './ranges.js';

export const PAGE_UNITS = 128;

/** An alphabet for the engines. It classifies units a page at a time, so that they seldom stop. */
export class PagedAlphabet extends Alphabet {
  /** The few units beyond ASCII that a set singles out, as `.` does U+2028. Classified up front. */
  readonly listedUnits: number[] = [];
  /** The classes that a unit may have while `units` gives it as unknown. */
  readonly unlistedClasses: number[] = [];
  /** The first unit of each page of `units` filled so far, for an engine that keeps a copy. */
  readonly pages: number[] = [0];

  constructor(
    cells: readonly number[],
    intervalStarts: readonly number[],
    properties: readonly RegExp[],
  ) {
    super(cells, intervalStarts, properties);
    this.listUnits();
  }

  private listUnits(): void {
    const listed = this.listedUnits;
    const unlisted = new Set<number>();
    this.intervalStarts.forEach((start, interval) => {
      const end = this.intervalStarts[interval + 1] ?? MAX_CODE_POINT + 1;
      const areUnits = end <= 0xd800 || (start > 0xdfff && end <= 0x10000);
      if (areUnits && listed.length + end - start <= MOST_LISTED_UNITS && end - start <= 16) {
        for (let unit = start; unit < end; unit++) listed.push(unit);
      } else {
        const cells = this.cells.slice(this.cellAt(interval, 0), this.cellAt(interval + 1, 0));
        for (const id of cells) unlisted.add(id);
      }
    });
    for (const unit of listed) this.units[unit] = this.classify(unit);
    this.pages.push(...new Set(listed.map((unit) => unit - (unit % PAGE_UNITS))));
    for (const id of unlisted) this.unlistedClasses.push(id);
  }

  protected override learn(codePoint: number): void {
    const first = codePoint - (codePoint % PAGE_UNITS);
    for (let unit = first; unit < first + PAGE_UNITS; unit++)
      this.units[unit] = this.classify(unit);
    this.pages.push(first);
  }
}
