import { python } from '@portlex/languages/python';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutAt, failure, lex } from '../../lexer/test/support.js';

const kinds = (text, options = {}) =>
  lex(python, text, options)
    .map(({ kind }) => kind)
    .join(' ');

test.each([
  ['if a:\n  b\nc', 'keyword name punctuation newline indent name newline dedent name newline'],
  ['a\n b\n  c', 'name newline indent name newline indent name newline dedent dedent'],
  [
    '(a,\n  b) \\\n  + 1j\n',
    'punctuation name punctuation name punctuation operator imaginaryNumber newline',
  ],
  ['a\r  b\r', 'name newline indent name newline dedent'],
  ['a\n b\n\\\n c\n', 'name newline indent name newline name newline dedent'],
  ['a\n\\\r\n\f\\\r b', 'name newline indent name newline dedent'],
  ['a\n b\n\\\n \\\n   c', 'name newline indent name newline name newline dedent'],
  ['a\n b\n\\\nc', 'name newline indent name newline dedent name newline'],
  ['a \\\n\\\n b', 'name name newline'],
  ['1if match else 2', 'number keyword name keyword number newline'],
  ['ub"" bR"" Rf""', 'name string bytes formatString newline'],
])('gives the kinds of %j', (text, expected) => {
  expect(kinds(text)).toBe(expected);
});

test('keeps trivia on request', () => {
  expect(kinds('\\\n# a\n', { keepSkipped: true })).toBe('continuation comment newline');
});

test.each([
  ['1_000', 1000],
  ['0o17', 15],
  ['0xe_e', 238],
  ['09.5e1', 95],
  ['1e30', 1e30],
  ['9007199254740991', 9007199254740991],
  ['9_007_199_254_740_993', 9007199254740993n],
  ['1_0.5J', 10.5],
  ['ﬁ', 'fi'],
  [String.raw`'\x41\101\u0041\U00000041\\n\d\''`, "AAAA\\n\\d'"],
  [String.raw`'\N{EM DASH}'`, String.raw`\N{EM DASH}`],
  [String.raw`r'\n\''`, String.raw`\n\'`],
  ['"""a\r\n"b"\\\r\nc"""', 'a\n"b"c'],
  [String.raw`b'\xff\777\u1'`, Uint8Array.of(255, 255, 92, 117, 49)],
  [String.raw`f'{a!r}\n'`, String.raw`{a!r}\n`],
])('decodes %j', (text, value) => {
  expect(lex(python, text)[0].value).toEqual(value);
});

test.each([
  ['x = "abc\n', '1:5: unterminated string', false],
  ["x = '''abc\n''", '1:5: unterminated string', true],
  ['rb"\\"', '1:1: unterminated bytes literal', true],
  ['"C:\\Users"', '1:1: invalid string: expected an escape up to', false],
  ['f"\\x4"', '1:1: invalid f-string: expected a hexadecimal digit in the escape', false],
  ['"\\N"', '1:1: invalid string: expected a name in braces', false],
  ['b"é"', '1:1: invalid bytes literal: unexpected "é"', false],
  ['0755 ', '1:1: invalid number: an integer cannot start with 0', false],
  ['10L ', '1:3: invalid number: it cannot go on with "L"', false],
  ['0b12 ', '1:4: invalid number: it cannot go on with "2"', false],
  ['3inch ', '1:2: invalid number: it cannot go on with "i"', false],
  ['if a:\n    b\n  c\n', '3:3: inconsistent dedent', false],
  ['if a:\n\tb\n        c\n', '3:9: inconsistent indentation', false],
  ['f(a, [1],\n', '1:2: unterminated parenthesis', true],
  ['[a)', '1:3: ")" cannot close "["', false],
  ['a}', '1:2: unmatched "}"', false],
  ['a \\ \nb', '1:3: invalid line continuation', false],
  ['a \\\n', '1:3: unterminated line continuation', true],
  ['a ? b', '1:3: unexpected character "?"', false],
])('names the mistake in %j', (text, message, incomplete) => {
  expect(failure(python, text)).toMatchObject({
    message: expect.stringContaining(message),
    incomplete,
  });
});

test('a faulty string is one error, and lexing goes on after it', () => {
  expect(kinds('"\\x" + """\\u\n""" + a', { recover: true })).toBe(
    'error operator error operator name newline',
  );
});

test('any text rejoins exactly, with indents and dedents paired, however it is cut', () => {
  const unit = fc.constantFrom(
    ...'\'"\\\n\n\r\t\f #()[]brfx01_.é😀',
    '"""',
    '\n  ',
    'if',
    '\n\\\n',
  );
  fc.assert(
    fc.property(
      fc.string({ unit, maxLength: 30, size: 'max' }),
      fc.array(fc.nat()),
      (text, cuts) => {
        const tokens = lex(python, text, { recover: true, keepSkipped: true }, [cutAt(text, cuts)]);
        const count = (kind) => tokens.filter((token) => token.kind === kind).length;
        expect(tokens.map((token) => token.text).join('')).toBe(text);
        expect(count('dedent')).toBe(count('indent'));
      },
    ),
    { seed: 311, numRuns: 400 },
  );
});
