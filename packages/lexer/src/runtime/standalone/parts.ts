/**
 * The optional parts of a stored lexer. Each export gives what one feature of a grammar needs, so a
 * bundle leaves out the code of those that it does not name.
 */

import type { PlaceFinder, Problem } from '../errors/lex-error.js';
import { HeldText } from '../input/held-text.js';
import { Machine } from '../machine/machine.js';
import type { StepProgram } from '../program/program.js';
import { applyToken } from '../scanning/apply-token.js';
import { DfaMatch } from '../scanning/dfa-match.js';
import { IndentingStepper } from '../scanning/indenting-stepper.js';
import { MachineMatcher } from '../scanning/machine-matcher.js';
import type { StepContext } from '../scanning/step-context.js';
import { Stepper } from '../scanning/stepper.js';
import { TextSkipper } from '../scanning/text-skipper.js';
import type { Decoders } from './decode.js';
import { decodeCode } from './decode-code.js';
import { decodeIndentation } from './decode-indentation.js';
import { QuickMatch } from './quick-match.js';

export interface Parts extends Decoders {
  startMatcher?(program: StepProgram, input: HeldText, findPlace: PlaceFinder): DfaMatch;
  readonly IndentingStepper?: typeof Stepper;
  readonly TextSkipper?: typeof TextSkipper;
  readonly applyToken?: typeof applyToken;
}

export type PartName =
  | 'contexts'
  | 'fallbacks'
  | 'indentation'
  | 'generalMatcher'
  | 'storedCode'
  | 'machineRules'
  | 'machineValues';

/** For a rule that changes the mode or has `update`. */
export const contexts: Parts = { applyToken };

export const fallbacks: Parts = { TextSkipper };

export const indentation: Parts = { decodeIndentation, IndentingStepper };

/**
 * For a rule with `when`, and where the stepper takes ordinary tokens, as with indentation or a
 * fallback. `machineRules` takes its place.
 */
export const generalMatcher: Parts = {
  startMatcher: (program, input, findPlace) => new QuickMatch(program, input, findPlace, undefined),
};

export const storedCode: Parts = { decodeCode };

/** For a rule that is matched on the machine, or has `empty`. It needs `storedCode`. */
export const machineRules: Parts = {
  startMatcher(program, input, findPlace) {
    const machine = new Machine(input, program.builder.code, program.maxDepth);
    const onMachine = new MachineMatcher(program, input, findPlace, machine);
    return new QuickMatch(program, input, findPlace, onMachine);
  },
};

/** For a rule whose value takes more than its text. It needs `storedCode`. */
export const machineValues: Parts = {
  machineFor: (code, text, base) => new Machine(new HeldText(text, base), code),
};

export function startStepper(
  parts: Parts,
  input: HeldText,
  context: StepContext,
  findPlace: PlaceFinder,
  recover: boolean,
  errorOf: (problem: Problem) => Error,
): Stepper {
  const { program } = context;
  const matcher =
    parts.startMatcher?.(program, input, findPlace) ?? new DfaMatch(program, input, findPlace);
  const StepperClass = (program.indentation && parts.IndentingStepper) ?? Stepper;
  const skipper = parts.TextSkipper && new parts.TextSkipper(input);
  return new StepperClass(program, input, matcher, context, recover, errorOf, skipper);
}
