import { CharSet, EVERY_CHARACTER } from '../../runtime/program/char-set.js';
import { codePointsOf, complement } from '../../runtime/program/ranges.js';
import type { Folding, Syntax } from '../../runtime/program/syntax.js';
import { GrammarError } from '../grammar-error.js';
import { foldCase } from './case-folding.js';
import type { Expression, WordList, Words } from './expression.js';
import { fromCodePoints, fromRegExp, MAX_GRAMMAR_DEPTH, tooDeep } from './from-regexp.js';
import { lookahead, lookbehind } from './lookaround.js';

const SKIPPED: Expression = {
  type: 'repeat',
  item: { type: 'set', set: EVERY_CHARACTER },
  min: 0,
  max: Number.POSITIVE_INFINITY,
  greedy: false,
};

/** By folding. Lowering a node twice gives the same object, which is what closes a recursion. */
const lowered = new Map<Folding, WeakMap<Syntax, Expression>>();

/** Parses RegExps and applies case folding. The targets of `lazy` are lowered on demand. */
export function lower(syntax: Syntax, folding: Folding = 'none', depth = 0): Expression {
  if (depth > MAX_GRAMMAR_DEPTH) throw tooDeep();
  let cache = lowered.get(folding);
  if (!cache) {
    cache = new WeakMap();
    lowered.set(folding, cache);
  }
  let expression = cache.get(syntax);
  if (!expression) {
    expression = lowerNode(syntax, folding, depth + 1);
    cache.set(syntax, expression);
  }
  return expression;
}

function lowerNode(syntax: Syntax, folding: Folding, depth: number): Expression {
  switch (syntax.type) {
    case 'literal': {
      if (syntax.slot !== undefined) return syntax;
      return fromCodePoints(codePointsOf(syntax.text), folding);
    }
    case 'chars': {
      const ranges = foldCase(syntax.ranges, folding);
      return { type: 'set', set: new CharSet(syntax.negate ? complement(ranges) : ranges) };
    }
    case 'regexp':
      return fromRegExp(syntax.regexp, folding, syntax.reading);
    case 'caseless':
      return lower(syntax.item, syntax.folding, depth);
    case 'ahead':
      return lookahead(lower(syntax.item, folding, depth), syntax.negate);
    case 'until': {
      const end = lookahead(lower(syntax.item, folding, depth), false);
      return {
        type: 'text',
        item: { type: 'atomic', item: { type: 'seq', items: [SKIPPED, end] } },
      };
    }
    case 'behind':
      return lookbehind(lower(syntax.item, folding, depth), syntax.negate);
    case 'lazy': {
      const target = (): Expression => lower(syntax.get(), folding);
      return { type: 'call', target, construct: syntax.construct };
    }
    case 'chain':
      return { ...syntax, item: lower(syntax.item, folding, depth), folding };
    case 'seq':
    case 'alt': {
      const spellOut = (): Expression => ({
        ...syntax,
        items: syntax.items.map((item) => lower(item, folding, depth)),
      });
      const texts = syntax.type === 'alt' ? wordsIn(syntax.items) : undefined;
      return texts ? wordList({ texts, folding }, spellOut) : spellOut();
    }
    case 'fallback':
      throw new GrammarError(
        'uses fallback, which can only be a whole rule of a lexer. Use until for text up to a pattern.',
      );
    case 'nothing':
    case 'custom':
      return syntax;
    default:
      return { ...syntax, item: lower(syntax.item, folding, depth) };
  }
}

function wordsIn(items: readonly Syntax[]): string[] | undefined {
  const texts: string[] = [];
  let longest = Number.POSITIVE_INFINITY;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (item.type !== 'literal' || item.slot !== undefined || item.text.length > longest)
      return undefined;
    longest = item.text.length;
    texts.push(item.text);
  }
  return texts.length > 1 && longest > 0 ? texts : undefined;
}

function wordList(words: Words, spellOut: () => Expression): WordList {
  let item: Expression | undefined;
  return {
    type: 'text',
    words,
    get item(): Expression {
      item ??= spellOut();
      return item;
    },
  };
}
