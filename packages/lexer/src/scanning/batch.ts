import type { Engines } from '../engines/engines.js';
import type { Packing } from '../engines/packing.js';
import type { Place, Problem } from '../errors/lex-error.js';
import type { Grammar } from '../grammar/grammar.js';
import type { Log } from '../machine/values.js';
import { Context } from './context.js';
import type { Effects } from './effects.js';
import type { Indenter } from './indenter.js';
import { TokenBuffer } from './token-buffer.js';

/** Why an engine's tokens do not stand from `offset` on. */
export interface Objection {
  readonly offset: number;
  /**
   * `assumption`: the engine went on from there in the wrong context. `doubt`: only the stepper can
   * decide. `cut` and `no progress`: the tokens end too soon, after some others or after none.
   */
  readonly cause: 'assumption' | 'doubt' | 'cut' | 'no progress';
}

/** Works out a token's value when someone asks. */
export interface DeferredValue {
  valueAt(place: Place, start: number): unknown;
}

/** What a token needs, beyond its text, to give its value. */
export type Payload = Log | Problem | DeferredValue | undefined;

/** `badText` serves every error token there that has no payload. */
export interface TokenPlace extends Place {
  readonly badText?: DeferredValue | undefined;
}

/** Tokens from one block, ready to be given out. */
export class Batch extends TokenBuffer {
  /** Set from the start, so that every batch has one shape. */
  place = undefined as unknown as TokenPlace;
  /** The offset from which the tokens count, and its index in the block. */
  origin = 0;
  originIndex = 0;
  /** Set only in a batch of one token, and to be added to its end. */
  overhang = 0;
  /** The tokens that have a payload, as ascending indexes, and those payloads. */
  payloadIndexes: number[] = [];
  payloads: Payload[] = [];
  /** The tokens from `count` up to this index are held back for review. */
  total = 0;

  readonly grammar: Grammar;
  readonly packing: Packing;
  protected readonly context: Context;
  protected indenter: Indenter | undefined = undefined;
  /** The index of the first token, and the offset where the batch begins. */
  protected first = 0;
  protected offsetBefore = 0;
  /** Tokens before this index have had their effect on the context. */
  protected applied = 0;
  private readonly effects: Effects;

  constructor({ grammar, packing, effects }: Engines) {
    super();
    this.grammar = grammar;
    this.packing = packing;
    this.effects = effects;
    this.context = new Context(grammar);
  }

  /** The end of the token before the one at `index`, or else where the batch begins. */
  endBefore(index: number): number {
    if (index === this.first) return this.offsetBefore;
    return this.origin + this.packing.endOf(this.tokens[index - 1]) + this.overhang;
  }

  payloadAt(index: number): Payload {
    const { payloadIndexes } = this;
    return payloadIndexes.length === 0 ? undefined : this.payloads[payloadIndexes.indexOf(index)];
  }

  /** Starts an empty batch with room for `size` tokens. */
  begin(size: number): void {
    this.reserve(size);
    this.first = this.applied = this.total = this.index;
  }

  /** Drops the tokens that were not taken. The next batch will begin at `offset`. */
  protected clear(offset: number): void {
    this.first = this.applied = this.total = this.count = this.index;
    this.offsetBefore = offset;
    this.overhang = 0;
    this.indenter?.cancel();
    this.forgetPayloads();
  }

  protected forgetPayloads(): void {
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

  /** Applies the tokens that were released, and closes them up without the skipped ones. */
  dropSkipped(): void {
    this.applyUpTo(this.count);
    const { tokens, payloadIndexes, count } = this;
    let kept = this.index;
    let payloads = 0;
    for (let index = kept; index < count; index++) {
      if (payloadIndexes[payloads] === index) payloadIndexes[payloads++] = kept;
      tokens[kept] = tokens[index];
      kept += 1 - this.effects.skipped[this.packing.ruleOf(tokens[index])];
    }
    this.applied = this.total = this.count = kept;
    this.indenter?.cancel();
  }

  /** The engines track only the mode. This brings the context up to the token at index `end`. */
  applyUpTo(end: number): void {
    this.indenter?.applyUpTo(end);
    const { context, applied } = this;
    const { isContextual, maxDepth } = this.grammar;
    if (!isContextual || applied >= end) return;
    const mayPassLimit = context.frame.depth + end - applied > maxDepth;
    if (this.effects.hasUpdates || mayPassLimit) this.applyEach(end);
    else this.applyNet(end);
    this.notePrevious(applied, end);
    this.applied = end;
  }

  private applyEach(end: number): void {
    const { tokens } = this;
    const { ruleShift } = this.packing;
    const { changesContext } = this.effects;
    for (let index = this.applied; index < end; index++) {
      if (changesContext[tokens[index] >>> ruleShift] === 0) continue;
      this.notePrevious(this.applied, index);
      this.applied = index;
      this.applyToken(index);
    }
  }

  /** Passes over every push that a pop undoes. That takes no branch, and no frame is made for it. */
  private applyNet(end: number): void {
    const { tokens, context } = this;
    const { ruleShift } = this.packing;
    const { depthChange, mattersBelow, hasSwitches } = this.effects;
    let { applied } = this;
    // A line end that counts is outside all brackets, so nothing before it can last but a switch.
    const lineEnd = this.indenter?.lastLineEnd ?? 0;
    if (lineEnd > applied && lineEnd <= end && !hasSwitches) {
      while (context.frame.depth > 0) context.pop();
      applied = lineEnd;
    }
    let lasting: number[] | undefined;
    let pops = 0;
    for (let index = end - 1; index >= applied; index--) {
      const id = tokens[index] >>> ruleShift;
      pops -= depthChange[id];
      if (pops >= mattersBelow[id]) continue;
      lasting ??= [];
      lasting.push(index);
      pops = 0;
    }
    for (; pops > 0; pops--) context.pop();
    while (lasting?.length) this.applyToken(lasting.pop() as number);
  }

  private applyToken(index: number): void {
    const { packing, originIndex } = this;
    const token = this.tokens[index];
    const rule = this.grammar.rules[packing.ruleOf(token)];
    const from = originIndex + packing.startOf(token);
    this.context.apply(rule, this.place, from, originIndex + packing.endOf(token));
  }

  private notePrevious(from: number, to: number): void {
    for (let index = to - 1; index >= from; index--) {
      const id = this.packing.ruleOf(this.tokens[index]);
      if (this.effects.skipped[id] === 1) continue;
      this.context.previous = this.grammar.rules[id];
      return;
    }
  }
}
