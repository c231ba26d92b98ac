import { MAX_SLICE_UNITS } from '../program/packing.js';

/** Slices start short, since the first input may be all there is, and then grow quickly. */
const FIRST_SLICE_UNITS = 256;
const FIRST_GROWTH = 4;
/** Once a slice has been scanned in vain, the next ones start shorter and grow slowly. */
const SLICE_UNITS_AFTER_WASTE = 48;
const GROWTH_AFTER_WASTE = 1.5;
/** A scan that gains fewer units than this costs more than it saves. */
const FEWEST_USEFUL_UNITS = 24;
const LONGEST_REST = 63;
/** Each unit of progress pays for reading this many again. A run starts with one slice's worth. */
const CREDIT_PER_UNIT = 32;
const MOST_CREDIT = 2 * CREDIT_PER_UNIT * MAX_SLICE_UNITS;

/**
 * Decides how far an engine may run ahead. Its work is wasted when the caller changes the mode,
 * when user code turns a match down, or when a token ends long before the place where its rule gave
 * up. Slices grow only with progress, so the waste stays in proportion to the input.
 */
export class Pace {
  /** The units that an engine may spend on long ways back. */
  credit = CREDIT_PER_UNIT * MAX_SLICE_UNITS;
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

  /** A scan has gained `units`, and has `creditLeft`. */
  noteProgress(units: number, creditLeft: number): void {
    this.credit = Math.min(Math.max(creditLeft, 0) + CREDIT_PER_UNIT * units, MOST_CREDIT);
  }

  /** Whether a slice of `units`, too short for its first token, is to be followed by a longer one. */
  lengthens(units: number): boolean {
    if (units >= this.mostUnits || this.credit < units) return false;
    this.credit -= units;
    this.sliceUnits = FIRST_GROWTH * units;
    return true;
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
