import { type CharSet, EVERY_CHARACTER } from './char-set.js';
import type { WholeDfa } from './dfa.js';
import { ANY_FIRST, type FirstMask } from './first-mask.js';
import { ASCII_SIZE } from './ranges.js';
import type { Folding } from './syntax.js';

export const NO_SLOT = -1;
export const NO_GROUP = -1;
const NO_GROUPS: readonly number[] = [];

// biome-ignore lint/suspicious/noConstEnum: the interpreter's switch needs literal cases to become a jump table
export const enum Op {
  /** Consumes `text`. */
  Literal,
  /** Consumes a member of `set`. */
  Set,
  /** Tests the next, or the previous, character against `set`. */
  Peek,
  Behind,
  /** Tries `next`, and `other` if that fails. */
  Split,
  /** A place that several paths lead to, where the memo is consulted. */
  Join,
  /** Skips members of `set` in a loop whose exit is `other`. It only saves time. */
  Span,
  /**
   * Logs itself, for building the value later. One entry stands for all the events up to `other`.
   */
  Event,
  /** Logs the `map` function that is bound to its slot. */
  BoundMap,
  Custom,
  /** Goes back over a member of `set`, in a lookbehind. */
  Back,
  /** Logs the start or the end of a RegExp's group. */
  Capture,
  /** Consumes the text of one of `groups`. */
  Backreference,
  /**
   * Takes the place of a `Join` where backreferences make the memo useless. It counts a step
   * towards their limit.
   */
  CountStep,
  /** Fails if nothing was consumed since the `Capture` at `other`. */
  Progressed,
  /** Skips members of `set` in a lazy loop, to where its closer may be. It only saves time. */
  Seek,
  /** Goes on at `other`, which is compiled on first use. */
  Later,
  /**
   * Matches the body `other` as a scope of some `ScopeKind`. Backtracking never re-enters a scope.
   */
  Enter,
  /** Ends the innermost scope. */
  Exit,
  /**
   * Finds by a DFA where the regular code at `other` will first reach `next`. It leaves one choice
   * open, where that code would leave one for each iteration of a loop.
   */
  Regular,
}

// biome-ignore lint/suspicious/noConstEnum: as for Op
export const enum ScopeKind {
  /** The whole match. */
  Root,
  Atomic,
  /** Atomic, and fails if nothing was consumed. */
  Progress,
  Ahead,
  NotAhead,
  Filter,
  Chain,
  /** The pattern that a chain chose, with its bindings. */
  Chosen,
}

// biome-ignore lint/suspicious/noConstEnum: as for Op
export const enum ValueStep {
  None,
  /** Pushes the character at the logged offset. */
  Character,
  /** Pushes each character of the logged text. */
  Characters,
  /** Pushes the logged value. */
  Given,
  Undefined,
  OpenText,
  CloseText,
  OpenList,
  CloseList,
  /** Pushes the logged offset, which `CloseSpan` joins with the value above it. */
  OpenSpan,
  CloseSpan,
  /** For `Capture`. The last gives all the groups as a value. */
  OpenGroup,
  CloseGroup,
  CloseMatch,
  Map,
  /** Replays a logged `Segment`. */
  Segment,
}

/** A regular part of a pattern, which gets a DFA of its own once that is worth building. */
export interface RegularPart {
  dfa: WholeDfa | undefined;
  /** How many more visits are left to the machine. At 0 the DFA is built, unless it would be too large. */
  visitsToGo: number;
  /** Whether it is small enough that one long text repays the DFA. */
  readonly isSmall: boolean;
}

/**
 * A node of the machine's program. One class with every field keeps the interpreter monomorphic.
 */
export class Instruction {
  next: Instruction;
  other: Instruction | undefined = undefined;
  /** The characters on which running from here can succeed. */
  first: FirstMask;
  /** For `Split`, by ASCII code: bit 0 if `next` can succeed, bit 1 if `other` can. */
  viable: Uint8Array | undefined = undefined;
  /** For `Peek` and `Behind`: the anchor, if it is a RegExp's `$` or `^` without the `m` flag. */
  text = '';
  /** How a `Backreference`, or the pattern that a chain chooses, ignores case. */
  folding: Folding = 'none';
  set: CharSet = EVERY_CHARACTER;
  negate = false;
  /** For `Span`: whether what follows could start with a member. */
  givesBack = false;
  /** For `Span`: whether the loop can take nothing but members of the set. */
  isWholeLoop = false;
  /** Whether it is in a part of a RegExp that has backreferences. */
  hasBackreferences = false;
  /**
   * For `Capture`: its group, and then the first and the last of the groups that it clears. For
   * `Backreference`: the groups that it may mean. For `Join`: the groups on whose texts its outcome
   * depends.
   */
  groups = NO_GROUPS;
  /**
   * In a template: the slot that holds its text or function. A `Join` has one only to show that it
   * is in a template.
   */
  slot = NO_SLOT;
  scope = ScopeKind.Atomic;
  step = ValueStep.None;
  /** User code: a map, a filter, a custom scan or a chain's function. */
  callback: ((argument: never) => unknown) | undefined = undefined;
  /** What an error message says was expected here. Empty for nothing worth naming. */
  label: string | undefined = undefined;
  /** For `Regular`. */
  part: RegularPart | undefined = undefined;

  constructor(
    readonly op: Op,
    next?: Instruction,
  ) {
    this.next = next ?? this;
    this.first = next ? next.first : ANY_FIRST;
  }
}

export function event(step: ValueStep, next?: Instruction): Instruction {
  const instruction = new Instruction(Op.Event, next);
  instruction.step = step;
  instruction.other = next?.op === Op.Event ? next.other : next;
  return instruction;
}

/**
 * The last table that was built. The iterations of a counted repeat all ask for the same one, and
 * there may be millions.
 */
let latest: { masks: readonly FirstMask[]; table: Uint8Array } | undefined;

/** The `viable` table of a `Split`. Built on first use, as many are never reached. */
export function viabilityOf({ next, other }: Instruction): Uint8Array {
  const masks = [next.first, (other as Instruction).first];
  if (latest?.masks.every((mask, branch) => mask === masks[branch])) return latest.table;
  const table = new Uint8Array(ASCII_SIZE);
  latest = { masks, table };
  masks.forEach((mask, branch) => {
    for (let base = 0; base < ASCII_SIZE; base += 32) {
      const word = Number((mask >> BigInt(base)) & 0xffffffffn);
      for (let bit = 0; bit < 32; bit++) table[base + bit] |= ((word >>> bit) & 1) << branch;
    }
  });
  return table;
}
