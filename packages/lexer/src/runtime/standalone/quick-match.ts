import { HAS_FALLBACK, HAS_INDENTATION, HAS_MACHINE } from '../features.js';
import { engineStart } from '../program/automaton.js';
import { NO_RULE } from '../program/dfa.js';
import type { TokenRule } from '../program/token-rule.js';
import type { Context } from '../scanning/context.js';
import { behindClassAt, LongestMatch } from '../scanning/longest-match.js';

/**
 * What a standalone lexer has in place of an engine. It first walks from the engines' start state,
 * which settles lookaround and shallow nesting without the machine.
 */
export class QuickMatch extends LongestMatch {
  override match(start: number, context: Context): boolean {
    if (HAS_INDENTATION || HAS_FALLBACK) this.rule = this.matchQuickly(start, context);
    return (
      ((HAS_INDENTATION || HAS_FALLBACK) && this.rule !== undefined) || super.match(start, context)
    );
  }

  /** Sets only `end`. Undefined if it cannot tell, or if there will be an error to describe. */
  matchQuickly(start: number, context: Context): TokenRule | undefined {
    const { automaton, rules } = this.program;
    const { walk } = this;
    if (HAS_MACHINE && walk.isRereading(start)) return undefined;
    const behindClass = HAS_MACHINE ? behindClassAt(automaton, this.input, start) : 0;
    walk.begin(engineStart(automaton, context.startCondition, behindClass), start);
    walk.resume();
    if (walk.rule === NO_RULE || (HAS_MACHINE && walk.triggers.length > 0)) return undefined;
    const rule = rules[walk.rule];
    this.end = walk.end;
    return rule.isError ? undefined : rule;
  }
}
