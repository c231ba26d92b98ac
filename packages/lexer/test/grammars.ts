// Random lexers with modes, guards, commit, fallback and indentation, in the form that the reference takes.
import * as P from '@portlex/lexer';
import fc from 'fast-check';
import { combinators, unlessRefused } from './arbitraries.js';

const sticky = (source) => new RegExp(source, 'uy');
const plain = (name, source, more = {}) => ({
  name,
  combinator: P.pattern(new RegExp(source, 'u')),
  sticky: sticky(source),
  options: {},
  ...more,
});

const roles = fc.oneof(
  { weight: 5, arbitrary: fc.constant({}) },
  fc.constantFrom({ skipped: true }, { passes: (text) => text.length % 3 !== 1 }),
  fc.constantFrom(
    ...[
      { push: 'other' },
      { push: 'main', mustClose: true },
      { pop: true },
      { switch: 'other' },
      { switch: 'main' },
      { switch: 'other', push: 'main' },
      { update: (state, { text, previous }) => state + text.length + (previous?.length ?? 0) },
    ].flatMap((options) => [{ options }, { options, skipped: true }]),
  ),
  fc.constantFrom(
    { options: { after: ['r0', null] } },
    { options: { notAfter: ['r0'] } },
    { options: { when: (state) => state % 2 === 0 } },
    { options: { when: (_, previous) => previous !== 'r0' }, skipped: true },
    { options: { error: 'wrong' } },
  ),
);

const committed = plain('tag', '<ab*>', { commit: sticky('<'), viable: sticky('<(?:ab*)?') });
const extras = fc.subarray([committed, plain('word', '[a-c]+'), plain('wide', '[^\\0-\\x7f]')]);
const fallbacks = fc.constantFrom(
  [],
  [],
  [{ name: 'text', options: {} }],
  [{ name: 'text', options: {} }],
  [{ name: 'text', options: {}, skipped: true }],
  [{ name: 'text', options: { update: (state) => state + 1, notAfter: ['r0'] } }],
);
const layouts = fc.tuple(
  fc.constantFrom('[ \\t]+', ' ', ' +#?'),
  fc.constantFrom('#.*', ' *#b', '#a*', '#.*\\n?', '#\\n?'),
);

export const grammars = fc
  .tuple(
    fc.array(fc.tuple(combinators, roles, fc.boolean()), { minLength: 2, maxLength: 4 }),
    extras,
    fallbacks,
    fc.option(layouts, { freq: 2 }),
  )
  .map(([samples, more, fallback, layout]) => {
    const rules = samples.map(([{ combinator, source, literal }, role, empty], i) => ({
      name: `r${i}`,
      combinator,
      sticky: sticky(source()),
      ...role,
      options: { ...role.options, empty },
      literal: literal && !role.passes,
      skipped: role.skipped && i > 0,
    }));
    const lines = layout
      ? [
          plain('newline', '\\n', { endsLines: true }),
          plain('space', layout[0], { skipped: true }),
          plain('comment', layout[1], { skipped: true }),
          plain('open', '\\(', { options: { push: 'main' } }),
          plain('close', '\\)', { options: { pop: true } }),
        ]
      : [];
    const main = [...lines, ...rules, ...more, ...fallback];
    const modes = { main, other: main.filter(({ name }) => name !== 'r1') };
    return { modes, state: 0, indentation: layout ? { newline: 'newline' } : undefined };
  });

export function define({ modes, state, indentation }, defineLexer = P.defineLexer) {
  const definitions = new Map(
    modes.main.map(({ name, combinator = P.fallback(), skipped, options, passes, commit }) => {
      const pattern = passes ? combinator.text().filter(passes) : combinator;
      return [name, (skipped ? P.skip : P.rule)(pattern, { ...options, commit: commit && '<' })];
    }),
  );
  const table = (rules) =>
    Object.fromEntries(rules.map(({ name }) => [name, definitions.get(name)]));
  const settings = { modes: { other: table(modes.other) }, state, indentation };
  return unlessRefused(/can match the empty string|can never match|line end/, () =>
    defineLexer(table(modes.main), settings),
  );
}

export const PARTS = [
  ...'aaabbcA \né😀#()',
  '<a',
  'b>',
  '\n ',
  '\n  ',
  '\n\t',
  '\n  a',
  '\nb',
  '\n#\n',
  'aaaaaa',
];
