import type { Encoded } from '@portlex/lexer/internal';
import { HEADER, literalOf } from './source-text.js';

const unionOf = (kinds: readonly string[]): string =>
  kinds.length === 0 ? ' never' : kinds.map((kind) => `\n  | ${literalOf(kind)}`).join('');

/** The text of a standalone lexer's declaration file. */
export const declarationsOf = ({ kinds, skippedKinds }: Encoded): string => `${HEADER}
export type Kind =${unionOf(kinds)};

/** The kinds that only \`keepSkipped\` shows. */
export type SkippedKind =${unionOf(skippedKinds)};

/** Offsets are in UTF-16 units, and \`end\` is exclusive. Lines and columns are zero-based. */
export type Token<K extends string = Kind> = K extends unknown ? TokenOf<K> : never;

interface TokenOf<K extends string> {
  kind: K;
  text: string;
  start: number;
  end: number;
  line: number;
  column: number;
}

/** Input that does not fit. Its message starts \`name:line:column:\`, one-based. */
export interface LexError extends Error {
  readonly name: "LexError";
  /** The message without the position. */
  readonly reason: string;
  readonly sourceName: string;
  readonly offset: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  /** True if the input ended too early. */
  readonly incomplete: boolean;
  readonly expected: readonly string[];
}

/** Text that recovery passed over. */
export interface ErrorToken extends TokenOf<"error"> {
  readonly value: LexError;
}

export interface Options<Recover = boolean, KeepSkipped = boolean> {
  /** Turns bad input into tokens of kind \`error\` and goes on, instead of throwing. */
  recover?: Recover | undefined;
  /** Gives skipped tokens too, so that the texts rejoin to the exact input. */
  keepSkipped?: KeepSkipped | undefined;
  /** What errors call the input. */
  name?: string | undefined;
}

declare const lexer: {
  tokens<Recover extends boolean = false, KeepSkipped extends boolean = false>(
    text: string,
    options?: Options<Recover, KeepSkipped>,
  ): IterableIterator<
    | Token
    | (Recover extends true ? ErrorToken : never)
    | (KeepSkipped extends true ? Token<SkippedKind> : never)
  >;
};

export default lexer;
`;
