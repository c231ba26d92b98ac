/** A terminal on Node's streams: its modes, its signals, and putting it back as it was. */
import { constants } from 'node:os';
import { StringDecoder } from 'node:string_decoder';
import { ReadStream, type WriteStream } from 'node:tty';
import { type Action, INTERRUPTED } from '../source.js';
import { MARK_PASTES, type Terminal, type TerminalEvents, UNMARK_PASTES } from '../terminal.js';
import { editInFile } from './external-editor.js';
import { pendingSignals, untilInterrupted } from './interrupt.js';
import { feedOtherReaders, hasOtherReaders } from './other-readers.js';

/** When one of these ends the process, Node leaves the terminal marking pastes. */
const FATAL_SIGNALS = ['SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
/** `npm run` passes on a SIGINT that its child has had already. One that comes this soon is that. */
const REPEATED_SIGINT_MS = 1000;
/** Where no shell controls the job, SIGTSTP is ignored and no SIGCONT comes. */
const SUSPENSION_CHECK_MS = 200;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class NodeTerminal implements Terminal {
  readonly isPlain = process.env.TERM === 'dumb';
  readonly suspend: (() => void) | undefined;
  readonly editElsewhere: ((text: string) => string) | undefined;
  readonly #decoder = new StringDecoder('utf8');
  readonly #wasRaw: boolean;
  /** Streams that only claim to be a terminal, such as a socket's, have no say over the process. */
  readonly #controlsProcess: boolean;
  #events: TerminalEvents | undefined;
  #isEditing = false;
  /** Whether keys go to the REPL. During an evaluation they are for whoever else reads. */
  #isReading = false;
  #hasEnded = false;
  #lastInterruption = -Infinity;
  #lastResumption = -Infinity;
  #suspension: NodeJS.Timeout | undefined;

  constructor(
    private readonly input: ReadStream,
    private readonly screen: WriteStream,
  ) {
    this.#wasRaw = input.isRaw === true;
    this.#controlsProcess = input instanceof ReadStream;
    this.suspend =
      this.#controlsProcess && process.platform !== 'win32' ? this.#suspend : undefined;
    this.editElsewhere = this.#controlsProcess ? this.#editElsewhere : undefined;
  }

  get columns(): number {
    return this.screen.columns || 80;
  }

  get rows(): number {
    return this.screen.rows || 24;
  }

  open(events: TerminalEvents): void {
    this.#events = events;
    this.#listen('on');
  }

  write(text: string): void {
    if (text !== '' && this.screen.writable !== false) this.screen.write(text);
  }

  startEditing(): void {
    this.#setEditing(true);
    this.#setReading(true);
  }

  stopEditing(): void {
    this.#setReading(false);
    this.#setEditing(false);
  }

  /** Leaves raw mode, so that Ctrl-C is a signal and the action may use the terminal itself. */
  async run<Result>(
    action: Action<Result>,
    evaluation: AbortController,
  ): Promise<Result | typeof INTERRUPTED> {
    this.#setReading(false);
    const stopFeeding = feedOtherReaders(this.input, this.#feed, () => this.#isReading);
    // With the input paused, Node would exit under a promise that nothing settles, such as that of
    // a `readline` question after Ctrl-C.
    const keepAlive = this.#controlsProcess ? setTimeout(() => {}, LONGEST_TIMER_MS) : undefined;
    const begin = (): Result | Promise<Result> => {
      this.#setEditing(false);
      return action();
    };
    const finish = (): Promise<void> | undefined => {
      clearTimeout(keepAlive);
      stopFeeding();
      this.startEditing();
      return this.#controlsProcess ? pendingSignals() : undefined;
    };
    const result = await untilInterrupted(begin, finish, evaluation);
    if (result === INTERRUPTED) this.#lastInterruption = performance.now();
    return result;
  }

  close(): void {
    clearTimeout(this.#suspension);
    this.#restore();
    this.#listen('off');
    this.#setReading(false);
    this.input.pause();
  }

  #listen(method: 'on' | 'off'): void {
    this.input[method]('end', this.#end)[method]('error', this.#end);
    this.screen[method]('resize', this.#resize);
    if (!this.#controlsProcess) return;
    process[method]('exit', this.#restore)[method]('SIGCONT', this.#resume);
    // This one stays during an evaluation, which listens for it too.
    process[method]('SIGINT', this.#die);
  }

  #setReading(isReading: boolean): void {
    this.#isReading = isReading;
    this.input.off('data', this.#receive);
    if (isReading) this.input.on('data', this.#receive).resume();
    else if (!hasOtherReaders(this.input)) this.input.pause();
  }

  #setEditing(isEditing: boolean): void {
    if (isEditing === this.#isEditing) return;
    this.#isEditing = isEditing;
    this.#setModes(isEditing);
    if (!this.#controlsProcess) return;
    // With a handler in place, a signal could not end an evaluation that never yields.
    for (const signal of FATAL_SIGNALS) process[isEditing ? 'on' : 'off'](signal, this.#die);
  }

  #setModes(isEditing: boolean): void {
    this.#setRaw(isEditing);
    if (!this.isPlain) this.write(isEditing ? MARK_PASTES : UNMARK_PASTES);
  }

  #setRaw(isRaw: boolean): void {
    if (!this.#hasEnded) this.input.setRawMode?.(isRaw);
  }

  readonly #restore = (): void => {
    this.#setEditing(false);
    if (this.#wasRaw) this.#setRaw(true);
  };

  readonly #receive = (chunk: Buffer | string): void =>
    this.#events?.data(typeof chunk === 'string' ? chunk : this.#decoder.write(chunk));

  readonly #feed = (): boolean => {
    const line = this.#events?.takeBack();
    if (line) this.input.emit('data', this.input.readableEncoding ? line : Buffer.from(line));
    return Boolean(line);
  };

  /** It blocks with the handlers in place, so that a signal waits until the file has been removed. */
  readonly #editElsewhere = (text: string): string => {
    const streams = [this.input, this.screen, this.screen] as { fd?: number }[];
    this.#setModes(false);
    try {
      return editInFile(
        text,
        streams.map(({ fd }) => fd ?? 'inherit'),
      );
    } finally {
      this.#setModes(true);
      // Ctrl-C and Ctrl-Z in the editor have reached this process too.
      this.#lastInterruption = this.#lastResumption = performance.now();
    }
  };

  readonly #resize = (): void => this.#events?.resize();

  readonly #end = (): void => {
    this.#hasEnded = true;
    this.#events?.end();
  };

  /** Restores the terminal and lets the signal take its course, unless the program handles it. */
  readonly #die = (signal: NodeJS.Signals): void => {
    const isRepeat =
      signal === 'SIGINT' && performance.now() - this.#lastInterruption < REPEATED_SIGINT_MS;
    if (isRepeat || process.listenerCount(signal) > 1) return;
    this.close();
    // Windows cannot raise SIGHUP, so the process ends with the status that a shell would report.
    if (process.platform === 'win32') process.exit(128 + constants.signals[signal]);
    process.kill(process.pid, signal);
  };

  /** Stops the whole process group, as the terminal would: a shell waits for `npm`, not for us. */
  readonly #suspend = (): void => {
    this.#setEditing(false);
    this.#suspension = setTimeout(this.#resume, SUSPENSION_CHECK_MS);
    process.kill(0, 'SIGTSTP');
  };

  readonly #resume = (): void => {
    // The timer and the signal both come after one stop, in either order.
    const isRepeat = performance.now() - this.#lastResumption < SUSPENSION_CHECK_MS;
    if (!this.#suspension && (isRepeat || !this.#isEditing)) return;
    clearTimeout(this.#suspension);
    this.#suspension = undefined;
    // After a stop from outside, the shell has changed the mode behind Node's back.
    this.#setEditing(false);
    this.#setEditing(true);
    this.#lastResumption = performance.now();
    this.#events?.resume();
  };
}
