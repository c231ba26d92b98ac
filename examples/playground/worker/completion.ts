import { Lexicon } from '@portlex/lexer/internal';
import type { Lexer } from 'portlex';
import { expectedAt, type Parser } from 'portlex/parser';
import { type Completions, MOST } from '../messages.js';
import { PARSE_OPTIONS } from './parsing.js';

const WORD = /^[\p{L}_$@#][^\s]*$/u;

/**
 * The tokens that may stand at an offset. For a kind with no fixed spelling, they are the input's
 * other words of that kind, or else an example.
 */
export function completionsAt(
  lexer: Lexer,
  parser: Parser<unknown>,
  input: string,
  offset: number,
): Completions {
  const { start, tokens } = expectedAt(parser, input, offset, PARSE_OPTIONS);
  const kinds = new Map<string, string>();
  const openKinds = new Set<string>();
  for (const { kind, text } of tokens) {
    if (text === undefined) openKinds.add(kind);
    else kinds.set(text, kind);
  }
  const unseen = new Set(openKinds);
  for (const { kind, text, start: at } of lexer.tokenize(input, { recover: true })) {
    if (!openKinds.has(kind) || at === start || !WORD.test(text)) continue;
    kinds.set(text, kind);
    unseen.delete(kind);
  }
  // An example is only a hint of what is wanted, so it never replaces what has been typed.
  const lexicon = start === offset ? Lexicon.of(lexer) : undefined;
  for (const rule of lexicon?.visible ?? []) {
    if (unseen.delete(rule.kind)) kinds.set(lexicon?.examplesOf(rule)[0] ?? '', rule.kind);
  }
  const typed = input.slice(start, offset).toLowerCase();
  const fits = (text: string): boolean =>
    text.trim() !== '' && text.length <= MOST.cell && text.toLowerCase().startsWith(typed);
  const words = Array.from(kinds, ([text, kind]) => ({ text, kind })).filter(({ text }) =>
    fits(text),
  );
  return { start, words: words.slice(0, MOST.completions) };
}
