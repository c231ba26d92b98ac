/** A program as JSON, which `compiler/standalone/encode.ts` writes. Lists stand for records, as they are smaller. */

import type { Op } from '../program/instruction.js';
import type { Ranges } from '../program/ranges.js';

/** The bits of a rule's `flags`. A committed rule's owner is the rule before it. */
export const SKIPPED = 1;
export const LITERAL = 2;
export const COMMITTED = 4;
export const POPS = 8;
export const MUST_CLOSE = 16;
export const FALLBACK = 32;
export const MAY_CLOSE_LINE = 64;

/** In every list here, a 0 at the end may be left off. An index that may be absent has 1 added. */
export type RuleData = readonly [
  kind: string,
  flags?: number,
  label?: string | 0,
  soloStart?: number,
  error?: readonly [string] | 0,
  signature?: number,
  push?: number,
  switchTo?: number,
  code?: number,
  skippedTwin?: number,
  followsSignature?: readonly boolean[] | 0,
  codeWithEmpty?: number,
];

/** `rules` are needed only by the machine. The mask is in hexadecimal. */
export type ModeData = readonly [
  fallback?: number,
  rules?: readonly number[] | 0,
  emptyBefore?: string | 0,
];

/** A state's facts and its row of `accepts`, which is one number unless it peeks. */
export type StateKind = readonly [
  accepts: number | readonly number[],
  open: number,
  reads?: number,
  expected?: readonly string[] | 0,
  /** The source of the state's `loop`. */
  loop?: string | 0,
  triggers?: readonly number[] | 0,
  triggerClasses?: readonly number[] | 0,
  pending?: readonly number[] | 0,
];

export type PropertyData = readonly [source: string, flags: string];
export type SetData = readonly [ranges: Ranges, property?: PropertyData | 0];

/** The bits of an instruction's `flags`. */
export const NEGATES = 1;
export const GIVES_BACK = 2;
export const WHOLE_LOOP = 4;
export const REFERRING = 8;

export type InstructionData = readonly [
  op: Op,
  next: number,
  /** An index into the masks, which are in hexadecimal. */
  first: number,
  other?: number,
  groupOrStep?: number,
  flags?: number,
  set?: number,
  textOrFolding?: string | 0,
  groups?: readonly number[] | 0,
];

export type ProgramData = readonly [
  rules: readonly RuleData[],
  modes: readonly ModeData[],
  /** The arguments of `Alphabet`. */
  cells: readonly number[],
  intervalStarts: readonly number[],
  properties: readonly PropertyData[],
  stateKinds: readonly StateKind[],
  /**
   * For each state: its kind, its base, and the moves that differ from that, as
   * a step and a target each. The steps add up to the class. A target of 0 stands for the next state that has not been one yet,
   * and any other has 1 added. The base is an earlier state, or 0 for no moves at all.
   */
  states: readonly (readonly number[])[],
  /** The careful ones by contest. With a machine, the eager ones follow, by contest and group. */
  starts: readonly number[],
  signatureCount: number,
  maxDepth: number,
  /** The ids of `indent`, `dedent` and the last newline follow one another. */
  indentation?: readonly [tabSize: number, indent: number] | 0,
  machine?: MachineData | 0,
];

export type MachineData = readonly [
  groupOfClass: readonly number[],
  outcomes: readonly (readonly [rule: number, origin: number])[],
  instructions: readonly InstructionData[],
  masks: readonly string[],
  sets: readonly SetData[],
];
