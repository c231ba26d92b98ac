/**
 * Precedence climbing, written in nodes. There is one rule for each number of levels, counted from
 * the tightest: it reads an operand, and then loops over the operators of those levels.
 */
import { GrammarError, quote } from '@portlex/lexer/internal';
import {
  bareToken,
  type Fixity,
  flag,
  inOrder,
  labelled,
  lookahead,
  type Node,
  node,
  type OperatorUse,
  oneOf,
  type Terminal,
} from '../compiler/nodes.js';
import { type Callback, ChoiceKind, Op, Then } from '../runtime/program.js';
import { argumentsRead } from './arguments.js';
import type { Language } from './language.js';
import { type Definition, definitionOf, requireFunction, requireName } from './parser.js';

const FIXITIES: readonly Fixity[] = ['prefix', 'postfix', 'left', 'right', 'none'];

interface Operator extends OperatorUse {
  /** The step that calls its function. */
  readonly apply: Node;
  readonly getsValue: boolean;
}

interface Level {
  readonly fixity: Fixity;
  readonly operators: readonly Operator[];
}

function readLevel(language: Language, level: unknown, index: number): Level {
  const { node: name, ...tables } = (level ?? {}) as { node?: string };
  if (name !== undefined) requireName(`node, in level ${index + 1} of operators,`, name);
  const [[key, table] = [], ...others] = Object.entries<unknown>(tables).filter(
    ([, given]) => given !== undefined,
  );
  const fixity = FIXITIES.find((each) => each === key);
  if (!fixity || others.length > 0 || typeof table !== 'object' || table === null) {
    const unknown = Object.keys(tables).find((each) => !FIXITIES.includes(each as Fixity));
    throw new GrammarError(
      `level ${index + 1} of operators needs exactly one of prefix, postfix, left, right and none, as in { left: { '+': add } }.${unknown ? ` It has ${quote(unknown)}.` : ''}`,
    );
  }
  const pairs: unknown[] =
    Symbol.iterator in table ? [...(table as Iterable<unknown>)] : Object.entries(table);
  const op = fixity === 'prefix' ? Op.Prefix : fixity === 'postfix' ? Op.Postfix : Op.Infix;
  const operands = op === Op.Infix ? 2 : 1;
  const operators = pairs.map((pair): Operator => {
    if (!Array.isArray(pair)) {
      throw new GrammarError(
        `level ${index + 1} of operators needs a list of pairs, as in { ${fixity}: [[parser, apply]] }.`,
      );
    }
    const { node: sign, label, description } = definitionOf(language, pair[0]);
    const run: Callback = requireFunction(`the operator ${description}`, pair[1]);
    const count = Math.min(Math.max(argumentsRead(run), operands), operands + 2);
    const getsValue = count > operands;
    return {
      sign: getsValue ? sign : (bareToken(sign) ?? sign),
      fixity,
      description,
      label,
      name,
      apply: node({ type: 'step', op, run, count }),
      getsValue,
    };
  });
  return { fixity, operators };
}

export function operatorsOver(language: Language, operand: unknown, table: unknown): Definition {
  const atom = definitionOf(language, operand);
  if (!Array.isArray(table))
    throw new TypeError('operators needs a list of levels, the tightest first');
  const levels = table.map((level, index) => readLevel(language, level, index));
  const description = `operators(${atom.description}, …)`;
  const build = (label: string | undefined): Node => climb(atom.node, levels, label, description);
  return { node: build(atom.label), description, relabel: (label) => build(atom.label ?? label) };
}

/** `label` names an operand, with any prefix operators. */
function climb(
  atom: Node,
  levels: readonly Level[],
  label: string | undefined,
  description: string,
): Node {
  const push = flag(Then.Push);
  const rules: Node[] = [];
  const upTo = (count: number, nests: boolean): Node =>
    node({ type: 'lazy', get: () => rules[count], name: () => '', nests });
  const use = (operator: Operator, ...parts: Node[]): Node =>
    node({ ...operator, type: 'operator', item: inOrder(...parts, operator.apply) });

  const prefixed = levels.flatMap(({ fixity, operators }, index) =>
    fixity === 'prefix'
      ? operators.map((each) => use(each, each.sign, push, upTo(index, true)))
      : [],
  );
  const choice = prefixed.length > 0 ? oneOf([...prefixed, atom]) : atom;
  const first = label === undefined ? choice : labelled(choice, label);
  const hasNodes = levels.some(({ operators }) => operators[0]?.name !== undefined);

  /** A postfix operator gives way to a looser infix one that begins alike, if an operand follows that. */
  const unlessInfix = ({ sign }: Operator, index: number): Node[] => {
    const rivals = levels
      .slice(index + 1)
      .flatMap(({ fixity, operators }) => (fixity.endsWith('fix') ? [] : operators))
      .filter((rival) => mayBeginAlike(sign, rival.sign))
      .map((rival) => inOrder(rival.sign, upTo(0, true)));
    return rivals.length > 0 ? [lookahead(oneOf(rivals), true, ChoiceKind.Operand)] : [];
  };

  const turns: Node[] = [];
  const addRule = (): void => {
    const loop = turns.length > 0 ? [node({ type: 'loop', item: oneOf(turns), description })] : [];
    const item = inOrder(first, ...loop);
    rules.push(hasNodes ? node({ type: 'named', item, name: undefined }) : item);
  };
  addRule();
  levels.forEach(({ fixity, operators }, index) => {
    const right = fixity === 'right' ? upTo(index + 1, true) : upTo(index, false);
    const unchained = fixity === 'none' ? [refusal(oneOf(operators.map(({ sign }) => sign)))] : [];
    for (const operator of fixity === 'prefix' ? [] : operators) {
      const { sign, getsValue } = operator;
      const parts =
        fixity === 'postfix'
          ? [...unlessInfix(operator, index), push, sign]
          : [push, sign, ...(getsValue ? [push] : []), right, ...unchained];
      turns.push(use(operator, ...parts));
    }
    addRule();
  });
  return rules[levels.length];
}

function refusal(item: Node): Node {
  const objection = { type: 'chain' } as const;
  return node({ type: 'lookahead', item, isNegative: true, kind: ChoiceKind.Lookahead, objection });
}

/** False only if they plainly begin with different tokens. An infix operator of no token is no rival. */
function mayBeginAlike(postfix: Node, infix: Node): boolean {
  if (infix.isPlainlyEmpty) return false;
  const [ours, theirs] = [postfix, infix].map(firstTerminal);
  if (!ours || !theirs) return true;
  const differ = (field: 'kind' | 'text'): boolean =>
    ours[field] !== undefined && theirs[field] !== undefined && ours[field] !== theirs[field];
  return !differ('kind') && !differ('text');
}

function firstTerminal(item: Node): Terminal | undefined {
  if (item.type === 'token') return item.terminal;
  if (item.isPlainlyEmpty) return undefined;
  if (item.type === 'seq')
    return firstTerminal(item.items.find(({ type }) => type !== 'step') as Node);
  return 'item' in item ? firstTerminal(item.item) : undefined;
}
