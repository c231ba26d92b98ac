// A REPL on a terminal that xterm.js emulates, through either host.
import { PassThrough, Writable } from 'node:stream';
import { setTimeout as sleep, setImmediate as tick } from 'node:timers/promises';
import { scheme } from '@portlex/languages/scheme';
import { runRepl } from '@portlex/repl';
import { runRepl as runInBrowser } from '@portlex/repl/browser';
import xterm from '@xterm/headless';
import { onTestFinished, vi } from 'vitest';
import { loadGrammar } from '../src/syntax/grammar.js';

// Once this has been loaded, a REPL with a parser takes its first key at once.
await loadGrammar(Object.assign(() => {}, { warnings: [] }));

export const LISP = { lexer: scheme, brackets: [['(', ')']] };
export const [UP, DOWN, RIGHT, LEFT, HOME, END] = [...'ABCDHF'].map((final) => `\x1b[${final}`);
export const [ENTER, ALT_ENTER, TAB, BACKSPACE, DELETE] = ['\r', '\x1b\r', '\t', '\x7f', '\x1b[3~'];
export const ctrl = (letter) => String.fromCharCode(letter.toUpperCase().charCodeAt(0) - 64);
export const marked = (text) => `\x1b[200~${text.replaceAll('\n', '\r')}\x1b[201~`;

/** Slow enough that no key is taken for part of a paste. */
const KEYSTROKE_MS = 250;
/** Long enough that a paste is over, and short enough that the next may continue it. */
const AFTER_PASTE_MS = 40;

let now = 0;

/** The REPL tells pastes from typing by the clock, so during a test only the test moves it. */
function stopClock() {
  if (vi.isMockFunction(performance.now)) return;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
}

export class Session {
  /** The text of each entry that was evaluated. */
  ran = [];
  written = '';

  constructor({ columns = 40, rows = 12, host = 'node', term = 'xterm', ...options } = {}) {
    stopClock();
    this.terminal = new xterm.Terminal({
      cols: columns,
      rows,
      allowProposedApi: true,
      logLevel: 'off',
    });
    const evaluate = (_, { text }) => void this.ran.push(text);
    const all = { ...LISP, evaluate, color: true, continuation: '. ', ...options };
    vi.stubEnv('TERM', term);
    this.done =
      host === 'node'
        ? runRepl({ ...all, ...this.#streams() })
        : runInBrowser({ ...all, terminal: this.terminal });
    vi.unstubAllEnvs();
  }

  #streams() {
    const { terminal } = this;
    const input = Object.assign(new PassThrough(), { isTTY: true, isRaw: false });
    input.setRawMode = (isRaw) => Object.assign(input, { isRaw });
    const output = new Writable({
      write: (chunk, _encoding, done) => {
        this.written += chunk;
        terminal.write(`${chunk}`.replaceAll('\n', '\r\n'));
        done();
      },
    });
    Object.assign(output, { isTTY: true, columns: terminal.cols, rows: terminal.rows });
    terminal.onData((data) => input.write(data));
    terminal.onResize(({ cols, rows }) =>
      Object.assign(output, { columns: cols, rows }).emit('resize'),
    );
    this.input = input;
    return { input, output, errorOutput: output };
  }

  /** Sends each key in a read of its own. A string is typed a character at a time unless it is a sequence. */
  async type(...keys) {
    for (const key of keys.flatMap((each) => (each[0] === '\x1b' ? each : [...each]))) {
      now += KEYSTROKE_MS;
      this.terminal.input(key === '\n' ? ENTER : key);
      await tick();
    }
    return this.settle();
  }

  /** Sends text as a terminal without bracketed paste does, in these reads. */
  async paste(...reads) {
    for (const read of reads) this.terminal.input(read.replaceAll('\n', '\r'));
    await tick();
    now += AFTER_PASTE_MS;
    // The REPL's own timer was set earlier and is shorter, so it fires first.
    await sleep(AFTER_PASTE_MS);
    return this.settle();
  }

  async resize(columns, rows = this.terminal.rows) {
    this.terminal.resize(columns, rows);
    await this.settle();
    return this.settle();
  }

  async settle() {
    await tick();
    await new Promise((resolve) => this.terminal.write('', resolve));
    return this;
  }

  /** The scrollback and the screen, without the empty rows at the end. */
  get rows() {
    const buffer = this.terminal.buffer.active;
    const rows = Array.from({ length: buffer.length }, (_, y) =>
      buffer.getLine(y).translateToString(true).trimEnd(),
    );
    while (rows.at(-1) === '') rows.pop();
    return rows;
  }

  /** `[row, column]`, with rows counted as in `rows`. */
  get cursor() {
    const { baseY, cursorY, cursorX } = this.terminal.buffer.active;
    return [baseY + cursorY, cursorX];
  }

  /** The characters of the cells that pass `test`, with a line for each row that has any. */
  textWhere(test) {
    const buffer = this.terminal.buffer.active;
    return this.rows
      .map((_, y) =>
        Array.from({ length: this.terminal.cols }, (_, x) => buffer.getLine(y).getCell(x)),
      )
      .map((cells) => cells.map((cell) => (test(cell) ? cell.getChars() : '')).join(''))
      .filter(Boolean)
      .join('\n');
  }
}
