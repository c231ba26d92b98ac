import { checkEngineName, type EngineName, type EnginePicker } from '../engines/engine-picker.js';
import { lexError } from '../errors/lex-error.js';
import { CallingMachine } from '../machine/calling-machine.js';
import { EngineRoute } from './engine-route.js';
import { IndentingStepper } from './indenting-stepper.js';
import { LongestMatch } from './longest-match.js';
import { MachineMatcher } from './machine-matcher.js';
import type { Routes } from './scanner.js';
import { Stepper } from './stepper.js';
import { TextSkipper } from './text-skipper.js';

/**
 * The routes of a lexer that is compiled at run time, and so may need any of them. The scanner and
 * the stepper import none of the optional parts: they are all put together here.
 */
export function allRoutes(picker: EnginePicker, usualEngine: EngineName): Routes {
  const { program } = picker;
  return {
    startStepper(input, context, placeAround, recover) {
      const machine = new CallingMachine(input, program.builder.code, program.maxDepth);
      const onMachine = new MachineMatcher(program, input, placeAround, machine);
      const matcher = new LongestMatch(program, input, placeAround, onMachine);
      const StepperClass = program.indentation ? IndentingStepper : Stepper;
      const skipper = new TextSkipper(input);
      return new StepperClass(program, input, matcher, context, recover, lexError, skipper);
    },
    startEngine: (batch, input, context, settings) => {
      const engine = settings.engine === undefined ? usualEngine : checkEngineName(settings.engine);
      return new EngineRoute(picker, engine, batch, input, context, settings);
    },
  };
}
