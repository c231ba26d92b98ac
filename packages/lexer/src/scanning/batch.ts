import type { Packing } from '../engines/packing.js';
import type { Place, Problem } from '../errors/lex-error.js';
import type { Grammar } from '../grammar/grammar.js';
import type { Log } from '../machine/values.js';
import type { Context } from './context.js';
import { TokenBuffer } from './token-buffer.js';

/** Works out what is wrong with the bad text at an offset, when someone asks. */
export type Diagnosis = (start: number) => Problem;

/** What a token needs, beyond its text, to give its value. */
export type Payload = Log | Problem | Diagnosis | undefined;

/** Tokens from one block, ready to be given out. */
export class Batch extends TokenBuffer {
  /** Set from the start, so that every batch has one shape. */
  place = undefined as unknown as Place;
  /** The offset from which the tokens count, and its index in the block. */
  origin = 0;
  originIndex = 0;
  /** Set only in a batch of one token, and to be added to its end. */
  overhang = 0;
  /** The tokens that have a payload, as ascending indexes, and those payloads. */
  payloadIndexes: number[] = [];
  payloads: Payload[] = [];
  /** The index of the first token. */
  protected first = 0;
  /** Tokens before this index have had their effect on the context. */
  protected applied = 0;

  constructor(
    readonly grammar: Grammar,
    readonly packing: Packing,
  ) {
    super();
  }

  payloadAt(index: number): Payload {
    const { payloadIndexes } = this;
    return payloadIndexes.length === 0 ? undefined : this.payloads[payloadIndexes.indexOf(index)];
  }

  /** Starts an empty batch with room for `size` tokens. */
  begin(size: number): void {
    this.reserve(size);
    this.first = this.applied = this.index;
  }

  /** Drops the tokens that were not taken. */
  clear(): void {
    this.first = this.applied = this.count = this.index;
    this.overhang = 0;
    if (this.payloads.length === 0) return;
    this.payloadIndexes = [];
    this.payloads = [];
  }

  /** `start` and `end` count from the origin. */
  add(rule: number, start: number, end: number, payload?: Payload): void {
    if (payload) {
      this.payloadIndexes.push(this.count);
      this.payloads.push(payload);
    }
    this.tokens[this.count++] = this.packing.pack(rule, start, end);
  }

  /** The engines track only the mode. This brings the context up to the token at index `end`. */
  applyTo(context: Context, end: number): void {
    const { tokens, packing, originIndex } = this;
    const { rules, effects, isContextual } = this.grammar;
    if (!isContextual || this.applied >= end) return;
    const { ruleShift } = packing;
    let previous = -1;
    for (let i = this.applied; i < end; i++) {
      const token = tokens[i];
      const id = token >>> ruleShift;
      const effect = effects[id];
      if (effect > 1) {
        if (previous >= 0) context.previous = rules[previous];
        this.applied = i;
        const from = originIndex + packing.startOf(token);
        context.apply(rules[id], this.place, from, originIndex + packing.endOf(token));
      }
      if (effect & 1) previous = id;
    }
    if (previous >= 0) context.previous = rules[previous];
    this.applied = end;
  }
}
