import type { CharSet } from '../../runtime/program/char-set.js';
import type {
  Callback,
  Folding,
  Structure,
  Syntax,
  UserCode,
} from '../../runtime/program/syntax.js';

/** Tests one neighbouring character. Where there is none, only the negated test holds. */
export interface Peek {
  readonly type: 'peek';
  readonly set: CharSet;
  readonly negate: boolean;
  readonly behind: boolean;
  /** Set for a RegExp's `^` or `$` without the `m` flag, which an error may have to name. */
  readonly isInputAnchor?: boolean;
}

/** An atomic reference to another expression: the only way to form a cycle. */
export interface Call {
  readonly type: 'call';
  readonly target: () => Expression;
  readonly construct: 'lazy' | 'nested';
}

/** What `callback` gives is still to be lowered, with `folding`. */
export interface Chain extends UserCode<Callback<Syntax>> {
  readonly type: 'chain';
  readonly item: Expression;
  readonly folding: Folding;
}

/** Texts that are not empty, the longest first. */
export interface Words {
  readonly texts: readonly string[];
  readonly folding: Folding;
}

/**
 * A choice of literals, as `oneOf` makes. There may be thousands, so `item` spells them out only
 * when it is read, and the steps of defining a lexer look at `words` instead.
 */
export interface WordList {
  readonly type: 'text';
  readonly item: Expression;
  readonly words: Words;
}

/**
 * Notes where a RegExp's group starts and ends, and first forgets the groups from `forgets[0]` to
 * `forgets[1]`. Group 0 has all the groups as its value. With `NO_GROUP` it only forgets.
 */
export interface Capture {
  readonly type: 'capture';
  readonly item: Expression;
  readonly index: number;
  readonly forgets: readonly [number, number];
}

/**
 * Matches the text of whichever of `groups` has matched, or else the empty string. It is always
 * inside a `withBackreferences`.
 */
export interface Backreference {
  readonly type: 'backreference';
  readonly groups: readonly number[];
  readonly folding: Folding;
}

/**
 * Lookbehind of at most `units`. Its `item` is matched from right to left, by `back` in place of
 * `set`.
 */
export interface Behind {
  readonly type: 'behind';
  readonly item: Expression;
  readonly negate: boolean;
  readonly units: number;
}

/** A combinator with its RegExps parsed and case folded: what the DFA and the machine compile. */
export type Expression =
  | Structure<{ node: Expression }>
  | { readonly type: 'set'; readonly set: CharSet }
  | { readonly type: 'back'; readonly set: CharSet }
  /** A part in which what matches depends on the groups that have matched before. */
  | { readonly type: 'withBackreferences'; readonly item: Expression }
  | Capture
  | Backreference
  | Behind
  | Peek
  | Call
  | Chain;

export const isWordList = (expression: Expression): expression is WordList => 'words' in expression;

export const EMPTY: Expression = { type: 'seq', items: [] };

/** The direct parts of an expression, not following calls. */
export function childrenOf(expression: Expression): readonly Expression[] {
  if ('items' in expression) return expression.items;
  return 'item' in expression ? [expression.item] : [];
}

/** An expression and all that is inside it, each once. A word list counts as one part. */
export function partsIn(root: Expression, followsCalls = false): Expression[] {
  const parts = new Set([root]);
  for (const part of parts) {
    if (part.type === 'call' && followsCalls) parts.add(part.target());
    else if (!isWordList(part)) for (const child of childrenOf(part)) parts.add(child);
  }
  return [...parts];
}

/** Whether it is, or has inside it, a node of this type. It does not follow calls. */
export const has = (type: Expression['type'], part: Expression): boolean =>
  part.type === type || (!isWordList(part) && childrenOf(part).some((child) => has(type, child)));

export const peek = (set: CharSet, negate: boolean, behind = false): Peek => ({
  type: 'peek',
  set,
  negate,
  behind,
});

/** A sequence; a single item stands for itself. */
export const sequence = (items: readonly Expression[]): Expression =>
  items.length === 1 ? items[0] : { type: 'seq', items };

/** An ordered choice; a single item stands for itself. */
export const choice = (items: readonly Expression[]): Expression =>
  items.length === 1 ? items[0] : { type: 'alt', items };

/** Looks through the nodes that only shape a value or a message. */
export function withoutWrappers(expression: Expression): Expression {
  let inner = expression;
  while (isWrapper(inner)) inner = inner.item;
  return inner;
}

const WRAPPER_TYPES = ['text', 'list', 'drop', 'map', 'label', 'spanned', 'capture'] as const;
const wrapperTypes: ReadonlySet<string> = /* @__PURE__ */ new Set(WRAPPER_TYPES);

export const isWrapper = (
  expression: Expression,
): expression is Expression & { type: (typeof WRAPPER_TYPES)[number]; item: Expression } =>
  wrapperTypes.has(expression.type);
