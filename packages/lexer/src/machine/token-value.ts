/** Works out a token's value from its text, for one that the machine did not match itself. */
import type { Place } from '../errors/lex-error.js';
import { tooLarge } from '../errors/limits.js';
import type { Expression } from '../expressions/expression.js';
import { unitsIn } from '../expressions/ranges.js';
import { ENGINE_LOOKAHEAD_UNITS, Input, LOOKAHEAD_UNITS } from '../input/input.js';
import { compile } from './compile.js';
import type { Instruction } from './instruction.js';
import { Machine } from './machine.js';
import { buildValue } from './values.js';

const asItIs = (text: string): unknown => text;

export class ValueSource {
  /** Gives the value from the text alone, where that is enough. */
  readonly fromText: ((text: string) => unknown) | undefined;
  private program: Instruction | undefined = undefined;

  constructor(readonly expression: Expression) {
    this.fromText = valueFromText(expression);
  }

  /**
   * `start` and `end` are absolute. `looksAround` is for a rule that may have looked before its
   * token, or more than a character past it; the block holds all that the engine saw.
   */
  valueAt(place: Place, start: number, end: number, looksAround: boolean): unknown {
    const { text, start: base } = place.block;
    if (this.fromText) return this.fromText(text.slice(start - base, end - base));
    // Cutting the text short keeps a choice that failed far ahead from being tried again in full.
    // The cut follows a whole character: half of a pair could match where the pair did not.
    const after = looksAround ? ENGINE_LOOKAHEAD_UNITS : unitsIn(text.codePointAt(end - base) ?? 0);
    const from = looksAround ? Math.max(base, start - LOOKAHEAD_UNITS) : start;
    const input = Input.over(text.slice(from - base, end - base + after), from);
    const machine = new Machine(input);
    if (!looksAround) machine.requiredEnd = end;
    this.program ??= compile(this.expression, true);
    machine.begin(this.program, start);
    if (machine.run() !== 'matched') throw tooLarge(place, start);
    return buildValue(machine.log, input);
  }
}

/** Spares the machine where the value is the text, or `map`s of it. */
function valueFromText(expression: Expression): ((text: string) => unknown) | undefined {
  switch (expression.type) {
    case 'literal':
    case 'set':
    case 'text':
      return asItIs;
    case 'label':
    case 'atomic':
      return valueFromText(expression.item);
    case 'alt':
      return expression.items.every((item) => valueFromText(item) === asItIs) ? asItIs : undefined;
    case 'map': {
      const inner = valueFromText(expression.item);
      const { run } = expression;
      return inner && ((text) => run(inner(text)));
    }
    default:
      return undefined;
  }
}
