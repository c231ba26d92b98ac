import type { Syntax } from '../combinators/syntax.js';
import { GrammarError } from '../errors/grammar-error.js';
import { foldCase } from './case-folding.js';
import { CharSet, EVERY_CHARACTER } from './char-set.js';
import type { Dialect, Expression } from './expression.js';
import { fromCodePoints, fromRegExp, MAX_GRAMMAR_DEPTH, tooDeep } from './from-regexp.js';
import { lookahead, lookbehind } from './looks.js';
import { codePointsOf, complement } from './ranges.js';

export const DEFAULT_DIALECT: Dialect = { folding: 'none', codeUnits: false };

const SKIPPED: Expression = {
  type: 'repeat',
  item: { type: 'set', set: EVERY_CHARACTER },
  min: 0,
  max: Number.POSITIVE_INFINITY,
  greedy: false,
};

/** By dialect. Lowering a node twice gives the same object, which is what closes a recursion. */
const lowered = new Map<string, WeakMap<Syntax, Expression>>();

/** Parses RegExps and applies case folding. The targets of `lazy` are lowered on demand. */
export function lower(syntax: Syntax, dialect: Dialect, depth = 0): Expression {
  if (depth > MAX_GRAMMAR_DEPTH) throw tooDeep();
  const key = dialect.codeUnits ? `${dialect.folding} units` : dialect.folding;
  let cache = lowered.get(key);
  if (!cache) {
    cache = new WeakMap();
    lowered.set(key, cache);
  }
  let expression = cache.get(syntax);
  if (!expression) {
    expression = lowerNode(syntax, dialect, depth + 1);
    cache.set(syntax, expression);
  }
  return expression;
}

function lowerNode(syntax: Syntax, dialect: Dialect, depth: number): Expression {
  switch (syntax.type) {
    case 'literal': {
      if (syntax.slot !== undefined) return syntax;
      const characters = dialect.codeUnits
        ? syntax.text.split('').map((unit) => unit.charCodeAt(0))
        : codePointsOf(syntax.text);
      return fromCodePoints(characters, dialect.folding);
    }
    case 'chars': {
      const ranges = foldCase(syntax.ranges, dialect.folding);
      return { type: 'set', set: new CharSet(syntax.negate ? complement(ranges) : ranges) };
    }
    case 'regexp':
      return { type: 'text', item: fromRegExp(syntax.regexp, dialect) };
    case 'caseless':
      return lower(syntax.item, { ...dialect, folding: syntax.folding }, depth);
    case 'ahead':
      return lookahead(lower(syntax.item, dialect, depth), syntax.negate);
    case 'until': {
      const end = lookahead(lower(syntax.item, dialect, depth), false);
      return {
        type: 'text',
        item: { type: 'atomic', item: { type: 'seq', items: [SKIPPED, end] } },
      };
    }
    case 'behind':
      return lookbehind(lower(syntax.item, dialect, depth), syntax.negate);
    case 'lazy': {
      const target = (): Expression => lower(syntax.get(), dialect);
      return { type: 'call', target, construct: syntax.construct };
    }
    case 'chain':
      return { ...syntax, item: lower(syntax.item, dialect, depth), dialect };
    case 'seq':
    case 'alt':
      return { ...syntax, items: syntax.items.map((item) => lower(item, dialect, depth)) };
    case 'fallback':
      throw new GrammarError(
        'uses fallback, which can only be a whole rule of a lexer. Use until for text up to a pattern.',
      );
    case 'nothing':
    case 'custom':
      return syntax;
    default:
      return { ...syntax, item: lower(syntax.item, dialect, depth) };
  }
}
