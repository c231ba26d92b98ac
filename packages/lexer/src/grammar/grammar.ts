import type { Dfa } from '../automaton/dfa.js';
import type { CompiledRule } from './compiled-rule.js';

export const MAIN_MODE = 'main';

export interface Mode {
  readonly name: string;
  /** From the winner of a tie down. */
  readonly rules: readonly CompiledRule[];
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
  /** Its first starts are the ones at `mode * signatureCount + signature`. */
  readonly dfa: Dfa;
  readonly kindsById: readonly string[];
  /** Signature 0 is the start of the input. */
  readonly signatureCount: number;
  /** Whether any token can affect how a later one is lexed. */
  readonly isContextual: boolean;
  /** Whether any rule has `when` or `update`, which are told the previous token's kind. */
  readonly hasCallbacks: boolean;
}
