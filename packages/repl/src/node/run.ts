import type { ReadStream, WriteStream } from 'node:tty';
import type { Token } from '@portlex/lexer';
import { History } from '../history-store.js';
import { Loop } from '../loop.js';
import { checkOptions } from '../options.js';
import { Printer } from '../printer.js';
import { prompter } from '../prompt.js';
import { type Editing, TerminalSource } from '../terminal-source.js';
import { HistoryFile } from './history-file.js';
import type { ReplOptions, ShellOptions } from './options.js';
import { PipeSource } from './pipe-source.js';
import { isTerminal, StreamOutputs } from './streams.js';
import { NodeTerminal } from './terminal.js';

/**
 * Reads, evaluates and prints until the input ends. Gives the exit status: the one passed to
 * `exit`, or else 1 if piped input had an error, or else 0.
 */
export function runRepl<T extends Token, Expression = T[], Result = unknown>(
  options: ShellOptions<T, Expression, Result>,
): Promise<number>;
// Last, so that `Parameters<typeof runRepl>` gives the released options.
export function runRepl<T extends Token, Expression = T[], Result = unknown>(
  options: ReplOptions<T, Expression, Result>,
): Promise<number>;
export async function runRepl<T extends Token, Expression = T[], Result = unknown>(
  options: ShellOptions<T, Expression, Result>,
): Promise<number> {
  const { input = process.stdin, output = process.stdout, errorOutput = process.stderr } = options;
  const { name = '<stdin>', historyFile } = options;
  checkOptions(options);
  const named = { ...options, name };
  const promptFor = prompter(options);
  const outputs = new StreamOutputs(output, errorOutput, options.color);
  const printer = new Printer(outputs);
  // With the results redirected, editing still works on the terminal that shows the errors.
  const screen = isTerminal(input) ? [output, errorOutput].find(isTerminal) : undefined;
  const store =
    historyFile === undefined ? undefined : new HistoryFile(historyFile, options.historyLimit);
  const source = screen
    ? new TerminalSource(new NodeTerminal(input as ReadStream, screen as WriteStream), {
        options: named as Editing['options'],
        promptFor,
        hasColor: (screen === output ? outputs.results : outputs.errors).hasColor,
        history: new History(store, options, (error) => printer.error(error)),
      })
    : new PipeSource(input, name);
  const status = await new Loop(named, source, printer).run().finally(() => outputs.close());
  // A reader that has seen enough, such as `head`, is no failure.
  if (outputs.failure && outputs.failure.code !== 'EPIPE') throw outputs.failure;
  return status;
}
