import type { Reader } from '@portlex/reader-core';
import type { ParseResult } from '../runtime/machine/parse.js';
import type { Callback, Syntax } from '../runtime/program/syntax.js';
import { parseSyntax } from './parse-syntax.js';

/** An immutable description of some text and of the value that it stands for. */
export interface Combinator<Value> {
  /** Transforms the value. In a lexer, `transform` runs only when a token's `value` is read. */
  map<Result>(transform: (value: Value) => Result): Combinator<Result>;
  /** Makes the matched text the value. */
  text(): Combinator<string>;
  /** Gives the value with the offsets of the text that it came from. `end` is exclusive. */
  spanned(): Combinator<{ value: Value; start: number; end: number }>;
  /** Goes on with a pattern chosen from the value, and takes that one's value. Atomic. */
  chain<Next extends Pattern>(next: (value: Value) => Next): Combinator<ValueOf<Next>>;
  /** Matches only when `accept` approves of the value. Atomic. */
  filter<Kept extends Value>(accept: (value: Value) => value is Kept): Combinator<Kept>;
  filter(accept: (value: Value) => unknown): Combinator<Value>;
  /** Names it in error messages: "expected *label*", or "unterminated *label*" for a whole rule. */
  label(label: string): Combinator<Value>;
  /**
   * Matches at the start of a text or at a reader's position; it need not reach the end.
   * Success advances the reader, and failure leaves it where it was.
   */
  parse(input: string | Uint8Array | Reader): ParseResult<Value>;
}

/** A string or a RegExp is a combinator whose value is the text that it matched. */
export type Pattern<Value = unknown> = string | RegExp | Combinator<Value>;

export type ValueOf<P> = P extends string | RegExp
  ? string
  : P extends Combinator<infer Value>
    ? Value
    : never;

class SyntaxCombinator<Value> implements Combinator<Value> {
  constructor(readonly syntax: Syntax) {}

  map<Result>(transform: (value: Value) => Result): Combinator<Result> {
    const callback = requireFunction('map', transform) as Callback<unknown>;
    return combinator({ type: 'map', item: this.syntax, callback });
  }

  text(): Combinator<string> {
    return combinator({ type: 'text', item: this.syntax });
  }

  spanned(): Combinator<{ value: Value; start: number; end: number }> {
    return combinator({ type: 'spanned', item: this.syntax });
  }

  chain<Next extends Pattern>(next: (value: Value) => Next): Combinator<ValueOf<Next>> {
    requireFunction('chain', next);
    const callback = (value: unknown): Syntax => syntaxOf(next(value as Value));
    return combinator({ type: 'chain', item: this.syntax, callback });
  }

  filter<Kept extends Value>(accept: (value: Value) => unknown): Combinator<Kept> {
    const callback = requireFunction('filter', accept) as Callback<unknown>;
    return combinator({ type: 'filter', item: this.syntax, callback });
  }

  label(label: string): Combinator<Value> {
    return combinator({ type: 'label', item: this.syntax, label });
  }

  parse(input: string | Uint8Array | Reader): ParseResult<Value> {
    return parseSyntax(this.syntax, input) as ParseResult<Value>;
  }
}

export function combinator<Value>(syntax: Syntax): Combinator<Value> {
  return new SyntaxCombinator<Value>(syntax);
}

export function isPattern(value: unknown): value is Pattern {
  if (typeof value === 'string' || isRegExp(value)) return true;
  return typeof value === 'object' && value !== null && 'syntax' in value;
}

/** Not `instanceof`: a RegExp may come from another realm, such as a test runner's sandbox. */
export const isRegExp = (value: unknown): value is RegExp =>
  Object.prototype.toString.call(value) === '[object RegExp]';

export function syntaxOf(pattern: Pattern): Syntax {
  if (typeof pattern === 'string') return { type: 'literal', text: pattern };
  if (pattern instanceof SyntaxCombinator) return pattern.syntax;
  if (isRegExp(pattern)) return { type: 'regexp', regexp: pattern };
  if (isPattern(pattern)) return (pattern as SyntaxCombinator<unknown>).syntax;
  throw new TypeError(`expected a string, a RegExp or a combinator, but got ${misfit(pattern)}`);
}

/** Describes a value that was given in place of a pattern, with the likely remedy. */
export function misfit(value: unknown): string {
  if (value === undefined) return 'undefined. If it is defined further down, wrap it in lazy.';
  if (Array.isArray(value)) return 'an array. Use oneOf or alt for a choice.';
  if (typeof value === 'function' && 'parse' in value) {
    return 'a parser of tokens. To combine those, take seq and the others from parsersFor(lexer).';
  }
  if (typeof value === 'function') return 'a function. Call it, or wrap it in lazy or custom.';
  if (typeof value !== 'object' || value === null) return `${String(value)}.`;
  if ('skipped' in value) return 'a rule. Rules do not nest; skip takes options as rule does.';
  return 'an object. Options go in rule(pattern, options), around a whole rule.';
}

export function requireFunction<T>(caller: string, callback: T): T {
  if (typeof callback === 'function') return callback;
  throw new TypeError(`${caller} needs a function, but got ${typeof callback}`);
}

/** Lifts a string or a RegExp, to call methods on it. */
export function pattern<P extends Pattern>(source: P): Combinator<ValueOf<P>> {
  return combinator(syntaxOf(source));
}
