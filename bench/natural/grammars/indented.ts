import { defineLexer, newline, oneOf, rule, skip } from 'portlex';
import { op, string } from './indented-patterns.js';

export const rules = {
  space: skip(/[ \t]+|\\\n/),
  comment: skip(/#.*/),
  newline,
  name: /\w+/,
  string,
  op,
  open: rule(oneOf('(', '[', '{'), { push: 'main' }),
  close: rule(oneOf(')', ']', '}'), { pop: true }),
};

export default defineLexer(rules, { indentation: { newline: 'newline' } });
