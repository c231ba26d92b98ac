import { codePointsOf, rangesOf } from '../runtime/program/ranges.js';
import type { Syntax } from '../runtime/program/syntax.js';
import { type Combinator, combinator, type Pattern, syntaxOf, type ValueOf } from './combinator.js';

export const ANY: Syntax = { type: 'chars', ranges: [], negate: true };
export const CR: Syntax = { type: 'literal', text: '\r' };
export const LF: Syntax = { type: 'literal', text: '\n' };

/** Any one code point, line breaks included. */
export const any: Combinator<string> = /* @__PURE__ */ combinator(ANY);

/** One of the code points in `characters`. */
export function anyOf(characters: string): Combinator<string> {
  return listed('anyOf', characters, false);
}

/** Any one code point that is not in `characters`. */
export function noneOf(characters: string): Combinator<string> {
  return listed('noneOf', characters, true);
}

function listed(caller: string, characters: string, negate: boolean): Combinator<string> {
  if (typeof characters !== 'string') throw new TypeError(`${caller} needs one string`);
  return combinator({ type: 'chars', ranges: rangesOf(codePointsOf(characters)), negate });
}

/** One code point from `first` to `last`, inclusive. */
export function range(first: string, last: string): Combinator<string> {
  const [low, high] = [codePointsOf(first), codePointsOf(last)];
  if (low.length !== 1 || high.length !== 1 || low[0] > high[0]) {
    throw new RangeError(
      `range needs two single characters in order, but got ${JSON.stringify(first)} and ${JSON.stringify(last)}`,
    );
  }
  return combinator({ type: 'chars', ranges: [low[0], high[0]], negate: false });
}

/** One of the literals, tried longest first. */
export function oneOf<const Literals extends readonly string[]>(
  ...literals: Literals
): Combinator<Literals[number]> {
  if (literals.length === 0 || literals.some((literal) => typeof literal !== 'string')) {
    throw new TypeError('oneOf needs one or more strings. Spread an array; use alt for patterns.');
  }
  return combinator(oneOfSyntax(literals));
}

export function oneOfSyntax(literals: readonly string[]): Syntax {
  const longestFirst = [...literals].sort((a, b) => b.length - a.length);
  return { type: 'alt', items: longestFirst.map(syntaxOf) };
}

/**
 * Matches `source` in any letter case; the text keeps the case that it was written in.
 * With `ascii`, only A–Z fold, so that `ſ` does not spell a keyword's `s`.
 */
export function ignoreCase<P extends Pattern>(
  source: P,
  options: { readonly ascii?: boolean } = {},
): Combinator<ValueOf<P> extends string ? string : ValueOf<P>> {
  const folding = options.ascii ? 'ascii' : 'unicode';
  return combinator({ type: 'caseless', item: syntaxOf(source), folding });
}

const OPTIONAL_LF: Syntax = { type: 'alt', items: [LF, { type: 'nothing' }], optional: true };

/** LF, CR or CRLF. It never takes half of a CRLF. */
export const newline: Combinator<string> = /* @__PURE__ */ combinator({
  type: 'text',
  item: {
    type: 'alt',
    items: [LF, { type: 'seq', items: [CR, { type: 'atomic', item: OPTIONAL_LF }] }],
  },
});
