/**
 * Applies indentation to an engine's tokens: it skips the line ends that do not count, and adds
 * indents and dedents. It stops at any line that is out of the ordinary, for the stepper to take.
 */
import type { Engine } from '../engines/engine.js';
import type { Engines } from '../engines/engines.js';
import { TOKENS } from '../engines/layout.js';
import { ASCII_SIZE } from '../expressions/ranges.js';
import type { CompiledRule } from '../grammar/compiled-rule.js';
import type { Indentation } from '../grammar/grammar.js';
import type { Batch, Objection } from './batch.js';
import type { Context } from './context.js';
import {
  compare,
  endOfIndent,
  type Indent,
  inPhase,
  isIndenting,
  type Layout,
  type Level,
  measure,
  within,
} from './layout.js';

const TAB = 0x09;
const SPACE = 0x20;

/** The bits of a token's fate. Above them is its change of depth. */
const KEPT = 1;
const ENDS_LINE = 2;
/** It is surely a token that counts, if it comes first on its line. */
const OPENS_LINE = 4;
const DEPTH_SHIFT = 3;

/** Room in a batch for the dedents of a deep line, beyond what it has for ordinary ones. */
const SPARE_TOKENS = 16;

export function fatesOf({ verdicts, effects }: Engines, keepSkipped: boolean): Int8Array {
  return Int8Array.from(verdicts, ({ assumed, needsReview }, id) => {
    const isKept = keepSkipped || needsReview || !assumed.skipped;
    const opensLine = !assumed.skipped && !needsReview;
    const role = assumed.skippedTwin ? ENDS_LINE : opensLine ? OPENS_LINE : 0;
    return (effects.depthChange[id] << DEPTH_SHIFT) | role | (isKept ? KEPT : 0);
  });
}

export class Indenter {
  /** The end of the last token that a decision has depended on. */
  extent = 0;
  /** The index in the batch just after a line end that counts, where no mode is pushed. */
  lastLineEnd = 0;
  /** The layout after all the tokens, those that were dropped included. */
  layout: Layout;
  private readonly fates: Int8Array;
  private readonly indentation: Indentation;
  /** Whether a line end can be skipped with no trace, and no change in what may follow. */
  private readonly skipsFreely: boolean;
  /** Whether the same may follow an indent or a dedent as may follow a line end. */
  private readonly blocksLeadAlike: boolean;
  /** Each layout holds once the batch's tokens before its index have been taken. */
  private readonly layoutIndexes: number[] = [];
  private readonly layouts: Layout[] = [];
  private notesLayouts = true;
  private layoutCount = 0;
  private layoutsPassed = 0;
  /** The layouts that most lines have, for the innermost block. */
  private atStart: Layout;
  private inBody: Layout;

  /** The engine's tokens, skipped ones included. They are read before any user code runs. */
  private words: Int32Array = new Int32Array(0);
  private depth = 0;
  private index = 0;
  private end = 0;
  private room = 0;

  constructor(
    private readonly engines: Engines,
    private readonly batch: Batch,
    private readonly context: Context,
    private readonly keepSkipped: boolean,
  ) {
    this.fates = engines.fates(keepSkipped);
    this.indentation = engines.grammar.indentation as Indentation;
    this.skipsFreely = engines.grammar.signatureCount === 1 && !keepSkipped;
    const { indent, dedent } = this.indentation;
    this.blocksLeadAlike = engines.grammar.rules.every(
      ({ skippedTwin, signature }) =>
        !skippedTwin || (signature === indent.signature && signature === dedent.signature),
    );
    this.layout = this.atStart = this.inBody = context.layout;
  }

  /** Brings the context's layout up to the token at index `end` of the batch. */
  applyUpTo(end: number): void {
    let passed = this.layoutsPassed;
    while (passed < this.layoutCount && this.layoutIndexes[passed] <= end) passed++;
    if (passed > this.layoutsPassed) this.context.layout = this.layouts[passed - 1];
    this.layoutsPassed = passed;
  }

  cancel(): void {
    this.layoutCount = this.layoutsPassed = this.lastLineEnd = 0;
  }

  /**
   * Fills the batch from the `count` tokens of a scan. They must begin at the start of a line, or
   * after its first token.
   */
  run(
    { words, slice: { units } }: Engine,
    count: number,
    isReviewed: boolean,
  ): Objection | undefined {
    const { batch, context } = this;
    const size = count + (count >> 1) + SPARE_TOKENS;
    batch.begin(size);
    const end = TOKENS + count;
    this.notesLayouts = isReviewed || !batch.keepsBatches;
    this.words = words;
    this.index = TOKENS;
    this.end = end;
    this.room = batch.index + size;
    this.layout = context.layout;
    this.enter(context.layout.level);
    this.cancel();
    this.depth = context.frame.depth;
    while (this.index < end) {
      const objection = this.layout.phase === 'start' ? this.startLine() : this.passLines(units);
      if (objection) return objection;
    }
    return undefined;
  }

  /** Takes tokens and line ends, and the starts of lines that are indented by only spaces or only tabs. */
  private passLines(units: Uint16Array): Objection | undefined {
    const { batch, words, fates, end, notesLayouts, skipsFreely } = this;
    const { tokens } = batch;
    const { ruleShift, offsetBits, offsetMask } = batch.packing;
    let { index, depth } = this;
    let { count } = batch;
    const { tabSize } = this.indentation;
    lines: for (; index < end; index++) {
      const fate = fates[words[index] >>> ruleShift];
      tokens[count] = words[index];
      if ((fate & ENDS_LINE) === 0) {
        count += fate & KEPT;
        depth += fate >> DEPTH_SHIFT;
        continue;
      }
      if (depth > 0 && skipsFreely) continue;
      if (depth > 0) break;

      // Finds the next line that is not blank, and the token after its white space.
      let next = index;
      let start: number;
      let to: number;
      let filler: number;
      for (;;) {
        if (next + 2 >= end) break lines;
        start = words[next++] & offsetMask;
        filler = units[start] === TAB ? TAB : SPACE;
        next += Number(fates[words[next] >>> ruleShift] === 0) & Number(units[start] === filler);
        to = (words[next] >>> offsetBits) & offsetMask;
        let others = 0;
        for (let at = start; at < to; at++) others |= units[at] ^ filler;
        if (others !== 0 || isIndenting(units[to])) break lines;
        if (fates[words[next] >>> ruleShift] & OPENS_LINE) break;
        while (next + 1 < end && fates[words[next] >>> ruleShift] === 0) next++;
        if ((fates[words[next] >>> ruleShift] & ENDS_LINE) === 0 || !skipsFreely) break lines;
      }
      const length = to - start;
      const width = filler === TAB ? length * tabSize : length;
      const { level } = this.inBody;
      const indent =
        width === level.width && length === level.length ? undefined : { width, length };
      if (indent && !this.isPlainChange(indent, count + end - index)) break;
      this.lastLineEnd = ++count;
      if (notesLayouts) this.note(count, this.atStart);
      if (indent) count = this.addPlainChange(count, to, indent);
      if (notesLayouts) this.note(count + 1, this.inBody);
      index = next - 1;
    }
    this.index = index;
    this.depth = depth;
    this.layout = this.inBody;
    batch.count = count;
    if (index === end) return undefined;
    if (depth > 0) return this.skipLineEnd();
    tokens[batch.count++] = words[this.index++];
    this.change(this.atStart);
    return undefined;
  }

  /** Whether a line with `indent` opens or closes blocks with no error, and there is room. */
  private isPlainChange(indent: Indent, roomNeeded: number): boolean {
    let { level } = this.inBody;
    let dedents = 0;
    for (; compare(indent, level) === 'dedent'; level = level.outer as Level) dedents++;
    const fits = compare(indent, level) === (dedents > 0 ? 'same' : 'indent');
    return fits && this.blocksLeadAlike && roomNeeded + dedents + 1 < this.room;
  }

  /** Adds the indent or the dedents at index `at` of the batch, and gives the index after them. */
  private addPlainChange(at: number, end: number, indent: Indent): number {
    const { indentation, notesLayouts } = this;
    const { tokens, packing } = this.batch;
    let { level } = this.inBody;
    let count = at;
    if (indent.width > level.width) {
      tokens[count++] = packing.pack(indentation.indent.id, end - indent.length, end);
      this.enter(within(level, indent));
      if (notesLayouts) this.note(count, this.inBody);
      return count;
    }
    while (level.width > indent.width) {
      level = level.outer as Level;
      tokens[count++] = packing.pack(indentation.dedent.id, end, end);
      if (notesLayouts) this.note(count, inPhase('blank', level, indent));
    }
    this.enter(level);
    return count;
  }

  /** Takes a blank line, or else all that comes before the line's first token. */
  private startLine(): Objection | undefined {
    const { batch, words, fates, end: last } = this;
    const { packing, originIndex } = batch;
    const { skipped } = this.engines.effects;
    let index = this.index;
    for (; index < last; index++) {
      const id = packing.ruleOf(words[index]);
      if (skipped[id] === 0) break;
      if (fates[id] > KEPT || fates[id] < 0 || this.isInDoubt(words[index]))
        return this.askStepper();
    }
    if (index === last) return this.askForMore();
    const token = words[index];
    const isBlank = (fates[packing.ruleOf(token)] & ENDS_LINE) !== 0;
    const start = packing.startOf(words[this.index]);
    const tokenStart = packing.startOf(token);
    this.extent = batch.origin + packing.endOf(token);
    if (isBlank && tokenStart === start) return this.skipLineEnd();

    const { text } = batch.place.block;
    const { level } = this.layout;
    const from = originIndex + start;
    const spaceEnd = endOfIndent(text, from, originIndex + tokenStart + 1) - originIndex;
    const indent = measure(text, from, originIndex + spaceEnd, this.indentation.tabSize);
    if (spaceEnd > tokenStart || this.isInDoubt(token)) return this.askStepper();
    let step = compare(indent, level);
    if (step === 'indent') {
      // The stepper would look for a token just after the white space, so one must start there.
      let after = this.index;
      while (packing.startOf(words[after]) < spaceEnd) {
        if (this.engines.effects.reviewed[packing.ruleOf(words[after++])]) return this.askStepper();
      }
      if (packing.startOf(words[after]) > spaceEnd) return this.askStepper();
      if (!isBlank) {
        if (after < index || this.room - batch.count <= last - index) return this.askStepper();
        this.index = index;
        this.enter(within(level, indent));
        return this.addLayoutToken(this.indentation.indent, start, spaceEnd, this.inBody);
      }
    }
    for (; this.index < index; this.index++) {
      if (fates[packing.ruleOf(words[this.index])] !== KEPT) continue;
      batch.tokens[batch.count++] = words[this.index];
      this.change(inPhase('blank', level, indent));
    }
    if (isBlank) return this.skipLineEnd();
    for (; step === 'dedent'; step = compare(indent, this.layout.level)) {
      if (this.room - batch.count <= last - index) break;
      this.enter(this.layout.level.outer as Level);
      const layout = inPhase('blank', this.inBody.level, indent);
      const objection = this.addLayoutToken(
        this.indentation.dedent,
        tokenStart,
        tokenStart,
        layout,
      );
      if (objection) return objection;
    }
    if (step !== 'same') {
      this.layout = inPhase('blank', this.layout.level, indent);
      return this.askStepper();
    }
    this.layout = this.inBody;
    if (this.notesLayouts) this.note(batch.count + 1, this.inBody);
    return undefined;
  }

  /** A line end inside brackets, or after no token, ends no statement. */
  private skipLineEnd(): Objection | undefined {
    const { batch } = this;
    const { packing } = batch;
    const token = this.words[this.index];
    const { skippedTwin, signature } = this.engines.verdicts[packing.ruleOf(token)].assumed;
    const leadsAlike = this.signatureBefore() === signature;
    const end = packing.endOf(token);
    if (this.layout.phase === 'blank') this.layout = this.atStart;
    if (this.keepSkipped) {
      batch.add((skippedTwin as CompiledRule).id, packing.startOf(token), end);
      this.change(this.layout);
    }
    this.index++;
    return leadsAlike ? undefined : { offset: batch.origin + end, cause: 'assumption' };
  }

  /** Whether user code could yet decide between a token that counts and one that does not. */
  private isInDoubt(token: number): boolean {
    const { packing, place, originIndex } = this.batch;
    if (!this.engines.verdicts[packing.ruleOf(token)].candidates) return false;
    const unit = place.block.text.charCodeAt(originIndex + packing.startOf(token));
    return ((this.indentation.triviaStarts >> BigInt(Math.min(unit, ASCII_SIZE))) & 1n) === 1n;
  }

  /** The signature with which the engine came to the next token. */
  private signatureBefore(): number {
    const { verdicts, packing, grammar } = this.engines;
    if (grammar.signatureCount === 1) return 0;
    for (let index = this.index - 1; index >= TOKENS; index--) {
      const { skipped, signature } = verdicts[packing.ruleOf(this.words[index])].assumed;
      if (!skipped) return signature;
    }
    return this.context.signature;
  }

  private addLayoutToken(
    { id, signature }: CompiledRule,
    start: number,
    end: number,
    layout: Layout,
  ): Objection | undefined {
    this.batch.add(id, start, end);
    this.change(layout);
    if (signature === this.signatureBefore()) return undefined;
    return { offset: this.batch.origin + end, cause: 'assumption' };
  }

  /** For the token just added. */
  private change(layout: Layout): void {
    this.layout = layout;
    if (this.notesLayouts) this.note(this.batch.count, layout);
  }

  private note(index: number, layout: Layout): void {
    this.layoutIndexes[this.layoutCount] = index;
    this.layouts[this.layoutCount++] = layout;
  }

  private enter(level: Level): void {
    this.atStart = inPhase('start', level);
    this.inBody = inPhase('body', level);
  }

  private askStepper(): Objection {
    const { origin, packing } = this.batch;
    return { offset: origin + packing.startOf(this.words[this.index]), cause: 'doubt' };
  }

  /** The engine stopped before the line's first token. Scanning from here may get further. */
  private askForMore(): Objection {
    return { ...this.askStepper(), cause: this.index === TOKENS ? 'no progress' : 'cut' };
  }
}
