import { isHighSurrogate } from '@portlex/reader-core/internal';
import { HeldText } from '../input/held-text.js';
import { DfaWalk } from '../machine/dfa-walk.js';
import { FIRST_REAL_CLASS } from '../program/alphabet.js';
import { engineStart } from '../program/automaton.js';
import { DEAD_STATE, NO_RULE, Outgrown } from '../program/dfa.js';
import { maskHas } from '../program/first-mask.js';
import { behindClassAt } from './dfa-match.js';
import type { StepContext } from './step-context.js';

/**
 * Skips text on which no rule can match, as far as the engines' states show that from the text at
 * hand. This spares the stepper a whole match at each character of a fallback, and lexes Markdown
 * with a guarded fallback three times as fast.
 */
export class TextSkipper {
  /** No answer so far has depended on a character beyond this offset. */
  extent = 0;
  /** It sees only the text at hand, so it never asks for input. */
  private walk: DfaWalk | undefined = undefined;

  constructor(private readonly input: HeldText) {}

  /** The first offset from `offset` on at which a rule may match. */
  skip(offset: number, context: StepContext): number {
    try {
      const found = this.findPossibleMatch(offset, context);
      this.extent = Math.max(this.extent, found);
      return found;
    } catch (error) {
      if (!(error instanceof Outgrown)) throw error;
      context.program.builder.refit();
      return offset;
    }
  }

  private findPossibleMatch(offset: number, context: StepContext): number {
    const { input } = this;
    const { automaton, modes } = context.program;
    const { dfa, behindClasses, behindClassCount } = automaton;
    const { units, size } = dfa.alphabet;
    const { emptyBefore } = modes[context.mode];
    const starts: number[] = [];
    while (starts.length < behindClassCount)
      starts.push(engineStart(automaton, context.startCondition, starts.length));
    if (starts.some((state) => dfa.info[state].triggers.length > 0)) return offset;
    let behindClass = behindClassAt(automaton, input, offset);
    if (input.unitAt(offset) < 0) return offset;
    const { text, base } = input;
    if (
      this.walk?.dfa !== dfa ||
      this.walk.input.base !== base ||
      this.walk.input.text.length !== text.length
    ) {
      this.walk = new DfaWalk(dfa, new HeldText(text, base));
    }
    for (let index = offset - base; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      const id = units[unit];
      if (id < FIRST_REAL_CLASS || (emptyBefore && maskHas(emptyBefore, unit))) return base + index;
      const mayStart = dfa.next[starts[behindClass] * size + id] !== DEAD_STATE;
      if (mayStart && this.mayMatch(this.walk, starts[behindClass], base + index))
        return base + index;
      behindClass = behindClasses[id];
    }
    return base + text.length;
  }

  private mayMatch(walk: DfaWalk, state: number, start: number): boolean {
    if (walk.isRereading(start)) return true;
    walk.begin(state, start);
    walk.resume();
    this.extent = Math.max(this.extent, walk.offset);
    // Text that is not at hand yet could let the walk go on, or could complete a surrogate pair.
    const width = isHighSurrogate(walk.input.unitAt(walk.offset)) ? 2 : 1;
    const isAtEdge = !walk.input.holds(walk.offset + width - 1);
    return walk.rule !== NO_RULE || walk.triggers.length > 0 || isAtEdge;
  }
}
