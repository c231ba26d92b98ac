/** Adds to a language's errors what only the command can say, such as the flag that would help. */
import { type Diagnostic, type RenderOptions, renderDiagnostic } from '@portlex/diagnostics';
import type { LexError } from '@portlex/lexer';
import type { TextBlock } from '@portlex/reader-core';

/** Another way to read a whole file, which would likely end its errors. */
export type Remedy = {
  /** It follows a number of files. */
  readonly cause: string;
} & ({ readonly language: string; flag?: never } | { readonly flag: string; language?: never });

/** A `message` or a `help` replaces the error's own. */
export interface Advice extends Partial<Pick<Diagnostic, 'message' | 'help'>> {
  readonly remedy?: Remedy;
  /** Whether all such errors in a file are one mistake, which `check` reports at the first. */
  readonly isOnce?: boolean;
}

/** Takes an error's reason and its text, with a little of what follows. */
export type Adviser = (reason: string, text: string) => Advice | undefined;

export const adviseOnJson: Adviser = (reason, text) => {
  if (reason.startsWith('JSON has no comments')) {
    return {
      message: 'JSON has no comments; --lang jsonc reads them',
      help: 'if the program that reads this file allows comments, give --lang jsonc; otherwise remove them',
      remedy: { cause: 'with comments, as in JSONC', language: 'jsonc' },
      isOnce: true,
    };
  }
  if (reason.includes('expected a valid escape')) return { help: 'write a backslash as \\\\' };
  if (/^invalid string: .*"\\t"/.test(reason)) return { help: 'write a tab as \\t' };
  if (reason === 'unterminated string' && /^[^\r\n]*[“”]/.test(text)) {
    return { help: 'a curly quote does not close a string; use a straight one' };
  }
  if (reason.startsWith('invalid number') && /^-?0\d/.test(text)) {
    return { help: 'leave out the leading zero, or put the number in double quotes' };
  }
  // A named mistake is a problem, a semicolon and a remedy.
  const [, message, help] = /^(?!invalid)(.+?); (.+)$/.exec(reason) ?? [];
  return help ? { message, help } : undefined;
};

export const adviseOnCsv: Adviser = (_, text) =>
  /^[^\r\n]*\\"/.test(text)
    ? {
        help: `if \\" stands for a quote in this file, give --escape '\\'`,
        remedy: { cause: 'with a backslash before a quote', flag: "--escape '\\'" },
      }
    : undefined;

/** A `.js` file may hold Flow's types, whose `<T>(a: T) => a` starts as an element does. */
export const adviseOnJsx: Adviser = (reason, text) =>
  reason === 'unterminated element' && /^<[^<>]*>\s*\(/.test(text)
    ? {
        help: 'if these are type parameters and not JSX, give --lang typescript, or for Flow start the file with // @flow',
      }
    : undefined;

export const adviseOnScheme: Adviser = (reason) =>
  reason.endsWith('--lang kawa')
    ? { remedy: { cause: 'with syntax that Kawa reads', language: 'kawa' } }
    : undefined;

/** An adviser sees this far past an error. With no bound, a long line of errors takes quadratic time. */
const UNITS_PAST_ERROR = 200;

export function adviceFor(error: LexError, advise: Adviser | undefined): Advice | undefined {
  const { source, labels = [] } = error.diagnostic;
  const { text, start } = source as TextBlock;
  const end = Math.max(error.offset, ...labels.map((label) => label.end ?? label.start));
  return advise?.(error.reason, text.slice(error.offset - start, end - start + UNITS_PAST_ERROR));
}

/** Draws an error with its language's advice. */
export function renderError(
  error: LexError,
  advise: Adviser | undefined,
  options: RenderOptions,
): string {
  const { diagnostic, reason } = error;
  const { message = diagnostic.message, help = diagnostic.help } = adviceFor(error, advise) ?? {};
  // The short format has no help line, so a remedy that was moved there stays in the message.
  const keepsReason = options.format === 'short' && reason.endsWith(`; ${help}`);
  return renderDiagnostic(keepsReason ? diagnostic : { ...diagnostic, message, help }, options);
}
