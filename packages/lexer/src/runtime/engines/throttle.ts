import { MAX_SLICE_UNITS } from '../program/packing.js';
import {
  BACKTRACK_PER_UNIT,
  FEWEST_USEFUL_UNITS,
  FIRST_SLICE_UNITS,
  LONGEST_BACK_OFF,
  SLICE_GROWTH,
  SLICE_GROWTH_AFTER_WASTE,
  SLICE_UNITS_AFTER_WASTE,
} from '../tuning.js';

const MOST_CREDIT = 2 * BACKTRACK_PER_UNIT * MAX_SLICE_UNITS;

/**
 * Decides how far an engine may run ahead. Its work is wasted when the caller changes the mode,
 * when user code turns a match down, or when a token ends long before the place where its rule gave
 * up. Slices grow only with progress, so the waste stays in proportion to the input.
 */
export class Throttle {
  /** The units that an engine may spend on long backtracks. */
  budget = BACKTRACK_PER_UNIT * MAX_SLICE_UNITS;
  private sliceUnits = FIRST_SLICE_UNITS;
  private growth = SLICE_GROWTH;
  private lastWaste = Number.NEGATIVE_INFINITY;
  private backOffLength = 0;
  private backOffLeft = 0;

  constructor(private readonly mostUnits: number) {}

  nextSliceUnits(): number {
    const units = Math.min(this.sliceUnits, this.mostUnits);
    this.sliceUnits = Math.ceil(units * this.growth);
    return units;
  }

  /**
   * Whether to leave the next token to the stepper, because recent scans have gained too little.
   */
  shouldBackOff(): boolean {
    if (this.backOffLeft === 0) return false;
    this.backOffLeft--;
    this.lastWaste = Number.POSITIVE_INFINITY;
    return true;
  }

  /** A scan starts at `offset`. */
  noteScan(offset: number): void {
    this.lastWaste = Math.min(this.lastWaste, offset);
  }

  /** A scan has gained `units`, and has `budgetLeft`. */
  noteProgress(units: number, budgetLeft: number): void {
    this.budget = Math.min(Math.max(budgetLeft, 0) + BACKTRACK_PER_UNIT * units, MOST_CREDIT);
  }

  /**
   * Whether a slice of `units`, too short for its first token, is to be followed by a longer one.
   */
  lengthens(units: number): boolean {
    if (units >= this.mostUnits || this.budget < units) return false;
    this.budget -= units;
    this.sliceUnits = SLICE_GROWTH * units;
    return true;
  }

  /** What was scanned beyond `offset` is of no use. */
  noteWaste(offset: number): void {
    const gainedLittle = Math.abs(offset - this.lastWaste) < FEWEST_USEFUL_UNITS;
    this.backOffLength = gainedLittle ? Math.min(2 * this.backOffLength + 1, LONGEST_BACK_OFF) : 0;
    this.backOffLeft = this.backOffLength;
    this.lastWaste = offset;
    this.sliceUnits = SLICE_UNITS_AFTER_WASTE;
    this.growth = SLICE_GROWTH_AFTER_WASTE;
  }
}
