import { between, defineLexer, nested, oneOf, seq, skip, until } from 'portlex';
import { KW, PUNCT } from './rust-words.js';

export const rules = {
  space: skip(/\s+/),
  lineComment: skip(/\/\/.*/),
  blockComment: skip(nested('/*', '*/'), { commit: true }),
  keyword: oneOf(...KW),
  ident: /(?:r#)?[\p{XID_Start}_]\p{XID_Continue}*/u,
  rawString: between(/[bc]?r/, /#*/, '"').chain((h) =>
    seq(until(`"${h}`), `"${h}`).map(([b]) => b),
  ),
  string: /[bc]?"(?:[^"\\]|\\[^])*"/,
  char: /b?'(?:[^'\\\n]|\\(?:x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]+\}|.))'/u,
  lifetime: /'[\p{XID_Start}_]\p{XID_Continue}*/u,
  float:
    /\d[\d_]*(?:\.\d[\d_]*(?:[eE][+-]?[\d_]+)?(?:f32|f64)?|[eE][+-]?[\d_]+(?:f32|f64)?|f32|f64|\.(?![._\p{XID_Start}]))/u,
  int: /(?:0x[\da-fA-F_]+|0o[0-7_]+|0b[01_]+|\d[\d_]*)(?:[iu](?:8|16|32|64|128|size))?/,
  punct: oneOf(...PUNCT),
};

export default defineLexer(rules);
