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
export const GUARDED = 128;
/** Its `fixedText` is its kind. */
export const SPELLS_KIND = 256;
export const ON_MACHINE = 512;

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
  /** Left off if it is the kind, as the label is. */
  name?: string | 0,
  fixedText?: string | 0,
  readState?: string | 0,
];

/** The mask is in hexadecimal. */
export type ModeData = readonly [
  name: string,
  rules: readonly number[],
  fallback?: number,
  emptyBefore?: string | 0,
];

/** A state's `StateInfo`, and its row of `accepts`, which is one number unless the state peeks. */
export type StateKind = readonly [
  accepts: number | readonly number[],
  open: number,
  /** 1 if it does not have `reads`. */
  isCertain?: number,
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

/** `next` and `other` count from this instruction's own index. `other` is 0 where there is none. */
export type InstructionData = readonly [
  op: Op,
  next: number,
  /** An index into the masks, which are in hexadecimal. */
  first: number,
  other?: number,
  set?: number,
  flags?: number,
  textOrFolding?: string | 0,
  step?: number,
  scope?: number,
  groups?: readonly number[] | 0,
  callback?: FunctionId,
];

/** 1 more than an index into the functions that a program is decoded with. */
export type FunctionId = number;

export type DfaData = readonly [
  /** The arguments of `Alphabet`. */
  cells: readonly number[],
  intervalStarts: readonly number[],
  properties: readonly PropertyData[],
  stateKinds: readonly StateKind[],
  /**
   * For each state: its kind, its base, and the moves in which it differs from that base. The base
   * is an earlier state, or 0 for one with no moves, or `-n` for one that moves to `n` on every
   * character. Each move is a step and a target. The steps
   * add up to the class. A target of 0 is the lowest state that no move has led to yet, and any
   * other has 1 added.
   */
  states: readonly (readonly number[])[],
  outcomes: readonly (readonly [rules: readonly number[], origin: number, hasPredicate: boolean])[],
];

export type ProgramData = readonly [
  rules: readonly RuleData[],
  modes: readonly ModeData[],
  dfa: DfaData,
  /** The stepper's start states, and then the engines': see `Automaton.starts`. */
  starts: readonly number[],
  guardClassCount: number,
  maxDepth: number,
  behindClasses: readonly number[],
  indentation?: IndentationData | 0,
  code?: CodeData | 0,
];

/** The ids of `indent`, `dedent` and the last newline follow one another. */
export type IndentationData = readonly [tabSize: number, indent: number, triviaStarts: string];

export type CodeData = readonly [
  instructions: readonly InstructionData[],
  masks: readonly string[],
  sets: readonly SetData[],
];
