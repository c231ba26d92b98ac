/**
 * What the compiler hands to the runtime. It is data and the user's own functions. What is built on
 * demand is asked for through two interfaces, `Automaton` and `Builder`.
 */

import type { Automaton } from './automaton.js';
import type { CodeBuilder } from './code.js';
import type { Effects } from './effects.js';
import type { FirstMask } from './first-mask.js';
import type { Packing } from './packing.js';
import type { ScanTable } from './scan-table.js';
import type { TokenRule } from './token-rule.js';

export const MAIN_MODE = 'main';

export interface Mode {
  readonly name: string;
  /** In the order that breaks ties. */
  readonly rules: readonly TokenRule[];
  /** Takes the text that none of `rules` matches. */
  readonly fallback: TokenRule | undefined;
  /** Those of `rules` that may match the empty string, and the characters before which they may. */
  readonly empties: readonly TokenRule[];
  readonly emptyBefore: FirstMask;
}

/** A rule that is accepted, but cannot mean what it says. */
export interface Warning {
  readonly rule: string;
  readonly mode: string;
  readonly message: string;
}

export interface Indentation {
  readonly tabSize: number;
  readonly indent: TokenRule;
  readonly dedent: TokenRule;
  /** The empty newline that ends a last line which has no terminator. */
  readonly lastNewline: TokenRule;
  /** The characters with which a skipped token or a line end can start. */
  readonly triviaStarts: FirstMask;
}

/** The rules of a lexer, and its settings. */
export interface Grammar {
  /** By id. A rule that several modes share appears once. */
  readonly rules: readonly TokenRule[];
  /** The first is `main`. */
  readonly modes: readonly Mode[];
  readonly error: TokenRule;
  readonly byteOrderMark: TokenRule;
  readonly indentation: Indentation | undefined;
  readonly initialState: unknown;
  readonly maxDepth: number;
}

/** Every kind that its rules give, skipped or not. */
export function kindsOf({ rules, error, byteOrderMark }: Grammar): string[] {
  const given = rules.filter((rule) => !rule.isError && rule !== error && rule !== byteOrderMark);
  return [...new Set(given.map(({ kind }) => kind))];
}

/** All that the stepper needs of a program, and so all that a standalone lexer stores. */
export interface StepProgram extends Grammar {
  /** Only `Builder.refit` replaces it. */
  automaton: Automaton;
  /** How many guard classes there are. Class 0 includes the start of the input. */
  readonly guardClassCount: number;
  /** Whether any rule has `when` or `update`, which are told the previous token's kind. */
  readonly hasCallbacks: boolean;
  readonly builder: StepBuilder;
}

/** All that a parser needs of a program, and a scanner that has no engine. */
export interface ParsableProgram extends StepProgram {
  readonly packing: Packing;
  readonly builder: StepBuilder & RuleFacts;
}

export interface Program extends ParsableProgram {
  readonly kindsById: readonly string[];
  readonly effects: Effects;
  /** Whether any token can affect how a later one is lexed. */
  readonly isContextual: boolean;
  /** Whether the stepper reads as far as an engine does, and no further. */
  stepperReadsAsEngine: boolean;
  readonly builder: Builder;
}

/** The part of a `Builder` that the stepper uses. */
export interface StepBuilder {
  readonly code: CodeBuilder;
  /**
   * Builds an automaton that is whole and within the limits, moving rules to the machine if it
   * must.
   */
  refit(): void;
  /**
   * Throws `Outgrown` if `refit` would move the rule to the machine. That names no labels, so an
   * error must not name them before the move either.
   */
  requireRoomFor?(rule: TokenRule): void;
}

/** What a parser asks about the rules' patterns and guards. */
export interface RuleFacts {
  /** The most units before a token at which a rule can look. */
  lookbehind(): number;
  /** Short texts that the rule may match, the shortest first. Each must be checked. */
  samplesOf(rule: TokenRule): readonly string[];
  /** Every text of the rule, if it is only a choice of literals. */
  spellingsOf(rule: TokenRule): readonly string[] | undefined;
  /** Whether it matches each of its `spellingsOf` whole, and nothing else but their other cases. */
  isWordList(rule: TokenRule): boolean;
  /** Whether its `after` and `notAfter` allow it. `previous` is undefined at the start of input. */
  mayFollow(rule: TokenRule, previous: TokenRule | undefined): boolean;
}

/** How the runtime asks the compiler for what is built only on demand. */
export interface Builder extends StepBuilder, RuleFacts {
  /** The scan table of the present automaton. */
  scanTable(): ScanTable;
  /** The program as the compiler makes it, which is this one unless this one was stored. */
  compiled(): Program;
  warnings(): Warning[];
  explain(): string;
}
