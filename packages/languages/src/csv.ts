/** CSV as RFC 4180 defines it, with any separator and any line ends. */
import {
  alt,
  between,
  defineLexer,
  type Lexer,
  many,
  many1,
  newline,
  noneOf,
  notFollowedBy,
  opt,
  type Pattern,
  rule,
  seq,
  skip,
  type Token,
} from '@portlex/lexer';
import { DOUBLED_QUOTES, escapingWith } from './csv/escaping.js';
import type { CsvToken, CsvTrivia } from './csv/tokens.js';

export { csvRows } from './csv/rows.js';
export type { CsvToken, CsvTrivia };

export interface CsvOptions {
  /** Any text without a quote or a line end. Default: a comma. */
  readonly separator?: string;
  /** When false, text after a closing quote joins the field and is no error. Default: true. */
  readonly strict?: boolean;
  /** Spaces after a separator are part of it, so `a, "b, c"` is two fields. Default: false. */
  readonly padded?: boolean;
  /**
   * A character, usually a backslash, that makes plain text of a quote, a separator, a line end or
   * itself. Before anything else it is plain text too. Default: none.
   */
  readonly escape?: string | undefined;
}

/** Apart from `CsvOptions`, since it adds a kind of skipped token. */
interface TrimOption {
  /** Skips spaces and tabs around each field, as `space` tokens. Default: false. */
  readonly trim: boolean | undefined;
}

function checkOptions(separator: unknown, escapeMark: unknown, others: object): void {
  const [unknown] = Object.keys(others);
  if (unknown) {
    throw new TypeError(
      `createCsv has no option "${unknown}". Use separator, strict, padded, trim or escape.`,
    );
  }
  if (typeof separator !== 'string' || !/^[^"\r\n]+$/.test(separator)) {
    const given = JSON.stringify(separator);
    throw new RangeError(
      `a CSV separator must be text without a quote or a line end, not ${given}`,
    );
  }
  const isCharacter = typeof escapeMark === 'string' && /^[^"\s]$/u.test(escapeMark);
  if (escapeMark !== undefined && (!isCharacter || separator.includes(escapeMark))) {
    const given = JSON.stringify(escapeMark);
    throw new RangeError(
      `a CSV escape must be one character that is not a quote, white space or in the separator, not ${given}`,
    );
  }
}

export function createCsv(
  options: CsvOptions & TrimOption,
): Lexer<CsvToken, CsvTrivia | Token<'space', string>, undefined>;
export function createCsv(options?: CsvOptions): Lexer<CsvToken, CsvTrivia, undefined>;
export function createCsv(options: CsvOptions & Partial<TrimOption> = {}): Lexer {
  const {
    separator = ',',
    strict = true,
    padded = false,
    trim = false,
    escape: mark,
    ...others
  } = options;
  checkOptions(separator, mark, others);
  const { character, decodePlain, decodeQuoted } =
    mark === undefined ? DOUBLED_QUOTES : escapingWith(mark, separator);

  const inField = (one: Pattern) => seq(notFollowedBy(separator), one);
  const blank = inField(/[ \t]/);
  const solid = character(inField(noneOf(' \t\r\n')));
  /** Text outside quotes. Trimmed, it does not end in a blank. */
  const plain = many1(trim ? seq(many(blank), solid) : character(inField(noneOf('\r\n'))));
  const quoted = between(
    '"',
    many(alt(character(/[^"]/), '""')).text(),
    seq('"', notFollowedBy('"')), // Half of a doubled quote closes nothing.
  ).map(decodeQuoted);
  const afterQuote = strict ? (trim ? seq() : many(blank)) : opt(plain);
  const text = seq(notFollowedBy(trim ? /[" \t]/ : '"'), plain).text();
  const rules = {
    // A quote is special only at the start of a field, so `5" nail` is one field.
    field: mark === undefined ? text : text.map(decodePlain),
    quotedField: rule(
      seq(quoted, afterQuote.text())
        .map(([inside, rest]) => inside + decodePlain(rest))
        .label('quoted field'),
      { kind: 'field', commit: '"', readState: '"' },
    ),
    separator: padded ? seq(separator, / */).text() : separator,
    newline,
    ...(trim && { space: skip(many1(blank).text()) }),
    ...(strict && {
      strayText: rule(seq(quoted, plain), {
        error: 'text follows the closing quote of this field; write a quote inside a field as ""',
      }),
    }),
  };
  return defineLexer(rules, { defer: true });
}

export const csv: Lexer<CsvToken, CsvTrivia, undefined> = /* @__PURE__ */ createCsv();
