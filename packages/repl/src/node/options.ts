import type { Readable, Writable } from 'node:stream';
import type { Token } from '@portlex/lexer';
import type { CommonReplOptions } from '../options.js';

export interface ReplOptions<T extends Token = Token, Expression = T[], Result = unknown>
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
