import { defineLexer, oneOf, skip } from 'portlex';
import { KW, OPS } from './c-words.js';

export const rules = {
  directive: /^[ \t]*#(?:\\\r?\n|\/\*[^]*?\*\/|[^\n])*/m,
  space: skip(/(?:[ \t\f\v\r]|\\\r?\n)+/),
  newline: skip('\n'),
  lineComment: skip(/\/\/(?:\\\r?\n|[^\n])*/),
  blockComment: skip(/\/\*[^]*?\*\//),
  keyword: oneOf(...KW),
  ident: /[A-Za-z_$]\w*/,
  number: /\.?\d(?:[eEpP][+-]|[\w.])*/,
  char: /[LuU]?'(?:[^'\\\n]|\\[^])+'/,
  string: /(?:u8|[LuU])?"(?:[^"\\\n]|\\[^])*"/,
  op: oneOf(...OPS),
};

export default defineLexer(rules);
