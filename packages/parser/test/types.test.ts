import { expect, test } from 'vitest';
import { typeErrors } from '../../../test/type-check.js';

const source = `
import { defineLexer, oneOf, pattern, skip, type Token } from 'portlex';
import { lexDocument } from 'portlex/incremental';
import { javascript } from 'portlex/languages';
import { type OperatorLevel, type Parser, parsersFor, repair, treeOf } from 'portlex/parser';
import { runRepl } from 'portlex/repl';

type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? (0 extends 1 & A ? false : true) : false) : false;
declare function gives<Expected>(): <Value>(parser: Parser<Value>, ...proof: Same<Value, Expected> extends true ? [] : [never]) => void;

const lexer = defineLexer({
  space: skip(/\\s+/),
  number: pattern(/\\d+/).map(Number),
  name: /[a-z]+/,
  keyword: oneOf('let', 'in'),
  sign: /[-+*^=;()]/,
});
const { token, seq, alt, opt, many, sepBy, between, lazy, operators } = parsersFor(lexer);

const atom = alt(token('number').map((t) => t.value), between('(', lazy(() => expression), ')'));
const expression: Parser<number> = operators(atom, [
  { right: { '^': (a, b) => a ** b } },
  { prefix: { '-': (a, operator, span) => -a + operator.start + span.end } },
  { postfix: [[between('(', 'name', ')'), (a, name: Token) => a + name.end]] },
]);
const statement = seq('name', '=', expression, ';')
  .map(([name, , value]) => ({ [name.text]: value }))
  .recover({ through: [';'] }, () => undefined);

const number = token('number').map((t) => t.value);
gives<number>()(operators(alt(number, between('(', number, ')')), [{ left: { '+': (a: number, b: number) => a + b } }]));
gives<Token<'number', number> | undefined>()(opt('number'));
gives<[Token<'name', string>, number[]]>()(seq('name', sepBy(number, ';')));
gives<({ [x: string]: number } | undefined)[]>()(many(statement));
gives<{ value: number; start: number; end: number }>()(number.spanned());
gives<Token<'keyword', 'let'>>()(token('let'));
gives<[Token<'keyword', 'in'>]>()(seq('in'));
gives<Token<'number', number>>()(operators('number', [{ left: { '+': (a, b) => (a.value > b.value ? a : b) } }]));
type Tree = Token<'name', string> | Tree[];
const tree: Parser<Tree> = operators('name', [{ left: { '+': (a, b) => [a, b] } }]);
gives<number>()(operators<number>(number, [{ left: { '+': (a, b) => a + b } }]));
operators(number, [
  { postfix: [[between('(', many('name'), ')'), (a, names) => a + names.length], ['-', (a, sign) => a + sign.end]] },
  { node: 'Choice', right: [[between('let', number, 'in'), (a, b, middle, span) => a + b + middle + span.end]] },
]);
// An annotation may be wider or narrower than the operator's value.
operators(number, [{ postfix: [[seq('(', number), (a, [, b]: [unknown, number]) => a + b], [opt(number), (a, b: number) => a + b]] }]);
declare const levels: OperatorLevel<number>[];
operators(number, levels);
for (const level of levels) if ('left' in level) Object.keys(level.left);
operators(number, [{ prefix: { '-': (a) => -a } }, ...levels, { left: [['+', (a, b, sign) => a + b + sign.end]] }]);
operators<number>(number, [{ postfix: [[many('name'), (a, names: Token[]) => a + names.length]] }]);
operators(number, [{ left: ['+', '-'].map((sign) => [sign, (a: number, b: number) => a + b] as const) }]);
// These run correctly, so they must go on compiling: a pair's function may know more than its parser's type says.
declare function apply(sign: '+' | '-', a: number, b: number): number;
operators(number, [{ left: [[alt('+', '-').map((t) => t.text), (a, b, sign) => apply(sign, a, b)]] }]);
operators(number, [{ postfix: [[between('(', number, ')'), (a, _unused: string) => a]] }]);
// @ts-expect-error
operators(number, [{ left: { '+': (a, b) => a + b }, right: { '^': (a, b) => a ** b } }]);
operators(number, [${"{ left: { '+': (a, b) => a + b } }, ".repeat(18)}]);
gives<number[]>()(sepBy(number, ';', { trailing: true }));
gives<number>()(number.validate((value, report) => report(value.toFixed())).node('Number'));
repair(expression, lexer.tokenize('1')).value.toFixed();
expression.parse(lexDocument(lexer, '1'));
for (const child of treeOf(expression, '1').root.children) if ('kind' in child) child.text;
token('+');
token('name', 'of');
token(String(1));
parsersFor(javascript).token('number');
// @ts-expect-error
token('nubmer');
// @ts-expect-error
token('space');
// @ts-expect-error
token('nmae', 'of');
// @ts-expect-error
operators(number, [{ left: { '+': (a, b) => \`\${a}\${b}\` } }]);

const { ok, value } = expression.parse(lexer.tokens('1'));
if (ok) value.toFixed();
// @ts-expect-error
else value.toFixed();
runRepl({ lexer, parse: expression, evaluate: (sum) => sum.toFixed() });
`;

test('types come from the lexer', () => {
  expect(typeErrors({ 'parser-types.ts': source })).toEqual([]);
});

test('a misspelt word is offered the texts that the lexer lists', () => {
  const [error] = typeErrors({ 'parser-types.ts': `${source}token('lte');` });
  expect(error).toContain('"let"');
});
