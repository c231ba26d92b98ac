/**
 * The capturing groups of one RegExp, and the backreferences to them.
 *
 * A group that can match only a few texts is *unfolded*: the rest of its sequence is written out
 * once for each text, with that text in place of the backreferences. `(["']).*?\1` becomes
 * `".*?"|'.*?'`, which the DFA can run. A repeat such as `(=*)` is unfolded for its shortest texts.
 */

import { UNFOLDED_ITERATIONS } from '../tuning.js';
import type { Alternatives, GroupNode, RegExpNode } from './regexp-parser.js';

type Text = readonly number[];

/** One way for a group to match: a known text, or else what `nodes` match. */
export interface Unfolding {
  readonly nodes: readonly RegExpNode[];
  readonly text: Text | undefined;
}

/** The nodes and all that is inside them. */
export function partsOf(nodes: readonly RegExpNode[]): RegExpNode[] {
  const parts = [...nodes];
  for (const part of parts) {
    if (part.type === 'repeat') parts.push(part.item);
    else if ('alternatives' in part) for (const node of part.alternatives.flat()) parts.push(node);
  }
  return parts;
}

export const isCapturing = (node: RegExpNode): node is GroupNode =>
  node.type === 'group' && node.index > 0;

export class Groups {
  readonly all: readonly GroupNode[];
  private readonly references: readonly RegExpNode[];

  constructor(pattern: Alternatives) {
    const parts = partsOf(pattern.flat());
    this.all = parts.filter(isCapturing).sort((a, b) => a.index - b.index);
    this.references = parts.filter(({ type }) => type === 'backreference');
  }

  /** The groups that a backreference means. Only a name can stand for several. */
  targetsOf(node: RegExpNode): number[] {
    if (node.type !== 'backreference') return [];
    if (typeof node.target === 'number') return [node.target];
    return this.all.filter(({ name }) => name === node.target).map(({ index }) => index);
  }

  referencesTo(index: number, parts = this.references): RegExpNode[] {
    return parts.filter((part) => this.targetsOf(part).includes(index));
  }

  /** Whether it is referred to, only from `rest`, and by no name that another group shares. */
  isUsedOnlyIn({ index }: GroupNode, rest: readonly RegExpNode[]): boolean {
    const references = this.referencesTo(index);
    return (
      references.length > 0 &&
      references.every((node) => this.targetsOf(node).length === 1) &&
      this.referencesTo(index, partsOf(rest)).length === references.length
    );
  }
}

/** At most `most` ways, in their order of preference. */
export function unfold(group: GroupNode, most: number): Unfolding[] {
  const known = (text: Text): Unfolding => ({ nodes: charactersOf(text), text });
  const texts = textsOfAny(group.alternatives, most);
  if (texts) return texts.map(known);
  const [[repeat, ...others], ...choices] = group.alternatives;
  const whole = [{ nodes: [{ ...group, index: 0 }], text: undefined }];
  if (repeat?.type !== 'repeat' || others.length + choices.length > 0) return whole;
  if (repeat.item.type === 'group' && !textsOf(repeat.item, 1)?.[0]?.length) return whole;
  // A repeat of one text has few short forms. Of any other repeat, only the empty form is known.
  const iterations = textsOf(repeat.item, 1) ? repeat.min + UNFOLDED_ITERATIONS : 0;
  const short =
    iterations >= repeat.min &&
    iterations < repeat.max &&
    textsOf({ ...repeat, max: iterations }, most - 1);
  if (!short || repeat.item.type === 'backreference' || repeat.item.type === 'lookahead')
    return whole;
  const long: Unfolding = { nodes: [{ ...repeat, min: iterations + 1 }], text: undefined };
  return repeat.greedy ? [long, ...short.map(known)] : [...short.map(known), long];
}

export const charactersOf = (text: Text): RegExpNode[] =>
  text.map((value) => ({ type: 'character', value }));

function textsOfAny(alternatives: Alternatives, most: number): Text[] | undefined {
  const texts: Text[] = [];
  for (const nodes of alternatives) {
    let heads: Text[] = [[]];
    for (const node of nodes) {
      const tails = textsOf(node, most);
      if (!tails || heads.length * tails.length > most) return undefined;
      heads = heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
    }
    if (texts.push(...heads) > most) return undefined;
  }
  return texts;
}

/** All that it matches, in their order of preference, if that is a short list. */
function textsOf(node: RegExpNode, most: number): Text[] | undefined {
  switch (node.type) {
    case 'character':
      return [[node.value]];
    case 'class': {
      const listed = node.members.flatMap((each) => (each.type === 'character' ? each.value : []));
      const isListed = !node.negate && listed.length === node.members.length;
      return isListed && listed.length <= most ? listed.map((value) => [value]) : undefined;
    }
    case 'group':
      return node.index > 0 || node.adds || node.removes
        ? undefined
        : textsOfAny(node.alternatives, most);
    case 'repeat': {
      const { item, min, max, greedy } = node;
      if (max === 0) return [[]];
      if (max > most || textsOf(item, most)?.every((text) => text.length > 0) !== true) {
        return undefined;
      }
      const more = [item, { ...node, min: Math.max(min - 1, 0), max: max - 1 }];
      return textsOfAny(min > 0 ? [more] : greedy ? [more, []] : [[], more], most);
    }
    default:
      return undefined;
  }
}
