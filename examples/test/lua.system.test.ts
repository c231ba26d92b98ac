// Debian's Lua files, against luaparse.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import luaparse from 'luaparse';
import { treeOf } from 'portlex/parser';
import { expect, test } from 'vitest';
import { luaFiles } from '../../bench/parsers/files.js';
import { LANGUAGES } from '../../bench/repair/languages.js';
import { faultyFiles } from '../../bench/repair/mistakes.js';
import { qualityOf } from '../../bench/repair/quality.js';
import { leavesOf } from '../../packages/parser/test/support.js';
import { chunk } from '../lua/grammar.js';
import { comparable, LUAPARSE_OPTIONS } from '../lua/luaparse.js';
import { runExample } from './run-example.js';

test('every file gives the tree of luaparse', () => {
  const files = luaFiles();
  expect(files.length).toBeGreaterThan(100);
  for (const text of files) {
    const reference = luaparse.parse(text, { ...LUAPARSE_OPTIONS, encodingMode: 'pseudo-latin1' });
    expect(comparable(chunk.parse(text).value)).toBe(comparable(reference));
  }
});

test.each(Object.keys(LANGUAGES))('faulty %s is repaired, and its tree loses nothing', (name) => {
  const language = LANGUAGES[name]();
  const faulty = faultyFiles(language, 200, 7);
  const { oneError, hasValue, isAccepted, findsSecond } = qualityOf(language, faulty);
  expect([oneError >= 0.96, hasValue, isAccepted >= 0.99, findsSecond >= 0.95]).toEqual([
    true,
    1,
    true,
    true,
  ]);
  for (const { text } of faulty) {
    expect(
      leavesOf(treeOf(language.parser, text).root)
        .map((leaf) => leaf.text)
        .join(''),
    ).toBe(text);
  }
});

test("the example shows the fixes for a user's file, and makes them", () => {
  const folder = mkdtempSync(join(tmpdir(), 'portlex-lua-'));
  try {
    writeFileSync(join(folder, 'a.lua'), 'if x = 1 then print("é") end\n');
    const { status, stdout, stderr } = runExample('lua', ['--fix', 'a.lua'], { cwd: folder });
    expect([status, stdout]).toEqual([1, 'if x == 1 then print("é") end\n']);
    expect(stderr).toMatch(/a\.lua:1:6.*replace "=" with "=="/s);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
