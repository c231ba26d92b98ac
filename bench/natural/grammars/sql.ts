import { defineLexer, ignoreCase, nested, oneOf, pattern, seq, skip, until } from 'portlex';
import { KEYWORDS } from './sql-keywords.js';

export const rest = {
  space: skip(/\s+/),
  lineComment: skip(/--.*/),
  blockComment: skip(nested('/*', '*/'), { commit: true }),
  psql: /\\.*/,
  ident: /[\p{L}_][\p{L}\p{N}_$]*/u,
  quotedIdent: pattern(/"(?:[^"]|"")*"/).map((t) => t.slice(1, -1).replaceAll('""', '"')),
  string: pattern(/'(?:[^']|'')*'/).map((t) => t.slice(1, -1).replaceAll("''", "'")),
  escapeString: /[eE]'(?:[^'\\]|\\[^]|'')*'/,
  dollarString: pattern(/\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$/u).chain((tag) =>
    seq(until(tag), tag).map(([body]) => body),
  ),
  param: /\$\d+/,
  number: pattern(/(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/).map(Number),
  operator: /(?:(?!--|\/\*)[-+*\/<>=~!@#%^&|`?])+/,
  punct: oneOf('(', ')', '[', ']', ',', ';', '.', '::', ':', ':='),
};

export default defineLexer({ ...rest, keyword: ignoreCase(oneOf(...KEYWORDS), { ascii: true }) });
