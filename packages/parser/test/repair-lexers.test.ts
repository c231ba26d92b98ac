import { defineLexer, keywords, oneOf, pattern, rule, skip } from '@portlex/lexer';
import { expectedAt, parsersFor, repair } from '@portlex/parser';
import { describe, expect, test } from 'vitest';
import { fixed, messages, words } from './support.js';

describe('with strings that have no commit', () => {
  const { alt, between, lazy, sepBy, seq } = parsersFor(
    defineLexer({
      space: skip(/\s+/),
      string: /"[^"\n]*"/,
      number: /\d+/,
      word: keywords(['true', 'false', 'null']),
      sign: oneOf(...'{}[],:'),
    }),
  );
  const json = lazy(() =>
    alt(
      'string',
      'number',
      'word',
      between('[', sepBy(json, ','), ']'),
      between('{', sepBy(seq('string', ':', json), ','), '}'),
    ),
  );

  test.each([
    ['{"name: "Bob", "age": 3}', '{"name": "Bob", "age": 3}'],
    ['{"a": "b, "c": 1}', '{"a": "b", "c": 1}'],
    ['{name: "Bob", age: 3}', '{"name": "Bob", "age": 3}'],
    ["{'name': 'Bob'}", '{"name": "Bob"}'],
    ['[tru, nul, flase, True]', '[true, null, false, true]'],
  ])('%s becomes %s', (text, mended) => {
    expect(fixed(text, repair(json, text))).toBe(mended);
  });

  test('a completion inside an open string replaces all of it', () => {
    expect(expectedAt(json, '{"d": "x ', 9).start).toBe(6);
  });
});

describe('with templates and regular expressions', () => {
  const { alt, between, many, seq } = parsersFor(
    defineLexer(
      {
        space: skip(/\s+/),
        name: /[a-z]+/,
        regex: rule(/\/[^/\n]*\//, { after: ['sign'] }),
        string: /"[^"\n]*"/,
        sign: oneOf(...'(;'),
        close: oneOf(...')}'),
        tick: rule('`', { push: 'template' }),
      },
      { modes: { template: { chars: pattern(/[^`]+/), tick: rule('`', { pop: true }) } } },
    ),
  );
  const argument = alt('regex', 'string', between('tick', many('chars'), 'tick'));
  const calls = many(seq('name', between('(', many(argument), ')'), ';'));

  test('wrong quotes become quotes, and the lines after them are kept', () => {
    const rest = 'g();\n'.repeat(30);
    const text = `f('abc');\n${rest}`;
    expect(fixed(text, repair(calls, text))).toBe(`f("abc");\n${rest}`);
  });

  test('a completion is one that the lexer can give there', () => {
    const kinds = (parser, text) =>
      expectedAt(parser, text, text.length).tokens.map(({ kind }) => kind);
    expect(kinds(seq('name', '}'), 'a ')).toEqual(['close']);
    expect(kinds(calls, 'f(')).toContain('regex');
    expect(kinds(calls, 'f("a" ')).not.toContain('regex');
  });
});

test('no space is put where it would be text', () => {
  const { many, seq, token } = parsersFor(
    defineLexer(
      { text: /[^<]+/, open: rule(oneOf('<', '</'), { push: 'tag' }) },
      { modes: { tag: { space: skip(' '), name: /[a-z]+/, close: rule('>', { pop: true }) } } },
    ),
  );
  const element = seq('<', 'name', '>', many(token('text')), '</', 'name', '>');
  expect(element.parse(fixed('<a>hi', repair(element, '<a>hi'))).value[3][0].text).toBe('hi');
  expect(repair(element, '<a>hi').value[3].map(({ text }) => text)).toEqual(['hi']);
});

test("a filter's message is not hidden by a choice that failed sooner", () => {
  const { alt, seq } = words;
  const pair = seq('name', '(', ')', 'name').filter(([a, , , b]) => a.text === b.text, 'no pair');
  for (const parser of [pair, alt(seq('name', ';'), pair), alt(pair, seq('name', ';'))]) {
    expect(messages(parser.parse('a ( ) b'))).toEqual(['1:1: no pair']);
  }
});

test('validate is not heard on a token that a fix made up', () => {
  const name = words.token('name').validate((_, report) => report('unknown'));
  expect(messages(repair(words.seq(name, ';'), ';'))).toEqual([
    '1:1: expected name, but found ";"',
  ]);
  expect(messages(repair(words.seq(name, ';'), 'a;'))).toEqual(['1:1: unknown']);
});
