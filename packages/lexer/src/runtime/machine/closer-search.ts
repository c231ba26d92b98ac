/**
 * Finds where a lazy loop may end, as in `\[(=*)\[[^]*?\]\1\]`, by searching for the closer.
 *
 * Each opener that is never closed would search all the rest of the text. So once much has been
 * searched again, that text gets an index, and the time stays linear however many openers differ.
 */

import { isLowSurrogate, unitsIn } from '@portlex/reader-core/internal';
import type { HeldText } from '../input/held-text.js';
import type { CharSet } from '../program/char-set.js';
import { MAX_CODE_POINT } from '../program/ranges.js';
import { PASSES_BEFORE_INDEX, UNITS_BEFORE_INDEX, UNITS_PER_STEP } from '../tuning.js';
import { TextIndex } from './text-index.js';

/** Case counts in only the first `exact` units of `text`. */
interface Closer {
  readonly text: string;
  readonly exact: number;
}

export class CloserSearch {
  /** For each loop's set, a stretch that is known to hold only its members. */
  private readonly spans = new Map<CharSet, { from: number; to: number }>();
  private index: TextIndex | undefined = undefined;
  private searchedTo = 0;
  private searchedAgain = 0;
  private steps = 0;

  constructor(private readonly input: HeldText) {}

  /** The work done since this was last called. */
  takeSteps(): number {
    const steps = this.steps + (this.index?.takeSteps() ?? 0);
    this.steps = 0;
    return steps;
  }

  /**
   * Passes members of `set` from `offset` on, but no place where the closer starts. `start` is that
   * of the match.
   */
  skip(set: CharSet, closer: Closer, offset: number, start: number): number {
    // A closer that would reach past the span is left to the ordinary code, which can wait for
    // input.
    const limit = this.endOfSpan(set, offset) - closer.text.length + 1;
    if (limit <= offset) return offset;
    const indexed = this.index?.firstPlaceOf(
      closer.text,
      closer.exact < closer.text.length,
      offset,
    );
    const found = Math.min(indexed ?? this.searchAtHand(closer, offset, limit, start), limit);
    return found > offset && isLowSurrogate(this.input.unitAt(found)) ? found - 1 : found;
  }

  private searchAtHand(closer: Closer, offset: number, limit: number, start: number): number {
    const { input, searchedTo } = this;
    const { text, base } = input;
    const { exact } = closer;
    const end = Math.max(offset, Math.min(limit, base + text.length - closer.text.length + 1));
    const within = text.slice(offset - base, end - base + exact);
    const distance = within.indexOf(closer.text.slice(0, exact));
    const found = distance < 0 ? end : offset + distance;
    this.steps += (found - offset) / UNITS_PER_STEP;
    // A search that gains nothing still costs some steps.
    if (offset < searchedTo)
      this.searchedAgain += Math.min(found, searchedTo) - offset + UNITS_PER_STEP;
    this.searchedTo = Math.max(searchedTo, found);
    if (this.searchedAgain > UNITS_BEFORE_INDEX + PASSES_BEFORE_INDEX * (this.searchedTo - start)) {
      this.index = new TextIndex(input.slice(start, this.searchedTo), start);
      this.searchedAgain = 0;
    }
    return found;
  }

  /**
   * Where the members of `set` from `offset` on end, as far as is known. It also loads the text at
   * `offset`.
   */
  private endOfSpan(set: CharSet, offset: number): number {
    const { input } = this;
    let span = this.spans.get(set);
    if (span && span.to < offset && offset - span.to <= 2) {
      // The plain code has taken one character, to get into the next block.
      const codePoint = input.codePointAt(span.to);
      if (set.has(codePoint)) span.to += unitsIn(codePoint);
    }
    if (!span || offset < span.from || offset > span.to) {
      span = { from: offset, to: offset };
      this.spans.set(set, span);
    }
    if (input.unitAt(offset) < 0) return offset;
    const { text, base } = input;
    if (set.ranges[0] === 0 && set.ranges[1] === MAX_CODE_POINT) {
      span.to = Math.max(span.to, base + text.length);
    }
    while (input.holds(span.to)) {
      const index = set.endOfSpan(text, span.to - base);
      const codePoint = text.codePointAt(index) ?? 0;
      this.steps += (base + index - span.to) / UNITS_PER_STEP;
      span.to = base + index;
      if (codePoint <= 0xffff || !set.has(codePoint)) break;
      span.to += 2;
    }
    return span.to;
  }
}
