// Texts made of the pieces that matter to each language, most of them faulty.
import { textsOf } from '../../lexer/test/editing.js';

export const COMMON = [...'a1 "\'\\(),\n\n', '\r\n', '😀', '§'];
const SCRIPT = [...'{}`/=.<>', ...'${ /* */ // if return ++ => function -->'.split(' '), 'let a'];
const ELEMENTS = ['<a>', '</a>', '<a ', '/>', 'b="'];
const TYPES = [...':?!|[];', 'f<', '>(', 'type A', 'interface A', 'class ', ' as ', ' extends '];
export const PARTS = {
  json: [...'{}[]:-.e', 'true', '"key"', '\\u00'],
  csv: [',', '""', '"a,b"', '\r'],
  css: [...'{}:;#@.-%', '/*', '*/', 'url(', '12px', '<!--', 'u+1'],
  javascript: SCRIPT,
  jsx: [...SCRIPT, ...ELEMENTS],
  typescript: [...SCRIPT, ...TYPES],
  tsx: [...SCRIPT, ...ELEMENTS, ...TYPES],
  kawa: [...';|.`#[]{}&:', '#|', '|#', '#\\', '#!null', '&{', '&[', '#<a>', '</a>', '::'],
  python: [...'{}[]:#!\t', '\n  ', '\n    ', '"""', "'''", 'f"', "rf'", 'if', '\\\n'],
  scheme: [...';|.`#', '#|', '|#', '#\\', '#;', '#t', '#u8(', '1/2', '#!fold-case'],
};

const ESCAPES = ['\\x', '\\u', '\\u{', '\\0', '\\8', '\\e', '\\N{', '41', '}'];

export const textsIn = (name) => textsOf([...COMMON, ...ESCAPES, ...PARTS[name]], 60);

/** All that a user can see of a text's tokens. */
export const resultsOf = (lexer, text, options = {}) =>
  Array.from(lexer.tokens(text, { ...options, recover: true, keepSkipped: true }), (token) => [
    token.toJSON(),
    token.kind === 'error' ? [token.value.message, token.value.incomplete] : token.value,
  ]);
