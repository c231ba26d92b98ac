import type { TextBlock } from '@portlex/reader-core';
import type { Diagnostic, RenderOptions, Severity } from './diagnostic.js';
import { isSourced } from './label-source.js';
import { clamp } from './numbers.js';
import { renderDiagnostic } from './render.js';
import { type Input, type PlacedLabel, resolve } from './resolve.js';

export interface CollectorOptions {
  /** How many diagnostics are kept. Later ones are only counted. Default: no limit. */
  readonly limit?: number | undefined;
}

interface Entry {
  readonly diagnostic: Diagnostic;
  /** Inputs are numbered as they first appear. */
  readonly input: number;
  readonly offset: number;
}

/** Text kept on each side of a diagnostic's labels when its source is a reader. */
const CONTEXT_UNITS = 1000;

interface Kept {
  readonly source: TextBlock;
  readonly name: string;
}

/** The text around those of `labels` that are in `input`. */
function keep(input: Input, labels: readonly PlacedLabel[]): Kept {
  const { text, name } = input;
  const own = labels.filter((label) => label.input === input);
  const first = own.reduce((least, { start }) => Math.min(least, start), text.end);
  const last = own.reduce((most, { end }) => Math.max(most, end), first);
  const from = clamp(first - CONTEXT_UNITS, text.start, text.end);
  return { source: text.blockOver(from, clamp(last + CONTEXT_UNITS, from, text.end)), name };
}

/** Gathers diagnostics, so that a parser can go on after an error and report them all. */
export class DiagnosticCollector implements Iterable<Diagnostic> {
  readonly #entries: Entry[] = [];
  readonly #inputs = new Map<string, number>();
  readonly #counts: Record<Severity, number> = { error: 0, warning: 0, note: 0 };
  readonly #limit: number;

  constructor({ limit = Infinity }: CollectorOptions = {}) {
    this.#limit = limit;
  }

  /** Counts include what the limit left out. */
  get errorCount(): number {
    return this.#counts.error;
  }

  get warningCount(): number {
    return this.#counts.warning;
  }

  /**
   * Adds a diagnostic or a `LexError`, with any of its fields replaced by `changes`. A reader may
   * move on or close afterwards: the text around the labels is kept.
   */
  add(item: Diagnostic | { readonly diagnostic: Diagnostic }, changes?: Partial<Diagnostic>): void {
    const given = { ...('diagnostic' in item ? item.diagnostic : item), ...changes };
    this.#counts[given.severity ?? 'error']++;
    if (this.#entries.length >= this.#limit) return;
    const { inputs, labels, main } = resolve(given);
    const kept = new Map(inputs.map((each) => [each, keep(each, labels)]));
    const { source, name } = kept.get(inputs[0]) as Kept;
    const sourced = given.labels?.map((label, index) => {
      const { start, end, message, primary } = label;
      const other = labels[index].input !== inputs[0] && kept.get(labels[index].input);
      return other || isSourced(label) ? { start, end, message, primary, ...other } : label;
    });
    const diagnostic = { ...given, source, name, ...(sourced && { labels: sourced }) };
    const input = this.#inputs.get(name) ?? this.#inputs.size;
    this.#inputs.set(name, input);
    this.#entries.push({ diagnostic, input, offset: main?.start ?? 0 });
  }

  /** Input by input, in order of position. */
  [Symbol.iterator](): Iterator<Diagnostic> {
    const entries = this.#entries.sort((a, b) => a.input - b.input || a.offset - b.offset);
    return entries.map(({ diagnostic }) => diagnostic).values();
  }

  /** All that were kept. Frames are followed by a count, such as `2 errors, 1 warning`. */
  render(options: RenderOptions = {}): string {
    const parts = Array.from(this, (diagnostic) => renderDiagnostic(diagnostic, options));
    if ((options.format ?? 'frame') !== 'frame') return parts.join('\n');
    const counts = Object.entries(this.#counts).filter(([, count]) => count > 0);
    const omitted = counts.reduce((sum, [, count]) => sum + count, -parts.length);
    const summary = counts.map(([kind, count]) => `${count} ${kind}${count === 1 ? '' : 's'}`);
    parts.push(summary.join(', ') + (omitted > 0 ? ` (${omitted} not shown)` : ''));
    return parts.join('\n\n');
  }
}
