// Publishes grammars as their authors would: built, packed, and installed where there is no Portlex.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { luaFiles } from '../bench/parsers/files.js';
import { comparable, LUAPARSE_OPTIONS } from '../examples/lua/luaparse.js';
import { fromRoot } from '../scripts/workspace.mjs';
import { projectWith, run, typeCheck, writeFiles } from './project.js';

const luaparse = createRequire(fromRoot('examples', 'package.json'))('luaparse');
const example = (name) => readFileSync(fromRoot('examples', 'lua', name), 'utf8');

/** Each kind of statement that a declaration file can have. */
const TYPED = {
  'typed/grammar.ts': `import * as P from 'portlex';
import { parsersFor, treeOf, type Parser } from 'portlex/parser';
import one, { Box } from 'boxes';
import Anon, { type Token, Sign } from '~/ast/nodes.js';
import type { Old } from './old.js';
export * from './ast/nodes.js';
export * as nodes from './ast/nodes.js';
export { Box } from 'boxes';
export { LexError, type TokenOf } from 'portlex';
const lexer = P.defineLexer({ n: P.pattern(/\\d+/).map(Number), b: P.pattern('b').map(() => new Box()), plus: '+' });
export const { token, seq } = parsersFor(lexer);
export const num = token('n').map((t) => t.value);
export const typed: Parser<[Token, Old, Sign, Anon, typeof one] | undefined> = num.map(() => undefined);
export const tree = (text: string) => treeOf(num, text);
export const comb: P.Combinator<string> = P.pattern('a');
export const listed = (text: string) => [...lexer.tokens(text, { recover: true })];
export default lexer;
`,
  'typed/ast/nodes.ts': `/** A token of our own. */
export interface Token { own: true }
export enum Sign { Plus = '+', Minus = "-" }
export abstract class Base<T = string> { abstract go(): T; #p = 1; static make(): Base | undefined { return undefined } }
export default class extends Base { go() { return \`a\` } }
export type Key<S extends string> = \`key
of \${S}\`;
export function over(a: string): string;
export function over(a: number): number;
export function over(a: any) { return a }
export namespace Space { export const x = 1; export type Y = 'import("x")' }
`,
  'typed/old.d.ts': 'export interface Old { n: number }',
  'typed/tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', noEmit: true, paths: { '~/*': ['./*'] } },
  }),
};

const BOXES = {
  'node_modules/boxes/package.json': '{ "type": "module", "main": "index.js" }',
  'node_modules/boxes/index.js': 'export class Box {}; export default 1;',
  'node_modules/boxes/index.d.ts':
    'export declare class Box { inside: number } declare const one: 1; export default one;',
};

const AUTHOR = {
  ...TYPED,
  'package.json': JSON.stringify({
    name: 'my-lua',
    version: '1.0.0',
    type: 'module',
    files: ['dist'],
    main: 'dist/lua.js',
  }),
  'src/grammar.ts': example('grammar.ts'),
  'src/lexer.ts': example('lexer.ts'),
  'src/index.ts': `import { repair } from 'portlex/parser';
    import { chunk } from './grammar.js';
    export type { Node } from './grammar.js';
    export const parse = (text: string) => chunk.parse(text);
    export const mend = (text: string) => repair(chunk, text);`,
  'plain.js': `import { defineLexer, pattern } from 'portlex';
    export default defineLexer({ number: pattern(/\\d+/).map(Number) });`,
};

const TYPED_USE = `import { mend, type Node, parse } from 'my-lua';
  import lexer, * as typed from 'my-lua/dist/typed.js';
  import plain from 'my-lua/dist/plain.js';
  import jsonc from 'my-lua/dist/jsonc.js';
  const body: Node[] = mend('x =').value.body;
  // @ts-expect-error
  parse('x = 1').value.body;
  for (const token of lexer.tokens('1')) if (token.kind === 'b') token.value.inside.toFixed();
  const [own, old, sign, made, one] = typed.typed.parse('1').value!;
  const parts: [typed.Token, number, typed.Sign, string, 1] = [own, old.n, sign, made.go(), one];
  // @ts-expect-error
  const two: 2 = one;
  // @ts-expect-error
  typed.seq(1);
  typed.token('n').map(({ value }) => typed.over(value).toFixed());
  const plus: typed.Sign = typed.nodes.Sign.Plus;
  // @ts-expect-error
  const key: typed.Key<'a'> = 'no';
  // @ts-expect-error
  plain.tokens('1').next()?.value.length;
  // @ts-expect-error
  jsonc.tokens('1').next()?.kind === 'word';`;

export function describePublishing(scratch, tarball, setUpMs) {
  const build = (project, grammar, name) =>
    run(project, [
      'npx',
      '--no',
      'portlex',
      'build',
      grammar,
      '--bundle',
      '--out',
      `dist/${name}.js`,
    ]);

  test('--bundle without esbuild says what to install', { timeout: setUpMs }, () => {
    const project = writeFiles(projectWith(join(scratch, 'no esbuild'), tarball), AUTHOR);
    expect(() => build(project, 'plain.js', 'plain')).toThrow('npm install --save-dev esbuild');
    run(project, ['npx', '--no', 'portlex', 'build', 'plain.js', '--out', 'dist/plain.js']);
    run(project, ['npm', 'install', tarball, 'esbuild@0.28.2']);
    build(project, 'plain.js', 'plain');
    const use = `import lexer from './dist/plain.js';
      // @ts-expect-error
      lexer.tokens('1').next()?.kind === 'word';`;
    expect(typeCheck(writeFiles(project, { 'use.ts': use }), ['use.ts'], [])).toBe('');
  });

  describe.each(['5.9.3', '7.1.2'])('a package that is built with TypeScript %s', (version) => {
    const [author, user] = ['author', 'user'].map((name) => join(scratch, `${name} ${version}`));
    beforeAll(() => {
      projectWith(author, tarball, 'esbuild@0.28.2', `typescript@${version}`);
      writeFiles(author, { ...AUTHOR, ...BOXES });
      const grammars = {
        lua: 'src/index.ts',
        typed: 'typed/grammar.ts',
        plain: 'plain.js',
        jsonc: 'jsonc',
      };
      for (const [name, grammar] of Object.entries(grammars)) build(author, grammar, name);
      run(author, ['npm', 'pack']);
      writeFiles(projectWith(user, join(author, 'my-lua-1.0.0.tgz')), BOXES);
    }, setUpMs);

    test('parses real Lua files as luaparse does, with no Portlex', () => {
      expect(existsSync(join(user, 'node_modules', 'portlex'))).toBe(false);
      const files = luaFiles();
      writeFiles(user, {
        'files.json': JSON.stringify(files),
        'use.mjs': `import { readFileSync } from 'node:fs'; import { mend, parse } from 'my-lua';
          const trees = JSON.parse(readFileSync('files.json', 'utf8')).map((text) => parse(text).value);
          console.log(JSON.stringify([trees, mend('if x = 1 then end').errors[0].fix]));`,
      });
      const [trees, fix] = JSON.parse(run(user, ['node', 'use.mjs']));
      const options = { ...LUAPARSE_OPTIONS, encodingMode: 'pseudo-latin1' };
      expect(trees.map(comparable)).toEqual(
        files.map((text) => comparable(luaparse.parse(text, options))),
      );
      expect(fix).toEqual([{ start: 5, end: 6, text: '==' }]);
    });

    test('has the types of its source', () => {
      expect(typeCheck(writeFiles(user, { 'use.mts': TYPED_USE }), ['use.mts'], [])).toBe('');
    });
  });
}
