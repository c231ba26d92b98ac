import { withInvisiblesShown } from '@portlex/diagnostics/internal';
import { deferredRegExp } from '@portlex/reader-core/internal';

const LONGEST_QUOTE = 40;
const letter = /* @__PURE__ */ deferredRegExp('\\p{L}', 'u');

/** Text for a message, with whatever could act on a terminal or hide there spelled out. */
export const visible = (text: string): string => withInvisiblesShown(text);

/** Text in quotes for a message: escaped, and clipped when long. */
export function quote(text: string): string {
  if (text === '"') return `'"'`;
  const clipped = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return visible(JSON.stringify(clipped));
}

/** The complaint for something left open. A label that is no word, such as a bracket, is quoted. */
export function unterminated(label: string): string {
  return letter().test(label) ? `unterminated ${label}` : `unclosed ${quote(label)}`;
}

/** "a", "a or b", "a, b or c". */
export function either(choices: readonly string[]): string {
  const last = choices.at(-1) ?? '';
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${last}` : last;
}
