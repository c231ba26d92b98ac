/** Lets the errors of `scheme` say when `kawa` would have read the text. */
import { kawa } from '../kawa.js';

/** The text ends at a delimiter of R7RS, which may be in the middle of one of these literals. */
const LONG_LITERAL = /#[/<]|&\S*[{[]/;

function kawaReads(text: string): boolean {
  // The space keeps the text from being taken for the first line of a script.
  for (const token of kawa.tokens(` ${text}`, { recover: true })) {
    if (token.kind === 'error') return token.value.incomplete && LONG_LITERAL.test(text);
  }
  return true;
}

export const withKawaHint =
  (reasonFor: (text: string) => string) =>
  (text: string): string =>
    kawaReads(text)
      ? `${reasonFor(text)}. Kawa reads this: use the kawa lexer, or --lang kawa`
      : reasonFor(text);
