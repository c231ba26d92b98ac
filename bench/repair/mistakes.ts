// Faulty files: real ones with a token deleted, inserted or swapped.
import type { LexError, Lexer, Token } from 'portlex';
import type { Parser } from 'portlex/parser';

export interface Language {
  readonly lexer: Lexer;
  readonly parser: Parser<unknown>;
  readonly files: readonly string[];
  /** Another parser's verdict on a text. */
  readonly isValid?: (text: string) => boolean;
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Faulty {
  readonly valid: string;
  readonly text: string;
  readonly tokens: readonly Token[];
  /** The index of the token that was changed, and how. */
  readonly index: number;
  readonly edit: Edit;
}

export function edited(text: string, edits: readonly Edit[]): string {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  const kept = sorted.map(
    (edit, index) => text.slice(sorted[index - 1]?.end ?? 0, edit.start) + edit.text,
  );
  return kept.join('') + text.slice(sorted.at(-1)?.end ?? 0);
}

export const fixed = (text: string, errors: readonly LexError[]): string =>
  edited(
    text,
    errors.flatMap(({ fix }) => fix ?? []),
  );

export type Random = (below: number) => number;

export function seeded(seed: number): Random {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** A deletion leaves the white space around it. An inserted token is one from the same file. */
export function slipAt(
  text: string,
  tokens: readonly Token[],
  index: number,
  random: Random,
): Edit {
  const { start, end } = tokens[index];
  const next = tokens[index + 1];
  const kind = random(3);
  if (kind === 0) return { start, end, text: /\S\S/.test(text[start - 1] + text[end]) ? ' ' : '' };
  const pad = /\S/.test(text[start - 1] ?? '') ? ' ' : '';
  if (kind === 1 || !next)
    return { start, end: start, text: `${pad}${tokens[random(tokens.length)].text} ` };
  const gap = text.slice(end, next.start) || ' ';
  return { start, end: next.end, text: `${pad}${next.text}${gap}${tokens[index].text} ` };
}

/** Files are chosen evenly, and a change that leaves the file valid is passed over. */
export function faultyFiles(
  { lexer, parser, files }: Language,
  count: number,
  seed: number,
): Faulty[] {
  const random = seeded(seed);
  const lexed = files
    .map((valid) => ({ valid, tokens: [...lexer.tokens(valid)].filter(({ text }) => text.trim()) }))
    .filter(({ tokens }) => tokens.length > 20);
  const faulty: Faulty[] = [];
  while (faulty.length < count) {
    const { valid, tokens } = lexed[random(lexed.length)];
    const index = random(tokens.length);
    const edit = slipAt(valid, tokens, index, random);
    const text = edited(valid, [edit]);
    if (!parser.parse(text).ok) faulty.push({ valid, text, tokens, index, edit });
  }
  return faulty;
}
