import type { CommonReplOptions } from './options.js';

/** Keeps entries between runs. */
export interface HistoryStore {
  /** The entries so far, the oldest first. It is called once, at the start. */
  load(): Iterable<string>;
  /** Called for each entry before it runs, unless it is blank, filtered out, or repeats the one before. */
  add(entry: string): void;
}

/** The entries that can be recalled. A REPL is still of use without a store, so its first failure is only a warning. */
export class History {
  /** The oldest first. */
  entries: string[] = [];

  constructor(
    private store: HistoryStore | undefined,
    private readonly options: Pick<CommonReplOptions, 'historyFilter' | 'historyLimit'>,
    private readonly warn: (error: Error) => void,
  ) {
    this.#withStore((store) => {
      const all = [...store.load()];
      this.entries = all.slice(Math.max(0, all.length - (options.historyLimit ?? all.length)));
    });
  }

  add(entry: string): void {
    if (entry.trim() === '' || entry === this.entries.at(-1) || !this.#keeps(entry)) return;
    this.entries.push(entry);
    this.#withStore((store) => store.add(entry));
  }

  #keeps(entry: string): boolean {
    try {
      return !this.options.historyFilter || this.options.historyFilter(entry);
    } catch (error) {
      this.warn(new Error(`the entry is not in the history: ${(error as Error)?.message}`));
      return false;
    }
  }

  #withStore(action: (store: HistoryStore) => void): void {
    try {
      if (this.store) action(this.store);
    } catch (error) {
      this.store = undefined;
      this.warn(new Error(`the history will not be saved: ${(error as Error).message}`));
    }
  }
}
