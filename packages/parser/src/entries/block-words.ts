/**
 * Finds the tokens that give a grammar its blocks. A block is a `between`, or a sequence in which a
 * repeat stands between two fixed words:
 *
 *     seq('if', test, 'then', many(statement), opt(seq('else', many(statement))), 'end')
 *         opener      opener                           divider                    closer
 */
import { type ClassSet, includes, membersOf, only } from '../compiler/class-sets.js';
import type { ParserProgram } from '../compiler/compile.js';
import { isTransparent, type Node, partsOf } from '../compiler/nodes.js';
import { vocabularyOf } from '../repair/vocabulary.js';
import { FIRST_KIND } from '../runtime/token-classes.js';

export interface BlockWords {
  readonly openers: ClassSet;
  readonly closers: ClassSet;
  /** Words such as `else`, which stand under the opener but close nothing. */
  readonly dividers: ClassSet;
  /** All the keywords and brackets. */
  readonly fixed: ClassSet;
}

/** A list holds entries if its items can start with this share of the tokens that an entry can. */
const SHARE_OF_STARTERS = 0.7;
/** A list is looked for within this many `lazy` and optional parsers. */
const DEEPEST_LIST = 3;
const WORD_OR_BRACKET = /[\p{L}()[\]{}]/u;

/** The parts of an item that read tokens, in order. A `lazy` or a `between` is one part. */
function flattened(item: Node): Node[] {
  if (item.type === 'step' || item.type === 'lookahead') return [];
  const isWrapper = isTransparent(item) || item.type === 'filter' || item.type === 'recover';
  if (isWrapper) return flattened(item.item);
  return item.type === 'seq' && !item.pair ? item.items.flatMap(flattened) : [item];
}

/** What a repeat repeats, without its separator. */
const itemOf = (list: Node): Node => (list.type === 'loop' ? (list.rescue ?? list.item) : list);

export function blockWordsOf(program: ParserProgram, root: Node): BlockWords {
  const { analysis, classes } = program;
  const vocabulary = vocabularyOf(program);
  let [fixed, signs] = [0n, 0n];
  for (let each = FIRST_KIND; each < classes.count; each++) {
    const words = vocabulary.wordsOf(each);
    if (words.some(({ exampleOf }) => exampleOf !== undefined)) continue;
    if (words.every(({ text }) => WORD_OR_BRACKET.test(text))) fixed |= only(each);
    if (!words.some(({ text }) => /\p{L}/u.test(text))) signs |= only(each);
  }
  const firstOf = (item: Node): ClassSet => analysis.openingOf(item).first;
  const isRequired = (item: Node): boolean => !analysis.openingOf(item).isOptional;
  const wordOf = (item: Node | undefined): ClassSet =>
    item?.isBounded && isRequired(item) && (firstOf(item) & ~fixed) === 0n ? firstOf(item) : 0n;
  const starters = firstOf(root);

  const countOf = (set: ClassSet): number =>
    membersOf(set).filter((each) => vocabulary.wordsOf(each).length > 0).length;
  const fewestShared = Math.max(1, SHARE_OF_STARTERS * countOf(starters));

  /** Whether it is a list of what an entry may be. A `sepBy` is a choice around its repeat. */
  const holdsEntries = (item: Node, depth = 0): boolean => {
    if (item.type === 'loop') return countOf(firstOf(itemOf(item)) & starters) >= fewestShared;
    const isAround = item.type === 'lazy' || (item.type === 'alt' && !isRequired(item));
    if (!isAround || depth === DEEPEST_LIST) return false;
    const parts = flattened(partsOf(item)[0]);
    const list = parts.findIndex((part) => holdsEntries(part, depth + 1));
    // What stands before it must be its own first item, and not the `else` of another part.
    return list === 0 || (list === 1 && firstOf(parts[0]) === firstOf(itemOf(parts[1])));
  };
  /** Also a list of other things, such as members, but not one of operators or with separators. */
  const isBody = (item: Node): boolean =>
    holdsEntries(item) ||
    (item.type === 'loop' &&
      !item.rescue &&
      membersOf(firstOf(item)).some((each) => !includes(signs, each)) &&
      !membersOf(firstOf(item)).some(
        (each) => vocabulary.isOperator(each) && !includes(starters, each),
      ));

  const isBlock = (item: Node): boolean =>
    item.type === 'seq' && item.pair !== undefined && flattened(item.pair.body).some(isBody);

  let [openers, closers, dividers] = [0n, 0n, 0n];
  // `while` leads to a block. So may `local`, but it also starts what is none.
  let [heads, plainHeads] = [0n, 0n];
  for (const item of analysis.uses.keys()) {
    if (item.type !== 'seq') continue;
    if (item.pair && wordOf(item.pair.closer) !== 0n) {
      openers |= wordOf(item.pair.opener);
      closers |= wordOf(item.pair.closer);
    }
    const parts = item.items.flatMap(flattened);
    const head = wordOf(parts[0]);
    const body = parts.findLastIndex(isBody);
    if (parts.some((part) => isIndent(part, program) || isBlock(part))) heads |= head;
    else if (parts.length > 1 && body < 0) plainHeads |= head;
    if (head === 0n || body < 0) continue;
    const after = parts.slice(body + 1).find(isRequired);
    const lead = wordOf(parts.slice(0, body).findLast(({ isBounded }) => isBounded));
    if (!after) {
      if (holdsEntries(parts[body])) dividers |= head;
    } else if (wordOf(after) !== 0n) {
      openers |= head | lead;
      closers |= wordOf(after);
      dividers |= lead & ~head & ~signs;
    }
  }
  return {
    openers: openers | (heads & ~plainHeads),
    closers,
    dividers: dividers & ~starters,
    fixed,
  };
}

const isIndent = (item: Node, { lexicon }: ParserProgram): boolean =>
  item.type === 'token' && item.terminal.kind === (lexicon.layout?.indent ?? '');

/** The texts of which one must end any match. Undefined if another token can, such as a name. */
export function endingsOf(program: ParserProgram, root: Node): string[] | undefined {
  const { analysis } = program;
  const last = new Set([root]);
  let classes = 0n;
  for (const item of last) {
    if (item.type === 'token') classes |= analysis.openingOf(item).first;
    if (item.type === 'lookahead') continue;
    const parts = item.type === 'recover' ? [item.item] : partsOf(item);
    const required =
      item.type === 'seq' ? parts.findLastIndex((part) => !analysis.openingOf(part).canBeEmpty) : 0;
    for (const part of parts.slice(Math.max(0, required))) last.add(part);
  }
  const words = membersOf(classes).flatMap((each) => vocabularyOf(program).wordsOf(each));
  const isFixed = words.every(({ text, exampleOf }) => exampleOf === undefined && /\S/.test(text));
  return isFixed && words.length > 0 ? words.map(({ text }) => text) : undefined;
}
