import type { EntryStart } from './syntax/entry.js';
import type { Grammar } from './syntax/grammar.js';

export const INTERRUPTED = Symbol('interrupted');

export type Action<Result> = () => Result | Promise<Result>;

export interface Input {
  /** Whole lines, each with an LF. */
  readonly lines: string;
  /** Set if the input ends after them, or Ctrl-C dropped them. */
  readonly stop?: 'end' | 'interrupt';
}

export interface Question {
  readonly text: string;
  readonly isSecret: boolean;
}

/** Where input comes from. A terminal gives an entry at a time, and a pipe a line. */
export interface Source {
  readonly isInteractive: boolean;
  /** How many lines of a pipe have gone to questions, and so to no entry. */
  readonly linesAnswered: number;
  read(start: EntryStart, grammar: Grammar | undefined): Promise<Input>;
  /** Runs an evaluation. Gives `INTERRUPTED` if it is aborted, as Ctrl-C does. */
  run<Result>(
    action: Action<Result>,
    evaluation: AbortController,
  ): Promise<Result | typeof INTERRUPTED>;
  /** Only during an evaluation, and one at a time. Undefined if that is aborted or the input ends. */
  ask(question: Question, evaluation: AbortController): Promise<string | undefined>;
  /** Calls `print`, which puts `shown` on the screen. That must not land in an entry that is being edited. */
  interject(print: () => void, shown: string): void;
  /** Also ends a `read` that is under way. It may be called again. */
  close(): void;
}

/** Runs `action` until it settles or `signal` is aborted. */
export function untilAborted<Result>(
  signal: AbortSignal,
  action: Action<Result>,
): Promise<Result | typeof INTERRUPTED> {
  const interruption = new Promise<typeof INTERRUPTED>((resolve) => {
    signal.addEventListener('abort', () => resolve(INTERRUPTED));
  });
  return Promise.race([interruption, action()]);
}
