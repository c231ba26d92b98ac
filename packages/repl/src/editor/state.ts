/** The editor's state is immutable data. Keys and a state go in, and a state comes out. */

export interface Buffer {
  readonly text: string;
  readonly cursor: number;
}

export interface Completion {
  /** The text before the cursor that the words extend, or replace if they differ from it in case. */
  readonly prefix: string;
  readonly words: readonly string[];
  readonly problem?: string;
}

/** A visit to the history with Up and Down. */
export interface Recall {
  /** The entry shown. The history's length stands for the draft that was being typed. */
  readonly index: number;
  /** Only entries that start with this are visited. */
  readonly prefix: string;
  /** The entries that were left, as they were left. */
  readonly edits: ReadonlyMap<number, string>;
}

export interface Search {
  readonly query: string;
  /** The entry shown, as in `Recall`. */
  readonly index: number;
  readonly isFound: boolean;
  /** What cancelling brings back. */
  readonly draft: Buffer;
}

/** What lasts only until the next key, which may build on it. */
export interface Aftermath {
  /** Keys of one kind in a row are undone together, and kills in a row are yanked together. */
  readonly kind?: 'typing' | 'erasing' | 'kill';
  /** The screen column that Up and Down aim for. */
  readonly goal?: number;
  /** The length of the indentation before the cursor that the editor added. */
  readonly indented?: number;
  /** The indentation that the line had before its first word moved it. */
  readonly outdented?: string;
  /** Set by Ctrl-X, which begins a command of two keys. */
  readonly isAfterCtrlX?: boolean;
  /** Which of the kills was just yanked. */
  readonly yanked?: number;
}

export interface EditorState extends Buffer {
  readonly undos: readonly Buffer[];
  readonly redos: readonly Buffer[];
  /** The newest first. */
  readonly kills: readonly string[];
  readonly after: Aftermath;
  readonly recall?: Recall | undefined;
  readonly search?: Search | undefined;
  /** The list under the entry, and how often Tab has turned its page. */
  readonly menu?: (Completion & { readonly page: number }) | undefined;
  /** A message under the entry. */
  readonly problem?: string | undefined;
}

/** How a line break came: typed, as the last thing in a paste so far, or with more waiting behind it. */
export type Arrival = 'typed' | 'pasted' | 'followed';

export interface Verdict {
  readonly ends: boolean;
  /** Why an entry that goes on cannot run as it stands. */
  readonly problem?: string;
}

/** The first token of a line. */
export interface LineHead {
  readonly end: number;
  /** If it closes or divides a block, the indentation of the line that opened that. */
  readonly indentation: string | undefined;
}

/** What the editor asks about the text. */
export interface Language {
  /** The columns by which a block is indented, or 0 if the language has no such blocks. */
  readonly blockIndent: number;
  /** Whether the entry ends with the line break at `end`. */
  verdict(text: string, end: number, arrival: Arrival): Verdict;
  /** The indentation that suits the line which starts at `start`. */
  indentation(text: string, start: number): string;
  headOf(text: string, start: number): LineHead | undefined;
  /** Undefined if the REPL has no completion. */
  complete(text: string, cursor: number): Completion | Promise<Completion> | undefined;
  /** The prompt of the line that starts at `offset`. */
  promptAt(text: string, offset: number): string;
}

/** What the editor reads and never changes. */
export interface Surroundings {
  readonly language: Language;
  /** The oldest first. */
  readonly history: readonly string[];
  readonly columns: number;
  readonly rows: number;
  /** Without colour a suggestion would look like typed text, so there is none. */
  readonly hasColor: boolean;
  /** The terminal cannot move its cursor, so text is only added and erased at the end. */
  readonly isPlain: boolean;
}

export const emptyState = (kills: readonly string[] = []): EditorState => ({
  text: '',
  cursor: 0,
  undos: [],
  redos: [],
  kills,
  after: {},
});

/** Replaces a stretch of the text, and puts the cursor after what is new. */
export function splice(state: EditorState, from: number, to: number, insertion = ''): EditorState {
  const text = state.text.slice(0, from) + insertion + state.text.slice(to);
  return { ...state, text, cursor: from + insertion.length };
}

export const insert = (state: EditorState, text: string): EditorState =>
  splice(state, state.cursor, state.cursor, text);
