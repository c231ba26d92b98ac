import { defineLexer, oneOf, type Pattern, rule, skip } from 'portlex';

export const expr = {
  space: skip(/\s+/),
  keyword: oneOf(
    'if',
    'else',
    'elif',
    'endif',
    'for',
    'in',
    'endfor',
    'block',
    'endblock',
    'not',
    'and',
    'or',
  ),
  name: /[A-Za-z_]\w*/,
  number: /\d+(?:\.\d+)?/,
  string: /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/,
  op: oneOf(...'+ - * / % ~ | . , : = == != < > <= >= ( ) [ ] { }'.split(' ')),
};

export const make = (text: Pattern) =>
  defineLexer(
    {
      comment: skip(/\{#[^]*?#\}/),
      varOpen: rule(/\{\{-?/, { push: 'variable', mustClose: true }),
      tagOpen: rule(/\{%-?/, { push: 'tag', mustClose: true }),
      text,
    },
    {
      modes: {
        variable: { ...expr, varClose: rule(/-?\}\}/, { pop: true }) },
        tag: { ...expr, tagClose: rule(/-?%\}/, { pop: true }) },
      },
    },
  );

export default make(/(?:(?!\{[{%#])[^])+/);
