// Counts the reader's work, so that a test of its speed needs no clock.
import { expect } from 'vitest';
import { Chunk } from '../src/window/chunk.js';
import { TextWindow } from '../src/window/text-window.js';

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

/** The look-ups in readers' windows, the units that they copy, and those searched for line ends. */
export function readerStepsOf(action) {
  let steps = 0;
  const counting = (cost) => (target, call, args) => {
    steps += cost(target, args);
    return call();
  };
  const searched = new WeakMap();
  const newlySearched = (chunk, [index]) => {
    const before = searched.get(chunk) ?? 0;
    searched.set(chunk, Math.max(before, index));
    return 1 + Math.max(0, index - before);
  };
  const wrappers = [
    [TextWindow, 'chunkAt', counting(() => 1)],
    [TextWindow, 'slice', counting((_, [start, end]) => end - start)],
    [Chunk, 'rowAt', counting(newlySearched)],
  ];
  withWrapped(wrappers, action);
  return steps;
}

/** Linear work doubles with the size, and quadratic work grows four times. */
export function expectLinear(action, size, count) {
  const growth = count(() => action(2 * size)) / count(() => action(size));
  expect(growth).toBeLessThan(2.5);
}
