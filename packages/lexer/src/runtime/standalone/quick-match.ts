import { HAS_FALLBACK, HAS_INDENTATION, HAS_MACHINE } from '../features.js';
import { eagerStart } from '../program/automaton.js';
import { NO_RULE } from '../program/dfa.js';
import type { TokenRule } from '../program/token-rule.js';
import type { Context } from '../scanning/context.js';
import { DfaWalk } from '../scanning/dfa-walk.js';
import { groupBefore, LongestMatch } from '../scanning/longest-match.js';

/**
 * What a standalone lexer has in place of an engine. It first walks from the engines' start state,
 * which settles lookaround and shallow nesting without the machine.
 */
export class QuickMatch extends LongestMatch {
  private quickWalk: DfaWalk | undefined = undefined;

  override match(start: number, context: Context): boolean {
    const rule = (HAS_INDENTATION || HAS_FALLBACK) && this.matchQuickly(start, context);
    if (!rule) return super.match(start, context);
    this.rule = rule;
    return true;
  }

  /** Sets only `end`. Undefined if it cannot tell, or if there will be an error to describe. */
  matchQuickly(start: number, context: Context): TokenRule | undefined {
    const { automaton, rules } = this.program;
    this.quickWalk ??= new DfaWalk(automaton.dfa, this.input);
    const walk = this.quickWalk;
    if (walk.isRereading(start)) return undefined;
    const group = HAS_MACHINE ? groupBefore(automaton, this.input, start) : 0;
    walk.begin(eagerStart(automaton, context.contest, group), start);
    walk.resume();
    if (walk.rule === NO_RULE || (HAS_MACHINE && walk.triggers.length > 0)) return undefined;
    this.end = walk.end;
    return rules[walk.rule].isError ? undefined : rules[walk.rule];
  }
}
