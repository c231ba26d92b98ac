import { chmodSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run, scratchFolder, writeFiles } from '../../../test/project.js';
import { portlex } from './portlex.js';

const scratch = scratchFolder();
const BAD = '§';
const git = (cwd, ...args) => run(cwd, ['git', ...args]);
const WITHOUT_GIT = { PATH: '' };

/** Every file has one error, so the errors name the files that were read. */
const checked = (cwd, folder, env = {}) =>
  (
    portlex(['check', folder, '--format=short'], { cwd, env }).stdout.match(/^[^:\n]+/gm) ?? []
  ).sort();

test('generated rules leave the files that git lists, with git at hand or without', () => {
  const folders = ['', 'a/', 'a/a/', 'a/b/', 'b/', 'b/é [x]/'];
  const files = folders.flatMap((folder) => ['x.json', 'Y.json'].map((name) => folder + name));
  const pattern = fc
    .tuple(
      fc.constantFrom('', '', '!'),
      fc.constantFrom('', '', '/', '**/', 'a/', '*/'),
      fc.constantFrom('a', 'b/', 'x.json', 'y.json', '*.json', '[xy].*', 'b/**', 'é*', '*'),
    )
    .map((parts) => parts.join(''));
  const rules = fc.array(pattern, { maxLength: 3 }).map((lines) => lines.join('\r\n'));
  const cwd = join(scratch, 'generated');
  const samples = fc.sample(fc.tuple(rules, rules, rules), { seed: 1, numRuns: 150 });
  samples.forEach(([top, inA, inB], index) => {
    writeFiles(join(cwd, `${index}`), {
      ...Object.fromEntries(files.map((file) => [file, BAD])),
      '.gitignore': top,
      'a/.gitignore': inA,
      'b/.gitignore': inB,
    });
  });
  git(cwd, 'init', '--quiet');
  const listed = git(cwd, 'ls-files', '-z', '--others', '--exclude-standard', '*.json');
  const expected = listed.split('\0').filter(Boolean).sort();
  expect(expected.length).toBeGreaterThan(500);
  expect(expected.length).toBeLessThan(samples.length * files.length - 300);
  expect(checked(cwd, '.')).toEqual(expected);
  expect(checked(cwd, '.', WITHOUT_GIT)).toEqual(expected);
});

test('tracked files, info/exclude, outer rules and inner repositories count as they do for git', () => {
  const cwd = writeFiles(join(scratch, 'project'), {
    '.gitignore': '*.gen.json\nbuild/',
    'src/tracked.gen.json': BAD,
    'src/other.gen.json': BAD,
    'src/private.json': BAD,
    'build/deep/out.json': BAD,
    'inner/.gitignore': 'own.json',
    'inner/own.json': BAD,
    'inner/kept.gen.json': BAD,
  });
  git(cwd, 'init', '--quiet');
  git(join(cwd, 'inner'), 'init', '--quiet');
  git(cwd, 'add', '--force', 'src/tracked.gen.json');
  writeFiles(cwd, { '.git/info/exclude': 'private.json' });
  expect(checked(cwd, '.')).toEqual(['inner/kept.gen.json', 'src/tracked.gen.json']);
  // As in a git hook.
  expect(checked(cwd, 'src', { GIT_INDEX_FILE: '.git/index' })).toEqual(['src/tracked.gen.json']);
  expect(checked(cwd, 'src', WITHOUT_GIT)).toEqual(['src/private.json']);
  for (const env of [{}, WITHOUT_GIT]) {
    for (const folder of ['build', 'build/deep']) {
      expect(checked(cwd, folder, env)).toEqual(['build/deep/out.json']);
    }
  }
});

function repository(name, files, ...tracked) {
  const cwd = writeFiles(join(scratch, name), files);
  git(cwd, 'init', '--quiet');
  git(cwd, 'add', '--force', '--', ...tracked);
  return cwd;
}

test('a tracked file is checked in any folder, and the files beside it are not', () => {
  const tracked = ['.github/a/b.json', '.storybook/main.ts', 'dist/a.json', 'node_modules/a.json'];
  const others = ['.cache/a.json', '.storybook/new.ts', 'dist/b.json', 'node_modules/b/a.json'];
  const files = Object.fromEntries([...tracked, ...others].map((file) => [file, BAD]));
  const cwd = repository('hidden', { ...files, '.gitignore': 'dist/' }, ...tracked);
  expect(checked(cwd, '.')).toEqual(tracked);
  expect(checked(cwd, '.storybook')).toEqual(['.storybook/main.ts', '.storybook/new.ts']);
  expect(checked(cwd, 'dist')).toEqual(['dist/a.json', 'dist/b.json']);
});

test('a named folder is not taken for ignored because each of its files is', () => {
  const files = { 'config/local.json': BAD, 'a/b/c/local.json': BAD, 'out/a.json': BAD };
  const cwd = repository('all ignored', files);
  writeFiles(cwd, { '.git/info/exclude': 'local.json\nout/*' });
  for (const folder of ['config', 'a', 'a/b', 'a/b/c', 'out']) {
    const { status, stderr } = portlex(['check', folder], { cwd });
    expect([folder, status, stderr]).toEqual([folder, 0, expect.stringMatching(/^0 errors, 0 f/)]);
  }
});

function script(folder, text) {
  writeFiles(folder, { git: `#!/bin/sh\n${text}\n` });
  chmodSync(join(folder, 'git'), 0o755);
  return folder;
}

test('names are compared in one form, since git on macOS composes their accents', () => {
  const [composed, decomposed] = ['NFC', 'NFD'].map((form) => 'é'.normalize(form));
  const files = { [`${decomposed}/${decomposed}.json`]: BAD, 'a.json': BAD };
  const listing = `case "$*" in *--ignored*) printf '${composed}/${composed}.json\\000';; esac`;
  const PATH = script(join(scratch, 'mac'), listing);
  const cwd = repository('accents', files);
  expect(checked(cwd, '.', { PATH })).toEqual(['a.json']);
  writeFiles(cwd, { '.gitignore': `${composed}/${composed}.json` });
  expect(checked(cwd, '.', WITHOUT_GIT)).toEqual(['a.json']);
});

test('no program in the checked folder is run, whatever the PATH and the settings say', () => {
  const cwd = repository('untrusted', { 'a.json': BAD, 'inner/b.json': BAD, 'own.json': BAD });
  git(join(cwd, 'inner'), 'init', '--quiet');
  writeFiles(cwd, { '.git/info/exclude': 'own.json' });
  const sign = join(scratch, 'was run');
  const [, , bin] = ['.', 'inner', 'node_modules/.bin'].map((folder) =>
    script(join(cwd, folder), `: > '${sign}'`),
  );
  const linked = join(scratch, 'linked');
  mkdirSync(linked);
  symlinkSync(join(cwd, 'git'), join(linked, 'git'));
  git(cwd, 'config', 'core.fsmonitor', join(cwd, 'git'));
  for (const first of ['.', '', 'node_modules/.bin', cwd, bin, linked]) {
    const PATH = first + delimiter + process.env.PATH;
    expect(checked(cwd, '.', { PATH })).toEqual(['a.json', 'inner/b.json']);
    expect(existsSync(sign), first).toBe(false);
  }
});
