import { countBelow } from '../program/arrays.js';
import { FEW_PLACES, STEPS_PER_PLACE } from '../tuning.js';
import { caselessKey } from './closer.js';

/**
 * The places, in ascending order, where one text occurs; and by the next unit, where longer ones
 * do.
 */
interface Branch {
  readonly places: number[];
  longer: Map<number, Branch> | undefined;
}

const NOWHERE: Branch = { places: [], longer: undefined };
const asItIs = (unit: number): number => unit;

/** A trie of a text's suffixes, in which a branch is built when a search first goes down it. */
export class TextIndex {
  /** For searches that heed case, and for the others. */
  private readonly roots = [new Map<number, Branch>(), new Map<number, Branch>()];
  private steps = 0;

  /** `text` starts at offset `base`. */
  constructor(
    private readonly text: string,
    private readonly base: number,
  ) {}

  /** The work done since this was last called. */
  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  /**
   * The first offset from `from` on that it cannot rule out as the start of `wanted`. Undefined if
   * `from` is not covered.
   */
  firstPlaceOf(wanted: string, isCaseless: boolean, from: number): number | undefined {
    const { text, base } = this;
    const end = base + text.length - wanted.length + 1;
    if (from < base || from >= end) return undefined;
    const keyOf = isCaseless ? caselessKey : asItIs;
    let branch = this.rootFor(keyOf(wanted.charCodeAt(0)), isCaseless);
    for (let depth = 1; depth < wanted.length && branch.places.length > FEW_PLACES; depth++) {
      branch.longer ??= this.divide(branch.places, depth, keyOf);
      branch = branch.longer.get(keyOf(wanted.charCodeAt(depth))) ?? NOWHERE;
      this.steps++;
    }
    const { places } = branch;
    return Math.min(base + (places[countBelow(places, from - base)] ?? text.length), end);
  }

  private rootFor(key: number, isCaseless: boolean): Branch {
    const { text } = this;
    const roots = this.roots[Number(isCaseless)];
    if (!roots.has(key)) {
      const keyOf = isCaseless ? caselessKey : asItIs;
      const places: number[] = [];
      for (let i = 0; i < text.length; i++) if (keyOf(text.charCodeAt(i)) === key) places.push(i);
      this.steps += text.length / 4 + STEPS_PER_PLACE * places.length;
      roots.set(key, { places, longer: undefined });
    }
    return roots.get(key) as Branch;
  }

  private divide(
    places: readonly number[],
    depth: number,
    keyOf: (unit: number) => number,
  ): Map<number, Branch> {
    const branches = new Map<number, Branch>();
    for (const place of places) {
      const key = keyOf(this.text.charCodeAt(place + depth));
      if (!branches.has(key)) branches.set(key, { places: [], longer: undefined });
      (branches.get(key) as Branch).places.push(place);
    }
    this.steps += STEPS_PER_PLACE * places.length;
    return branches;
  }
}
