import {
  ASCII_SIZE,
  complement,
  includes,
  isSurrogate,
  MAX_CODE_POINT,
  type Ranges,
} from './ranges.js';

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
  private runPattern: RegExp | undefined;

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

  /** The index of the first unit from `start` on that is not a member, or is a surrogate. */
  endOfRun(text: string, start: number): number {
    if (this.hasAllWide) return this.endOfWideRun(text, start);
    let index = start;
    for (; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (!this.has(unit) || isSurrogate(unit)) break;
    }
    return index;
  }

  /** Such runs are strings and comments, long enough to repay a call to the host's RegExp. */
  private endOfWideRun(text: string, start: number): number {
    this.runPattern ??= runPatternFor(this.ranges);
    this.runPattern.lastIndex = start;
    return this.runPattern.test(text) ? this.runPattern.lastIndex : start;
  }

  has(codePoint: number): boolean {
    if (codePoint < ASCII_SIZE) return (this.asciiTable ?? this.buildAsciiTable())[codePoint] === 1;
    if (this.property) return this.property.test(String.fromCodePoint(codePoint));
    return this.hasAllWide || includes(this.ranges, codePoint);
  }
}

function runPatternFor(ranges: Ranges): RegExp {
  const bounds = complement(ranges).map((bound) => `\\x${bound.toString(16).padStart(2, '0')}`);
  const excluded = bounds.map((bound, i) => (i % 2 === 0 ? `${bound}-` : bound)).join('');
  return new RegExp(`[^${excluded}\\ud800-\\udfff]*`, 'y');
}

export const EVERY_CHARACTER: CharSet = /* @__PURE__ */ new CharSet([0, MAX_CODE_POINT]);

export const singleton = (codePoint: number): CharSet => new CharSet([codePoint, codePoint]);
