import { isSurrogate } from '@portlex/reader-core/internal';
import { CharSet, EVERY_CHARACTER } from '../../runtime/program/char-set.js';
import { groupNamer } from '../../runtime/program/group-names.js';
import { NO_GROUP } from '../../runtime/program/instruction.js';
import { complement } from '../../runtime/program/ranges.js';
import type { Folding, Reading } from '../../runtime/program/syntax.js';
import { LINE_TERMINATORS, WORD } from '../../runtime/program/well-known-sets.js';
import { GrammarError } from '../grammar-error.js';
import { MOST_UNFOLDED_COPIES } from '../tuning.js';
import { foldCase, setOfCases } from './case-folding.js';
import { choice, EMPTY, type Expression, has, peek, sequence } from './expression.js';
import { charactersOf, Groups, isCapturing, partsOf, unfold } from './groups.js';
import { lookahead, lookbehind } from './lookaround.js';
import { type Flags, fromClass, pairClasses, pairSurrogates } from './regexp-classes.js';
import { type Alternatives, parseRegExp, type RegExpNode } from './regexp-parser.js';

/** Deeper grammars are refused, because the compiler walks them recursively. */
export const MAX_GRAMMAR_DEPTH = 600;

const NONE_UNFOLDED: Scope['unfolded'] = new Map();

const MAY_REFER_BACK = /\\[1-9k]/;
const MAY_HAVE_HALVES = /\\u[d-f]|[\ud800-\uffff]/i;

interface Scope extends Flags {
  readonly reading: Reading;
  readonly multiline: boolean;
  /** Undefined if no group matters. */
  readonly groups: Groups | undefined;
  /** The groups that have been unfolded on the way here, with their text where that is known. */
  readonly unfolded: ReadonlyMap<number, readonly number[] | undefined>;
  /**
   * Into how many copies a part may still be unfolded. None in a lookbehind, which is read
   * backward.
   */
  readonly copiesLeft: number;
  /** Collects the backreferences to groups that were not unfolded. */
  readonly loose: RegExpNode[];
}

/** The value is the text, or with `reading.captures` the groups. */
export function fromRegExp(regexp: RegExp, folding: Folding, reading: Reading = {}): Expression {
  const unicodeFlag = regexp.flags.includes('v') ? 'v' : regexp.unicode ? 'u' : '';
  try {
    const pattern = parseRegExp(regexp);
    const joinsHalves =
      !unicodeFlag && !reading.matchesUnits && MAY_HAVE_HALVES.test(regexp.source);
    const groups =
      reading.captures || MAY_REFER_BACK.test(regexp.source) ? new Groups(pattern) : undefined;
    const scope: Scope = {
      reading,
      joinsHalves,
      folding: regexp.ignoreCase ? flagFolding(unicodeFlag) : folding,
      unicodeFlag,
      multiline: regexp.multiline,
      dotAll: regexp.dotAll,
      groups,
      unfolded: NONE_UNFOLDED,
      copiesLeft: joinsHalves ? 1 : MOST_UNFOLDED_COPIES,
      loose: [],
    };
    let item = fromAlternatives(pattern, scope);
    if (!groups) return { type: 'text', item };
    const forgets = [1, groups.all.length] as const;
    if (scope.loose.length > 0) {
      item = {
        type: 'withBackreferences',
        item: { type: 'capture', item, index: NO_GROUP, forgets },
      };
    }
    if (!reading.captures) return { type: 'text', item };
    const callback = groupNamer(
      groups.all.flatMap(({ name, index }) => (name === undefined ? [] : [[name, index] as const])),
    );
    return { type: 'map', item: { type: 'capture', item, index: 0, forgets }, callback };
  } catch (error) {
    // The host accepted the pattern, so only its depth can overflow the parser's stack.
    if (error instanceof RangeError) throw tooDeep();
    throw error;
  }
}

export function tooDeep(): GrammarError {
  return new GrammarError(
    `is nested more than ${MAX_GRAMMAR_DEPTH} levels deep. Flatten it, or use lazy for recursion.`,
  );
}

const flagFolding = (unicodeFlag: string): Folding => (unicodeFlag ? 'unicode' : 'legacy');

/** Matches `codePoints` in order, as one literal where that means the same. */
export function fromCodePoints(codePoints: readonly number[], folding: Folding): Expression {
  // A lone surrogate must not match half of a pair, which comparing units would allow.
  if (folding === 'none' && !codePoints.some(isSurrogate)) {
    return { type: 'literal', text: codePoints.map((c) => String.fromCodePoint(c)).join('') };
  }
  const sets = codePoints.map((c): Expression => ({ type: 'set', set: setOfCases(c, folding) }));
  return { type: 'text', item: sequence(sets) };
}

function fromAlternatives(alternatives: Alternatives, scope: Scope): Expression {
  return choice(alternatives.map((elements) => fromElements(elements, scope)));
}

function fromElements(elements: readonly RegExpNode[], scope: Scope): Expression {
  const items: Expression[] = [];
  let callback: number[] = [];
  const nodes = pairClasses(pairSurrogates(elements, scope), scope);
  for (let i = 0; i < nodes.length; i++) {
    const element = nodes[i];
    if (element.type === 'character') {
      callback.push(element.value);
      continue;
    }
    if (callback.length > 0) items.push(fromCodePoints(callback, scope.folding));
    callback = [];
    const unfolded = scope.groups && fromUnfolded(element, nodes.slice(i + 1), scope);
    items.push(unfolded ?? fromElement(element, scope));
    if (unfolded) break;
  }
  if (callback.length > 0) items.push(fromCodePoints(callback, scope.folding));
  return sequence(items);
}

/** A group together with the rest of its sequence, if that holds all the references to it. */
function fromUnfolded(
  group: RegExpNode,
  rest: readonly RegExpNode[],
  scope: Scope,
): Expression | undefined {
  const { groups, copiesLeft } = scope;
  if (copiesLeft === 0 || !isCapturing(group) || !groups?.isUsedOnlyIn(group, rest)) {
    return undefined;
  }
  const ways = unfold(group, copiesLeft);
  return choice(
    ways.map(({ nodes, text }): Expression => {
      const inner: Scope = {
        ...scope,
        unfolded: new Map(scope.unfolded).set(group.index, text),
        copiesLeft: Math.floor(copiesLeft / ways.length),
      };
      const opener = fromElement({ ...group, alternatives: [nodes] }, inner);
      const item = sequence([opener, fromElements(rest, inner)]);
      return text ? item : { type: 'withBackreferences', item };
    }),
  );
}

/** The indexes, in order, of the groups in `node` that are to be captured. */
function capturedIn(node: RegExpNode, scope: Scope): number[] {
  if (!scope.groups) return [];
  const indexes = partsOf([node]).flatMap((part) => (isCapturing(part) ? part.index : []));
  return indexes.filter((index) => isCaptured(index, scope)).sort((a, b) => a - b);
}

const isCaptured = (index: number, { reading, groups, unfolded }: Scope): boolean =>
  reading.captures || (!unfolded.get(index) && Boolean(groups?.referencesTo(index).length));

function fromRepeat(repeat: RegExpNode & { type: 'repeat' }, scope: Scope): Expression {
  const { min, max, greedy } = repeat;
  let item = fromElement(repeat.item, scope);
  const inner = capturedIn(repeat, scope);
  if (inner.length > 0) {
    const forgets = [inner[0], inner[inner.length - 1]] as const;
    item = { type: 'capture', item, index: NO_GROUP, forgets };
  }
  // Only where groups matter can `?` be told from a choice, since it refuses an empty iteration.
  const isChoice = min === 0 && max === 1 && inner.length === 0;
  if (!isChoice || (scope.groups && has('backreference', item))) {
    return { type: 'repeat', item, min, max, greedy };
  }
  return greedy
    ? { type: 'alt', items: [item, EMPTY], optional: true }
    : { type: 'alt', items: [EMPTY, item] };
}

function fromBackreference(node: RegExpNode, scope: Scope): Expression {
  const groups = (scope.groups as Groups).targetsOf(node);
  const text = scope.unfolded.get(groups[0]);
  if (text) return fromElements(charactersOf(text), scope);
  if (!scope.unfolded.has(groups[0])) scope.loose.push(node);
  return { type: 'backreference', groups, folding: scope.folding };
}

function fromElement(element: RegExpNode, scope: Scope): Expression {
  switch (element.type) {
    case 'character':
      return fromCodePoints([element.value], scope.folding);
    case 'group': {
      const { alternatives, adds, removes, index } = element;
      const item = fromAlternatives(alternatives, withModifiers(scope, adds, removes));
      if (index === 0 || !isCaptured(index, scope)) return item;
      return { type: 'capture', item, index, forgets: [index, index] };
    }
    case 'repeat':
      return fromRepeat(element, scope);
    case 'lookahead': {
      const item = fromAlternatives(element.alternatives, scope);
      return lookahead(item, element.negate, capturedIn(element, scope).length > 0);
    }
    case 'lookbehind': {
      if (scope.reading.ignoresLookbehind) return EMPTY;
      const item = fromAlternatives(element.alternatives, { ...scope, copiesLeft: 0 });
      return lookbehind(item, element.negate, capturedIn(element, scope).length > 0);
    }
    case 'boundary': {
      const word = new CharSet(foldCase(WORD, scope.folding));
      return choice([
        sequence([peek(word, false, true), peek(word, !element.negate)]),
        sequence([peek(word, true, true), peek(word, element.negate)]),
      ]);
    }
    case 'start':
    case 'end': {
      const inside = scope.multiline ? new CharSet(complement(LINE_TERMINATORS)) : EVERY_CHARACTER;
      return { ...peek(inside, true, element.type === 'start'), isInputAnchor: !scope.multiline };
    }
    case 'backreference':
      return fromBackreference(element, scope);
    default:
      return { type: 'set', set: fromClass(element, scope) };
  }
}

function withModifiers(scope: Scope, adds: string, removes: string): Scope {
  if (adds + removes === '') return scope;
  const inherited = removes.includes('i') ? 'none' : scope.folding;
  return {
    ...scope,
    folding: adds.includes('i') ? flagFolding(scope.unicodeFlag) : inherited,
    multiline: adds.includes('m') || (scope.multiline && !removes.includes('m')),
    dotAll: adds.includes('s') || (scope.dotAll && !removes.includes('s')),
  };
}
