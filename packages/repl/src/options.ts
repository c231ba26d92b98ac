import type { Category } from '@portlex/diagnostics';
import type { Token } from '@portlex/lexer';
import type { Expected } from '@portlex/parser';
import type { PromptOptions } from './prompt.js';
import type { Syntax } from './syntax/entry.js';

export interface EvaluationContext {
  /** The whole entry. The offsets of its tokens count from the start of this text. */
  readonly text: string;
  /** Aborted by Ctrl-C. */
  readonly signal: AbortSignal;
  /** Writes to the output as it is. The next result or error still starts on a fresh line. */
  write(text: string): void;
  /** Ends the REPL after this evaluation, or at once if that is over. */
  exit(status?: number): void;
}

/** What `evaluate` is given. `ask` is apart so that an `EvaluationContext` made by hand needs none. */
export interface ShellContext extends EvaluationContext {
  /**
   * Reads one line, which is neither an entry nor kept in the history. A secret is not shown. It
   * rejects at Ctrl-C, at the end of the input, and once the evaluation is over.
   */
  ask(question: string, options?: { readonly secret?: boolean | undefined }): Promise<string>;
}

export interface CompletionContext {
  /** The whole entry. */
  readonly text: string;
  /** Where the cursor is in it. */
  readonly offset: number;
  /** What `expectedAt` gives there. It has no tokens unless `parse` is a Portlex parser. */
  readonly expected: Expected;
}

/** A part of a result, in the colour that tokens of its category have. */
export interface ColoredText {
  readonly text: string;
  readonly category?: Category | undefined;
}

/** The options that mean the same on every host. */
export interface CommonReplOptions<T extends Token = Token, Expression = T[], Result = unknown>
  extends Syntax<T, Expression>,
    PromptOptions {
  /** What it throws is reported, a `LexError` with its frame, and the REPL goes on. */
  evaluate(expression: Expression, context: ShellContext): Result | Promise<Result>;
  /** Not called for `undefined`. Default: a string as it is, anything else as `util.inspect` shows it. */
  format?(result: Exclude<Result, undefined>): string | readonly ColoredText[];
  /** Words for Tab to offer. Those that do not start with `prefix` are left out. */
  complete?(
    prefix: string,
    context: CompletionContext,
  ): Iterable<string> | Promise<Iterable<string>>;
  /**
   * Lines that the lexer never sees, by how they start, such as `.tables`. A function gets the rest
   * of its line. What it returns is printed without `format`.
   */
  readonly commands?:
    | Readonly<Record<string, (rest: string, context: ShellContext) => unknown>>
    | undefined;
  /** An entry is kept in the history only if this returns true. */
  readonly historyFilter?: ((entry: string) => boolean) | undefined;
  /** How many of the newest entries are loaded at the start. Default: all. */
  readonly historyLimit?: number | undefined;
  /** Default: by the terminal, `NO_COLOR` and `FORCE_COLOR`. */
  readonly color?: boolean | undefined;
}

/** A program can call these as they are typed, with no `ask`, no promise and no colour to allow for. */
export interface PlainFunctions<Expression, Result> {
  evaluate(expression: Expression, context: EvaluationContext): Result | Promise<Result>;
  format?(result: Exclude<Result, undefined>): string;
  complete?(prefix: string): Iterable<string>;
}

/** Refuses at the start what would otherwise fail at some later entry. */
export function checkOptions({
  commands = {},
  historyFilter,
  historyLimit = 0,
}: Pick<CommonReplOptions, 'commands' | 'historyFilter' | 'historyLimit'>): void {
  const isCommand = ([name, run]: [string, unknown]): boolean =>
    /^\S/.test(name) && typeof run === 'function';
  const isRecord =
    typeof commands === 'object' && commands !== null && !(Symbol.iterator in commands);
  if (!isRecord || !Object.entries(commands).every(isCommand)) {
    throw new TypeError(
      `the "commands" option must give a function for each name, as in { '.help': () => 'Ask a friend.' }`,
    );
  }
  if (historyFilter !== undefined && typeof historyFilter !== 'function') {
    throw new TypeError('the "historyFilter" option must be a function');
  }
  if (!(historyLimit >= 0 && Math.floor(historyLimit) === historyLimit)) {
    throw new RangeError(
      `the "historyLimit" option must be a whole number, 0 or more, but got ${historyLimit}`,
    );
  }
}
