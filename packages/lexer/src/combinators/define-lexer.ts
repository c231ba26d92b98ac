import { compileGrammar } from '../compiler/grammar/compile-grammar.js';
import { GrammarError } from '../compiler/grammar-error.js';
import type { EngineName } from '../runtime/engines/engine-picker.js';
import { either, quote } from '../runtime/errors/quoting.js';
import type { Lexer } from '../runtime/lexer.js';
import type { Program } from '../runtime/program/program.js';
import { ProgramLexer } from '../runtime/program-lexer.js';
import type { Token } from '../runtime/scanning/token.js';
import type { ValueOf } from './combinator.js';
import { type IndentationOptions, readDefinition } from './read-definition.js';
import type { Rule, RuleRole, Rules } from './rule.js';

export interface LexerOptions<
  Modes = Readonly<Record<string, Rules>>,
  State = unknown,
  Indentation = IndentationOptions | undefined,
> {
  /** The rules of the other modes, by name. The first argument is the mode `main`. */
  readonly modes?: Modes;
  /** The user state at the start of the input. It must never be changed in place. */
  readonly state?: State;
  /**
   * Adds `indent` and `dedent` tokens, and skips the newlines of blank lines. Inside any pushed
   * mode, as between brackets, newlines are skipped and indentation is ignored.
   */
  readonly indentation?: Indentation;
  /** Default: `auto`. */
  readonly engine?: EngineName;
  /** The deepest nesting of modes, and of `lazy` or `nested` within a token. Default: 1,000,000. */
  readonly maxDepth?: number;
  /** Puts off compiling, and so the grammar's checks, until the lexer is first used. */
  readonly defer?: boolean;
}

const OPTION_NAMES: readonly string[] = [
  'modes',
  'state',
  'indentation',
  'engine',
  'maxDepth',
  'defer',
];

/** Gives the program of a definition, in some quicker way than `compile`. */
export type Starter = (
  rules: Rules,
  options: LexerOptions,
  compile: () => Program,
) => Program | undefined;

const starters = /* @__PURE__ */ new WeakMap<object, Starter>();

/** It has no effect unless the lexer has `defer`, and has not been used yet. */
export function startWith(lexer: object, starter: Starter): void {
  starters.set(lexer, starter);
}

type TokenOfRule<Name extends string, Definition, Role extends RuleRole> =
  Definition extends Rule<infer Value, infer Kind, infer ItsRole, infer _State>
    ? Role extends ItsRole
      ? Token<Kind extends string ? Kind : Name, Value>
      : never
    : Role extends 'token'
      ? Token<Name, ValueOf<Definition>>
      : never;

type TokensOf<Table, Role extends RuleRole> = Table extends unknown
  ? {
      [Name in keyof Table & (string | number)]: TokenOfRule<`${Name}`, Table[Name], Role>;
    }[keyof Table & (string | number)]
  : never;

type LayoutTokens<Indentation> = Indentation extends IndentationOptions
  ? Token<'indent', string> | Token<'dedent', string>
  : never;

/**
 * Compiles rules into a lexer. The longest match wins; on a tie a rule made only of literals beats
 * any other, and then the earlier rule wins. Throws a `GrammarError` for a rule that cannot work.
 */
export function defineLexer<
  Main extends Rules<NoInfer<State>>,
  Modes extends Readonly<Record<string, Rules<NoInfer<State>>>> = Record<never, never>,
  State = undefined,
  Indentation extends IndentationOptions | undefined = undefined,
>(
  rules: Main,
  options?: LexerOptions<Modes, State, Indentation>,
): Lexer<
  Extract<TokensOf<Main | Modes[keyof Modes], 'token'> | LayoutTokens<Indentation>, Token>,
  Extract<TokensOf<Main | Modes[keyof Modes], 'skipped'> | Token<'byteOrderMark', string>, Token>,
  State
>;
export function defineLexer(rules: Rules, options: LexerOptions = {}): unknown {
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown !== undefined) {
    throw new GrammarError(
      `defineLexer has no option ${quote(unknown)}. Use ${either(OPTION_NAMES)}.`,
    );
  }
  const compile = (): Program => compileGrammar(readDefinition(rules, options));
  let lexer: object | undefined;
  const start = (): Program =>
    (lexer && starters.get(lexer)?.(rules, options, compile)) ?? compile();
  lexer = new ProgramLexer(start, options.engine ?? 'auto', options.defer === true);
  return lexer;
}
