import { expect, test } from 'vitest';
import { fragmentOf, playgroundSession, samplesOf, until } from './session.js';

const session = playgroundSession();
const {
  settled,
  textOf,
  enter,
  visit,
  openTab,
  chosen,
  marked,
  pick,
  press,
  editorText,
  untilScreenHas,
} = session;
const labels = () => session.page.locator('#diagram text').allTextContents();
const parserName = () => session.page.getByRole('combobox', { name: 'Parser' }).inputValue();
const row = (name: RegExp) => session.page.getByRole('treeitem', { name }).first();

/** The given lines start at line 4. */
const withParsers = (
  ...lines: string[]
) => `import { defineLexer, oneOf, skip } from 'portlex'; import { runRepl } from 'portlex/repl';
import { expectedAt, parsersFor, repair, trace, treeOf } from 'portlex/parser';
const lexer = defineLexer({ space: skip(/\\s+/), name: /[a-z]+/, sign: oneOf(...'()=;,') }), { alt, between, lazy, many, operators, sepBy, seq, token } = parsersFor(lexer);
${lines.join('\n')}`;

test("the manual's samples run their parsers on the input", async () => {
  const samples = ['docs/parsers.md', 'docs/tutorial.md']
    .flatMap(samplesOf)
    .filter(
      ({ code }) =>
        /parsersFor\(/.test(code) && !/from '(?!portlex(?:\/parser|\/repl)?')/.test(code),
    );
  expect(samples.length).toBeGreaterThan(3);
  await enter('Input', 'x = (1 + ;');
  for (const { code } of samples) {
    await enter('Grammar', code);
    expect([await textOf('#failure'), await parserName()], code).toEqual([
      '',
      expect.not.stringMatching(/none/),
    ]);
    expect(await textOf('#frames'), code).toMatch(/^(?:Fix: .*)?error: .*--> input:1:/s);
    if (code === samples[0].code) expect(await textOf('#frames')).toContain('input:1:10');
  }
});

test('the parser that runs is the exported one, or else the last that was called', async () => {
  await enter('Input', 'a b');
  const both = "const all = many(lazy(() => one)), one = token('name').map((t) => t.text);";
  for (const [ending, name, value] of [
    ['', 'all', '["a", "b"]'],
    ['export default { lexer, rules: seq(all) };', 'default.rules', '[["a", "b"]]'],
    [
      "export const any = alt(lazy(() => list), all), list = between('(', any, ')');",
      'any',
      '["a", "b"]',
    ],
    ['export { one, all };', 'all', '["a", "b"]'],
    ["export { all }; one.parse('a');", 'all', '["a", "b"]'],
    ["export default seq(one, one).map(() => 'pair');", 'the default export', '"pair"'],
    ["all.parse('a'); seq(one, one).map(() => 1).parse('a b');", 'the one called on line 5', '1'],
    ["repair(all.map(() => 2), '');", 'the one called on line 5', '2'],
    ["treeOf(all.map(() => 3), '');", 'the one called on line 5', '3'],
    ["expectedAt(all.map(() => 4), '', 0);", 'the one called on line 5', '4'],
    ["trace(all.map(() => 5), '');", 'the one called on line 5', '5'],
    ['await runRepl({ lexer, parse: one, evaluate: String });', 'many(one)', '["a", "b"]'],
    ['await runRepl({ lexer, parse: all, evaluate: String });', 'all', '["a", "b"]'],
  ]) {
    await enter('Grammar', withParsers(both, ending));
    expect(await textOf('#failure')).toBe('');
    expect([await parserName(), await chosen('value')], ending).toEqual([name, `value ${value}`]);
  }
});

test('another parser can be picked, or none, and a link keeps the choice', async () => {
  await pick('calculator');
  await enter('Input', '1 + 2');
  await session.page.getByRole('combobox', { name: 'Parser' }).selectOption('expression');
  await settled();
  await session.page.getByRole('button', { name: 'Share' }).click();
  await session.page.waitForURL(/#code=/);
  const { hash } = new URL(session.page.url());
  await session.page.evaluate(() => sessionStorage.clear());
  await visit(hash);
  expect([await parserName(), await chosen('value')]).toEqual(['expression', 'value 3']);
  await enter('Input', '1 +');
  await session.page.getByRole('combobox', { name: 'Parser' }).selectOption('(none)');
  await settled();
  expect(await textOf('#frames')).toBe('No errors.');
  expect(await textOf('#tree')).toMatch(/^No parser is running/);
});

test('a node marks its text and shows its diagram, and the text chooses its node', async () => {
  await pick('lua');
  expect([await parserName(), await textOf('#frames')]).toEqual(['chunk', 'No errors.']);
  await openTab('Tree');
  await row(/^LocalStatement/).click();
  await until(marked).toBe('local total = 0');
  expect(await labels()).toEqual(['local', 'attributed', ',', '=', 'exprs']);
  await session.page.locator('#input .token', { hasText: 'ipairs' }).click();
  await until(() => chosen('tree')).toBe('name "ipairs"');
  expect(await session.page.locator('#rule').inputValue()).toBe('name');
  await press('Home', 'Shift+End');
  await until(() => chosen('tree')).toMatch(/^(?:ForGenericStatement|FunctionDeclaration) /);
  await row(/^Chunk/)
    .locator('.twisty')
    .click();
  await until(() => session.page.getByRole('treeitem').count()).toBe(1);
});

test('a tree and a value of 100,000 levels, or siblings, can be followed to the end', async () => {
  const { page } = session;
  const grammar = withParsers(
    "const item = alt(token('name').map((t) => t.text), between('(', many(lazy(() => item)), ')').node('List'));",
  );
  await visit(fragmentOf(grammar, `${'(\n'.repeat(100_000)}deep${')'.repeat(100_000)}`));
  expect([await textOf('#failure'), await textOf('#frames')]).toEqual(['', 'No errors.']);
  expect(await chosen('value')).toMatch(/^value \[+…\]+$/);
  await openTab('Tree');
  await page.getByRole('textbox', { name: 'Input', exact: true }).focus();
  // Back over the run of closers, and into the word.
  await press('ControlOrMeta+End', 'Control+ArrowLeft', 'ArrowLeft');
  await until(() => chosen('tree')).toBe('level 100,002 name "deep"');

  await visit(fragmentOf(grammar, `(${'a\n'.repeat(99_999)}last)`));
  await openTab('Value');
  await page.getByRole('button', { name: '99,801 more below' }).click();
  await until(() => chosen('value')).toBe('199 "a"');
  await press('End');
  await until(() => chosen('value')).toBe('99999 "last"');
  await openTab('Tree');
  await page.getByRole('tree').press('End');
  await press('ArrowUp');
  await until(marked).toBe('last');
});

test('an error is underlined, and its button, its tooltip and a key each make the fix', async () => {
  const { page } = session;
  await pick('calculator');
  await enter('Input', 'let a = (1;\nlet b = 2 2;\nlet c = (3;');
  expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual([';', '2', ';']);
  await page.locator('#frames').getByRole('button', { name: 'Fix: insert ")"' }).first().click();
  await settled();
  await page.locator('.cm-lintRange-error').last().hover();
  await until(() => textOf('.cm-tooltip-lint')).toContain('3 | let c = (3;');
  await page.locator('.cm-tooltip-lint').getByRole('button').click();
  await settled();
  expect(await editorText('Input')).toBe('let a = (1);\nlet b = 2 2;\nlet c = (3);');
  await press('ControlOrMeta+.');
  await settled();
  expect(await textOf('#frames')).toBe('No errors.');
  expect(await chosen('value')).toMatch(/^value Map\(3\) \{"a" => 1, "b" => \d, "c" => 3\}$/);
  await press('ControlOrMeta+z');
  expect(await editorText('Input')).toContain('2 2;');
});

test('the input completes keywords, signs and its own names', async () => {
  const options = () => session.page.locator('.cm-completionLabel').allTextContents();
  await pick('lua');
  await enter('Input', 'local whole = 1\n');
  await session.page.keyboard.type('wh');
  await until(options).toEqual(['while', 'whole']);
  await session.page.getByRole('option', { name: /^while/ }).click();
  expect(await editorText('Input')).toBe('local whole = 1\nwhile');
  await enter('Input', 'for i ');
  await press('Control+Space');
  await until(async () => (await options()).sort()).toEqual([',', '=', 'in']);
});

test("the parser's warnings mark their lines, and its trace follows the input", async () => {
  await enter('Input', 'a');
  await enter(
    'Grammar',
    withParsers(
      "const set = seq('name', '=', lazy(() => entry)).node('Set');",
      "const entry = alt(token('name').label('a name'), set);",
      "export const all = sepBy(entry, ',');",
    ),
  );
  expect(await textOf('#warnings')).toContain('can never be taken');
  expect(await textOf('.warning-line')).toMatch(/^const entry/);
  expect(await labels()).toEqual(['name', '=', 'entry']);
  await session.page.selectOption('#rule', 'all');
  expect(await labels()).toEqual(['entry', ',']);
  await openTab('Trace');
  await until(() => textOf('#trace')).toContain('a name: matched "a"');
  await enter('Input', 'b');
  await until(() => textOf('#trace')).toContain('a name: matched "b"');
});

test('a parser that fails is blamed on its line, and the tokens stay', async () => {
  await enter('Input', 'a b');
  for (const [line, message] of [
    [
      "export const all = seq(lazy(() => all), 'name');",
      /^line 4GrammarError: all is left-recursive/,
    ],
    ["export const all = many('name').map(() => missing);", /missing is not defined/],
    ['export const all = lazy(() => missing);', /missing is not defined/],
  ] as const) {
    await enter('Grammar', withParsers(line));
    expect(await textOf('#failure')).toMatch(message);
    expect([await textOf('.failure-line'), await session.column(3)]).toEqual([line, ['a', 'b']]);
  }
  await enter(
    'Grammar',
    withParsers(
      "export default many('name').map(([, t]) => { console.log(t.text); throw t.error('no'); });",
    ),
  );
  expect([await textOf('#failure'), await textOf('#printed')]).toEqual(['', 'b\n']);
  expect(await textOf('#frames')).toMatch(/^error: no\s+--> input:1:3/);
});

test('a mistake inside a long call is blamed on its own line', async () => {
  const levels = (level) => [
    "export const all = operators('name', [",
    "{ left: { '=': () => 1 } },",
    level,
    ']);',
  ];
  for (const lines of [
    levels("{ left: { '%': () => 1 } },"),
    levels("{ lfet: { ',': () => 1 } },"),
    ['export const all = alt(', "'name',", 'lazy(() => { all }),', ');'],
  ]) {
    await enter('Grammar', withParsers(...lines));
    expect(await textOf('.failure-line')).toBe(lines[2]);
  }
});

test('a parser that is not in use yet gets its warnings', async () => {
  const unused = "const call = alt('name', seq('name', '='));";
  await enter('Grammar', withParsers("export const all = many('name');", unused));
  expect(await textOf('.warning-line')).toBe(unused);
});

test('a parser that hangs gives way to the next grammar', async () => {
  await enter('Input', 'a b');
  const before = Date.now();
  const started = session.page.waitForEvent('worker');
  await session.type(
    'Grammar',
    withParsers("export default many('name').map(() => { for (;;); });"),
  );
  await started;
  await session.page.getByText('Running…').waitFor();
  await enter('Grammar', withParsers("export default many('name').map(({ length }) => length);"));
  expect([await textOf('#failure'), await chosen('value')]).toEqual(['', 'value 2']);
  // It did not wait for the time limit.
  expect(Date.now() - before).toBeLessThan(30_000);
});

test('the REPL reads entries with the parser', async () => {
  await pick('lua');
  await openTab('REPL');
  await untilScreenHas(/^>/);
  await session.page.keyboard.type('while x do\n', { delay: 30 });
  await untilScreenHas(/do\s+\w*\.+\s/);
  await session.page.keyboard.type('end\n', { delay: 30 });
  await untilScreenHas(/"WhileStatement"/);
  await session.page.keyboard.type('x = = 1\n', { delay: 30 });
  await untilScreenHas(/expected\san\sexpression/);
});
