/** Joins the editor to a terminal, on any host. Keys that come while nothing is being read wait here. */
import { PlainScreen } from './display/plain-screen.js';
import { AnsiScreen, type Screen } from './display/screen.js';
import type { Scene } from './display/view.js';
import { step, undoable } from './editor/editor.js';
import { ENTER, KeyQueue } from './editor/key-queue.js';
import type { Key } from './editor/keys.js';
import { type EditorState, emptyState, type Language, splice } from './editor/state.js';
import type { Terminal } from './terminal.js';

/** One text to be read: an entry, or the answer to a question. */
export interface Reading {
  readonly language: Language & Pick<Scene, 'spans'>;
  readonly history: readonly string[];
  /** What Ctrl-Y can put back. */
  readonly kills: readonly string[];
  /** An answer is one line. A secret is an answer that is not shown. */
  readonly kind: 'entry' | 'answer' | 'secret';
  /** Ends it as Ctrl-C does. */
  readonly signal?: AbortSignal;
}

type Ending = 'submit' | 'interrupt' | 'end';

export class KeyReader {
  readonly #keys = new KeyQueue();
  readonly #screen: Screen;
  #state = emptyState();
  /** Set while a text is on the screen. */
  #reading: Reading | undefined;
  #isSuspended = false;
  #hasBegun = false;
  #hasEnded = false;
  #isClosed = false;
  #wake = (): void => {};

  constructor(
    private readonly terminal: Terminal,
    private readonly hasColor: boolean,
  ) {
    this.#screen = terminal.isPlain ? new PlainScreen() : new AnsiScreen();
    terminal.open({
      data: (text) => {
        this.#keys.receive(text, performance.now());
        this.#wake();
      },
      resize: () => this.#redraw((scene) => this.#screen.resize(scene)),
      resume: () => {
        this.#isSuspended = false;
        this.#redraw((scene) => this.#screen.begin(scene));
      },
      end: () => {
        this.#hasEnded = true;
        this.#keys.flush();
        this.#wake();
      },
      takeBack: () => this.#keys.takeLine(),
    });
  }

  /** Leaves the text on the screen, and the cursor at its end. */
  async read(reading: Reading): Promise<{ state: EditorState; ending: Ending }> {
    if (this.#isClosed) return { state: emptyState(), ending: 'end' };
    const wake = (): void => this.#wake();
    this.#state = emptyState(reading.kills);
    this.#reading = reading;
    reading.signal?.addEventListener('abort', wake);
    if (reading.kind !== 'entry' || !this.#hasBegun) this.expectTypedAhead();
    this.#hasBegun = true;
    this.terminal.startEditing();
    this.terminal.write(this.#screen.begin(this.#scene(reading)));
    try {
      const ending = await this.#edit(reading);
      const mark = ending === 'interrupt' ? '^C' : '';
      const lineBreak = ending === 'interrupt' && reading.kind !== 'entry' ? '' : '\r\n';
      this.#redraw((scene) => this.#screen.finish(this.#shown, scene) + mark + lineBreak);
      return { state: this.#state, ending };
    } finally {
      reading.signal?.removeEventListener('abort', wake);
      this.#reading = undefined;
      this.#state = emptyState();
    }
  }

  /** For when the terminal leaves its normal mode. */
  expectTypedAhead(): void {
    this.#keys.startEditing(performance.now());
  }

  dropKeys(): void {
    this.#keys.clear();
  }

  interject(print: () => void, shown: string): void {
    if (this.#reading && !this.#isSuspended) this.terminal.write(this.#screen.erase());
    print();
    this.#redraw((scene) => this.#screen.resume(shown, scene));
  }

  /** A text that is being edited stays on the screen, and the cursor goes below it. */
  close(): void {
    if (this.#isClosed) return;
    this.#redraw((scene) => `${this.#screen.finish(this.#shown, scene)}\r\n`);
    this.#reading = undefined;
    this.#isClosed = this.#hasEnded = true;
    this.#keys.clear();
    this.terminal.close();
    this.#wake();
  }

  get #shown(): EditorState {
    return this.#reading?.kind === 'secret' ? emptyState() : this.#state;
  }

  /** Takes keys until one ends the text. It draws only when none is waiting. */
  async #edit(reading: Reading): Promise<Ending> {
    while (!reading.signal?.aborted) {
      const scene = this.#scene(reading);
      const key = this.#isSuspended ? undefined : this.#keys.take(performance.now());
      if (!key) {
        if (this.#hasEnded) return 'end';
        await this.#drawAndWait(scene);
      } else if (key.type === 'position') {
        this.terminal.write(this.#screen.locate(key.row, key.column));
      } else {
        const isEntry = reading.kind === 'entry';
        const { state, request, rest, later } = step(
          this.#state,
          isEntry ? key : this.#withinLine(key),
          scene,
        );
        this.#state = state;
        if (rest) this.#keys.putBack(rest);
        if (later) void this.#adopt(later, state);
        if (request === 'clear') this.terminal.write(this.#screen.clear());
        else if (request === 'suspend') this.#suspend(scene);
        else if (request === 'edit' && isEntry) this.#editElsewhere(scene);
        else if (request && request !== 'edit') return request;
      }
    }
    return 'interrupt';
  }

  /** Any line break ends an answer, and what follows it waits. */
  #withinLine(key: Key): Key {
    if (key.type === 'press') return ['ctrl-j', 'alt-enter'].includes(key.name) ? ENTER : key;
    if (!('text' in key) || !key.text.includes('\n')) return key;
    const end = key.text.indexOf('\n');
    if (end + 1 < key.text.length) this.#keys.putBack({ ...key, text: key.text.slice(end + 1) });
    this.#keys.putBack(ENTER);
    return { type: 'paste', text: key.text.slice(0, end) };
  }

  /** Each key makes a new state, so the words are dropped if any has come since they were asked for. */
  async #adopt(later: Promise<EditorState>, asked: EditorState): Promise<void> {
    const state = await later;
    if (this.#state !== asked) return;
    this.#state = state;
    this.#wake();
  }

  async #drawAndWait(scene: Scene): Promise<void> {
    const woken = new Promise<void>((resolve) => {
      this.#wake = resolve;
    });
    if (!this.#isSuspended) this.terminal.write(this.#screen.draw(this.#shown, scene));
    const delay = this.#isSuspended ? undefined : this.#keys.delay(performance.now());
    const timer = delay === undefined ? undefined : setTimeout(this.#wake, Math.max(0, delay));
    await woken;
    clearTimeout(timer);
  }

  #suspend(scene: Scene): void {
    if (!this.terminal.suspend) return;
    this.terminal.write(`${this.#screen.finish(this.#shown, scene)}\r\n`);
    this.#isSuspended = true;
    this.terminal.suspend();
  }

  /** The text comes back to be looked at, and runs only at Enter. */
  #editElsewhere(scene: Scene): void {
    const { terminal } = this;
    const state = this.#state;
    if (!terminal.editElsewhere) {
      this.#state = { ...state, problem: 'no editor can be started here' };
      return;
    }
    terminal.write(this.#screen.erase() + this.#screen.begin(scene));
    try {
      const text = terminal.editElsewhere(state.text);
      this.#state = undoable(state, splice(state, 0, state.text.length, text));
    } catch (error) {
      this.#state = { ...state, problem: (error as Error).message };
    }
    this.expectTypedAhead();
    terminal.write(this.#screen.begin(this.#scene(this.#reading as Reading)));
  }

  /** If a text is on the screen, writes what `prepare` gives and has the text drawn again. */
  #redraw(prepare: (scene: Scene) => string): void {
    if (!this.#reading || this.#isSuspended) return;
    this.terminal.write(prepare(this.#scene(this.#reading)));
    this.#wake();
  }

  #scene({ language, history }: Reading): Scene {
    const { columns, rows, isPlain } = this.terminal;
    return {
      language,
      spans: (text, from, to) => language.spans(text, from, to),
      history,
      hasColor: this.hasColor && !isPlain,
      columns,
      rows,
      isPlain,
    };
  }
}
