import { GrammarError } from '../../internal.js';
import { MooLexer } from './lexer.js';
import { readRules, readStates } from './rules.js';
import { SharedStates } from './shared-states.js';
import { checkTransitions, compileState, type State } from './state.js';
import type { ErrorRule, FallbackRule, Lexer, RuleList, Rules } from './types.js';

/** A rule that takes the rest of the chunk where nothing matches, so that nothing is thrown. */
export const error: ErrorRule = /* @__PURE__ */ Object.freeze({ error: true });

/** A rule that takes the text between matches. */
export const fallback: FallbackRule = /* @__PURE__ */ Object.freeze({ fallback: true });

export function compile(rules: Rules | RuleList): Lexer {
  const state = compileState(readRules(rules), false);
  return new MooLexer(new SharedStates(new Map([['start', state]])), 'start');
}

/** `start` defaults to the first state. */
export function states(definitions: Record<string, Rules | RuleList>, start?: string): Lexer {
  const compiled = new Map<string, State>();
  for (const [name, entries] of readStates(definitions)) {
    compiled.set(name, compileState(entries, true));
  }
  if (compiled.size === 0) throw new GrammarError('states needs at least one state besides $all.');
  checkTransitions(compiled);
  return new MooLexer(new SharedStates(compiled), start || [...compiled.keys()][0]);
}
