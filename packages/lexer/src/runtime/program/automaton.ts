import { END_CLASS } from './alphabet.js';
import type { Dfa } from './dfa.js';
import type { TokenRule } from './token-rule.js';

/**
 * A lexer's DFA and its start states.
 *
 * As in lex, a start condition says which rules apply. Here it is a mode together with the guard
 * class of the previous token, numbered `mode * guardClassCount + guardClass`.
 */
export interface Automaton {
  readonly dfa: Dfa;
  readonly startConditionCount: number;
  /**
   * The lookbehind class of each character class. Two characters share one if no `\b`, `^` or
   * lookbehind at the start of a rule tells them apart.
   */
  readonly behindClasses: readonly number[];
  readonly behindClassCount: number;
  /**
   * The start states built so far: the stepper's by start condition, then the engines' by start
   * condition and lookbehind class, and then, from `firstSolo` on, the solo ones by rule id.
   */
  readonly starts: readonly (number | undefined)[];
  readonly firstSolo: number;
  /** Builds one entry of `starts`. Throws `Outgrown` if there is no room. */
  buildStart(index: number): number;
}

const startAt = (automaton: Automaton, index: number): number =>
  automaton.starts[index] ?? automaton.buildStart(index);

/** From this state, a rule that is matched separately is present only as a prefix. */
export const stepperStart: (automaton: Automaton, startCondition: number) => number = startAt;

/** From this state, every rule is present as fully as a DFA allows. */
export function engineStart(
  automaton: Automaton,
  startCondition: number,
  behindClass: number,
): number {
  const { startConditionCount, behindClassCount } = automaton;
  return startAt(automaton, startConditionCount + startCondition * behindClassCount + behindClass);
}

/** From this state, only `rule` can match. A rule has one if it has `when` or `commit`. */
export const soloStart = (automaton: Automaton, rule: TokenRule): number =>
  startAt(automaton, automaton.firstSolo + rule.id);

/** The lookbehind class of a code point, or of the start of the input if that is negative. */
export const behindClassOf = ({ dfa, behindClasses }: Automaton, codePoint: number): number =>
  behindClasses[codePoint < 0 ? END_CLASS : dfa.alphabet.classOf(codePoint)];
