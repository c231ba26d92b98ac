/** The tokens that a repair can insert, and how far a state is from the end of the grammar. */

import { LexedToken, type Place, type TokenRule, withPayload } from '@portlex/lexer/internal';
import { Reader } from '@portlex/reader-core';
import { includes, membersOf } from '../compiler/class-sets.js';
import type { ParserProgram } from '../compiler/compile.js';
import type { Node, Terminal } from '../compiler/nodes.js';
import { Shortest } from '../compiler/shortest.js';
import { someNext, sumOverRests } from '../runtime/next-parts.js';
import type { Rest } from '../runtime/program.js';
import { type Frame, initialState, type Last } from '../runtime/state.js';

/** A token that can be inserted. */
export interface Word {
  readonly tokenClass: number;
  readonly rule: TokenRule;
  readonly text: string;
  /** For a token whose text is only an example: what messages call it. */
  readonly exampleOf: string | undefined;
}

/** One way in which the parse can have taken the last token. */
export interface Thread {
  readonly last: Last;
  readonly lastFrames: Frame;
}

/** A word that may come next. The lower its cost, the likelier it is that a person left it out. */
export interface Proposal {
  readonly word: Word;
  readonly cost: number;
}

const known = new WeakMap<ParserProgram, Vocabulary>();

export function vocabularyOf(program: ParserProgram): Vocabulary {
  if (!known.has(program)) known.set(program, new Vocabulary(program));
  return known.get(program) as Vocabulary;
}

export class Vocabulary {
  private readonly shortest: Shortest;
  private readonly words = new Map<number, readonly Word[]>();
  private readonly proposals = new Map<Rest, readonly Proposal[]>();
  private readonly debts = new WeakMap<Frame | Rest, number>();
  private readonly neutral = new Map<number, boolean>();
  private readonly operators = new Set<number>();
  private delimited: readonly string[] | undefined = undefined;

  constructor(private readonly program: ParserProgram) {
    const { analysis } = program;
    this.shortest = new Shortest(analysis);
    for (const item of analysis.uses.keys()) {
      if (item.type !== 'operator') continue;
      for (const each of membersOf(analysis.openingOf(item.sign).first)) this.operators.add(each);
    }
  }

  isOperator(tokenClass: number): boolean {
    return this.operators.has(tokenClass);
  }

  isLayout({ kind }: TokenRule): boolean {
    const { layout } = this.program.lexicon;
    return kind === layout?.newline || kind === layout?.indent || kind === layout?.dedent;
  }

  /** Whether adding or removing such a token leaves the lexer's modes, state and lines as they are. */
  isNeutral(tokenClass: number): boolean {
    if (!this.neutral.has(tokenClass)) {
      const rules = this.rulesOf(tokenClass).map(({ rule }) => rule);
      const isNeutral = (rule: TokenRule): boolean => !rule.changesContext && !this.isLayout(rule);
      this.neutral.set(tokenClass, rules.length > 0 && rules.every(isNeutral));
    }
    return this.neutral.get(tokenClass) as boolean;
  }

  /** Tokens of this class, the plainest first. There are none if the lexer never gives the class. */
  wordsOf(tokenClass: number): readonly Word[] {
    if (!this.words.has(tokenClass)) this.words.set(tokenClass, this.findWords(tokenClass));
    return this.words.get(tokenClass) as readonly Word[];
  }

  /** The words that may come after the last token, by the grammar alone. */
  proposalsAfter(threads: readonly Thread[]): Proposal[] {
    const best = new Map<Word, Proposal>();
    for (const { last, lastFrames } of threads) {
      someNext(last, lastFrames, (part) => {
        for (const proposal of this.proposalsFor(part)) {
          if (proposal.cost < (best.get(proposal.word)?.cost ?? Number.POSITIVE_INFINITY)) {
            best.set(proposal.word, proposal);
          }
        }
        return false;
      });
    }
    return [...best.values()];
  }

  /** The words with which the grammar can begin, and so most lines can. */
  lineStarters(): readonly Proposal[] {
    return this.proposalsAfter([initialState(this.program)]);
  }

  /** Examples of tokens that begin and end with signs, as strings and comments do. */
  delimitedExamples(): readonly string[] {
    const { lexicon } = this.program;
    this.delimited ??= lexicon.rules
      .filter((rule) => !rule.isError && !rule.isLiteral && !rule.isFallback)
      .flatMap((rule) => lexicon.examplesOf(rule).slice(0, 1))
      .filter((text) => /^[^\p{L}\p{N}\s]{2,}$/u.test(text));
    return this.delimited;
  }

  /** The fewest tokens that must still come. */
  debtOf({ last, lastFrames }: Thread): number {
    return sumOverRests(last, lastFrames, this.debts, (rest) => this.lengthOf(rest));
  }

  /** The first of those tokens. */
  nextOwed({ last, lastFrames }: Thread): Word | undefined {
    let owed: Terminal | undefined;
    someNext(last, lastFrames, ({ part, isOptional }) => {
      if (!isOptional) [owed] = this.shortest.terminalsOf(part as Node);
      return false;
    });
    return owed && this.wordFor(owed);
  }

  /** The word as a token with no width. Its value is worked out from its own text. */
  tokenOf({ rule, text }: Word, place: Place, offset: number): LexedToken {
    const valueAt = (): unknown => {
      const block = Reader.from(text).blockOver(0, text.length);
      return new LexedToken(rule, { name: place.name, block }, text, 0, text.length).value;
    };
    return new LexedToken(rule, withPayload(place, { valueAt }), text, offset, offset);
  }

  /** A word that stands for all the tokens of a terminal. */
  private wordFor(terminal: Terminal): Word | undefined {
    const { numbering } = this.program.analysis;
    const set = numbering.setOf(terminal);
    const plain = numbering.classes.kinds.get(terminal.kind as string)?.plain ?? 0;
    const classes = [...(includes(set, plain) ? [plain] : []), ...membersOf(set).reverse()];
    const words = classes.flatMap((tokenClass) => this.wordsOf(tokenClass)[0] ?? []);
    // The text of a template may have the same spelling as a sign.
    const literal =
      terminal.text === undefined ? undefined : words.find(({ rule }) => rule.isLiteral);
    return literal ?? words[0];
  }

  private proposalsFor(rest: Rest): readonly Proposal[] {
    let proposals = this.proposals.get(rest);
    if (proposals) return proposals;
    const words = new Set<Word>();
    this.program.analysis.visitLeading(rest.part as Node, (item) => {
      const word = item.type === 'token' ? this.wordFor(item.terminal) : undefined;
      if (word) words.add(word);
      return true;
    });
    proposals = [...words].map((word) => ({ word, cost: this.costOf(word, rest, [...words]) }));
    this.proposals.set(rest, proposals);
    return proposals;
  }

  /** People leave out what is required more than what is not, and signs more than names. */
  private costOf(word: Word, { isOptional }: Rest, choices: readonly Word[]): number {
    if (word.exampleOf !== undefined) return isOptional ? 13.5 : 12.5;
    if (choices.some(({ exampleOf }) => exampleOf !== undefined)) return 14;
    if (!isOptional) return choices.length === 1 ? 8 : choices.length <= 3 ? 10 : 13;
    if (/\p{L}/u.test(word.text)) return 13;
    return this.isOperator(word.tokenClass) ? 12 : 10;
  }

  private lengthOf(first: Rest | undefined): number {
    if (!first) return 0;
    let length = this.debts.get(first);
    if (length !== undefined) return length;
    length = 0;
    for (let rest: Rest | undefined = first; rest; rest = rest.next) {
      length += this.shortest.lengthOf(rest.part as Node);
    }
    this.debts.set(first, length);
    return length;
  }

  /** The rules that may give the class, and its text if the grammar names one. */
  private rulesOf(tokenClass: number): { rule: TokenRule; text: string | undefined }[] {
    const { lexicon, classes } = this.program;
    return lexicon.visible.flatMap((rule) => {
      const kind = classes.kinds.get(rule.kind);
      const text = [...(kind?.byText ?? [])].find(([, each]) => each === tokenClass)?.[0];
      const gives = text === undefined ? kind?.plain === tokenClass : lexicon.mayGive(rule, text);
      return gives ? { rule, text } : [];
    });
  }

  private findWords(tokenClass: number): Word[] {
    const { lexicon, classes } = this.program;
    return this.rulesOf(tokenClass).flatMap(({ rule, text }): Word[] => {
      if (text !== undefined) {
        const isTaken = (other: TokenRule): boolean =>
          other.kind !== rule.kind && other.isLiteral && lexicon.mayGive(other, text);
        const isGiven =
          rule.isLiteral ||
          rule.isGuarded ||
          lexicon.gives(rule, text) ||
          !lexicon.visible.some(isTaken);
        return isGiven ? [{ tokenClass, rule, text, exampleOf: undefined }] : [];
      }
      if (this.isLayout(rule) || lexicon.marksEnd(rule)) {
        return [{ tokenClass, rule, text: '', exampleOf: undefined }];
      }
      const spellings = lexicon.spellingsOf(rule);
      const texts = spellings ?? lexicon.examplesOf(rule);
      const exampleOf = spellings ? undefined : rule.label;
      return texts
        .filter((each) => classes.classOf(rule, each) === tokenClass)
        .map((each) => ({ tokenClass, rule, text: each, exampleOf }));
    });
  }
}
