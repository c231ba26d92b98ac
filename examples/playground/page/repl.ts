/** The REPL tab: a terminal, whose keys go to a worker of its own and whose text comes from there. */
import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import { MOST, type Setup } from '../messages.js';
import { text } from './check.js';
import { byId } from './dom.js';
import { Sandbox } from './sandbox.js';
import { shareTabKey } from './tab-key.js';

/** The control sequences that repeat their work as often as they are told. The REPL sends none. */
const REPEATING_SEQUENCES = 'bILMSTZ';
const HYPERLINK = 8;
const FULL_RESET = '\x1bc';

export class ReplView {
  readonly #sandbox = new Sandbox();
  readonly #terminal = new Terminal({
    fontSize: 13,
    fontFamily: 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace',
    minimumContrastRatio: 4.5,
    theme: { background: '#171b22', foreground: '#dde3ec' },
  });
  readonly #fit = new FitAddon();
  #setup: Setup | undefined;
  /** That with which the REPL was last started. */
  #started: Setup | undefined;
  #isRunning = false;
  /** Keys that wait for the REPL to start. Undefined once it has. */
  #typedAhead: string | undefined = '';

  constructor(private readonly panel: HTMLElement) {
    const terminal = this.#terminal;
    terminal.loadAddon(this.#fit);
    // A grammar can write anything here. It must not keep the page busy, or make a link.
    for (const final of REPEATING_SEQUENCES)
      terminal.parser.registerCsiHandler({ final }, () => true);
    terminal.parser.registerOscHandler(HYPERLINK, () => true);
    // Keys that the terminal does not take are the browser's, which pastes or copies.
    terminal.attachCustomKeyEventHandler(({ ctrlKey, altKey, key }) => {
      const letter = ctrlKey && !altKey ? key.toLowerCase() : '';
      return !(letter === 'v' || (letter === 'c' && terminal.hasSelection()));
    });
    shareTabKey(panel);
    terminal.onData((data) => {
      if (!this.#isRunning) void this.#run('');
      else if (this.#typedAhead !== undefined) this.#typedAhead += data;
      else this.#sandbox.tell({ type: 'keys', data });
    });
    terminal.onResize((size) => this.#sandbox.tell({ type: 'resize', ...size }));
    new ResizeObserver(() => panel.hidden || this.#fit.fit()).observe(panel);
  }

  /** Call it when the panel has been shown. */
  open(takesFocus: boolean): void {
    const terminal = this.#terminal;
    if (!terminal.element) terminal.open(byId('terminal'));
    terminal.textarea?.setAttribute('aria-describedby', 'repl-keys');
    this.#fit.fit();
    if (takesFocus) terminal.focus();
    this.#keepUp();
  }

  /** A change of grammar or parser starts the REPL afresh. */
  use(setup: Setup): void {
    const isSame = setup.grammar === this.#setup?.grammar && setup.parser === this.#setup.parser;
    if (!isSame) this.#setup = setup;
    this.#keepUp();
  }

  #keepUp(): void {
    if (!this.#isRunning && this.#setup !== this.#started) void this.#run(FULL_RESET);
  }

  /** Asks for output only when the last has been drawn, so that the worker cannot outrun the page. */
  async #run(opening: string): Promise<void> {
    const setup = this.#setup;
    if (this.panel.hidden || !setup) return;
    this.#started = setup;
    this.#isRunning = true;
    this.#typedAhead = '';
    try {
      await this.#write(opening);
      await this.#sandbox.restart();
      const { cols, rows } = this.#terminal;
      await this.#write(await this.#sandbox.ask({ type: 'repl', setup, size: { cols, rows } }));
      if (this.#typedAhead) this.#sandbox.tell({ type: 'keys', data: this.#typedAhead });
      this.#typedAhead = undefined;
      while (setup === this.#setup) await this.#write(await this.#sandbox.ask({ type: 'output' }));
    } catch (error) {
      await this.#write(
        `\x1b[0m\r\n${(error as Error).message}\r\nPress a key to start again.\r\n`,
      );
    }
    this.#isRunning = false;
    this.#keepUp();
  }

  #write(output: unknown): Promise<void> {
    return new Promise((done) => this.#terminal.write(text(output, MOST.terminalChunk), done));
  }
}
