import type { Reader, TextBlock } from '@portlex/reader-core';

export type Severity = 'error' | 'warning' | 'note';

/** Offsets in UTF-16 units, `end` exclusive. A token is one. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Label extends Span {
  readonly message?: string | undefined;
  /** A primary label is drawn `^^^` and any other `---`. By default only the first is primary. */
  readonly primary?: boolean | undefined;
}

/** A label in another text than its diagnostic's. Each text gets a part of the frame. */
export interface SourcedLabel extends Label {
  /** Never a string, since a node or a finding that serves as a label may mean something else by that. */
  readonly source: Reader | TextBlock;
  /** Default: the reader's name, or `<input>`. */
  readonly name?: string | undefined;
}

/** Something to say about a place in a text. */
export interface Diagnostic {
  /** Of a `Reader`, only the text that it holds is used: it is neither read nor moved. */
  readonly source: string | Reader | TextBlock;
  /** Default: the reader's name, or `<input>`. */
  readonly name?: string | undefined;
  /** Default: `error`. */
  readonly severity?: Severity | undefined;
  /** Shown as `error[code]`. */
  readonly code?: string | undefined;
  readonly message: string;
  /** The first primary label gives the diagnostic its position. */
  readonly labels?: readonly Label[] | undefined;
  readonly notes?: readonly string[] | undefined;
  readonly help?: string | undefined;
}

export interface RenderOptions {
  /** `frame` (the default), `short` for `name:line:column: message`, or one line of `json`. */
  readonly format?: 'frame' | 'short' | 'json' | undefined;
  /** Default: what `supportsColor` says of standard error. */
  readonly color?: boolean | undefined;
  /**
   * No row of a frame is wider than this, or than 20 if it is less. Without it, source lines are
   * clipped to the terminal's width or 100, and the message, name and notes are left unbroken.
   */
  readonly width?: number | undefined;
  /** Lines to show above and below each label. Default: 0. */
  readonly context?: number | undefined;
  /** The spaces that stand for a tab, 1 to 8. Default: 4. */
  readonly tabWidth?: number | undefined;
}
