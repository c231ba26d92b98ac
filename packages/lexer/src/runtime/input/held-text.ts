import {
  BYTE_ORDER_MARK,
  isHighSurrogate,
  isLowSurrogate,
  joinSurrogates,
} from '@portlex/reader-core/internal';

/** There is no character here: the input has ended, or has not begun. */
export const END = -1;
/** A feeder has not been given this character yet. */
export const STARVED = -2;

/** One code point: as far outside its token, on either side, as the stepper's states can look. */
export const NEIGHBOUR_UNITS = 2;

/** Random access by absolute offset to a string. `Input` extends it to get more from a reader. */
export class HeldText {
  /** Where the input ends, once known. Remembered, so a terminal is not asked again after Ctrl-D. */
  protected end: number;

  /** `text` is the text at hand, which starts at offset `base`. */
  constructor(
    public text: string,
    public base: number,
  ) {
    this.end = base + text.length;
  }

  /** Text before this offset is gone, or never was. */
  get heldStart(): number {
    return this.base;
  }

  /** Whether the unit at `offset` is in the stretch at hand. */
  holds(offset: number): boolean {
    return offset >= this.base && offset < this.base + this.text.length;
  }

  unitAt(offset: number): number {
    const index = offset - this.base;
    if (index >= 0 && index < this.text.length) return this.text.charCodeAt(index);
    return this.load(offset);
  }

  codePointAt(offset: number): number {
    const unit = this.unitAt(offset);
    return isHighSurrogate(unit) ? this.withLowHalf(unit, offset) : unit;
  }

  private withLowHalf(unit: number, offset: number): number {
    const next = this.unitAt(offset + 1);
    if (next === STARVED) return STARVED;
    return isLowSurrogate(next) ? joinSurrogates(unit, next) : unit;
  }

  /** A leading byte-order mark is not part of the text, so nothing precedes what follows it. */
  codePointBefore(offset: number): number {
    const unit = this.heldUnitAt(offset - 1);
    if (offset === 1 && unit === BYTE_ORDER_MARK) return END;
    if (!isLowSurrogate(unit)) return unit;
    const high = this.heldUnitAt(offset - 2);
    return isHighSurrogate(high) ? joinSurrogates(high, unit) : unit;
  }

  /** Text that has been looked at already. */
  slice(start: number, end: number): string {
    return this.text.slice(start - this.base, end - this.base);
  }

  /** Whether the input is known to end at or before `offset`. */
  endsBy(offset: number): boolean {
    return offset >= this.end;
  }

  private heldUnitAt(offset: number): number {
    return offset < this.heldStart ? END : this.unitAt(offset);
  }

  /** The unit at an offset outside the text at hand. */
  protected load(_offset: number): number {
    return END;
  }
}
