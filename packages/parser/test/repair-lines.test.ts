import { defineLexer, keywords, oneOf, skip } from '@portlex/lexer';
import { parsersFor, repair } from '@portlex/parser';
import { describe, expect, test } from 'vitest';
import { fixed } from './support.js';

const { alt, between, lazy, many, operators, opt, sepBy, seq } = parsersFor(
  defineLexer({
    space: skip(/\s+/),
    comment: skip(/\/\/.*/),
    keyword: keywords(['let', 'while', 'return']),
    name: /[a-z]+/,
    number: /\d+/,
    string: /"[^"\n]*"/,
    sign: oneOf(...'(){}+<=,;'),
  }),
);
const call = lazy(() => seq('name', opt(between('(', sepBy(sum, ','), ')'))));
const sum = operators(alt('number', 'string', call), [{ left: [[alt('+', '<'), (left) => left]] }]);
const statement = lazy(() =>
  alt(
    seq('let', 'name', '=', sum, ';'),
    seq('while', between('(', sum, ')'), between('{', many(statement), '}')),
    seq('return', sum, ';'),
    seq(sum, ';'),
  ),
);
const program = many(statement);

function mended(text) {
  const result = repair(program, text);
  expect(result.errors).toHaveLength(1);
  return fixed(text, result);
}

describe('a quote without a partner', () => {
  test.each([
    ['f("a b, c, d);', 'f("a b, c, d");'],
    ['let a = "one; // the first', 'let a = "one"; // the first'],
    ['f("a, "b", "c");', 'f("a", "b", "c");'],
    ['f(one two", "b");', 'f("one two", "b");'],
    ['let a = one two";', 'let a = "one two";'],
    ['"while (a < b) {\n  f(a);\n}', 'while (a < b) {\n  f(a);\n}'],
  ])('%j becomes %j', (line, expected) => {
    const around = (text) => `let x = 1;\n${text}\nreturn "x";\n`;
    expect(mended(around(line))).toBe(around(expected));
  });
});

test('a misspelt keyword is found, though its line passes for a call', () => {
  const rest = ' (a < b + 1) {\n  f(a);\n}\n';
  expect(mended(`whiel${rest}`)).toBe(`while${rest}`);
});

test.each(['\n', '\r\n'])('the closer of a block gets its own line, ended by %j', (end) => {
  const open = ['while (a) {', '  while (b) {', '    f(a); // last'];
  expect(mended([...open, ''].join(end))).toBe([...open, '  }', '}', ''].join(end));
});

test('the closer of a call stays on the line of its last argument', () => {
  expect(mended('f(a,\n  b;\n')).toBe('f(a,\n  b);\n');
});

test('mistakes on two lines in a row get a fix each', () => {
  const text = 'f(1 + 2;\nlte a = 1;\n';
  const result = repair(program, text);
  expect([fixed(text, result), result.errors.length]).toEqual(['f(1 + 2);\nlet a = 1;\n', 2]);
});
