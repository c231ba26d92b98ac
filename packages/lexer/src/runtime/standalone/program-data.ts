/**
 * A program as JSON, which `compiler/standalone/encode.ts` writes. Lists stand for records, as they
 * are smaller.
 */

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
  guardClass?: number,
  push?: number,
  switchTo?: number,
  code?: number,
  skippedTwin?: number,
  allowedAfter?: readonly boolean[] | 0,
  codeWithEmpty?: number,
];

/** `rules` are needed only by the machine. The mask is in hexadecimal. */
export type ModeData = readonly [
  fallback?: number,
  rules?: readonly number[] | 0,
  emptyBefore?: string | 0,
];

/** A state's `StateInfo`, and its row of `accepts`, which is one number unless the state peeks. */
export type StateKind = readonly [
  accepts: number | readonly number[],
  open: number,
  /** Needed only with the machine. */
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
export const WITH_BACKREFERENCES = 8;

export type InstructionData = readonly [
  op: Op,
  next: number,
  /** An index into the masks, which are in hexadecimal. */
  first: number,
  other?: number,
  scopeOrStep?: number,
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
   * For each state: its kind, its base, and the moves in which it differs from that base. The base
   * is an earlier state, or 0 for one with no moves. Each move is a step and a target. The steps
   * add up to the class. A target of 0 is the lowest state that no move has led to yet, and any
   * other has 1 added.
   */
  states: readonly (readonly number[])[],
  /** The stepper's start states. With the machine, the engines' follow: see `Automaton.starts`. */
  starts: readonly number[],
  guardClassCount: number,
  /** Needed only with modes or the machine. */
  maxDepth?: number,
  /** The ids of `indent`, `dedent` and the last newline follow one another. */
  indentation?: readonly [tabSize: number, indent: number] | 0,
  machine?: MachineData | 0,
];

export type MachineData = readonly [
  behindClasses: readonly number[],
  outcomes: readonly (readonly [rule: number, origin: number])[],
  instructions: readonly InstructionData[],
  masks: readonly string[],
  sets: readonly SetData[],
];
