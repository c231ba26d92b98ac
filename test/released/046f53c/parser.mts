import {
  defineLexer,
  keywords,
  type LexError,
  oneOf,
  pattern,
  skip,
  type Token,
  type TokenOf,
} from 'portlex';
import {
  type OperatorLevel,
  type ParseOptions,
  type Parser,
  type ParserResult,
  type Parsers,
  parsersFor,
  type Recovery,
} from 'portlex/parser';

const show = (...values: unknown[]): void => console.log(JSON.stringify(values));
const lexer = defineLexer({
  space: skip(/\s+/),
  number: pattern(/\d+/).map(Number),
  keyword: keywords(['let', 'print', 'not', 'in']),
  name: /[a-z]+/,
  sign: oneOf('+', '-', '*', '^', '!', '<', '=', ';', ',', '(', ')'),
});
const parsers: Parsers<TokenOf<typeof lexer>> = parsersFor(lexer, { maxDepth: 1000 });
const { alt, between, eof, lazy, many, many1, operators, opt, sepBy, sepBy1, seq, token } = parsers;

const infix = (left: string, right: string, operator: Token): string =>
  `(${left} ${operator.text} ${right})`;
const levels: OperatorLevel<string>[] = [
  { postfix: { '!': (operand, _, { start, end }) => `${operand}!@${start}-${end}` } },
  { right: { '^': infix } },
  { prefix: [['-', (operand) => `-${operand}`]] },
  { left: { '*': infix } },
  { left: [[alt('+', '-'), infix]] },
  {
    none: [
      ['<', infix],
      [seq('not', 'in'), (left, right, [, last]) => `${left} !${last.text} ${right}`],
    ],
  },
];
const atom = alt(
  token('number').map(({ value }) => value.toFixed()),
  seq(
    'name',
    opt(
      between(
        '(',
        sepBy(
          lazy(() => expression),
          ',',
        ),
        ')',
      ),
    ),
  ).map(([name, args]) => name.text + (args ? `[${args}]` : '')),
  between(
    '(',
    lazy(() => expression),
    ')',
  ),
);
const expression: Parser<string> = operators(atom, levels).label('an expression');
const stops: Recovery = { through: [';'], before: [token('keyword', 'let')] };
const names = sepBy1(
  token('name').filter(({ text }) => text.length < 4),
  ',',
);
const statement = alt(
  seq('let', names, '=', expression, ';').map(([, { length }, , value]) => `${length}=${value}`),
  seq('print', many1(expression.spanned()), ';').map(([, values]) => values),
).recover(stops, (error: LexError, span) => [error.offset, span.start]);

const options: ParseOptions = { name: 'f', maxDepth: 100, engine: 'table' };
for (const text of [
  'let a, b = -1 + 2 * 3 ^ 4 ^ 5!; print f(1, 2) a not in b;',
  'let a = ; print 1; let b = (2 let c = 3;',
  'let long = 1; print 1 < 2 < 3;',
]) {
  const result: ParserResult<unknown[]> = many(statement).parse(text, options);
  show(result.ok, result.value, ...result.errors.map(({ line, column }) => [line, column]));
}
const tokens = lexer.tokens('1 + 2; 3');
show(expression(tokens), tokens.next()?.text, seq(expression, eof).parse(tokens).value);
show(operators('name', [{ left: { '+': (left) => left } }]).parse('a + b').value?.text);
show(expression.parse('1 +').errors[0].incomplete);
