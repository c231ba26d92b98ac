import { defineLexer, oneOf, pattern, rule, skip } from '@portlex/lexer';
import { parsersFor } from '@portlex/parser';
import { Reader } from '@portlex/reader-core';

export const lexer = defineLexer({
  space: skip(/\s+/),
  number: pattern(/\d+/).map(Number),
  name: /[a-z]+/,
  string: rule(/"[^"\n]*"/, { commit: '"' }),
  sign: oneOf(...'+-*/^=<!?:,;()[]{}'),
});

export const words = parsersFor(lexer);
const { alt, between, lazy, many, operators, seq, token } = words;

const atom = alt(
  token('number').map((t) => t.value),
  between(
    '(',
    lazy(() => expression),
    ')',
  ),
);
export const expression = operators(atom, [
  { right: { '^': (a, b) => a ** b } },
  { prefix: { '-': (a) => -a } },
  { left: { '*': (a, b) => a * b, '/': (a, b) => a / b } },
  { left: { '+': (a, b) => a + b, '-': (a, b) => a - b } },
  { none: { '<': (a, b) => Number(a < b) } },
]).label('an expression');

export const assignment = seq('name', '=', expression, ';').map(
  ([name, , value]) => `${name.text}=${value}`,
);
export const statement = alt(assignment, between('{', many(lazy(() => statement)), '}'))
  .label('a statement')
  .recover({ through: [';', '}'] }, () => '?');
export const program = many(statement);

/** Each error as `line:column: reason`. */
export const messages = ({ errors }) =>
  errors.map(({ message }) => message.replace('<input>:', ''));

/** A reader that gets its text in these pieces. */
export function readerOf(pieces, options = {}) {
  const iterator = pieces[Symbol.iterator]();
  return Reader.from({ read: () => iterator.next().value ?? null }, options);
}

export const inPieces = (text, size) => text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];

/** The text with the edits of every fix made, the last first. */
export function fixed(text, { errors }) {
  const edits = errors.flatMap(({ fix }) => fix).sort((a, b) => b.start - a.start);
  return edits.reduce(
    (all, { start, end, text: own }) => all.slice(0, start) + own + all.slice(end),
    text,
  );
}

/** The leaves of a tree. It throws unless each node's children fill it from its start to its end. */
export function leavesOf(root) {
  const leaves = [];
  const pending = [root];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.kind) {
      leaves.push(part);
      continue;
    }
    const end = part.children.reduce(
      (at, child) => (child.start === at ? child.end : Number.NaN),
      part.start,
    );
    if (end !== part.end) throw new Error(`${part.name} at ${part.start} has a gap or an overlap`);
    for (const child of part.children.toReversed()) pending.push(child);
  }
  return leaves;
}
