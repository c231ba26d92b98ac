/**
 * A missing `end` is noticed only where the input or an outer block ends. Indentation tells where it
 * belongs: lines that are indented alike should begin with equally many tokens still owed.
 *
 *     function f()        owed: 0
 *       if a then               1
 *         b()                   2
 *       c()                     2   more than the line of its `if`: the closer may belong here
 *     end                       2   less indented, and more than 1 is owed: so it does
 */
import type { Checkpoint } from '../runtime/state.js';
import type { Workbench } from './workbench.js';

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
  /** The tokens before this have been read. */
  position = 0;
  private state: Checkpoint | undefined;
  private line = -1;
  private readonly levels: Level[] = [];
  private misfits: Misfit[] = [];

  constructor(private readonly bench: Workbench) {
    this.state = bench.waypoints[0].state;
  }

  /** The misfits up to the token at `end`, which counts as the first of a line. Each is given once. */
  misfitsUpTo(end: number): Misfit[] {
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
    }
    // The mistake may be noticed in the middle of the line, or before the indentation drops.
    const open = this.levels
      .flatMap((level) => level.suspects.splice(0))
      .filter(({ position }) => position < end);
    const found = [...this.misfits, ...open.reverse()];
    this.misfits = [];
    return found;
  }

  private readLine(state: Checkpoint, column: number): void {
    const { levels, bench, position } = this;
    let left: Level | undefined;
    while ((levels.at(-1)?.column ?? -1) > column) left = levels.pop();
    const level = levels.at(-1)?.column === column ? levels.at(-1) : undefined;
    // The first way to go on is nearly always the one that owes least.
    const isPlain = level?.debt === bench.vocabulary.debtOf(state) && !left;
    const debt = isPlain ? (level as Level).debt : bench.debtOf(state);
    if (left && debt > left.debt) {
      this.misfits.push(...left.suspects, {
        position,
        excess: debt - left.debt,
        opener: left.opener,
      });
    }
    if (!level) {
      levels.push({ column, debt, opener: position, suspects: [] });
    } else if (debt > level.debt) {
      level.suspects.push({ position, excess: debt - level.debt, opener: level.opener });
    } else {
      if (debt < level.debt)
        this.misfits.push({ position, excess: debt - level.debt, opener: level.opener });
      Object.assign(level, { debt, opener: position, suspects: [] });
    }
  }
}
