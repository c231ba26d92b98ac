/**
 * Turns a RegExp's classes into sets, and joins the halves of characters that it spells as
 * surrogates.
 */

import {
  isHighSurrogate,
  isLowSurrogate,
  isSurrogate,
  joinSurrogates,
} from '@portlex/reader-core/internal';
import { CharSet } from '../../runtime/program/char-set.js';
import {
  ASCII_SIZE,
  complement,
  mergeRanges,
  type Ranges,
  rangesMatching,
} from '../../runtime/program/ranges.js';
import type { Folding } from '../../runtime/program/syntax.js';
import { DIGITS, LINE_TERMINATORS, SPACES, WORD } from '../../runtime/program/well-known-sets.js';
import { GrammarError } from '../grammar-error.js';
import { MOST_HOST_SETS } from '../tuning.js';
import { foldCase } from './case-folding.js';
import type { ClassNode, Member, RegExpNode } from './regexp-parser.js';
import { isAllHigh, isAllLow, pairsOf, withPairs } from './surrogates.js';

/** Compiling a class with a Unicode property takes the host about a millisecond. */
const hostSets = new Map<string, CharSet>();

/** What the members of a class depend on. */
export interface Flags {
  readonly folding: Folding;
  /** Whether it may spell astral characters as surrogates, which are to be joined. */
  readonly joinsHalves: boolean;
  readonly unicodeFlag: '' | 'u' | 'v';
  readonly dotAll: boolean;
}

/** Makes one class of a class of first halves and the class of second halves after it. */
export function pairClasses(nodes: readonly RegExpNode[], scope: Flags): readonly RegExpNode[] {
  if (!scope.joinsHalves || nodes.length < 2) return nodes;
  const halves = (node: RegExpNode | undefined): Ranges =>
    node?.type === 'class' || (node?.type === 'character' && isSurrogate(node.value))
      ? (listedRanges(node, scope) ?? [])
      : [];
  const paired: RegExpNode[] = [];
  for (const node of nodes) {
    const [first, second] = [halves(paired.at(-1)), halves(node)];
    if (!isAllHigh(first) || !isAllLow(second)) {
      paired.push(node);
      continue;
    }
    const bounds = pairsOf(first, second);
    const members = bounds.flatMap((low, i): Member[] =>
      i % 2 ? [] : [{ type: 'range', low, high: bounds[i + 1] }],
    );
    paired[paired.length - 1] = { type: 'class', negate: false, members, raw: '' };
  }
  return paired;
}

/** Without `u` an astral character is parsed as two; this makes it one again. */
export function pairSurrogates<T extends RegExpNode | Member>(
  nodes: readonly T[],
  scope: Flags,
): readonly T[] {
  if (!scope.joinsHalves || nodes.length < 2) return nodes;
  const paired: T[] = [];
  for (const node of nodes) {
    const high: RegExpNode | Member | undefined = paired.at(-1);
    const low: RegExpNode | Member = node.type === 'repeat' ? node.item : node;
    if (
      high?.type === 'character' &&
      isHighSurrogate(high.value) &&
      low.type === 'character' &&
      isLowSurrogate(low.value)
    ) {
      const whole = { ...low, value: joinSurrogates(high.value, low.value) };
      paired[paired.length - 1] = (low === node ? whole : { ...node, item: whole }) as T;
    } else {
      paired.push(node);
    }
  }
  return paired;
}

export function fromClass(node: ClassNode, scope: Flags): CharSet {
  const ranges = listedRanges(node, scope);
  if (ranges) return new CharSet(ranges);
  const key = `${scope.unicodeFlag} ${scope.folding} ${node.raw}`;
  if (hostSets.size === MOST_HOST_SETS) hostSets.clear();
  if (!hostSets.has(key)) hostSets.set(key, askHost(node, scope));
  return hostSets.get(key) as CharSet;
}

function askHost(node: ClassNode, scope: Flags): CharSet {
  try {
    // A class that may match several characters at once cannot be negated.
    if (scope.unicodeFlag === 'v') new RegExp(`[^${node.raw}]`, 'v');
  } catch {
    throw new GrammarError(
      `has the class ${node.raw}, which matches whole strings. Write those as alternatives.`,
    );
  }
  const flags = scope.unicodeFlag + (scope.folding === 'unicode' ? 'i' : '');
  const property = new RegExp(node.raw, flags);
  const ascii = rangesMatching(property, ASCII_SIZE - 1);
  if (scope.folding !== 'ascii') return new CharSet(ascii, property);
  // A negated class leaves out both cases of what it lists.
  const negate = node.raw.startsWith('[^');
  return new CharSet(negated(foldCase(negated(ascii, negate), 'ascii'), negate), property);
}

/** The members of a class, or undefined where only the host's RegExp knows them. */
function listedRanges(node: Member, scope: Flags): Ranges | undefined {
  switch (node.type) {
    case 'character':
      return foldCase([node.value, node.value], scope.folding);
    case 'range':
      return foldCase([node.low, node.high], scope.folding);
    case 'any':
      return complement(scope.dotAll ? [] : LINE_TERMINATORS);
    case 'word':
      return negated(foldCase(WORD, scope.folding), node.negate);
    case 'digit':
      return negated(DIGITS, node.negate);
    case 'space':
      return negated(SPACES, node.negate);
    case 'hostClass': {
      // This one is easy to list, and a lexer can have only a few properties without expanding
      // them.
      const isAscii = scope.folding === 'none' && /^\\[pP]\{ASCII\}$/.test(node.raw);
      return isAscii ? negated([0, ASCII_SIZE - 1], node.raw[1] === 'P') : undefined;
    }
    case 'class': {
      const bounds: number[] = [];
      for (const member of pairSurrogates(node.members, scope)) {
        const ranges = listedRanges(member, scope);
        if (!ranges) return undefined;
        for (let i = 0; i < ranges.length; i++) bounds.push(ranges[i]);
      }
      const listed = mergeRanges(bounds);
      return negated(scope.joinsHalves ? withPairs(listed, node.negate) : listed, node.negate);
    }
    default:
      return undefined;
  }
}

const negated = (ranges: Ranges, negate: boolean): Ranges => (negate ? complement(ranges) : ranges);
