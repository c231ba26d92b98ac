// GraphQL, to the trees that graphql-js gives with `noLocation`. Every keyword is contextual, and
// most definitions are a long run of optional parts.
import { defineLexer, oneOf, pattern, skip } from 'portlex';
import { type Parser, parsersFor } from 'portlex/parser';

/** Drops blank first and last lines, and the indentation that the lines after the first share. */
function blockValue(text: string): string {
  const body = text.slice(3, -3).replaceAll('\\"""', '"""');
  const lines = body.split(body.includes('\r') ? /\r\n?|\n/ : '\n');
  let [first, last, common] = [-1, -1, Number.POSITIVE_INFINITY];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    let indent = 0;
    while (indent < line.length && (line[indent] === ' ' || line[indent] === '\t')) indent++;
    if (indent === line.length) continue;
    if (first < 0) first = index;
    if (index > 0) common = Math.min(common, indent);
    last = index;
  }
  const kept = lines.map((line, index) => (index > 0 ? line.slice(common) : line));
  return kept.slice(Math.max(first, 0), last + 1).join('\n');
}

const lexer = defineLexer({
  space: skip(/[\s,]+/),
  comment: skip(/#.*/),
  name: /[A-Za-z_]\w*/,
  int: /-?(?:0|[1-9]\d*)/,
  float: /-?(?:0|[1-9]\d*)(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/,
  string: pattern(/"(?:[^"\\\r\n]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/).map((text): string =>
    JSON.parse(text),
  ),
  block: pattern(/"""(?:\\"""|.)*?"""/s).map(blockValue),
  sign: oneOf(...'!$&():=@[]{|}', '...'),
});

const { alt, between, lazy, many, many1, opt, sepBy1, seq, token } = parsersFor(lexer);
type Tree = object;
const word = (text: string) => token('name', text);
const listIn = (open: string, item: Parser<Tree>, close: string) =>
  opt(between(open, many1(item), close)).map((items) => items ?? []);

const name = token('name').map((t) => ({ kind: 'Name', value: t.text }));
const variable = seq('$', name).map(([, name]) => ({ kind: 'Variable', name }));
const text = alt('string', 'block').map((t) => ({
  kind: 'StringValue',
  value: t.value,
  block: t.kind === 'block',
}));
const inner = lazy(() => value);
const value: Parser<Tree> = alt(
  variable,
  text,
  token('int').map((t) => ({ kind: 'IntValue', value: t.text })),
  token('float').map((t) => ({ kind: 'FloatValue', value: t.text })),
  alt(word('true'), word('false')).map((t) => ({ kind: 'BooleanValue', value: t.text === 'true' })),
  word('null').map(() => ({ kind: 'NullValue' })),
  token('name').map((t) => ({ kind: 'EnumValue', value: t.text })),
  between('[', many(inner), ']').map((values) => ({ kind: 'ListValue', values })),
  between(
    '{',
    many(seq(name, ':', inner).map(([name, , value]) => ({ kind: 'ObjectField', name, value }))),
    '}',
  ).map((fields) => ({ kind: 'ObjectValue', fields })),
);
const namedType = name.map((name) => ({ kind: 'NamedType', name }));
const type: Parser<Tree> = seq(
  alt(
    namedType,
    between(
      '[',
      lazy(() => type),
      ']',
    ).map((type) => ({ kind: 'ListType', type })),
  ),
  opt('!'),
).map(([type, mark]) => (mark ? { kind: 'NonNullType', type } : type));
const given = listIn(
  '(',
  seq(name, ':', value).map(([name, , value]) => ({ kind: 'Argument', name, value })),
  ')',
);
const directives = many(
  seq('@', name, given).map(([, name, list]) => ({ kind: 'Directive', name, arguments: list })),
);
const preset = opt(seq('=', value).map(([, value]) => value));

const selections = lazy(() => selectionSet);
const condition = seq(word('on'), namedType).map(([, type]) => type);
const selection = alt(
  seq(name, opt(seq(':', name)), given, directives, opt(selections)).map(
    ([first, second, list, directives, selectionSet]) => ({
      kind: 'Field',
      alias: second && first,
      name: second?.[1] ?? first,
      arguments: list,
      directives,
      selectionSet,
    }),
  ),
  seq('...', opt(condition), directives, selections).map(
    ([, typeCondition, directives, selectionSet]) => ({
      kind: 'InlineFragment',
      typeCondition,
      directives,
      selectionSet,
    }),
  ),
  seq('...', name, directives).map(([, name, directives]) => ({
    kind: 'FragmentSpread',
    name,
    directives,
  })),
);
const selectionSet: Parser<Tree> = between('{', many1(selection), '}').map((selections) => ({
  kind: 'SelectionSet',
  selections,
}));
const operation = alt(word('query'), word('mutation'), word('subscription')).map((t) => t.text);
const variables = listIn(
  '(',
  seq(variable, ':', type, preset, directives).map(
    ([variable, , type, defaultValue, directives]) => ({
      kind: 'VariableDefinition',
      variable,
      type,
      defaultValue,
      directives,
    }),
  ),
  ')',
);

const about = opt(text);
const input = seq(about, name, ':', type, preset, directives).map(
  ([description, name, , type, defaultValue, directives]) => ({
    kind: 'InputValueDefinition',
    description,
    name,
    type,
    defaultValue,
    directives,
  }),
);
const parameters = listIn('(', input, ')');
const fields = listIn(
  '{',
  seq(about, name, parameters, ':', type, directives).map(
    ([description, name, list, , type, directives]) => ({
      kind: 'FieldDefinition',
      description,
      name,
      arguments: list,
      type,
      directives,
    }),
  ),
  '}',
);
const joined = (start: string | Parser<unknown>, sign: string, item: Parser<Tree>) =>
  opt(seq(start, opt(sign), sepBy1(item, sign))).map((parts) => parts?.[2] ?? []);
const withFields = (keyword: string, kind: string) =>
  seq(
    about,
    word(keyword),
    name,
    joined(word('implements'), '&', namedType),
    directives,
    fields,
  ).map(([description, , name, interfaces, directives, fields]) => ({
    kind,
    description,
    name,
    interfaces,
    directives,
    fields,
  }));
const member = seq(about, name, directives).map(([description, name, directives]) => ({
  kind: 'EnumValueDefinition',
  description,
  name,
  directives,
}));
const root = seq(operation, ':', namedType).map(([operation, , type]) => ({
  kind: 'OperationTypeDefinition',
  operation,
  type,
}));

const definition = alt(
  selectionSet.map((selectionSet) => ({
    kind: 'OperationDefinition',
    operation: 'query',
    variableDefinitions: [],
    directives: [],
    selectionSet,
  })),
  seq(operation, opt(name), variables, directives, selectionSet).map(
    ([operation, name, variableDefinitions, directives, selectionSet]) => ({
      kind: 'OperationDefinition',
      operation,
      name,
      variableDefinitions,
      directives,
      selectionSet,
    }),
  ),
  seq(word('fragment'), name, condition, directives, selectionSet).map(
    ([, name, typeCondition, directives, selectionSet]) => ({
      kind: 'FragmentDefinition',
      name,
      typeCondition,
      directives,
      selectionSet,
    }),
  ),
  seq(about, word('schema'), directives, listIn('{', root, '}')).map(
    ([description, , directives, operationTypes]) => ({
      kind: 'SchemaDefinition',
      description,
      directives,
      operationTypes,
    }),
  ),
  seq(about, word('scalar'), name, directives).map(([description, , name, directives]) => ({
    kind: 'ScalarTypeDefinition',
    description,
    name,
    directives,
  })),
  withFields('type', 'ObjectTypeDefinition'),
  withFields('interface', 'InterfaceTypeDefinition'),
  seq(about, word('union'), name, directives, joined('=', '|', namedType)).map(
    ([description, , name, directives, types]) => ({
      kind: 'UnionTypeDefinition',
      description,
      name,
      directives,
      types,
    }),
  ),
  seq(about, word('enum'), name, directives, listIn('{', member, '}')).map(
    ([description, , name, directives, values]) => ({
      kind: 'EnumTypeDefinition',
      description,
      name,
      directives,
      values,
    }),
  ),
  seq(about, word('input'), name, directives, listIn('{', input, '}')).map(
    ([description, , name, directives, fields]) => ({
      kind: 'InputObjectTypeDefinition',
      description,
      name,
      directives,
      fields,
    }),
  ),
  seq(
    about,
    word('directive'),
    '@',
    name,
    parameters,
    opt(word('repeatable')),
    joined(word('on'), '|', name),
  ).map(([description, , , name, list, repeatable, locations]) => ({
    kind: 'DirectiveDefinition',
    directives: [],
    description,
    name,
    arguments: list,
    repeatable: repeatable !== undefined,
    locations,
  })),
);

export const document: Parser<Tree> = many1(definition).map((definitions) => ({
  kind: 'Document',
  definitions,
}));
