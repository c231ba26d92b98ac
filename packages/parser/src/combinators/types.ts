/** The types of the combinators, which know a lexer's kinds and values. */
import type { Token } from '@portlex/lexer';
import type { Fixity } from '../compiler/nodes.js';
import type { Span } from '../runtime/program.js';
import type { Parser } from './parser.js';

/** A string stands for a kind or, where no kind has that name, for a token with that text. */
type Part = string | Parser<unknown>;

type WithKind<T extends Token, Kind> = T extends unknown
  ? Kind extends T['kind']
    ? T
    : never
  : never;

type WithListedText<T extends Token, Word> = T extends unknown
  ? Word extends ListedText<T>
    ? Token<T['kind'], Word>
    : never
  : never;

type TokenFor<T extends Token, Word> = Word extends T['kind']
  ? WithKind<T, Word>
  : Word extends ListedText<T>
    ? WithListedText<T, Word>
    : T;

type ValueOf<T extends Token, P> = P extends string
  ? TokenFor<T, P>
  : P extends Parser<infer Value>
    ? Value
    : never;

/** The texts that the lexer's types spell out, as those of `oneOf` and `keywords` are. */
type ListedText<T extends Token> =
  T extends Token<string, infer Value extends string>
    ? string extends Value
      ? never
      : Value
    : never;

/** A word with letters must be a kind or a listed text. Any other is checked when it is defined. */
type Known<T extends Token, Word extends string> = Word extends T['kind'] | ListedText<T>
  ? Word
  : string extends Word
    ? Word
    : Lowercase<Word> extends Uppercase<Word>
      ? Word
      : T['kind'] | ListedText<T>;

// biome-ignore lint/suspicious/noExplicitAny: the function's own annotation says what the operator's value is, and a stricter type would refuse programs that work
type AnyValue = any;

type Unary<Value, Operator> = (operand: Value, operator: Operator, span: Span) => Value;
type Binary<Value, Operator> = (left: Value, right: Value, operator: Operator, span: Span) => Value;

/** Functions by kind or text; or pairs of an operator, which may be a parser, and its function. */
type Table<ForToken, ForAny> =
  | Readonly<Record<string, ForToken>>
  | readonly (readonly [operator: string | Parser<unknown>, apply: ForAny])[];

type UnaryTable<Value, T> = Table<Unary<Value, T>, Unary<Value, AnyValue>>;
type BinaryTable<Value, T> = Table<Binary<Value, T>, Binary<Value, AnyValue>>;

/** What a level may have besides its table. It has no second table. */
type Only<Key extends Fixity> = { readonly node?: string | undefined } & {
  readonly [Other in Exclude<Fixity, Key>]?: undefined;
};

/**
 * Operators that bind equally tightly. `none` is for those that do not chain, as `<` often does not.
 * With `node`, each use of one is a node of that name in the tree.
 */
export type OperatorLevel<Value, T extends Token = Token> = {
  readonly node?: string | undefined;
} & (
  | { readonly prefix: UnaryTable<Value, T> }
  | { readonly postfix: UnaryTable<Value, T> }
  | { readonly left: BinaryTable<Value, T> }
  | { readonly right: BinaryTable<Value, T> }
  | { readonly none: BinaryTable<Value, T> }
);

/** A level with two tables is refused when it is defined, so the types refuse it too. */
type Levels<Value, T extends Token> = readonly (OperatorLevel<Value, T> &
  { [Key in Fixity]: Only<Key> }[Fixity])[];

export interface ListOptions {
  readonly trailing?: boolean | undefined;
}

/** The combinators over the tokens `T` of one lexer. */
export interface Parsers<T extends Token> {
  /** One token of this kind, or with this text. Its value is the token. */
  token<const Word extends string>(word: Known<T, Word>): Parser<TokenFor<T, Word>>;
  /** One token that has both this kind and this text. */
  token<Kind extends T['kind']>(kind: Kind, text: string): Parser<WithKind<T, Kind>>;
  /** The parts one after another. The value is a tuple. */
  seq<const Items extends readonly Part[]>(
    ...items: Items
  ): Parser<{ -readonly [Index in keyof Items]: ValueOf<T, Items[Index]> }>;
  /** The first choice that matches. */
  alt<const Choices extends readonly Part[]>(
    ...choices: Choices
  ): Parser<ValueOf<T, Choices[number]>>;
  /** `item` if it is there. Otherwise the value is `undefined`. */
  opt<const P extends Part>(item: P): Parser<ValueOf<T, P> | undefined>;
  /** Zero or more. */
  many<const P extends Part>(item: P): Parser<ValueOf<T, P>[]>;
  /** One or more. */
  many1<const P extends Part>(item: P): Parser<ValueOf<T, P>[]>;
  // The released form of each comes last, since `Parameters` reads the last one.
  /** With `trailing`, a separator may also follow the last item. */
  sepBy<const P extends Part>(
    item: P,
    separator: Part,
    options: ListOptions,
  ): Parser<ValueOf<T, P>[]>;
  /** Zero or more items with separators between them. The value holds the items alone. */
  sepBy<const P extends Part>(item: P, separator: Part): Parser<ValueOf<T, P>[]>;
  /** With `trailing`, a separator may also follow the last item. */
  sepBy1<const P extends Part>(
    item: P,
    separator: Part,
    options: ListOptions,
  ): Parser<ValueOf<T, P>[]>;
  /** One or more items with separators between them. The value holds the items alone. */
  sepBy1<const P extends Part>(item: P, separator: Part): Parser<ValueOf<T, P>[]>;
  /** Holds where `next` would match, and consumes nothing. */
  followedBy(next: Part): Parser<undefined>;
  /** Holds where `next` would not match, and consumes nothing. */
  notFollowedBy(next: Part): Parser<undefined>;
  /** `open`, `body`, `close`, with the value of `body`. Errors and recovery treat it as a bracket. */
  between<const P extends Part>(open: Part, body: P, close: Part): Parser<ValueOf<T, P>>;
  /** Refers to a parser that is defined later, for recursion. `get` is called once. */
  lazy<const P extends Part>(get: () => P): Parser<ValueOf<T, P>>;
  /** Single tokens joined by operators. The levels go from the tightest to the loosest. */
  operators<const Word extends string, Value = never>(
    operand: Word,
    levels: Levels<NoInfer<Value | TokenFor<T, Word>>, T>,
  ): Parser<Value | TokenFor<T, Word>>;
  /** Operands joined by operators. The levels go from the tightest to the loosest. */
  operators<Value>(operand: Parser<Value>, levels: Levels<NoInfer<Value>, T>): Parser<Value>;
  /** The end of the input. */
  readonly eof: Parser<undefined>;
}
