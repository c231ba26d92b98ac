import { END_CLASS } from './alphabet.js';
import type { Dfa } from './dfa.js';
import type { TokenRule } from './token-rule.js';

/**
 * A lexer's DFA and its start states.
 *
 * As in lex, a start condition says which rules apply. Here it is a mode together with the guard
 * class of the previous token, numbered `mode * signatureCount + signature`.
 */
export interface Automaton {
  readonly dfa: Dfa;
  readonly contestCount: number;
  /**
   * The lookbehind class of each character class. Two characters share one if no `\b`, `^` or
   * lookbehind at the start of a rule tells them apart.
   */
  readonly groupOfClass: readonly number[];
  readonly groupCount: number;
  /**
   * The start states built so far: the stepper's by start condition, then the engines' by start
   * condition and lookbehind class, and then the solo ones by rule id.
   */
  readonly starts: readonly (number | undefined)[];
  /** Builds one entry of `starts`. Throws `Outgrown` if there is no room. */
  buildStart(index: number): number;
}

const startAt = (automaton: Automaton, index: number): number =>
  automaton.starts[index] ?? automaton.buildStart(index);

/** From this state, a rule that is matched separately is present only as a prefix. */
export const carefulStart = (automaton: Automaton, contest: number): number =>
  startAt(automaton, contest);

/** From this state, every rule is present as fully as a DFA allows. */
export const eagerStart = (automaton: Automaton, contest: number, group: number): number =>
  startAt(automaton, automaton.contestCount + contest * automaton.groupCount + group);

/** From this state, only `rule` can match. A rule has one if it has `when` or `commit`. */
export const soloStart = (automaton: Automaton, rule: TokenRule): number =>
  startAt(automaton, automaton.contestCount * (1 + automaton.groupCount) + rule.id);

/** The lookbehind class of a code point, or of the start of the input if that is negative. */
export const groupOf = ({ dfa, groupOfClass }: Automaton, codePoint: number): number =>
  groupOfClass[codePoint < 0 ? END_CLASS : dfa.alphabet.classOf(codePoint)];
