import type { EnginePicker } from '../engines/engine-picker.js';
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
export function allRoutes(picker: EnginePicker): Routes {
  const { program } = picker;
  return {
    startStepper(input, context, placeAround, recover) {
      const onMachine = new MachineMatcher(program, input, placeAround);
      const matcher = new LongestMatch(program, input, placeAround, onMachine);
      const StepperClass = program.indentation ? IndentingStepper : Stepper;
      return new StepperClass(program, input, matcher, context, recover, new TextSkipper(input));
    },
    startEngine: (batch, input, context, settings) =>
      new EngineRoute(picker, batch, input, context, settings),
  };
}
