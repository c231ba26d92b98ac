import type { CodeBuilder, CodeId } from './code.js';
import type { Callback } from './syntax.js';

/** The token that an `update` function is told about. */
export interface SeenToken {
  readonly kind: string;
  readonly text: string;
  /** The kind of the token before it that was not skipped. */
  readonly previous: string | undefined;
}

export const NO_MODE = -1;

/** A step from a token's text towards its value: a user's `map` function, or `spanned()`. */
export type TextStep = Callback<unknown> | 'spanned';

/** How to get a value from the text that a pattern matched. */
export interface ValueSource {
  /** The steps to apply in order, where the text and its place are enough. */
  readonly fromText: readonly TextStep[] | undefined;
  /** Otherwise the machine matches the text again, with this code. */
  readonly code: CodeId;
}

/**
 * A rule as a run needs it. Tokens that no pattern makes, such as `indent`, have one too.
 * The fields that are not read-only are filled in while the lexer is defined. Only `onMachine` can
 * change after that, by `Builder.refit`.
 */
export interface TokenRule {
  readonly id: number;
  readonly name: string;
  readonly kind: string;
  readonly skipped: boolean;
  /** What messages call it. */
  label: string;
  /** Made only of literals, so it wins a tie. */
  isLiteral: boolean;
  /** The text of every token, if there is only one. */
  fixedText: string | undefined;
  isFallback: boolean;
  /** For `keywords` that ignore case: how the list spells a token's text. */
  spellingOf: ((text: string) => string) | undefined;

  /**
   * The program's `builder.code`. A rule has it because a token's value may be read long after its
   * run.
   */
  readonly codeBuilder: CodeBuilder;
  /** The machine's code for the whole rule, without and with its value. */
  readonly code: CodeId;
  readonly codeWithValue: CodeId;
  /**
   * For a rule that may match the empty string: its code, where `code` leaves those matches out.
   */
  codeWithEmpty: CodeId | undefined;
  readonly value: ValueSource;
  /** The `filter`s on the whole of the rule, the innermost first. */
  readonly filters: readonly { value: ValueSource; accept: (value: unknown) => unknown }[];
  /** The code for a lookbehind of several characters at its start, which an engine leaves out. */
  readonly precededBy: CodeId | undefined;
  /** Whether the stepper matches it on the machine, rather than on the DFA. */
  onMachine: boolean;

  /**
   * Rules share a guard class if no `after` or `notAfter` tells them apart as the previous token.
   */
  guardClass: number;
  /**
   * For a fallback, or a rule with `codeWithEmpty`: whether its guards allow it, by the guard class
   * of the previous token.
   */
  allowedAfter: readonly boolean[];
  readonly isGuarded: boolean;
  readonly when: ((state: unknown, previous: string | undefined) => boolean) | undefined;
  /** Whether it has a predicate, which may refuse a match: `when`, a filter or `precededBy`. */
  readonly hasPredicate: boolean;

  readonly push: number;
  readonly switch: number;
  readonly pop: boolean;
  readonly mustClose: boolean;
  readonly changesMode: boolean;
  readonly update: ((state: unknown, token: SeenToken) => unknown) | undefined;
  readonly changesContext: boolean;
  readonly readState: string | undefined;

  readonly error: string | ((text: string) => string) | undefined;
  /** For the hidden rule behind `commit`: the rule that should have matched. */
  owner: TokenRule | undefined;
  /** Whether it has an `error` or an `owner`. */
  isError: boolean;
  /** For the newline of an indented language: what it becomes where it ends no statement. */
  skippedTwin: TokenRule | undefined;
  /**
   * In such a language: whether it pops a mode and can end in a line terminator, without being the
   * newline.
   */
  mayCloseLine: boolean;
}

/**
 * Whether the stepper finds only a prefix of the rule on the DFA, and then matches the rule by
 * itself.
 */
export const isMatchedSeparately = ({ onMachine, when }: TokenRule): boolean =>
  onMachine || when !== undefined;

/** Whether its `when`, if it has one, allows it. */
export function isWanted({ when }: TokenRule, state: unknown, previous?: TokenRule): boolean {
  return when === undefined || when(state, previous?.kind);
}

/** Whether an engine leaves every token of this rule to the stepper. */
export function needsStepper(rule: TokenRule): boolean {
  const { isError, isFallback, changesMode, hasPredicate } = rule;
  if (rule.mayCloseLine) return true;
  if (rule.skippedTwin) return changesMode || hasPredicate || isError;
  if (isError) return rule.owner !== undefined || rule.changesContext || isFallback || hasPredicate;
  return isFallback && (rule.isGuarded || changesMode);
}
