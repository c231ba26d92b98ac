import { oneOfSyntax } from './characters.js';
import { type Combinator, combinator } from './combinator.js';

type Speller = (text: string) => string | undefined;

/**
 * One of a table of words, the longest first. It is a literal, so it beats a name of the same
 * length. The value is the word as the table spells it. Case is ignored as by a RegExp's `i` flag
 * without `u`, under which no other letter stands for an ASCII one.
 */
export function keywords<const Word extends string>(
  words: readonly Word[],
  options: { readonly ignoreCase?: boolean } = {},
): Combinator<Word> {
  if (!Array.isArray(words) || words.length === 0 || words.some((w) => typeof w !== 'string')) {
    throw new TypeError('keywords needs an array of one or more strings');
  }
  const unknown = Object.keys(options).find((name) => name !== 'ignoreCase');
  if (unknown) throw new TypeError(`keywords has no option "${unknown}". Use ignoreCase.`);
  const choice = oneOfSyntax(words);
  if (!options.ignoreCase) return combinator(choice);
  const callback = spellerFor([...words]) as (text: unknown) => unknown;
  return combinator({
    type: 'map',
    item: { type: 'caseless', item: choice, folding: 'legacy' },
    callback,
    spells: true,
  });
}

/** Of words that differ only in case, the first counts. */
function spellerFor(words: readonly string[]): Speller {
  let table: Map<string, string> | undefined;
  return (text) => {
    table ??= new Map(words.toReversed().map((word) => [withoutCase(word), word]));
    return table.get(withoutCase(text));
  };
}

function withoutCase(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toUpperCase();
  return text.replace(/./gs, (unit) => {
    const upper = unit.toUpperCase();
    return upper.length > 1 || (unit > '\x7f' && upper <= '\x7f') ? unit : upper;
  });
}
