import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deflateSync } from 'node:zlib';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from 'vitest';
import { scratchFolder } from '../../../test/project.js';
import { launchChromium } from './browser.js';

export const COMMAND = fileURLToPath(new URL('../../../scripts/playground.mjs', import.meta.url));
const TYPES: Record<string, string> = { '.html': 'text/html', '.css': 'text/css' };

/** A static host on loopback. It sets no policy, lets any origin read, and notes each request. */
export async function staticHost(root: string) {
  const requests: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    requests.push(url);
    const file = join(root, url.replace(/\/$/, '/index.html'));
    response.setHeader('Content-Type', TYPES[extname(file)] ?? 'text/javascript');
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.end(existsSync(file) ? readFileSync(file) : '');
  });
  server.on('upgrade', ({ url = '' }, socket) => {
    requests.push(url);
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, requests, close: () => server.close().closeAllConnections() };
}

export const grammarOf = (rules: string): string =>
  `import { custom, defineLexer, pattern } from 'portlex'; export default defineLexer({ ${rules} });`;

/** Made by Node's zlib, as docs/playground.md describes the format. */
export const fragmentOf = (grammar: string, input = ''): string =>
  `#code=${deflateSync(JSON.stringify({ grammar, input })).toString('base64url')}`;

/** Made by the playground's code at commit 046f53c, in Chromium. */
export const LINK_VERSION_1: { fragment: string; grammar: string; input: string } = JSON.parse(
  readFileSync(new URL('link-version-1.json', import.meta.url), 'utf8'),
);

export function samplesOf(page: string): { code: string; output: string | undefined }[] {
  const text = readFileSync(new URL(`../../../${page}`, import.meta.url), 'utf8');
  const samples = text.matchAll(/^```ts\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms);
  return Array.from(samples, ([, code, output]) => ({ code, output }));
}

export const until = <Value>(read: () => Value) => expect.poll(read, { timeout: 60_000 });

/** Writes the site into a nested folder of a static host, and gives its address there. */
export async function hostSite(root: string) {
  const env = { ...process.env, INIT_CWD: root };
  const built = spawnSync(process.execPath, [COMMAND, '--out', 'some/folder'], { env });
  expect(built.status, String(built.stderr)).toBe(0);
  const host = await staticHost(root);
  return { host, url: `${host.origin}/some/folder/` };
}

/** Gives each test a new page in Chromium, with the site open at `preset` unless that is null. */
export function playgroundSession({
  preset = 'starter',
  ...options
}: BrowserContextOptions & { preset?: string | null } = {}) {
  // Some tests go through every preset.
  vi.setConfig({ testTimeout: 300_000 });
  const root = scratchFolder();
  const session = {
    folder: join(root, 'some/folder'),
    url: '',
    host: {} as Awaited<ReturnType<typeof staticHost>>,
    browser: {} as Browser,
    page: {} as Page,
    /** Errors in the page and its console. A test fails unless this is empty at its end. */
    complaints: [] as string[],
    settled: () =>
      until(() => session.page.locator('main').getAttribute('aria-busy')).toBe('false'),
    textOf: (selector: string) => session.page.locator(selector).textContent(),
    column: (index: number) =>
      session.page.locator(`#rows td:nth-child(${index})`).allTextContents(),
    async type(editor: string, text: string) {
      await session.page.getByRole('textbox', { name: editor, exact: true }).focus();
      await session.page.keyboard.press('ControlOrMeta+a');
      await session.page.keyboard.insertText(text);
    },
    async enter(editor: string, text: string) {
      await session.type(editor, text);
      await session.settled();
    },
    async visit(fragment: string) {
      await session.page.goto('about:blank');
      await session.page.goto(session.url + fragment);
      await session.settled();
    },
    screen: () => session.page.locator('.xterm-rows').innerText(),
    untilScreenHas: (text: RegExp) => until(session.screen).toMatch(text),
    openTab: (name: string) => session.page.getByRole('tab', { name }).click(),
    /** The lines that are drawn, with a CR as `␍`. */
    editorText: async (editor: string) =>
      (await session.page.locator(`#${editor.toLowerCase()} .cm-line`).allTextContents()).join(
        '\n',
      ),
    /** The chosen row of the tree or the value. */
    chosen: (outline: string) => session.textOf(`#${outline} [aria-selected=true]`),
    marked: async () => (await session.page.locator('#input .chosen').allTextContents()).join('\n'),
    async pick(preset: string) {
      await session.page.selectOption('#preset', preset);
      await session.settled();
    },
    async press(...keys: string[]) {
      for (const key of keys) await session.page.keyboard.press(key);
    },
    /** Puts a text on the clipboard, and presses Ctrl-V. */
    async paste(text: string) {
      await session.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
      await session.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await session.press('ControlOrMeta+v');
    },
  };

  beforeAll(async () => {
    Object.assign(session, await hostSite(root));
    session.browser = await launchChromium();
  }, 120_000);

  afterAll(async () => {
    await session.browser.close?.();
    session.host.close?.();
  });

  beforeEach(async () => {
    session.page = await session.browser.newPage(options);
    session.page.setDefaultTimeout(60_000);
    session.complaints = [];
    session.page.on('pageerror', (error) => session.complaints.push(error.message));
    session.page.on('console', (message) => {
      if (message.type() === 'error') session.complaints.push(message.text());
    });
    if (preset) await session.visit(`#${preset}`);
  }, 120_000);

  afterEach(async () => {
    await session.page.close();
    expect(session.complaints).toEqual([]);
  });

  return session;
}
