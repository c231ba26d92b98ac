/** The part of a Node stream that tells of a terminal. */
export interface TerminalLike {
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

interface Host {
  readonly process?: {
    readonly env?: Record<string, string | undefined>;
    readonly stderr?: TerminalLike;
  };
}

/** Undefined in a browser. */
export const standardError = (): TerminalLike | undefined => (globalThis as Host).process?.stderr;

/**
 * Whether to colour what goes to a stream, by default standard error. `FORCE_COLOR` decides first,
 * then `NO_COLOR` and `NODE_DISABLE_COLORS`, then whether the stream is a terminal whose `TERM` is not `dumb`.
 */
export function supportsColor(stream: TerminalLike | undefined = standardError()): boolean {
  const { FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS, TERM } =
    (globalThis as Host).process?.env ?? {};
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return !NO_COLOR && !NODE_DISABLE_COLORS && TERM !== 'dumb' && stream?.isTTY === true;
}

/** `style` holds the parameters of an SGR sequence, such as `1;31`. The empty style is plain. */
export const paint = (text: string, style: string): string =>
  text && style ? `\u001b[${style}m${text}\u001b[0m` : text;
