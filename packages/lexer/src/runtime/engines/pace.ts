/** Slices start short, since the first input may be all there is, and then grow quickly. */
const FIRST_SLICE_UNITS = 256;
const FIRST_GROWTH = 4;
/** Once a slice has been scanned in vain, the next ones start shorter and grow slowly. */
const SLICE_UNITS_AFTER_WASTE = 48;
const GROWTH_AFTER_WASTE = 1.5;
/** A scan that gains fewer units than this costs more than it saves. */
const FEWEST_USEFUL_UNITS = 24;
const LONGEST_REST = 63;

/**
 * Decides how far an engine may run ahead. Its work is wasted when the caller changes the mode,
 * when user code turns a match down, or when a token ends long before the place where its rule gave
 * up. Slices grow only with progress, so the waste stays in proportion to the input.
 */
export class Pace {
  private sliceUnits = FIRST_SLICE_UNITS;
  private growth = FIRST_GROWTH;
  private lastWaste = Number.NEGATIVE_INFINITY;
  private restLength = 0;
  private restLeft = 0;

  constructor(private readonly mostUnits: number) {}

  nextSliceUnits(): number {
    const units = Math.min(this.sliceUnits, this.mostUnits);
    this.sliceUnits = Math.ceil(units * this.growth);
    return units;
  }

  /** Whether to leave the next token to the stepper, because recent scans have gained too little. */
  rests(): boolean {
    if (this.restLeft === 0) return false;
    this.restLeft--;
    this.lastWaste = Number.POSITIVE_INFINITY;
    return true;
  }

  /** A scan starts at `offset`. */
  noteScan(offset: number): void {
    this.lastWaste = Math.min(this.lastWaste, offset);
  }

  /** What was scanned beyond `offset` is of no use. */
  noteWaste(offset: number): void {
    const gainedLittle = Math.abs(offset - this.lastWaste) < FEWEST_USEFUL_UNITS;
    this.restLength = gainedLittle ? Math.min(2 * this.restLength + 1, LONGEST_REST) : 0;
    this.restLeft = this.restLength;
    this.lastWaste = offset;
    this.sliceUnits = SLICE_UNITS_AFTER_WASTE;
    this.growth = GROWTH_AFTER_WASTE;
  }
}
