import type { Readable, Writable } from 'node:stream';
import type { Token } from '@portlex/lexer';
import type { CommonReplOptions, PlainFunctions } from '../options.js';

export interface ShellOptions<T extends Token = Token, Expression = T[], Result = unknown>
  extends CommonReplOptions<T, Expression, Result> {
  /** A file that keeps the history between runs. */
  readonly historyFile?: string | undefined;
  /** Piped input ends at its first error. It changes nothing on a terminal. */
  readonly stopOnError?: boolean | undefined;
  /** Default: the process's standard streams. */
  readonly input?: Readable | undefined;
  readonly output?: Writable | undefined;
  readonly errorOutput?: Writable | undefined;
}

/** The same, with the plainest forms of `evaluate`, `format` and `complete`. */
export interface ReplOptions<T extends Token = Token, Expression = T[], Result = unknown>
  extends Omit<ShellOptions<T, Expression, Result>, keyof PlainFunctions<Expression, Result>>,
    PlainFunctions<Expression, Result> {}
