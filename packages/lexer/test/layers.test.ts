// The shape of the package, as docs/architecture.md describes it.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as P from '@portlex/lexer';
import { expect, test } from 'vitest';
import { Determinizer } from '../src/compiler/automaton/determinize.js';
import { LexerAutomaton } from '../src/compiler/grammar/lexer-automaton.js';
import { ProgramBuilder } from '../src/compiler/grammar/program-builder.js';
import { CodeTable } from '../src/compiler/machine-code/code-table.js';
import { TableBuilder } from '../src/compiler/table/table-builder.js';
import { withWrapped } from './steps.js';
import { chunksOf, fed } from './support.js';

const RUNTIME = join(import.meta.dirname, '..', 'src', 'runtime');
const FOLDERS = [
  'program',
  'errors',
  'input',
  'machine',
  'engines',
  'scanning',
  'tokens',
  'standalone',
  'built',
];

const importsOf = (path, pattern) =>
  Array.from(readFileSync(path, 'utf8').matchAll(pattern), ([, name]) => name);

test.each(FOLDERS)('%s imports only from the folders below it', (folder) => {
  const files = readdirSync(join(RUNTIME, folder), { recursive: true }).filter((name) =>
    name.endsWith('.ts'),
  );
  const used = files.flatMap((name) =>
    importsOf(join(RUNTIME, folder, name), /from '(?:\.\.\/)+([a-z]+)\//g),
  );
  const allowed = FOLDERS.slice(0, FOLDERS.indexOf(folder));
  expect(files.length).toBeGreaterThan(0);
  expect(used.filter((name) => !allowed.includes(name))).toEqual([]);
});

test('the scanner and the stepper load none of the optional routes', () => {
  const loaded = new Set(
    ['scanner', 'stepper', 'longest-match'].map((name) => join(RUNTIME, 'scanning', name)),
  );
  for (const path of loaded) {
    for (const name of importsOf(`${path}.ts`, /^import (?!type)[^;]*from '(\.[^']*)\.js'/gm)) {
      loaded.add(join(path, '..', name));
    }
  }
  const names = [...loaded].map((path) => basename(path));
  const optional =
    /^(engine-route|engine-picker|indenter|indenting-stepper|machine-matcher|text-skipper)$/;
  expect(names).toContain('dfa-walk');
  expect(names.filter((name) => optional.test(name))).toEqual([]);
});

test('a text that has been lexed before asks nothing more of the compiler', () => {
  const lexer = P.defineLexer({
    space: P.skip(' '),
    pair: P.seq(/\d+/, ':', /\d+/).map(([low, , high]) => [low, high]),
    raw: P.between('r', /#*/, '"').chain((hashes) => P.seq(P.until(`"${hashes}`), `"${hashes}`)),
    comment: P.rule(P.nested('(', ')'), { commit: true }),
    name: P.rule(/[a-z]+/, { when: () => true }),
    text: P.fallback(),
  });
  const text = '1:2 r#"a"b"# r"c" (((((x))))) ?! name (open';
  const lex = () => {
    const options = { recover: true, engine: 'table' };
    const tokens = [...lexer.tokens(text, options), ...fed(lexer, chunksOf(text, 1), options)];
    return tokens.map(({ value }) => value);
  };
  const requests = [];
  const wrappers = [Determinizer, LexerAutomaton, ProgramBuilder, CodeTable, TableBuilder].flatMap(
    (owner) =>
      Object.entries(Object.getOwnPropertyDescriptors(owner.prototype))
        .filter(([name, { value }]) => value && name !== 'constructor')
        .map(([name]) => [owner, name, (_, call) => requests.push(name) && call()]),
  );
  withWrapped(wrappers, lex);
  expect(requests).toEqual(
    expect.arrayContaining(['follow', 'buildStart', 'build', 'buildChosen']),
  );
  requests.length = 0;
  withWrapped(wrappers, lex);
  expect(requests).toEqual([]);
});
