// Lua 5.4. Its values are the trees that luaparse gives with `ranges: true`, and each of their nodes
// is also a node of the lossless tree that `treeOf` gives.
import { type Parser, parsersFor } from 'portlex/parser';
import { lexer } from './lexer.js';

export interface Node {
  type: string;
  range: [number, number];
  [field: string]: unknown;
}

type Span = { start: number; end: number };
const { alt, between, lazy, many, operators, opt, sepBy, sepBy1, seq, token } = parsersFor(lexer);
const at = (type: string, s: Span, fields: object): Node => {
  const made = fields as Node;
  made.type = type;
  made.range = [s.start, s.end];
  return made;
};
const node = <T>(
  type: string,
  p: Parser<T>,
  fields: (value: T) => object = () => ({}),
): Parser<Node> =>
  p
    .spanned()
    .map((s) => at(type, s, fields(s.value)))
    .node(type);

const expr: Parser<Node> = lazy(() => expression);
const block: Parser<Node[]> = lazy(() => statements);
const exprs = sepBy1(expr, ',');
const name = node('Identifier', token('name'), (t) => ({ name: t.text }));
const string = node('StringLiteral', token('string'), (t) => ({ value: t.value, raw: t.text }));
const vararg = node('VarargLiteral', token('...'), () => ({ value: '...', raw: '...' }));

const field = alt(
  node('TableKey', seq(between('[', expr, ']'), '=', expr), ([key, , value]) => ({ key, value })),
  node('TableKeyString', seq(name, '=', expr), ([key, , value]) => ({ key, value })),
  node('TableValue', expr, (value) => ({ value })),
).label('a table field');
const fields = sepBy(field, alt(',', ';'), { trailing: true });
const table = node('TableConstructorExpression', between('{', fields, '}'), (fields) => ({
  fields,
}));

const parameters = alt(
  seq(sepBy1(name, ','), opt(seq(',', vararg))).map(([names, rest]) =>
    rest ? [...names, rest[1]] : names,
  ),
  opt(vararg).map((v) => (v ? [v] : [])),
);
const body = seq(between('(', parameters, ')'), block).map(([parameters, body]) => ({
  parameters,
  body,
}));

type Suffix = (base: Node, span: Span) => Node;
const args: Parser<Suffix> = alt(
  between('(', sepBy(expr, ','), ')').map(
    (a): Suffix =>
      (base, s) =>
        at('CallExpression', s, { base, arguments: a }),
  ),
  table.map(
    (a): Suffix =>
      (base, s) =>
        at('TableCallExpression', s, { base, arguments: a }),
  ),
  string.map(
    (a): Suffix =>
      (base, s) =>
        at('StringCallExpression', s, { base, argument: a }),
  ),
).label('arguments');
const member = (base: Node, indexer: string, identifier: Node, start: number) =>
  at('MemberExpression', { start, end: identifier.range[1] }, { indexer, identifier, base });
const primary = alt(
  name,
  between('(', expr, ')').map((e): Node => ({ ...e, inParens: true })),
);
const suffixed = operators(primary, [
  {
    node: 'MemberExpression',
    postfix: [
      [seq('.', name), (base, [, id]: [unknown, Node], s) => member(base, '.', id, s.start)],
    ],
  },
  {
    node: 'IndexExpression',
    postfix: [
      [
        between('[', expr, ']'),
        (base, index: Node, s) => at('IndexExpression', s, { base, index }),
      ],
    ],
  },
  {
    node: 'CallExpression',
    postfix: [
      [
        seq(':', name, args),
        (base, [, id, call]: [unknown, Node, Suffix], s) => call(member(base, ':', id, s.start), s),
      ],
      [args, (base, call: Suffix, s) => call(base, s)],
    ],
  },
]);

const atom = alt(
  node('NilLiteral', token('nil'), () => ({ value: null, raw: 'nil' })),
  node('BooleanLiteral', alt('true', 'false'), (t) => ({ value: t.text === 'true', raw: t.text })),
  node('NumericLiteral', token('number'), (t) => ({ value: t.value, raw: t.text })),
  string,
  vararg,
  table,
  suffixed,
  node('FunctionDeclaration', between('function', body, 'end'), (b) => ({
    identifier: null,
    isLocal: false,
    ...b,
  })),
);
const binary = (type: string, signs: string[]) =>
  Object.fromEntries(
    signs.map((operator) => [
      operator,
      (left: Node, right: Node, _: unknown, s: Span) => at(type, s, { operator, left, right }),
    ]),
  );
const left = (type: string, ...signs: string[]) => ({ node: type, left: binary(type, signs) });
const right = (type: string, ...signs: string[]) => ({ node: type, right: binary(type, signs) });
const unary = Object.fromEntries(
  ['not', '#', '-', '~'].map((operator) => [
    operator,
    (argument: Node, _: unknown, s: Span) => at('UnaryExpression', s, { operator, argument }),
  ]),
);
const BINARY = 'BinaryExpression';
export const expression: Parser<Node> = operators(atom, [
  right(BINARY, '^'),
  { node: 'UnaryExpression', prefix: unary },
  left(BINARY, '*', '/', '//', '%'),
  left(BINARY, '+', '-'),
  right(BINARY, '..'),
  left(BINARY, '<<', '>>'),
  left(BINARY, '&'),
  left(BINARY, '~'),
  left(BINARY, '|'),
  left(BINARY, '<', '>', '<=', '>=', '~=', '=='),
  left('LogicalExpression', 'and'),
  left('LogicalExpression', 'or'),
]).label('an expression');

const doBlock = between('do', block, 'end');
const functionName = seq(name, many(seq('.', name)), opt(seq(':', name))).map(
  ([first, rest, method]) =>
    [...rest, ...(method ? [method] : [])].reduce(
      (base, [t, id]) => member(base, t.text, id, first.range[0]),
      first,
    ),
);
const attributed = seq(
  name,
  opt(between('<', alt(token('name', 'const'), token('name', 'close')), '>')),
).map(([n, a]) => (a ? { ...n, attribute: a.text } : n));
const variable = suffixed.filter((e) => !e.inParens && /^(Identifier|Member|Index)/.test(e.type));
const call = suffixed.filter((e) => !e.inParens && e.type.endsWith('CallExpression'));

const statement = alt(
  token(';').map(() => undefined),
  node('LabelStatement', between('::', name, '::'), (label) => ({ label })),
  node('BreakStatement', token('break')),
  node('GotoStatement', seq('goto', name), ([, label]) => ({ label })),
  node('DoStatement', doBlock, (body) => ({ body })),
  node('WhileStatement', seq('while', expr, doBlock), ([, condition, body]) => ({
    condition,
    body,
  })),
  node('RepeatStatement', seq(between('repeat', block, 'until'), expr), ([body, condition]) => ({
    condition,
    body,
  })),
  node(
    'IfStatement',
    between(
      'if',
      seq(
        node('IfClause', seq(expr, 'then', block), ([condition, , body]) => ({ condition, body })),
        many(
          node('ElseifClause', seq('elseif', expr, 'then', block), ([, condition, , body]) => ({
            condition,
            body,
          })),
        ),
        opt(node('ElseClause', seq('else', block), ([, body]) => ({ body }))),
      ),
      'end',
    ),
    ([first, more, last]) => ({ clauses: [first, ...more, ...(last ? [last] : [])] }),
  ),
  node(
    'ForNumericStatement',
    seq('for', name, '=', expr, ',', expr, opt(seq(',', expr)), doBlock),
    ([, variable, , start, , end, step, body]) => ({
      variable,
      start,
      end,
      step: step?.[1] ?? null,
      body,
    }),
  ),
  node(
    'ForGenericStatement',
    seq('for', sepBy1(name, ','), 'in', exprs, doBlock),
    ([, variables, , iterators, body]) => ({ variables, iterators, body }),
  ),
  node(
    'FunctionDeclaration',
    between('function', seq(functionName, body), 'end'),
    ([identifier, b]) => ({ identifier, isLocal: false, ...b }),
  ),
  node(
    'FunctionDeclaration',
    seq('local', between('function', seq(name, body), 'end')),
    ([, [identifier, b]]) => ({ identifier, isLocal: true, ...b }),
  ),
  node(
    'LocalStatement',
    seq('local', sepBy1(attributed, ','), opt(seq('=', exprs))),
    ([, variables, init]) => ({ variables, init: init?.[1] ?? [] }),
  ),
  node('AssignmentStatement', seq(sepBy1(variable, ','), '=', exprs), ([variables, , init]) => ({
    variables,
    init,
  })),
  node('CallStatement', call, (expression) => ({ expression })),
).label('a statement');
const returning = node('ReturnStatement', seq('return', opt(exprs), opt(';')), ([, values]) => ({
  arguments: values ?? [],
})).label('a statement');
const statements = seq(many(statement), opt(returning)).map(([list, last]) =>
  [...list, last].filter((s) => s !== undefined),
);

export const chunk = statements.map((body) => ({ type: 'Chunk', body })).node('Chunk');
