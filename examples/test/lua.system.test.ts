// Debian's Lua files, against luaparse.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import luaparse from 'luaparse';
import { treeOf } from 'portlex/parser';
import { expect, test } from 'vitest';
import { luaFiles } from '../../bench/parsers/files.js';
import { LANGUAGES } from '../../bench/repair/languages.js';
import { edited, faultyFiles, fixed } from '../../bench/repair/mistakes.js';
import { qualityOf } from '../../bench/repair/quality.js';
import { KINDS, luaText, mistakesIn } from '../../bench/server/mistakes.js';
import { leavesOf } from '../../packages/parser/test/support.js';
import { exampleCommand } from '../../scripts/example-command.mjs';
import { fromRoot } from '../../scripts/workspace.mjs';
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

test.each(KINDS)('after %s, a long file has the nodes of its fixed text', async (kind) => {
  const shapeOf = (node) =>
    node.children?.flatMap((child) =>
      child.children && child.name !== 'error' ? [child.name, ...shapeOf(child), ')'] : [],
    );
  const valid = luaText(30_000);
  for (const edit of await mistakesIn(valid, kind, 25)) {
    const text = edited(valid, [edit]);
    const { root, errors } = treeOf(chunk, text);
    const mended = treeOf(chunk, fixed(text, errors));
    expect([mended.ok, shapeOf(root).join()]).toEqual([true, shapeOf(mended.root).join()]);
  }
});

test('a parse that a fix has replaced is not kept', () => {
  const script = `
    import { treeOf } from 'portlex/parser';
    import { chunk } from './examples/lua/grammar.ts';
    const open = 'function f()\\n  if a then\\n    g(a, b)\\n  h(1)\\nend\\n';
    const text = (open + 'a = b + c * d\\n'.repeat(200)).repeat(40);
    console.log(String(treeOf(chunk, text).errors.length));`;
  const flags = ['--max-old-space-size=48', '--import', 'tsx', '--input-type=module', '-e', script];
  const options = { cwd: fromRoot(), env: exampleCommand('lua', []).env, encoding: 'utf8' };
  expect(spawnSync(process.execPath, flags, options)).toMatchObject({ stdout: '40\n', stderr: '' });
});
