import { deferredRegExp } from './deferred-regexp.js';

/** A place in a named input. `line` and `column` are zero-based. */
export interface InputPosition {
  readonly name: string;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

const actsOnTerminal = /* @__PURE__ */ deferredRegExp(
  '[\\p{Cc}\\p{Bidi_Control}\\p{Cs}\\u2028\\u2029\\ufeff]',
  'gu',
);

/** An input's name for a message. A file's name can hold anything, so controls are spelled out. */
export const printable = (name: string): string =>
  String(name).replace(actsOnTerminal(), (unit) =>
    '\t\n\r'.includes(unit)
      ? JSON.stringify(unit).slice(1, -1)
      : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** An error whose message starts `name:line:column:`, one-based for people. */
export class PositionedError extends Error {
  readonly offset: number;
  readonly line: number;
  readonly column: number;

  constructor(message: string, { name, offset, line, column }: InputPosition) {
    super(`${printable(name)}:${line + 1}:${column + 1}: ${message}`);
    this.offset = offset;
    this.line = line;
    this.column = column;
  }
}

/** The input's bytes are not valid in its encoding. */
export class DecodeError extends PositionedError {
  override name = 'DecodeError';
  /** Where the invalid sequence starts, counting any byte-order mark. */
  readonly byteOffset: number;

  constructor(message: string, position: InputPosition, byteOffset: number) {
    super(message, position);
    this.byteOffset = byteOffset;
  }
}

/** The input needs more than a configured limit allows. */
export class LimitError extends PositionedError {
  override name = 'LimitError';
}

/** Returns `value` if it is a whole number (or Infinity) of at least `least`, else throws. */
export function checkCount(what: string, value: number, least: number): number {
  if (value >= least && Math.floor(value) === value) return value;
  const bound = least === -Infinity ? '' : ` of at least ${least}`;
  throw new RangeError(`${what} must be a whole number${bound}, not ${value}`);
}

export const windowLimit = (maxWindow: number, position: InputPosition): LimitError =>
  new LimitError(
    `a line, token or marked stretch needs more than ${maxWindow} characters held at once; raise the maxWindow option`,
    position,
  );
