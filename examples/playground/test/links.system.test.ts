import { expect, test } from 'vitest';
import { fragmentOf, grammarOf, LINK_VERSION_1, playgroundSession, until } from './session.js';

const session = playgroundSession();
const { settled, textOf, column, enter, visit } = session;

test('edits outlast a reload and a change of preset, until reset', async () => {
  await enter('Input', 'mine');
  await session.page.selectOption('#preset', 'csv');
  await session.page.reload();
  await settled();
  await session.page.selectOption('#preset', 'starter');
  await settled();
  expect(await column(3)).toEqual(['mine']);
  await session.page.getByRole('button', { name: 'Reset' }).click();
  await settled();
  expect(await column(3)).toContain('letter');
});

test('a link carries the grammar and the input to another browser', async () => {
  await enter('Grammar', grammarOf('größe: /[^ ]+/, gap: / /'));
  await enter('Input', '😀 #%&');
  await session.page.getByRole('button', { name: 'Share' }).click();
  await session.page.waitForURL(/#code=/);
  const other = await session.browser.newPage();
  await other.goto(session.page.url());
  await other.waitForSelector('main[aria-busy=false]');
  const cells = await other.locator('#rows td:is(:nth-child(2), :nth-child(3))').allTextContents();
  expect(cells).toEqual(['größe', '😀', 'gap', ' ', 'größe', '#%&']);
  await other.close();
});

test('a link that is damaged or too large says so', async () => {
  for (const [fragment, message] of [
    [fragmentOf(grammarOf("a: 'a'")).slice(0, -9), /damaged/],
    ['#code=%%%', /damaged/],
    [fragmentOf(7), /damaged/],
    [fragmentOf('', 'a'.repeat(50_000_000)), /at most 1 MB/],
  ]) {
    await visit(fragment);
    expect(await textOf('#notice')).toMatch(message);
    expect(await column(3)).toContain('letter');
  }
});

test('edits to a link are marked, and outlast another preset and a reload', async () => {
  const { page } = session;
  const title = () => textOf('#preset option:checked');
  await page.getByRole('button', { name: 'Share' }).click();
  await until(() => textOf('#notice')).toMatch(/^The link is/);
  expect(await title()).toBe('Shared link');
  await enter('Input', 'mine');
  expect(await title()).toBe('Shared link (edited)');
  expect(await textOf('#notice')).toMatch(/^Edited since the link was made/);
  await page.selectOption('#preset', 'csv');
  await settled();
  await page.goBack();
  await until(() => column(3)).toEqual(['mine']);
  await page.selectOption('#preset', 'csv');
  await page.reload();
  await settled();
  await page.selectOption('#preset', { label: 'Shared link (edited)' });
  await settled();
  expect(await column(3)).toEqual(['mine']);
  await page.getByRole('button', { name: 'Reset' }).click();
  await settled();
  expect([await title(), await column(3)]).toEqual([
    'Shared link',
    expect.arrayContaining(['letter']),
  ]);
});

test('a link in version 1 of the format opens whole', async () => {
  await visit(`#${LINK_VERSION_1.fragment}`);
  expect(await session.editorText('Grammar')).toBe(LINK_VERSION_1.grammar);
  expect(await session.editorText('Input')).toBe(LINK_VERSION_1.input);
  expect(await column(3)).toEqual(['größe', '=', '"😀 #%&"', 'x', '=', '12']);
  expect(await textOf('#preset option:checked')).toBe('Shared link');
});
