// A cursor or stream moves the caller's reader only once the reader is used. That must not show.
import { defineLexer, skip } from '@portlex/lexer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from './arbitraries.js';
import { chunksOf, ENGINES, readerOver } from './support.js';

const lexer = defineLexer({ space: skip(/\s+/), name: /[a-z]+/, digit: /\d/ });

const USES = {
  offset: (reader) => reader.offset,
  line: (reader) => reader.line,
  column: (reader) => reader.column,
  read: (reader) => reader.read(),
  peek: (reader) => reader.peek(1),
  readCodePoint: (reader) => reader.readCodePoint(),
  readText: (reader) => reader.readText(2),
  readLine: (reader) => reader.readLine(),
  skipRestOfLine: (reader) => reader.skipRestOfLine(),
  back: (reader) => reader.skip(-2),
  backLines: (reader) => reader.backLines(1),
  seek: (reader) => reader.seek(0),
  setLine: (reader) => Object.assign(reader, { line: 50 }).lineShift,
  setShift: (reader) => void Object.assign(reader, { lineShift: 7 }),
  convertCR: (reader) => void Object.assign(reader, { convertCR: true }),
  hook: (reader) => void Object.assign(reader, { onLineStart() {} }),
  mark: (reader, marks) => marks.push(reader.mark()) && marks.at(-1).offset,
  reset: (reader, marks) => marks.length > 0 && reader.reset(marks.at(-1)),
};

const stream = (reader, engine) => {
  const tokens = lexer.tokens(reader, { engine });
  return () => tokens.next();
};
const peekingStream = (reader, engine) => {
  const tokens = lexer.tokens(reader, { engine });
  return () => {
    const [peeked, token] = [tokens.peek(), tokens.next()];
    expect(token).toBe(peeked);
    tokens.peek();
    return token;
  };
};
const cursor = (reader, engine) => {
  const tokens = lexer.cursor(reader, { engine });
  return () => tokens.next() && tokens;
};

/** The next token by RegExp. It moves the reader at once. */
function nextByRegExp(reader, text) {
  const pattern = Object.assign(/[a-z]+|\d/g, { lastIndex: reader.offset });
  const match = pattern.exec(text);
  reader.seek(match?.index ?? text.length);
  if (!match) return undefined;
  const { line, column } = reader;
  reader.seek(pattern.lastIndex);
  return [match[0], line, column];
}

test('any use of the reader between tokens finds it at the end of the last', () => {
  const texts = fc
    .array(fc.constantFrom('ab', '1', '2', ' ', ' ', '\n', '\r\n'), { maxLength: 80, size: 'max' })
    .map((parts) => parts.join(''));
  const steps = fc.array(
    fc.oneof(
      { weight: 6, arbitrary: fc.constant(0) },
      { weight: 1, arbitrary: fc.constant(1) },
      { weight: 2, arbitrary: fc.constantFrom(...Object.keys(USES)) },
    ),
    { maxLength: 60, size: 'max' },
  );
  const form = fc.constantFrom(stream, peekingStream, cursor);
  const setUps = fc.tuple(form, form, fc.constantFrom(...ENGINES), fc.constantFrom(9, 300));
  const property = fc.property(texts, steps, setUps, (text, uses, [one, other, engine, size]) => {
    const [reader, model] = [0, 1].map(() => readerOver(chunksOf(text, size), { history: 1000 }));
    const [marks, modelMarks] = [[], []];
    const takers = [one(reader, engine), other(reader, engine)];
    while (reader.heldEnd < text.length) reader.blockAt(reader.heldEnd);
    while (model.heldEnd < text.length) model.blockAt(model.heldEnd);
    for (const use of uses) {
      if (use in USES) {
        expect(USES[use](reader, marks)).toBe(USES[use](model, modelMarks));
      } else {
        const token = takers[use]();
        expect(token && [token.text, token.line, token.column]).toEqual(nextByRegExp(model, text));
      }
    }
    expect(reader.offset).toBe(model.offset);
  });
  fc.assert(property, runs(1000));
});

test.each([stream, cursor])('closing the reader stops a %o in the middle of a batch', (form) => {
  const reader = readerOver(['a b c d e f ']);
  const next = form(reader);
  expect([next().text, next().text, next().text]).toEqual(['a', 'b', 'c']);
  reader.close();
  expect(reader.offset).toBe(5);
  expect(next).toThrow('the reader is closed');
});

test('a peeked token stays the same object through a look at the reader and a further peek', () => {
  const reader = readerOver(['a b c d e f ']);
  const tokens = lexer.tokens(reader);
  tokens.next();
  const peeked = tokens.peek();
  expect(reader.offset).toBe(1);
  expect(tokens.peek(2).text).toBe('d');
  expect(tokens.next()).toBe(peeked);
  expect([...tokens].map(({ text }) => text)).toEqual(['c', 'd', 'e', 'f']);
});
