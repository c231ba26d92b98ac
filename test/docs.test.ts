import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../scripts/workspace.mjs';
import { typeErrors } from './type-check.js';

const pages = fs
  .readdirSync(fromRoot('docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name))
  .concat('README.md');
const textOf = (page) => fs.readFileSync(fromRoot(page), 'utf8').replaceAll('\r\n', '\n');

test('every code sample type-checks', () => {
  const samples = pages.flatMap((page) =>
    [...textOf(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], i) => [
      // A sample that begins with a file's name can be imported by the others.
      /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? `${page.replace(/\W/g, '-')}-${i + 1}.ts`,
      code,
    ]),
  );
  expect(samples.length).toBeGreaterThan(pages.length);
  // The libraries that the adapters' samples import are installed there.
  expect(typeErrors(Object.fromEntries(samples), fromRoot('packages', 'lexer'))).toEqual([]);
});

const samplesWithOutput = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```ts\n((?:(?!```).)*)```\s+```text\n(.*?)^```/gms)].map(
    ([, code, output]) => [page, code, output],
  ),
);

test.each(samplesWithOutput)('a sample in %s prints what the page says', (_, code, output) => {
  fs.mkdirSync(fromRoot('.cache'), { recursive: true });
  const folder = fs.mkdtempSync(fromRoot('.cache', 'sample-'));
  try {
    const path = join(folder, 'sample.ts');
    fs.writeFileSync(path, code);
    const env = { ...process.env, FORCE_COLOR: '0', TSX_TSCONFIG_PATH: 'tsconfig.base.json' };
    const options = { cwd: fromRoot(), encoding: 'utf8', env };
    expect(execFileSync(process.execPath, ['--import', 'tsx', path], options)).toBe(output);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (page) =>
    [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) => {
    const prose = textOf(page).replace(/^```.*?^```|`[^`\n]*`/gms, 'code');
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !fs.existsSync(fromRoot(target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`);
  });
  expect(broken).toEqual([]);
});
