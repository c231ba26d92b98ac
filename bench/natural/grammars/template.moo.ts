import moo from 'moo';

const expr = {
  space: { match: /\s+/, lineBreaks: true },
  name: {
    match: /[A-Za-z_]\w*/,
    type: moo.keywords({
      keyword: [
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
      ],
    }),
  },
  number: /\d+(?:\.\d+)?/,
  string: { match: /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/, lineBreaks: true },
  op: '+ - * / % ~ | . , : = == != < > <= >= ( ) [ ] { }'.split(' '),
};

export const make = (text: moo.Rules[string]) =>
  moo.states({
    main: {
      comment: { match: /\{#[^]*?#\}/, lineBreaks: true },
      varOpen: { match: /\{\{-?/, push: 'variable' },
      tagOpen: { match: /\{%-?/, push: 'tag' },
      text,
    },
    variable: { varClose: { match: /-?\}\}/, pop: 1 }, ...expr },
    tag: { tagClose: { match: /-?%\}/, pop: 1 }, ...expr },
  });

export default make(moo.fallback);

export const isSkipped = (type: string | undefined): boolean =>
  type === 'space' || type === 'comment';
