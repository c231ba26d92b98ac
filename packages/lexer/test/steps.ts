// Counts the lexer's work, so that a test of its speed needs no clock.
import { expectLinear as expectLinearBy, withWrapped } from '../../reader-core/test/steps.js';
import { Engine } from '../src/runtime/engines/engine.js';
import { BACKTRACK_BUDGET, STOPPED_AT } from '../src/runtime/engines/memory-map.js';
import { DfaWalk } from '../src/runtime/machine/dfa-walk.js';
import { Machine } from '../src/runtime/machine/machine.js';

export { withWrapped };

/** How often `action` calls a method of a class. */
export function callsTo(owner, name, action) {
  let calls = 0;
  const counting = (_, call) => {
    calls++;
    return call();
  };
  withWrapped([[owner, name, counting]], action);
  return calls;
}

/** The units that the engines and the walker read, and the steps that the machine takes. */
export function stepsOf(action) {
  let steps = 0;
  const increaseOf = (field) => (target, call) => {
    const before = target[field];
    const result = call();
    steps += 1 + target[field] - before;
    return result;
  };
  const scanning = ({ words }, call, args) => {
    const result = call();
    steps += words[STOPPED_AT] - args[1] + args.at(-1) - words[BACKTRACK_BUDGET];
    return result;
  };
  const wrappers = [
    [Engine, 'scan', scanning],
    // Each general step is followed by one call of this.
    [DfaWalk, 'takePlainSteps', increaseOf('offset')],
    [Machine, 'resume', increaseOf('work')],
  ];
  withWrapped(wrappers, action);
  return steps;
}

export const expectLinear = (action, size, count = stepsOf) => expectLinearBy(action, size, count);
