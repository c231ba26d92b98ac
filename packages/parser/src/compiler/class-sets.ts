import type { Lexicon } from '@portlex/lexer/internal';
import { END, FIRST_KIND, type KindClasses, TokenClasses } from '../runtime/token-classes.js';
import type { Terminal } from './nodes.js';

/** A set of token classes, one bit for each. */
export type ClassSet = bigint;

export const only = (tokenClass: number): ClassSet => 1n << BigInt(tokenClass);

export const includes = (set: ClassSet, tokenClass: number): boolean =>
  (set & only(tokenClass)) !== 0n;

export function membersOf(set: ClassSet): number[] {
  const bits = set.toString(2);
  const members: number[] = [];
  for (let at = bits.indexOf('1'); at >= 0; at = bits.indexOf('1', at + 1)) {
    members.push(bits.length - 1 - at);
  }
  return members;
}

/** Numbers the classes that some terminals need, and says which each terminal has. */
export class Numbering {
  readonly classes: TokenClasses;
  readonly all: ClassSet;
  readonly ends: ClassSet;
  private readonly byKind = new Map<string, ClassSet>();
  private readonly byText = new Map<string, ClassSet>();

  constructor(lexicon: Lexicon, terminals: readonly Terminal[]) {
    const { byKind, byText } = this;
    const include = (sets: Map<string, ClassSet>, key: string, tokenClass: number): void =>
      void sets.set(key, (sets.get(key) ?? 0n) | only(tokenClass));
    const texts = new Set(terminals.flatMap(({ text }) => text ?? []));
    const kinds = new Map<string, KindClasses>();
    let count = FIRST_KIND;
    const rules = lexicon.visible;
    for (const rule of rules) {
      const kind = kinds.get(rule.kind) ?? { plain: count++, byText: new Map() };
      kinds.set(rule.kind, kind);
      include(byKind, rule.kind, kind.plain);
      for (const text of texts) {
        if (!lexicon.mayGive(rule, text)) continue;
        if (!kind.byText.has(text)) kind.byText.set(text, count++);
        const tokenClass = kind.byText.get(text) as number;
        include(byKind, rule.kind, tokenClass);
        include(byText, text, tokenClass);
        include(byText, rule.spellingOf?.(text) ?? text, tokenClass);
      }
    }
    this.ends = only(END);
    for (const { kind } of rules.filter((rule) => lexicon.marksEnd(rule))) {
      if (rules.some((rule) => rule.kind === kind && !lexicon.marksEnd(rule))) continue;
      this.ends |= byKind.get(kind) as ClassSet;
    }
    this.classes = new TokenClasses(lexicon.rules, kinds, count, new Set(membersOf(this.ends)));
    // All but `UNREAD`.
    this.all = only(count) - 2n;
  }

  setOf({ kind, text }: Terminal): ClassSet {
    const ofKind = kind === undefined ? this.all : (this.byKind.get(kind) ?? 0n);
    return text === undefined ? ofKind : ofKind & (this.byText.get(text) ?? 0n);
  }
}
