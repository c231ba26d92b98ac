import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser } from 'playwright-core';
import { json } from 'portlex/languages/json';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { portlex } from '../../../packages/cli/test/portlex.js';
import { scratchFolder } from '../../../test/project.js';
import { serve } from '../server.js';
import { bundle } from '../site.js';
import { launchChromium } from './browser.js';

const html = { type: 'text/html', body: '<script type="module" src="library.js"></script>' };
/** Long enough for the `auto` engine to want WebAssembly. */
const TEXT = '{"é😀": [1.5, true, "a\\n"], §}\n'.repeat(3000);
const script = (body) => ({ type: 'text/javascript', body });
const folder = scratchFolder();

function builtJson() {
  const out = join(folder, 'lexer.js');
  expect(portlex(['build', 'json', '--out', out]).status).toBe(0);
  return readFileSync(out, 'utf8');
}

let browser: Browser;
let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  const site = new Map([
    ['/strict', { ...html, policy: "script-src 'self'" }],
    ['/lenient', { ...html, policy: "script-src 'self' 'wasm-unsafe-eval'" }],
    ['/built', { ...html, body: html.body.replace('library', 'use'), policy: "script-src 'self'" }],
    ['/use.js', script("import json from './lexer.js'; globalThis.json = json;")],
    ['/lexer.js', script(builtJson())],
    ['/library.js', await bundle(fileURLToPath(new URL('expose-library.ts', import.meta.url)))],
  ]);
  [browser, server] = await Promise.all([launchChromium(), serve(site, 0)]);
}, 120_000);

afterAll(async () => {
  await browser?.close();
  server?.close();
});

/** Runs `action` as a task of the page's own, since code that the debugger calls is exempt from its policy. */
async function inPage(path, action, argument) {
  const page = await browser.newPage();
  await page.goto(server.url + path);
  const task = `new Promise((resume) => setTimeout(resume)).then(() => (${action})(${JSON.stringify(argument)}))`;
  return page.evaluate(task);
}

function lexOnEachEngine(text) {
  return ['auto', 'wasm'].map((engine) => {
    try {
      return JSON.stringify(globalThis.json.tokenize(text, { engine, recover: true }));
    } catch (error) {
      return error.message;
    }
  });
}

const inNode = JSON.stringify(json.tokenize(TEXT, { engine: 'table', recover: true }));

test('under a policy that forbids WebAssembly, auto falls back and gives the same tokens', async () => {
  const [auto, wasm] = await inPage('strict', lexOnEachEngine, TEXT);
  expect(auto).toBe(inNode);
  expect(wasm.slice(0, 500)).toMatch(/^the wasm engine cannot run here .*Content Security/is);
});

test('where it is allowed, WebAssembly gives them too', async () => {
  expect(await inPage('lenient', lexOnEachEngine, TEXT)).toEqual([inNode, inNode]);
});

test('a lexer from portlex build runs under that strict policy too', async () => {
  const lexAll = (text) => JSON.stringify([...globalThis.json.tokens(text, { recover: true })]);
  expect(await inPage('built', lexAll, TEXT)).toBe(inNode);
});

test('bytes are decoded, whole or split inside a character', async () => {
  const text = '["é😀"]';
  const inputs = [
    [[...Buffer.from(text)], {}, '"é😀"'],
    [[...Buffer.from(`\ufeff${text}`)], {}, '"é😀"'],
    [[...Buffer.from(`\ufeff${text}`, 'utf16le')], {}, '"é😀"'],
    [[0x5b, 0x22, 0x93, 0xfa, 0x22, 0x5d], { encoding: 'shift_jis' }, '"日"'],
    [[0x5b, 0x22, 0x80, 0x22, 0x5d], { encoding: 'windows-1252' }, '"€"'],
    [[0x5b, 0x22, 0xff, 0x22, 0x5d], { invalidBytes: 'replace' }, '"\ufffd"'],
  ];
  const decode = (cases) =>
    cases.map(([bytes, options]) => {
      const feeder = globalThis.json.feeder(options);
      const fed = [...bytes.flatMap((byte) => feeder.write(Uint8Array.of(byte))), ...feeder.end()];
      return [globalThis.json.tokenize(Uint8Array.from(bytes), options).at(1).text, fed[1].text];
    });
  expect(await inPage('strict', decode, inputs)).toEqual(inputs.map(([, , one]) => [one, one]));
});

test('invalid bytes are reported with their place', async () => {
  const decodeBadly = () => {
    try {
      return globalThis.json.tokenize(Uint8Array.of(0x31, 0x0a, 0x20, 0xff)).length;
    } catch (error) {
      return [error instanceof globalThis.portlex.DecodeError, error.line, error.column];
    }
  };
  expect(await inPage('strict', decodeBadly)).toEqual([true, 1, 1]);
});
