/** Words the errors that the stepper finds. */

import { unitsIn } from '@portlex/reader-core/internal';
import { isAdvice } from '../errors/anchors.js';
import type { PlaceFinder, Problem } from '../errors/lex-error.js';
import { either, quote, unterminated } from '../errors/quoting.js';
import { type HeldText, STARVED } from '../input/held-text.js';
import type { TokenRule } from '../program/token-rule.js';
import type { DfaMatch } from './dfa-match.js';
import { isLineEnd } from './indentation.js';
import type { ModeOpener } from './mode-stack.js';

/**
 * An error underlines all that `commit` matched, if that is this short. Otherwise it underlines the
 * first character.
 */
const LONGEST_OPENER = 4;

export class ErrorReporter {
  constructor(
    private readonly input: HeldText,
    private readonly placeAround: PlaceFinder,
  ) {}

  plain(reason: string, start: number, end: number, incomplete = false): Problem {
    return { reason, place: this.placeAround(start, end), start, end, incomplete };
  }

  unclosedMode({ rule, place, start, end }: ModeOpener): Problem {
    return { reason: unterminated(rule.label), place, start, end, incomplete: true };
  }

  /** A rule with the `error` option has won. */
  named(rule: TokenRule, start: number, end: number, matcher: DfaMatch): Problem {
    const { stopRule, stopOffset } = matcher;
    const { error } = rule;
    const reason =
      typeof error === 'function' ? error(this.input.slice(start, end)) : (error as string);
    const couldStillMatch =
      !rule.isFallback &&
      stopRule?.isError === false &&
      matcher.stopReads &&
      this.input.endsBy(stopOffset);
    return this.plain(reason, start, end, couldStillMatch);
  }

  /** Whether the characters that `unmatched` names have arrived. Nearly always they were read. */
  canDescribe({ start, stopOffset }: DfaMatch): boolean {
    const { input } = this;
    return input.codePointAt(start) !== STARVED && input.codePointAt(stopOffset) !== STARVED;
  }

  /** Nothing matched, or a committed rule failed. Blames the attempt that got farthest. */
  unmatched(matcher: DfaMatch): Problem {
    const { input } = this;
    const refusal = matcher.refusal?.();
    if (refusal) return refusal;
    const { start, stopOffset, stopExpected } = matcher;
    const expected = stopExpected.filter((label) => !isAdvice(label));
    const advice = stopExpected.find(isAdvice);
    const owner = matcher.rule?.owner;
    const rule = owner ?? matcher.stopRule;
    const firstEnd = start + unitsIn(input.codePointAt(start));
    const incomplete = input.endsBy(stopOffset);
    if (rule && advice && (stopOffset === start || isLineEnd(input.codePointAt(stopOffset)))) {
      return this.plain(`invalid ${rule.label}: ${advice.slice(1)}`, start, firstEnd);
    }
    if (!rule || stopOffset === start) {
      return this.plain(
        `unexpected character ${quote(input.slice(start, firstEnd))}`,
        start,
        firstEnd,
      );
    }
    if (rule.isLiteral && !owner) {
      const text = quote(input.slice(start, stopOffset));
      const reason = stopOffset > firstEnd ? `unexpected ${text}` : `unexpected character ${text}`;
      return this.plain(reason, start, stopOffset, incomplete);
    }
    const wanted = expected.length > 0 ? `expected ${either(expected)}` : undefined;
    const found = incomplete ? undefined : this.characterAt(stopOffset);
    let reason = unterminated(rule.label);
    let message = incomplete ? 'the input ends here' : 'the line ends here';
    if (found !== undefined || (wanted && !incomplete)) {
      const what = found ?? 'the end of the line';
      message = wanted ? `${wanted}, but found ${what}` : `unexpected ${what}`;
      reason = `invalid ${rule.label}: ${message}`;
      reason += ` at ${this.lineAndColumn(stopOffset)}`;
    } else if (wanted) {
      reason += `: ${wanted}`;
    }
    // Only a committed rule's error takes in the text up to where it broke down.
    const place = this.placeAround(start, owner ? stopOffset : firstEnd);
    const isOpener = matcher.end < stopOffset || matcher.end - start <= LONGEST_OPENER;
    const end = owner && isOpener ? Math.min(matcher.end, stopOffset) : firstEnd;
    const breakdown = { offset: stopOffset, message };
    return { reason, place, start, end, incomplete, expected, breakdown };
  }

  /** Quoted, or undefined for a line terminator. */
  private characterAt(offset: number): string | undefined {
    const codePoint = this.input.codePointAt(offset);
    if (isLineEnd(codePoint)) return undefined;
    return quote(String.fromCodePoint(codePoint));
  }

  private lineAndColumn(offset: number): string {
    const { block } = this.placeAround(offset, offset);
    return `${block.lineAt(offset) + 1}:${block.columnAt(offset) + 1}`;
  }
}
