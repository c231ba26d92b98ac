import { unitsIn } from '@portlex/reader-core/internal';
import type { HeldText } from '../input/held-text.js';
import { event, type Instruction, Op, ValueStep } from '../program/instruction.js';

/**
 * What a successful path did, as pairs: an instruction, then its operand (an offset, a value or a
 * `Segment`). Backtracking truncates it, so `map` never runs for a path that was given up.
 */
export type Log = unknown[];

/** The tail of a log, kept by the memo for a scope that is known to succeed. */
export interface Segment {
  readonly log: Log;
  readonly from: number;
}

type Transform = (value: unknown) => unknown;

export const SEGMENT: Instruction = /* @__PURE__ */ event(ValueStep.Segment);

/** Builds the value that `log` describes. Uses no recursion. */
export function buildValue(whole: Log, input: HeldText): unknown {
  /** The items of all the open lists, up to `top`. The result is the one left at the end. */
  const values: unknown[] = [undefined];
  let top = 0;
  const listStarts: number[] = [];
  const suspended: Segment[] = [];
  let textStart = 0;
  let groups: GroupTexts | undefined;
  let log = whole;
  let index = 0;
  for (;;) {
    if (index >= log.length) {
      const outer = suspended.pop();
      if (!outer) return values[0];
      ({ log, from: index } = outer);
      continue;
    }
    let instruction = log[index] as Instruction;
    const operand = log[index + 1];
    index += 2;
    if (instruction === SEGMENT) {
      suspended.push({ log, from: index });
      ({ log, from: index } = operand as Segment);
      continue;
    }
    if (instruction.op !== Op.Event) {
      const { step } = instruction;
      if (step === ValueStep.Given) values[top++] = operand;
      else if (step === ValueStep.Character) values[top++] = characterAt(operand as number, input);
      else if (step === ValueStep.Map) values[top - 1] = (operand as Transform)(values[top - 1]);
      else if (step === ValueStep.Characters) {
        for (const character of operand as string) values[top++] = character;
      } else {
        groups ??= new GroupTexts(input);
        groups.note(instruction, operand as number);
        if (step === ValueStep.CloseMatch) values[top++] = groups.take();
      }
      continue;
    }
    for (; instruction.op === Op.Event; instruction = instruction.next) {
      switch (instruction.step) {
        // Nothing is logged between these two, so they do not nest.
        case ValueStep.OpenText:
          textStart = operand as number;
          break;
        case ValueStep.CloseText:
          values[top++] = input.slice(textStart, operand as number);
          break;
        case ValueStep.OpenList:
          listStarts.push(top);
          break;
        case ValueStep.CloseList: {
          const start = listStarts.pop() as number;
          values[start] = listOf(values, start, top);
          top = start + 1;
          break;
        }
        case ValueStep.OpenSpan:
          values[top++] = operand;
          break;
        case ValueStep.CloseSpan:
          top--;
          values[top - 1] = { value: values[top], start: values[top - 1], end: operand };
          break;
        case ValueStep.Map: {
          const transform = instruction.callback as Transform;
          values[top - 1] = transform(values[top - 1]);
          break;
        }
        default:
          values[top++] = undefined;
      }
    }
  }
}

/** Follows the `Capture` entries of a log. */
class GroupTexts {
  private texts: (string | undefined)[] = [];
  private readonly starts: number[] = [];

  constructor(private readonly input: HeldText) {}

  note({ step, groups: [index, first, last] }: Instruction, offset: number): void {
    const { texts, starts } = this;
    if (step === ValueStep.OpenGroup) {
      if (index === 0) this.texts = new Array(last + 1).fill(undefined);
      else for (let each = first; each <= last; each++) texts[each] = undefined;
      if (index >= 0) starts[index] = offset;
    } else {
      // In a lookbehind, a group is entered from its end.
      const other = starts[index];
      texts[index] = this.input.slice(Math.min(other, offset), Math.max(other, offset));
    }
  }

  take(): unknown {
    const { texts } = this;
    this.texts = [];
    return texts;
  }
}

function characterAt(offset: number, input: HeldText): string {
  return input.slice(offset, offset + unitsIn(input.codePointAt(offset)));
}

/** Most lists are a short `seq`, for which a literal is several times as fast as `slice`. */
function listOf(values: unknown[], start: number, end: number): unknown[] {
  if (end - start === 2) return [values[start], values[start + 1]];
  if (end - start === 3) return [values[start], values[start + 1], values[start + 2]];
  return values.slice(start, end);
}
