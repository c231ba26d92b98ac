import type { Diagnostic, Severity, Span } from './diagnostic.js';
import { type NamedSource, otherSourceOf, UNNAMED } from './label-source.js';
import { clamp } from './numbers.js';
import { SourceText } from './source-text.js';

/** One of the texts that a diagnostic points into. */
export interface Input {
  readonly source: Diagnostic['source'];
  readonly text: SourceText;
  readonly name: string;
}

export interface PlacedLabel extends Span {
  readonly input: Input;
  readonly message: string;
  readonly primary: boolean;
  /** Zero-based. Null if the source no longer holds the label's start. */
  readonly line: number | null;
  readonly column: number | null;
}

/** A diagnostic with its defaults filled in and its labels clamped and placed. */
export interface Resolved {
  /** That of `main` first, or else the diagnostic's own. The others each have a label. */
  readonly inputs: readonly Input[];
  readonly severity: Severity;
  readonly code: string | undefined;
  readonly message: string;
  readonly labels: readonly PlacedLabel[];
  /** The label that gives the position. */
  readonly main: PlacedLabel | undefined;
  readonly notes: readonly string[];
  readonly help: string | undefined;
}

export function resolve(diagnostic: Diagnostic): Resolved {
  const { severity = 'error', code, message, notes = [], help } = diagnostic;
  if (severity !== 'error' && severity !== 'warning' && severity !== 'note') {
    throw new RangeError(`severity must be 'error', 'warning' or 'note', not ${severity}`);
  }
  const known = new Map<Diagnostic['source'], Input[]>();
  const inputOf = ({ source, name }: NamedSource): Input => {
    const named = known.get(source) ?? [];
    const same = named.find((each) => name === undefined || each.name === name);
    if (same) return same;
    const text = new SourceText(source);
    const input = { source, text, name: name ?? text.name ?? UNNAMED };
    known.set(source, [...named, input]);
    return input;
  };
  const own = inputOf(diagnostic);
  const given = diagnostic.labels ?? [];
  const hasPrimary = given.some((label) => label.primary);
  const labels = given.map((label, index): PlacedLabel => {
    const other = otherSourceOf(label, own.text, own.name);
    const input = other ? inputOf(other) : own;
    const { text } = input;
    const wanted = clamp(label.start, 0, text.end);
    // Clamping to the held text would blame the wrong place.
    const isHeld = wanted >= text.start;
    const start = isHeld ? text.settle(wanted) : wanted;
    return {
      input,
      start,
      end: clamp(label.end, start, text.end),
      line: isHeld ? text.lineAt(start) : null,
      column: isHeld ? text.columnAt(start) : null,
      primary: label.primary ?? (index === 0 && !hasPrimary),
      message: label.message ?? '',
    };
  });
  const main = labels.find((label) => label.primary) ?? labels.at(0);
  const inputs = [...new Set([main?.input ?? own, ...labels.map(({ input }) => input)])];
  return { inputs, severity, code, message, labels, main, notes, help };
}

/** `name:line:column`, one-based, or only the name. */
export const locationOf = ({ name }: Input, label: PlacedLabel | undefined): string =>
  label?.line == null ? name : `${name}:${label.line + 1}:${(label.column as number) + 1}`;

/** `error`, or `error[code]`. */
export const titleOf = ({ severity, code }: Resolved): string =>
  code === undefined ? severity : `${severity}[${code}]`;
