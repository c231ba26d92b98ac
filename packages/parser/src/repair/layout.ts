/**
 * A missing `end` is noticed only where the input or an outer block ends. Indentation tells where it
 * belongs: lines that are indented alike should begin with equally many tokens still owed.
 *
 *     function f()        owed: 0
 *       if a then               1
 *         b()                   2
 *       c()                     2   more than the line of its `if`: the closer may belong here
 *     end                       2   less indented, and more than 1 is owed: so it does
 *
 * No block that comes before an unindented line with nothing owed is to blame for a later mistake.
 */
import { TURN_UNITS } from '../runtime/machine.js';
import type { Checkpoint } from '../runtime/state.js';
import type { Workbench } from './workbench.js';

/** Of a long run of unindented lines, no more than these are read as places for a closer. */
const ENOUGH_SUSPECTS = 4;

/** The first token of a line at which `excess` more tokens are owed than its indentation suggests. */
export interface Misfit {
  readonly position: number;
  readonly excess: number;
  /** The first token of the last line before it that fitted. */
  readonly opener: number;
}

/** Lines that are indented alike. */
interface Level {
  readonly column: number;
  debt: number;
  /** The latest line with no more owed than the first, and the lines since. */
  opener: number;
  suspects: Misfit[];
}

/** Reads the lines of the tape, each once, however many mistakes it is asked about. */
export class LayoutReader {
  /** The position of the last mistake that it was asked about. */
  asked = -1;
  /** The tokens before this have been read. */
  private position = 0;
  private state: Checkpoint | undefined;
  private line = -1;
  private hasSkipped = false;
  private readonly levels: Level[] = [];
  private readonly misfits: Misfit[] = [];

  constructor(private readonly bench: Workbench) {
    this.state = bench.waypoints[0].state;
  }

  /** Turns to the misfits up to the token at `end`, which counts as the first of a line. */
  askAbout(end: number): void {
    const { tape } = this.bench;
    tape.classAt(end);
    if (this.skipBlocks(end, 0)) this.levels.length = 0;
    // Those of an earlier mistake are not given again.
    while (this.readOn(this.asked));
    for (const level of this.levels) level.suspects.length = 0;
    this.misfits.length = 0;
    this.asked = end;
    this.hasSkipped = false;
    // More blocks may be closed between the last waypoint and the next.
    const ahead = tape.startAt(Math.min(this.position, end)) + TURN_UNITS;
    while (this.readOn(end) && tape.startAt(this.position - 1) < ahead);
  }

  /** One of those misfits, the likeliest first. Lines are read only until it has been found. */
  misfitAt(index: number): Misfit | undefined {
    const { misfits, asked } = this;
    while (misfits.length <= index && this.readOn(asked)) this.skipUnindentedBlock();
    if (misfits.length > index) return misfits[index];
    // The mistake may be noticed in the middle of the line, or before the indentation drops.
    const open = this.levels.flatMap((level) => level.suspects.splice(0));
    this.add(open.filter(({ position }) => position < asked).reverse());
    return misfits[index];
  }

  private add(found: readonly Misfit[]): void {
    for (const misfit of found) {
      if (misfit.position > this.bench.barrier + 1) this.misfits.push(misfit);
    }
  }

  /** After a closer that is missing at the top level, all the rest is one block with no indentation. */
  private skipUnindentedBlock(): void {
    const [outer, inner] = this.levels;
    if (this.hasSkipped || inner || outer?.column !== 0) return;
    if (outer.suspects.length < ENOUGH_SUSPECTS) return;
    this.hasSkipped = true;
    const excess = Math.min(...outer.suspects.map((suspect) => suspect.excess));
    this.skipBlocks(this.asked, outer.debt + excess);
  }

  /** Moves on to the last waypoint at an unindented line where just `debt` is owed. */
  private skipBlocks(end: number, debt: number): boolean {
    const { tape, text, vocabulary, waypoints } = this.bench;
    for (let index = waypoints.length - 1; waypoints[index].extent > this.position + 1; index--) {
      const { state, extent } = waypoints[index];
      if (extent > end || text.place.block.columnAt(tape.startAt(state.position)) > 0) continue;
      if (vocabulary.debtOf(state) !== debt) continue;
      if (state.position <= this.position) break;
      [this.state, this.position, this.line] = [state, state.position, -1];
      return true;
    }
    return false;
  }

  /** Reads the next line. False if none begins by the token at `end`. */
  private readOn(end: number): boolean {
    const { bench } = this;
    const { tape } = bench;
    const { block } = bench.text.place;
    for (; this.position <= end && this.state; this.position++) {
      const isEnd = tape.endsAt(this.position);
      const start = tape.startAt(this.position);
      const isInserted = start === tape.endAt(this.position) && !isEnd;
      if (isInserted || (!isEnd && block.lineAt(start) === this.line)) continue;
      this.line = block.lineAt(tape.endAt(this.position));
      this.state = bench.advance(this.state, this.position);
      if (this.state) this.readLine(this.state, isEnd ? -1 : block.columnAt(start));
      this.position++;
      return true;
    }
    return false;
  }

  private readLine(state: Checkpoint, column: number): void {
    const { levels, bench, position } = this;
    let left: Level | undefined;
    while ((levels.at(-1)?.column ?? -1) > column) left = levels.pop();
    const level = levels.at(-1)?.column === column ? levels.at(-1) : undefined;
    // The first way to go on is nearly always the one that owes least.
    const isPlain = level?.debt === bench.vocabulary.debtOf(state) && !left;
    const debt = isPlain ? (level as Level).debt : bench.debtOf(state);
    if (column === 0 && debt === 0 && position < this.asked) this.misfits.length = 0;
    if (left && debt > left.debt) {
      this.add([...left.suspects, { position, excess: debt - left.debt, opener: left.opener }]);
    }
    if (!level) {
      levels.push({ column, debt, opener: position, suspects: [] });
    } else if (debt > level.debt) {
      level.suspects.push({ position, excess: debt - level.debt, opener: level.opener });
    } else {
      if (debt < level.debt)
        this.add([{ position, excess: debt - level.debt, opener: level.opener }]);
      Object.assign(level, { debt, opener: position, suspects: [] });
    }
  }
}
