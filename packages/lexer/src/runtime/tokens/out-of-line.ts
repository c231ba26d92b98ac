const NO_ARGUMENTS: readonly never[] = [];

/**
 * Calls a method in a way that V8 does not inline. A loop over tokens has a budget for inlining,
 * and V8 would spend it on the rare path before it came to accessors such as `line`.
 */
export function callOutOfLine<This, Result>(method: (this: This) => Result, target: This): Result {
  return Reflect.apply(method, target, NO_ARGUMENTS);
}
