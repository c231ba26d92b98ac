import { defineLexer, keywords, oneOf, pattern, skip } from 'portlex';
import { type Parser, parsersFor } from 'portlex/parser';

const lexer = defineLexer({
  space: skip(/\s+/),
  keyword: keywords(['let']),
  name: /[a-z]\w*/i,
  number: pattern(/\d+(?:\.\d+)?/).map(Number),
  operator: oneOf('+', '-', '*', '/', '='),
  punctuation: oneOf('(', ')', ';'),
});
const { alt, between, lazy, many, operators, seq, token } = parsersFor(lexer);

const inner = lazy(() => expression);
const atom = alt(
  token('number').map((t) => t.value),
  between('(', inner, ')').node('Group'),
);

// The tightest level comes first. Each "node" shows in the tree.
const expression: Parser<number> = operators(atom, [
  { node: 'Negation', prefix: { '-': (a) => -a } },
  { node: 'Product', left: { '*': (a, b) => a * b, '/': (a, b) => a / b } },
  { node: 'Sum', left: { '+': (a, b) => a + b, '-': (a, b) => a - b } },
]).label('an expression');

const definition = seq('let', 'name', '=', expression, ';')
  .map(([, name, , value]) => [name.text, value] as const)
  .node('Definition');

export default many(definition).map((pairs) => new Map(pairs));
