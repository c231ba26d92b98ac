/** What passes between the build, the page and the worker. */

/** What the user has entered. */
export interface Draft {
  readonly grammar: string;
  readonly input: string;
  /** The name of the parser that was picked. Without it, the playground picks one. */
  readonly parser?: string | undefined;
}

export interface Preset extends Draft {
  readonly id: string;
  readonly title: string;
}

/** Picked in place of a parser's name, to see the tokens alone. */
export const NO_PARSER = '(none)';

/** The worker sends no more than this, and the page takes no more. */
export const MOST = {
  highlights: 50_000,
  rows: 1000,
  mistakes: 50,
  edits: 10_000,
  warnings: 100,
  parsers: 500,
  diagrams: 3000,
  completions: 500,
  /** The rows of an outline that are drawn at one time. */
  outlineRows: 200,
  /** The parts of one diagram. */
  shapes: 400,
  /** The rest are lengths of text. */
  cell: 120,
  message: 4000,
  printed: 20_000,
  report: 400_000,
  terminalChunk: 16_000,
} as const;

export interface Job extends Draft {
  readonly showsSkipped: boolean;
  /** The width of a code frame. */
  readonly columns: number;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TerminalSize {
  readonly cols: number;
  readonly rows: number;
}

/** What a worker is started with. Another grammar or parser needs another worker. */
export type Setup = Omit<Draft, 'input'>;

export type OutlineName = 'tree' | 'value';

/**
 * `at` is the index of a row, or for `move` a number of rows. The others act on the chosen row:
 * `in` opens it or else steps into it, `out` closes it or else steps out, and `unfold` opens what
 * is inside it too.
 */
export type OutlineCommand =
  | { readonly verb: 'choose' | 'toggle' | 'move'; readonly at: number }
  | { readonly verb: 'in' | 'out' | 'unfold' };

/** What is asked about a grammar. Those after `lex` are about its input, unless they bring one. */
export interface Queries {
  load(setup: Setup): Loading;
  describe(nothing: null): Description;
  lex(job: Pick<Job, 'input' | 'showsSkipped'>): Lexing;
  tokens(place: TokenPlace): TokenPage;
  parse(nothing: null): Parsing;
  trace(nothing: null): { readonly lines: string };
  locate(span: Span): Location;
  navigate(request: OutlineCommand & { readonly outline: OutlineName }): OutlinePage;
  complete(request: { readonly input: string; readonly offset: number }): Completions;
}

export type Query = keyof Queries;
export type RequestOf<Type extends Query> = Parameters<Queries[Type]>[0];
export type AnswerTo<Type extends Query> = ReturnType<Queries[Type]>;

/** Each gets one reply: a query a `Reply`, and the others text for the terminal. */
export type Question =
  | { readonly type: Query; readonly request: unknown; readonly columns: number }
  | { readonly type: 'repl'; readonly setup: Setup; readonly size: TerminalSize }
  | { readonly type: 'output' };

/**
 * `printed` is what the grammar has written to the console, as it loaded and for this input. The
 * `warnings` beside a failure are those of the source alone, which may be its cause.
 */
export type Reply = { readonly printed: string } & (
  | { readonly answer: unknown }
  | { readonly failure: Remark; readonly warnings: readonly Remark[] }
);

/** These get no reply. */
export type Notice =
  { readonly type: 'keys'; readonly data: string } | ({ readonly type: 'resize' } & TerminalSize);

/** `line` is a line of the grammar, counted from 1, or 0 where it is not known. */
export interface Remark {
  readonly message: string;
  readonly line: number;
}

export interface Loading {
  readonly parsers: readonly string[];
  /** The one that runs, or `NO_PARSER`. */
  readonly parser: string;
}

export interface Highlight extends Span {
  readonly kind: string;
  /** A `Category`, or empty. */
  readonly category: string;
}

/** A part of the input, and the key of the diagram of whatever matched it. That may be no diagram's. */
export interface Match extends Span {
  readonly diagram: string;
}

/** A token, with its parts written out for people. */
export interface Row extends Highlight, Match {
  readonly position: string;
  readonly text: string;
  readonly value: string;
  readonly skipped: boolean;
}

export interface Edit extends Span {
  readonly text: string;
}

/** An error in the input. `help` says what `fix` does, which is empty if there is none. */
export interface Mistake extends Span {
  readonly frame: string;
  readonly help: string;
  readonly fix: readonly Edit[];
}

/** Here and below, a list holds only the first so many, and its count is of all. */
export interface Mistakes {
  readonly mistakes: readonly Mistake[];
  readonly mistakeCount: number;
}

/** Some rows of the table of tokens, and the index of the first. */
export interface TokenPage {
  readonly rows: readonly Row[];
  readonly first: number;
  readonly tokenCount: number;
}

/** The index of a row, or an offset in its token. */
export type TokenPlace = { readonly index: number } | { readonly offset: number };

export interface Lexing extends Mistakes, TokenPage {
  readonly highlights: readonly Highlight[];
}

export interface OutlineRow {
  readonly label: string;
  readonly detail: string;
  readonly match?: Match | undefined;
  /** These two count from 1. */
  readonly level: number;
  readonly position: number;
  readonly siblingCount: number;
  /** Undefined for a leaf. */
  readonly isOpen?: boolean | undefined;
}

/** Some rows of a folded outline. `first` and `chosen` are indexes among all that are not folded away. */
export interface OutlinePage {
  readonly rows: readonly OutlineRow[];
  readonly first: number;
  readonly chosen: number;
  readonly rowCount: number;
}

/** Its mistakes include the lexer's. */
export interface Parsing extends Mistakes, Readonly<Record<OutlineName, OutlinePage>> {
  /** What a function of the grammar threw, so that there is a tree but no value. */
  readonly thrown?: Remark | undefined;
}

/** What is at a place in the input. */
export interface Location {
  readonly token?: Match | undefined;
  readonly tree?: OutlinePage | undefined;
}

export interface Completions {
  /** Where the text that they replace begins. */
  readonly start: number;
  readonly words: readonly { readonly text: string; readonly kind: string }[];
}

/**
 * A part of a railroad diagram. `label` is the text of a leaf, or the caption of a loop or a group.
 * The second item of a loop is its separator.
 */
export interface Shape {
  readonly type: 'literal' | 'set' | 'note' | 'sequence' | 'choice' | 'optional' | 'loop' | 'group';
  readonly label?: string;
  readonly items?: readonly Shape[];
}

export interface Diagram {
  /** What a `Match` may call it. */
  readonly keys: readonly string[];
  readonly title: string;
  /** The heading that it is listed under. */
  readonly group: string;
  /** As in a `Remark`. */
  readonly line: number;
  readonly shape: Shape;
}

export interface Description {
  readonly warnings: readonly Remark[];
  readonly explanation: string;
  readonly diagrams: readonly Diagram[];
}
