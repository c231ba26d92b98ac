import type { WholeDfa } from '../../runtime/program/dfa.js';
import { ANY_FIRST } from '../../runtime/program/first-mask.js';
import {
  event,
  Instruction,
  NO_GROUP,
  NO_SLOT,
  Op,
  ScopeKind,
  ValueStep,
} from '../../runtime/program/instruction.js';
import type { Syntax } from '../../runtime/program/syntax.js';
import { dfaOf } from '../automaton/lone-dfa.js';
import { type Regular, toRegular } from '../automaton/regular.js';
import { maskOf, openingOf } from '../expressions/analysis.js';
import { checked, countOf, extentOf } from '../expressions/check.js';
import {
  type Capture,
  type Expression,
  isWrapper,
  withoutWrappers,
} from '../expressions/expression.js';
import { type Settled, settledIn } from '../expressions/settled-loops.js';
import { ITERATIONS_AT_ONCE, MOST_PARTS_OF_SMALL_DFA, VISITS_BEFORE_DFA } from '../tuning.js';
import { wantsDfa } from './regular-parts.js';
import { asOneSet, passableBy, viableOn } from './shortcuts.js';

/** How an expression is being used. Code is emitted back to front: `next` follows it. */
interface Use {
  /** Whether its value is wanted. */
  readonly values: boolean;
  /** What an error says was expected, if the first thing that it tries fails. */
  readonly label?: string | undefined;
  /** Inside a negative lookahead, where a failure is not an unmet expectation. */
  readonly quiet?: boolean | undefined;
  /** Inside the pattern that a chain chose. */
  readonly isChosen?: boolean | undefined;
  /**
   * Inside a part that has a `Regular` already. Or inside a lookahead, after which an error may have
   * to name a place that a DFA passed over.
   */
  readonly goesByStep?: boolean | undefined;
  /** Whether a RegExp's groups are wanted, for its value or for backreferences. */
  readonly captures?: boolean | undefined;
  readonly hasBackreferences?: boolean | undefined;
  readonly settled?: Settled | undefined;
}

const LINE_END_MASK = 0b1001n << 10n;

const EXIT = /* @__PURE__ */ new Instruction(Op.Exit);

/** Bodies are shared between their uses, so that one memo entry serves them all. */
const bodies = new WeakMap<Expression, Map<string, Instruction>>();

/** The program for a checked expression. */
export function emitCode(expression: Expression, values: boolean): Instruction {
  return enter(ScopeKind.Root, expression, EXIT, { values });
}

/**
 * What is needed to go on from the instructions whose code is put off. Recursion relies on that.
 */
const pendingBodies = new WeakMap<Instruction, () => Instruction>();
const regularParts = new WeakMap<Instruction, Expression>();
const chainUses = new WeakMap<Instruction, Use>();

/** The DFA of a `Regular`. */
export const dfaFor = (instruction: Instruction): WholeDfa | undefined =>
  dfaOf(toRegular(regularParts.get(instruction) as Expression) as Regular);

/** The `other` of an `Enter` or a `Later`. */
export function emitBody(instruction: Instruction): Instruction {
  return (pendingBodies.get(instruction) as () => Instruction)();
}

/**
 * The code for a pattern that the function of `chain` gave. It goes on with what follows the chain.
 */
export function emitChosen(chain: Instruction, syntax: Syntax): Instruction {
  const chosen = checked('the pattern that chain returned', syntax, chain.folding);
  return enter(ScopeKind.Chosen, chosen, chain.next, chainUses.get(chain) as Use);
}

function bodyOf(expression: Expression, use: Use): Instruction {
  const { values, quiet, isChosen, goesByStep, captures, hasBackreferences, label } = use;
  const key = `${[values, quiet, isChosen, goesByStep, captures, hasBackreferences].map(Boolean)} ${label}`;
  let variants = bodies.get(expression);
  if (!variants) {
    variants = new Map();
    bodies.set(expression, variants);
  }
  let body = variants.get(key);
  if (!body) {
    body = join(emit(expression, EXIT, use), use);
    variants.set(key, body);
  }
  return body;
}

function enter(kind: ScopeKind, body: Expression, next: Instruction, use: Use): Instruction {
  const instruction = testing(Op.Enter, next, use);
  instruction.scope = kind;
  instruction.hasBackreferences = use.hasBackreferences === true;
  pendingBodies.set(instruction, () => bodyOf(body, use));
  instruction.first = viableOn(body, next.first);
  return instruction;
}

function testing(op: Op, next: Instruction, use: Use): Instruction {
  const instruction = new Instruction(op, next);
  instruction.label = use.quiet ? '' : use.label;
  return instruction;
}

function join(next: Instruction, use: Use): Instruction {
  const isJoin =
    next.op === Op.Join ||
    next.op === Op.Exit ||
    (next.op === Op.CountStep && use.hasBackreferences);
  return isJoin ? next : newJoin(next, use);
}

function newJoin(next: Instruction, { isChosen, hasBackreferences }: Use): Instruction {
  const instruction = new Instruction(hasBackreferences ? Op.CountStep : Op.Join, next);
  if (isChosen) instruction.slot = 0;
  return instruction;
}

function split(preferred: Instruction, other: Instruction): Instruction {
  const instruction = new Instruction(Op.Split, preferred);
  instruction.other = other;
  instruction.first |= other.first;
  return instruction;
}

/**
 * Tries the branches in order. The splits form a balanced tree, so that one test of the next
 * character can rule out many branches of a long list of words.
 */
function firstOf(branches: readonly Instruction[]): Instruction {
  if (branches.length <= 1) return branches[0];
  const half = branches.length >> 1;
  return split(firstOf(branches.slice(0, half)), firstOf(branches.slice(half)));
}

const unlabelled = (use: Use): Use => ({ ...use, label: undefined });
const valueless = (use: Use): Use => ({ ...use, values: false });

function emit(expression: Expression, next: Instruction, use: Use): Instruction {
  if (!use.values && !use.goesByStep && wantsDfa(expression))
    return emitRegular(expression, next, use);
  switch (expression.type) {
    case 'literal':
    case 'set':
      return emitCharacters(expression, next, use);
    case 'peek': {
      const instruction = testing(expression.behind ? Op.Behind : Op.Peek, next, use);
      instruction.set = expression.set;
      instruction.negate = expression.negate;
      instruction.first = viableOn(expression, next.first);
      if (expression.isInputAnchor && !use.quiet) {
        instruction.text = expression.behind ? '^' : '$';
        // No shortcut may pass over its failure at a line end.
        instruction.first |= LINE_END_MASK;
      }
      return instruction;
    }
    case 'back':
    case 'backreference': {
      const isBack = expression.type === 'back';
      const instruction = testing(isBack ? Op.Back : Op.Backreference, next, use);
      instruction.first = ANY_FIRST;
      if (isBack) return Object.assign(instruction, { set: expression.set });
      return Object.assign(instruction, { groups: expression.groups, folding: expression.folding });
    }
    case 'withBackreferences': {
      const settled = use.hasBackreferences || use.isChosen ? use.settled : settledIn(expression);
      const inner = { ...use, goesByStep: true, captures: true, hasBackreferences: true, settled };
      return emit(expression.item, join(next, use), inner);
    }
    case 'capture':
      return emitCapture(expression, next, use);
    case 'seq': {
      const { items } = expression;
      const consumer = items.findIndex((item) => !openingOf(item).nullable);
      const later = unlabelled(use);
      return items.reduceRight(
        (rest, item, i) => emit(item, rest, consumer < 0 || i <= consumer ? use : later),
        next,
      );
    }
    case 'alt': {
      const after = join(next, use);
      return firstOf(expression.items.map((item) => emit(item, after, use)));
    }
    case 'repeat':
      return emitRepeat(expression, next, use);
    case 'label':
      return emit(expression.item, next, { ...use, label: use.label ?? expression.label });
    case 'atomic':
      return enter(ScopeKind.Atomic, expression.item, next, use);
    case 'call':
      return enter(ScopeKind.Atomic, expression.target(), next, { ...use, isChosen: false });
    case 'ahead':
    case 'behind': {
      const { item, negate } = expression;
      const inner = {
        ...valueless(use),
        quiet: use.quiet || negate,
        goesByStep: true,
      };
      const instruction = enter(negate ? ScopeKind.NotAhead : ScopeKind.Ahead, item, next, inner);
      instruction.label = use.quiet ? '' : use.label;
      instruction.first = viableOn(expression, next.first);
      return instruction;
    }
    case 'filter':
    case 'chain':
    case 'custom':
      return emitUserCode(expression, next, use);
    default:
      return emitValue(expression, next, use);
  }
}

function emitCharacters(
  expression: Expression & { type: 'literal' | 'set' },
  next: Instruction,
  use: Use,
): Instruction {
  const isLiteral = expression.type === 'literal';
  const instruction = testing(isLiteral ? Op.Literal : Op.Set, next, use);
  if (isLiteral) {
    instruction.text = expression.text;
    instruction.slot = expression.slot ?? NO_SLOT;
  } else {
    instruction.set = expression.set;
  }
  if (use.values) instruction.step = isLiteral ? ValueStep.Given : ValueStep.Character;
  instruction.first = viableOn(expression, next.first);
  return instruction;
}

function emitCapture({ item, index, forgets }: Capture, next: Instruction, use: Use): Instruction {
  const isValue = index === 0 && use.values;
  if (!isValue && !use.captures) return emit(item, next, valueless(use));
  const inner = { ...use, values: false, goesByStep: true, captures: true };
  const closing = isValue ? ValueStep.CloseMatch : ValueStep.CloseGroup;
  const after = index === NO_GROUP ? next : capture(closing, [index], next);
  return capture(ValueStep.OpenGroup, [index, ...forgets], emit(item, after, inner));
}

const capture = (step: ValueStep, groups: readonly number[], next: Instruction): Instruction =>
  Object.assign(new Instruction(Op.Capture, next), { step, groups });

function emitRegular(expression: Expression, next: Instruction, use: Use): Instruction {
  const instruction = new Instruction(Op.Regular, newJoin(next, use));
  instruction.other = emit(expression, instruction.next, { ...use, goesByStep: true });
  instruction.first = instruction.other.first;
  const { size } = extentOf(expression);
  const isSmall = size <= MOST_PARTS_OF_SMALL_DFA && !use.isChosen;
  instruction.part = { dfa: undefined, visitsToGo: VISITS_BEFORE_DFA + size, isSmall };
  regularParts.set(instruction, expression);
  return instruction;
}

function emitValue(expression: Expression, next: Instruction, use: Use): Instruction {
  if (!isWrapper(expression)) return use.values ? event(ValueStep.Undefined, next) : next;
  const { item } = expression;
  if (!use.values || expression.type === 'drop') return emit(item, next, valueless(use));
  if (expression.type === 'map') {
    const { slot = NO_SLOT } = expression;
    const mapping =
      slot === NO_SLOT ? event(ValueStep.Map, next) : new Instruction(Op.BoundMap, next);
    mapping.step = ValueStep.Map;
    mapping.slot = slot;
    mapping.callback = expression.callback;
    return emit(item, mapping, use);
  }
  if (expression.type === 'spanned') {
    return event(ValueStep.OpenSpan, emit(item, event(ValueStep.CloseSpan, next), use));
  }
  return expression.type === 'text'
    ? event(ValueStep.OpenText, emit(item, event(ValueStep.CloseText, next), valueless(use)))
    : event(ValueStep.OpenList, emit(item, event(ValueStep.CloseList, next), use));
}

function emitRepeat(
  repeat: Expression & { type: 'repeat' },
  exit: Instruction,
  use: Use,
): Instruction {
  const { item, min, max, greedy } = repeat;
  const again = min > 0 ? unlabelled(use) : use;
  const choose = (more: Instruction, done: Instruction): Instruction =>
    greedy ? split(more, done) : split(done, more);
  let last = max > min && Number.isFinite(max) ? join(exit, use) : exit;
  if (!Number.isFinite(max)) {
    last = newJoin(exit, use);
    last.first |= openingOf(item).first;
    last.next = withSpan(choose(emitProgress(item, last, again), exit), item, greedy, exit, use);
    if (use.settled?.loops.has(repeat)) {
      last.next = Object.assign(new Instruction(Op.Join, last.next), {
        groups: use.settled.groups,
      });
    }
  }
  const count = countOf(repeat);
  const optional = use.hasBackreferences ? emitProgress : emit;
  const iterationsFrom = (first: number): Instruction => {
    const end = Math.min(first + ITERATIONS_AT_ONCE, count);
    let head = last;
    if (end < count) {
      head = new Instruction(Op.Later);
      pendingBodies.set(head, () => iterationsFrom(end));
    }
    for (let iteration = end - 1; iteration >= first; iteration--) {
      head =
        iteration < min
          ? emit(item, head, iteration > 0 ? again : use)
          : choose(optional(item, head, again), last);
    }
    return head;
  };
  return iterationsFrom(0);
}

/**
 * Puts a `Span` or a `Seek` in front of a loop, if there are characters on which it has no choice
 * to make.
 */
function withSpan(
  loop: Instruction,
  item: Expression,
  greedy: boolean,
  exit: Instruction,
  { values, hasBackreferences = false }: Use,
): Instruction {
  const sought = hasBackreferences && !greedy && asOneSet(item);
  if (sought) return Object.assign(new Instruction(Op.Seek, loop), { set: sought, other: exit });
  // Values that have been logged together cannot be given back one by one.
  const set = passableBy(item, values, greedy && !values ? 0n : exit.first);
  if (!set) return loop;
  const span = new Instruction(Op.Span, loop);
  span.set = set;
  span.other = exit;
  span.hasBackreferences = hasBackreferences;
  span.givesBack = (maskOf(set) & exit.first) !== 0n;
  span.isWholeLoop = greedy && asOneSet(withoutWrappers(item))?.key === set.key;
  if (values) span.step = ValueStep.Characters;
  return span;
}

/** Keeps a loop from spinning on user code, or a backreference, that matches nothing. */
function emitProgress(item: Expression, next: Instruction, use: Use): Instruction {
  if (!openingOf(item).mayBeEmpty) return emit(item, next, use);
  if (use.hasBackreferences) {
    const test = testing(Op.Progressed, next, { ...use, quiet: true });
    test.other = capture(ValueStep.OpenGroup, [NO_GROUP], emit(item, test, use));
    return test.other;
  }
  if (item.type !== 'alt') return enter(ScopeKind.Progress, item, next, use);
  return firstOf(item.items.map((choice) => emitProgress(choice, next, use)));
}

function emitUserCode(
  expression: Expression & { type: 'filter' | 'chain' | 'custom' },
  next: Instruction,
  use: Use,
): Instruction {
  let instruction: Instruction;
  if (expression.type === 'custom') {
    instruction = testing(Op.Custom, next, use);
    instruction.callback = expression.callback;
    instruction.first = ANY_FIRST;
  } else if (expression.type === 'filter') {
    instruction = enter(ScopeKind.Filter, expression.item, next, { ...use, values: true });
    instruction.callback = expression.callback;
  } else {
    instruction = enter(ScopeKind.Chain, expression.item, next, { ...use, values: true });
    instruction.first = viableOn(expression, next.first);
    instruction.callback = expression.callback;
    instruction.folding = expression.folding;
    chainUses.set(instruction, { ...unlabelled(use), isChosen: true });
  }
  instruction.slot = expression.slot ?? NO_SLOT;
  if (use.values) instruction.step = ValueStep.Given;
  return instruction;
}
