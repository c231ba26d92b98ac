/**
 * The entries of the code that `portlex build` writes out. Each takes a program's data and gives its
 * lexer. They differ only in the parts that they hand in, so a bundle of one leaves out the others.
 */

import { Machine } from '../machine/machine.js';
import type { StepProgram } from '../program/program.js';
import { DfaMatch } from '../scanning/dfa-match.js';
import { IndentingStepper } from '../scanning/indenting-stepper.js';
import { MachineMatcher } from '../scanning/machine-matcher.js';
import { frameAfter } from '../scanning/mode-stack.js';
import { TextSkipper } from '../scanning/text-skipper.js';
import type { TokenData } from '../scanning/token.js';
import { type Decoders, decode } from './decode.js';
import { decodeCode } from './decode-code.js';
import { decodeIndentation } from './decode-indentation.js';
import type { ProgramData } from './program-data.js';
import { QuickMatch } from './quick-match.js';
import { type Options, type RunParts, StringRun } from './string-run.js';

export type DriverName = 'plain' | 'regular' | 'full';

export interface StandaloneLexer {
  tokens(text: string, options?: Options): IterableIterator<TokenData>;
}

type Parts = Decoders & RunParts;

function lexerWith(parts: Parts, data: ProgramData): StandaloneLexer {
  let program: StepProgram | undefined;
  return {
    tokens(text, options = {}) {
      if (typeof text !== 'string') throw new TypeError('expected a string');
      program ??= decode(data, parts);
      return new StringRun(program, parts, text, options);
    },
  };
}

const PLAIN: Parts = {
  startMatcher: (program, input, findPlace) => new DfaMatch(program, input, findPlace),
};

const REGULAR: Parts = {
  startMatcher: (program, input, findPlace) => new QuickMatch(program, input, findPlace, undefined),
  decodeIndentation,
  IndentingStepper,
  TextSkipper,
  frameAfter,
};

const MACHINE: Parts = {
  startMatcher(program, input, findPlace) {
    const machine = new Machine(input, program.builder.code, program.maxDepth);
    const onMachine = new MachineMatcher(program, input, findPlace, machine);
    return new QuickMatch(program, input, findPlace, onMachine);
  },
  decodeCode,
};

/** For a program with no change of mode, no fallback, no indentation and no code for the machine. */
export const plain = (data: ProgramData): StandaloneLexer => lexerWith(PLAIN, data);

/** For a program with no code for the machine. */
export const regular = (data: ProgramData): StandaloneLexer => lexerWith(REGULAR, data);

export const full = (data: ProgramData): StandaloneLexer =>
  lexerWith({ ...REGULAR, ...MACHINE }, data);
