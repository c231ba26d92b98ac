/** `--map GLOB=LANG`, which says what language some files are in. */
import { UsageError } from './failure.js';
import { matcherFor } from './folders/globs.js';
import { type Language, languageNamed } from './languages.js';

export type LanguageMap = (file: string) => Language | undefined;

/** Of the entries that match a file, the last counts. Their globs may start from any of `folders`. */
export function languageMapOf(entries: readonly string[], folders: readonly string[]): LanguageMap {
  const mappings = entries.map((entry) => {
    const [, glob, name] = /^(.+)=(.+)$/s.exec(entry) ?? [];
    if (!glob) throw new UsageError(`--map takes GLOB=LANG, as in "*.scm=kawa", not "${entry}"`);
    // A bare extension stands for the files that have it.
    const globs = [glob.replace(/^\.[^/]+$/, '*$&')];
    const matches = matcherFor(globs, folders, { ignorecase: true });
    return { matches, language: languageNamed(name) };
  });
  mappings.reverse();
  return (file) => mappings.find(({ matches }) => matches(file))?.language;
}
