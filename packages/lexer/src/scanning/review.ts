/**
 * Settles the tokens that an engine cannot: those that user code must approve, and bad text. The
 * engine has gone on as if the answer were the usual one, so its later tokens stand unless an
 * answer changes what follows.
 */
import type { Engines } from '../engines/engines.js';
import { needsStepper } from '../engines/verdicts.js';
import { CONTEXT_UNITS } from '../errors/lex-error.js';
import type { CompiledRule } from '../grammar/compiled-rule.js';
import type { Batch, DeferredValue, Objection, Payload } from './batch.js';
import type { Context } from './context.js';
import { Diagnoser } from './diagnoser.js';

export class Review {
  /** Whether a skipped token is among those released. */
  private hasSkipped = false;
  private diagnoser: Diagnoser | undefined = undefined;

  /** `holdsAllText`: the input is one block, which is never let go. */
  constructor(
    private readonly engines: Engines,
    private readonly batch: Batch,
    private readonly context: Context,
    private readonly keepSkipped: boolean,
    private readonly holdsAllText: boolean,
  ) {}

  /** Whether the batch's bad text has been settled all at once, which takes an unchanging context. */
  settlesAtOnce(): boolean {
    const { batch } = this;
    if (batch.grammar.isContextual || this.engines.effects.needReview || !this.holdsAllText)
      return false;
    const badText = this.diagnosis();
    if (batch.place.badText !== badText) batch.place = { ...batch.place, badText };
    return true;
  }

  /**
   * Releases some of the tokens that the batch holds back. Unless the caller takes all tokens at
   * once, only the first can be one to settle, so user code runs no sooner than its token is wanted.
   */
  run(): Objection | undefined {
    this.hasSkipped = false;
    const objection = this.release();
    if (this.hasSkipped) this.batch.dropSkipped();
    return objection;
  }

  private release(): Objection | undefined {
    const { batch } = this;
    const { tokens, total, keepsBatches } = batch;
    const { ruleShift } = batch.packing;
    const { reviewed } = this.engines.effects;
    for (;;) {
      let { count } = batch;
      while (count < total && reviewed[tokens[count] >>> ruleShift] === 0) count++;
      batch.count = count;
      if (count === total || (count > batch.index && !keepsBatches)) return undefined;
      const objection = this.settle(count);
      if (objection) return objection;
    }
  }

  /** Releases the token at `index`. */
  private settle(index: number): Objection | undefined {
    const { batch, context } = this;
    const { packing, grammar } = batch;
    const token = batch.tokens[index];
    const { assumed } = this.engines.verdicts[packing.ruleOf(token)];
    batch.applyUpTo(index);
    const rule = this.winnerOf(token, context.previous);
    if (!rule || (rule.pop && context.frame.depth === 0)) return this.askStepper(index);
    let payload: Payload;
    if (rule === grammar.error || rule.isFallback) {
      if (!this.textEndsAsFound(index, rule)) return this.askStepper(index);
      if (rule === grammar.error) payload = this.diagnosis();
    }
    const end = packing.endOf(token);
    batch.add(rule.id, packing.startOf(token), end, payload);
    if (rule.skipped && !this.keepSkipped) {
      if (index === batch.index) batch.index++;
      else this.hasSkipped = true;
    }
    if (rule === assumed) return undefined;
    const { signature } = context;
    const leadsAlike =
      (rule.skipped ? signature : rule.signature) ===
        (assumed.skipped ? signature : assumed.signature) &&
      rule.push === assumed.push &&
      rule.pop === assumed.pop &&
      rule.switch === assumed.switch;
    return leadsAlike ? undefined : { offset: batch.origin + end, cause: 'assumption' };
  }

  private askStepper(index: number): Objection {
    const { batch } = this;
    // At the start of a line, the white space that was dropped is yet to be measured.
    const offset =
      batch.grammar.indentation && this.context.layout.phase !== 'body'
        ? batch.endBefore(index)
        : batch.origin + batch.packing.startOf(batch.tokens[index]);
    return { offset, cause: 'doubt' };
  }

  /** Undefined if no candidate is approved, or the stepper must deal with the one that is. */
  private winnerOf(token: number, previous: CompiledRule | undefined): CompiledRule | undefined {
    const { packing, origin, place } = this.batch;
    const { assumed, candidates } = this.engines.verdicts[packing.ruleOf(token)];
    if (!candidates) return assumed;
    const start = origin + packing.startOf(token);
    const end = origin + packing.endOf(token);
    for (const rule of candidates) {
      if (!rule.isWanted(this.context.state, previous) || !rule.passesFilters(place, start, end)) {
        continue;
      }
      return rule.isError || needsStepper(rule) ? undefined : rule;
    }
    return undefined;
  }

  /** Text that no rule matches ends where the engine saw a match, provided that the match stands. */
  private textEndsAsFound(index: number, rule: CompiledRule): boolean {
    const { batch, context } = this;
    const { packing, originIndex, place, tokens } = batch;
    const token = tokens[index];
    if (!rule.isFallback) {
      // The engine tried the rules as after an error, where the stepper tries them as before it.
      if (context.signature !== rule.signature) return false;
      const room = place.block.text.length - originIndex - packing.endOf(token);
      const hasMargins = Math.min(originIndex + packing.startOf(token), room) >= 2 * CONTEXT_UNITS;
      if (!hasMargins && !this.holdsAllText) return false;
    }
    if (index + 1 === batch.total) return true;
    const next = tokens[index + 1];
    if (!this.engines.verdicts[packing.ruleOf(next)].assumed.needsApproval) return true;
    if (packing.startOf(next) > packing.endOf(token)) return true;
    const previous = rule.isFallback && !rule.skipped ? rule : context.previous;
    return this.winnerOf(next, previous) !== undefined;
  }

  private diagnosis(): DeferredValue {
    const { place, grammar } = this.batch;
    if (this.diagnoser?.place.block !== place.block) this.diagnoser = new Diagnoser(grammar, place);
    return this.diagnoser.diagnosisIn(this.context);
  }
}
