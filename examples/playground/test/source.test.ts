import { expect, test } from 'vitest';
import { failureOf } from '../worker/source/failures.js';
import { Source } from '../worker/source/source.js';

/** The given lines start at line 3. Those after them could be taken for the end of what is open. */
const withRules = (...lines: string[]) => `import { defineLexer, pattern, seq } from 'portlex';
export default defineLexer({
${lines.join('\n')}
  digits: /[0-9]+/,
  quote: "'",
});`;

function failureIn(text: string) {
  try {
    new Source(text).compile();
  } catch (error) {
    return failureOf(error, undefined);
  }
}

test.each([
  [withRules('key: /[A-Za-z+/,'), 3, 'this "[" is never closed'],
  [withRules('key: pattern(/[0-9+/),'), 3, 'this "[" is never closed'],
  [withRules('key: /[a][b\\]/,'), 3, 'grammar:3:10'],
  [withRules('key: /a+,'), 3, 'it needs a "/" on this line'],
  [withRules('key: /\\/,'), 3, 'it needs a "/" on this line'],
  [withRules('key: /[a-z]+/q,'), 3, 'flag'],
  [withRules('key: /[a-z]+/ii,'), 3, 'flag'],
  [withRules('// As in /(a/', 'key: /(a/,'), 4, 'Unterminated group'],
  [withRules('key: /[z-a]/,'), 3, 'Range out of order'],
  [withRules('key: /\\p{Nope}/u,'), 3, 'Invalid property name'],
  [withRules("key: 'a,"), 3, 'Unterminated string'],
  [withRules('key: `a,'), 3, 'Unterminated template'],
  [withRules('/* key'), 3, 'Unterminated comment'],
  [withRules('key: pattern(/a/,'), 3, 'this "(" is never closed'],
  ["const s = alt(\n  seq('a').node('A',\n  seq('b'),\n);\nconst t = 1;", 2, 'never closed'],
  [withRules('key: seq(['), 3, 'this "[" is never closed'],
  [withRules('key: pattern(/a/)),'), 3, 'Unexpected token'],
  [withRules("key: 'a'"), 3, 'expected "," after this'],
  ['function f() {\n  return 1;\n\nconst a = 1;', 1, 'this "{" is never closed'],
  ['const a = 1;\nconst a = 2;\nconst b = 3;', 2, "'a' has already been declared"],
  ['export const a = 1;\nfunction a() {}', 2, "'a' has already been declared"],
  ['function f() {\n  let a;\n  let a;\n}', 3, "'a' has already been declared"],
  [`${withRules()}\nconst { seq } = parsers;`, 7, '"seq" is already imported'],
  ['const a = 1;\nconst b;', 2, 'Missing initializer'],
  ['const a = 1;\nbreak;', 2, 'break'],
])('a syntax error is blamed on its cause: %#', (text, line, cause) => {
  const failure = failureIn(text);
  expect([failure?.line, failure?.message.replace(/\s+/g, ' ')]).toEqual([
    line,
    expect.stringContaining(cause),
  ]);
});

test('a key that is repeated in any way gets a warning', () => {
  const { repeatedKeys } = new Source(
    withRules(
      "a: 'a',",
      "'a': 'b',",
      "['a']: 'c',",
      "[a]: 'd',",
      'pattern,',
      'pattern,',
      'inner: { a: 1 },',
    ),
  ).places;
  expect(repeatedKeys.map(({ line }) => line)).toEqual([4, 5, 8]);
});

test("a rule's line is that of its own table, though other objects have its name", () => {
  const { places } = new Source(`const node = { name: 1, type: 2 };
const shared = { space: 1 };
const word = 1;
const inner = { name: 1, close: 1 };
defineLexer({ ...shared, name: 1, word },
  { modes: { inner, other: { name: 1 } } });`);
  const rules = new Set(['name', 'word', 'space']);
  expect(
    ['name', 'word', 'space', 'none'].map((rule) => places.lineOfRule(rule, 'main', rules)),
  ).toEqual([5, 3, 2, 0]);
  expect(['inner', 'other', 'unknown'].map((mode) => places.lineOfRule('name', mode))).toEqual([
    4, 6, 0,
  ]);
});
