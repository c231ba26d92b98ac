/** The few forms that every combinator is written in. */
import { GrammarError } from '@portlex/lexer/internal';
import { type Callback, ChoiceKind, type Objection, Op, type Then } from '../runtime/program.js';

/** The tokens of a kind, those with a text, or those with both. */
export interface Terminal {
  readonly kind: string | undefined;
  readonly text: string | undefined;
  /** What messages call it. */
  readonly name: string;
}

/** The parts of a `between` that recovery needs. `opener` and `closer` match one token each. */
export interface Pair {
  readonly opener: Node;
  readonly body: Node;
  readonly closer: Node;
}

export type Fixity = 'prefix' | 'postfix' | 'left' | 'right' | 'none';

/** One operator of a table. `label` is the user's, and `name` that of the node that it makes. */
export interface OperatorUse {
  readonly sign: Node;
  readonly fixity: Fixity;
  readonly description: string;
  readonly label: string | undefined;
  readonly name: string | undefined;
}

type Form =
  | { type: 'token'; terminal: Terminal; hasValue: boolean }
  | { type: 'end' }
  /** One instruction, or one flag of one, that consumes no token and cannot fail. */
  | { type: 'step'; op: Op; flag?: Then; run?: Callback; count?: number; pair?: Pair }
  | { type: 'seq'; items: readonly Node[]; pair?: Pair }
  /** `written` describes the items that the user gave to `alt`. For `isRemainder`, see `prefixes.ts`. */
  | {
      type: 'alt';
      items: readonly Node[];
      written?: readonly (string | undefined)[];
      isRemainder?: boolean;
    }
  /** `rescue` is what recovery enters in place of `item`, where that differs. */
  | { type: 'loop'; item: Node; description: string; rescue?: Node }
  | { type: 'filter'; item: Node; accept: Callback; objection: Objection }
  | { type: 'validate'; item: Node; validate: Callback }
  /** Tests whether `item` comes next. It leaves the value as it was. */
  | { type: 'lookahead'; item: Node; isNegative: boolean; kind: ChoiceKind; objection?: Objection }
  | { type: 'recover'; item: Node; through: Node; before: Node; fallback: Callback }
  | { type: 'label'; item: Node; label: string }
  /** A node of the tree. One without a name marks where the nodes of its operators begin. */
  | { type: 'named'; item: Node; name: string | undefined }
  /** An operator with the operand after it, if it has one, and the call of its function. */
  | ({ type: 'operator'; item: Node } & OperatorUse)
  | { type: 'lazy'; get: () => Node; name: () => string; nests: boolean };

export type Node = Readonly<Form> & {
  /** How many nodes it has, up to any `lazy`. */
  readonly size: number;
  /** How many parsers lie one within another inside it, up to any `lazy`. */
  readonly depth: number;
  /** Whether it can match no token, as far as is known without looking past a `lazy`. */
  readonly isPlainlyEmpty: boolean;
  /** Whether it has no loop and no `lazy`. */
  readonly isBounded: boolean;
  /** Set on all of a parser. Any other node may use the values around it, so it cannot be a rule. */
  isComplete: boolean;
};

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

/** Nodes are walked by recursion up to each `lazy`, so this keeps well within JavaScript's stack. */
const DEEPEST = 500;

const NO_PARTS: readonly Node[] = [];

export function node(form: Form): Node {
  const { type } = form;
  let [size, depth, empties] = [1, 0, 0];
  let isBounded = type !== 'loop' && type !== 'lazy';
  const parts = 'items' in form ? form.items : 'item' in form ? [form.item] : NO_PARTS;
  for (const part of parts) {
    size += part.size;
    depth = Math.max(depth, part.depth + Number(part.isComplete));
    empties += Number(part.isPlainlyEmpty);
    isBounded &&= part.isBounded;
  }
  let isPlainlyEmpty = type === 'alt' ? empties > 0 : empties === parts.length;
  if (type === 'token' || type === 'lazy') isPlainlyEmpty = false;
  if (type === 'loop' && isPlainlyEmpty) throw emptyRepeat(form.description);
  if (type === 'loop' || type === 'lookahead') isPlainlyEmpty = true;
  return { ...form, size, depth, isPlainlyEmpty, isBounded, isComplete: false };
}

/** Whether it matches just what its item does. */
export const isTransparent = (
  item: Node,
): item is NodeOf<'label' | 'named' | 'operator' | 'validate'> =>
  item.type === 'label' ||
  item.type === 'named' ||
  item.type === 'operator' ||
  item.type === 'validate';

/** Marks a node as all of a parser. */
export function completed(item: Node): Node {
  if (item.depth > DEEPEST) {
    throw new GrammarError(
      `combinators and their methods are nested deeper than the limit of ${DEEPEST} levels. Give seq or alt all of its parts in one call, or wrap an inner parser in lazy, which starts the count again.`,
    );
  }
  item.isComplete = true;
  return item;
}

export const step = (op: Op): Node => node({ type: 'step', op });
export const flag = (which: Then): Node => node({ type: 'step', op: Op.Next, flag: which });
export const lookahead = (item: Node, isNegative: boolean, kind = ChoiceKind.Lookahead): Node =>
  node({ type: 'lookahead', item, isNegative, kind });
export const inOrder = (...items: Node[]): Node => node({ type: 'seq', items });
export const labelled = (item: Node, label: string): Node => node({ type: 'label', item, label });

/** Flattened, so that a choice built up one item at a time does not grow deep. */
export function oneOf(choices: readonly Node[], descriptions: readonly string[] = []): Node {
  const items = choices.flatMap((item) => (item.type === 'alt' ? item.items : item));
  const written = choices.flatMap((item, at) =>
    item.type === 'alt'
      ? item.items.map((_, inner) => item.written?.[inner] ?? descriptions[at])
      : descriptions[at],
  );
  return node({ type: 'alt', items, written });
}

export function partsOf(whole: Node): readonly Node[] {
  if (whole.type === 'lazy') return [whole.get()];
  if (whole.type === 'recover') return [whole.item, whole.through, whole.before];
  if (whole.type === 'loop' && whole.rescue) return [whole.item, whole.rescue];
  return 'items' in whole ? whole.items : 'item' in whole ? [whole.item] : [];
}

/** The same without a value, if it only matches one token. Otherwise undefined. */
export function bareToken(item: Node): Node | undefined {
  if (item.type === 'token') return node({ ...item, hasValue: false });
  if (item.type === 'label') {
    const bare = bareToken(item.item);
    return bare && labelled(bare, item.label);
  }
  const choices = item.type === 'alt' ? item.items.map(bareToken) : [undefined];
  return choices.every((choice) => choice !== undefined) ? oneOf(choices) : undefined;
}

/** What matches the last token of `item`, if that is plain to see. */
export function lastToken(item: Node): Node | undefined {
  if (item.type === 'filter' || isTransparent(item)) return bareToken(item) ?? lastToken(item.item);
  const last = item.type === 'seq' ? item.items.findLast(({ type }) => type !== 'step') : undefined;
  return last ? lastToken(last) : bareToken(item);
}

/** Whether it matches one token and no more, as far as is known without looking past a `lazy`. */
export function isSingleToken(item: Node): boolean {
  if (item.type === 'token' || item.type === 'lazy') return true;
  if (item.type === 'alt') return item.items.every(isSingleToken);
  if (item.type !== 'seq')
    return 'item' in item && !item.isPlainlyEmpty && isSingleToken(item.item);
  const parts = item.items.filter(({ type }) => type !== 'step' && type !== 'lookahead');
  return parts.length === 1 && isSingleToken(parts[0]);
}

export const emptyRepeat = (description: string): GrammarError =>
  new GrammarError(
    `${description} repeats something that can match no token, so it would never end. Make each item consume a token: take out its opt, or use many1 or sepBy1 in it.`,
  );
