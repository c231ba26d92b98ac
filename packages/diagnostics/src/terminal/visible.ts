import { deferredRegExp } from '@portlex/reader-core/internal';

/** What a terminal would obey or hide: controls, bidi controls, separators and lone surrogates. */
const unsafe = /* @__PURE__ */ deferredRegExp(
  '\\r\\n|[\\p{Cc}\\p{Bidi_Control}\\p{Cs}\\u2028\\u2029\\ufeff]',
  'gu',
);
/** Those, all other format characters, and whatever only looks like a space. */
const invisible = /* @__PURE__ */ deferredRegExp('\\r\\n|(?! )[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}]', 'gu');

const SHORT_ESCAPES: Record<string, string> = {
  '\n': '\\n',
  '\r': '\\r',
  '\r\n': '\\r\\n',
  '\t': '\\t',
};

export interface VisibleOptions {
  /** Leaves tabs, LF and CRLF as they are. A lone CR could overwrite a line, so it is escaped. */
  readonly keepLayout?: boolean | undefined;
  /** Also escapes what is harmless but cannot be seen, such as a no-break or zero-width space. */
  readonly invisibles?: boolean | undefined;
}

export const hexOf = (character: string): string =>
  (character.codePointAt(0) as number).toString(16).padStart(4, '0');

const escapeOf = (found: string): string =>
  SHORT_ESCAPES[found] ?? (found.length > 1 ? `\\u{${hexOf(found)}}` : `\\u${hexOf(found)}`);

const escapeUnlessLayout = (found: string): string =>
  found !== '\r' && found in SHORT_ESCAPES ? found : escapeOf(found);

/** `visible` with `invisibles`, apart so that a standalone lexer can take just this. */
export const withInvisiblesShown = (text: string, spell = escapeOf): string =>
  text.replace(invisible(), spell);

/**
 * Text that is safe to print. Without `invisibles` the escapes are JSON's, so one line of JSON
 * stays valid and equal.
 */
export function visible(text: string, options?: VisibleOptions): string {
  const spell = options?.keepLayout ? escapeUnlessLayout : escapeOf;
  return options?.invisibles ? withInvisiblesShown(text, spell) : text.replace(unsafe(), spell);
}
