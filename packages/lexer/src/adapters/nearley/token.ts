import type { Token } from '../../internal.js';

/** A token as a grammar's postprocessors see it. Its fields are named and counted as moo's are. */
export interface NearleyToken<Value = unknown> {
  /** The kind. */
  readonly type: string;
  readonly text: string;
  /** The text again: nearley puts it through `JSON.stringify`, which not every value survives. */
  readonly value: string;
  /** The value of the rule's combinator, worked out when first read. */
  readonly decoded: Value;
  /** From the start of the first chunk. */
  readonly offset: number;
  /** One-based. */
  readonly line: number;
  readonly col: number;
}

export class FedToken implements NearleyToken {
  readonly type: string;
  readonly text: string;
  readonly value: string;
  readonly offset: number;
  readonly line: number;
  readonly col: number;
  readonly #token: Token;

  /** `base` is the offset at which the token's run began. */
  constructor(token: Token, base: number) {
    this.type = token.kind;
    this.text = token.text;
    this.value = token.text;
    this.offset = base + token.start;
    this.line = token.line + 1;
    this.col = token.column + 1;
    this.#token = token;
  }

  get decoded(): unknown {
    return this.#token.value;
  }

  toString(): string {
    return this.text;
  }
}
