import { CstParser, createToken, type ILexingResult, type IToken, Lexer } from 'chevrotain';
import fc from 'fast-check';
import { defineLexer, pattern, rule, skip } from 'portlex';
import { chevrotainLexer } from 'portlex/chevrotain';
import { expect, test } from 'vitest';

const Value = createToken({ name: 'Value', pattern: Lexer.NA });
const types = {
  space: createToken({ name: 'space', pattern: /\s+/, group: Lexer.SKIPPED }),
  comment: createToken({ name: 'comment', pattern: /#.*/, group: 'comments' }),
  number: createToken({ name: 'number', pattern: /\d+/, categories: Value }),
  string: createToken({ name: 'string', pattern: /"[^"]*"/, categories: Value, line_breaks: true }),
  name: createToken({ name: 'name', pattern: /[a-z]+/ }),
  equals: createToken({ name: 'equals', pattern: '=' }),
  semicolon: createToken({ name: 'semicolon', pattern: ';' }),
};
const vocabulary = [...Object.values(types), Value];

const settings = defineLexer({
  space: skip(/\s+/),
  comment: skip(/#.*/),
  number: pattern(/\d+/).map(Number),
  string: /"[^"]*"/,
  name: /[a-z]+/,
  equals: '=',
  semicolon: ';',
});

class SettingsParser extends CstParser {
  constructor() {
    super(vocabulary, { recoveryEnabled: true, nodeLocationTracking: 'full' });
    this.performSelfAnalysis();
  }

  file = this.RULE('file', () => this.MANY(() => this.SUBRULE(this.setting)));

  setting = this.RULE('setting', () => {
    this.CONSUME(types.name);
    this.CONSUME(types.equals);
    this.CONSUME(Value);
    this.CONSUME(types.semicolon);
  });
}

const parser = new SettingsParser();
const ours = chevrotainLexer(settings, vocabulary);
const theirs = new Lexer(vocabulary);

function parse(tokens: IToken[]) {
  parser.input = tokens;
  const tree = parser.file();
  return {
    tree,
    errors: parser.errors.map(({ name, message, token }) => ({ name, message, token })),
  };
}

test('a CstParser takes the tokens, by category too', () => {
  const result: ILexingResult = ours.tokenize('a = 1; # one\nb = "x\ny";');
  const { tree, errors } = parse(result.tokens);
  expect(errors).toEqual([]);
  expect(tree.children.setting).toMatchObject([
    { children: { Value: [{ image: '1' }] } },
    { children: { Value: [{ image: '"x\ny"', endLine: 3, endColumn: 2 }] } },
  ]);
  expect(result.groups.comments).toMatchObject([{ image: '# one', startOffset: 7, endOffset: 11 }]);
});

test('the parser recovers, and places its errors', () => {
  const { tree, errors } = parse(ours.tokenize('a = 1;\nb 2;\nc = = 3;').tokens);
  expect(errors.map(({ token }) => [token.startLine, token.startColumn])).toEqual([
    [2, 3],
    [3, 5],
  ]);
  expect(tree.children.setting).toHaveLength(3);
});

test('tokens, groups, errors and trees equal those from its own lexer', () => {
  const unit = fc.constantFrom(
    'a=1;',
    'b',
    '=',
    ';',
    '12',
    '"x\r\n😀"',
    '""',
    ' ',
    '\n',
    '\r\n',
    '\r',
    '#c\n',
    '?',
    '@!',
  );
  const places = ({ errors }: ILexingResult) => errors.map(({ message: _, ...place }) => place);
  const property = fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), (text) => {
    const [actual, expected] = [ours.tokenize(text), theirs.tokenize(text)];
    expect(actual.tokens).toEqual(expected.tokens);
    expect(actual.groups).toEqual(expected.groups);
    expect(places(actual)).toEqual(places(expected));
    expect(parse(actual.tokens)).toEqual(parse(expected.tokens));
  });
  fc.assert(property, { seed: 3 });
});

test('a function picks a type, and payloads carry values', () => {
  const True = createToken({ name: 'True' });
  const lexer = chevrotainLexer(
    settings,
    { ...types, name: ({ text }) => (text === 'true' ? True : types.name) },
    { payloads: ['number'], engine: 'wasm' },
  );
  const { tokens } = lexer.tokenize('true x 42');
  expect(tokens.map(({ tokenType, payload }) => [tokenType.name, payload])).toEqual([
    ['True', undefined],
    ['name', undefined],
    ['number', 42],
  ]);
});

test('modes: the first can be chosen, and an unclosed one is blamed on its opener', () => {
  const lexer = defineLexer(
    { name: /[a-z]+/, equals: rule('<<', { push: 'raw', mustClose: true }) },
    { modes: { raw: { string: /[^>]+/, equals: rule('>', { pop: true }) } } },
  );
  const adapted = chevrotainLexer(lexer, vocabulary);
  expect(adapted.tokenize('a b', 'raw').tokens).toMatchObject([{ image: 'a b' }]);
  expect(adapted.tokenize('a<<b\nc').errors).toEqual([
    { offset: 1, line: 1, column: 2, length: 2, message: 'unterminated equals' },
  ]);
});

test('an empty token ends just before it starts', () => {
  const lexer = defineLexer(
    { space: skip(/ +/), newline: '\n', name: /\w+/ },
    { indentation: { newline: 'newline' } },
  );
  const layout = ['newline', 'indent', 'dedent'].map((name) => createToken({ name }));
  const { tokens } = chevrotainLexer(lexer, [types.name, ...layout]).tokenize('a\n b\nc');
  expect(tokens[1]).toMatchObject({ image: '\n', endLine: 1, endColumn: 2 });
  expect(tokens[5]).toMatchObject({
    image: '',
    startOffset: 5,
    endOffset: 4,
    startColumn: 1,
    endColumn: 0,
  });
});

test('a kind without a usable type is refused by name', () => {
  expect(() => chevrotainLexer(settings, vocabulary.slice(0, 5))).toThrow(
    '"equals" or "semicolon"',
  );
  expect(() => chevrotainLexer(settings, { ...types, name: { name: 'x' } })).toThrow(
    '"name" has no tokenTypeIdx',
  );
});

test.each(['ab\r\ncd', 'ab\ncd\r\n\r\n'])(
  'a token that is a line end ends as in Chevrotain: %j',
  (text) => {
    const newline = createToken({ name: 'newline', pattern: /\r?\n/ });
    const lexer = chevrotainLexer(defineLexer({ newline: /\r?\n/, name: /[a-z]+/ }), [
      newline,
      types.name,
    ]);
    expect(lexer.tokenize(text).tokens).toEqual(
      new Lexer([newline, types.name]).tokenize(text).tokens,
    );
  },
);
