import { Readable } from 'node:stream';
import {
  any,
  defineLexer,
  keywords,
  many,
  nested,
  newline,
  notFollowedBy,
  oneOf,
  rule,
  seq,
  skip,
} from '@portlex/lexer';
import { Reader } from '@portlex/reader-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from './arbitraries.js';
import { chunksOf, ENGINES, fed, readerOver, spell, thrownBy } from './support.js';

const lexer = defineLexer(
  {
    space: skip(/\s+/),
    comment: skip(nested('#|', '|#'), { readState: '|', commit: true }),
    name: /\p{L}+/u,
    number: /\d+(?:\.\d+)?/,
    operator: oneOf('.', '=', '=='),
    string: rule(/"[^"]*"/, { readState: '"' }),
    '(': rule('(', { push: 'main', readState: '(' }),
    ')': rule(')', { pop: true }),
  },
  { modes: { raw: { rest: /[^\n]+/, newline: rule(newline, { switch: 'main' }) } } },
);
const texts = (tokens) => tokens.map(({ text }) => text);

describe('a feeder', () => {
  test.each([
    [
      ['wid', 'th'],
      [[], [], ['width']],
    ],
    [
      ['7.', '25'],
      [[], [], ['7.25']],
    ],
    [
      ['7.', 'x '],
      [[], ['7', '.', 'x'], []],
    ],
    [
      ['(', '=', '=', '"a', '"'],
      [['('], [], ['=='], [], ['"a"'], []],
    ],
    [
      ['', '\ud835', '\udcb3', ' '],
      [[], [], [], ['𝒳'], []],
    ],
  ])('gives the tokens of %j as soon as they are certain', (chunks, expected) => {
    const feeder = lexer.feeder();
    const given = [...chunks.map((chunk) => feeder.write(chunk)), feeder.end()];
    expect(given.map(texts)).toEqual(expected);
  });

  test('a rule on the machine waits for no more than it needs', () => {
    const line = seq('#', many(seq(notFollowedBy('\n\n'), any)), '!');
    const feeder = defineLexer({ line, other: any }).feeder();
    expect(texts(feeder.write('#a\n\n'))).toEqual(['#', 'a', '\n', '\n']);
  });

  test('counts a split CRLF once', () => {
    expect(fed(lexer, ['p\r', '\nq'])[1].line).toBe(1);
  });

  test.each(['utf8', 'utf16le'])('takes %s bytes in any pieces', (encoding) => {
    const bytes = Buffer.from('\ufeffé 語 "😀"', encoding);
    for (const size of [1, 2, 3]) {
      expect(texts(fed(lexer, chunksOf(bytes, size)))).toEqual(['é', '語', '"😀"']);
    }
  });

  test('loses no token to an error', () => {
    const feeder = lexer.feeder();
    expect(() => feeder.write('a b § c')).toThrow('1:5');
    expect(texts(feeder.tokensBeforeError)).toEqual(['a', 'b']);
  });

  test('tells what is open and where it began', () => {
    const feeder = lexer.feeder();
    const open = (chunk) => {
      feeder.write(chunk);
      return feeder.open && [feeder.open.kind, feeder.open.line, feeder.open.column];
    };
    expect(['a\n', ' (b\n', '"c\n', '" #| #|\n', '|# |#\n', ')\n'].map(open)).toEqual([
      undefined,
      ['(', 1, 1],
      ['string', 2, 0],
      ['comment', 3, 2],
      ['(', 1, 1],
      undefined,
    ]);
  });

  test('a token that only the end of input could close is open', () => {
    const feeder = defineLexer({ comment: /\/\*.*?(?:\*\/|$)/s, word: /a\b/ }).feeder();
    const open = (chunk) => feeder.write(chunk) && feeder.open?.kind;
    expect(['/* a\n', '*/a'].map(open)).toEqual(['comment', undefined]);
  });

  test('reading its reader directly throws rather than waits', () => {
    expect(() => lexer.feeder().reader.read()).toThrow('cannot wait');
    expect(() => lexer.feeder({ onLineStart: (reader) => reader.peek() })).toThrow('cannot wait');
  });

  test('refuses a write after the end', () => {
    const feeder = lexer.feeder();
    feeder.end();
    expect(() => feeder.write('a')).toThrow('after end()');
  });
});

describe('the line-start hook', () => {
  const text = 'a (\n"b\nc" #|\n|#)\nd\n';
  const expected = ['\n', 'a', '(', '(', '"', '"b\nc"', '|', ')', '\n', 'd', '\n'];

  test.each([1, 4, 100])('fires once a line, after the certain tokens, in chunks of %i', (size) => {
    const [pulled, pushed] = [[], []];
    const prompt = (log) => (reader) => log.push(reader.readState);
    const reader = readerOver(chunksOf(text, size), { onLineStart: prompt(pulled) });
    for (const token of lexer.tokens(reader)) pulled.push(token.text);
    const onToken = (token) => pushed.push(token.text);
    fed(lexer, chunksOf(text, size), { onLineStart: prompt(pushed), onToken });
    expect(pulled).toEqual(expected);
    expect(pushed).toEqual(expected);
  });

  test('the source is not asked for more than a token needs', () => {
    const lines = ['(a)'];
    const tokens = lexer.tokens(Reader.from({ read: () => lines.pop() ?? expect.fail('blocked') }));
    expect(texts([tokens.next(), tokens.next(), tokens.next()])).toEqual(['(', 'a', ')']);
  });
});

describe('stream', () => {
  test('reads Node streams and web streams', async () => {
    const chunks = chunksOf(Buffer.from('é 1.5'), 1);
    for (const source of [Readable.from(chunks), Readable.toWeb(Readable.from(chunks))]) {
      const tokens = [];
      for await (const token of lexer.stream(source)) tokens.push(token);
      expect(spell(tokens)).toEqual(['name é', 'number 1.5']);
    }
  });

  test('gives the tokens before an error, then closes the source', async () => {
    const source = Readable.from(['a b §', 'c']);
    const tokens = [];
    const reading = async () => {
      for await (const token of lexer.stream(source)) tokens.push(token.text);
    };
    await expect(reading()).rejects.toThrow('1:5');
    expect([tokens, source.destroyed]).toEqual([['a', 'b'], true]);
  });
});

describe('a token list', () => {
  test('is indexed like an array', () => {
    const list = lexer.tokenize(readerOver(chunksOf('a 1 '.repeat(3000), 700)));
    expect([list.length, list.at(-1).start, list.at(6000), list.at(-6001)]).toEqual([
      6000,
      11_998,
      undefined,
      undefined,
    ]);
    expect([list.kindAt(4001), list.startAt(4001), list.endAt(2)]).toEqual(['number', 8002, 5]);
    expect(() => list.kindAt(6000)).toThrow(RangeError);
  });

  test('is not disturbed by later short runs', () => {
    const lists = Array.from({ length: 500 }, (_, i) => lexer.tokenize(`${i} . `.repeat(i % 40)));
    lists.forEach((list, i) => {
      expect(texts([...list]).join('')).toBe(`${i}.`.repeat(i % 40));
    });
  });
});

describe('for parsers', () => {
  test('accept and expect', () => {
    const tokens = lexer.tokens('f(\n');
    expect([tokens.accept('number'), tokens.accept('name', 'g')]).toEqual([undefined, undefined]);
    expect(() => tokens.expect('(')).toThrow('<input>:1:1: expected "(", but found "f"');
    expect(texts([tokens.expect('name'), tokens.expect('(')])).toEqual(['f', '(']);
    expect(thrownBy(() => tokens.expect(')'))).toMatchObject({
      message: '<input>:2:1: expected ")", but the input ended',
      incomplete: true,
    });
    expect(tokens.position).toMatchObject({ offset: 3, line: 1, column: 0 });
  });

  test('a change of mode discards what was peeked at', () => {
    const tokens = lexer.tokens('a b c\nd');
    tokens.next();
    expect(tokens.peek(1).text).toBe('c');
    tokens.switchMode('raw');
    expect(texts([...tokens])).toEqual([' b c', '\n', 'd']);
  });

  test('token reads mix with direct use of the reader', () => {
    const reader = Reader.from('a § §\nb\nc', { convertCR: true });
    const tokens = lexer.tokens(reader);
    tokens.next();
    expect(() => tokens.peek()).toThrow('§');
    expect(reader.readLine()).toBe(' § §');
    const b = tokens.next();
    expect(tokens.peek().line).toBe(2);
    reader.line = 100;
    expect([b.line, tokens.next().line, reader.offset]).toEqual([1, 101, 9]);
  });

  test('any mix of operations agrees with lexing afresh from the last token consumed', () => {
    const parts = fc.array(fc.constantFrom('a', ' ', '\n', '(', ')', '1.', '=', '"', '§'), {
      maxLength: 40,
      size: 'max',
    });
    const operations = fc.array(
      fc.constantFrom('next', 'next', 'peek', 'far', 'mark', 'reset', 'raw', 'read'),
      { maxLength: 40, size: 'max' },
    );
    const setUps = fc.tuple(fc.constantFrom(...ENGINES), fc.constantFrom(0, 1, 3, 300));
    const property = fc.property(parts, operations, setUps, (pieces, steps, [engine, size]) => {
      const text = pieces.join('');
      const reader = size > 0 && readerOver(chunksOf(text, size), { keepFullLines: false });
      const tokens = lexer.tokens(reader || text, { recover: true, engine });
      let model = { offset: 0, resume: tokens.save() };
      let marked = null;
      const afresh = () => lexer.tokens(text.slice(model.offset), { ...model, recover: true });
      const same = (token, fresh) =>
        expect(token && [token.kind, token.end]).toEqual(
          fresh && [fresh.kind, fresh.end + model.offset],
        );
      for (const step of steps) {
        const fresh = afresh();
        if (step === 'next') {
          const token = tokens.next();
          same(token, fresh.next());
          model = { offset: token?.end ?? text.length, resume: fresh.save() };
        } else if (step === 'peek' || step === 'far') {
          const ahead = step === 'far' ? 3 : 0;
          same(tokens.peek(ahead), fresh.peek(ahead));
        } else if (step === 'mark') {
          marked = [tokens.mark(), model];
        } else if (step === 'reset' && marked) {
          tokens.reset(marked[0]);
          model = marked[1];
        } else if (step === 'raw') {
          tokens.switchMode('raw');
          fresh.switchMode('raw');
          model = { ...model, resume: fresh.save() };
        } else if (step === 'read' && reader) {
          model = { ...model, offset: model.offset + reader.skip(1) };
        }
        expect(tokens.save().equals(model.resume)).toBe(true);
        if (reader) expect(reader.offset).toBe(model.offset);
      }
    });
    fc.assert(property, runs(500));
  });
});

test('a word that is no kind is accepted and expected by its text', () => {
  const lexer = defineLexer({
    space: skip(' '),
    mark: /[;,]/,
    keyword: keywords(['SELECT'], { ignoreCase: true }),
    name: /[a-z]+/,
  });
  const tokens = lexer.tokens('select mark ; , ?', { recover: true });
  expect(tokens.expect('SELECT').kind).toBe('keyword');
  expect([tokens.accept('mark'), tokens.accept('name', 'mark').text]).toEqual([undefined, 'mark']);
  expect([tokens.accept(','), tokens.accept(';', ';')]).toEqual([undefined, undefined]);
  expect(tokens.accept(';').kind).toBe('mark');
  expect(() => tokens.expect(';')).toThrow('<input>:1:15: expected ";", but found ","');
  expect([tokens.expect(',').text, tokens.accept('?')]).toEqual([',', undefined]);
});
