/**
 * Finishes what an engine cannot decide: whether user code approves of a match, which line ends
 * count, and where blocks open and close. The engine has gone on as if the answer were the usual
 * one, so its tokens stand unless an answer changes what follows.
 */
import type { Engines } from '../engines/engines.js';
import { needsStepper, type Verdict } from '../engines/verdicts.js';
import { CONTEXT_UNITS } from '../errors/lex-error.js';
import type { CompiledRule } from '../grammar/compiled-rule.js';
import type { Indentation } from '../grammar/grammar.js';
import type { Batch, Payload } from './batch.js';
import type { Context } from './context.js';
import { Diagnoser } from './diagnoser.js';
import { afterStep, compare, inPhase, isIndenting, measure, within } from './layout.js';
import { TokenBuffer } from './token-buffer.js';

/** What becomes of a token, by id. The first two are how many tokens it adds to the batch. */
const DROP = 0;
const KEEP = 1;
const SETTLE = 2;

/** Room in a batch for the dedents of a few lines. Any more go in the next batch. */
const SPARE_TOKENS = 16;

/** Why the engine's tokens do not stand from `offset` on. */
export interface Objection {
  readonly offset: number;
  /** Whether only the stepper can decide there. If not, the engine just assumed wrongly. */
  readonly needsStepper: boolean;
}

export function fatesOf(verdicts: readonly Verdict[], error: number, keep: boolean): Uint8Array {
  return Uint8Array.from(verdicts, ({ assumed, needsReview }, id) => {
    if (needsReview || id === error) return SETTLE;
    return assumed.skipped && !keep ? DROP : KEEP;
  });
}

export class Review {
  /** The end of the last token that an answer has depended on. */
  extent = 0;
  /** The engine's tokens. They count from the batch's origin. */
  private readonly found = new TokenBuffer();
  private readonly verdicts: readonly Verdict[];
  private readonly fates: Uint8Array;
  private diagnoser: Diagnoser | undefined = undefined;

  /** `holdsAllText`: the input is one block, which is never let go. */
  constructor(
    engines: Engines,
    private readonly batch: Batch,
    private readonly context: Context,
    private readonly keepSkipped: boolean,
    private readonly holdsAllText: boolean,
  ) {
    this.verdicts = engines.verdicts;
    this.fates = engines.fates(keepSkipped);
  }

  get isPending(): boolean {
    return this.found.index < this.found.count;
  }

  /** Of the next token to be reviewed. */
  get start(): number {
    return this.batch.origin + this.batch.packing.startOf(this.found.tokens[this.found.index]);
  }

  get end(): number {
    return this.batch.origin + this.batch.packing.endOf(this.found.tokens[this.found.index]);
  }

  /** Copies the tokens, since user code may run the engine again. */
  begin(words: Int32Array, from: number, count: number): void {
    this.found.reserve(count);
    this.found.append(words, from, count);
  }

  cancel(): void {
    this.found.count = this.found.index;
  }

  /**
   * Fills the batch. Unless the caller takes all tokens at once, only the first can be one that
   * had to be settled, so that user code runs no sooner than its token is asked for.
   */
  run(): Objection | undefined {
    const { batch, found, fates, context } = this;
    const { ruleShift } = batch.packing;
    const { tokens: source, count: total } = found;
    batch.begin(total - found.index + SPARE_TOKENS);
    const { tokens, index: first, keepsBatches } = batch;
    const isIndented = batch.grammar.indentation !== undefined;
    const room = first + total - found.index + SPARE_TOKENS;
    for (;;) {
      let { index } = found;
      let { count } = batch;
      if (!isIndented || context.layout.phase === 'body') {
        for (; index < total; index++) {
          const token = source[index];
          const fate = fates[token >>> ruleShift];
          if (fate === SETTLE) break;
          tokens[count] = token;
          count += fate;
        }
        found.index = index;
        batch.count = count;
      }
      const isFull = count + total - index >= room;
      if (index === total || isFull || (count > first && !keepsBatches)) return undefined;
      batch.applyTo(context, count);
      const objection = this.settle(index);
      if (objection) return objection;
    }
  }

  /** Adds at most one token to the batch. */
  private settle(index: number): Objection | undefined {
    const { batch, context, found } = this;
    const { packing, grammar } = batch;
    const { layout } = context;
    const indentation = context.frame.depth === 0 ? grammar.indentation : undefined;
    if (indentation && layout.phase === 'start') return this.startLine(index, indentation);

    const token = found.tokens[index];
    const start = packing.startOf(token);
    const { assumed } = this.verdicts[packing.ruleOf(token)];
    let rule = this.winnerOf(token, context.previous);
    if (!rule || (rule.pop && context.frame.depth === 0)) return this.askStepper();
    let payload: Payload;
    if (rule === grammar.error || rule.isFallback) {
      if (!this.textEndsAsFound(index, rule)) return this.askStepper();
      if (rule === grammar.error) payload = this.diagnosis();
    }
    if (rule.skippedTwin) {
      if (!indentation || layout.phase !== 'body') rule = rule.skippedTwin;
      if (indentation) context.layout = inPhase('start', layout.level);
    } else if (indentation && layout.phase === 'blank' && !rule.skipped) {
      const step = compare(layout.pending, layout.level);
      if (step === 'between levels' || step === 'mixed tabs') return this.askStepper();
      context.layout = afterStep(layout, step);
      if (step !== 'same') return this.addLayoutToken(indentation[step], start, start, token);
    }

    const end = packing.endOf(token);
    const { signature } = context;
    if (!rule.skipped || this.keepSkipped) {
      batch.add(rule.id, start, end, payload);
    } else if (rule.changesContext) {
      context.apply(rule, batch.place, batch.originIndex + start, batch.originIndex + end);
    }
    found.index = index + 1;
    if (rule === assumed) return undefined;
    const leadsAlike =
      (rule.skipped ? signature : rule.signature) ===
        (assumed.skipped ? signature : assumed.signature) &&
      rule.push === assumed.push &&
      rule.pop === assumed.pop &&
      rule.switch === assumed.switch;
    return leadsAlike ? undefined : { offset: batch.origin + end, needsStepper: false };
  }

  private askStepper(): Objection {
    return { offset: this.start, needsStepper: true };
  }

  /** Undefined if no candidate is approved, or the stepper must deal with the one that is. */
  private winnerOf(token: number, previous: CompiledRule | undefined): CompiledRule | undefined {
    const { packing, origin, place } = this.batch;
    const { assumed, candidates } = this.verdicts[packing.ruleOf(token)];
    if (!candidates) return assumed;
    const start = origin + packing.startOf(token);
    const end = origin + packing.endOf(token);
    for (const rule of candidates) {
      if (!rule.isWanted(this.context.state, previous) || !rule.passesFilters(place, start, end)) {
        continue;
      }
      return needsStepper(rule) ? undefined : rule;
    }
    return undefined;
  }

  /** Text that no rule matches ends where the engine saw a match, provided that the match stands. */
  private textEndsAsFound(index: number, rule: CompiledRule): boolean {
    const { batch, context, found } = this;
    const { packing, originIndex, place } = batch;
    const token = found.tokens[index];
    if (!rule.isFallback) {
      // The engine tried the rules as after an error, where the stepper tries them as before it.
      if (context.signature !== rule.signature) return false;
      const room = place.block.text.length - originIndex - packing.endOf(token);
      const hasMargins = Math.min(originIndex + packing.startOf(token), room) >= 2 * CONTEXT_UNITS;
      if (!hasMargins && !this.holdsAllText) return false;
    }
    if (index + 1 === found.count) return true;
    const next = found.tokens[index + 1];
    if (!this.verdicts[packing.ruleOf(next)].assumed.needsApproval) return true;
    if (packing.startOf(next) > packing.endOf(token)) return true;
    const previous = rule.isFallback && !rule.skipped ? rule : context.previous;
    return this.winnerOf(next, previous) !== undefined;
  }

  private diagnosis(): Payload {
    const { place, grammar } = this.batch;
    if (this.diagnoser?.place !== place) this.diagnoser = new Diagnoser(grammar, place);
    return this.diagnoser.diagnosisIn(this.context);
  }

  /** Measures the line's indent. If a token follows a deeper one, that white space is the `indent`. */
  private startLine(index: number, indentation: Indentation): Objection | undefined {
    const { batch, context, found, fates } = this;
    const { packing, originIndex } = batch;
    const { text } = batch.place.block;
    const { tokens, count } = found;
    const start = packing.startOf(tokens[index]);
    const limit = packing.endOf(tokens[count - 1]);
    let end = start;
    while (end < limit && isIndenting(text.charCodeAt(originIndex + end))) end++;
    if (end === limit) return this.askStepper();
    let after = index;
    let isPlainSpace = true;
    for (; packing.endOf(tokens[after]) <= end; after++) {
      const { assumed, needsReview } = this.verdicts[packing.ruleOf(tokens[after])];
      if (needsReview || !assumed.skipped) isPlainSpace = false;
    }
    const next = tokens[after];
    this.extent = batch.origin + packing.endOf(next);
    const { level } = context.layout;
    const indent = measure(text, originIndex + start, originIndex + end, indentation.tabSize);
    if (compare(indent, level) === 'indent') {
      const isAligned = isPlainSpace && packing.startOf(next) === end;
      const rule = isAligned ? this.winnerOf(next, context.previous) : undefined;
      if (!rule) return this.askStepper();
      if (!rule.skipped && !rule.skippedTwin) {
        context.layout = inPhase('body', within(level, indent));
        found.index = after;
        return this.addLayoutToken(indentation.indent, start, end, next);
      }
    }
    context.layout = inPhase('blank', level, indent);
    while (fates[packing.ruleOf(tokens[found.index])] === DROP && found.index < after) found.index++;
    return undefined;
  }

  /** Adds an indent or a dedent, which the engine's token `cause` has made certain. */
  private addLayoutToken(
    rule: CompiledRule,
    start: number,
    end: number,
    cause: number,
  ): Objection | undefined {
    const { batch } = this;
    this.extent = batch.origin + batch.packing.endOf(cause);
    batch.add(rule.id, start, end);
    const leadsAlike = rule.signature === this.context.signature;
    return leadsAlike ? undefined : { offset: batch.origin + end, needsStepper: false };
  }
}
