/**
 * Lexers as moo has them: the earliest rule that matches wins, however short, and RegExps match
 * UTF-16 units rather than code points. Only an engine runs these, so the runtime knows of neither.
 */

import { type Opening, openingOf } from '../compiler/expressions/analysis.js';
import { check } from '../compiler/expressions/check.js';
import { has } from '../compiler/expressions/expression.js';
import { lower } from '../compiler/expressions/lower.js';
import { compileGrammar } from '../compiler/grammar/compile-grammar.js';
import { GrammarError } from '../compiler/grammar-error.js';
import { EnginePicker } from '../runtime/engines/engine-picker.js';
import type { Syntax } from '../runtime/program/syntax.js';
import { combinator } from './combinator.js';
import { readDefinition } from './read-definition.js';
import { type RuleOptions, rule } from './rule.js';

/** `options` may have a change of mode, or an `error` to make the engine stop. */
type UnitRules = Record<string, readonly [RegExp, RuleOptions]>;

const inUnits = (regexp: RegExp, ignoresLookbehind = false): Syntax => ({
  type: 'regexp',
  regexp,
  reading: { matchesUnits: true, ignoresLookbehind },
});

/** The first of `modes` is the main one. Undefined if they are beyond the limits of a DFA. */
export function compileFirstMatch(modes: Record<string, UnitRules>): EnginePicker | undefined {
  const tables = Object.entries(modes).map(([mode, rules]) => {
    const named = Object.entries(rules).map(([name, [regexp, options]]) => [
      name,
      rule(combinator(inUnits(regexp)), options),
    ]);
    return [mode, Object.fromEntries(named)] as const;
  });
  const definition = { modes: Object.fromEntries(tables.slice(1)) };
  return unlessRefused(
    () => new EnginePicker(compileGrammar(readDefinition(tables[0][1], definition), true)),
  );
}

/**
 * How its matches begin. Undefined if it cannot be read, or with `isRule` cannot be compiled.
 * Without that, its lookbehinds are taken to hold.
 */
export function openingOfUnits(regexp: RegExp, isRule: boolean): Opening | undefined {
  return unlessRefused(() => {
    const expression = lower(inUnits(regexp, !isRule));
    if (has('behind', expression) || has('withBackreferences', expression)) return undefined;
    if (isRule) check(expression);
    return openingOf(expression);
  });
}

function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}
