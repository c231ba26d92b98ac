/** What the compiler hands to the runtime. It is plain data, apart from `Builder` and the rules' code. */

import type { DeferredValue } from '../machine/token-value.js';
import type { Dfa } from './dfa.js';
import type { Effects, Verdict } from './effects.js';
import type { FirstMask } from './first-mask.js';
import type { Packing } from './packing.js';
import type { ScanTable } from './scan-table.js';
import type { TokenRule } from './token-rule.js';

export const MAIN_MODE = 'main';

export interface Mode {
  readonly name: string;
  /** From the winner of a tie down. */
  readonly rules: readonly TokenRule[];
  /** Takes the text that none of them matches. */
  readonly fallback: TokenRule | undefined;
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
export interface Vocabulary {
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

export interface Program extends Vocabulary {
  /** Its first starts are the stepper's, at `mode * signatureCount + signature`. */
  readonly dfa: Dfa;
  /** The engines' start states, at `(mode * signatureCount + signature) * groupCount + group`. */
  readonly eagerStarts: readonly number[];
  /** Signature 0 is the start of the input. */
  readonly signatureCount: number;
  /** Classes share a group if no rule tells them apart as the character before a token. */
  readonly groupOfClass: readonly number[];
  readonly groupCount: number;
  readonly kindsById: readonly string[];
  readonly verdicts: readonly Verdict[];
  readonly effects: Effects;
  readonly packing: Packing;
  /** Whether any token can affect how a later one is lexed. */
  readonly isContextual: boolean;
  /** Whether any rule has `when` or `update`, which are told the previous token's kind. */
  readonly hasCallbacks: boolean;
  /** Whether the stepper reads as far as an engine does, and no further. */
  readonly readsAlike: boolean;
  readonly builder: Builder;
}

/** How the runtime asks the compiler for what is built only on demand. */
export interface Builder {
  scanTable(): ScanTable;
  /** The opener that part of `source` is, from the eager start `state`. Absent if no rule chains. */
  findOpener?(source: string, from: number, to: number, state: number): ChainOpener | undefined;
  warnings(): Warning[];
  explain(): string;
}

/** A text that can only be the head of one rule's `chain`, and is followed by delimited text. */
export interface ChainOpener {
  readonly rule: TokenRule;
  /** Calls the chain's function. */
  choose(): unknown;
  /** Where the pattern that it gave ends, if `text` holds all of that. Otherwise -1. */
  endOf(chosen: unknown, text: string, from: number): number;
  /** For the token that `endOf` has just found. */
  value(): DeferredValue;
}
