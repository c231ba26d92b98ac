import { type CharSet, singleton } from '../program/char-set.js';
import { type CodeBuilder, otherOf } from '../program/code.js';
import { type Instruction, Op, ScopeKind } from '../program/instruction.js';
import { ASCII_SIZE, codePointsOf } from '../program/ranges.js';

/**
 * The closer of a lazy loop: the texts and backreferences that must come next for it to end. Case
 * matters in the first `exactParts` of them.
 */
interface CloserPlan {
  /**
   * The characters that may stand before `parts`, where the closer's start is not one text, as in
   * `</\s*\1>`.
   */
  readonly leadIn: readonly CharSet[];
  readonly parts: readonly (string | Instruction)[];
  readonly exactParts: number;
}

const LOWER_K = 0x6b;
const LOWER_S = 0x73;
const CASE_BIT = 0x20;
const MOST_CASES = 4;

/** Equal for any two units that may differ only in case. Some beyond ASCII fold to `k` or `s`. */
export function caselessKey(unit: number): number {
  return unit >= ASCII_SIZE || (unit | CASE_BIT) === LOWER_K ? LOWER_S : unit | CASE_BIT;
}

const plans = new WeakMap<Instruction, CloserPlan>();

export function closerAfter(loop: Instruction, builder: CodeBuilder): CloserPlan {
  if (!plans.has(loop)) plans.set(loop, planFrom(loop.other as Instruction, builder));
  return plans.get(loop) as CloserPlan;
}

function planFrom(exit: Instruction, builder: CodeBuilder): CloserPlan {
  let parts: CloserPlan['parts'][number][] = [];
  const leadIn: CharSet[] = [];
  /** The characters of `parts`, until there is a backreference among them. */
  let spelled: CharSet[] | undefined = [];
  /** The plan for a closer in which no backreference is reached. */
  let opening: CloserPlan | undefined;
  /** The groups that are captured on the way, whose text is not known yet. */
  const changing: (readonly number[])[] = [];
  let exactParts = 0;
  const add = (part: string | Instruction, isExact: boolean): void => {
    if (isExact && exactParts === parts.length) exactParts++;
    parts.push(part);
  };
  const isChanging = (group: number): boolean =>
    changing.some(([own, first, last]) => group === own || (first <= group && group <= last));
  for (let at: Instruction | undefined = exit; at; ) {
    const { op, text, set, groups, next }: Instruction = at;
    if (op === Op.Enter && at.scope === ScopeKind.Ahead && at.hasBackreferences) {
      at = otherOf(builder, at);
      continue;
    }
    if (op === Op.Literal && at.slot < 0) {
      add(text, true);
      spelled?.push(...codePointsOf(text).map(singleton));
    } else if (op === Op.Set && isOneLetter(set)) {
      add(String.fromCharCode(set.ranges[0]), set.ranges[0] === set.ranges.at(-1));
      spelled?.push(set);
    } else if (op === Op.Backreference && !groups.some(isChanging)) {
      add(at, at.folding === 'none');
      spelled = undefined;
    } else if (spelled && (op === Op.Set || (op === Op.Span && at.isWholeLoop))) {
      opening ??= { leadIn: [], parts, exactParts };
      leadIn.push(...spelled, set);
      [parts, spelled, exactParts] = [[], [], 0];
    } else if (op === Op.Capture) {
      changing.push(groups);
    } else if (op !== Op.Peek && op !== Op.Behind && op !== Op.CountStep && op !== Op.Join) {
      break;
    }
    at = op === Op.Span ? at.other : next;
  }
  return (spelled && opening) ?? { leadIn, parts, exactParts };
}

/** Whether its members are one unit, in its cases. */
function isOneLetter({ ranges, property }: CharSet): boolean {
  if (property || ranges.length === 0 || ranges.length > 2 * MOST_CASES) return false;
  const key = caselessKey(ranges[0]);
  return ranges.every(
    (bound, i) => bound <= 0xffff && bound === ranges[i ^ 1] && caselessKey(bound) === key,
  );
}
