/** Finds the choices that can never be taken. It reports only what it can prove. */
import { type Lexicon, quote } from '@portlex/lexer/internal';
import { Analysis } from './analysis.js';
import { isTransparent, type Node, type NodeOf, type Terminal } from './nodes.js';
import { Shortest } from './shortest.js';

/** A part of a grammar that is accepted, but cannot mean what it says. */
export interface ParserWarning {
  readonly message: string;
  /** A text that the part was meant to match. */
  readonly example: string;
}

/** One proof gives up after this many steps. */
const MOST_STEPS = 2000;
const LONGEST_EXAMPLE = 20;

/** What is left to match, the next part first. */
type Parts = { readonly head: Node; readonly tail: Parts } | undefined;

const before = (items: readonly Node[], rest: Parts): Parts =>
  items.reduceRight((tail: Parts, head) => ({ head, tail }), rest);

/** `onFound` is told the choice that each warning is about. */
export function warningsFor(
  lexicon: Lexicon,
  root: Node,
  onFound?: (warning: ParserWarning, choice: Node) => void,
): ParserWarning[] {
  const analysis = new Analysis(lexicon, root);
  const shortest = new Shortest(analysis);
  const warnings = new Map<string, ParserWarning>();
  for (const choice of analysis.uses.keys()) {
    if (choice.type !== 'alt') continue;
    choice.items.forEach((later, index) => {
      const written = describe(choice, index);
      if (written === undefined) return;
      const winner = choice.items.slice(0, index).findIndex((item) => beats(item, later, analysis));
      if (winner < 0) return;
      const words: string[] = [];
      for (const terminal of shortest.terminalsOf(later.type === 'operator' ? later.sign : later)) {
        if (words.push(exampleOf(terminal, lexicon)) === LONGEST_EXAMPLE) break;
      }
      const warning =
        later.type === 'operator'
          ? deadOperator(later, choice.items[winner] as NodeOf<'operator'>, words.join(' '))
          : deadChoice(written, describe(choice, winner) ?? 'another choice', words.join(' '));
      warnings.set(warning.message, warning);
      onFound?.(warning, choice);
    });
  }
  return [...warnings.values()];
}

function describe({ items, written }: NodeOf<'alt'>, index: number): string | undefined {
  const item = items[index];
  return item.type === 'operator'
    ? `the ${item.fixity} operator ${item.description}`
    : written?.[index];
}

function deadChoice(dead: string, winner: string, example: string): ParserWarning {
  const remedy = dead === winner ? 'Take one of them out.' : 'Move it in front of that one.';
  const message = `the choice ${dead} can never be taken: ${winner} matches first on all of its input, such as ${quote(example)}. ${remedy}`;
  return { message, example };
}

function deadOperator(
  dead: NodeOf<'operator'>,
  winner: NodeOf<'operator'>,
  sign: string,
): ParserWarning {
  const example = `${dead.fixity === 'prefix' ? '' : 'a '}${sign}${dead.fixity === 'postfix' ? '' : ' b'}`;
  const remedy =
    dead.description === winner.description
      ? 'Keep it in one level.'
      : 'Put it in front of that one, or in a tighter level.';
  const message = `the ${dead.fixity} operator ${dead.description} can never match: the ${winner.fixity} operator ${winner.description} matches first on all of its input, such as ${quote(example)}. ${remedy}`;
  return { message, example };
}

function exampleOf({ kind, text }: Terminal, lexicon: Lexicon): string {
  const rules = lexicon.visible.filter((rule) => rule.kind === kind);
  return text ?? (rules.flatMap((rule) => lexicon.examplesOf(rule))[0]?.trim() || `<${kind}>`);
}

function beats(earlier: Node, later: Node, analysis: Analysis): boolean {
  if (later.type !== 'operator') return matchesWhenever(earlier, later, false, analysis);
  if (earlier.type !== 'operator') return false;
  // An operator with an operand after it wins only if it takes the same tokens as the other.
  const hasOperand = earlier.fixity !== 'postfix';
  if (hasOperand !== (later.fixity !== 'postfix')) return false;
  return matchesWhenever(earlier.sign, later.sign, hasOperand, analysis);
}

/** Whether `earlier` is sure to match wherever `later` would: the same tokens, or else any of the first. */
function matchesWhenever(
  earlier: Node,
  later: Node,
  exactly: boolean,
  analysis: Analysis,
): boolean {
  let steps = 0;
  const firstOf = (item: Node) => analysis.openingOf(item).first;
  const inner = (item: Node): readonly Node[] | undefined => {
    if (item.type === 'step') return [];
    if (item.type === 'seq') return item.items;
    if (item.type === 'lazy') return [item.get()];
    return isTransparent(item) || item.type === 'recover' ? [item.item] : undefined;
  };
  const cannotFail = (parts: Parts): boolean => {
    for (let rest = parts; rest; rest = rest.tail) {
      if (!analysis.openingOf(rest.head).isSure) return false;
    }
    return true;
  };

  function covers(first: Parts, second: Parts): boolean {
    let [ours, theirs] = [first, second];
    while (++steps < MOST_STEPS) {
      if (exactly ? !ours && !theirs : cannotFail(ours)) return true;
      if (ours && ours.head === theirs?.head) {
        [ours, theirs] = [ours.tail, theirs.tail];
        continue;
      }
      const ourParts = ours && inner(ours.head);
      // A filter only narrows what the later choice matches.
      const theirParts =
        theirs && (theirs.head.type === 'filter' ? [theirs.head.item] : inner(theirs.head));
      if (ours && ourParts && (!theirs || !theirParts || ours.head.size >= theirs.head.size)) {
        ours = before(ourParts, ours.tail);
      } else if (theirs && theirParts) {
        theirs = before(theirParts, theirs.tail);
      } else if (!ours || !theirs) {
        return false;
      } else {
        const [{ head, tail }, { head: theirHead, tail: theirTail }] = [ours, theirs];
        if (theirHead.type === 'alt') {
          return theirHead.items.every((item) => covers(ours, { head: item, tail: theirTail }));
        }
        if (head.type === 'alt') return coversByBranch(head.items, tail, theirs);
        if (head.type !== 'token' || theirHead.type !== 'token') return false;
        if ((firstOf(theirHead) & ~firstOf(head)) !== 0n) return false;
        [ours, theirs] = [tail, theirTail];
      }
    }
    return false;
  }

  /** A branch counts only if none before it could match instead, and lead to a failure after it. */
  function coversByBranch(
    items: readonly Node[],
    tail: Parts,
    theirs: NonNullable<Parts>,
  ): boolean {
    for (const head of items) {
      if (covers({ head, tail }, theirs)) return true;
      const mayMatch =
        analysis.openingOf(head).isOptional ||
        analysis.openingOf(theirs.head).isOptional ||
        (firstOf(head) & firstOf(theirs.head)) !== 0n;
      if (mayMatch && (exactly || !cannotFail(tail))) return false;
    }
    return false;
  }

  return covers({ head: earlier, tail: undefined }, { head: later, tail: undefined });
}
