import type { RecordedLexer } from '@portlex/lexer/internal';

/** What a build learns by running a grammar. */
export interface Recording {
  readonly lexers: readonly RecordedLexer[];
  /** The user's files of which it is made. */
  readonly files: readonly string[];
  /** The kinds of each export that is a lexer, and null for any other. */
  readonly exports: Readonly<Record<string, readonly string[] | null>>;
  /** A place that calls a combinator's `parse`, if there is one. */
  readonly patternParse: string | undefined;
}

export const warningsOf = ({ patternParse }: Recording): string[] =>
  patternParse === undefined
    ? []
    : [
        `${patternParse}: a combinator's parse needs the compiler of patterns, which adds about 30 KB. To leave that out, use a RegExp there.`,
      ];

/** The process that runs a grammar writes a `Report` to this file descriptor, as JSON. */
export const REPORT_DESCRIPTOR = 3;

export interface Failure {
  readonly name: string;
  readonly message: string;
  /** The stack of the error, or else of the call of `defineLexer` that is to blame. */
  readonly stack: string;
}

export interface Report extends Pick<Recording, 'lexers' | 'exports'> {
  readonly failures: readonly Failure[];
  /** The stack of each call of `defineLexer`. */
  readonly calls: readonly string[];
  /** For each value that `finish` was asked about: whether it is a combinator, or makes one. */
  readonly arePatterns: readonly boolean[];
}
