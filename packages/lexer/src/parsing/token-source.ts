/** The interface through which a parser gets tokens, and the inputs that have it. */
import { LexError, type Place, placeAround } from '../runtime/errors/lex-error.js';
import type { PackedTokens } from '../runtime/scanning/batch.js';
import type { Scanner } from '../runtime/scanning/scanner.js';
import { LexedToken, type Token, type TokenPlace, withPayload } from '../runtime/scanning/token.js';
import type { ListContents } from '../runtime/tokens/token-list.js';
import type { TokenStream } from '../runtime/tokens/token-stream.js';

/** A token itself, or the place from which one can be made. */
export type TokenHolder = TokenPlace | LexedToken;

export type PackedRow = Pick<PackedTokens, 'idAt' | 'startAt' | 'endAt'>;

export interface TokenSink {
  add(ruleId: number, start: number, end: number, holder: TokenHolder): void;
  /** The same for the tokens from index `from` up to `to`, in one call. */
  addAll(packed: PackedRow, from: number, to: number, place: TokenPlace): void;
}

export interface TokenSource {
  /** Gives from one to `most` tokens, none of them skipped. False if the input has ended. */
  read(sink: TokenSink, most: number): boolean;
  /** Where the input ends, once `read` has said so. */
  readonly end: number;
  /** The text around a stretch that has been read, if that is still held. */
  placeAround(start: number, end: number): Place | undefined;
  /** The first `count` tokens will not be given back. */
  consume(count: number): void;
}

/** Reads a run of the lexer that nobody else reads. */
export class ScannerSource implements TokenSource {
  constructor(protected readonly scanner: Scanner) {}

  get end(): number {
    return this.scanner.offset;
  }

  read(sink: TokenSink, most: number): boolean {
    const { batch } = this.scanner;
    if (batch.index === batch.count && !this.scanner.refill()) return false;
    const { place, payloadIndexes, payloads } = batch;
    const to = Math.min(batch.count, batch.index + most);
    let from = batch.index;
    for (let each = 0; each < payloadIndexes.length; each++) {
      const index = payloadIndexes[each];
      if (index < from || index >= to) continue;
      sink.addAll(batch, from, index, place);
      from = index + 1;
      sink.addAll(batch, index, from, withPayload(place, payloads[each]));
    }
    sink.addAll(batch, from, to, place);
    batch.index = to;
    return true;
  }

  placeAround(start: number, end: number): Place | undefined {
    const { reader } = this.scanner;
    return start >= reader.heldStart ? placeAround(reader, start, end) : undefined;
  }

  consume(_count: number): void {}
}

/** Reads a token list. Its scanner has finished, and only knows how the input ended. */
export class ListSource extends ScannerSource {
  private index = 0;
  private part = 0;

  constructor(private readonly list: ListContents) {
    super(list.scanner);
  }

  override read(sink: TokenSink, most: number): boolean {
    const { parts, holderAt } = this.list;
    const { rules } = this.scanner.program;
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
    return count > 0;
  }
}

/** Peeks at a stream's tokens one at a time, and consumes only those that cannot be given back. */
export class StreamSource extends ScannerSource {
  private consumed = 0;
  /** How many tokens, skipped ones included, have been peeked at and not consumed. */
  private ahead = 0;
  private hasThrown = false;

  constructor(
    private readonly stream: TokenStream,
    scanner: Scanner,
  ) {
    super(scanner);
  }

  /** An error that the stream throws becomes its last token. */
  override read(sink: TokenSink): boolean {
    if (this.hasThrown) return false;
    let token: LexedToken | undefined;
    try {
      token = this.peek() as LexedToken | undefined;
    } catch (error) {
      if (!(error instanceof LexError)) throw error;
      this.hasThrown = true;
      const { offset, end } = error;
      const place = this.placeAround(offset, end) ?? LexError.problemOf(error).place;
      const holder = withPayload(place, { valueAt: () => error });
      sink.add(this.scanner.program.error.id, offset, end, holder);
      return true;
    }
    if (token) sink.add(LexedToken.ruleOf(token).id, token.start, token.end, token);
    return token !== undefined;
  }

  override consume(count: number): void {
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
