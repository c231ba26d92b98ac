/** The fixes that have been made, and their errors. */
import { type Edit, type LexError, lexError, type Problem } from '@portlex/lexer/internal';
import type { Span } from '../runtime/program.js';
import { byPlace } from './site.js';

/** Once the help of joined fixes is this long, no more is added. */
const LONGEST_HELP = 200;

/** `start` and `end` are those of all the text that it changes. */
export interface Fix extends Span {
  readonly problem: Problem;
  readonly help: string;
  /** Undefined if no edit of the text can say it. */
  readonly edits: readonly Edit[] | undefined;
  /** The workbench's barrier as it was before. */
  readonly barrier: number;
  error?: LexError;
}

export function errorOf(fix: Fix): LexError {
  const { problem, help, edits, start } = fix;
  const { block } = problem.place;
  const isApart = block.lineAt(start) < block.lineAt(problem.start) && start >= block.start;
  const place = isApart && edits ? [{ start, end: edits[0].end, message: help }] : [];
  const labels = [...(problem.labels ?? []), ...place];
  fix.error ??= lexError({ ...problem, labels, help, fix: edits });
  return fix.error;
}

/** Fixes whose edits touch are one mistake, so the edits of different errors can be made in any order. */
export function errorsOf(fixes: readonly Fix[]): LexError[] {
  const joined: Fix[] = [];
  const byEnd = new Map<number, number>();
  for (const fix of fixes.toSorted((a, b) => a.start - b.start)) {
    const touched = fix.edits?.flatMap(
      ({ start, end }) => byEnd.get(start) ?? byEnd.get(end) ?? [],
    );
    const index = touched?.[0] ?? joined.length;
    joined[index] = index < joined.length ? join(joined[index], fix) : fix;
    for (const { start, end } of fix.edits ?? []) byEnd.set(start, index).set(end, index);
  }
  return joined.map(errorOf);
}

function join(first: Fix, second: Fix): Fix {
  const edits: Edit[] = [];
  for (const edit of [...(first.edits ?? []), ...(second.edits ?? [])].sort(byPlace)) {
    const last = edits.at(-1);
    if (last?.end !== edit.start) edits.push(edit);
    else
      edits[edits.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
  }
  const { problem, start, barrier } = first;
  const help = first.help.length > LONGEST_HELP ? first.help : `${first.help}; ${second.help}`;
  return { problem, start, end: Math.max(first.end, second.end), help, edits, barrier };
}
