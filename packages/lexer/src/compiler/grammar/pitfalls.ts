/**
 * Habits from other lexers that are valid here but mean something else. Each function says what is
 * wrong and what to do, as a predicate, or gives undefined.
 */

import { quote } from '../../runtime/errors/quoting.js';
import { EVERY_CHARACTER } from '../../runtime/program/char-set.js';
import { BEYOND_ASCII } from '../../runtime/program/first-mask.js';
import { openingOf } from '../expressions/analysis.js';
import { type Expression, isWordList, isWrapper } from '../expressions/expression.js';
import type { DraftRule } from './draft-rule.js';
import { matchesAll } from './matches-all.js';

/** LF, VT, FF, CR, and the line ends beyond ASCII. */
const LINE_END_MASK = (0b1111n << 10n) | BEYOND_ASCII;
const SPACE_AND_LINE_END = ' \n';

/** `rivals` are all the rules of the mode. */
export function pitfallIn(draft: DraftRule, rivals: readonly DraftRule[]): string | undefined {
  return hiddenLineEnd(draft, rivals) ?? needlessAnchor(draft, rivals) ?? missingFlag(draft);
}

function hiddenLineEnd(draft: DraftRule, rivals: readonly DraftRule[]): string | undefined {
  const { skipped, isGuarded } = draft.rule;
  if (!skipped || isGuarded || !matchesAll(draft, SPACE_AND_LINE_END)) return undefined;
  const visible = rivals.filter(({ rule }) => !rule.skipped && !rule.isError);
  const newline = visible.find(
    (each) => (openingOf(each.expression).first & ~LINE_END_MASK) === 0n && matchesAll(each, '\n'),
  );
  if (!newline || visible.some((each) => matchesAll(each, SPACE_AND_LINE_END))) return undefined;
  return `skips a line end that follows a space, so ${quote(newline.rule.name)} is lost there. Leave line ends out of it, as in /[^\\S\\r\\n]+/.`;
}

/** One such rule among others is likely to be meant, as for a hashbang line. */
function needlessAnchor(draft: DraftRule, rivals: readonly DraftRule[]): string | undefined {
  if (!startsInput(draft.expression)) return undefined;
  const anchored = rivals.filter(({ expression }) => startsInput(expression)).length;
  if (anchored < 2 || 2 * anchored < rivals.length) return undefined;
  return 'starts with ^, so it matches only at the start of the whole input. Remove the ^: a rule always matches where the last token ended.';
}

function startsInput(part: Expression): boolean {
  if (part.type === 'peek') return part.behind && part.negate && part.set === EVERY_CHARACTER;
  if (part.type === 'seq') return part.items.length > 0 && startsInput(part.items[0]);
  if (part.type === 'alt') return part.items.length > 0 && part.items.every(startsInput);
  return isWrapper(part) && !isWordList(part) && startsInput(part.item);
}

function missingFlag({ syntax }: DraftRule): string | undefined {
  const parts = new Set(syntax ? [syntax] : []);
  for (const part of parts) {
    if ('items' in part) for (const item of part.items) parts.add(item);
    else if ('item' in part) parts.add(part.item);
    if (part.type !== 'regexp' || /[uv]/.test(part.regexp.flags)) continue;
    for (const [, unicode] of part.regexp.source.matchAll(/(\\[pPu]\{[\w=]+\})|\\./g)) {
      if (!unicode) continue;
      return `has ${unicode} in a RegExp without the u flag, where it stands for those very letters. Add the flag.`;
    }
  }
  return undefined;
}
