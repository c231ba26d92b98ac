/** The inputs of a parser that are not a run of its own. */
import { LexError, type Place } from '../runtime/errors/lex-error.js';
import { LexedToken, type Token, withPayload } from '../runtime/scanning/token.js';
import type { Run, TokenSink, TokenSource } from '../runtime/scanning/token-source.js';
import type { ListContents } from '../runtime/tokens/list-contents.js';
import type { TokenStream } from '../runtime/tokens/token-stream.js';

/** Gives the tokens that someone else has taken, or will take, from `run`. */
abstract class SourceOverRun implements TokenSource {
  constructor(protected readonly run: Run) {}

  abstract read(sink: TokenSink, most: number): number;

  get offset(): number {
    return this.run.offset;
  }

  placeAround(start: number, end: number): Place | undefined {
    return this.run.placeAround(start, end);
  }
}

/** Reads a token list. Its run has finished, and only knows how the input ended. */
export class ListSource extends SourceOverRun {
  private index = 0;
  private part = 0;

  constructor(private readonly list: ListContents) {
    super(list.scanner);
  }

  read(sink: TokenSink, most: number): number {
    const { parts, holderAt } = this.list;
    const { rules } = this.run.program;
    let count = 0;
    while (count < most && this.part < parts.length) {
      const { packed, shift, end } = parts[this.part];
      const index = this.index++;
      if (this.index === end) this.part++;
      const id = packed.idAt(index + shift);
      if (rules[id].skipped) continue;
      const place = holderAt(packed.place, index);
      sink.add(id, packed.startAt(index + shift), packed.endAt(index + shift), place);
      count++;
    }
    return count;
  }
}

/** Peeks at a stream's tokens one at a time, and consumes only those that cannot be given back. */
export class StreamSource extends SourceOverRun {
  private consumed = 0;
  /** How many tokens, skipped ones included, have been peeked at and not consumed. */
  private ahead = 0;
  private hasThrown = false;

  constructor(
    private readonly stream: TokenStream,
    run: Run,
  ) {
    super(run);
  }

  /** An error that the stream throws becomes its last token. */
  read(sink: TokenSink): number {
    if (this.hasThrown) return 0;
    let token: LexedToken | undefined;
    try {
      token = this.peek() as LexedToken | undefined;
    } catch (error) {
      if (!(error instanceof LexError)) throw error;
      this.hasThrown = true;
      const { offset, end } = error;
      const place = this.placeAround(offset, end) ?? LexError.problemOf(error).place;
      const holder = withPayload(place, { valueAt: () => error });
      sink.add(this.run.program.error.id, offset, end, holder);
      return 1;
    }
    if (token) sink.add(LexedToken.ruleOf(token).id, token.start, token.end, token);
    return token ? 1 : 0;
  }

  consume(count: number): void {
    for (; this.consumed < count && this.ahead > 0; this.ahead--) {
      if (!this.stream.next()?.skipped) this.consumed++;
    }
  }

  private peek(): Token | undefined {
    for (;;) {
      const token = this.stream.peek(this.ahead);
      if (token) this.ahead++;
      if (!token?.skipped) return token;
    }
  }
}
