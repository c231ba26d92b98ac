/** Lines such as `.tables`, which the lexer never sees. One can stand only where an entry could start. */
import type { Token } from '@portlex/lexer';
import { countLines, lineEnd } from '../editor/text.js';
import type { CommonReplOptions, ShellContext } from '../options.js';
import { Entry, type EntryStart, type Syntax } from './entry.js';
import { unlessThrown } from './grammar.js';

type Commands = Pick<CommonReplOptions, 'commands'>;

export interface CommandLine {
  readonly line: string;
  run(context: ShellContext): unknown;
}

/** A command, and the complete entry before it, which may be empty. */
interface Part<Expression> {
  readonly text: string;
  readonly expressions: readonly Expression[];
  readonly command: CommandLine;
}

const WORD_GOES_ON = /^[\p{L}\p{N}_]{2}$/u;

/** The longest name that starts the line, and does not end in the middle of a word. */
export function commandIn(line: string, { commands }: Commands): CommandLine | undefined {
  if (!commands) return undefined;
  const text = line.trim();
  const [name] = Object.keys(commands)
    .filter((each) => text.startsWith(each))
    .filter(({ length }) => !WORD_GOES_ON.test(text.slice(length - 1, length + 1)))
    .sort((a, b) => b.length - a.length);
  if (name === undefined) return undefined;
  return { line, run: (context) => commands[name](text.slice(name.length).trim(), context) };
}

export function cutAtCommands<T extends Token, Expression>(
  text: string,
  first: EntryStart,
  syntax: Syntax<T, Expression> & Commands,
): { parts: Part<Expression>[]; rest: { text: string; start: EntryStart } } {
  const parts: Part<Expression>[] = [];
  let [from, fed, start] = [0, 0, first];
  let entry: Entry<T, Expression> | undefined;
  for (let at = 0; syntax.commands && at < text.length; at = lineEnd(text, at) + 1) {
    const command = commandIn(text.slice(at, lineEnd(text, at) + 1), syntax);
    if (!command) continue;
    entry ??= new Entry(syntax, start);
    const before = entry;
    const outcome = unlessThrown(
      () => (at > from ? before.add(text.slice(fed, at)) : before.end()),
      undefined,
    );
    fed = at;
    if (outcome?.status === 'incomplete') continue;
    if (outcome?.status !== 'complete') break;
    parts.push({ text: before.text, expressions: outcome.expressions, command });
    start = { line: start.line + countLines(before.text) + 1, mode: before.finalMode };
    from = fed = at + command.line.length;
    entry = undefined;
  }
  return { parts, rest: { text: text.slice(from), start } };
}

/** The text with spaces in place of its commands. */
export function withoutCommands(
  text: string,
  start: EntryStart,
  syntax: Syntax<Token, unknown> & Commands,
): string {
  const { parts, rest } = cutAtCommands(text, start, syntax);
  const blanked = parts.map((part) => part.text + part.command.line.replace(/[^\n]/g, ' '));
  return blanked.join('') + rest.text;
}
