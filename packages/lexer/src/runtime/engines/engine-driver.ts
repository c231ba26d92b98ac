import { behindClassOf } from '../program/automaton.js';
import { Outgrown } from '../program/dfa.js';
import { LONGEST_REWIND } from '../program/scan-table.js';
import type { Engine, Modes } from './engine.js';
import type { EngineName, EnginePicker } from './engine-picker.js';
import {
  BACKTRACK_BUDGET,
  LONGEST_BACKTRACK,
  RECOVERY,
  RESUME_AT,
  STOPPED_AT,
  TOKENS,
} from './memory-map.js';
import { Throttle } from './throttle.js';

/** Runs a lexer's engine over one text after another, a slice at a time. */
export class EngineDriver {
  /**
   * The engine of the last scan. It holds `count` tokens, whose offsets count from `sliceOffset`.
   */
  engine = undefined as unknown as Engine;
  count = 0;
  sliceOffset = 0;
  /** Where those tokens end, and the unit on which the engine stopped. */
  end = 0;
  stop = 0;
  /** Whether the token at `end` is one for the stepper, rather than for another scan. */
  isStuck = false;
  /** How far past a token it may have looked. */
  lookahead = 0;
  madeErrors = false;

  private readonly throttle: Throttle;
  /** Identifies the text in an engine's slice, without keeping that text alive. */
  private textKey: object = {};

  constructor(
    private readonly picker: EnginePicker,
    private readonly engineName: EngineName,
    private readonly keepSkipped: boolean,
    private readonly recover: boolean,
    private readonly backtracksFar = true,
  ) {
    this.throttle = new Throttle(picker.program.packing.offsetMask);
  }

  /** Call it before scanning another text. */
  forgetText(): void {
    this.textKey = {};
  }

  /**
   * Whether to leave the next token to the stepper, because recent scans have gained too little.
   */
  shouldBackOff(): boolean {
    return this.throttle.shouldBackOff();
  }

  /**
   * What was scanned past `offset` is of no use. That matters only if it is more than `allowance`.
   */
  discard(offset: number, allowance = Number.NEGATIVE_INFINITY): void {
    if (this.stop - offset <= allowance) return;
    this.stop = 0;
    this.throttle.noteWaste(offset);
    this.forgetText();
  }

  /**
   * `text` starts at offset `base`. `guardClass` is that of the token before `offset`, and `before`
   * is the character there, or `END`.
   */
  scan(
    text: string,
    base: number,
    offset: number,
    modes: Modes,
    guardClass: number,
    before: number,
  ): void {
    try {
      while (this.scanSlice(text, base, offset, modes, guardClass, before));
    } catch (error) {
      if (!(error instanceof Outgrown)) throw error;
      this.picker.program.builder.refit();
      this.scan(text, base, offset, modes, guardClass, before);
    }
  }

  /** Leaves to the stepper the first token that would push more than `room` modes. */
  limitDepth(room: number): void {
    if (this.count <= room) return;
    const { effects, packing } = this.picker.program;
    const tokens = this.engine.words;
    for (let index = 0, depth = 0; index < this.count; index++) {
      depth += effects.depthChange[tokens[TOKENS + index] >>> packing.ruleShift];
      if (depth <= room) continue;
      this.end =
        this.sliceOffset + ((tokens[TOKENS + index] >>> packing.offsetBits) & packing.offsetMask);
      this.count = index;
      this.isStuck = true;
    }
  }

  /** True if it is to be tried again, with a longer slice. */
  private scanSlice(
    text: string,
    base: number,
    offset: number,
    modes: Modes,
    guardClass: number,
    before: number,
  ): boolean {
    const { picker, throttle, textKey, keepSkipped, recover } = this;
    const start = offset - base;
    const { engine, placement } = picker.pick(this.engineName, text.length - start);
    const { slice, words } = engine;
    if (!slice.holds(textKey, start)) slice.load(textKey, text, start, throttle.nextSliceUnits());
    throttle.noteScan(offset);
    const { from } = slice;
    const index = start - from;
    this.engine = engine;
    this.count = engine.scan(
      placement,
      index,
      modes,
      guardClass,
      behindClassOf(picker.program.automaton, before),
      keepSkipped,
      recover,
      this.backtracksFar ? throttle.budget : 0,
    );
    this.sliceOffset = base + from;
    this.end = this.sliceOffset + words[RESUME_AT];
    this.stop = this.sliceOffset + words[STOPPED_AT];
    this.lookahead = Math.max(words[LONGEST_BACKTRACK], LONGEST_REWIND);
    this.madeErrors = words[RECOVERY] > 1;
    throttle.noteProgress(this.end - offset, words[BACKTRACK_BUDGET]);
    picker.unitsScanned += this.end - offset;
    // A token cut by the end of the slice is tried again in a slice that starts with it.
    const wasCut = this.stop === base + slice.to && slice.to < text.length;
    if (wasCut) slice.release();
    this.isStuck = wasCut ? this.end === this.sliceOffset : this.end < base + text.length;
    return wasCut && this.isStuck && throttle.lengthens(slice.to - from);
  }
}
