// Whole front ends for real languages, against the hand-written parsers that they would replace.
import { LUAPARSE_OPTIONS } from '../../examples/lua/luaparse.js';
import type { Race, SetUp } from '../harness/index.js';
import { graphqlSchema, luaFiles } from './files.js';
import { over } from './over.js';

const SMOKE_FILES = 5;

export function frontEnds(smoke: boolean): Race[] {
  const lua = (): string[] => luaFiles().slice(0, smoke ? SMOKE_FILES : undefined);
  const against = (peer: string) => [
    {
      label: 'front ends: at most 1.4 times the time',
      of: 'portlex',
      against: [peer],
      atLeast: 0.715,
    },
  ];
  return [
    {
      measure: 'a front end',
      workload: 'Lua',
      targets: against('luaparse'),
      contenders: {
        async luaparse() {
          const { parse } = (await import('luaparse')).default;
          const exact = { ...LUAPARSE_OPTIONS, encodingMode: 'pseudo-latin1' } as const;
          return over(
            lua(),
            (text) => parse(text, LUAPARSE_OPTIONS),
            (text) => parse(text, exact),
          );
        },
        async portlex() {
          const { parse } = await import('./lua.js');
          return over(lua(), (text) => parse(text).value);
        },
      },
    },
    {
      measure: 'a front end',
      workload: 'GraphQL',
      targets: against('graphql-js'),
      contenders: {
        async 'graphql-js'() {
          process.env.NODE_ENV = 'production';
          const { parse } = await import('graphql');
          return over([graphqlSchema()], (text) => parse(text, { noLocation: true }));
        },
        async portlex() {
          const { document } = await import('./graphql.js');
          return over([graphqlSchema()], (text) => document.parse(text).value);
        },
      },
    },
    {
      measure: 'other ways to parse',
      workload: 'Lua',
      differentResults: true,
      targets: [
        {
          label: 'treeOf: at most 1.5 times the time of parse',
          of: 'treeOf',
          against: ['parse'],
          atLeast: 0.667,
        },
        { label: 'repair on valid text, against parse', of: 'repair', against: ['parse'] },
      ],
      contenders: Object.fromEntries(
        (['parse', 'treeOf', 'repair'] as const).map((name): [string, SetUp] => [
          name,
          async () => {
            const [{ chunk }, library] = await Promise.all([
              import('../../examples/lua/grammar.js'),
              import('portlex/parser'),
            ]);
            const read = (text: string) =>
              name === 'parse' ? chunk.parse(text) : library[name](chunk, text);
            return over(lua(), (text) => {
              const result = read(text);
              if (!result.ok) throw result.errors[0];
              // The tree is built when it is read.
              return 'root' in result ? result.root.end === text.length : result.ok;
            });
          },
        ]),
      ),
    },
  ];
}
