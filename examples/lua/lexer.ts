// The tokens of Lua 5.4.
import { captures, defineLexer, keywords, oneOf, pattern, rule, skip } from 'portlex';

const ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const ESCAPE = String.raw`\\(?:[abfnrtv\\"']|\r\n?|\n\r?|z\s*|x[\da-fA-F]{2}|\d{1,3}|u\{[\da-fA-F]+\})`;

function stringValue(text: string): string {
  const escapes = /\\(?:z\s*|x([\da-f]{2})|(\d{1,3})|u\{([\da-f]+)\}|(\r\n?|\n\r?)|(.))/gis;
  return text.slice(1, -1).replace(escapes, (_, hex, decimal, unicode, lineEnd, letter) => {
    if (hex || decimal) return String.fromCharCode(hex ? parseInt(hex, 16) : Number(decimal));
    if (unicode) return String.fromCodePoint(Math.min(parseInt(unicode, 16), 0x10ffff));
    return lineEnd ? '\n' : (ESCAPES[letter] ?? letter ?? '');
  });
}

function numberValue(text: string): number {
  const hex = /^0x([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?$/i.exec(text);
  if (!hex) return Number(text);
  const [, whole, fraction, exponent = 0] = hex;
  return (parseInt(whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(exponent);
}

const quoted = (quote: string) =>
  rule(
    pattern(new RegExp(String.raw`${quote}(?:[^${quote}\\\r\n]|${ESCAPE})*${quote}`))
      .map(stringValue)
      .label('string'),
    {
      kind: 'string',
      commit: new RegExp(String.raw`${quote}(?:[^${quote}\\\r\n]|\\[^])*${quote}?`),
    },
  );

export const lexer = defineLexer({
  space: skip(/[ \t\r\n\f\v]+/),
  shebang: skip(/^#[^\r\n]*/),
  longComment: skip(pattern(/--\[(=*)\[.*?\]\1\]/s).label('long comment'), { commit: /--\[=*\[/ }),
  comment: skip(/--(?!\[=*\[)[^\r\n]*/),
  // biome-ignore format: a list of words
  keyword: keywords([
    'and', 'break', 'do', 'else', 'elseif', 'end', 'false', 'for', 'function', 'goto', 'if',
    'in', 'local', 'nil', 'not', 'or', 'repeat', 'return', 'then', 'true', 'until', 'while',
  ]),
  name: pattern(/[A-Za-z_]\w*/).label('a name'),
  number: pattern(
    /0[xX](?:[\da-fA-F]+\.?[\da-fA-F]*|\.[\da-fA-F]+)(?:[pP][+-]?\d+)?|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/,
  ).map(numberValue),
  badNumber: rule(/\.?\d[\w.]*/, { error: (text) => `malformed number ${text}` }),
  double: quoted('"'),
  single: quoted("'"),
  long: rule(
    captures(/\[(=*)\[(?:\r\n?|\n\r?)?(.*?)\]\1\]/s)
      .map((groups) => groups[2] ?? '')
      .label('long string'),
    { kind: 'string', commit: /\[=*\[/ },
  ),
  // biome-ignore format: a list of signs
  sign: oneOf(
    '+', '-', '*', '/', '//', '%', '^', '#', '&', '~', '|', '<<', '>>', '==', '~=', '<=', '>=',
    '<', '>', '=', '(', ')', '{', '}', '[', ']', '::', ';', ':', ',', '.', '..', '...',
  ),
});
