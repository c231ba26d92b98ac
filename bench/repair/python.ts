// Python's statements and expressions, short of `match` and type parameters, on the shipped lexer.
// Its values are plain: each node is its name and what the combinators gave.
import { python } from 'portlex/languages/python';
import { type Parser, parsersFor } from 'portlex/parser';

type Tree = unknown;
const { alt, between, lazy, many, many1, operators, opt, sepBy, sepBy1, seq, token } =
  parsersFor(python);
const node = (name: string, parts: Parser<Tree>): Parser<Tree> =>
  parts.map((value): Tree => ({ name, value })).node(name);
const listOf = (item: Parser<Tree>) => sepBy1(item, ',', { trailing: true });
const infix = (...signs: (string | Parser<unknown>)[]) =>
  signs.map((sign) => [sign, (left: Tree, right: Tree): Tree => ({ sign, left, right })] as const);
const affix = (...signs: (string | Parser<unknown>)[]) =>
  signs.map(
    (sign) => [sign, (operand: Tree, value: unknown): Tree => ({ operand, value })] as const,
  );

const test: Parser<Tree> = lazy(() => expression);
const named = seq(test, opt(seq(':=', test)));
const starred = alt(
  seq(
    '*',
    lazy(() => arithmetic),
  ),
  named,
);
const targets = listOf(
  seq(
    opt('*'),
    lazy(() => arithmetic),
  ),
);
const condition: Parser<Tree> = lazy(() => logical);
const comprehension = many1(
  seq(opt('async'), 'for', targets, 'in', condition, many(seq('if', condition))),
);
/** One item and a comprehension, or a list of items. */
const items = (item: Parser<Tree>) =>
  opt(seq(item, opt(alt(comprehension, seq(',', opt(listOf(item)))))));
const tests = listOf(starred);
const yielding = node('Yield', seq('yield', opt(alt(seq('from', test), tests))));
const entry = alt(seq('**', condition), seq(starred, opt(seq(':', test))));

const atom = alt(
  node('Name', token('name')),
  node('Constant', alt('number', 'imaginaryNumber', 'None', 'True', 'False', '...')),
  node('String', many1(alt('string', 'bytes', 'formatString'))),
  node('Group', between('(', alt(yielding, items(starred)), ')')),
  node('List', between('[', items(starred), ']')),
  node('Dict', between('{', items(entry), '}')),
);
const argument = alt(seq('name', '=', test), seq('**', test), seq(starred, opt(comprehension)));
const call = between('(', sepBy(argument, ',', { trailing: true }), ')');
const bounds = seq(':', opt(test), opt(seq(':', opt(test))));
const slice = alt(bounds, seq(starred, opt(bounds)));
const arithmetic: Parser<Tree> = operators(atom, [
  { node: 'Suffix', postfix: affix(call, between('[', listOf(slice), ']'), seq('.', 'name')) },
  { node: 'Await', prefix: affix('await') },
  { node: 'Binary', right: infix('**') },
  { node: 'Unary', prefix: affix('-', '+', '~') },
  ...['* / // % @', '+ -', '<< >>', '&', '^', '|'].map((signs) => ({
    node: 'Binary',
    left: infix(...signs.split(' ')),
  })),
]).label('an expression');
const logical: Parser<Tree> = operators(arithmetic, [
  {
    node: 'Compare',
    left: infix('<', '>', '==', '>=', '<=', '!=', 'in', seq('not', 'in'), seq('is', opt('not'))),
  },
  { node: 'Not', prefix: affix('not') },
  { node: 'And', left: infix('and') },
  { node: 'Or', left: infix('or') },
]);
const parameters = (name: Parser<Tree>) =>
  sepBy(alt('/', seq('*', opt(name)), seq('**', name), seq(name, opt(seq('=', test)))), ',', {
    trailing: true,
  });
const expression: Parser<Tree> = alt(
  node('Lambda', seq('lambda', parameters(token('name')), ':', test)),
  seq(logical, opt(seq('if', logical, 'else', test))),
).label('an expression');

const dotted = sepBy1('name', '.');
const renamed = (name: Parser<Tree>) => seq(name, opt(seq('as', 'name')));
const imported = renamed(token('name'));
const value = alt(yielding, tests);
const simple = alt(
  node('Jump', alt('pass', 'break', 'continue')),
  node('Return', seq('return', opt(tests))),
  node('Raise', seq('raise', opt(seq(test, opt(seq('from', test)))))),
  node('Scope', seq(alt('global', 'nonlocal'), sepBy1('name', ','))),
  node('Delete', seq('del', targets)),
  node('Assert', seq('assert', test, opt(seq(',', test)))),
  node('Import', seq('import', sepBy1(renamed(dotted), ','))),
  node(
    'From',
    seq(
      'from',
      alt(dotted, seq(many1(alt('.', '...')), opt(dotted))),
      'import',
      alt('*', between('(', listOf(imported), ')'), sepBy1(imported, ',')),
    ),
  ),
  node(
    'Expression',
    seq(
      value,
      opt(
        alt(
          many1(seq('=', value)),
          seq(':', test, opt(seq('=', value))),
          seq(alt(...'+= -= *= **= /= //= %= @= <<= >>= &= |= ^='.split(' ')), value),
        ),
      ),
    ),
  ),
);
const line = seq(sepBy1(simple, ';', { trailing: true }), 'newline');
const block = seq(
  ':',
  alt(line, seq('newline', between('indent', many1(lazy(() => statement)), 'dedent'))),
);
const otherwise = opt(seq('else', block));
const annotated = seq('name', opt(seq(':', test)));
const def = node(
  'Function',
  seq('def', 'name', between('(', parameters(annotated), ')'), opt(seq('->', test)), block),
);
const loop = node('For', seq('for', targets, 'in', tests, block, otherwise));
const withItem = seq(test, opt(seq('as', arithmetic)));
const managed = node(
  'With',
  seq(
    'with',
    alt(seq(sepBy1(withItem, ','), block), seq(between('(', listOf(withItem), ')'), block)),
  ),
);
const classDefinition = node('Class', seq('class', 'name', opt(call), block));
const handler = seq('except', opt('*'), opt(seq(test, opt(seq('as', 'name')))), block);
const cleanUp = seq('finally', block);
const statement: Parser<Tree> = alt(
  node('If', seq('if', named, block, many(seq('elif', named, block)), otherwise)),
  node('While', seq('while', named, block, otherwise)),
  node('Try', seq('try', block, alt(cleanUp, seq(many1(handler), otherwise, opt(cleanUp))))),
  node(
    'Decorated',
    seq(many1(seq('@', named, 'newline')), alt(classDefinition, seq(opt('async'), def))),
  ),
  seq(opt('async'), alt(def, loop, managed)),
  classDefinition,
  line,
).label('a statement');

export const file: Parser<Tree> = node('Module', many(statement));
