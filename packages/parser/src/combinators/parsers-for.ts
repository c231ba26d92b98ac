import type { Lexer, Token } from '@portlex/lexer';
import { quote } from '@portlex/lexer/internal';
import { inOrder, type Node, node, oneOf, step } from '../compiler/nodes.js';
import { Op } from '../runtime/program.js';
import { appended, assertion, bracketed, listOf, repeated, separated, tuple } from './forms.js';
import { Language } from './language.js';
import { operatorsOver } from './operators.js';
import {
  type Definition,
  definitionOf,
  isParser,
  type Parser,
  parser,
  requireFunction,
} from './parser.js';
import type { ListOptions, Parsers } from './types.js';

const LONGEST_DESCRIPTION = 60;
/** The name in `() => name`, or that of a function's result. */
const RETURNED_NAME = /(?:=>|return)\s*([\w$.]+)[\s;}]*$/;

/** The combinators for a lexer's tokens. `maxDepth` is the deepest nesting; the default is 10,000. */
export function parsersFor<T extends Token>(
  lexer: Lexer<T, Token, unknown>,
  options?: { readonly maxDepth?: number | undefined },
): Parsers<T>;
export function parsersFor(lexer: Lexer, options?: object): Record<keyof Parsers<Token>, unknown> {
  const language = new Language(lexer, options ?? {});
  const define = (part: unknown): Definition => definitionOf(language, part);
  /** One parser for each function, so that `const list = () => seq(…, lazy(list))` is finite. */
  const references = new WeakMap<object, Parser<unknown>>();

  /** A combinator of `arity` parts, or of any number. `build` also gets the way it was written. */
  const combinator =
    (
      name: string,
      arity: number | undefined,
      build: (items: Node[], written: string, parts: Definition[]) => Node,
    ) =>
    (...given: unknown[]): Parser<unknown> => {
      if (given.length > (arity ?? given.length)) {
        throw new TypeError(
          `${name} got ${given.length} parts, but takes ${arity}. Join them with seq.`,
        );
      }
      const parts = Array.from({ length: arity ?? given.length }, (_, index) =>
        define(given[index]),
      );
      const inside = parts.map(({ description }) => description).join(', ');
      const clipped =
        inside.length > LONGEST_DESCRIPTION ? `${inside.slice(0, LONGEST_DESCRIPTION)}…` : inside;
      const description = `${name}(${clipped})`;
      const items = parts.map((part) => part.node);
      return parser(language, { node: build(items, description, parts), description });
    };

  const separatedList =
    (name: string, orNone: (items: Node) => Node) =>
    (item: unknown, separator: unknown, ...others: unknown[]): Parser<unknown> => {
      const hasOptions = others.length === 1 && ['object', 'undefined'].includes(typeof others[0]);
      const isTrailing = hasOptions && readTrailing(name, others[0]);
      const build = (parts: Node[], written: string): Node =>
        listOf(orNone(separated(parts, written, isTrailing)));
      return combinator(name, 2, build)(item, separator, ...(hasOptions ? [] : others));
    };

  return {
    token: (word: string, text?: string) => parser(language, language.token(word, text)),
    seq: combinator('seq', undefined, tuple),
    alt: combinator('alt', undefined, (choices, _, parts) => {
      if (choices.length === 0) throw new TypeError('alt needs at least one choice');
      return oneOf(
        choices,
        parts.map(({ description }) => description),
      );
    }),
    opt: combinator('opt', 1, ([item]) => oneOf([item, step(Op.Nothing)])),
    many: combinator('many', 1, ([item], written) => listOf(repeated(appended(item), written))),
    many1: combinator('many1', 1, ([item], written) =>
      listOf(inOrder(appended(item), repeated(appended(item), written))),
    ),
    sepBy: separatedList('sepBy', (items) => oneOf([items, inOrder()])),
    sepBy1: separatedList('sepBy1', (items) => items),
    followedBy: combinator('followedBy', 1, ([next]) => assertion(next, false)),
    notFollowedBy: combinator('notFollowedBy', 1, ([next]) => assertion(next, true)),
    between: combinator('between', 3, bracketed),
    lazy(get: () => unknown): Parser<unknown> {
      if (isParser(get)) {
        throw new TypeError(
          'lazy needs a function that returns a parser, but got the parser itself. Write lazy(() => parser).',
        );
      }
      let reference = references.get(requireFunction('lazy', get));
      if (reference) return reference;
      let target: Definition | undefined;
      const resolve = (): Definition => (target ??= define(returnedBy(get)));
      const variable = RETURNED_NAME.exec(String(get))?.[1] ?? get.name;
      const name = (): string => {
        const { label, description } = resolve();
        return label && variable ? `${variable} (${label})` : variable || description;
      };
      const item = node({ type: 'lazy', get: () => resolve().node, name, nests: true });
      reference = parser(language, { node: item, description: variable || 'lazy(…)' });
      references.set(get, reference);
      return reference;
    },
    operators: (operand: unknown, levels: unknown) =>
      parser(language, operatorsOver(language, operand, levels)),
    eof: parser(language, { node: node({ type: 'end' }), description: 'eof' }),
  };
}

function returnedBy(get: () => unknown): unknown {
  const part = get();
  if (part !== undefined) return part;
  throw new TypeError(
    `the function given to lazy returned undefined: ${quote(String(get))}. It must return a parser that is defined by the first parse.`,
  );
}

function readTrailing(name: string, options: unknown): boolean {
  const { trailing = false, ...others } = (options ?? {}) as ListOptions;
  if (typeof trailing === 'boolean' && Object.keys(others).length === 0) return trailing;
  throw new TypeError(`the only option of ${name} is { trailing: true }`);
}
