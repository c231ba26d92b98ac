/** Gathers what Tab offers: the grammar's keywords, the names of commands, and the words of `complete`. */
import type { Token } from '@portlex/lexer';
import { Lexicon } from '@portlex/lexer/internal';
import type { Expected } from '@portlex/parser';
import type { Completion } from '../editor/state.js';
import { lineStart } from '../editor/text.js';
import type { CommonReplOptions } from '../options.js';
import { commandIn } from './commands.js';
import { type Grammar, unlessThrown } from './grammar.js';
import type { Span } from './outline.js';

const LETTER = /\p{L}/u;

const isPromise = (value: unknown): value is PromiseLike<Iterable<string>> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

function inCaseOf(prefix: string, keyword: string): string {
  if (prefix === '') return keyword;
  const isUpper = prefix === prefix.toUpperCase();
  return prefix + (isUpper ? keyword.toUpperCase() : keyword.toLowerCase()).slice(prefix.length);
}

export class Completer {
  /** For each list of keywords that ignores case: whether a word is on it. */
  readonly #caselessLists: ((word: string) => boolean)[];

  constructor(
    private readonly options: CommonReplOptions<Token, unknown>,
    private readonly mode: string,
    private readonly grammar: Grammar | undefined,
  ) {
    const lexicon = Lexicon.of(options.lexer);
    this.#caselessLists = (lexicon?.visible ?? [])
      .filter(({ spellingOf }) => spellingOf)
      .map((rule) => (word) => (lexicon as Lexicon).mayGive(rule, word));
  }

  /** `code` is the text without its commands, and `last` is its token before the cursor. */
  complete(
    text: string,
    offset: number,
    code: string,
    last: Span | undefined,
  ): Completion | Promise<Completion> | undefined {
    const { complete, commands = {} } = this.options;
    const start = lineStart(text, offset);
    const line = text.slice(start, offset).trimStart();
    const startsEntry = line !== '' && code.slice(0, start).trim() === '';
    const names = Object.keys(commands).filter((name) => startsEntry && name.startsWith(line));
    const isCommand = startsEntry && commandIn(line, this.options) !== undefined;
    if (names.length > 0 && (isCommand || !LETTER.test(line[0]))) {
      // A name such as `.` only catches unknown commands.
      return this.#matching(
        line,
        names.filter((name) => name.length > 1),
      );
    }
    if (!complete && !this.grammar)
      return names.length > 0 ? this.#matching(line, names) : undefined;
    if (!isCommand && (last?.category === 'string' || last?.category === 'comment')) {
      return { prefix: '', words: [] };
    }
    const prefix = isCommand
      ? (line.split(/\s/).at(-1) as string)
      : this.#prefixOf(last ? code.slice(Math.max(last.start, start), offset) : '', last);
    const nothing: Expected = { start: offset - prefix.length, tokens: [] };
    const grammar = isCommand ? undefined : this.grammar;
    const expected =
      unlessThrown(() => grammar?.expectedAt(code, offset, this.mode), nothing) ?? nothing;
    const keywords = expected.tokens
      .flatMap((token) => token.text ?? [])
      .filter((each) => LETTER.test(each));
    const found = (words: Iterable<string>): Completion =>
      this.#matching(prefix, [...names, ...keywords, ...words]);
    const failed = (error: unknown): Completion => {
      const reason = error instanceof Error ? error.message : String(error);
      return { prefix, words: [], problem: `completion failed: ${reason}` };
    };
    try {
      const words = complete ? complete(prefix, { text, offset, expected }) : [];
      return isPromise(words) ? Promise.resolve(words).then(found).catch(failed) : found(words);
    } catch (error) {
      return failed(error);
    }
  }

  #prefixOf(word: string, last: Span | undefined): string {
    const category = last?.category;
    const isSign =
      category === 'punctuation' ||
      category === 'operator' ||
      (category === undefined && /^[.,:;=()[\]{}]+$/.test(word)) ||
      (category === undefined && this.grammar !== undefined && /^[^\p{L}\p{N}_$@#]+$/u.test(word));
    return isSign || word.trim() === '' ? '' : word;
  }

  /** Where keywords ignore case, one takes the case that was typed, and any other word keeps its own. */
  #matching(prefix: string, all: readonly string[]): Completion {
    const lists = this.#caselessLists;
    const fold = (word: string): string => (lists.length > 0 ? word.toLowerCase() : word);
    const words = all
      .filter((word) => fold(word).startsWith(fold(prefix)))
      .map((word) => (lists.some((has) => has(word)) ? inCaseOf(prefix, word) : word));
    return { prefix, words: [...new Set(words)].sort() };
  }
}
