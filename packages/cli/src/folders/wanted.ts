import { familyOf, languageOfFile } from '../languages.js';
import { type InputOptions, mappedLanguages, namedLanguage } from '../options.js';

/** Which of a folder's files to take. */
export interface Wanted {
  takes(file: string): boolean;
  /** What to call the others, after their number. */
  readonly others: string;
}

export function wantedBy(options: InputOptions & { ext?: string[] | undefined }): Wanted {
  const language = namedLanguage(options);
  if (options.ext) {
    const endings = options.ext
      .flatMap((list) => list.toLowerCase().split(','))
      .map((extension) => extension.trim().replace(/^\*?\.?/, '.'));
    return {
      takes: (file) => endings.some((ending) => file.toLowerCase().endsWith(ending)),
      others: 'not named by --ext',
    };
  }
  if (options.grammar !== undefined) return { takes: () => true, others: 'not readable as files' };
  const mapped = mappedLanguages(options);
  return {
    takes(file) {
      const own = mapped(file) ?? languageOfFile(file);
      return own !== undefined && (!language || familyOf(own) === familyOf(language));
    },
    others: language ? `not named as ${language.name}` : 'in no known language',
  };
}
