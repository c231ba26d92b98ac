import type { LexError } from '@portlex/lexer';

/** Where there is no cap, this many errors are sorted at a time, so that memory stays bounded. */
const MOST_HELD = 100_000;

export interface Listing {
  /** How many errors to print at most. */
  readonly cap: number;
  /** Whether more of the input may be long in coming, so that no error should wait for it. */
  readonly isLive: boolean;
  render(error: LexError): string;
  print(text: string): void;
}

/**
 * Prints the first errors of one input, in the order of their places. A lexer finds them in that
 * order too, except that it finds an unclosed bracket only at the end.
 */
export class ErrorList {
  count = 0;
  printed = 0;
  #held: { offset: number; text: string }[] = [];
  #farthest = 0;

  constructor(private readonly listing: Listing) {}

  add(error: LexError): void {
    const { cap, isLive, render } = this.listing;
    const { offset } = error;
    const isFull = this.printed + this.#held.length >= cap;
    this.count++;
    if (isFull && offset >= this.#farthest) return;
    this.#farthest = Math.max(this.#farthest, offset);
    this.#held.push({ offset, text: render(error) });
    if (isLive || this.#held.length >= MOST_HELD) this.flush();
  }

  flush(): void {
    const { cap, print } = this.listing;
    const first = this.#held.sort((a, b) => a.offset - b.offset).slice(0, cap - this.printed);
    this.#held = [];
    this.printed += first.length;
    for (const { text } of first) print(text);
  }
}
