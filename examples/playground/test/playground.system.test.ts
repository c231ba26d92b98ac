import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as languages from 'portlex/languages';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND, grammarOf, playgroundSession, samplesOf, until } from './session.js';

const LEXERS = Object.fromEntries(Object.entries(languages).filter(([, each]) => each.tokenize));
const session = playgroundSession();
const { settled, textOf, column, type, enter, untilScreenHas } = session;
const labels = () => session.page.locator('#diagram text').allTextContents();
const openRepl = () => session.page.getByRole('tab', { name: 'REPL' }).click();

test('it serves its own files on loopback, and refuses bad flags', async () => {
  const server = spawn(process.execPath, [COMMAND, '--port', '0'], {
    stdio: ['ignore', 'pipe', 2],
  });
  onTestFinished(() => void server.kill());
  const [output] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const [url] = /http:\S+/.exec(String(output));
  expect(new URL(url).hostname).toBe('127.0.0.1');
  expect((await fetch(`${url}package.json`)).status).toBe(404);
  await session.page.goto(url);
  await settled();
  expect(await column(3)).toContain('letter');
  for (const [flags, message] of [
    [['--port', 'x'], /--port must be a number/],
    [['--port', '1', '--out', session.folder], /not both/],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, [COMMAND, ...flags]);
    expect([status, String(stderr)]).toEqual([2, expect.stringMatching(message)]);
  }
});

test('the built files also work straight from the disk', async () => {
  await session.page.goto(pathToFileURL(join(session.folder, 'index.html')).href);
  await settled();
  expect(await column(3)).toContain('letter');
});

test('a warning shows under the grammar, until it is mended', async () => {
  await enter('Grammar', grammarOf('less: /<|<=/'));
  expect(await textOf('#warnings')).toContain('"<=" is never chosen');
  await enter('Grammar', grammarOf('less: /<=|</'));
  expect(await session.page.locator('#warnings').isHidden()).toBe(true);
});

test('the highlights, the table, the frames and the explanation follow the input', async () => {
  await enter('Input', 'let x = 1.50 §');
  expect(await column(2)).toEqual(['keyword', 'name', 'operator', 'number', 'error']);
  expect(await column(4)).toEqual(['', '', '', '1.5', 'unexpected character "§"']);
  expect(await textOf('#input .keyword')).toBe('let');
  expect(await textOf('#frames')).toMatch(/input:1:14.*let x = 1\.50 §/s);
  expect(await textOf('#explanation')).toMatch(/comment +DFA, up to 3 levels/);
  expect(await session.page.locator('#grammar .keyword').first().textContent()).toBe('import');

  await session.page.getByRole('button', { name: '1:9' }).click();
  await session.page.keyboard.insertText('y');
  await session.page.getByLabel('show skipped').check();
  await settled();
  expect((await column(3)).join('')).toBe('let x = y §');
});

test('each preset gives the tokens of the shipped lexer', async () => {
  for (const [name, lexer] of Object.entries(LEXERS)) {
    await session.page.selectOption('#preset', name);
    await settled();
    const sample = readFileSync(new URL(`../samples/${name}.txt`, import.meta.url), 'utf8');
    expect(await textOf('#failure')).toBe('');
    expect(await column(2)).toEqual([...lexer.tokenize(sample)].map(({ kind }) => kind));
  }
});

test('mistakes in the grammar are explained', async () => {
  for (const [grammar, message] of [
    ['const a = ;', /grammar:1:11/],
    [grammarOf('a: /a*/'), /GrammarError: rule "a".*can match the empty string/],
    ['export const a = 1;', /exports no lexer/],
    ["import { keyword } from 'portlex'; keyword(['if']);", /"portlex" exports no "keyword"/],
    ["import 'moo';", /cannot import "moo"/],
    ["import './settings.js';", /paste that file's code/],
  ]) {
    await enter('Grammar', grammar);
    expect(await textOf('#failure')).toMatch(message);
  }
});

test('a grammar that hangs is stopped, and the page goes on working', async () => {
  await type('Grammar', grammarOf('a: custom(() => { for (;;); })'));
  await type('Input', 'ab');
  expect(await textOf('#input .cm-content')).toBe('ab');
  await settled();
  expect(await textOf('#failure')).toMatch(/^Stopped after 3 seconds/);
  await enter('Grammar', grammarOf('letter: /./'));
  expect(await column(3)).toEqual(['a', 'b']);
  await expect.poll(() => session.page.workers().length, { timeout: 20_000 }).toBe(1);
});

test('text from the grammar and the input is never markup', async () => {
  const markup = '<img src=x><b>bold</b>';
  await enter('Input', `${markup}\n§${markup}`);
  await enter('Grammar', grammarOf(`'${markup}': pattern(/<.*/).map((text) => [text]), n: '\\n'`));
  expect((await column(2))[0]).toBe(markup);
  expect((await column(4))[0]).toBe(`["${markup}"]`);
  expect(await textOf('#frames')).toContain(markup);
  expect(await textOf('#explanation')).toContain(markup);
  await enter('Grammar', `throw new Error('${markup}');`);
  expect(await textOf('#failure')).toContain(markup);
  expect(await session.page.locator('main img, main b').count()).toBe(0);
});

test('a long input says how much of it is listed', async () => {
  await enter('Input', 'a § '.repeat(1500));
  expect(await textOf('#token-count')).toBe('first 1,000 of 3,000');
  expect(await textOf('#error-count')).toBe('first 50 of 1,500');
});

test('the table of tokens turns to the page of the cursor, or of a key', async () => {
  const chosenText = () => textOf('#rows [aria-selected=true] td:nth-child(3)');
  await enter('Input', Array.from({ length: 2500 }, (_, index) => index + 1).join('\n'));
  await session.press('ArrowUp');
  await until(chosenText).toBe('2499');
  expect(await textOf('#token-count')).toBe('2,001 to 2,500 of 2,500');
  await session.page.locator('#token-table').focus();
  await session.press('Home');
  await until(chosenText).toBe('1');
  await session.press('End');
  await until(chosenText).toBe('2500');
});

test("the README's samples work when pasted in", async () => {
  const samples = samplesOf('README.md');
  expect(samples[0].code).toContain('defineLexer');
  for (const { code, output } of samples.filter(({ code }) =>
    /import .* from 'portlex/.test(code),
  )) {
    await enter('Grammar', code);
    expect(await textOf('#failure')).toBe('');
    expect(await column(2)).not.toEqual([]);
    if (output) expect(await textOf('#printed')).toBe(output);
  }
  await enter('Grammar', samples[0].code);
  expect(await textOf('#printed')).not.toBe('');
});

test('a shipped language can be imported, exported or only used', async () => {
  await enter('Input', '[1]');
  for (const grammar of [
    "export { json as default } from 'portlex/languages';",
    "import { json } from 'portlex/languages/json'; console.log(json.kinds.length);",
    "import * as all from 'portlex/languages'; const lexer = all.createJson({ comments: true });",
  ]) {
    await enter('Grammar', grammar);
    expect([await textOf('#failure'), await column(2)]).toEqual(['', ['[', 'number', ']']]);
  }
  const names = Object.keys(LEXERS);
  const imports = names.map((name) => `import { ${name} } from 'portlex/languages/${name}';`);
  await enter('Grammar', `${imports.join('\n')} console.log([${names}].filter(Boolean).length);`);
  expect(await textOf('#printed')).toBe('10\n');
});

test('an error or a warning marks its line', async () => {
  const lines = (...rules) => grammarOf(`\n${rules.join(',\n')}\n`);
  const withMode = (mode) =>
    `import { defineLexer, rule } from 'portlex';
const inner = {
  word: ${mode},
};
export default defineLexer({
  word: /[a-z]+/,
  open: rule('(', { push: 'inner' }),
}, { modes: { inner } });`;
  for (const [grammar, mark, line] of [
    [lines("a: 'a'", 'b: /b*/', "c: 'c'"), 'failure', 'b: /b*/,'],
    [lines("a: 'a'", 'b: /(/', "c: 'c'"), 'failure', 'b: /(/,'],
    [lines("a: 'a'", 'b: missing()', "c: 'c'"), 'failure', 'b: missing(),'],
    [lines("a: 'a'", 'b: ,'), 'failure', 'b: ,'],
    [lines("a: 'a'", 'less: /<|<=/'), 'warning', 'less: /<|<=/'],
    [withMode('/x*/'), 'failure', '  word: /x*/,'],
    [withMode('/x|xy/'), 'warning', '  word: /x|xy/,'],
  ]) {
    await enter('Grammar', grammar);
    expect(await session.page.locator(`.${mark}-line`).allTextContents()).toEqual([line]);
  }
  await enter('Grammar', lines("a: 'a'"));
  expect(await session.page.locator('.failure-line, .warning-line').count()).toBe(0);
});

test('the diagram follows the picker, the table and the cursor', async () => {
  const titles = await session.page.locator('#rule option').allTextContents();
  expect(titles).toEqual([...new Set(titles)]);
  await session.page.selectOption('#rule', 'number');
  expect(await labels()).toEqual(['\\d', '.', '\\d']);
  await session.page.locator('#rows td.kind', { hasText: 'keyword' }).first().click();
  expect((await labels()).sort()).toEqual(['else', 'if', 'let', 'then']);
  await session.page.locator('#grammar .cm-line', { hasText: 'name: /' }).click();
  expect(await labels()).toEqual(['\\p{ID_Start}', '\\p{ID_Continue}']);
  await enter('Grammar', grammarOf('a: /(?<!ab)[^x-z]{2,5}(?=cd)/'));
  expect(await labels()).toEqual(['a', 'b', 'not after', '[^x-z]', '2 to 5 times', 'cd', 'before']);
  await enter('Grammar', grammarOf(`a: '</text><image/>&amp;'`));
  expect(await labels()).toEqual(['</text><image/>&amp;']);
});

test('every rule of every preset is drawn', async () => {
  for (const name of [...Object.keys(LEXERS), 'calculator', 'lua']) {
    await session.page.selectOption('#preset', name);
    await settled();
    const drawings = await session.page.locator('#rule').evaluate((picker) =>
      Array.from(picker.options, (option) => {
        option.selected = true;
        picker.dispatchEvent(new Event('change'));
        const svg = document.querySelector('#diagram svg');
        const { width, height } = svg.viewBox.baseVal;
        const drawn = svg.getBBox();
        const fits = drawn.x + drawn.width <= width && drawn.y + drawn.height <= height;
        return fits && svg.querySelector('text') ? 'drawn' : option.text;
      }),
    );
    expect(new Set(drawings), name).toEqual(new Set(['drawn']));
  }
});

test('the REPL shows tokens, waits for what is open, and follows the grammar', async () => {
  await openRepl();
  await untilScreenHas(/^>/);
  await session.page.keyboard.type('(1.50\n', { delay: 30 });
  await untilScreenHas(/^>\s\(1\.50\s+\.\s/);
  await session.page.keyboard.type(')\n', { delay: 30 });
  await untilScreenHas(/1:2\s+number\s+1\.50\s+1\.5\s+2:\d\s+punctuation/);
  await enter(
    'Grammar',
    samplesOf('docs/repl.md')[0].code.replace('lexer: json,', "$& prompt: 'json> ',"),
  );
  await untilScreenHas(/^json>/);
  await openRepl();
  await session.page.keyboard.type('{"a":[1e2]}\n', { delay: 30 });
  await untilScreenHas(/\{\sa:\s\[\s100\s\]\s\}/);
});

test('a token chooses the rule that matched it, from the table or the input', async () => {
  const { page } = session;
  const rule = () => page.locator('#rule').inputValue();
  const clickRow = (text: string) =>
    page.locator('#rows td:nth-child(3)').getByText(text, { exact: true }).first().click();
  await page.selectOption('#preset', 'tsx');
  await settled();
  for (const text of ['const', 'return', '=>']) {
    await clickRow(text);
    expect(await labels()).toContain(text);
  }
  await clickRow('(');
  expect(await labels()).toEqual(['[([]']);
  await clickRow('same');
  expect(await labels()).toContain('[$_\\p{ID_Start}]');

  const rules = `space: skip(' '), line: '\\n', a: rule('a', { kind: 'x' }), b: rule('b', { kind: 'x' })`;
  const options = "{ indentation: { newline: 'line' } }";
  await enter(
    'Grammar',
    `import { defineLexer, rule, skip } from 'portlex'; defineLexer({ ${rules} }, ${options});`,
  );
  await enter('Input', 'ab\n\n  ba');
  await clickRow('b');
  expect(await rule()).toBe('b');
  await page.getByRole('gridcell', { name: 'indent', exact: true }).click();
  expect([await rule(), await textOf('#diagram')]).toEqual(['', expect.stringMatching(/^No rule/)]);
  // A click on a token's right half puts the cursor in front of the next one.
  await page
    .locator('#input .token')
    .first()
    .click({ position: { x: 6, y: 5 } });
  await until(rule).toBe('a');
  expect(await textOf('#rows [aria-selected=true] .position')).toBe('1:1');
  await page.getByLabel('show skipped').check();
  await settled();
  await page.getByRole('button', { name: '2:1' }).click();
  expect(await rule()).toBe('line');
});

test('an error chooses the rule that gave it, if one did', async () => {
  await session.pick('lua');
  await enter('Input', `1a § "open\n'open`);
  const rules = [];
  for (const cell of await session.page.locator('#rows .kind').all()) {
    await cell.click();
    rules.push(await session.page.locator('#rule').inputValue());
  }
  expect(rules).toEqual(['badNumber', '', 'double', 'single']);
});

test('a syntax error marks the line of its cause, and a repeated rule gets a warning', async () => {
  await enter('Grammar', grammarOf('\nkey: /[A-Za-z+/,\nlist: /[a]/,\n'));
  expect(await textOf('.failure-line')).toBe('key: /[A-Za-z+/,');
  expect(await textOf('#failure')).toContain('this "[" is never closed');
  await enter('Grammar', grammarOf("\nkey: 'a',\nkey: 'b',\n"));
  expect(await textOf('.warning-line')).toBe("key: 'b',");
  expect(await textOf('#warnings')).toContain('"key" is written twice, so the one on line 2');
  // It may be why the grammar fails.
  const parser = "import { parsersFor } from 'portlex/parser'; parsersFor(lexer).seq('a');";
  await enter(
    'Grammar',
    `${grammarOf("key: 'a', key: 'b'").replace('export default', 'const lexer =')}${parser}`,
  );
  expect(await textOf('#failure')).toContain('no kind "a"');
  expect(await textOf('#warnings')).toContain('"key" is written twice');
});

test('a value is shown as what it is', async () => {
  const values = "{ m: new Map([['a', 1n]]), s: new Set([2]), n: NaN, u: [undefined, 1 / 0] }";
  await enter('Grammar', grammarOf(`a: pattern(/./).map((key) => (${values})[key])`));
  await enter('Input', 'msnu');
  expect(await column(4)).toEqual([
    'Map(1) {"a" => 1n}',
    'Set(1) {2}',
    'NaN',
    '[undefined, Infinity]',
  ]);
});
