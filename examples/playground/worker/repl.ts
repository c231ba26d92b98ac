/** Runs the REPL on a stand-in for the page's terminal. */
import { categoryOf, colorize, type Token, visible } from 'portlex';
import { runRepl } from 'portlex/repl/browser';
import { MOST, type Notice, type Setup, type TerminalSize } from '../messages.js';
import { describeValue } from './lexing.js';
import type { ReplOptions } from './library.js';
import { type Grammar, loadGrammar } from './load.js';
import { printTo } from './printing.js';
import { failureOf } from './source/failures.js';
import { Source } from './source/source.js';
import { preview } from './values.js';
import { cell } from './wording.js';

/** With nothing to show it still answers this often, so that the page knows it has not hung. */
const HEARTBEAT_MS = 250;

function tokenLine(token: Token): string {
  const { line, column, kind, text } = token;
  const position = `${line + 1}:${column + 1}`.padEnd(7);
  const shown = colorize(cell(text), categoryOf(kind));
  return `${position} ${visible(kind).padEnd(14)} ${shown}  ${cell(describeValue(token))}\n`;
}

function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): { dispose(): void } {
  listeners.add(listener);
  return { dispose: () => listeners.delete(listener) };
}

export class RemoteTerminal {
  cols = 80;
  rows = 24;
  #output = '';
  #wake = (): void => {};
  readonly #dataListeners = new Set<(data: string) => void>();
  readonly #resizeListeners = new Set<() => void>();

  write(data: string): void {
    this.#output += data;
    this.#wake();
  }

  onData(listener: (data: string) => void): { dispose(): void } {
    return subscribe(this.#dataListeners, listener);
  }

  onResize(listener: () => void): { dispose(): void } {
    return subscribe(this.#resizeListeners, listener);
  }

  receive(notice: Notice): void {
    if (notice.type === 'keys') {
      for (const listener of this.#dataListeners) listener(notice.data);
    } else {
      Object.assign(this, { cols: notice.cols, rows: notice.rows });
      for (const listener of this.#resizeListeners) listener();
    }
  }

  /** Waits a little for some, if there is none. */
  async takeOutput(): Promise<string> {
    if (this.#output === '') {
      await new Promise<void>((wake) => {
        this.#wake = wake;
        setTimeout(wake, HEARTBEAT_MS);
      });
    }
    const taken = this.#output.slice(0, MOST.terminalChunk);
    this.#output = this.#output.slice(taken.length);
    return taken;
  }
}

function optionsFor({ lexer, parser, brackets, replOptions }: Grammar): ReplOptions {
  if (replOptions) return replOptions;
  if (!parser) {
    return {
      lexer,
      brackets,
      evaluate: (tokens, { write }) => write(tokens.map(tokenLine).join('')),
    };
  }
  const evaluate = (value: unknown): string => visible(preview(value, MOST.message));
  return { lexer, parse: parser as ReplOptions['parse'], evaluate };
}

/** Starts it again whenever it ends, since a tab has nothing to exit to. */
async function keepRunning(terminal: RemoteTerminal, options: ReplOptions): Promise<void> {
  const entries: string[] = [];
  for (;;) {
    await runRepl({
      ...options,
      terminal,
      history: { load: () => entries, add: (entry) => entries.push(entry) },
      signal: undefined,
    });
  }
}

/** Resolves once the REPL takes keys, or the terminal says why it cannot. */
export async function startRepl(
  terminal: RemoteTerminal,
  setup: Setup,
  size: TerminalSize,
): Promise<void> {
  const print = (text: string): void => terminal.write(text.replace(/\r?\n/g, '\r\n'));
  const complain = (error: unknown): void => print(`${failureOf(error, undefined).message}\n`);
  terminal.receive({ ...size, type: 'resize' });
  try {
    const grammar = await loadGrammar(new Source(setup.grammar), setup.parser);
    printTo(print);
    keepRunning(terminal, optionsFor(grammar)).catch(complain);
  } catch (error) {
    complain(error);
  }
}
