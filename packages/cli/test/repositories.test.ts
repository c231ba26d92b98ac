// What a team needs of `check` to leave it on in CI.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder, writeFiles } from '../../../test/project.js';
import { portlex } from './portlex.js';

const scratch = scratchFolder();
let projects = 0;

function project(files) {
  const cwd = writeFiles(join(scratch, `${projects++}`), files);
  const check = (...args) => portlex(['check', ...args], { cwd });
  const faulty = (...args) =>
    check('--format=short', ...args)
      .stdout.replaceAll('\\', '/')
      .match(/^.+?(?=:\d+:\d+: )/gm) ?? [];
  return { cwd, check, faulty };
}

const each = (names, text) => Object.fromEntries(names.map((name) => [name, text]));
const lastLine = ({ stderr }) => stderr.trimEnd().split('\n').at(-1);
const COMMENTED = '// one\n{ /* two */ "a": 1 } // three';
const FLOW = 'const same = <T>(x: T): T => x;';

describe('no false alarm', () => {
  test('on JSON that is known to allow comments', () => {
    const { cwd, check } = project({
      ...each(['rush.json', 'common/config/rush/a.json', 'appsettings.Test.json'], COMMENTED),
      ...each(['config/root.json', 'config/strict.json', 'shared/react.json'], COMMENTED),
      'app/tsconfig.json': '{ "extends": ["../config/base", "shared/react.json"], }',
      'config/base.json': '// note\n{ "extends": ["./root.json", "./strict", "./base", "./no"] }',
      'alone.json': '/* a */ { // b\n "compilerOptions": {} }',
      'task.json': '// a\n{ "$schema": "https://developer.microsoft.com/json-schemas/heft/v0/a" }',
      'node_modules/.keep': '',
    });
    symlinkSync(join(cwd, 'shared'), join(cwd, 'node_modules/shared'), 'junction');
    expect(check('.')).toMatchObject({ status: 0, stderr: expect.stringContaining('10 files ch') });
    expect(portlex(['tokens', 'task.json'], { cwd }).status).toBe(0);
    expect(check('task.json', '--lang=json').status).toBe(1);
  });

  test('but other JSON gets one error for all its comments, and its other errors', () => {
    const { check } = project({ 'a.json': `${COMMENTED}\n§` });
    expect(check('a.json', '--format=short').stdout).toMatch(/^.*1:1: .*jsonc.*\n.*3:1: .*\n$/);
  });

  test.each([
    ['a.js', `// @flow\n${FLOW}`, 'Flow'],
    ['a.jsx', `#!/bin/node\n/* MIT */\n'use strict';\n/**\n * @flow strict\n */${FLOW}`, 'Flow'],
    ['de.ts', '<?xml version="1.0"?>\n<TS>it\'s</TS>', 'XML'],
    ['big.json', 'version https://git-lfs.github.com/spec/v1\noid sha256:0a\n', 'Git LFS'],
    ['.eslintrc', '---\nroot: true', 'YAML'],
    ['top.sls', "base:\n  '*': [a]", 'Salt'],
    ['queries/highlights.scm', '["if" "else"] @keyword', "tree-sitter's query language"],
  ])('on %s, which is in another language', (name, text, language) => {
    const { check } = project({ [name]: text });
    const stderr = `0 errors, 0 files checked, 1 file passed over (1 in ${language})\n`;
    expect(check(name)).toEqual({ status: 0, stdout: '', stderr });
    expect(check('.').stderr).toBe(stderr);
  });

  test('but a file that only resembles those is checked, as is one that --map names', () => {
    const files = {
      'a.js': '// see @flow/core\n§',
      'b.js': 'a; // @flow\n§',
      'c.sls': '#!r7rs\n(a:b)',
      'd.js': '// @flow\n§',
    };
    expect(project(files).faulty('.', '--map=d.js=tsx')).toEqual(Object.keys(files));
  });
});

describe('--exclude', () => {
  const ALL = ['a.css', 'a.json', 'src/a.json', 'src/gen/a.json', 'src/gen/b.json'];
  const { cwd, check, faulty } = project(each(ALL, '"open'));

  test.each([
    [['gen'], 3],
    [['src/gen/'], 3],
    [['./src/gen/**'], 3],
    [['**/gen/*.json'], 3],
    [[join(cwd, 'src', 'gen')], 3],
    [['*.json'], 1],
    [['*.{css,json}'], 0],
    [['b.json', 'nothing'], 4],
    [['src/gen/*', '!a.json'], 4],
  ])('%j leaves the first %i files', (globs, count) => {
    expect(faulty('.', ...globs.map((glob) => `--exclude=${glob}`))).toEqual(ALL.slice(0, count));
  });

  test('starts from the working folder or the named one, and covers named files', () => {
    for (const glob of ['src/gen/*', 'gen/*']) {
      expect(faulty('src', '--exclude', glob)).toEqual(['src/a.json']);
    }
    expect(check('src/gen/a.json', '--exclude=gen')).toMatchObject({
      status: 0,
      stderr: '0 errors, 0 files checked, 1 file passed over (1 excluded)\n',
    });
  });

  test('takes no notice of the names above the folders', () => {
    const args = ['check', '../src/gen', '--exclude=src', '--exclude=../src/gen/a.json'];
    const { stderr } = portlex(args, { cwd: writeFiles(join(cwd, 'else'), { 'a.txt': '' }) });
    expect(stderr).toMatch(/^1 error, 1 file checked/);
  });
});

describe('--map', () => {
  const files = { 'a.SCM': '[a]', 'b.conf': COMMENTED, BUILD: '"open', 'c/d.json': COMMENTED };
  const { cwd, check, faulty } = project(files);

  test('gives a language to an extension, a name or a path, and the last one counts', () => {
    expect(faulty('.')).toEqual(['a.SCM', 'c/d.json']);
    const maps = ['.scm=kawa', '*.conf=json', '*.conf=jsonc', 'BUILD=py', 'c/*.json=jsonc'];
    expect(faulty('.', ...maps.map((map) => `--map=${map}`))).toEqual(['BUILD']);
    expect(portlex(['tokens', 'b.conf', '--map=.conf=jsonc'], { cwd }).status).toBe(0);
  });

  test.each([
    ['--map=kawa', 'GLOB=LANG'],
    ['--map=*.a=cobol', 'unknown language "cobol"'],
    ['--max-errors=few', 'whole number'],
  ])('%s is refused', (flag, reason) => {
    expect(check('.', flag)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  });
});

describe('many errors', () => {
  const { check } = project({ 'a.py': `f(\n[\n${'?\n'.repeat(30)}`, 'b.py': '?' });
  const linesOf = (text) => text.match(/(?<=a\.py:)\d+/g).map(Number);
  const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

  test('are sorted, and capped for each file', () => {
    const { status, stdout, stderr } = check('.');
    expect([status, linesOf(stdout)]).toEqual([1, upTo(5)]);
    expect(stdout).toMatch(/\.\.\. and 27 more errors in a\.py\n[\s\S]*b\.py:1:1/);
    expect(stderr).toMatch(/^hint: 27 errors not shown.*\n33 errors, 2 files checked/);
  });

  test('are all given to a program, or on request', () => {
    const objects = check('a.py', '--format=json').stdout.trimEnd().split('\n');
    expect(objects.map((line) => JSON.parse(line).line + 1)).toEqual(upTo(32));
    expect(linesOf(check('a.py', '--format=short').stdout)).toEqual(upTo(32));
    expect(linesOf(check('a.py', '--max-errors=0').stdout)).toEqual(upTo(32));
    expect(linesOf(check('a.py', '--format=short', '--max-errors=2').stdout)).toEqual(upTo(2));
  });
});

describe('the summary', () => {
  test.each([
    ['Kawa', each(['a.scm', 'b.scm', 'c/d.scm', 'e.ss'], '(a [b])')],
    ['comments', each(['a.json', '[id]/{a,b} c.json'], COMMENTED)],
    ['samples', each(['test/__fixtures__/a.json', 'test/__fixtures__/b/c.py', 'vendor/a.js'], '§')],
    ['escapes', { 'a.csv': 'a,b\n"c \\"d\\" e",f\n' }],
  ])('has a hint for %s, and following it gives a clean run', (_, files) => {
    const { cwd, check } = project(files);
    for (const folder of ['.', cwd]) {
      const { status, stderr } = check(folder);
      const flags = [...stderr.matchAll(/(--\w+) (["'])(.*?)\2/g)].map((m) => `${m[1]}=${m[3]}`);
      expect([status, check(folder, ...flags).status], stderr).toEqual([1, 0]);
    }
  });

  test('never reads as clean after a failure', () => {
    const { check } = project({ 'a.json': '1', 'b.json': Buffer.from('"café"', 'latin1') });
    for (const paths of [['.'], ['b.json', 'a.json'], ['gone.json', 'a.json']]) {
      const result = check(...paths);
      expect(result.status).toBe(2);
      expect(lastLine(result)).toMatch(/^1 file could not be read, 1 file checked/);
    }
    expect(check('.').stderr).toContain('hint: 1 file in another encoding: give --encoding');
  });
});
