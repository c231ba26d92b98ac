import { applyToken } from './apply-token.js';
import type { Batch } from './batch.js';
import type { Context } from './context.js';
import type { Indenter } from './indenter.js';

/**
 * Brings a context up to date with a batch. An engine hands back only tokens, so the mode stack,
 * the previous token and the user state are worked out from those afterwards, when they are needed.
 */
export class Replay {
  /** The batch's tokens before this index have had their effect. */
  applied = 0;

  constructor(
    private readonly batch: Batch,
    private readonly context: Context,
    private readonly indenter: Indenter | undefined,
  ) {}

  /** Applies the tokens before index `end`. */
  upTo(end: number): void {
    this.indenter?.applyUpTo(end);
    const { applied } = this;
    const { isContextual, effects } = this.batch.program;
    if (!isContextual || applied >= end) return;
    if (effects.hasUpdates) this.applyEach(end);
    else this.applyNet(end);
    this.notePrevious(applied, end);
    this.applied = end;
  }

  private applyEach(end: number): void {
    const { batch } = this;
    const { changesContext } = batch.program.effects;
    for (let index = this.applied; index < end; index++) {
      if (changesContext[batch.idAt(index)] === 0) continue;
      this.notePrevious(this.applied, index);
      this.applied = index;
      this.applyAt(index);
    }
  }

  /**
   * Passes over every push that a pop undoes. That takes no branch, and no frame is made for it.
   */
  private applyNet(end: number): void {
    const { batch, context } = this;
    const { depthChange, mattersBelow, hasSwitches } = batch.program.effects;
    let { applied } = this;
    // A line end that counts is outside all brackets, so nothing before it can last but a switch.
    const lineEnd = this.indenter?.lastLineEnd ?? 0;
    if (lineEnd > applied && lineEnd <= end && !hasSwitches) {
      while (context.frame.depth > 0) context.popMode();
      applied = lineEnd;
    }
    /**
     * The indexes of the tokens whose effect lasts. One of which only the switch lasts is there as
     * `~index`.
     */
    let lasting: number[] | undefined;
    let pops = 0;
    for (let index = end - 1; index >= applied; index--) {
      const id = batch.idAt(index);
      pops -= depthChange[id];
      if (pops >= mattersBelow[id]) continue;
      lasting ??= [];
      lasting.push(pops === 0 ? ~index : index);
      pops = 0;
    }
    for (; pops > 0; pops--) context.popMode();
    for (let index = lasting?.pop(); index !== undefined; index = lasting?.pop()) {
      if (index >= 0) this.applyAt(index);
      else context.switchTo(batch.program.rules[batch.idAt(~index)].switch);
    }
  }

  private applyAt(index: number): void {
    const { batch } = this;
    const rule = batch.program.rules[batch.idAt(index)];
    applyToken(this.context, rule, batch.place, batch.startAt(index), batch.endAt(index));
  }

  private notePrevious(from: number, to: number): void {
    const { batch } = this;
    let index = to - 1;
    while (index >= from && batch.program.effects.skipped[batch.idAt(index)] === 1) index--;
    if (index >= from) this.context.previous = batch.program.rules[batch.idAt(index)];
  }
}
