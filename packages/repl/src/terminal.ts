import type { Action, INTERRUPTED } from './source.js';

/** Bracketed paste: while it is on, the terminal sends a sequence before and after what is pasted. */
export const [MARK_PASTES, UNMARK_PASTES] = ['\x1b[?2004h', '\x1b[?2004l'];

export interface TerminalEvents {
  data(text: string): void;
  resize(): void;
  /** The program was stopped and goes on, and others have written to the terminal. */
  resume(): void;
  end(): void;
  /** Takes back the next line that was typed ahead, or what there is of it, for another reader. */
  takeBack(): string;
}

/** A host's terminal. */
export interface Terminal {
  readonly columns: number;
  readonly rows: number;
  /** It obeys no escape sequences. */
  readonly isPlain: boolean;
  open(events: TerminalEvents): void;
  write(text: string): void;
  /** From now on, keys are sent as they are pressed, and pastes are marked. */
  startEditing(): void;
  /** Puts the terminal in its normal mode, and leaves its input to any other reader. */
  stopEditing(): void;
  /** Runs an evaluation with editing stopped. Ctrl-C aborts it. */
  run<Result>(
    action: Action<Result>,
    evaluation: AbortController,
  ): Promise<Result | typeof INTERRUPTED>;
  /** Stops the program as Ctrl-Z does, where that is possible. A `resume` event follows. */
  readonly suspend?: (() => void) | undefined;
  /** Gives a text as the user's own editor leaves it, where there is one. It throws if that fails. */
  readonly editElsewhere?: ((text: string) => string) | undefined;
  close(): void;
}
