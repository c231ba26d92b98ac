/**
 * A class is a number for the tokens that a grammar cannot tell apart. Each kind has one, and one
 * more for each text that the grammar names and that kind can have.
 */
import type { TokenRule } from '@portlex/lexer/internal';

/** The slot after the last token that has been read from the lexer. */
export const UNREAD = 0;
export const END = 1;
/** Text that the lexer could not read. */
export const INVALID = 2;
export const FIRST_KIND = 3;

const ASCII_SIZE = 128;
const BUCKET_MASK = 511;
/** How many other spellings of keywords that ignore case are kept. */
const MOST_LEARNT = 1024;

/** The classes of one kind. */
export interface KindClasses {
  /** That of a token whose text the grammar does not name. */
  readonly plain: number;
  readonly byText: Map<string, number>;
}

interface Spelling {
  readonly text: string;
  readonly tokenClass: number;
  readonly other: Spelling | undefined;
}

const bucketOf = (source: string, from: number, to: number): number =>
  (source.charCodeAt(from) * 37 + source.charCodeAt(to - 1) * 5 + (to - from) * 67) & BUCKET_MASK;

/** Finds the class of one rule's tokens, without cutting out and hashing their text. */
export class Classifier {
  private readonly buckets = new Array<Spelling | undefined>(BUCKET_MASK + 1).fill(undefined);
  /** By an ASCII character: the class of that text, and then that of all longer ones that start so. */
  private readonly byFirst: number[] = [];
  private learnt = 0;

  constructor(
    private readonly rule: TokenRule,
    private readonly kind: KindClasses,
  ) {
    while (this.byFirst.length < 2 * ASCII_SIZE)
      this.byFirst.push(rule.spellingOf ? UNREAD : kind.plain);
    for (const [text, tokenClass] of kind.byText) {
      const first = text.charCodeAt(0);
      if (first < ASCII_SIZE && text.length === 1) this.byFirst[first] = tokenClass;
      else if (first < ASCII_SIZE) this.byFirst[ASCII_SIZE + first] = UNREAD;
      this.add(text, tokenClass);
    }
  }

  /** The class of the token that is this part of `source`. */
  classify(source: string, from: number, to: number): number {
    const length = to - from;
    if (length === 0) return this.kind.plain;
    const first = source.charCodeAt(from);
    const known = first < ASCII_SIZE ? this.byFirst[length === 1 ? first : ASCII_SIZE + first] : 0;
    if (known !== UNREAD) return known;
    for (let each = this.buckets[bucketOf(source, from, to)]; each; each = each.other) {
      const { text } = each;
      if (text.length !== length) continue;
      let same = 0;
      while (same < length && text.charCodeAt(same) === source.charCodeAt(from + same)) same++;
      if (same === length) return each.tokenClass;
    }
    return this.rule.spellingOf ? this.classifyInAnyCase(source.slice(from, to)) : this.kind.plain;
  }

  private classifyInAnyCase(text: string): number {
    const tokenClass = this.kind.byText.get(this.rule.spellingOf?.(text) ?? text);
    if (tokenClass === undefined) return this.kind.plain;
    // A slice would keep all of its source alive.
    if (this.learnt++ < MOST_LEARNT) this.add([...text].join(''), tokenClass);
    return tokenClass;
  }

  private add(text: string, tokenClass: number): void {
    const index = bucketOf(text, 0, text.length);
    this.buckets[index] = { text, tokenClass, other: this.buckets[index] };
  }
}

export class TokenClasses {
  /** By rule id: the class of all its tokens, or `UNREAD` if their text decides. */
  readonly byRule: number[];
  private readonly classifiers: (Classifier | undefined)[];

  constructor(
    readonly rules: readonly TokenRule[],
    readonly kinds: ReadonlyMap<string, KindClasses>,
    readonly count: number,
    /** `END`, and the classes of the tokens with which the lexer marks the end of the input. */
    readonly ends: ReadonlySet<number>,
  ) {
    this.classifiers = rules.map(() => undefined);
    this.byRule = rules.map(({ kind, fixedText, spellingOf }) => {
      const classes = kinds.get(kind);
      if (!classes) return INVALID;
      if (classes.byText.size === 0) return classes.plain;
      if (fixedText === undefined || spellingOf) return UNREAD;
      return classes.byText.get(fixedText) ?? classes.plain;
    });
  }

  /** Only for a rule whose text decides. */
  classifierOf(ruleId: number): Classifier {
    return this.classifiers[ruleId] ?? this.makeClassifier(ruleId);
  }

  classOf({ id }: TokenRule, text: string): number {
    return this.byRule[id] || this.classifierOf(id).classify(text, 0, text.length);
  }

  /** The texts that tokens of this class are known to have. */
  textsOf(tokenClass: number): string[] {
    const named = [...this.kinds.values()].flatMap(({ byText }) => [...byText]);
    return [
      ...named.flatMap(([text, each]) => (each === tokenClass ? text : [])),
      ...this.rules.flatMap(
        ({ id, fixedText }) => (this.byRule[id] === tokenClass && fixedText) || [],
      ),
    ];
  }

  private makeClassifier(ruleId: number): Classifier {
    const rule = this.rules[ruleId];
    const classifier = new Classifier(rule, this.kinds.get(rule.kind) as KindClasses);
    this.classifiers[ruleId] = classifier;
    return classifier;
  }
}
