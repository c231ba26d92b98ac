import { LABEL_PLACE } from '@portlex/diagnostics/internal';
import type { TextBlock } from '@portlex/reader-core';
import { type LexError, lexError, type Place, type Problem } from '../errors/lex-error.js';
import { HeldText } from '../input/held-text.js';
import type { DeferredValue } from '../machine/deferred-value.js';
import { valueFromText, valueOver } from '../machine/token-value.js';
import { buildValue, type Log } from '../machine/values.js';
import type { TokenRule } from '../program/token-rule.js';

/** `kind`, `text`, `start` and `end` are own properties; the rest is worked out when read. */
export interface Token<Kind extends string = string, Value = unknown> {
  readonly kind: Kind;
  readonly text: string;
  /** In UTF-16 units of the decoded input. `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  /** The value of the rule's combinator. Its `map` functions run on the first read. */
  readonly value: Value;
  /** Where it starts, zero-based. */
  readonly line: number;
  readonly column: number;
  /** True for a token that only `keepSkipped` shows. */
  readonly skipped: boolean;
  /** An error that points at this token, for a parser to throw or collect. */
  error(message: string): LexError;
  toJSON(): TokenData<Kind>;
}

export interface TokenData<Kind extends string = string> {
  kind: Kind;
  text: string;
  start: number;
  end: number;
  line: number;
  column: number;
}

/** Text that recovery passed over. Its value says what is wrong there. */
export type ErrorToken = Token<'error', LexError>;

/** What a token needs, beyond its text, to give its value. */
export type Payload = Log | Problem | DeferredValue | undefined;

/**
 * `payload` belongs to one token, which has a place of its own. `badText` gives the error of each
 * error token that has no payload.
 */
export interface TokenPlace extends Place {
  readonly payload?: Payload;
  readonly badText?: DeferredValue | undefined;
}

export const withPayload = (place: TokenPlace, payload: Payload): TokenPlace =>
  payload === undefined ? place : { name: place.name, block: place.block, payload };

export function tokenValue(
  rule: TokenRule,
  place: TokenPlace,
  start: number,
  end: number,
): unknown {
  const payload = place.payload ?? (rule.kind === 'error' ? place.badText : undefined);
  if (!payload) return valueOver(rule.codeBuilder, rule.value, place, start, end, rule.onMachine);
  if (Array.isArray(payload))
    return buildValue(payload, new HeldText(place.block.text, place.block.start));
  return 'valueAt' in payload ? payload.valueAt(place, start) : lexError(payload);
}

/** Most tokens share their block's place. One with more to hold gets a copy of its own. */
interface Details extends TokenPlace {
  /** Present once it has been asked for. */
  readonly value?: unknown;
}

export class LexedToken implements Token {
  declare readonly kind: string;
  declare readonly text: string;
  declare readonly start: number;
  declare readonly end: number;
  readonly #rule: TokenRule;
  /** The same as in `#details`, a step nearer for `line` and `column`. */
  readonly #block: TextBlock;
  #details: Details;

  /** It makes no call, so that V8 can fill the new object without telling the collector. */
  constructor(rule: TokenRule, details: Details, text: string, start: number, end: number) {
    this.kind = rule.kind;
    this.text = text;
    this.start = start;
    this.end = end;
    this.#rule = rule;
    this.#block = details.block;
    this.#details = details;
  }

  static placeOf(token: LexedToken): Place {
    return token.#details;
  }

  static ruleOf(token: LexedToken): TokenRule {
    return token.#rule;
  }

  /** What `accept` and `expect` compare a text with. */
  static spellingOf(token: LexedToken): string {
    return token.#rule.spellingOf?.(token.text) ?? token.text;
  }

  get value(): unknown {
    const details = this.#details;
    if ('value' in details) return details.value;
    const rule = this.#rule;
    const { fromText } = rule.value;
    const isFromText = fromText && !details.payload && rule.kind !== 'error';
    const value = isFromText
      ? valueFromText(fromText, this.text, this.start)
      : tokenValue(rule, details, this.start, this.end);
    this.#details = { name: details.name, block: details.block, value };
    return value;
  }

  get line(): number {
    return this.#block.lineAt(this.start);
  }

  get column(): number {
    return this.#block.columnAt(this.start);
  }

  get skipped(): boolean {
    return this.#rule.skipped;
  }

  get [LABEL_PLACE](): Place {
    return this.#details;
  }

  error(message: string): LexError {
    const { start, end } = this;
    return lexError({ reason: message, place: this.#details, start, end, incomplete: false });
  }

  toJSON(): TokenData {
    const { kind, text, start, end, line, column } = this;
    return { kind, text, start, end, line, column };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): TokenData {
    return this.toJSON();
  }
}
