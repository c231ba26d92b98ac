import {
  defineLexer,
  GrammarError,
  keywords,
  LexError,
  newline,
  oneOf,
  pattern,
  seq as sequence,
  skip,
} from '@portlex/lexer';
import { parsersFor } from '@portlex/parser';
import { describe, expect, test } from 'vitest';
import { assignment, expression, inPieces, lexer, messages, readerOf, words } from './support.js';

const { alt, between, eof, lazy, many, many1, operators, opt, sepBy, seq, token } = words;

describe('in the input', () => {
  test.each([
    ['x = (1 ;', '1:8: expected ")" or an operator, but found ";"', false],
    ['x = 1 2', '1:7: expected an operator or ";", but found "2"', false],
    ['x = 1 + ;', '1:9: expected an expression, but found ";"', false],
    ['x = 1 +\n', '2:1: expected an expression, but the input ended', true],
    ['x = 1; y', '1:8: expected the end of the input, but found "y"', false],
    ['', '1:1: expected name, but the input ended', true],
    ['x = 1 @', '1:7: unexpected character "@"', false],
    ['x = "a', '1:5: unterminated string', true],
  ])('%j', (text, message, incomplete) => {
    for (const input of [text, new TextEncoder().encode(text), readerOf(inPieces(text, 1))]) {
      const result = assignment.parse(input);
      expect([result.ok, result.value, messages(result)]).toEqual([false, undefined, [message]]);
      expect(result.errors[0]).toBeInstanceOf(LexError);
      expect(result.errors[0].incomplete).toBe(incomplete);
    }
  });

  test('an unclosed bracket also points at its opener', () => {
    const [error] = expression.parse('2 * (1 +\n (3) ;', { name: 'sum' }).errors;
    expect(error.expected).toEqual(['")"', 'an operator']);
    expect(error.frame({ color: false })).toBe(
      [
        'error: expected ")" or an operator, but found ";"',
        ' --> sum:2:6',
        '  |',
        '1 | 2 * (1 +',
        '  |     - this "(" is still open',
        '2 |  (3) ;',
        '  |      ^',
      ].join('\n'),
    );
  });

  test.each([
    ['(a b)', 'inside this "("'],
    ['(a ]', 'this "(" is still open'],
    ['(a', 'this "(" is still open'],
  ])('the opener in %j is marked with: %s', (text, remark) => {
    const [error] = between('(', sepBy('name', ','), ')').parse(text).errors;
    expect(error.frame({ color: false })).toContain(remark);
  });

  test('an opener that a stream has let go of is named by its place', () => {
    const pieces = ['1 * (', ...Array(5000).fill('1 +\n'), '1'];
    const [error] = expression.parse(readerOf(pieces, { keepFullLines: false })).errors;
    expect(error.frame({ color: false })).toContain('the "(" at 1:5 is still open');
  });

  test('every choice that got as far is named', () => {
    const choice = alt(seq('name', opt('!'), '='), seq('name', '('), seq('number', ';'));
    expect(messages(choice.parse('a b'))).toEqual(['1:3: expected "!", "=" or "(", but found "b"']);
  });

  test("a label names a parser only at its start, and a rule's label names its kind", () => {
    const pair = seq('name', ':').label('a key');
    expect(messages(pair.parse('1'))).toEqual(['1:1: expected a key, but found "1"']);
    expect(messages(pair.parse('a 1'))).toEqual(['1:3: expected ":", but found "1"']);
    const own = parsersFor(defineLexer({ id: pattern(/\w+/).label('a word'), semi: ';' }));
    expect(messages(own.alt('id', 'semi').parse(''))).toEqual([
      '1:1: expected a word or ";", but the input ended',
    ]);
  });

  test('a filter blames all that it turned down, unless another choice got farther', () => {
    const byte = token('number')
      .filter((t) => t.value < 256)
      .map((t) => t.value)
      .label('a byte');
    expect(messages(many(byte).parse('1 300'))).toEqual(['1:3: expected a byte, but found "300"']);
    const variable = token('name').filter((t) => t.text !== 'if');
    expect(messages(alt(seq('if', '('), variable).parse('if x'))).toEqual([
      '1:4: expected "(", but found "x"',
    ]);
  });

  test('input that ends in an indented block is incomplete', () => {
    const indented = defineLexer(
      { space: skip(/ +/), name: /[a-z]+/, ':': ':', newline },
      { indentation: { newline: 'newline' } },
    );
    const p = parsersFor(indented);
    const block = p.between('indent', p.many1(p.lazy(() => line)), 'dedent');
    const line = p.seq('name', p.alt('newline', p.seq(':', 'newline', block)));
    expect(line.parse('a:\n b:\n  c\n d').ok).toBe(true);
    expect(line.parse('a:\n b:').errors[0]).toMatchObject({
      reason: 'expected an indented block, but found the end of the block',
      incomplete: true,
    });
    expect(p.many(line).parse('a:\n b:\nc').errors[0].incomplete).toBe(false);
  });

  test.each([
    ['a=', '1:3: expected name, but found the end of the line'],
    ['a=\r\n', '1:3: expected name, but found the end of the line'],
    ['a=b c', '1:5: expected the end of the line, but found "c"'],
    ['a=b\n c', '2:1: expected name or the end of the input, but found an indented block'],
  ])('the tokens of indentation are named in words: %j', (text, message) => {
    const indented = defineLexer(
      { space: skip(/ +/), name: /[a-z]+/, '=': '=', eol: newline },
      { indentation: { newline: 'eol' } },
    );
    const p = parsersFor(indented);
    const lines = p.seq(p.many(p.seq('name', '=', 'name', 'eol')), p.eof);
    for (const input of [text, indented.tokens(text)]) {
      expect(messages(lines.parse(input))).toEqual([message]);
    }
  });

  test('a line end is found as such without indentation too', () => {
    const p = parsersFor(defineLexer({ name: /[a-z]+/, newline }));
    expect(messages(p.seq('name', 'name').parse('a\n'))).toEqual([
      '1:2: expected name, but found the end of the line',
    ]);
  });
});

describe('in the grammar', () => {
  test.each([
    [
      () => token('nubmer'),
      'the lexer has no kind "nubmer". Did you mean "number"? For that text, write token("name", "nubmer").',
    ],
    [
      () => seq('name', 'Strng'),
      'the lexer has no kind "Strng", and no token can have that text. Use "number", "name", "string" or "sign", or add that text to a rule.',
    ],
    [() => seq('=='), 'no token can have that text'],
    [() => seq(''), 'no token can have that text'],
    [() => opt('space'), 'the kind "space" is skipped'],
    [() => token('number', 'x'), 'no token of kind "number" can have the text "x"'],
    [() => operators('name', [{ left: { '%': () => 0 } }]), 'no kind "%"'],
    [() => operators('name', [{ infix: {} }]), 'level 1 of operators needs exactly one of'],
    [() => many(opt('name')), 'many(opt("name")) repeats something that can match no token'],
    [() => many1(sepBy('name', ',').label('names')), 'many1(names) repeats something'],
    [() => sepBy(opt('name'), opt(',')), 'repeats something'],
    [() => many(lazy(() => eof)).parse(''), 'many(eof) repeats something'],
  ])('%s', (define, message) => {
    expect(define).toThrow(GrammarError);
    expect(define).toThrow(message);
  });

  test('left recursion is refused by name', () => {
    const sum = alt(
      seq(
        opt('-'),
        lazy(() => term),
        '+',
        'number',
      ),
      'number',
    );
    const term = lazy(() => sum);
    expect(() => sum.parse('1')).toThrow(
      /^(sum|term) is left-recursive: it can reach itself by way of (term|sum) without consuming a token, in the choice seq\(opt\("-"\), term, "\+", "?number"?\)\. Use operators/,
    );
  });

  test.each([
    [() => seq(undefined), 'wrap it in lazy'],
    [() => sequence('a', token('name')), 'take seq and the others from parsersFor'],
    [() => seq(/a/), 'belongs in a rule of the lexer'],
    [() => many('name', ','), 'Join them with seq'],
    [() => between('(', 'name'), 'undefined'],
    [() => token('name').recover({ until: [';'] }, () => 0), 'recover needs a list of tokens'],
    [() => token('name').recover({ before: [seq('a', 'b')] }, () => 0), 'only at single tokens'],
    [() => seq(parsersFor(defineLexer({ a: 'a' })).token('a')), 'different lexers'],
    [() => expression.parse(defineLexer({ a: 'a' }).tokens('a')), 'another lexer'],
    [() => expression.parse(1), 'the input must be'],
    [() => parsersFor({}), 'a lexer made by defineLexer'],
    [() => parsersFor(lexer, { maxDepth: 0 }), 'maxDepth must be'],
  ])('%s', (define, message) => {
    expect(define).toThrow(message);
  });

  test('a kind comes before a text, and a text fits any kind', () => {
    const p = parsersFor(
      defineLexer({ space: skip(' '), keyword: oneOf('let', 'name'), name: /[a-z]+(?= |$)/ }),
    );
    const kinds = p
      .seq('let', 'name', 'of', p.token('keyword', 'name'))
      .map((all) => all.map((t) => t.kind));
    expect(kinds.parse('let x of name').value).toEqual(['keyword', 'name', 'name', 'keyword']);
    expect(kinds.parse('let name of name').ok).toBe(false);
    expect(kinds.parse('let x oft name').ok).toBe(false);
  });
});

test('a text fits a case-blind keyword as it does in accept', () => {
  const sql = defineLexer({
    space: skip(' '),
    keyword: keywords(['SELECT', 'FROM'], { ignoreCase: true }),
    name: /[a-z]+/i,
  });
  const { token, seq } = parsersFor(sql);
  for (const define of [() => token('keyword', 'select'), () => seq('Select')]) {
    expect(define).toThrow(/spell "select" as "SELECT"/i);
  }
  for (const wanted of ['SELECT', 'FROM']) {
    const keyword = token('keyword', wanted);
    for (const text of ['SELECT', 'select', 'Select', 'from', 'selects']) {
      const fits = sql.tokens(text).accept('keyword', wanted) !== undefined;
      expect([keyword.parse(text).ok, keyword.parse(sql.tokens(text)).ok]).toEqual([fits, fits]);
    }
  }
  expect(parsersFor(sql).seq('SELECT', 'name', 'FROM').parse('select a From').ok).toBe(true);
});

test.each([
  [() => expression.parse([...lexer.tokens('1')]), 'a token stream from lexer.tokens(text)'],
  [() => lazy(() => undefined).parse(''), 'It must return a parser'],
  [() => expression.parse('1', { maxDepth: '5' }), 'a whole number above zero, but got "5"'],
  [() => lazy(expression), 'Write lazy(() => parser).'],
  [() => seq('name', (tokens) => tokens.next()), 'A parser cannot call hand-written code'],
  [() => seq(() => expression), 'wrap it in lazy'],
  [() => parsersFor(defineLexer({ id: /\w+/ })).seq('ID'), 'Did you mean "id"?'],
])('a misuse names its remedy: %s', (misuse, remedy) => {
  expect(misuse).toThrow(remedy);
});
