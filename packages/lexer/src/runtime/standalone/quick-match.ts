import { engineStart } from '../program/automaton.js';
import { NO_RULE } from '../program/dfa.js';
import { behindClassAt } from '../scanning/dfa-match.js';
import { LongestMatch } from '../scanning/longest-match.js';
import type { StepContext } from '../scanning/step-context.js';

/**
 * Walks from the engines' start state first, which settles lookaround and shallow nesting without
 * the machine. The input must never starve.
 */
export class QuickMatch extends LongestMatch {
  override match(start: number, context: StepContext): boolean {
    return this.matchesAsEngine(start, context) || super.match(start, context);
  }

  /** False if it cannot tell, or if there will be an error to describe. */
  private matchesAsEngine(start: number, context: StepContext): boolean {
    const { walk, input } = this;
    const { automaton, rules } = this.program;
    if (walk.isRereading(start)) return false;
    const behindClass = behindClassAt(automaton, input, start);
    walk.begin(engineStart(automaton, context.startCondition, behindClass), start);
    walk.resume();
    if (walk.rule === NO_RULE || walk.triggers.length > 0) return false;
    this.rule = rules[walk.rule];
    this.end = walk.end;
    this.payload = undefined;
    return !this.rule.isError;
  }
}
