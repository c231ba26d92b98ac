import { blaming } from '../errors/grammar-error.js';
import { ANY_FIRST, type FirstMask, openingOf } from '../expressions/analysis.js';
import { check } from '../expressions/check.js';
import { type Expression, isWrapper, withoutWrappers } from '../expressions/expression.js';
import { ASCII_SIZE } from '../expressions/ranges.js';
import { event, GroupKind, Instruction, Op, ValueStep } from './instruction.js';

/** How an expression is being used. Code is emitted back to front: `next` follows it. */
interface Use {
  /** Whether its value is wanted. */
  readonly values: boolean;
  /** Names whatever it tries first. */
  readonly label?: string | undefined;
  /** Inside a negative lookahead, where a failure is not an unmet expectation. */
  readonly quiet?: boolean | undefined;
}

const EXIT = /* @__PURE__ */ new Instruction(Op.Exit);

/** Bodies are shared between their uses, so that one memo entry serves them all. */
const bodies = new WeakMap<Expression, Map<string, Instruction>>();

/** The program for a checked expression. */
export function compile(expression: Expression, values: boolean): Instruction {
  return enter(GroupKind.Root, expression, EXIT, { values });
}

function bodyOf(expression: Expression, use: Use): Instruction {
  const key = `${use.values} ${use.quiet === true} ${use.label}`;
  let variants = bodies.get(expression);
  if (!variants) {
    variants = new Map();
    bodies.set(expression, variants);
  }
  let body = variants.get(key);
  if (!body) {
    body = join(emit(expression, EXIT, use));
    variants.set(key, body);
  }
  return body;
}

function enter(kind: GroupKind, body: Expression, next: Instruction, use: Use): Instruction {
  const instruction = testing(Op.Enter, next, use);
  instruction.group = kind;
  instruction.link = () => bodyOf(body, use);
  instruction.first = firstOf(body, next);
  return instruction;
}

function firstOf(expression: Expression, next: Instruction): FirstMask {
  const { first, mayBeEmpty } = openingOf(expression);
  return mayBeEmpty ? first | next.first : first;
}

function testing(op: Op, next: Instruction, use: Use): Instruction {
  const instruction = new Instruction(op, next);
  instruction.label = use.quiet ? '' : use.label;
  return instruction;
}

function join(next: Instruction): Instruction {
  return next.op === Op.Join || next.op === Op.Exit ? next : new Instruction(Op.Join, next);
}

function split(preferred: Instruction, other: Instruction): Instruction {
  const instruction = new Instruction(Op.Split, preferred);
  instruction.other = other;
  instruction.first |= other.first;
  return instruction;
}

/** The `viable` table of a `Split`. Built on first use, as many are never reached. */
export function viabilityOf({ next, other }: Instruction): Uint8Array {
  const table = new Uint8Array(ASCII_SIZE);
  [next.first, (other as Instruction).first].forEach((mask, branch) => {
    for (let base = 0; base < ASCII_SIZE; base += 32) {
      const word = Number((mask >> BigInt(base)) & 0xffffffffn);
      for (let bit = 0; bit < 32; bit++) table[base + bit] |= ((word >>> bit) & 1) << branch;
    }
  });
  return table;
}

const unlabelled = (use: Use): Use => ({ ...use, label: undefined });
const valueless = (use: Use): Use => ({ ...use, values: false });

function emit(expression: Expression, next: Instruction, use: Use): Instruction {
  switch (expression.type) {
    case 'literal':
    case 'set':
      return emitCharacters(expression, next, use);
    case 'peek': {
      const instruction = testing(expression.behind ? Op.Behind : Op.Peek, next, use);
      instruction.set = expression.set;
      instruction.negate = expression.negate;
      return instruction;
    }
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
      const after = join(next);
      return expression.items
        .map((item) => emit(item, after, use))
        .reduceRight((rest, branch) => split(branch, rest));
    }
    case 'repeat':
      return emitRepeat(expression, next, use);
    case 'label':
      return emit(expression.item, next, { ...use, label: use.label ?? expression.label });
    case 'atomic':
      return enter(GroupKind.Atomic, expression.item, next, use);
    case 'call':
      return enter(GroupKind.Atomic, expression.target(), next, use);
    case 'ahead': {
      const { item, negate } = expression;
      const inner = { ...valueless(use), quiet: use.quiet || negate };
      const instruction = enter(negate ? GroupKind.NotAhead : GroupKind.Ahead, item, next, inner);
      instruction.label = use.quiet ? '' : use.label;
      instruction.first = firstOf(expression, next);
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
  if (isLiteral) instruction.text = expression.text;
  else instruction.set = expression.set;
  if (use.values) instruction.step = isLiteral ? ValueStep.Literal : ValueStep.Character;
  instruction.first = firstOf(expression, next);
  return instruction;
}

function emitValue(expression: Expression, next: Instruction, use: Use): Instruction {
  if (!isWrapper(expression)) return use.values ? event(ValueStep.Undefined, next) : next;
  const { item } = expression;
  if (!use.values || expression.type === 'drop') return emit(item, next, valueless(use));
  if (expression.type === 'map') {
    const mapping = event(ValueStep.Map, next);
    mapping.run = expression.run;
    return emit(item, mapping, use);
  }
  return expression.type === 'text'
    ? event(ValueStep.OpenText, emit(item, event(ValueStep.CloseText, next), valueless(use)))
    : event(ValueStep.OpenList, emit(item, event(ValueStep.CloseList, next), use));
}

function emitRepeat(
  { item, min, max, greedy }: Expression & { type: 'repeat' },
  exit: Instruction,
  use: Use,
): Instruction {
  const again = min > 0 ? unlabelled(use) : use;
  const choose = (more: Instruction, done: Instruction): Instruction =>
    greedy ? split(more, done) : split(done, more);
  let head = exit;
  if (Number.isFinite(max)) {
    const done = max > min ? join(exit) : exit;
    head = done;
    for (let count = min; count < max; count++) head = choose(emit(item, head, again), done);
  } else {
    head = new Instruction(Op.Join, exit);
    head.first |= openingOf(item).first;
    head.next = choose(emitProgress(item, head, again), exit);
    const inner = withoutWrappers(item);
    if (greedy && !use.values && inner.type === 'set') {
      head.next = new Instruction(Op.Span, head.next);
      head.next.set = inner.set;
      head.next.other = exit;
      head.next.givesBack = (openingOf(item).first & exit.first) !== 0n;
    }
  }
  for (let count = min; count > 0; count--) head = emit(item, head, count > 1 ? again : use);
  return head;
}

/** Keeps a loop from spinning on user code that matches nothing. */
function emitProgress(item: Expression, next: Instruction, use: Use): Instruction {
  if (!openingOf(item).mayBeEmpty) return emit(item, next, use);
  if (item.type !== 'alt') return enter(GroupKind.Progress, item, next, use);
  return item.items
    .map((choice) => emitProgress(choice, next, use))
    .reduceRight((rest, branch) => split(branch, rest));
}

function emitUserCode(
  expression: Expression & { type: 'filter' | 'chain' | 'custom' },
  next: Instruction,
  use: Use,
): Instruction {
  let instruction: Instruction;
  if (expression.type === 'custom') {
    instruction = testing(Op.Custom, next, use);
    instruction.run = expression.run;
    instruction.first = ANY_FIRST;
  } else if (expression.type === 'filter') {
    instruction = enter(GroupKind.Filter, expression.item, next, { ...use, values: true });
    instruction.run = expression.run;
  } else {
    instruction = enter(GroupKind.Chain, expression.item, next, { ...use, values: true });
    instruction.first = firstOf(expression, next);
    instruction.run = (value: unknown): Instruction => {
      const chosen = blaming('the pattern that chain returned', () => {
        const lowered = expression.run(value);
        check(lowered);
        return lowered;
      });
      return enter(GroupKind.Atomic, chosen, next, unlabelled(use));
    };
  }
  if (use.values) instruction.step = ValueStep.Given;
  return instruction;
}
