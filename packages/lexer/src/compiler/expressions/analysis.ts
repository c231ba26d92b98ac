import type { CharSet } from '../../runtime/program/char-set.js';
import { ANY_FIRST, BEYOND_ASCII, type FirstMask } from '../../runtime/program/first-mask.js';
import {
  ASCII_SIZE,
  MAX_CODE_POINT,
  mergeRanges,
  type Ranges,
} from '../../runtime/program/ranges.js';
import type { Syntax } from '../../runtime/program/syntax.js';
import { GrammarError } from '../grammar-error.js';
import { setOfCases } from './case-folding.js';
import { childrenOf, type Expression, isWordList, isWrapper, type Words } from './expression.js';
import { MAX_GRAMMAR_DEPTH } from './from-regexp.js';

/** What is known about the beginning of a match. */
export interface Opening {
  /** Some path through the grammar consumes nothing. */
  readonly nullable: boolean;
  /** As `nullable`, but also when only user code or a backreference decides. */
  readonly mayBeEmpty: boolean;
  /** The characters that a non-empty match may start with. */
  readonly first: FirstMask;
}

const ZERO_WIDTH: Opening = { nullable: true, mayBeEmpty: true, first: 0n };
const USER_CODE: Opening = { nullable: false, mayBeEmpty: true, first: ANY_FIRST };

const MOST_OPENING_PARTS = 2 * MAX_GRAMMAR_DEPTH;

const openings = new WeakMap<Expression, Opening>();

/** Throws on left recursion, which is exactly when this walk meets a node that it is inside. */
export function openingOf(expression: Expression, inside = new Set<Expression>()): Opening {
  let opening = openings.get(expression);
  if (opening) return opening;
  if (inside.has(expression)) {
    throw new GrammarError(
      'is left-recursive: it reaches itself without consuming anything. Use many or sepBy for the repeated part.',
    );
  }
  if (inside.size > MOST_OPENING_PARTS) {
    throw new GrammarError(
      `enters more than ${MOST_OPENING_PARTS} parts, each lazy and what it refers to counted, before it consumes anything. Put the choices into one alt.`,
    );
  }
  inside.add(expression);
  opening = findOpening(expression, inside);
  inside.delete(expression);
  openings.set(expression, opening);
  return opening;
}

function findOpening(expression: Expression, inside: Set<Expression>): Opening {
  if (isWordList(expression)) return consuming(firstOfWords(expression.words));
  switch (expression.type) {
    case 'literal': {
      if (expression.text === '') return ZERO_WIDTH;
      const unit = expression.text.charCodeAt(0);
      return consuming(unit < ASCII_SIZE ? 1n << BigInt(unit) : BEYOND_ASCII);
    }
    case 'set':
      return consuming(maskOf(expression.set));
    case 'back':
      return consuming(ANY_FIRST);
    case 'nothing':
    case 'peek':
    case 'behind':
      return ZERO_WIDTH;
    case 'ahead':
      // The machine skips a choice that cannot start here. Skipping one whose lookahead would have
      // read on would change the position in an error, so the lookahead's first characters count.
      return { ...ZERO_WIDTH, first: openingOf(expression.item, inside).first };
    case 'custom':
    case 'backreference':
      return USER_CODE;
    case 'chain': {
      const head = openingOf(expression.item, inside);
      return head.mayBeEmpty ? USER_CODE : head;
    }
    case 'call':
      return openingOf(expression.target(), inside);
    case 'seq': {
      let { nullable, mayBeEmpty, first } = ZERO_WIDTH;
      for (const item of expression.items) {
        // Recursion after user code is not left recursion, so the walk must end there.
        if (!nullable) return mayBeEmpty ? USER_CODE : consuming(first);
        const next = openingOf(item, inside);
        ({ nullable, mayBeEmpty } = next);
        first |= next.first;
      }
      return { nullable, mayBeEmpty, first };
    }
    case 'alt': {
      const choices = expression.items.map((item) => openingOf(item, inside));
      return {
        nullable: choices.some((each) => each.nullable),
        mayBeEmpty: choices.some((each) => each.mayBeEmpty),
        first: choices.reduce((mask, each) => mask | each.first, 0n),
      };
    }
    case 'repeat': {
      const item = openingOf(expression.item, inside);
      return expression.min === 0 ? { ...ZERO_WIDTH, first: item.first } : item;
    }
    default:
      return openingOf(expression.item, inside);
  }
}

const consuming = (first: FirstMask): Opening => ({ nullable: false, mayBeEmpty: false, first });

function firstOfWords({ texts, folding }: Words): FirstMask {
  let mask = 0n;
  for (const first of new Set(texts.map((text) => text.codePointAt(0) as number))) {
    mask |= maskOf(setOfCases(first, folding));
  }
  return mask;
}

/** `wide` says whether to set the bit for the characters beyond ASCII. */
export function maskOf(
  { ranges, property }: CharSet,
  wide = property !== undefined || (ranges.at(-1) ?? 0) >= ASCII_SIZE,
): FirstMask {
  let mask = wide ? BEYOND_ASCII : 0n;
  for (let i = 0; i < ranges.length && ranges[i] < ASCII_SIZE; i += 2) {
    const end = Math.min(ranges[i + 1] + 1, ASCII_SIZE);
    mask |= (1n << BigInt(end)) - (1n << BigInt(ranges[i]));
  }
  return mask;
}

export function rangesIn(mask: FirstMask): Ranges {
  const bounds = mask & BEYOND_ASCII ? [ASCII_SIZE, MAX_CODE_POINT] : [];
  const bits = (mask & ANY_FIRST).toString(2);
  for (const { index, 0: ones } of bits.matchAll(/1+/g)) {
    bounds.push(bits.length - index - ones.length, bits.length - index - 1);
  }
  return mergeRanges(bounds);
}

/** False only if no match has `unit`, which is ASCII, as its last. */
export function mayEndWith(part: Expression, unit: number): boolean {
  if (isWordList(part))
    return part.words.texts.some((text) => text.endsWith(String.fromCharCode(unit)));
  switch (part.type) {
    case 'literal':
      return part.text.endsWith(String.fromCharCode(unit));
    case 'set':
      return part.set.has(unit);
    case 'call':
    case 'chain':
    case 'custom':
    case 'backreference':
      return true;
    case 'ahead':
    case 'behind':
      return false;
    case 'seq': {
      const last = part.items.findLastIndex((item) => !openingOf(item).mayBeEmpty);
      return part.items.slice(Math.max(last, 0)).some((item) => mayEndWith(item, unit));
    }
    default:
      return childrenOf(part).some((child) => mayEndWith(child, unit));
  }
}

/** Whether it is made only of literals, ignoring case or not. Such a rule wins a tie. */
export function isLiteral(syntax: Syntax): boolean {
  switch (syntax.type) {
    case 'literal':
    case 'nothing':
      return true;
    case 'seq':
    case 'alt':
      return syntax.items.every(isLiteral);
    case 'caseless':
    case 'atomic':
    case 'text':
    case 'list':
    case 'drop':
    case 'map':
    case 'spanned':
    case 'label':
      return isLiteral(syntax.item);
    default:
      return false;
  }
}

/** The one text that an expression can match, if it is a plain literal. */
export function fixedTextOf(expression: Expression): string | undefined {
  if (expression.type === 'literal') return expression.text;
  return isWrapper(expression) && !isWordList(expression)
    ? fixedTextOf(expression.item)
    : undefined;
}
