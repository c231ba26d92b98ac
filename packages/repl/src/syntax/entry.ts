/** An entry is the lines from one primary prompt to the next. They pass through one feeder. */
import { type Feeder, LexError, type Lexer, type Token, type TokenStream } from '@portlex/lexer';
import { Reader } from '@portlex/reader-core';
import {
  type BracketPair,
  checkPairs,
  hasBlocks,
  innermost,
  type Nesting,
  nest,
  type OpenInput,
  openAt,
  openBlock,
  strayCloser,
} from './nesting.js';

export interface Syntax<T extends Token = Token, Expression = T[]> {
  readonly lexer: Lexer<T, Token, unknown>;
  /** While one of these is open, more lines are read. */
  readonly brackets?: readonly BracketPair[] | undefined;
  /**
   * Reads one expression, and is called again while tokens remain. If it throws an `incomplete`
   * `LexError`, the entry is parsed anew with one more line, so it must have no side effects.
   * Default: all the tokens of the entry, as one array.
   */
  readonly parse?: ((tokens: TokenStream<T>) => Expression) | undefined;
  /** The input's name in error messages. */
  readonly name?: string | undefined;
}

export type InputStatus<Expression> =
  | { readonly status: 'complete'; readonly expressions: Expression[] }
  | { readonly status: 'incomplete'; readonly open: OpenInput }
  | { readonly status: 'invalid'; readonly error: LexError };

/** Where in the input an entry starts, and the mode that the entry before it left the lexer in. */
export interface EntryStart {
  readonly line: number;
  readonly mode: string;
}

export const FIRST_ENTRY: EntryStart = { line: 0, mode: 'main' };

const endsInBlankLine = (lines: string): boolean => /(?:^|\n)[ \t\r]*\n$/.test(lines);

/** With `indentation`, a line that ends in a colon opens a block. A parser knows better. */
export const colonOpensBlock = <T extends Token>({ lexer, parse }: Syntax<T, unknown>): boolean =>
  !parse && hasBlocks(lexer);

const UNITS_PER_WRITE = 16_384;

/** Writes a text in parts, since a feeder holds all the tokens of one write. */
export function feed(feeder: Feeder, text: string, afterPart?: () => void): void {
  for (let at = 0; at < text.length; at += UNITS_PER_WRITE) {
    feeder.write(text.slice(at, at + UNITS_PER_WRITE));
    afterPart?.();
  }
}

export class Entry<T extends Token, Expression> {
  text = '';
  readonly #feeder: Feeder<T>;
  #nesting: Nesting = {};
  /** What `parse` last found unfinished. */
  #unfinished: OpenInput | undefined;

  constructor(
    private readonly syntax: Syntax<T, Expression>,
    readonly start = FIRST_ENTRY,
  ) {
    checkPairs(syntax.brackets ?? []);
    this.#feeder = syntax.lexer.feeder({
      name: syntax.name,
      mode: start.mode,
      onToken: (token) => this.#take(token),
      onLineStart: (reader, revisited) => {
        if (!revisited && this.text === '') reader.line = start.line;
      },
    });
  }

  /** The mode that a `switch` has left the lexer in, for the next entry to start from. */
  get finalMode(): string {
    try {
      return this.#feeder.save().modes[0];
    } catch {
      // A rule's `update` has thrown, which `add` has passed on already.
      return this.start.mode;
    }
  }

  /** The colon that the entry ends in, if it does. */
  get colon(): Token | undefined {
    return this.#nesting.colon;
  }

  /** Takes whole lines, with their terminators. Without `mayEnd`, `parse` is known to want more. */
  add(lines: string, mayEnd = true): InputStatus<Expression> {
    this.text += lines;
    try {
      feed(this.#feeder, lines);
    } catch (error) {
      if (!(error instanceof LexError)) throw error;
      return { status: 'invalid', error };
    }
    const { block } = this.#nesting;
    // Any line could continue an indented block, so only a blank one ends it.
    if (block && !endsInBlankLine(lines)) return this.#status(openBlock(block));
    return this.#status(mayEnd ? undefined : this.#unfinished);
  }

  /** The status if no more input comes. */
  end(): InputStatus<Expression> {
    return this.#status(undefined);
  }

  #take(token: T): void {
    const nesting = nest(this.#nesting, token, this.syntax.brackets ?? []);
    if (!nesting) throw strayCloser(this.#nesting, token);
    this.#nesting = nesting;
  }

  #status(block: OpenInput | undefined): InputStatus<Expression> {
    const open = innermost(this.#feeder, this.#nesting) ?? block;
    return open ? { status: 'incomplete', open } : this.#parse();
  }

  #parse(): InputStatus<Expression> {
    const { lexer, name, parse = (all) => [...all] as Expression } = this.syntax;
    const reader = Reader.from(this.text, { name });
    reader.line = this.start.line;
    const tokens = lexer.tokens(reader, { mode: this.start.mode });
    const expressions: Expression[] = [];
    let first: Token | undefined;
    try {
      for (first = tokens.peek(); first && !this.#marksEnd(first); first = tokens.peek()) {
        const before = first.start === first.end ? tokens.save() : undefined;
        expressions.push(parse(tokens));
        // A parser that consumes nothing would be called for ever. Dedents differ only in state.
        const next = tokens.peek();
        const isSame = next?.start === first.start && next.kind === first.kind;
        if (isSame && (!before || before.equals(tokens.save()))) throw tokens.unexpected();
      }
      return { status: 'complete', expressions };
    } catch (error) {
      if (!(error instanceof LexError)) throw error;
      if (!error.incomplete) return { status: 'invalid', error };
      const { offset, line, column } = error;
      this.#unfinished = first
        ? openAt(first, '', ' ', () => error)
        : { label: '', readState: ' ', offset, line, column, error: () => error };
      return { status: 'incomplete', open: this.#unfinished };
    }
  }

  /** An empty token from a rule such as `rule(eof, { empty: true })` starts no expression. */
  #marksEnd({ start, kind }: Token): boolean {
    return start === this.text.length && kind !== 'dedent';
  }
}

/** What a REPL would make of `text` once Enter is pressed after it. */
export function classifyInput<T extends Token, Expression = T[]>(
  text: string,
  syntax: Syntax<T, Expression>,
): InputStatus<Expression> {
  const entry = new Entry(syntax);
  const outcome = entry.add(text.endsWith('\n') ? text : `${text}\n`);
  const { colon } = entry;
  const awaitsBlock = colon && colonOpensBlock(syntax) && !endsInBlankLine(entry.text);
  return outcome.status === 'complete' && awaitsBlock
    ? { status: 'incomplete', open: openBlock(colon) }
    : outcome;
}
