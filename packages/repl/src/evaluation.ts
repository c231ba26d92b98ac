/** One call of `evaluate` or of a command, with the questions that it asks. */
import { visible } from '@portlex/diagnostics';
import type { ShellContext } from './options.js';
import type { Printer } from './printer.js';
import type { INTERRUPTED, Question, Source } from './source.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds a terminal's colour codes
const COLOR_CODE = /(\x1b\[[\d;:]*m)/;

/** A question may quote the user's data, so of all control characters it keeps only colours. */
const harmless = (question: string): string =>
  question
    .split(COLOR_CODE)
    .map((piece, index) => (index % 2 ? piece : visible(piece, { keepLayout: true })))
    .join('');

export class Evaluation {
  readonly #controller = new AbortController();
  /** Settles once all the questions so far are over. */
  #questions: Promise<unknown> | undefined;
  #isOver = false;

  constructor(
    private readonly source: Source,
    private readonly printer: Printer,
  ) {}

  async run<Result>(
    action: (context: ShellContext) => Result | Promise<Result>,
    { text, exit }: Pick<ShellContext, 'text' | 'exit'>,
  ): Promise<Result | typeof INTERRUPTED> {
    const { source, printer } = this;
    const context: ShellContext = {
      text,
      exit,
      signal: this.#controller.signal,
      write: (output) =>
        source.interject(
          () => printer.write(output),
          printer.outputs.results.isTerminal ? output : '',
        ),
      ask: (question, options) => this.#ask(question, Boolean(options?.secret)),
    };
    try {
      return await source.run(() => this.#withAnswers(() => action(context)), this.#controller);
    } finally {
      this.#isOver = true;
      // An aborted question has yet to leave the screen.
      if (this.#questions) await this.#questions;
    }
  }

  abort(): void {
    this.#controller.abort();
  }

  /** Waits also for questions that `action` did not wait for, whose answers would become entries. */
  #withAnswers<Result>(action: () => Result | Promise<Result>): Promise<Result> {
    let outcome: Promise<Result>;
    try {
      outcome = Promise.resolve(action());
    } catch (error) {
      outcome = Promise.reject(error);
    }
    return outcome.finally(async () => {
      for (let awaited: unknown; awaited !== this.#questions; await awaited)
        awaited = this.#questions;
      this.#isOver = true;
    });
  }

  #ask(text: string, isSecret: boolean): Promise<string> {
    if (typeof text !== 'string') {
      return Promise.reject(new TypeError(`ask needs a string, but got ${typeof text}`));
    }
    const question = { text: harmless(text), isSecret };
    const answer = Promise.resolve(this.#questions).then(() => this.#answer(question));
    this.#questions = answer.catch(() => {});
    return answer;
  }

  async #answer(question: Question): Promise<string> {
    const { signal } = this.#controller;
    signal.throwIfAborted();
    if (this.#isOver) throw new Error('ask was called after its evaluation had ended');
    const answer = await this.source.ask(question, this.#controller);
    if (this.source.isInteractive) this.printer.noteEntry();
    signal.throwIfAborted();
    if (answer === undefined) throw new Error('the input ended before an answer');
    return answer;
  }
}
