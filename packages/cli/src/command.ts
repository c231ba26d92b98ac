import { type ParseArgsConfig, parseArgs } from 'node:util';
import { messageOf, UsageError } from './failure.js';
import type { Terminal } from './io/terminal.js';

/** What a module in commands/ exports. */
export interface Command {
  readonly help: string;
  /** Problems go to `terminal.report`, which sets the exit status, or are thrown. */
  run(args: string[], terminal: Terminal): Promise<void>;
}

type Options = NonNullable<ParseArgsConfig['options']>;

/** Parses flags and file names. An unknown or incomplete flag is a `UsageError`. */
export function parseArguments<T extends Options>(
  args: string[],
  options: T,
): ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = messageOf(error).split(/\.\s/);
    throw new UsageError(firstSentence[0].toLowerCase() + firstSentence.slice(1));
  }
}

/** Looks up a name that the user typed. An unknown one is a `UsageError` listing the choices. */
export function choose<T>(what: string, name: string, choices: Record<string, T>): T {
  if (Object.hasOwn(choices, name)) return choices[name];
  const names = Object.keys(choices).join(', ');
  throw new UsageError(`unknown ${what} "${name}"; choose from ${names}`);
}
