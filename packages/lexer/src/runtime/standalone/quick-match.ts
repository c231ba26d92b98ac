import { engineStart } from '../program/automaton.js';
import { NO_RULE } from '../program/dfa.js';
import type { TokenRule } from '../program/token-rule.js';
import { behindClassAt, type DfaMatch } from '../scanning/dfa-match.js';
import { LongestMatch } from '../scanning/longest-match.js';
import type { StepContext } from '../scanning/step-context.js';

/**
 * What a standalone lexer has in place of an engine. It walks from the engines' start state, which
 * settles lookaround and shallow nesting without the machine. Of the matcher's results it sets only
 * `end`. Undefined if it cannot tell, or if there will be an error to describe.
 */
export function matchQuickly(
  matcher: DfaMatch,
  start: number,
  context: StepContext,
): TokenRule | undefined {
  const { walk, input, program } = matcher;
  const { automaton, rules } = program;
  if (walk.isRereading(start)) return undefined;
  const behindClass = behindClassAt(automaton, input, start);
  walk.begin(engineStart(automaton, context.startCondition, behindClass), start);
  walk.resume();
  if (walk.rule === NO_RULE || walk.triggers.length > 0) return undefined;
  const rule = rules[walk.rule];
  matcher.end = walk.end;
  return rule.isError ? undefined : rule;
}

/** Tries `matchQuickly` first where the stepper takes ordinary tokens. */
export class QuickMatch extends LongestMatch {
  override match(start: number, context: StepContext): boolean {
    // With neither of these, the stepper gets little but the tokens on which that has just failed.
    const mayBeQuick = this.program.indentation ?? this.program.modes[context.mode].fallback;
    this.rule = mayBeQuick && matchQuickly(this, start, context);
    return this.rule !== undefined || super.match(start, context);
  }
}
