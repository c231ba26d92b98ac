import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder, writeFiles } from '../../../test/project.js';
import { portlex } from './portlex.js';

// This folder has no copy of Portlex, so the command lends its own.
const cwd = writeFiles(join(scratchFolder(), 'my (new) project'), { 'a.txt': 'ab 12' });
const IMPORT = "import { defineLexer, pattern, rule, skip } from 'portlex';";
const RULES = '{ space: skip(/\\s+/), word: /\\w+/ }';
const module = (...lines) => [IMPORT, ...lines].join('\n');
const count = (grammar, env = {}) =>
  portlex(['tokens', 'a.txt', '--format=count', '--grammar', grammar], { cwd, env });
const MOO = JSON.stringify(createRequire(new URL('../../lexer/', import.meta.url)).resolve('moo'));
const TWO = { status: 0, stdout: '2\n', stderr: '' };

describe('a grammar loads', () => {
  test.each([
    ['plain.mjs', module(`export default defineLexer(${RULES});`)],
    ['typed.mts', module(`export const words: object = defineLexer(${RULES});`)],
    [
      'common.cjs',
      `const { defineLexer, skip } = require('portlex'); module.exports = defineLexer(${RULES});`,
    ],
    [
      'common.cts',
      `import P = require('portlex'); const { skip } = P; export = P.defineLexer(${RULES});`,
    ],
  ])('from %s', (name, source) => {
    writeFiles(cwd, { [name]: source });
    expect(count(name)).toEqual(TWO);
  });

  test.each([
    ['pragma/lexer.tsx', '/** @jsx h */ const h = (tag) => tag;', {}],
    ['plain/lexer.jsx', 'const React = { createElement: (tag) => tag };', {}],
    [
      'factory/lexer.tsx',
      "import { h } from './h';",
      {
        'factory/h.ts': 'export const h = (tag: unknown) => <string>tag;',
        'factory/tsconfig.json': '{ "extends": "./base" }',
        'factory/base.json': '{ "compilerOptions": { "jsxFactory": "h", /* note */ } }',
      },
    ],
    [
      'automatic/lexer.tsx',
      '',
      {
        'automatic/tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
        'automatic/node_modules/react/jsx-runtime.js': 'exports.jsx = (tag) => tag;',
      },
    ],
  ])('from %s, with JSX', (name, start, others) => {
    const rules = '{ space: skip(/\\s+/), [<word />]: /\\w+/ }';
    const source = `${start}\n${module(`export default defineLexer(${rules});`)}`;
    writeFiles(cwd, { ...others, [name]: source });
    expect(count(name)).toEqual(TWO);
  });

  test('from TypeScript with enums, await and imports of its own, leaving no file behind', () => {
    const folder = writeFiles(join(cwd, 'full'), {
      'tsconfig.json': '{ /* paths */ "compilerOptions": { "paths": { "@/*": ["./parts/*"] } } }',
      'parts/word.ts': 'export const WORD: RegExp = /\\w+/;',
      'parts/kinds.ts': "export enum Kind { Word = 'word' }",
      'lexer.ts': module(
        "import type { Lexer } from 'portlex';",
        "import { json } from 'portlex/languages/json';",
        "import { Kind } from '@/kinds';",
        "import { WORD } from './parts/word.js';",
        'await json.kinds;',
        'export default defineLexer({ space: skip(/\\s+/), [Kind.Word]: WORD }) satisfies Lexer;',
      ),
    });
    expect(count('full/lexer.ts', { TMPDIR: folder })).toEqual(TWO);
    expect(readdirSync(folder).sort()).toEqual(['lexer.ts', 'parts', 'tsconfig.json']);
    expect(portlex(['build', 'full/lexer.ts', '--out', 'built.mjs'], { cwd }).status).toBe(0);
  });

  test('beside a tsconfig.json that cannot be read', () => {
    writeFiles(join(cwd, 'broken'), {
      'tsconfig.json': '{ "extends": "not-installed" }',
      'lexer.ts': module(`export default defineLexer(${RULES});`),
    });
    expect(count('broken/lexer.ts')).toEqual(TWO);
  });

  test('and the command ends, even if the grammar leaves a timer running', () => {
    writeFiles(cwd, {
      'timer.ts': module(`setInterval(() => {}, 1000); export default defineLexer(${RULES});`),
    });
    expect(count('timer.ts')).toEqual(TWO);
  });
});

describe.each(['ts', 'mjs'])('a mistake in a .%s module is shown in its line', (extension) => {
  test.each([
    ['syntax', ['', '  const a = { b: 1 c: 2 };'], '3:20', 'SyntaxError'],
    ['regexp', ['', 'const a = /(/;'], '3:11', 'Unterminated group'],
    [
      'thrown',
      ['function f() {', '  throw new Error("broken");', '}', 'f();'],
      '3:3',
      'cannot load the grammar: broken',
    ],
    ['undefined', ['', 'export default nope;'], '3:1', 'nope is not defined'],
    ['missing', ["import a from './gone.js';", 'a();'], '2:15', "Cannot find module './gone.js'"],
    [
      'shadowed',
      ['export default defineLexer({', '  op: /[=>]+/,', '  arrow: /=+>/,', '});'],
      '4:3',
      'can never match',
    ],
    [
      'deferred',
      ['export default defineLexer({', "  'a*': /a*/,", '}, { defer: true });'],
      '3:3',
      'the empty string',
    ],
    [
      'modes',
      [
        "export default defineLexer({ a: rule('a', { push: 'm' }) }, { modes: {",
        '  m: {',
        '    a: /a*/,',
        '} } });',
      ],
      '4:5',
      'in mode "m"',
    ],
    [
      'option',
      ['', "export default defineLexer({ a: 'a' }, { mode: {} });"],
      '3:1',
      'no option "mode"',
    ],
    [
      'lexing',
      ['export default defineLexer({', '  a: pattern(/./).filter((text) => text.a.b),', '});'],
      '3:3',
      'the grammar failed: TypeError',
    ],
  ])('%s', (name, lines, place, message) => {
    const file = `${name}.${extension}`;
    writeFiles(cwd, { [file]: module(...lines) });
    const { status, stdout, stderr } = count(file);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
    expect(stderr).toContain(`--> ${file}:${place}\n`);
    expect(stderr).toContain(lines[Number.parseInt(place, 10) - 2]);
  });

  test('also in a module that it imports, and under build', () => {
    writeFiles(cwd, {
      [`outer.${extension}`]: `import './inner.${extension}';`,
      [`inner.${extension}`]: '\r\nlet let = 1;',
    });
    const { stderr } = portlex(['build', `outer.${extension}`, '--out', 'no.js'], { cwd });
    expect(stderr).toContain(`--> inner.${extension}:2:5`);
  });
});

test('lines stay right after TypeScript that grows when it is transpiled', () => {
  const lines = [
    '#!/usr/bin/env node',
    'export enum Kind { a, b, c }',
    'export namespace Space { export const a = 1; }',
    'class Pair { constructor(public a = 1, private b = 2) {} c = 1; }',
    'export const { a, b } = new Pair(), c = Space.b.c;',
    'export const d = 1;',
  ];
  writeFiles(cwd, { 'grown.ts': lines.join('\r\n'), 'first.ts': 'nope();\nexport enum A { a }' });
  expect(count('grown.ts').stderr).toContain('--> grown.ts:5:1');
  expect(count('first.ts').stderr).toContain('--> first.ts:1:1');
});

test.each([
  ['moo.mjs', "import moo from 'portlex/moo'; export default moo.compile({ a: 'a' });"],
  ['moo.ts', "import moo from 'portlex/moo'; export const words = moo.compile({ a: 'a' });"],
  ['moo.cjs', `module.exports = require(${MOO}).compile({ a: 'a' });`],
  ['moo.cts', `module.exports = require(${MOO}).compile({ a: 'a' });`],
])("a lexer of moo's kind is named, with the remedy: %s", (name, source) => {
  writeFiles(cwd, { [name]: source });
  const { status, stderr } = count(name);
  expect(status).toBe(2);
  expect(stderr).toMatch(/exports a lexer with moo's interface.*pass the rules to defineLexer/);
});

test('what is thrown without a stack is still reported', () => {
  writeFiles(cwd, { 'string.mjs': 'throw "broken";' });
  expect(count('string.mjs').stderr).toBe('portlex: string.mjs: cannot load the grammar: broken\n');
});

test.each(['stuck.mjs', 'stuck.ts'])('an await that never ends is reported: %s', (name) => {
  writeFiles(cwd, { [name]: 'await new Promise(() => {});' });
  expect(count(name)).toMatchObject({ status: 2, stderr: expect.stringMatching(/never settles/) });
});

test('explain ends with the warnings, which are no failure', () => {
  writeFiles(cwd, {
    'doubtful.ts': module(
      'export default defineLexer({ name: /[a-z]+/i, keyword: /\\bselect\\b/i });',
    ),
  });
  const { status, stdout } = portlex(['explain', 'doubtful.ts'], { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^mode "main"\n.*\n\nwarning: rule "keyword" .*"name" wins.*\n$/s);
  expect(portlex(['explain', 'json']).stdout).not.toContain('warning');
});
