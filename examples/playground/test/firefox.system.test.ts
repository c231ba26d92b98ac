/** The main paths in Firefox. Playwright can drive only its own build, so this uses Puppeteer. */
import { type Browser, type KeyInput, launch, type Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { scratchFolder } from '../../../test/project.js';
import { findBrowser } from './browser.js';
import { fragmentOf, grammarOf, hostSite, LINK_VERSION_1, until } from './session.js';

const root = scratchFolder();
let site: Awaited<ReturnType<typeof hostSite>>;
let browser: Browser;
let page: Page;

const textsOf = (selector: string) =>
  page.$$eval(selector, (all) => all.map((each) => each.textContent));
const textOf = async (selector: string) => (await textsOf(selector)).join('\n');
const settled = () => until(() => page.$eval('main', (main) => main.ariaBusy)).toBe('false');

async function visit(fragment: string) {
  await page.goto(site.url + fragment, { timeout: 90_000 });
  await settled();
}

async function pressWithControl(key: KeyInput) {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

beforeAll(async () => {
  site = await hostSite(root);
  const executablePath = findBrowser('FIREFOX', ['firefox-esr', 'firefox']);
  browser = await launch({ browser: 'firefox', executablePath, timeout: 120_000 });
}, 240_000);

afterAll(async () => {
  await browser?.close();
  site?.host.close();
}, 60_000);

beforeEach(async () => {
  page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 900 });
}, 60_000);

afterEach(() => page.close(), 60_000);

test('a parser runs, its error is fixed, and its tree marks the text', async () => {
  await visit('#calculator');
  expect(await textOf('.cm-lintRange-error')).toBe(';');
  await page.click('#frames button');
  await until(() => textOf('#value [aria-selected=true]')).toBe(
    'value Map(2) {"width" => 31, "height" => 20}',
  );
  await page.click('#tree-tab');
  await page.focus('#tree [role=tree]');
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowDown');
  await until(() => textOf('.chosen')).toBe('let width = (12.5 + 3) * 2;');
  expect(await textsOf('#diagram text')).toEqual(['let', 'name', '=', 'expression', ';']);
  await page.click('#trace-tab');
  await until(() => textOf('#trace')).toContain('Definition: matched');
});

test('Lua completes in the input, and parses in the REPL', async () => {
  await visit('#lua');
  await page.focus('#input .cm-content');
  await pressWithControl('End');
  await page.keyboard.type('whi');
  await until(() => textsOf('.cm-completionLabel')).toEqual(['while']);
  await page.click('#repl-tab');
  await until(() => textOf('.xterm-rows')).toMatch(/^>/);
  await page.keyboard.type('x = 1\n', { delay: 30 });
  await until(() => textOf('.xterm-rows')).toContain('AssignmentStatement');
});

test('an old link opens, and a new one is made', async () => {
  await visit(`#${LINK_VERSION_1.fragment}`);
  expect(await textOf('#input .cm-line')).toBe(LINK_VERSION_1.input);
  await page.focus('#input .cm-content');
  await page.keyboard.type('new ');
  await page.click('#share');
  await until(() => textOf('#preset option:checked')).toBe('Shared link 2');
  const hash = await page.evaluate(() => location.hash);
  await page.close();
  page = await browser.newPage();
  await visit(hash);
  expect((await textsOf('#rows td:nth-child(3)')).slice(0, 2)).toEqual(['new', 'größe']);
});

test.each([
  ['b: /[b+/,', 'never closed'],
  ['b: missing(),', 'missing is not defined'],
])('the line of %s is marked', async (line, message) => {
  await visit(fragmentOf(grammarOf(`\na: 'a',\n${line}\n`)));
  expect([await textOf('.failure-line'), await textOf('#failure')]).toEqual([
    line,
    expect.stringContaining(message),
  ]);
});

test('a grammar has no origin, and cannot reach its host', async () => {
  const probe = `await fetch('${site.host.origin}/probe').catch(() => console.log(origin, 'refused'));`;
  await visit(fragmentOf(`${probe}\n${grammarOf("a: 'a'")}`));
  expect(await textOf('#printed')).toBe('null refused\n');
  expect(site.host.requests).not.toContain('/probe');
});
