import { isSurrogate } from '@portlex/reader-core/internal';
import { FEWEST_LOOP_MEMBERS, SHORTEST_SEARCHED } from '../tuning.js';
import { ASCII_SIZE, includes, MAX_CODE_POINT, type Ranges, subtract } from './ranges.js';

/**
 * A set of code points. One that uses a Unicode property lists only its ASCII members and asks
 * the host's RegExp about the rest, so no Unicode table is built until such text appears.
 */
export class CharSet {
  /** Equal for sets that were defined alike. */
  readonly key: string;
  /** Whether it has every character beyond ASCII, as most negated sets do. */
  readonly hasAllWide: boolean;
  private asciiTable: Uint8Array | undefined;
  private spanPattern: RegExp | false | undefined;

  constructor(
    readonly ranges: Ranges,
    readonly property?: RegExp,
  ) {
    this.key = `${ranges}${property ?? ''}`;
    this.hasAllWide = ranges.at(-1) === MAX_CODE_POINT && ranges[ranges.length - 2] <= ASCII_SIZE;
  }

  /** 1 at the index of each ASCII member. */
  private buildAsciiTable(): Uint8Array {
    const table = new Uint8Array(ASCII_SIZE);
    for (let i = 0; i < this.ranges.length; i += 2) {
      table.fill(1, this.ranges[i], this.ranges[i + 1] + 1);
    }
    this.asciiTable = table;
    return table;
  }

  get asciiCount(): number {
    return (this.asciiTable ?? this.buildAsciiTable()).reduce((count, member) => count + member, 0);
  }

  /** Whether `endOfSpan` leaves a long span to the host's RegExp. */
  get isSearched(): boolean {
    return !this.property && this.asciiCount >= FEWEST_LOOP_MEMBERS;
  }

  /** The index of the first unit from `start` on that is not a member, or is a surrogate. */
  endOfSpan(text: string, start: number): number {
    this.spanPattern ??= this.isSearched && spanPatternFor(this.ranges);
    const { spanPattern } = this;
    // Most spans are short, and are over before a search would have started.
    const limit = spanPattern ? Math.min(start + SHORTEST_SEARCHED, text.length) : text.length;
    for (let index = start; index < limit; index++) {
      const unit = text.charCodeAt(index);
      if (!this.has(unit) || isSurrogate(unit)) return index;
    }
    if (!spanPattern || limit === text.length) return text.length;
    spanPattern.lastIndex = limit;
    return spanPattern.test(text) ? spanPattern.lastIndex : limit;
  }

  has(codePoint: number): boolean {
    if (codePoint < ASCII_SIZE) return (this.asciiTable ?? this.buildAsciiTable())[codePoint] === 1;
    if (this.property) return this.property.test(String.fromCodePoint(codePoint));
    return this.hasAllWide || includes(this.ranges, codePoint);
  }
}

function spanPatternFor(ranges: Ranges): RegExp {
  const members = subtract(ranges, [0xd800, 0xdfff, 0x10000, MAX_CODE_POINT]);
  const bounds = members.map((bound) => `\\u${bound.toString(16).padStart(4, '0')}`);
  return new RegExp(`[${bounds.map((bound, i) => (i % 2 ? bound : `${bound}-`)).join('')}]*`, 'y');
}

export const EVERY_CHARACTER: CharSet = /* @__PURE__ */ new CharSet([0, MAX_CODE_POINT]);

export const singleton = (codePoint: number): CharSet => new CharSet([codePoint, codePoint]);
