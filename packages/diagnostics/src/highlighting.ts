import { deferredRegExp } from '@portlex/reader-core/internal';
import { paint } from './terminal/color.js';

/** What a highlighter tells apart. */
export type Category =
  | 'keyword'
  | 'string'
  | 'number'
  | 'comment'
  | 'operator'
  | 'punctuation'
  | 'name'
  | 'constant'
  | 'error';

/** Words that decide wherever they stand in a kind: `badString`, `commentStart`. */
const DECISIVE_WORDS: [Category, RegExp][] = [
  ['error', /^(error|bad|invalid|illegal|unterminated)$/],
  ['comment', /^(comment|hashbang|shebang|cdo|cdc)$/],
  ['keyword', /^(keyword|kw|reserved|directive)$/],
  ['string', /^(f?string|str|template|regexp?|heredoc|backtick|quoted)$/],
];

/** Of these, the last word of a kind decides: `numberSign` is not a number. */
const WORDS: [Category, RegExp][] = [
  ['string', /^(char|chars|character|bytes|url|escape|field)$/],
  ['number', /^(number|num|numeric|int|integer|bigint|float|decimal|hex)$/],
  ['number', /^(imaginary|percentage|dimension)$/],
  ['constant', /^(constant|true|false|null|nil|none|undefined|boolean|bool|hash)$/],
  ['name', /^(name|ident|identifier|id|symbol|variable|word|function|property|label|reference)$/],
  ['operator', /^(op|operator|delim|arrow|plus|minus|times|star|slash|equals|assign|sign)$/],
  ['operator', /^(quote|quasiquote|unquote|abbreviation)$/],
  ['punctuation', /^(punct|punctuation|punctuator|separator|delimiter|comma|(semi)?colon|dot)$/],
  ['punctuation', /^([lr]?(paren|brace|bracket)|parenthesis|curly|square|open|close)$/],
];

/** Kinds that are named after their one keyword. */
const KEYWORD =
  /^(if|else|elif|then|while|for|do|in|let|const|var|def|fn|class|return|break|continue|import|export|lambda)$/;

const symbols = /* @__PURE__ */ deferredRegExp('^[\\p{P}\\p{S}]+$', 'u');

/** Guesses from a kind's name how to highlight it. Undefined for white space and unknown kinds. */
export function categoryOf(kind: string): Category | undefined {
  if (/^([()[\]{},;:.]+|#\w*\()$/.test(kind)) return 'punctuation';
  if (symbols().test(kind)) return 'operator';
  if (KEYWORD.test(kind.toLowerCase())) return 'keyword';
  const words = kind
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/);
  const decisive = DECISIVE_WORDS.find(([, pattern]) => words.some((word) => pattern.test(word)));
  if (decisive) return decisive[0];
  for (const word of words.reverse()) {
    const found = WORDS.find(([, pattern]) => pattern.test(word));
    if (found) return found[0];
  }
  return undefined;
}

/** From the terminal's own palette, so that they suit light and dark themes. */
const STYLES: Record<Category, string> = {
  keyword: '35',
  string: '32',
  number: '33',
  comment: '90',
  operator: '36',
  punctuation: '',
  name: '',
  constant: '34',
  error: '4;31',
};

/**
 * Wraps text in ANSI colour, line by line, so that a pager can show any line alone. Names and
 * punctuation stay plain. It does not escape: pass a user's text through `visible` first.
 */
export function colorize(text: string, category: Category | undefined): string {
  const style = category && STYLES[category];
  return style ? text.replace(/[^\r\n]+/g, (line) => paint(line, style)) : text;
}
