import moo from 'moo';
import { KEYWORDS } from './sql-keywords.js';

const kw = new Set(KEYWORDS);

// moo cannot do back-references or nesting: dollar tags are listed, comments nest two deep.
export const tags = ['', '_', 'body', 'function', 'BODY'];

export const rules = () => ({
  space: { match: /\s+/u, lineBreaks: true },
  lineComment: /--.*/u,
  blockComment: { match: /\/\*(?:[^*\/]|\*(?!\/)|\/(?!\*)|\/\*[^]*?\*\/)*\*\//u, lineBreaks: true },
  psql: /\\.*/u,
  escapeString: { match: /[eE]'(?:[^'\\]|\\[^]|'')*'/u, lineBreaks: true },
  ident: {
    match: /[\p{L}_][\p{L}\p{N}_$]*/u,
    type: (t: string) => (kw.has(t.toUpperCase()) ? 'keyword' : undefined),
  },
  quotedIdent: { match: /"(?:[^"]|"")*"/u, lineBreaks: true },
  string: { match: /'(?:[^']|'')*'/u, lineBreaks: true },
  dollarString: {
    match: tags.map((t) => new RegExp(`\\$${t}\\$[^]*?\\$${t}\\$`, 'u')),
    lineBreaks: true,
  },
  param: /\$\d+/u,
  number: /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/u,
  operator: /(?:(?!--|\/\*)[-+*\/<>=~!@#%^&|`?])+/u,
  punct: ['(', ')', '[', ']', ',', ';', '.', '::', ':', ':='],
});

// moo's types allow fewer kinds of list than moo does.
export default moo.compile(rules() as unknown as moo.Rules);

export const isSkipped = (type: string | undefined): boolean =>
  type === 'space' || type === 'lineComment' || type === 'blockComment';
