// The grammars rewritten to need nothing but a simple automaton: what one more rule is added to.
import { ignoreCase, oneOf, pattern, skip } from 'portlex';
import { rules as c } from '../grammars/c.js';
import { rules as log } from '../grammars/log.js';
import { rules as rust } from '../grammars/rust.js';
import { rest as sql } from '../grammars/sql.js';
import { KEYWORDS } from '../grammars/sql-keywords.js';

const plainComment = /\/\*[^]*?\*\//;

export const plainText = /[^{]+|\{/;

export const plainC = { ...c, directive: /[ \t]*#(?:\\\r?\n|\/\*[^]*?\*\/|[^\n])*/ };

export const plainLog = {
  ...log,
  ipv4: /\d{1,3}(?:\.\d{1,3}){3}\b/,
  ipv6: /[\da-f]*:[\da-f:]+\b/,
  number: pattern(/\d+\b/).map(Number),
  word: /[A-Za-z_][\w.-]*/,
};

export const plainRust = {
  ...rust,
  blockComment: skip(plainComment),
  rawString: /[bc]?r(?:"[^]*?"|#"[^]*?"#|##"[^]*?"##|###"[^]*?"###)/,
};

export const plainSql = {
  keyword: ignoreCase(oneOf(...KEYWORDS), { ascii: true }),
  ...sql,
  blockComment: skip(plainComment),
  dollarString: /\$\$[^]*?\$\$/,
  operator: /[-+*/<>=~!@#%^&|`?]+/,
};
