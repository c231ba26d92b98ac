import { quote } from '../errors/quoting.js';
import { type CharSet, EVERY_CHARACTER } from '../program/char-set.js';
import { type Instruction, Op } from '../program/instruction.js';
import { complement, MAX_CODE_POINT, type Ranges } from '../program/ranges.js';
import { DIGITS, LINE_TERMINATORS, SPACES, WORD } from '../program/well-known-sets.js';

const MOST_RANGES_LISTED = 6;

const NAMED_SETS: readonly (readonly [Ranges, string])[] = [
  [DIGITS, 'a digit'],
  [SPACES, 'white space'],
  [WORD, 'a letter, a digit or "_"'],
  [LINE_TERMINATORS, 'a line end'],
  [[0x0a, 0x0a, 0x0d, 0x0d], 'a line end'],
  [[0x41, 0x5a, 0x61, 0x7a], 'a letter'],
  [[0x30, 0x39, 0x41, 0x46, 0x61, 0x66], 'a hexadecimal digit'],
];

/** Collects what would have let a failed match go on, at the farthest place that it reached. */
export class Expectations {
  readonly expected = new Set<string>();
  /** The end of the text found in their place, where that is more than the next character. */
  end: number;
  /** Whether that text was matched whole and then turned down. */
  refused = false;

  constructor(public offset: number) {
    this.end = offset;
  }

  /** `instruction` began at `offset` and gave up at `failedAt`. `text` is that of a literal. */
  unmet(instruction: Instruction, text: string, offset: number, failedAt: number): void {
    const { op, label } = instruction;
    if (op === Op.Exit || op === Op.Join || label === '' || offset < this.offset) return;
    if (offset > this.offset) this.moveTo(offset);
    this.end = Math.max(this.end, failedAt);
    this.expected.add(label ?? describe(instruction, text));
  }

  /**
   * A scope matched from `start` to `end` and was refused, so the failures inside it no longer
   * matter.
   */
  rejected({ label, callback }: Instruction, start: number, end: number): void {
    if (label === '' || this.offset > end) return;
    if (this.offset !== start) this.moveTo(start);
    this.end = Math.max(this.end, end);
    this.refused = true;
    this.expected.add(label ?? (callback ? 'text that passes the filter' : 'something else'));
  }

  private moveTo(offset: number): void {
    this.offset = offset;
    this.end = offset;
    this.refused = false;
    this.expected.clear();
  }
}

function describe({ op, set, negate }: Instruction, text: string): string {
  if (op === Op.Literal || op === Op.Backreference) return quote(text);
  if (op === Op.Custom) return 'text that the custom scanner accepts';
  if (!negate)
    return `${describeSet(set)}${op === Op.Behind || op === Op.Back ? ' just before' : ''}`;
  if (set.key === EVERY_CHARACTER.key)
    return `the ${op === Op.Peek ? 'end' : 'start'} of the input`;
  return `anything but ${describeSet(set)}${op === Op.Behind ? ' just before' : ''}`;
}

function describeSet({ ranges, property }: CharSet): string {
  if (property) return property.source;
  if (ranges.at(-1) !== MAX_CODE_POINT || ranges[0] !== 0) return describeRanges(ranges);
  const excluded = complement(ranges);
  return excluded.length === 0 ? 'any character' : `any character but ${describeRanges(excluded)}`;
}

function describeRanges(ranges: Ranges): string {
  const named = NAMED_SETS.find(([members]) => `${members}` === `${ranges}`);
  if (named) return named[1];
  const shown = (codePoint: number): string => quote(String.fromCodePoint(codePoint)).slice(1, -1);
  if (ranges.length === 2 && ranges[0] === ranges[1]) return `"${shown(ranges[0])}"`;
  let members = '';
  for (let i = 0; i < ranges.length; i += 2) {
    if (i === 2 * MOST_RANGES_LISTED) return `[${members}…]`;
    const [low, high] = [ranges[i], ranges[i + 1]];
    members +=
      low === high ? shown(low) : `${shown(low)}${high > low + 1 ? '-' : ''}${shown(high)}`;
  }
  return `[${members}]`;
}
