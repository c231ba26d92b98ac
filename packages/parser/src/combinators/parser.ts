import type {
  LexError,
  LexerInput,
  LexOptions,
  Token,
  TokenList,
  TokenStream,
} from '@portlex/lexer';
import {
  bareToken,
  completed,
  flag,
  inOrder,
  isSingleToken,
  labelled,
  type Node,
  node,
  oneOf,
} from '../compiler/nodes.js';
import { type ParserWarning, warningsFor } from '../compiler/warnings.js';
import { type Callback, Op, type Span, Then } from '../runtime/program.js';
import { argumentsRead } from './arguments.js';
import type { Language } from './language.js';

/** For a token stream, a list or a document, which has its own settings, only `maxDepth` applies. */
export interface ParseOptions extends Omit<LexOptions, 'recover' | 'keepSkipped'> {
  /** The deepest nesting. Default: that given to `parsersFor`, or 10,000. */
  readonly maxDepth?: number | undefined;
}

/** With errors, `value` is there only if every one was recovered from. */
export type ParserResult<Value> =
  | { readonly ok: true; readonly value: Value; readonly errors: readonly LexError[] }
  | { readonly ok: false; readonly value: Value | undefined; readonly errors: readonly LexError[] };

/** The tokens at which skipping ends. */
export interface Recovery {
  /** It ends after one of these. */
  readonly through?: readonly (string | Parser<Token>)[];
  /** It ends in front of one of these, which is left unread. */
  readonly before?: readonly (string | Parser<Token>)[];
}

/**
 * An immutable description of some tokens and of the value that they stand for. Called with a token
 * stream, it reads one match and throws its first error. So a parser is a REPL's `parse`.
 */
// As one interface, TypeScript would take it for a function, and infer `operators(alt(…), …)` too late.
export type Parser<Value> = ParserMethods<Value> & ((tokens: TokenStream) => Value);

interface ParserMethods<Value> {
  /** Transforms the value. Inside a choice that is given up, `transform` may run to no purpose. */
  map<Result>(transform: (value: Value) => Result): Parser<Result>;
  /** Matches only when `accept` approves of the value. */
  filter<Kept extends Value>(accept: (value: Value) => value is Kept): Parser<Kept>;
  filter(accept: (value: Value) => unknown): Parser<Value>;
  /** The same, with the error's whole message for a value that is turned down. */
  filter<Kept extends Value>(
    accept: (value: Value) => value is Kept,
    message: string,
  ): Parser<Kept>;
  filter(accept: (value: Value) => unknown, message: string): Parser<Value>;
  /** Lets `check` report errors that do not stop the parse. Each points at all of the match, or at a part. */
  validate(
    check: (value: Value, report: (message: string, at?: Span) => void) => void,
  ): Parser<Value>;
  /** Makes it a node of the tree that `treeOf` gives. It changes no value. */
  node(name: string): Parser<Value>;
  /** Choices that can never be taken, and operators that can never match. Worked out when first read. */
  readonly warnings: readonly ParserWarning[];
  /** Names it in error messages: "expected *label*". */
  label(label: string): Parser<Value>;
  /** Adds the offsets from the start of its first token to the end of its last. */
  spanned(): Parser<{ value: Value; start: number; end: number }>;
  /** After a mistake in it, skips to one of these tokens, and takes its value from `fallback`. */
  recover<Fallback>(
    stops: Recovery,
    fallback: (error: LexError, span: Span) => Fallback,
  ): Parser<Value | Fallback>;
  /** Matches all of a token list or a document. */
  parse(input: LexerInput | TokenList | TokenStream, options?: ParseOptions): ParserResult<Value>;
  /** Matches all of a text or a reader. A token stream is left just after the match. */
  parse(input: LexerInput | TokenStream, options?: ParseOptions): ParserResult<Value>;
}

/** What lies behind a parser. */
export interface Definition {
  readonly node: Node;
  /** Its label, or the way it was written, for complaints about the grammar. */
  readonly description: string;
  readonly label?: string | undefined;
  /** Makes the node anew, for a parser that uses its label on the inside too. */
  readonly relabel?: ((label: string) => Node) | undefined;
}

const definitions = new WeakMap<object, Definition & { language: Language }>();

export const isParser = (part: unknown): boolean => definitions.has(part as object);

export function requireFunction(caller: string, callback: unknown): Callback {
  if (typeof callback === 'function') return callback as Callback;
  throw new TypeError(`${caller} needs a function, but got ${typeof callback}`);
}

export function requireName(caller: string, name: unknown): string {
  if (typeof name === 'string' && name !== '') return name;
  throw new TypeError(
    `${caller} needs a name, but got ${name === '' ? 'an empty one' : typeof name}`,
  );
}

/** For the functions that take a parser. */
export function grammarOf(caller: string, given: unknown): { language: Language; root: Node } {
  const definition = definitions.get(given as object);
  if (definition) return { language: definition.language, root: definition.node };
  throw new TypeError(`${caller} needs a parser from parsersFor as its first argument`);
}

export function definitionOf(language: Language, part: unknown): Definition {
  if (typeof part === 'string') return language.token(part);
  const definition = definitions.get(part as object);
  if (definition?.language.lexicon.lexer === language.lexicon.lexer) return definition;
  if (definition) throw new TypeError('these parsers are for different lexers');
  throw new TypeError(`expected a kind, a text or a parser, but got ${misfit(part)}`);
}

function misfit(part: unknown): string {
  if (part === undefined) return 'undefined. If it is defined further down, wrap it in lazy.';
  if (Array.isArray(part)) return 'an array. Use alt for a choice, or seq for a sequence.';
  if (typeof part === 'function') {
    return part.length > 0
      ? 'a function. A parser cannot call hand-written code: write that part with combinators, or let the code call the parsers with its token stream.'
      : 'a function. If it returns a parser, call it, or wrap it in lazy.';
  }
  if (typeof part !== 'object' || part === null) return `${String(part)}.`;
  return 'an object. A RegExp or a combinator over characters belongs in a rule of the lexer.';
}

export function parser<Value>(language: Language, definition: Definition): Parser<Value> {
  const { description, label, relabel: remake } = definition;
  const item = completed(definition.node);
  const relabel = remake && ((later: string): Node => completed(remake(later)));
  /** A label that is given later reaches inside the wrapping. */
  const wrapped = (wrap: (inner: Node, label?: string) => Node): Parser<never> =>
    parser(language, {
      node: wrap(item, label),
      description,
      label,
      relabel: (later) => wrap(relabel?.(later) ?? item, later),
    });

  const parse = (input: unknown, options?: ParseOptions): ParserResult<Value> =>
    language.parse(item, input, options) as ParserResult<Value>;
  const read = (tokens: TokenStream): Value => {
    const result = parse(tokens);
    if (result.ok) return result.value;
    throw result.errors[0];
  };
  let warnings: readonly ParserWarning[] | undefined;
  const made = Object.assign(read, {
    parse,
    map(transform: unknown): Parser<never> {
      const run = requireFunction('map', transform);
      const needsValue = argumentsRead(run) > 0;
      const apply = node({ type: 'step', op: Op.Next, flag: Then.Map, run });
      return wrapped((inner) => inOrder(needsValue ? inner : (bareToken(inner) ?? inner), apply));
    },
    filter(approve: unknown, message?: string): Parser<never> {
      const accept = requireFunction('filter', approve);
      if (message !== undefined && typeof message !== 'string') {
        throw new TypeError(`the message of filter must be a string, but got ${typeof message}`);
      }
      return wrapped((inner, label) =>
        node({
          type: 'filter',
          item: inner,
          accept,
          objection: { type: 'filter', label, message },
        }),
      );
    },
    validate(check: unknown): Parser<never> {
      const validate = requireFunction('validate', check);
      return wrapped((inner) => node({ type: 'validate', item: inner, validate }));
    },
    node(name: string): Parser<never> {
      requireName('node', name);
      return wrapped((inner) => node({ type: 'named', item: inner, name }));
    },
    label(name: string): Parser<Value> {
      if (typeof name !== 'string')
        throw new TypeError(`label needs a string, but got ${typeof name}`);
      const inner = (later: string): Node => relabel?.(later) ?? item;
      return parser(language, {
        node: labelled(inner(name), name),
        description: name || description,
        label: name,
        relabel: relabel && ((later) => labelled(inner(later), later)),
      });
    },
    spanned: (): Parser<never> => wrapped((inner) => inOrder(inner, flag(Then.Span))),
    recover(stops: Recovery, makeValue: unknown): Parser<never> {
      const { through = [], before = [], ...others } = stops ?? {};
      const isList = Array.isArray(through) && Array.isArray(before);
      if (!isList || Object.keys(others).length > 0 || !(stops?.through ?? stops?.before)) {
        throw new TypeError(
          "recover needs a list of tokens, as in { through: [';'] } or { before: [','] }",
        );
      }
      const ends = { through: stopsOf(language, through), before: stopsOf(language, before) };
      const fallback = requireFunction('recover', makeValue);
      return wrapped((inner) => node({ type: 'recover', item: inner, ...ends, fallback }));
    },
  });
  Object.defineProperty(made, 'warnings', {
    get: () => (warnings ??= Object.freeze(warningsFor(language.lexicon, item))),
  });
  definitions.set(made, { ...definition, language });
  return Object.freeze(made) as unknown as Parser<Value>;
}

function stopsOf(language: Language, stops: readonly unknown[]): Node {
  const tokens = oneOf(stops.map((stop) => definitionOf(language, stop).node));
  if (isSingleToken(tokens)) return tokens;
  throw new TypeError('recover can stop only at single tokens. Name each by its kind or its text.');
}
