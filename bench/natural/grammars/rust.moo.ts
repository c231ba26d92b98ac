import moo from 'moo';
import { KW, PUNCT } from './rust-words.js';

// Raw strings up to three #s, comments two deep.
export const rules = () => ({
  space: { match: /\s+/u, lineBreaks: true },
  lineComment: /\/\/.*/u,
  blockComment: { match: /\/\*(?:[^*\/]|\*(?!\/)|\/(?!\*)|\/\*[^]*?\*\/)*\*\//u, lineBreaks: true },
  rawString: {
    match: ['', '#', '##', '###'].map((h) => new RegExp(`[bc]?r${h}"[^]*?"${h}`, 'u')),
    lineBreaks: true,
  },
  string: { match: /[bc]?"(?:[^"\\]|\\[^])*"/u, lineBreaks: true },
  char: /b?'(?:[^'\\\n]|\\(?:x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]+\}|.))'/u,
  ident: {
    match: /(?:r#)?[\p{XID_Start}_]\p{XID_Continue}*/u,
    type: moo.keywords({ keyword: [...KW] }),
  },
  lifetime: /'[\p{XID_Start}_]\p{XID_Continue}*/u,
  float:
    /\d[\d_]*(?:\.\d[\d_]*(?:[eE][+-]?[\d_]+)?(?:f32|f64)?|[eE][+-]?[\d_]+(?:f32|f64)?|f32|f64|\.(?![._\p{XID_Start}]))/u,
  int: /(?:0x[\da-fA-F_]+|0o[0-7_]+|0b[01_]+|\d[\d_]*)(?:[iu](?:8|16|32|64|128|size))?/u,
  punct: PUNCT,
});

// moo's types allow fewer kinds of list than moo does.
export default moo.compile(rules() as unknown as moo.Rules);

export const isSkipped = (type: string | undefined): boolean =>
  type === 'space' || type === 'lineComment' || type === 'blockComment';
