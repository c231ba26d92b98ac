/**
 * The tree that combinators build. The runtime knows it because a `chain` gives one while lexing.
 */

import type { Reader } from '@portlex/reader-core';
import type { Ranges } from './ranges.js';

/** How case is ignored. `legacy` is a RegExp's `i` flag without `u`, and `unicode` is `iu`. */
export type Folding = 'none' | 'ascii' | 'legacy' | 'unicode';

/** Departures from the usual way of reading a RegExp. */
export interface Reading {
  /** Its value is its groups. */
  readonly captures?: boolean;
  /** Each half of a surrogate pair is a character, as for a RegExp without `u`. */
  readonly matchesUnits?: boolean;
  /** Every lookbehind holds, so that the result matches more than the RegExp does. */
  readonly ignoresLookbehind?: boolean;
}

/**
 * The nodes that combinators and their lowered form have in common. The child type is passed inside
 * an object because an alias cannot be its own type argument.
 *
 * A match leaves values on a stack. `literal`, `text` and `custom` push one; `seq`, `alt` and
 * `repeat` leave whatever their items pushed; `list` gathers those into an array; `map` and
 * `spanned` replace the top one; `drop` discards them; and `nothing` pushes `undefined` without
 * consuming.
 *
 * In a template, a node with a `slot` stands for whatever text or function is bound to that slot.
 *
 * A new node needs a case in every switch over an `Expression`, and `tsc` does not find them all:
 * `analysis.ts`, `check.ts` and `lookaround.ts` in `expressions/`; `regular.ts`, `engine-form.ts` and
 * `prefix.ts` in `automaton/`; `emit.ts` and `shortcuts.ts` in `machine-code/`. If an engine cannot
 * run it, `grammar/explain.ts` must say why.
 */
export type Structure<Form extends { readonly node: unknown }> =
  | { readonly type: 'literal'; readonly text: string; readonly slot?: number }
  | { readonly type: 'nothing' }
  | { readonly type: 'seq'; readonly items: readonly Form['node'][] }
  /** `optional` marks the two-way choice made by `opt` or `?`. */
  | { readonly type: 'alt'; readonly items: readonly Form['node'][]; readonly optional?: boolean }
  | {
      readonly type: 'repeat';
      readonly item: Form['node'];
      readonly min: number;
      readonly max: number;
      readonly greedy: boolean;
    }
  | { readonly type: 'atomic' | 'text' | 'list' | 'drop' | 'spanned'; readonly item: Form['node'] }
  | { readonly type: 'ahead'; readonly item: Form['node']; readonly negate: boolean }
  | { readonly type: 'label'; readonly item: Form['node']; readonly label: string }
  /** `spells` marks the `map` of `keywords` that ignore case. */
  | ({ readonly type: 'map'; readonly item: Form['node']; readonly spells?: true } & UserCode<
      Callback<unknown>
    >)
  | ({ readonly type: 'filter'; readonly item: Form['node'] } & UserCode<Callback<unknown>>)
  | ({ readonly type: 'custom' } & UserCode<(reader: Reader) => unknown>);

export interface UserCode<Fn> {
  readonly callback: Fn;
  readonly slot?: number;
}

export type Callback<Result> = (value: unknown) => Result;

/**
 * A combinator as it was written. Nothing is parsed or checked until a lexer is defined or
 * `parse` is called, so that a complaint can name its rule.
 */
export type Syntax =
  | Structure<{ node: Syntax }>
  | ({ readonly type: 'chain'; readonly item: Syntax } & UserCode<Callback<Syntax>>)
  /** A node of its own, not a repeat of a lookahead: a `chain` may build one for every token. */
  | { readonly type: 'until'; readonly item: Syntax }
  | { readonly type: 'chars'; readonly ranges: Ranges; readonly negate: boolean }
  | { readonly type: 'regexp'; readonly regexp: RegExp; readonly reading?: Reading }
  | { readonly type: 'behind'; readonly item: Syntax; readonly negate: boolean }
  | { readonly type: 'caseless'; readonly item: Syntax; readonly folding: Folding }
  /** `item` gives the value of the text that no other rule matches. */
  | { readonly type: 'fallback'; readonly item: Syntax }
  | {
      readonly type: 'lazy';
      readonly get: () => Syntax;
      /** Names the combinator for `explain`. */
      readonly construct: 'lazy' | 'nested';
      /** If given, it is equal for any two that mean the same. */
      readonly identity?: string | undefined;
    };
