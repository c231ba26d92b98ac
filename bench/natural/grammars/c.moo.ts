import moo from 'moo';
import { KW, OPS } from './c-words.js';

export const rules = () => ({
  directive: { match: /^[ \t]*#(?:\\\r?\n|\/\*[^]*?\*\/|[^\n])*/, lineBreaks: true },
  space: { match: /(?:[ \t\f\v\r]|\\\r?\n)+/, lineBreaks: true },
  newline: { match: /\n/, lineBreaks: true },
  lineComment: { match: /\/\/(?:\\\r?\n|[^\n])*/, lineBreaks: true },
  blockComment: { match: /\/\*[^]*?\*\//, lineBreaks: true },
  char: { match: /[LuU]?'(?:[^'\\\n]|\\[^])+'/, lineBreaks: true },
  string: { match: /(?:u8|[LuU])?"(?:[^"\\\n]|\\[^])*"/, lineBreaks: true },
  ident: { match: /[A-Za-z_$]\w*/, type: moo.keywords({ keyword: KW }) },
  number: /\.?\d(?:[eEpP][+-]|[\w.])*/,
  op: OPS.map((o) => (o === '#' ? /#(?!#)/ : o)),
});

// moo's types allow fewer kinds of list than moo does.
export default moo.compile(rules() as moo.Rules);

export const isSkipped = (type: string | undefined): boolean =>
  type === 'space' || type === 'newline' || type === 'lineComment' || type === 'blockComment';
