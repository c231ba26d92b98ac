import type { Dfa } from '../automaton/dfa.js';
import type { FirstMask } from '../expressions/analysis.js';
import type { CompiledRule } from './compiled-rule.js';

export const MAIN_MODE = 'main';

export interface Mode {
  readonly name: string;
  /** From the winner of a tie down. */
  readonly rules: readonly CompiledRule[];
  /** Takes the text that none of them matches. */
  readonly fallback: CompiledRule | undefined;
}

/** A rule that is accepted, but cannot mean what it says. */
export interface Warning {
  readonly rule: string;
  readonly mode: string;
  readonly message: string;
}

/** The rules behind the tokens that no pattern matches. */
export interface MadeRules {
  readonly error: CompiledRule;
  readonly byteOrderMark: CompiledRule;
}

export interface Indentation {
  readonly tabSize: number;
  readonly indent: CompiledRule;
  readonly dedent: CompiledRule;
  /** The empty newline that ends a last line which has no terminator. */
  readonly lastNewline: CompiledRule;
  /** The characters with which a skipped token or a line end can start. */
  readonly triviaStarts: FirstMask;
}

/** A definition that has been read and checked, rule by rule. */
export interface RuleSet extends MadeRules {
  /** By id. A rule that several modes share appears once. */
  readonly rules: readonly CompiledRule[];
  /** The first is `main`. */
  readonly modes: readonly Mode[];
  readonly indentation: Indentation | undefined;
  readonly initialState: unknown;
  readonly maxDepth: number;
  /** The earliest rule that matches wins, however short. For adapters whose tool works so. */
  readonly firstMatch: boolean;
  readonly codeUnits: boolean;
}

export interface Grammar extends RuleSet {
  /** Its first starts are the stepper's, at `mode * signatureCount + signature`. */
  readonly dfa: Dfa;
  /** The engines' start states, at `(mode * signatureCount + signature) * groupCount + group`. */
  readonly eagerStarts: readonly number[];
  /** Classes share a group if no rule tells them apart as the character before a token. */
  readonly groupOfClass: readonly number[];
  readonly groupCount: number;
  readonly kindsById: readonly string[];
  /** Signature 0 is the start of the input. */
  readonly signatureCount: number;
  /** Whether any token can affect how a later one is lexed. */
  readonly isContextual: boolean;
  /** Whether any rule has `when` or `update`, which are told the previous token's kind. */
  readonly hasCallbacks: boolean;
  readonly findWarnings: () => Warning[];
}
