import type { Problem } from '@portlex/lexer/internal';
import { INVALID } from '../runtime/token-classes.js';
import { errorOf, type Fix } from './fixes.js';
import type { Remedy } from './search.js';
import { byPlace, Site } from './site.js';
import { helpFor } from './spelling.js';
import type { Workbench } from './workbench.js';

/** Makes fixes on the workbench, and takes them back. */
export class FixLog {
  /** In the order in which they were made. */
  readonly fixes: Fix[] = [];

  constructor(private readonly bench: Workbench) {}

  /** Puts one token in place of those of the last fix, which was this remedy, so that a `recover` gives their value. */
  giveUpLast(remedy: Remedy): void {
    const { bench } = this;
    const { tape } = bench;
    const fix = this.fixes.at(-1) as Fix;
    const { position, until: next } = remedy.change;
    const [start, end] = [fix.start, remedy.site.tokens.endAt(next - 1)];
    let until = position;
    while (!tape.endsAt(until) && tape.startAt(until) === start && tape.endAt(until) === start)
      until++;
    const site = new Site(bench, position);
    this.spliceForGood(site, position, until, () => tape.append(INVALID, 0, start, end, undefined));
    bench.givenUp.set(position, { start, end, error: () => errorOf(fix) });
  }

  record({ site, change, edits }: Remedy, problem: Problem): void {
    const { bench } = this;
    const { position, until, words } = change;
    const start = edits?.[0].start ?? site.tokens.startAt(position);
    const end = edits?.at(-1)?.end ?? Math.max(start, site.tokens.endAt(until - 1));
    this.fixes.push({
      problem,
      help: helpFor(change, site),
      edits,
      start,
      end,
      barrier: bench.barrier,
    });
    if (!edits) {
      const append = (): void => {
        for (const word of words) bench.append(word, start);
      };
      this.spliceForGood(site, position, until, append);
      return;
    }
    site.write(edits);
    for (const edit of edits) {
      bench.edits.splice(
        bench.edits.findLastIndex((each) => byPlace(each, edit) <= 0) + 1,
        0,
        edit,
      );
    }
  }

  /** Changes the tokens with no edit of the text. What comes before can then no longer be lexed again. */
  private spliceForGood(site: Site, position: number, until: number, append: () => void): void {
    const { bench } = this;
    const { tape } = bench;
    const { tokens } = site;
    const next = bench.landmarkAfter(tokens, until);
    tokens.classAt(next.position);
    site.prepare(position);
    append();
    for (let at = until; at < next.position; at++) tape.copy(tokens, at);
    tape.lexFrom(next.point);
    bench.barrier = tape.loaded;
  }

  undoLast(): Fix {
    const { bench } = this;
    const fix = this.fixes.pop() as Fix;
    for (const edit of fix.edits ?? []) bench.edits.splice(bench.edits.lastIndexOf(edit), 1);
    bench.barrier = fix.barrier;
    for (const position of bench.givenUp.keys())
      if (position >= fix.barrier) bench.givenUp.delete(position);
    return fix;
  }

  /** Takes back the fixes from about this position on. Gives where the text is as it was, and their first problem. */
  undoFrom(wanted: number, problem?: Problem): [number, Problem] {
    const { bench, fixes } = this;
    const { tape } = bench;
    let [position, first] = [wanted, problem as Problem];
    tape.classAt(position);
    const reaches = (fix: Fix): boolean =>
      fix.end >= tape.startAt(position) || bench.barrier > position;
    for (let fix = fixes.at(-1); fix && reaches(fix); fix = fixes.at(-1)) {
      first = this.undoLast().problem;
      while (position > 0 && tape.endAt(position - 1) >= fix.start) position--;
    }
    bench.forgetFrom(position);
    return [position, first];
  }

  /** The first position at which a change may be made: one after every token of an earlier fix. */
  floorBefore(position: number, least: number): number {
    const { tape, edits, barrier } = this.bench;
    const { end = -1 } = edits.findLast(({ start }) => start <= tape.startAt(position)) ?? {};
    let floor = position;
    const isOwn = (at: number): boolean => tape.startAt(at) >= end && tape.endAt(at) > end;
    while (floor > Math.max(barrier, least) && isOwn(floor - 1)) floor--;
    return floor;
  }
}
