import type { SeenToken } from '../runtime/program/token-rule.js';
import type { Pattern, ValueOf } from './combinator.js';

export interface RuleOptions<State = unknown> {
  /** The kind of its tokens, so that several rules can give one kind. Default: the rule's name. */
  readonly kind?: string;
  /** Enters this mode, until a rule pops it. */
  readonly push?: string;
  /** Returns to the mode that was left by `push`. With none to return to, it is an error. */
  readonly pop?: boolean;
  /** Replaces the current mode. With `push` it comes first, so the pop returns to this mode. */
  readonly switch?: string;
  /** With `push`: if the input ends before the mode is popped, that is an error at this token. */
  readonly mustClose?: boolean;
  /**
   * Applies only when the previous token that was not skipped has one of these kinds or rule
   * names. `null` stands for the start of the input.
   */
  readonly after?: readonly (string | null)[];
  /** The opposite of `after`. */
  readonly notAfter?: readonly (string | null)[];
  /** Applies only when this pure function approves. `previous` is a kind, as in `SeenToken`. */
  readonly when?: (state: State, previous: string | undefined) => boolean;
  /** A pure function that gives the user state after this token. */
  readonly update?: (state: State, token: SeenToken) => NoInfer<State>;
  /** What a line-start hook sees while this token is unfinished, or the mode it pushed is open. */
  readonly readState?: string;
  /**
   * Text that matches this pattern but not the rule is an error, rather than some shorter token.
   * `true` stands for the first part of the rule's pattern: its opener.
   */
  readonly commit?: Pattern | true;
  /**
   * Lets it match the empty string, where no rule matches any text. It does so once at a place.
   */
  readonly empty?: boolean;
  /** Makes a match an error with this message, to name a common mistake. */
  readonly error?: string | ((text: string) => string);
}

declare const types: unique symbol;

/** A pattern with options, as made by `rule` or `skip`. */
export interface Rule<
  Value = unknown,
  Kind extends string | undefined = string | undefined,
  Role extends RuleRole = RuleRole,
  State = never,
> {
  /** Carries the type arguments; it does not exist at run time. */
  readonly [types]: { value: Value; kind: Kind; role: Role; state: (state: State) => void };
}

export type RuleRole = 'token' | 'skipped' | 'error';

/**
 * Whether options have an `error`, and if so whether they also use the state. `Given` is their type
 * only where a call names it. It is never inferred: in a generic function this would then stay
 * unresolved, and the call would not compile.
 */
type ErrorUse<Given> = unknown extends Given
  ? 'unknown'
  : [Given] extends [{ readonly error: infer Message }]
    ? [keyof Given & ('when' | 'update')] extends [never]
      ? 'alone'
      : IfAlwaysGiven<Message, 'with state'>
    : 'none';

type IfAlwaysGiven<Message, Use> = unknown extends Message
  ? Use
  : undefined extends Message
    ? 'none'
    : Use;

/** What `rule` and `skip` really return. */
export interface RuleData {
  readonly pattern: Pattern;
  readonly options: RuleOptions;
  readonly skipped: boolean;
}

/** A rule that makes a match an error. It gives no token kind of its own. */
export function rule<State = unknown, Given = unknown>(
  pattern: Pattern,
  options: RuleOptions<State> & Required<Pick<RuleOptions, 'error'>>,
  ...missing: ErrorUse<Given> extends 'alone' | 'unknown' ? [] : [never]
): Rule<never, undefined, 'error', State>;
/** Gives a pattern options: a kind, a change of mode, guards, state or error handling. */
export function rule<
  P extends Pattern,
  const Kind extends string | undefined = undefined,
  State = unknown,
  Given = unknown,
>(
  pattern: P,
  options?: Omit<RuleOptions<State>, 'kind'> & { readonly kind?: Kind },
): ErrorUse<Given> extends 'with state'
  ? Rule<never, undefined, 'error', State>
  : Rule<ValueOf<P>, NoInfer<Kind>, 'token', State>;
export function rule(pattern: Pattern, options: object = {}): unknown {
  return { pattern, options, skipped: false } satisfies RuleData;
}

/** A rule whose tokens are passed over, unless a run asks for them with `keepSkipped`. */
export function skip<
  P extends Pattern,
  const Kind extends string | undefined = undefined,
  State = unknown,
>(
  pattern: P,
  options?: Omit<RuleOptions<State>, 'kind' | 'error'> & { readonly kind?: Kind },
): Rule<ValueOf<P>, NoInfer<Kind>, 'skipped', State>;
export function skip(pattern: Pattern, options: object = {}): unknown {
  return { pattern, options, skipped: true } satisfies RuleData;
}

/** Rules by name. A bare pattern is a rule without options. */
export type Rules<State = never> = Readonly<
  Record<string, Pattern | Rule<unknown, string | undefined, RuleRole, State>>
>;
