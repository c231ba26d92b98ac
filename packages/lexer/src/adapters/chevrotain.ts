/** A Portlex lexer in the place of Chevrotain's `Lexer`. It knows Chevrotain only by shape. */
import {
  type ErrorToken,
  either,
  GrammarError,
  LexedToken,
  type Lexer,
  type LexOptions,
  openReader,
  quote,
  startScanner,
  type Token,
} from '../internal.js';

/** What Chevrotain's `createToken` gives. */
export interface ChevrotainTokenType {
  readonly name: string;
  readonly tokenTypeIdx?: number | undefined;
  readonly GROUP?: string | undefined;
}

/** Chevrotain's `IToken`. Lines and columns are one-based, and every end is inclusive. */
export interface ChevrotainToken<Type> {
  image: string;
  startOffset: number;
  endOffset: number;
  startLine: number;
  endLine: number;
  startColumn: number;
  endColumn: number;
  tokenTypeIdx: number;
  tokenType: Type;
  payload?: unknown;
}

/** Chevrotain's `ILexingResult`. */
export interface ChevrotainResult<Type> {
  tokens: ChevrotainToken<Type>[];
  groups: Record<string, ChevrotainToken<Type>[]>;
  errors: { offset: number; line: number; column: number; length: number; message: string }[];
}

export interface ChevrotainLexer<Type> {
  /** Bad text becomes an entry of `errors`, and lexing goes on. */
  tokenize(text: string, initialMode?: string): ChevrotainResult<Type>;
}

export interface ChevrotainOptions<Kind extends string = string>
  extends Pick<LexOptions, 'engine'> {
  /** The kinds whose tokens carry their value as `payload`. */
  readonly payloads?: readonly Kind[] | undefined;
}

/** How `Lexer.SKIPPED` begins. */
const SKIPPED_GROUP = 'This marks a skipped Token pattern';

/**
 * `types` gives each kind a token type, or a function that picks one for each token. In an array,
 * a type serves the kind of its own name. A skipped kind needs none, and is kept only in a group.
 */
export function chevrotainLexer<T extends Token, S extends Token, Type extends ChevrotainTokenType>(
  lexer: Lexer<T, S, unknown>,
  types:
    | readonly Type[]
    | { readonly [Kind in (T | S)['kind']]?: Type | ((token: Token<Kind>) => Type) },
  options: ChevrotainOptions<NoInfer<(T | S)['kind']>> = {},
): ChevrotainLexer<Type> {
  const byKind = new Map<string, Type | ((token: Token) => Type)>(
    Array.isArray(types) ? types.map((type) => [type.name, type]) : Object.entries(types),
  );
  const keepSkipped = checkKinds(lexer, byKind);
  const payloads = new Set<string>(options.payloads);
  const groupNames = [...byKind.values()].flatMap((type) =>
    typeof type === 'object' && type.GROUP && !isDropped(type) ? [type.GROUP] : [],
  );
  return {
    tokenize(text, mode) {
      const groups = new Map(groupNames.map((name) => [name, [] as ChevrotainToken<Type>[]]));
      const tokens: ChevrotainToken<Type>[] = [];
      const errors: ChevrotainResult<Type>['errors'] = [];
      const settings = { recover: true, keepSkipped, mode, engine: options.engine };
      for (const token of lexer.tokens(text, settings)) {
        if (token.kind === 'error') {
          errors.push(lexingError(token as ErrorToken));
          continue;
        }
        const given = byKind.get(token.kind);
        if (!given) continue;
        const type = typeof given === 'function' ? checkType(token.kind, given(token)) : given;
        if (type.GROUP ? isDropped(type) : token.skipped) continue;
        const converted = convert(token, type);
        if (payloads.has(token.kind)) converted.payload = token.value;
        if (!type.GROUP) tokens.push(converted);
        else if (groups.has(type.GROUP)) groups.get(type.GROUP)?.push(converted);
        else groups.set(type.GROUP, [converted]);
      }
      return { tokens, groups: Object.fromEntries(groups), errors };
    },
  };
}

const isDropped = ({ GROUP }: ChevrotainTokenType): boolean =>
  GROUP?.startsWith(SKIPPED_GROUP) === true;

/** Refuses a kind that could reach the parser with no type. True if a skipped kind has a type. */
function checkKinds(lexer: Pick<Lexer, 'kinds'>, byKind: ReadonlyMap<string, unknown>): boolean {
  const { program } = startScanner(lexer, openReader('', {}), {});
  const needed = new Set(
    program.rules.filter((rule) => !rule.skipped && !rule.isError).map(({ kind }) => kind),
  );
  const missing = lexer.kinds.filter((kind) => needed.has(kind) && !byKind.get(kind));
  if (missing.length > 0) {
    throw new GrammarError(
      `no Chevrotain token type is given for ${either(missing.map(quote))}. Every kind that is not skipped needs one.`,
    );
  }
  for (const [kind, type] of byKind) if (typeof type !== 'function') checkType(kind, type);
  return program.rules.some((rule) => rule.skipped && byKind.has(rule.kind));
}

function checkType<Type>(kind: string, type: Type): Type {
  if (typeof (type as ChevrotainTokenType | undefined)?.tokenTypeIdx === 'number') return type;
  throw new GrammarError(
    `the token type for ${quote(kind)} has no tokenTypeIdx. Make it with Chevrotain's createToken.`,
  );
}

function convert<Type extends ChevrotainTokenType>(
  token: Token,
  type: Type,
): ChevrotainToken<Type> {
  const { text, start, end, line, column } = token;
  const { block } = LexedToken.placeOf(token as LexedToken);
  // An empty token, such as a dedent, ends one unit before it starts.
  const isEmpty = start === end;
  // For Chevrotain, the LF of a CRLF is still on the line that the two end.
  const last = text.endsWith('\r\n') ? end - 2 : end - 1;
  return {
    image: text,
    startOffset: start,
    endOffset: end - 1,
    startLine: line + 1,
    endLine: (isEmpty ? line : block.lineAt(last)) + 1,
    startColumn: column + 1,
    endColumn: isEmpty ? column : block.columnAt(last) + end - last,
    tokenTypeIdx: type.tokenTypeIdx as number,
    tokenType: type,
  };
}

function lexingError(token: ErrorToken): ChevrotainResult<never>['errors'][number] {
  const { offset, line, column, reason, end } = token.value;
  // An unclosed mode is blamed on its opener, far from the empty token that reports it.
  const length = (offset === token.start ? token.end : end) - offset;
  return { offset, line: line + 1, column: column + 1, length, message: reason };
}
