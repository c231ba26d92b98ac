// `portlex build --bundle`, run as a user runs it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import * as shipped from '@portlex/languages';
import * as parsing from '@portlex/parser';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { luaFiles } from '../../../bench/parsers/files.js';
import { LANGUAGES } from '../../../bench/repair/languages.js';
import { faultyFiles } from '../../../bench/repair/mistakes.js';
import { chunk } from '../../../examples/lua/grammar.js';
import { fromRoot } from '../../../scripts/workspace.mjs';
import { writeFiles } from '../../../test/project.js';
import { portlex } from '../../cli/test/portlex.js';
import { resultsOf, textsIn } from '../../languages/test/random-texts.js';
import { load, partsIn, projectOf } from './support.js';

const languages = { ...shipped };
const OK = { status: 0, stdout: '', stderr: '' };
const read = (...path) => readFileSync(join(...path), 'utf8');

function build(files, flags = [], env = {}) {
  const cwd = projectOf(files);
  const args = ['build', Object.keys(files)[0], '--bundle', '--out', 'out/built.js'];
  return {
    cwd,
    result: portlex([...args, ...flags], { cwd, env }),
    again: (...more) => portlex([...args, ...flags, ...more], { cwd }),
    code: () => read(cwd, 'out/built.js'),
    load: () => load(cwd, './out/built.js'),
  };
}

const LUA = Object.fromEntries(
  ['grammar.ts', 'lexer.ts'].map((name) => [name, read(fromRoot('examples', 'lua', name))]),
);

describe('the Lua example', () => {
  test('holds no compiler, engine, reader, frames or repair, and parses as its source does', () => {
    const built = build(LUA);
    expect(built.result).toEqual(OK);
    expect(partsIn(built.code())).toEqual([]);
    expect(built.code()).not.toMatch(/\bimport\b|\beval\b|new Function/);
    expect(gzipSync(built.code()).length).toBeLessThan(56_000);
    for (const text of luaFiles()) {
      expect(JSON.stringify(built.load().chunk.parse(text))).toBe(
        JSON.stringify(chunk.parse(text)),
      );
    }
    const [error] = built.load().chunk.parse('x = = 1').errors;
    expect(() => error.frame()).toThrow('lack frame(). Build it with --frames');
  });

  test('repairs, trees, completions and frames are those of its source', () => {
    const entry = `export * from './grammar.js'; export { expectedAt, repair, treeOf } from 'portlex/parser';`;
    const built = build({ 'index.ts': entry, ...LUA }, ['--frames']);
    expect(built.result).toEqual(OK);
    expect(partsIn(built.code())).toEqual(['reader', 'frames', 'repair']);
    const outcome = ({ repair, treeOf, expectedAt }, parser, text, offset) => {
      const { value, errors } = repair(parser, text);
      const said = errors.map((error) => [error.message, error.fix, error.frame()]);
      const first = parser.parse(text).errors[0]?.message;
      return JSON.stringify([
        first,
        value,
        said,
        treeOf(parser, text).root,
        expectedAt(parser, text, offset),
      ]);
    };
    const [language] = Object.values(LANGUAGES);
    for (const { text } of faultyFiles(language(), 120, 3)) {
      const offset = text.length >> 1;
      expect(outcome(built.load(), built.load().chunk, text, offset)).toBe(
        outcome(parsing, chunk, text, offset),
      );
    }
  });
});

test.each([
  'json',
  'css',
  'csv',
  'javascript',
  'jsx',
  'typescript',
  'tsx',
  'python',
  'scheme',
  'kawa',
])('the shipped %s gives the tokens, values and errors of its source', (name) => {
  const built = build({ 'grammar.js': `export { ${name} as default } from 'portlex/languages';` });
  expect(built.result).toEqual(OK);
  expect(partsIn(built.code())).toEqual([]);
  for (const text of fc.sample(textsIn(name), { seed: 1, numRuns: 400 })) {
    expect(resultsOf(built.load().default, text)).toEqual(resultsOf(languages[name], text));
  }
});

test('a language can be named', () => {
  const cwd = projectOf({});
  expect(portlex(['build', 'jsonc', '--bundle', '--out', 'jsonc.mjs'], { cwd })).toEqual(OK);
  const tokens = load(cwd, './jsonc.mjs').default.tokens('/* a */ "\\n" 1e3');
  expect(Array.from(tokens, ({ value }) => value)).toEqual(['\n', 1000]);
});

test('several lexers in several files keep their closures, classes and packages', () => {
  const built = build({
    'src/index.ts': `import { defineLexer, pattern, rule, skip } from 'portlex';
      import { shout } from 'shouting';
      import { numbersIn } from '~/numbers';
      export { LexError } from 'portlex';
      export class Machine { constructor(readonly text: string) {} }
      export const seen: string[] = [];
      export const [binary, octal] = [numbersIn(2), numbersIn(8)];
      export default defineLexer({
        space: skip(' '),
        first: rule(pattern(/[a-z]+/).map(shout), { when: (count: number) => count === 0, update: (count: number) => count + 1 }),
        word: pattern(/[a-z]+/).filter((text) => text !== 'no').map((text) => (seen.push(text), new Machine(text))),
        digit: rule(/\\d/, { error: (text) => \`no \${text}\` }),
      }, { state: 0 });`,
    'src/numbers.ts': `import { defineLexer, pattern } from ${JSON.stringify(pathToFileURL(fromRoot('dist', 'index.js')))};
      export const numbersIn = (base: number) => defineLexer({ number: pattern(/\\d+/).map((text) => parseInt(text, base)) });`,
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
    'node_modules/shouting/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/shouting/index.js': 'export const shout = (text) => text.toUpperCase();',
  });
  expect(built.result.status).toBe(0);
  expect(built.code()).toMatch(/from"shouting"/);
  const { default: lexer, binary, octal, seen, LexError } = built.load();
  expect([binary, octal].map((each) => each.tokens('11').next().value)).toEqual([3, 9]);
  const [first, word, digit] = Array.from(
    lexer.tokens('a b 1', { recover: true }),
    ({ value }) => value,
  );
  expect([first, word.constructor.name, seen, digit.reason]).toEqual([
    'A',
    'Machine',
    ['b'],
    'no 1',
  ]);
  expect(digit).toBeInstanceOf(LexError);
});

test('a CommonJS grammar keeps its exports, and what it requires', () => {
  const built = build({
    'grammar.cjs': `const { basename } = require('node:path');
      const { defineLexer, pattern } = require('portlex');
      const lexer = defineLexer({ path: pattern(/.+/).map((text) => basename(text)) });
      module.exports = { lexer, name: require('portlex/parser').parsersFor(lexer).token('path') };`,
  });
  expect(built.result).toEqual(OK);
  expect(partsIn(built.code())).not.toContain('compiler');
  const { name, lexer, default: all } = built.load();
  expect([name.parse('a/b').value.value, all.lexer]).toEqual(['b', lexer]);
});

test('a combinator’s parse still works, at a cost that is named', () => {
  const built = build({
    'grammar.js': `import { defineLexer, pattern, sepBy } from 'portlex';
      const list = sepBy(/\\d/, ',');
      export default defineLexer({ list: pattern(/[\\d,]+/).map((text) => list.parse(text).value) });`,
  });
  expect(built.result.stderr).toMatch(
    /^portlex: warning: grammar\.js:3:\d+: a combinator's parse needs/,
  );
  expect(built.result.status).toBe(0);
  expect(built.load().default.tokens('1,2').next().value).toEqual(['1', '2']);
});

test('--check passes only while both files are as a build would write them', () => {
  const grammar = (word) =>
    `import { defineLexer } from 'portlex'; export default defineLexer({ word: '${word}' });`;
  const built = build({ 'grammar.js': grammar('a') });
  expect(built.again('--check')).toEqual(OK);
  expect(build({ 'grammar.js': grammar('a') }).code()).toBe(built.code());
  writeFiles(built.cwd, { 'grammar.js': grammar('b') });
  expect(built.again('--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('built.js is out of date'),
  });
});

const HEAD = "import * as P from 'portlex';\n";
const lexerWith = (rule) => `${HEAD}export default P.defineLexer({ space: ' ', odd: ${rule} });`;
const CHANGED =
  /^portlex: grammar\.js:2:\d+: rule "odd" in mode "main" is not as it was .* run-time data/;

test.each([
  [
    'chain',
    lexerWith("P.pattern('a').chain(() => 'b')"),
    /grammar\.js:2:\d+: rule "odd" .* uses chain\. Write/,
  ],
  ['custom', lexerWith("P.seq('a', P.custom(() => 1))"), /rule "odd" .* uses custom\. Write/],
  ['chance', lexerWith('String(Math.random())'), CHANGED],
  ['the clock', lexerWith('String(Date.now())'), CHANGED],
  ['the environment', lexerWith("process.env.PORTLEX_TEST_WORD ?? 'a'"), CHANGED],
  [
    'an argument',
    `${HEAD}export const make = (word) =>\n  P.defineLexer({ word });`,
    /grammar\.js:3:\d+: this defineLexer is not called/,
  ],
  [
    'a faulty rule',
    lexerWith('/a*/'),
    /grammar\.js:2:\d+: rule "odd" .* can match the empty string/,
  ],
  [
    'a method that is lacking',
    `${HEAD}export default P.defineLexer({ a: 'a' }).tokenize('a');`,
    /grammar\.js:2:\d+: a built lexer lacks tokenize/,
  ],
  ['a syntax error', `${HEAD}export default (;`, /grammar\.js:2:17: Unexpected ";"/],
  [
    'a missing package',
    `import 'no-such-package';\n${lexerWith("'a'")}`,
    /Cannot find package 'no-such-package'/,
  ],
  ['an endless wait', `${lexerWith("'a'")} await new Promise(() => {});`, /never settles/],
  ['no lexer', 'export default 1;', /grammar\.js: defines no lexer/],
])('%s fails the build, with the place and the cause', (_, grammar, message) => {
  const { result, cwd } = build({ 'grammar.js': grammar });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(existsSync(join(cwd, 'out'))).toBe(false);
});

test('data that the build could not see change is refused when the module loads', () => {
  const built = build({
    'grammar.js': `import { readFileSync } from 'node:fs'; setInterval(() => {}, 1e6).unref();
      ${lexerWith("readFileSync(new URL('word.txt', import.meta.url), 'utf8')")}`,
    'word.txt': 'a',
    'out/word.txt': 'b',
  });
  expect(built.result).toEqual(OK);
  expect(built.load).toThrow(/rule "odd" in mode "main" is not as it was/);
});
