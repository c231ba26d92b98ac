/** Runs the parser on the input. */
import { LexError, type Lexer, type Token } from 'portlex';
import { type Parser, repair, type TreeNode, treeOf } from 'portlex/parser';
import { MOST, type OutlinePage, type Parsing, type Span } from '../messages.js';
import { diagramOfNode } from './diagrams/nodes.js';
import { diagramOfToken } from './diagrams/rules.js';
import { type Branches, Outline } from './outline.js';
import { lexerOf } from './parsers.js';
import { silently } from './printing.js';
import { failureOf } from './source/failures.js';
import type { Places } from './source/places.js';
import { type Field, VALUE_BRANCHES } from './values.js';
import { cell, describeThrown, INPUT, mistakesOf } from './wording.js';

type Part = TreeNode | Token;

/** The limit on nesting guards a program's own recursion, and the playground has none. */
export const PARSE_OPTIONS = { ...INPUT, maxDepth: Number.POSITIVE_INFINITY };

function treeBranches(lexer: Lexer, input: string, showsSkipped: boolean): Branches<Part> {
  const isShown = (part: Part): boolean => showsSkipped || !('kind' in part && part.skipped);
  const childrenOf = (part: Part): readonly Part[] => ('kind' in part ? [] : part.children);
  return {
    hasChildren: (part) => childrenOf(part).some(isShown),
    childrenOf: (part) => childrenOf(part).filter(isShown),
    startsOpen: () => true,
    describe(part) {
      const { start, end } = part;
      const text = cell(input.slice(start, Math.min(end, start + MOST.cell + 1)));
      return 'kind' in part
        ? {
            label: cell(part.kind),
            detail: /^["'`]/.test(text) ? text : `"${text}"`,
            match: { start, end, diagram: diagramOfToken(part, lexer) },
          }
        : {
            label: cell(part.name),
            detail: text,
            match: { start, end, diagram: diagramOfNode(part.name) },
          };
    },
  };
}

export class Parse {
  readonly outlines: { readonly tree: Outline<Part>; readonly value: Outline<Field> };
  readonly #errors: readonly LexError[];
  /** What a function of the grammar threw. Most of them do not run for the tree. */
  readonly #thrown: { readonly error: unknown } | undefined;

  constructor(parser: Parser<unknown>, input: string, showsSkipped: boolean) {
    const tree = silently(() => treeOf(parser, input, PARSE_OPTIONS));
    let field: Field;
    try {
      const { value, errors } = repair(parser, input, PARSE_OPTIONS);
      field = { key: errors.some(({ fix }) => fix) ? 'value, once fixed' : 'value', value };
      this.#errors = errors;
    } catch (error) {
      field = { key: 'no value', value: describeThrown(error) };
      const isInInput = error instanceof LexError && error.sourceName === INPUT.name;
      this.#errors = isInInput ? [error, ...tree.errors] : tree.errors;
      this.#thrown = isInInput ? undefined : { error };
    }
    this.outlines = {
      tree: new Outline<Part>(tree.root, treeBranches(lexerOf(parser), input, showsSkipped)),
      value: new Outline(field, VALUE_BRANCHES),
    };
  }

  describe(places: Places): Parsing {
    const { tree, value } = this.outlines;
    const thrown = this.#thrown && failureOf(this.#thrown.error, places);
    return { ...mistakesOf(this.#errors), tree: tree.page(), value: value.page(), thrown };
  }

  /** Chooses the smallest part of the tree that covers a span. */
  reveal({ start, end }: Span): OutlinePage {
    return this.outlines.tree.reveal((part) => part.start <= start && end <= part.end);
  }
}
