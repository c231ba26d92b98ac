/** A Portlex parser can say more than where an entry ends. The code for that is loaded only for one. */
import type { EntryGrammar } from '@portlex/parser/internal';

export type Grammar = EntryGrammar;

/** Past this length, an entry that is not being typed is no longer parsed at every line. */
export const ALWAYS_PARSED_UNITS = 2000;

let loaded: ((parse: unknown) => Grammar | undefined) | undefined;

export function loadGrammar(parse: unknown): Grammar | undefined | Promise<Grammar | undefined> {
  if (typeof parse !== 'function' || !('warnings' in parse)) return undefined;
  if (loaded) return loaded(parse);
  return import('@portlex/parser/internal').then(({ EntryGrammar }) => {
    loaded = EntryGrammar.of;
    return loaded(parse);
  });
}

/** False only if a long entry cannot end on this line, as one of SQL cannot without a `;`. */
export function mayEndAt(line: string, lengthSoFar: number, grammar: Grammar | undefined): boolean {
  if (lengthSoFar <= ALWAYS_PARSED_UNITS || !grammar?.endings) return true;
  return grammar.endings.some((ending) => line.toLowerCase().includes(ending.toLowerCase()));
}

/** The fallback if a function of the user's throws. The entry meets that again when it runs, and reports it. */
export function unlessThrown<Answer>(ask: () => Answer, fallback: Answer): Answer {
  try {
    return ask();
  } catch {
    return fallback;
  }
}
