import { defineLexer, oneOf, skip } from '@portlex/lexer';
import { expect, test } from 'vitest';
import { ENGINES, lex, spell } from './support.js';

const space = skip(/\s+/);
const name = /\p{ID_Start}\p{ID_Continue}*/u;
const make = (options) => defineLexer({ space, name, number: /\d+/ }, options);

test.each(ENGINES)('more lexers than the memory of %s holds can take turns', (engine) => {
  const lexers = Array.from({ length: 150 }, (_, i) =>
    defineLexer({ name, own: `é${i}` }, { engine }),
  );
  for (let round = 0; round < 2; round++) {
    const kinds = lexers.map((lexer, i) => lexer.tokenize(`é${i}`).kindAt(0));
    expect(new Set(kinds)).toEqual(new Set(['own']));
  }
});

test.each(ENGINES)(
  'on %s, with the most rules, tokens of any length keep their place',
  (engine) => {
    const keywords = Array.from({ length: 1998 }, (_, i) => [`k${i}`, `k${i}`]);
    const lexer = defineLexer({ space, name, ...Object.fromEntries(keywords) }, { engine });
    const words = [1, 1022, 1023, 1024, 1025, 5000, 40_000].flatMap((n) => [
      'x'.repeat(n),
      'k1997',
    ]);
    const list = lexer.tokenize(words.join(' '));
    expect([...list].map(({ text }) => text)).toEqual(words);
    expect([list.kindAt(13), list.endAt(12) - list.startAt(12)]).toEqual(['k1997', 40_000]);
    const cursor = lexer.cursor(words.join(' '));
    expect(words.map(() => cursor.next() && cursor.text)).toEqual(words);
  },
);

test.each(ENGINES)('runs on %s can take turns with one lexer', (engine) => {
  const lexer = make({ engine });
  const [words, numbers] = [lexer.tokens('ab '.repeat(9000)), lexer.tokens('1 '.repeat(9000))];
  const seen = new Set();
  for (let i = 0; i < 9000; i++) seen.add(words.next().text + numbers.next().text);
  expect([...seen]).toEqual(['ab1']);
});

test.each(ENGINES)('on %s, loops of every length and width end in the right place', (engine) => {
  const lexer = defineLexer({ space, name, string: /"[^"]*"/ }, { engine });
  const texts = [...'aé語한'].flatMap((letter) =>
    Array.from({ length: 70 }, (_, i) => [letter.repeat(i + 1), `"${letter.repeat(i)}😀\0"`]),
  );
  const expected = Array(5).fill(texts).flat(2);
  expect([...lexer.tokenize(expected.join(' '))].map(({ text }) => text)).toEqual(expected);
});

test('thousands of keywords stay on the DFA', () => {
  const words = Array.from({ length: 3000 }, (_, i) => `k${(i * 7919).toString(36)}`);
  const lexer = defineLexer({ space, name, keyword: oneOf(...words) });
  expect(lexer.explain()).not.toContain('machine');
  expect(spell(lex(lexer, `${words[1234]} ${words[1234]}_`)).map((s) => s[0])).toEqual(['k', 'n']);
});

test('a loop ends even where the next token begins the same loop', () => {
  expect(spell(lex(defineLexer({ line: /#[^#]*/ }), '#a#b##cd#'))).toEqual(
    ['#a', '#b', '#', '#cd', '#'].map((text) => `line ${text}`),
  );
});

test.each(ENGINES)('on %s, any ASCII unit can end a loop, in any number of rules', (engine) => {
  const marks = [...'\0\x01\x0f\x10\x7f!"#$%&()*+,-./:;<=>?@^`|~'];
  const hex = (mark) => `\\x${mark.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const rules = marks.map(hex).map((mark) => [mark, new RegExp(`${mark}[^${mark}]*${mark}`)]);
  const lexer = defineLexer(Object.fromEntries(rules), { engine });
  // Units whose low byte is the mark, then every other mark.
  const inside = (mark) => [
    ...[0x80, 0x100, 0x7f00, 0xff00].map((high) => String.fromCharCode(high + mark.charCodeAt(0))),
    ...marks.filter((other) => other !== mark),
  ];
  const expected = [0, 1, 4, 15, 16, 17, 33].flatMap((length) =>
    marks.map((mark) => mark + inside(mark).slice(0, length).join('') + mark),
  );
  expect([...lexer.tokenize(expected.join(''))].map(({ text }) => text)).toEqual(expected);
});

test.each(ENGINES)('on %s, a copy of a cursor keeps its start and end', (engine) => {
  const cursor = make({ engine }).cursor('ab 12 cd');
  const copies = [];
  while (cursor.next()) copies.push({ ...cursor });
  expect(copies.map(({ start, end }) => `${start}-${end}`)).toEqual(['0-2', '3-5', '6-8']);
});
