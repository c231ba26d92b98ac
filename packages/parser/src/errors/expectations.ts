/** What a message says was expected. It never names the very token that was found. */
import { includes } from '../compiler/class-sets.js';
import type { ParserProgram } from '../compiler/compile.js';
import type { Node, NodeOf } from '../compiler/nodes.js';
import { someNext } from '../runtime/next-parts.js';
import type { Failure } from '../runtime/state.js';

export const AN_OPERATOR = 'an operator';

/** A part that has a name in messages, or an operator that has none of its own. */
type Named = NodeOf<'token' | 'end' | 'label' | 'operator'>;

/** Whether it is an operator that a message may call just that. */
const isUnlabelledOperator = (item: Node): item is NodeOf<'operator'> =>
  item.type === 'operator' && item.fixity !== 'prefix' && item.label === undefined;

function nameOf(item: Named): string | undefined {
  if (item.type === 'token') return item.terminal.name;
  return item.type === 'end' ? 'the end of the input' : item.label;
}

const known = new WeakMap<Node, readonly Named[]>();

function namedAtStartOf(whole: Node, { analysis }: ParserProgram): readonly Named[] {
  const found = known.get(whole);
  if (found) return found;
  const named: Named[] = [];
  analysis.visitLeading(whole, (item) => {
    const isNamed =
      item.type === 'token' ||
      item.type === 'end' ||
      item.type === 'label' ||
      (item.type === 'operator' && item.fixity !== 'prefix');
    if (isNamed) named.push(item);
    return !isNamed;
  });
  known.set(whole, named);
  return named;
}

function namedAfter(attempts: readonly Failure[], program: ParserProgram): Set<Named> {
  const named = new Set<Named>();
  for (const { last, lastFrames } of attempts) {
    someNext(last, lastFrames, ({ part }) => {
      for (const item of namedAtStartOf(part as Node, program)) named.add(item);
      return false;
    });
  }
  return named;
}

export const namesOf = (part: object, program: ParserProgram): string[] =>
  namedAtStartOf(part as Node, program).flatMap((item) => nameOf(item) || []);

/** What these attempts would have taken in place of a token of class `found`. */
export function expectedBy(
  attempts: readonly Failure[],
  found: number,
  program: ParserProgram,
): string[] {
  const canStart = (item: Node): boolean => includes(program.analysis.openingOf(item).first, found);
  const named = [...namedAfter(attempts, program)];
  const hasInfix = named.some((item) => isUnlabelledOperator(item) && item.fixity !== 'postfix');
  const uses = hasInfix ? operatorsOf(program).filter(canStart) : [];
  const together = uses.length === 0 ? AN_OPERATOR : 'an infix operator';
  const isSpelt = !hasInfix || uses.some(({ fixity }) => fixity !== 'prefix');
  // There may be dozens of signs, which must not push the rest out of the message.
  const isLate = (item: Named): boolean => isSpelt && hasInfix && isUnlabelledOperator(item);
  const names = named
    .sort((a, b) => Number(isLate(a)) - Number(isLate(b)))
    .flatMap((item): readonly (Named | string)[] => {
      if (!isUnlabelledOperator(item)) return [item];
      return isSpelt ? namedAtStartOf(item.item, program) : [together];
    });
  // Lookahead can turn down a token that fits. Only the user's own label can then say what was meant.
  const wording = names.flatMap((item) => {
    if (typeof item === 'string') return item;
    return item.type !== 'label' && canStart(item) ? [] : nameOf(item) || [];
  });
  return [...new Set(wording)];
}

/** The labels around the filters that turned down text which starts with a token of class `found`. */
export function labelsAround(rejected: Failure, found: number, program: ParserProgram): string[] {
  return [...namedAfter([rejected], program)].flatMap((item) => {
    const isLabel = item.type === 'label' || item.type === 'operator';
    return (isLabel && includes(program.analysis.openingOf(item).first, found) && item.label) || [];
  });
}

const operators = new WeakMap<ParserProgram, NodeOf<'operator'>[]>();

/** Those that are signs, and not calls or the like. */
function operatorsOf(program: ParserProgram): NodeOf<'operator'>[] {
  let all = operators.get(program);
  if (!all) {
    all = [...program.analysis.uses.keys()]
      .filter((item) => item.type === 'operator')
      .filter(({ sign }) => sign.isBounded && !sign.isPlainlyEmpty);
    operators.set(program, all);
  }
  return all;
}
