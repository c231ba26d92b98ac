/**
 * A program that keeps the user's functions, as JSON. `compiler/standalone/encode-bound.ts` writes it.
 * It names each function by its place in a list, which the grammar's own source gives at run time.
 */

import type { GroupNames } from '../program/group-names.js';
import type { FunctionId, ProgramData } from './program-data.js';

/** A `ValueSource`: its steps, with 0 for `spanned()`, or else its code. */
export type ValueData = readonly FunctionId[] | number;

/** What a `RuleData` lacks. Code that nothing will run is 0. */
export type BindingData = readonly [
  /** 0 if the value is the text. */
  value?: ValueData,
  codeWithValue?: number,
  when?: FunctionId,
  update?: FunctionId,
  error?: FunctionId,
  spellers?: readonly FunctionId[] | 0,
  filters?: readonly (readonly [accept: FunctionId, value: ValueData])[] | 0,
  precededBy?: number,
];

/** The answers of `RuleFacts` for one rule. */
export type FactData = readonly [
  samples: readonly string[],
  spellings?: readonly string[] | 0,
  isWordList?: number,
  /** The guard classes that it may not follow. */
  barred?: readonly number[] | 0,
];

export type BoundData = readonly [
  program: ProgramData,
  /** By rule id, as the facts are. */
  bindings: readonly BindingData[],
  /** The functions made from these follow the grammar's own in the list. */
  groupNames: readonly GroupNames[],
  /** Empty for a program that no parser will be built on. */
  facts: readonly FactData[],
  lookbehind: number,
];
