import type { Token } from '@portlex/lexer';
import { History, type HistoryStore } from '../history-store.js';
import { Loop } from '../loop.js';
import { type CommonReplOptions, checkOptions, type PlainFunctions } from '../options.js';
import { type Channel, Printer } from '../printer.js';
import { prompter } from '../prompt.js';
import { type Editing, TerminalSource } from '../terminal-source.js';
import { inspect } from './inspect.js';
import { BrowserTerminal, type XtermLike } from './terminal.js';

export interface ShellOptions<T extends Token = Token, Expression = T[], Result = unknown>
  extends CommonReplOptions<T, Expression, Result> {
  /** An xterm.js `Terminal`. */
  readonly terminal: XtermLike;
  /** Keeps the history between visits, for instance in `localStorage`. */
  readonly history?: HistoryStore | undefined;
  /** Ends the REPL when aborted, and leaves the terminal free for another. */
  readonly signal?: AbortSignal | undefined;
}

/** The same, with the plainest forms of `evaluate`, `format` and `complete`. */
export interface BrowserReplOptions<T extends Token = Token, Expression = T[], Result = unknown>
  extends Omit<ShellOptions<T, Expression, Result>, keyof PlainFunctions<Expression, Result>>,
    PlainFunctions<Expression, Result> {}

/** Reads, evaluates and prints until Ctrl-D, `exit` or `signal`. Gives the status passed to `exit`, or 0. */
export function runRepl<T extends Token, Expression = T[], Result = unknown>(
  options: ShellOptions<T, Expression, Result>,
): Promise<number>;
// Last, so that `Parameters<typeof runRepl>` gives the released options.
export function runRepl<T extends Token, Expression = T[], Result = unknown>(
  options: BrowserReplOptions<T, Expression, Result>,
): Promise<number>;
export async function runRepl<T extends Token, Expression = T[], Result = unknown>(
  options: ShellOptions<T, Expression, Result>,
): Promise<number> {
  const { name = '<stdin>', color: hasColor = true, history, signal } = options;
  if (typeof options.terminal?.onData !== 'function') {
    throw new TypeError('the "terminal" option must be an xterm.js Terminal');
  }
  checkOptions(options);
  const named = { ...options, name };
  const promptFor = prompter(options);
  if (signal?.aborted) return 0;
  const terminal = new BrowserTerminal(options.terminal);
  const channel: Channel = {
    isTerminal: true,
    hasColor,
    get columns() {
      return terminal.columns;
    },
    write: (text) => terminal.write(text),
  };
  const printer = new Printer({
    results: channel,
    errors: channel,
    get isClosed() {
      return terminal.isClosed;
    },
    flush: async () => {},
    inspect,
  });
  const source = new TerminalSource(terminal, {
    options: named as Editing['options'],
    promptFor,
    hasColor,
    history: new History(history, options, (error) => printer.error(error)),
  });
  const stop = (): void => source.close();
  signal?.addEventListener('abort', stop);
  try {
    return await new Loop(named, source, printer).run();
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}
