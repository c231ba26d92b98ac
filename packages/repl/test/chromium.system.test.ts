import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../examples/playground/test/browser.js';
import { fromRoot } from '../../../scripts/workspace.mjs';

test('the REPL runs on xterm.js in Chromium', async () => {
  // A bundle for the browser fails on any `node:` import.
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('page.ts', import.meta.url))],
    tsconfig: fromRoot('tsconfig.base.json'),
    platform: 'browser',
    bundle: true,
    write: false,
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '<body>' }));
  const shows = async (...rows) => {
    const text = async () =>
      (await page.locator('.xterm-rows > div').allTextContents())
        .map((row) => row.replaceAll('\xa0', ' ').trimEnd())
        .join('\n')
        .trimEnd();
    await expect.poll(text, { timeout: 20_000 }).toBe(rows.join('\n'));
  };
  const visit = async () => {
    await page.goto('http://localhost/');
    await page.addStyleTag({
      path: createRequire(import.meta.url).resolve('@xterm/xterm/css/xterm.css'),
    });
    await page.addScriptTag({ content: outputFiles[0].text });
    await shows('>');
  };
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await visit();
  await page.keyboard.type('{"a": [1\n]}');
  await shows('> {"a": [1', '. ]}');
  await press('ArrowUp', 'End', ',', '2', 'Enter');
  await shows('> {"a": [1,2', '. ]}', '{ a: [ 1, 2 ] }', '>');
  expect(await page.locator('.xterm-fg-2').allTextContents()).toEqual(['"a"']);

  await visit();
  await press('ArrowUp');
  await shows('> {"a": [1,2', '. ]}');
  await press('Control+c', 'Control+l');
  await page.evaluate(() => terminal.paste('["漢字", "<b>",\n  3]'));
  await shows('> ["漢字", "<b>",', '.   3]');
  await page.evaluate(() => terminal.resize(12, 14));
  await shows('> ["漢字", "', '<b>",', '.   3]');
  await page.evaluate(() => terminal.resize(50, 14));
  await press('Alt+Enter', 'Enter');
  await shows('> ["漢字", "<b>",', '.   3]', '.', '[ "漢字", "<b>", 3 ]', '>');

  expect(await page.evaluate(() => ['[', '[]', ']'].map(classify))).toEqual([
    'incomplete',
    'complete',
    'invalid',
  ]);

  await press('Control+l', 'Control+d');
  await shows('>', 'lua>');
  await press('Control+l', ...'whi', 'Tab', ...' x y do', 'Enter', ...'f()', 'Enter', ...'end');
  await shows('lua> while x y do', '....   f()', '.... end');
  await press(
    'Control+c',
    'Control+l',
    ...'f()',
    'Control+j',
    ...'g()',
    'Enter',
    ...'abc',
    'Enter',
  );
  await shows('lua> f()', '.... g()', 'Secret:', '3', 'lua>');
  expect(await page.locator('.xterm-fg-3').allTextContents()).toEqual(['3']);
  expect(errors).toEqual([]);
});
