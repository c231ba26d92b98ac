import { colorize, visible } from '@portlex/diagnostics';
import { LexError } from '@portlex/lexer';
import type { ColoredText } from './options.js';

/** Where a host's results or errors go. */
export interface Channel {
  readonly isTerminal: boolean;
  readonly hasColor: boolean;
  readonly columns: number | undefined;
  write(text: string): void;
}

export interface Outputs {
  readonly results: Channel;
  readonly errors: Channel;
  /** Whether `results` can take no more. */
  readonly isClosed: boolean;
  /** Waits until `results` has taken all that was written, so that a slow reader sets the pace. */
  flush(): Promise<void>;
  /** The text of a value that is not a string. */
  inspect(value: unknown, hasColor: boolean): string;
}

const visibleLines = (text: string): string => visible(text, { keepLayout: true });

const isColoredText = (value: unknown): value is ColoredText[] =>
  Array.isArray(value) && value.every((piece) => typeof piece?.text === 'string');

/** A REPL's results and errors. */
export class Printer {
  #isMidLine = false;

  constructor(readonly outputs: Outputs) {}

  write(text: string): void {
    if (text === '' || this.outputs.isClosed) return;
    this.outputs.results.write(text);
    this.#isMidLine = !text.endsWith('\n');
  }

  /** Says that an entry has been typed, which leaves a terminal at the start of a line. */
  noteEntry(): void {
    if (this.outputs.results.isTerminal) this.#isMidLine = false;
  }

  endLine(): void {
    if (this.#isMidLine) this.write('\n');
  }

  result(value: unknown): void {
    const { isTerminal, hasColor } = this.outputs.results;
    this.endLine();
    if (typeof value !== 'string') this.write(`${this.outputs.inspect(value, hasColor)}\n`);
    else this.write(`${isTerminal ? visibleLines(value) : value}\n`);
  }

  /** What `format` gave. Only the REPL's own colour codes reach a terminal. */
  formatted(value: unknown): void {
    if (!isColoredText(value)) {
      this.result(value);
      return;
    }
    const { isTerminal, hasColor } = this.outputs.results;
    const pieces = value.map(({ text, category }) =>
      colorize(isTerminal || hasColor ? visibleLines(text) : text, hasColor ? category : undefined),
    );
    this.endLine();
    this.write(`${pieces.join('')}\n`);
  }

  error(error: unknown): void {
    const { hasColor: color, columns: width } = this.outputs.errors;
    if (error instanceof LexError) {
      this.note(error.frame({ color, width }));
    } else {
      const message = error instanceof Error ? error.message : this.outputs.inspect(error, false);
      this.note(`${color ? colorize('error', 'error') : 'error'}: ${visibleLines(message)}`);
    }
  }

  note(text: string): void {
    if (this.outputs.results.isTerminal) this.endLine();
    this.outputs.errors.write(`${text}\n`);
  }
}
