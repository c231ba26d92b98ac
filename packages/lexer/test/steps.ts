// Counts the lexer's work, so that a test of its speed needs no clock.
import { expect } from 'vitest';
import { Engine } from '../src/runtime/engines/engine.js';
import { BACKTRACK_BUDGET, STOPPED_AT } from '../src/runtime/engines/memory-map.js';
import { DfaWalk } from '../src/runtime/machine/dfa-walk.js';
import { Machine } from '../src/runtime/machine/machine.js';

/**
 * Runs `action` with some methods wrapped. Each wrapper gets the receiver, a function that makes the
 * real call, and the arguments. Unlike a spy, it keeps no record of millions of calls.
 */
export function withWrapped(wrappers, action) {
  const originals = wrappers.map(([{ prototype }, name, wrapper]) => {
    const original = prototype[name];
    expect(original, name).toBeTypeOf('function');
    prototype[name] = function (...args) {
      return wrapper(this, () => original.apply(this, args), args);
    };
    return () => (prototype[name] = original);
  });
  try {
    return action();
  } finally {
    for (const restore of originals.reverse()) restore();
  }
}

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

/** Linear work doubles with the size, and quadratic work grows four times. */
export function expectLinear(action, size, count = stepsOf) {
  const growth = count(() => action(2 * size)) / count(() => action(size));
  expect(growth).toBeLessThan(2.5);
}
