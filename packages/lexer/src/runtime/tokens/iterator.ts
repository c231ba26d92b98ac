import type { Token } from '../scanning/token.js';

/** Written out because a generator costs about as much per token as lexing it does. */
export class TokenIterator implements IterableIterator<Token> {
  constructor(private readonly source: { next(): Token | undefined }) {}

  next(): IteratorResult<Token> {
    const value = this.source.next();
    return { value, done: value === undefined } as IteratorResult<Token>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
