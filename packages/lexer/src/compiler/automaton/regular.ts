/** Rewrites an expression into `Regular`, the forms that a DFA can run. */
import type { CharSet } from '../../runtime/program/char-set.js';
import { codePointsOf } from '../../runtime/program/ranges.js';
import { setOfCases } from '../expressions/case-folding.js';
import { isHugeRepeat } from '../expressions/check.js';
import {
  type Expression,
  isWordList,
  isWrapper,
  type Peek,
  peek,
  type Words,
  withoutWrappers,
} from '../expressions/expression.js';
import { asPeeks } from '../expressions/lookaround.js';

export type Regular =
  | { readonly type: 'set'; readonly set: CharSet }
  | Peek
  | ({ readonly type: 'words' } & Words)
  | { readonly type: 'seq' | 'alt'; readonly items: readonly Regular[] }
  | {
      readonly type: 'repeat';
      readonly item: Regular;
      readonly min: number;
      readonly max: number;
      readonly greedy: boolean;
    }
  | { readonly type: 'label'; readonly item: Regular; readonly label: string }
  /** Members of `set` up to and including the first occurrence of `end`. */
  | { readonly type: 'through'; readonly set: CharSet; readonly end: readonly number[] }
  /** Lookahead of any length. Only an engine form has `look` and `atomic`. */
  | { readonly type: 'look'; readonly item: Regular; readonly negate: boolean }
  | { readonly type: 'atomic'; readonly item: Regular }
  /** Ends a prefix: the rule may match here, and has to be matched separately. */
  | { readonly type: 'trigger' };

export const seqOf = (...items: Regular[]): Regular => ({ type: 'seq', items });
const setOf = (set: CharSet): Regular => ({ type: 'set', set });
export const literalOf = (text: string): Regular => ({
  type: 'seq',
  items: codePointsOf(text).map((codePoint) => setOf(setOfCases(codePoint, 'none'))),
});

const loop = (item: Regular, min: number): Regular => ({
  type: 'repeat',
  item,
  min,
  max: Number.POSITIVE_INFINITY,
  greedy: true,
});

export const TRIGGER: Regular = { type: 'trigger' };

/** A part that takes more than one character of lookahead, or more than an automaton. */
export type HardPart = Expression & {
  type:
    | 'atomic'
    | 'ahead'
    | 'behind'
    | 'repeat'
    | 'withBackreferences'
    | 'call'
    | 'chain'
    | 'filter'
    | 'custom';
};

/** `last`: nothing follows in the rule, so nothing can ask for text to be given back. */
export type HardPartConverter = (part: HardPart, last: boolean) => Regular;

/**
 * The expression as a `Regular`, if it looks at most one character ahead and never before the
 * token's start.
 */
export function toRegular(expression: Expression): Regular | undefined {
  let isHard = false;
  const regular = convert(expression, true, () => {
    isHard = true;
    return TRIGGER;
  });
  return isHard || opening(regular).looksBehind ? undefined : regular;
}

export function convert(expression: Expression, last: boolean, hard: HardPartConverter): Regular {
  if (isWordList(expression)) return { type: 'words', ...expression.words };
  switch (expression.type) {
    case 'literal':
      return literalOf(expression.text);
    case 'nothing':
      return seqOf();
    case 'set':
    case 'peek':
      return expression;
    case 'seq':
      return convertSequence(expression.items, last, hard);
    case 'alt':
      return { type: 'alt', items: expression.items.map((item) => convert(item, last, hard)) };
    case 'repeat':
      if (isHugeRepeat(expression)) return hard(expression, last);
      return { ...expression, item: convert(expression.item, false, hard) };
    case 'label':
      return { ...expression, item: convert(expression.item, last, hard) };
    case 'atomic':
      return last ? convert(expression.item, true, hard) : convertAtomic(expression.item, hard);
    case 'back':
    case 'backreference':
      // These stand only inside a hard part.
      return TRIGGER;
    case 'ahead':
    case 'behind':
    case 'withBackreferences':
    case 'call':
    case 'chain':
    case 'filter':
    case 'custom':
      return hard(expression, last);
    default:
      return convert(expression.item, last, hard);
  }
}

/** The parts of a sequence that match something, with inner sequences opened. */
export function flatten(items: readonly Expression[], flat: Expression[] = []): Expression[] {
  for (let item of items) {
    while (isWrapper(item) && item.type !== 'label' && !isWordList(item)) item = item.item;
    if (item.type === 'seq') flatten(item.items, flat);
    else if (item.type !== 'nothing') flat.push(item);
  }
  return flat;
}

function convertSequence(
  nested: readonly Expression[],
  last: boolean,
  hard: HardPartConverter,
): Regular {
  const items = flatten(nested);
  const parts: Regular[] = [];
  for (let i = 0; i < items.length; i++) {
    const closed = i + 1 < items.length ? untilThenEnd(items[i], items[i + 1]) : undefined;
    if (closed) i++;
    parts.push(closed ?? convert(items[i], last && i === items.length - 1, hard));
  }
  return { type: 'seq', items: parts };
}

/** The shape of `until` and `manyTill` over single characters. */
function asScan(body: Expression): { set: CharSet; end: Expression } | undefined {
  const inner = withoutWrappers(body);
  if (inner.type !== 'seq' || inner.items.length !== 2) return undefined;
  const [skipped, end] = inner.items;
  if (skipped.type !== 'repeat' || skipped.greedy || skipped.min > 0) return undefined;
  const item = withoutWrappers(skipped.item);
  if (item.type !== 'set' || Number.isFinite(skipped.max)) return undefined;
  return { set: item.set, end: withoutWrappers(end) };
}

/**
 * `until(end)` followed by that same literal needs no lookahead: it ends where the literal does.
 */
function untilThenEnd(first: Expression, second: Expression): Regular | undefined {
  const atom = withoutWrappers(first);
  const scan = atom.type === 'atomic' ? asScan(atom.item) : undefined;
  if (scan?.end.type !== 'ahead' || scan.end.negate) return undefined;
  const end = withoutWrappers(scan.end.item);
  const closer = withoutWrappers(second);
  if (end.type !== 'literal' || closer.type !== 'literal') return undefined;
  const scanned = closer.text.startsWith(end.text) ? through(scan.set, end.text) : undefined;
  return scanned && seqOf(scanned, literalOf(closer.text.slice(end.text.length)));
}

function through(set: CharSet, text: string): Regular | undefined {
  const end = codePointsOf(text);
  const fits = end.length > 0 && !set.property && end.every((codePoint) => set.has(codePoint));
  return fits ? { type: 'through', set, end } : undefined;
}

/** An equivalent that can match in only one way, for the shapes that have one. */
function convertAtomic(body: Expression, hard: HardPartConverter): Regular {
  const inner = withoutWrappers(body);
  if (isRigid(inner) || inner.type === 'atomic') return convert(body, false, hard);
  const scan = asScan(inner);
  const scanned = scan && convertScan(scan.set, scan.end, hard);
  if (scanned) return scanned;
  if (inner.type === 'seq' && inner.items.slice(0, -1).every(isRigid)) {
    const rigid = inner.items.slice(0, -1).map((item) => convert(item, false, hard));
    return seqOf(...rigid, convertAtomic(inner.items.at(-1) as Expression, hard));
  }
  if (inner.type === 'repeat' && inner.greedy && !Number.isFinite(inner.max)) {
    const stop = noneOfThese(inner.item);
    if (stop) return seqOf(convert(inner, false, hard), stop);
  }
  if (inner.type === 'alt' && inner.optional) {
    const stop = noneOfThese(inner.items[0]);
    if (stop) return { type: 'alt', items: [convert(inner.items[0], false, hard), stop] };
  }
  return hard({ type: 'atomic', item: body }, false);
}

function convertScan(set: CharSet, end: Expression, hard: HardPartConverter): Regular | undefined {
  const stop = isOneStep(end) ? noneOfPeeks(asPeeks(end, false)) : undefined;
  if (stop) return seqOf(loop(seqOf(stop, setOf(set)), 0), convert(end, false, hard));
  return end.type === 'literal' ? through(set, end.text) : undefined;
}

/** Holds where `item`, a choice of single characters, would not match. */
function noneOfThese(item: Expression): Regular | undefined {
  return widthOf(item) === 1 ? noneOfPeeks(asPeeks(item, false)) : undefined;
}

function noneOfPeeks(peeks: readonly Peek[] | undefined): Regular | undefined {
  return peeks && seqOf(...peeks.map((test) => peek(test.set, !test.negate, test.behind)));
}

const isOneStep = (expression: Expression): boolean => (widthOf(expression) ?? 2) <= 1;
const isRigid = (expression: Expression): boolean => widthOf(expression) !== undefined;

/** The number of characters in every match, if that is fixed. */
function widthOf(expression: Expression): number | undefined {
  const inner = withoutWrappers(expression);
  switch (inner.type) {
    case 'literal':
      return codePointsOf(inner.text).length;
    case 'set':
      return 1;
    case 'peek':
    case 'nothing':
      return 0;
    case 'seq':
    case 'alt': {
      const widths = inner.items.map(widthOf);
      if (!widths.every((width) => width !== undefined)) return undefined;
      if (inner.type === 'seq') return widths.reduce((sum, width) => sum + width, 0);
      return widths.every((width) => width === widths[0]) ? widths[0] : undefined;
    }
    case 'repeat': {
      const width = inner.min === inner.max ? widthOf(inner.item) : undefined;
      return width === undefined ? undefined : width * inner.min;
    }
    default:
      return undefined;
  }
}

/** Whether it can match without consuming, and whether it looks behind before it has consumed. */
export function opening(regular: Regular): { nullable: boolean; looksBehind: boolean } {
  switch (regular.type) {
    case 'peek':
      return { nullable: true, looksBehind: regular.behind };
    case 'label':
      return opening(regular.item);
    case 'repeat': {
      const item = opening(regular.item);
      return { ...item, nullable: item.nullable || regular.min === 0 };
    }
    case 'alt': {
      const items = regular.items.map(opening);
      return {
        nullable: items.some((item) => item.nullable),
        looksBehind: items.some((item) => item.looksBehind),
      };
    }
    case 'seq':
      for (const item of regular.items) {
        const head = opening(item);
        if (head.looksBehind || !head.nullable) return head;
      }
      return { nullable: true, looksBehind: false };
    default:
      return { nullable: false, looksBehind: false };
  }
}
