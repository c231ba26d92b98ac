/**
 * Applies the rules of `indentation.ts` to an engine's tokens: it skips the line ends that end no
 * statement, and adds indents and dedents. It leaves errors and doubtful lines to the stepper.
 */

import type { EngineDriver } from '../engines/engine-driver.js';
import { TOKENS } from '../engines/memory-map.js';
import type { Effects } from '../program/effects.js';
import { maskHas } from '../program/first-mask.js';
import type { Indentation } from '../program/program.js';
import type { TokenRule } from '../program/token-rule.js';
import { SPARE_DEDENTS } from '../tuning.js';
import { type Batch, type Cut, PackedTokens } from './batch.js';
import type { Context } from './context.js';
import {
  afterChange,
  afterIndent,
  afterLineEnd,
  changeFor,
  endsStatement,
  isIndenting,
  isLineEnd,
  type LevelChange,
  type LineState,
  Ruler,
} from './indentation.js';

/**
 * What the indenter needs to know of a token, as bits. Above them is its change to the depth of
 * modes.
 */
// biome-ignore lint/suspicious/noConstEnum: a bundler makes constants variables, which the loops would load
const enum Trait {
  /** It goes into the batch. */
  Kept = 1,
  EndsLine = 2,
  Skipped = 4,
  /** A predicate has yet to choose its rule. */
  Undecided = 8,
}
const DEPTH_SHIFT = 4;

const knownTraits = [new WeakMap<Effects, Int8Array>(), new WeakMap<Effects, Int8Array>()];

/** The traits of tokens, by id. A scan can add ids, so call this after it. */
function traitsOf(effects: Effects, keepSkipped: boolean): Int8Array {
  const known = knownTraits[Number(keepSkipped)];
  let traits = known.get(effects);
  if (traits?.length === effects.acceptSets.length) return traits;
  traits = Int8Array.from(effects.acceptSets, ({ assumed, needsReview, candidates }, id) => {
    const isKept = keepSkipped || needsReview || !assumed.skipped;
    const role =
      (assumed.skippedTwin ? Trait.EndsLine : 0) |
      (assumed.skipped ? Trait.Skipped : 0) |
      (candidates ? Trait.Undecided : 0);
    return (effects.depthChange[id] << DEPTH_SHIFT) | role | (isKept ? Trait.Kept : 0);
  });
  known.set(effects, traits);
  return traits;
}

export class Indenter {
  /** The end of the last token that a decision has depended on. */
  extent = 0;
  /** The index in the batch just after a line end that counts, where no mode is pushed. */
  lastLineEnd = 0;
  /** The line state after all the tokens, those that were dropped included. */
  lineState: LineState;
  private traits: Int8Array;
  private readonly indentation: Indentation;
  private readonly ruler: Ruler;
  /** Each line state holds once the batch's tokens before its index have been taken. */
  private readonly lineStateIndexes: number[] = [];
  private readonly lineStates: LineState[] = [];
  private notesLineStates = true;
  private lineStateCount = 0;
  private lineStatesPassed = 0;

  /** The engine's tokens, skipped ones included. They are read before any user code runs. */
  private readonly found: PackedTokens;
  private depth = 0;
  private index = 0;
  private end = 0;
  private room = 0;
  /** The index of the last token on which a decision about a line has depended, or 0. */
  private lastLineToken = 0;

  constructor(
    private readonly batch: Batch,
    private readonly context: Context,
    private readonly keepSkipped: boolean,
  ) {
    const { program } = batch;
    this.traits = traitsOf(program.effects, keepSkipped);
    this.found = new PackedTokens(program);
    this.indentation = program.indentation as Indentation;
    this.ruler = new Ruler(this.indentation.tabSize);
    this.lineState = context.lineState;
  }

  /** Brings the context's line state up to the token at index `end` of the batch. */
  applyUpTo(end: number): void {
    let passed = this.lineStatesPassed;
    while (passed < this.lineStateCount && this.lineStateIndexes[passed] <= end) passed++;
    if (passed > this.lineStatesPassed) this.context.lineState = this.lineStates[passed - 1];
    this.lineStatesPassed = passed;
  }

  cancel(): void {
    this.lineStateCount = this.lineStatesPassed = this.lastLineEnd = 0;
  }

  /**
   * Fills the batch from the tokens of a scan. They must begin at the start of a line, or
   * after its first token.
   */
  apply(scan: EngineDriver, isReviewed: boolean): Cut | undefined {
    const { count } = scan;
    const { batch, context } = this;
    const size = count + (count >> 1) + SPARE_DEDENTS;
    batch.begin(size, scan);
    this.traits = traitsOf(batch.program.effects, this.keepSkipped);
    this.found.view(scan, batch.place);
    const end = TOKENS + count;
    this.notesLineStates = isReviewed || !batch.keepsEarlier;
    this.index = TOKENS;
    this.end = end;
    this.room = batch.index + size;
    this.lineState = context.lineState;
    this.cancel();
    this.depth = context.frame.depth;
    this.lastLineToken = 0;
    const cut = this.takeLines(scan.engine.slice.units);
    if (this.lastLineToken > 0) this.extent = this.found.endAt(this.lastLineToken);
    return cut;
  }

  /** Takes the engine's tokens, up to the first that must be dropped. `units` is the slice. */
  private takeLines(units: Uint16Array): Cut | undefined {
    const { batch, traits, end, ruler } = this;
    const words = this.found.tokens;
    const { tokens } = batch;
    const { ruleShift, offsetBits, offsetMask } = batch.program.packing;
    const depthShift = DEPTH_SHIFT;
    let cut: Cut | undefined;
    while (this.index < end && !cut) {
      let { index } = this;
      if (this.lineState.phase !== 'start') {
        // Copies the rest of the line.
        let { depth } = this;
        let { count } = batch;
        for (; index < end; index++) {
          const word = words[index];
          const trait = traits[word >>> ruleShift];
          if (trait & Trait.EndsLine) break;
          tokens[count] = word;
          count = (count + (trait & Trait.Kept)) | 0;
          depth = (depth + (trait >> depthShift)) | 0;
        }
        this.index = index;
        this.depth = depth;
        batch.count = count;
        if (index < end) cut = this.endLine();
        if (cut || this.index === end || this.depth > 0) continue;
        index = this.index;
      }

      // Finds the line's first token that is not skipped, and the traits of those before it.
      let passed = 0;
      let trait = traits[words[index] >>> ruleShift];
      let spaceEnd = (words[index] >>> offsetBits) & offsetMask;
      for (; trait & Trait.Skipped; trait = traits[words[index] >>> ruleShift]) {
        passed |= trait;
        // Scanning again from the start of this line may get as far as its first token.
        if (++index === end) return this.cutHere(this.index === TOKENS ? 'no progress' : 'cut');
      }
      ruler.reset();
      for (let unit = units[spaceEnd]; isIndenting(unit); unit = units[spaceEnd]) {
        const from = spaceEnd;
        while (units[spaceEnd] === unit) spaceEnd++;
        ruler.extend(unit, spaceEnd - from);
      }
      const gap = ((words[index] >>> offsetBits) & offsetMask) - spaceEnd;
      const mayStartAgain = gap > 0 && ruler.width === 0 && this.passesLineEnd(index, units);
      cut = mayStartAgain ? this.cutHere('doubt') : this.startLine(index, trait, passed, gap);
    }
    return cut;
  }

  /** Whether a token from the start of the line up to index `first` ends in a line break. */
  private passesLineEnd(first: number, units: Uint16Array): boolean {
    const words = this.found.tokens;
    const { offsetBits, offsetMask } = this.batch.program.packing;
    for (let index = this.index + 1; index <= first; index++) {
      if (isLineEnd(units[((words[index] >>> offsetBits) & offsetMask) - 1])) return true;
    }
    return false;
  }

  private endLine(): Cut | undefined {
    const { batch, lineState } = this;
    if (this.depth > 0) return this.skipLineEnd();
    this.lineState = afterLineEnd(lineState);
    if (!endsStatement(lineState)) return this.skipLineEnd();
    batch.tokens[batch.count++] = this.found.tokens[this.index++];
    this.lastLineEnd = batch.count;
    this.note(batch.count);
    return undefined;
  }

  private skipLineEnd(): Cut | undefined {
    const { batch, found, index } = this;
    // The engine took the line end for a token, and chose the rules for the next one accordingly.
    const { skippedTwin, guardClass } = batch.program.rules[found.idAt(index)];
    const isSameContext = this.guardClassBefore() === guardClass;
    if (this.keepSkipped) {
      batch.add((skippedTwin as TokenRule).id, found.startAt(index), found.endAt(index));
      this.note(batch.count);
    }
    this.index++;
    return isSameContext ? undefined : { offset: found.endAt(index), cause: 'assumption' };
  }

  /**
   * Takes a blank line, or else all that comes before the token at index `first`, which has
   * `trait`. `passed` has the traits of the skipped tokens before it. It starts `gap` units after
   * the line's white space, which the ruler has measured.
   */
  private startLine(first: number, trait: number, passed: number, gap: number): Cut | undefined {
    const isBlank = (trait & Trait.EndsLine) !== 0;
    this.lastLineToken = first;
    const isInDoubt = (passed | trait) & Trait.Undecided && this.isInDoubt(first);
    if (isInDoubt || passed >> DEPTH_SHIFT) return this.cutHere('doubt');
    if (isBlank && first === this.index) return this.endLine();
    if (gap < 0) return this.cutHere('doubt');
    const change = changeFor(this.ruler, this.lineState.level);
    if (change === 'indent') {
      // The stepper would look for a token just after the white space, so one must start there.
      const isPlain = gap === 0 && !(passed & Trait.Kept);
      if (!isPlain && !this.hasTokenAt(this.found.startAt(first) - gap))
        return this.cutHere('doubt');
      if (!isBlank) return gap === 0 ? this.openBlock(first) : this.cutHere('doubt');
    }
    if (passed & Trait.Kept) this.keepSkippedBefore(first);
    this.index = first;
    if (isBlank) return this.endLine();
    const cut = change === 'same' ? undefined : this.closeBlocks(change);
    if (cut) return cut;
    this.lineState = afterChange('same', this.ruler, this.lineState.level);
    this.note(this.batch.count + 1);
    return undefined;
  }

  /** Copies the skipped tokens that are wanted, from the start of the line up to index `first`. */
  private keepSkippedBefore(first: number): void {
    const { batch, found, traits } = this;
    this.lineState = afterIndent(this.ruler, this.lineState.level);
    for (let index = this.index; index < first; index++) {
      if (!(traits[found.idAt(index)] & Trait.Kept)) continue;
      batch.tokens[batch.count++] = found.tokens[index];
      this.note(batch.count);
    }
  }

  /** Makes an `indent` of the white space before the token at index `first`. */
  private openBlock(first: number): Cut | undefined {
    if (!this.hasRoom(first)) return this.cutHere('doubt');
    const start = this.found.startAt(this.index);
    this.index = first;
    this.lineState = afterChange('indent', this.ruler, this.lineState.level);
    return this.addBlockToken(this.indentation.indent, start, this.found.startAt(first));
  }

  /**
   * Adds the dedents before a line's first token. Gives a cut unless they end at the line's own
   * level.
   */
  private closeBlocks(firstChange: LevelChange): Cut | undefined {
    const { ruler } = this;
    let change = firstChange;
    while (change === 'dedent' && this.hasRoom(this.index)) {
      const offset = this.found.startAt(this.index);
      this.lineState = afterChange(change, ruler, this.lineState.level);
      const cut = this.addBlockToken(this.indentation.dedent, offset, offset);
      if (cut) return cut;
      change = changeFor(ruler, this.lineState.level);
    }
    if (change === 'same') return undefined;
    this.lineState = afterIndent(ruler, this.lineState.level);
    return this.cutHere('doubt');
  }

  /** Whether a token of this line starts at `offset`, with none before it yet to be reviewed. */
  private hasTokenAt(offset: number): boolean {
    const { found } = this;
    const { reviewed } = found.program.effects;
    let { index } = this;
    while (found.startAt(index) < offset && !reviewed[found.idAt(index)]) index++;
    return found.startAt(index) === offset;
  }

  /** Whether the batch can take one more token, besides the engine's from `index` on. */
  private hasRoom(index: number): boolean {
    return this.room - this.batch.count > this.end - index;
  }

  /**
   * Whether a predicate could yet decide between a skipped token and one that counts, from the
   * start of the line up to and including index `last`.
   */
  private isInDoubt(last: number): boolean {
    const { found, traits } = this;
    const { text, start } = found.place.block;
    for (let index = this.index; index <= last; index++) {
      const unit = text.charCodeAt(found.startAt(index) - start);
      const isUndecided = (traits[found.idAt(index)] & Trait.Undecided) !== 0;
      if (isUndecided && maskHas(this.indentation.triviaStarts, unit)) return true;
    }
    return false;
  }

  /** The guard class with which the engine came to the next token. */
  private guardClassBefore(): number {
    const { effects, guardClassCount } = this.batch.program;
    for (let index = this.index - 1; guardClassCount > 1 && index >= TOKENS; index--) {
      const { skipped, guardClass } = effects.acceptSets[this.found.idAt(index)].assumed;
      if (!skipped) return guardClass;
    }
    return this.context.guardClass;
  }

  private addBlockToken(rule: TokenRule, start: number, end: number): Cut | undefined {
    this.batch.add(rule.id, start, end);
    this.note(this.batch.count);
    return rule.guardClass === this.guardClassBefore()
      ? undefined
      : { offset: end, cause: 'assumption' };
  }

  /** The present line state holds once the batch's tokens before `index` have been taken. */
  private note(index: number): void {
    if (!this.notesLineStates) return;
    this.lineStateIndexes[this.lineStateCount] = index;
    this.lineStates[this.lineStateCount++] = this.lineState;
  }

  private cutHere(cause: Cut['cause']): Cut {
    return { offset: this.found.startAt(this.index), cause };
  }
}
