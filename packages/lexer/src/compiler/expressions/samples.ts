/**
 * Texts that an expression may match. Lookaround and user code are ignored, so each must be
 * checked.
 */
import type { CharSet } from '../../runtime/program/char-set.js';
import { type Expression, isWordList, isWrapper } from './expression.js';

const VARIANTS = 12;
const PLAINEST_CHARACTERS = 'xyz0123XYZ_';
/** A recursive or long pattern is given up after this many parts. */
const MOST_PARTS = 2000;

/** The shortest first. */
export function samplesOf(expression: Expression): string[] {
  const samples = Array.from({ length: VARIANTS }, (_, variant) => sampleOf(expression, variant));
  return [...new Set(samples)].filter(Boolean).sort((a, b) => a.length - b.length);
}

/** All its texts, if it is only a choice of literals. */
export function spellingsOf(expression: Expression): readonly string[] | undefined {
  if (isWordList(expression)) return expression.words.texts;
  if (expression.type === 'literal') return [expression.text];
  if (isWrapper(expression)) return spellingsOf(expression.item);
  const choices = expression.type === 'alt' ? expression.items.map(spellingsOf) : [undefined];
  return choices.every((texts) => texts !== undefined) ? choices.flat() : undefined;
}

/** Each variant makes other choices. It is empty if the expression is too large. */
function sampleOf(whole: Expression, variant: number): string {
  const groups: string[] = [];
  let parts = 0;
  /** Each choice takes the next digit of this. */
  let choices = variant;
  const sample = (part: Expression): string => {
    if (++parts > MOST_PARTS) return '';
    if (isWordList(part))
      return part.words.texts.at(-1 - (variant % part.words.texts.length)) ?? '';
    switch (part.type) {
      case 'literal':
        return part.text;
      case 'set':
        return memberOf(part.set, variant >> 2);
      case 'seq':
        return part.items.map(sample).join('');
      case 'alt': {
        if (part.optional && variant % 3 !== 2) return '';
        const { length } = part.items;
        const chosen = part.items[choices % length];
        choices = Math.floor(choices / length);
        return chosen ? sample(chosen) : '';
      }
      case 'repeat': {
        const count = Math.min(part.min + (variant % 3 === 2 ? 1 : 0), part.max, MOST_PARTS);
        return Array.from({ length: count }, () => sample(part.item)).join('');
      }
      case 'capture':
        groups[part.index] = sample(part.item);
        return groups[part.index];
      case 'backreference':
        return part.groups.map((index) => groups[index] ?? '').join('');
      case 'call':
        return sample(part.target());
      case 'ahead':
      case 'behind':
        return '';
      default:
        return 'item' in part ? sample(part.item) : '';
    }
  };
  const text = sample(whole);
  return parts > MOST_PARTS ? '' : text;
}

function memberOf(set: CharSet, variant: number): string {
  const bounds = set.ranges.map((codePoint) => String.fromCodePoint(codePoint));
  const members = [...PLAINEST_CHARACTERS, ' ', '\n', ...bounds, ...'éαж中😀'].filter((character) =>
    set.has(character.codePointAt(0) as number),
  );
  return members[variant % members.length] ?? '';
}
