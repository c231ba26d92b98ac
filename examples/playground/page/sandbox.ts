import type { Notice, Question } from '../messages.js';

/** The worker's script, put in by the build. */
declare const WORKER_SOURCE: string;

/** Describing runs none of the grammar's code, but builds its whole automaton. */
const TIME_LIMIT_SECONDS: Partial<Record<Question['type'], number>> = {
  describe: 60,
  parse: 30,
  lex: 3,
  output: 3,
};
const USUAL_LIMIT_SECONDS = 10;
const START_LIMIT_SECONDS = 20;
const UNRULY = 'Stopped, because the grammar sent a message of its own or too large a result.';
const NOT_STARTED =
  'The worker did not start. Check that sandbox.html is beside this page, and reload.';

/**
 * Runs one worker at a time in a frame that has no origin and no network: see sandbox/relay.ts.
 * Await each `restart` and `ask` before the next. After one has failed, `restart` is needed.
 */
export class Sandbox {
  #frame: HTMLIFrameElement | undefined;
  #port: MessagePort | undefined;
  #settle: ((reply: string | null) => void) | undefined;

  get isRunning(): boolean {
    return this.#port !== undefined;
  }

  /** Starts a new worker, so that nothing is left of the last grammar. */
  async restart(): Promise<void> {
    this.#port?.close();
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }) => (this.#settle ? this.#settle(data) : this.stop());
    const start = (): void => this.#frame?.contentWindow?.postMessage(WORKER_SOURCE, '*', [port2]);
    if (this.#frame) start();
    else this.#openFrame(start);
    await this.#reply(START_LIMIT_SECONDS, NOT_STARTED);
  }

  /** The reply is whatever the grammar made of it, so check it before use. */
  async ask(message: Question): Promise<unknown> {
    if (!this.#port) throw new Error(UNRULY);
    this.#port.postMessage({ message, wantsReply: true });
    const seconds = TIME_LIMIT_SECONDS[message.type] ?? USUAL_LIMIT_SECONDS;
    const cause =
      message.type === 'describe'
        ? 'The grammar is too large to check for warnings here.'
        : 'Look for an endless loop in the grammar.';
    return JSON.parse(await this.#reply(seconds, `Stopped after ${seconds} seconds. ${cause}`));
  }

  tell(message: Notice): void {
    this.#port?.postMessage({ message, wantsReply: false });
  }

  /** Makes the `restart` or `ask` that is waiting fail at once. */
  abandon(): void {
    this.#settle?.(null);
  }

  /** The frame goes too, since a worker that ran out of memory may have taken it down. */
  stop(): void {
    this.#port?.close();
    this.#frame?.remove();
    this.#port = this.#frame = undefined;
  }

  #openFrame(onLoad: () => void): void {
    this.#frame = document.createElement('iframe');
    this.#frame.sandbox.add('allow-scripts');
    this.#frame.hidden = true;
    this.#frame.src = 'sandbox.html';
    this.#frame.addEventListener('load', onLoad, { once: true });
    document.body.append(this.#frame);
  }

  #reply(seconds: number, ifLate: string): Promise<string> {
    return new Promise((resolve, reject) => {
      const settle = (reply: string | null, complaint = UNRULY): void => {
        clearTimeout(timer);
        this.#settle = undefined;
        if (reply !== null) resolve(reply);
        else {
          this.stop();
          reject(new Error(complaint));
        }
      };
      const timer = setTimeout(() => settle(null, ifLate), seconds * 1000);
      this.#settle = settle;
    });
  }
}
