import { type Action, INTERRUPTED, untilAborted } from '../source.js';
import { MARK_PASTES, type Terminal, type TerminalEvents, UNMARK_PASTES } from '../terminal.js';

/** The part of an xterm.js `Terminal` that a REPL uses. */
export interface XtermLike {
  readonly cols: number;
  readonly rows: number;
  write(data: string): void;
  onData(listener: (data: string) => void): { dispose(): void };
  onResize(listener: () => void): { dispose(): void };
}

export class BrowserTerminal implements Terminal {
  readonly isPlain = false;
  #subscriptions: { dispose(): void }[] = [];
  #events: TerminalEvents | undefined;
  #evaluation: AbortController | undefined;
  /** Once it is closed nothing is written, since the terminal may be disposed of or in other use. */
  isClosed = false;

  constructor(private readonly xterm: XtermLike) {}

  get columns(): number {
    return this.xterm.cols;
  }

  get rows(): number {
    return this.xterm.rows;
  }

  open(events: TerminalEvents): void {
    this.#events = events;
    const receive = (data: string): void => {
      if (this.#evaluation && data === '\x03') this.#interrupt();
      else events.data(data);
    };
    this.#subscriptions = [this.xterm.onData(receive), this.xterm.onResize(() => events.resize())];
  }

  write(text: string): void {
    if (text !== '' && !this.isClosed) this.xterm.write(text.replace(/\r?\n/g, '\r\n'));
  }

  startEditing(): void {
    this.write(MARK_PASTES);
  }

  /** It has no other mode, and no other reader. */
  stopEditing(): void {}

  async run<Result>(
    action: Action<Result>,
    evaluation: AbortController,
  ): Promise<Result | typeof INTERRUPTED> {
    this.#evaluation = evaluation;
    if (this.isClosed) return INTERRUPTED;
    try {
      return await untilAborted(evaluation.signal, action);
    } finally {
      this.#evaluation = undefined;
    }
  }

  /** Also ends the reading or the evaluation that is under way. */
  close(): void {
    this.write(UNMARK_PASTES);
    this.isClosed = true;
    for (const subscription of this.#subscriptions.splice(0)) subscription.dispose();
    this.#evaluation?.abort();
    this.#events?.end();
  }

  #interrupt(): void {
    this.write('^C');
    this.#evaluation?.abort();
  }
}
