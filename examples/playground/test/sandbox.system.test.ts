import { expect, onTestFinished, test } from 'vitest';
import { fragmentOf, grammarOf, playgroundSession, staticHost, until } from './session.js';

const session = playgroundSession({ preset: null });
const { textOf, column, enter, visit, untilScreenHas } = session;
const LETTERS = grammarOf('letter: /./');

/** Each way to the network, as a function of an address. */
const REQUESTS = {
  fetch: '(url) => fetch(url)',
  xhr: "(url) => { const x = new XMLHttpRequest(); x.open('GET', url, false); x.send(); }",
  socket:
    "(url) => new Promise((done) => { new WebSocket(url.replace('http', 'ws')).onerror = done; })",
  events: '(url) => new Promise((done) => { new EventSource(url).onerror = done; })',
  scripts: '(url) => importScripts(url)',
  // Through eval, since the grammar's own import() is compiled to a look-up in the library.
  import: `(url) => (0, eval)('import("' + url + '")')`,
  font: "(url) => new FontFace('f', 'url(' + url + ')').load()",
  worker: `(url) => new Promise((done) => {
    const code = 'fetch("' + url + '").finally(() => postMessage(0))';
    new Worker(URL.createObjectURL(new Blob([code]))).onmessage = done;
  })`,
};

const tryAll = (origin) =>
  Object.entries(REQUESTS)
    .map(([name, send]) => `try { await (${send})('${origin}/probe/${name}'); } catch {}`)
    .join('\n');

const probed = ({ requests }) => [...new Set(requests.filter((url) => url.startsWith('/probe/')))];

/** Runs `code` in a plain worker of the host's origin, and gives what it returns. */
async function unconfined(origin, code) {
  const page = await session.browser.newPage();
  await page.goto(`${origin}/empty.html`);
  const result = await page.evaluate((source) => {
    const worker = new Worker(URL.createObjectURL(new Blob([source])));
    return new Promise((done) => worker.addEventListener('message', ({ data }) => done(data)));
  }, `(async () => { ${code} })().then(postMessage)`);
  await page.close();
  return result;
}

test('a grammar from a link reaches neither its own host nor another', async () => {
  const other = await staticHost(session.folder);
  onTestFinished(other.close);
  const grammar = `${tryAll(session.host.origin)}\n${tryAll(other.origin)}\n${LETTERS}`;
  await visit(fragmentOf(grammar, 'ab'));
  expect([await textOf('#failure'), await column(3)]).toEqual(['', ['a', 'b']]);
  await session.page.getByRole('tab', { name: 'REPL' }).click();
  await untilScreenHas(/^>/);
  expect([probed(session.host), probed(other)]).toEqual([[], []]);
  session.complaints = session.complaints.filter((text) => !/Content Security Policy/.test(text));

  // Outside the sandbox, each of the same requests arrives.
  await unconfined(other.origin, tryAll(other.origin));
  expect(probed(other)).toEqual(Object.keys(REQUESTS).map((name) => `/probe/${name}`));
});

test("a grammar from a link cannot open the origin's storage", async () => {
  // Not indexedDB.databases(): Chromium refuses that, and later reports a rejection as well.
  const code = `const opened = [];
    for (const open of [() => indexedDB.open('probe'), () => caches.keys(), () => navigator.storage.getDirectory()]) {
      try { await open(); opened.push(true); } catch { opened.push(false); }
    }`;
  await visit(fragmentOf(`${code}\nconsole.log(origin, ...opened);\n${LETTERS}`));
  expect(await textOf('#printed')).toBe('null false false false\n');
  expect(await unconfined(session.host.origin, `${code}\nreturn opened;`)).toEqual([
    true,
    true,
    true,
  ]);
});

test('a rejection that a grammar leaves unhandled is printed as one', async () => {
  const waiting = `await new Promise((done) => {
    addEventListener('unhandledrejection', done);
    Promise.reject(new RangeError('lost'));
  });`;
  await visit(fragmentOf(`${waiting}\n${LETTERS}`));
  expect(await textOf('#printed')).toBe('Unhandled rejection: RangeError: lost\n');
});

test('the sandbox page runs nothing when it is not sandboxed', async () => {
  await session.page.goto(`${session.url}sandbox.html`);
  const reply = await session.page.evaluate(() => {
    const { port1, port2 } = new MessageChannel();
    postMessage("postMessage('ran')", '*', [port2]);
    return new Promise((done) => {
      port1.onmessage = ({ data }) => done(data);
      setTimeout(done, 1500, 'silence');
    });
  });
  expect(reply).toBe('silence');
});

const forging = (reply) =>
  `const forged = JSON.stringify(${reply}); JSON.stringify = () => forged;`;

test.each([
  ['loops', 'for (;;);', /^Stopped after 10 seconds/],
  ['never ends', 'await new Promise(() => {});', /^Stopped after 10 seconds/],
  ['floods the console', "for (;;) console.log('x'.repeat(1000));", /^Stopped after 10 seconds/],
  ['floods the page', 'for (;;) postMessage({});', /sent a message of its own/],
  ['sends a huge reply', "postMessage('x'.repeat(4e7));", /too large a result/],
  ['starts workers', "new Worker('data:,');", /Worker is not defined/],
  ['throws a huge error', "throw 'x'.repeat(1e7);", /^x{4000}…$/],
  [
    'leaves a loop behind',
    `setTimeout(() => { for (;;); }); ${LETTERS}`,
    /^(Stopped after 3 seconds.*)?$/,
  ],
  [
    'forges a reply',
    forging(`{ answer: {
      highlights: Array(9e4).fill({ start: 0, end: 1 }).concat({ start: 5, end: 1e9 }, null),
      rows: Array(9e4).fill(7), mistakes: 'x', warnings: [{ line: 1e9 }], parsers: Array(9e4),
      diagrams: [{ shape: { type: 'choice', items: Array(9e4).fill({ type: 'loop' }) } }],
    } }`),
    /^$/,
  ],
])('the page outlasts a link that %s', async (_name, grammar, failure) => {
  await visit(fragmentOf(grammar, 'ab'));
  expect(await textOf('#failure')).toMatch(failure);
  await enter('Grammar', grammarOf('both: /../'));
  expect([await textOf('#failure'), await column(3)]).toEqual(['', ['ab']]);
});

test('forged answers about a parse are cut to size, and stay text', async () => {
  const { page } = session;
  const markup = '<img src=x><b>bold</b>';
  const grammar = `const m = '${markup}';
    const span = { start: 1e9, end: -1, diagram: m };
    const outline = { rows: Array(9e3).fill({ label: m, detail: m, level: 1e15, match: span }), first: 'x', chosen: 1e9 };
    const fixes = [[{ start: 0, end: 1e9, text: m }], [{ start: 1, end: 2 }, { start: 0, end: 2 }], 7, [{ text: m }]];
    ${forging(`{ answer: {
      ...outline, tree: outline, value: outline, token: span, parsers: [m], parser: m, lines: m.repeat(2e4),
      mistakes: fixes.map((fix) => ({ start: 1, end: 1e9, frame: m, help: m, fix })), mistakeCount: 4,
      words: Array(9e3).fill({ text: m, kind: m }), diagrams: [{ title: m, group: m, keys: m, shape: { label: m } }],
    } }`)}`;
  await visit(fragmentOf(grammar, 'ab'));
  await session.openTab('Tree');
  expect(await page.getByRole('treeitem').count()).toBe(200);
  await page.getByRole('treeitem').first().click();
  await session.openTab('Trace');
  await until(async () => (await textOf('#trace'))?.length).toBe(400_001);
  await page.getByRole('textbox', { name: 'Input', exact: true }).focus();
  await session.press('Control+Space');
  await until(() => textOf('.cm-tooltip-autocomplete')).toContain(markup);
  // Only the last fix lies within the input.
  expect(await page.locator('#frames button').allTextContents()).toEqual([`Fix: ${markup}`]);
  expect(await page.locator('body img[src=x], body b').count()).toBe(0);
});

test('the page outlasts the largest link', async () => {
  await visit(fragmentOf(`${LETTERS}\n${'(['.repeat(200_000)}`, 'a'.repeat(500_000)));
  await enter('Grammar', LETTERS);
  expect(await textOf('#token-count')).toBe('first 1,000 of 500,000');
});

test('the REPL outlasts an endless loop and costly control sequences', async () => {
  const grammar = `import { runRepl } from 'portlex/repl';
    import { json } from 'portlex/languages';
    runRepl({ lexer: json, evaluate(_, { text, write }) {
      while (text.trim() === '1');
      for (const final of 'bILMSTZ@PX') write('a\\x1b[2000000000' + final);
      write('\\n\\x1b]8;;${session.host.origin}\\x07plain\\x1b]8;;\\x07');
    } });`;
  await visit(fragmentOf(grammar));
  await session.page.getByRole('tab', { name: 'REPL' }).click();
  await untilScreenHas(/^>/);
  await session.page.keyboard.type('1\n', { delay: 30 });
  await untilScreenHas(/Stopped\safter\s3\sseconds.*Press\sa\skey/s);
  await session.page.keyboard.press('Enter');
  await untilScreenHas(/again\.\s+>/);
  await session.page.keyboard.type('2\n', { delay: 30 });
  await untilScreenHas(/plain\s+>/);
  expect(await session.page.locator('.xterm-rows [class*=xterm-underline]').count()).toBe(0);
});

test('the page outlasts a REPL that prints without end', async () => {
  await visit(fragmentOf(`setInterval(() => console.log('noise '.repeat(5000)), 10); ${LETTERS}`));
  await session.page.getByRole('tab', { name: 'REPL' }).click();
  await untilScreenHas(/noise/);
  await enter('Grammar', LETTERS);
  await untilScreenHas(/^>\s*$/);
});
