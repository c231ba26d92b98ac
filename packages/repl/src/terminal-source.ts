/** Entries and answers from a terminal, on any host. */
import type { Token } from '@portlex/lexer';
import type { History } from './history-store.js';
import { KeyReader, type Reading } from './key-reader.js';
import type { CommonReplOptions } from './options.js';
import type { PromptState } from './prompt.js';
import { type Action, INTERRUPTED, type Input, type Question, type Source } from './source.js';
import { Assistant } from './syntax/assistant.js';
import type { EntryStart } from './syntax/entry.js';
import type { Grammar } from './syntax/grammar.js';
import type { Terminal } from './terminal.js';

export interface Editing {
  readonly options: CommonReplOptions<Token, unknown>;
  readonly promptFor: (state: PromptState) => string;
  readonly hasColor: boolean;
  readonly history: History;
}

/** An answer is plain text after its question. */
const languageOfAnswers = (question: string): Reading['language'] => ({
  blockIndent: 0,
  verdict: () => ({ ends: true }),
  indentation: () => '',
  headOf: () => undefined,
  complete: () => undefined,
  promptAt: () => question,
  spans: () => [],
});

export class TerminalSource implements Source {
  readonly isInteractive = true;
  readonly linesAnswered = 0;
  readonly #reader: KeyReader;
  #kills: readonly string[] = [];

  constructor(
    private readonly terminal: Terminal,
    private readonly editing: Editing,
  ) {
    this.#reader = new KeyReader(terminal, editing.hasColor);
  }

  async read(start: EntryStart, grammar: Grammar | undefined): Promise<Input> {
    const { options, promptFor, history } = this.editing;
    const { state, ending } = await this.#reader.read({
      kind: 'entry',
      language: new Assistant(options, start, promptFor, grammar),
      history: history.entries,
      kills: this.#kills,
    });
    const { text } = state;
    this.#kills = state.kills;
    if (ending !== 'submit')
      return { lines: text.slice(0, text.lastIndexOf('\n') + 1), stop: ending };
    history.add(text);
    return { lines: `${text}\n` };
  }

  async run<Result>(
    action: Action<Result>,
    evaluation: AbortController,
  ): Promise<Result | typeof INTERRUPTED> {
    const noteEnd = (): void => this.#reader.expectTypedAhead();
    evaluation.signal.addEventListener('abort', noteEnd);
    const result = await this.terminal.run(
      () => Promise.resolve(action()).finally(noteEnd),
      evaluation,
    );
    if (result === INTERRUPTED) this.#reader.dropKeys();
    return result;
  }

  async ask(
    { text, isSecret }: Question,
    evaluation: AbortController,
  ): Promise<string | undefined> {
    const { signal } = evaluation;
    const { state, ending } = await this.#reader.read({
      kind: isSecret ? 'secret' : 'answer',
      language: languageOfAnswers(text),
      history: [],
      kills: [],
      signal,
    });
    if (ending === 'interrupt') evaluation.abort();
    if (!signal.aborted) this.terminal.stopEditing();
    return ending === 'submit' ? state.text : undefined;
  }

  interject(print: () => void, shown: string): void {
    this.#reader.interject(print, shown);
  }

  close(): void {
    this.#reader.close();
  }
}
