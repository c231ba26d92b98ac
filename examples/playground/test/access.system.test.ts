/** The page by keyboard, on a phone, and to assistive technology. */
import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { grammarOf, playgroundSession, until } from './session.js';

const session = playgroundSession({ hasTouch: true, preset: 'calculator' });
const {
  settled,
  textOf,
  column,
  enter,
  openTab,
  chosen,
  marked,
  pick,
  press,
  editorText,
  untilScreenHas,
} = session;
const PHONE = { width: 360, height: 700 };

const focused = () =>
  session.page.evaluate(() => {
    const { ariaLabel, id, textContent } = document.activeElement as Element;
    return ariaLabel ?? (id || textContent);
  });

async function violations(): Promise<string[]> {
  await session.page.evaluate(axe.source);
  const results: axe.AxeResults = await session.page.evaluate('axe.run({ iframes: false })');
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target }) => `${id}: ${target}`),
  );
}

describe('by keyboard', () => {
  test('Tab goes through the page in a few stops, and changes nothing', async () => {
    await enter('Input', `let a = ${'1 + '.repeat(600)};`);
    const before = await editorText('Input');
    await session.page.getByLabel('Preset').focus();
    const stops = [];
    while (stops.length < 30 && stops.at(-1) !== 'diagram') {
      await press('Tab');
      stops.push(await focused());
    }
    expect(stops).toEqual([
      ...['parser', 'reset', 'share', 'Grammar', 'crlf', 'type-tab', 'Input'],
      ...['tokens-tab', 'skipped', 'Tokens', 'frames-tab', 'frames', expect.stringMatching(/^Fix/)],
      ...['diagram-tab', 'rule', 'diagram'],
    ]);
    expect(await editorText('Input')).toBe(before);
  });

  test('arrow keys move among the tabs, the tokens and the nodes', async () => {
    const { page } = session;
    await page.getByRole('grid', { name: 'Tokens' }).focus();
    await press('ArrowDown', 'ArrowDown');
    expect([await marked(), await page.locator('#rule').inputValue()]).toEqual(['width', 'name']);
    await page.getByRole('tab', { name: 'Tokens' }).press('ArrowRight');
    await press('Tab', 'Tab');
    expect(await focused()).toBe('The tree');
    await press('ArrowDown', 'ArrowLeft', 'ArrowDown');
    await until(marked).toBe('let height = -4 * (1 - 6;');
    expect(await page.getByRole('treeitem', { expanded: false, level: 2 }).count()).toBe(1);
    await press('Home', 'ArrowRight', '*', 'ArrowRight', 'ArrowDown', 'Enter');
    await until(focused).toBe('Input');
    await page.keyboard.insertText('size');
    expect(await editorText('Input')).toMatch(/^let size =/);
  });

  test('a completion is taken by Enter, but a whole word is left alone', async () => {
    await pick('lua');
    await enter('Input', 're');
    await session.page.getByRole('option', { name: /^repeat/ }).waitFor();
    // The list ignores keys in the instant after it opens, so wait until a key has moved the choice.
    for (const word of ['repeat', 'return']) {
      await until(async () => {
        await press('ArrowDown');
        return textOf('[role=listbox] [aria-selected=true] .cm-completionLabel');
      }).toBe(word);
    }
    await press('Enter');
    expect(await editorText('Input')).toBe('return');
    await session.page.keyboard.type(' nil');
    await settled();
    await press('Enter');
    expect(await editorText('Input')).toBe('return nil\n');
  });

  test('the REPL pastes with Ctrl-V, completes with Tab, and is left by the stated keys', async () => {
    await pick('lua');
    await openTab('REPL');
    await untilScreenHas(/^>/);
    await session.paste('repea');
    await untilScreenHas(/^>\srepea/);
    await press('Tab');
    await untilScreenHas(/^>\srepeat/);
    expect(await textOf('#repl-keys')).toMatch(/Shift-Tab.*Esc then Tab/);
    await press('Shift+Tab');
    expect(await focused()).toBe('skipped');
    await press('Tab', 'a', 'Escape', 'Tab');
    expect(await focused()).toBe('frames-tab');
  });

  test("Enter keeps a line's own indentation, and a tab can be typed", async () => {
    await pick('python');
    await enter('Input', 'if a:');
    await press('Enter', 'Tab', 'b', 'Enter', 'c');
    await session.page.getByRole('button', { name: 'Type a tab' }).click();
    await settled();
    expect([await editorText('Input'), await textOf('#frames')]).toEqual([
      'if a:\n\tb\n\tc\t',
      'No errors.',
    ]);
    await press('Escape', 'Tab');
    expect(await focused()).toBe('tokens-tab');
  });

  test('pasted line ends are kept, and a switch changes them', async () => {
    const crlf = session.page.getByLabel('CRLF');
    await enter('Grammar', grammarOf('word: /\\w+/, end: /\\r\\n|\\r|\\n/'));
    await enter('Input', 'x');
    await press('ControlOrMeta+a');
    await session.paste('a\r\nb\nc\rd');
    await until(() => column(3)).toEqual(['a', '\\r\\n', 'b', '\\n', 'c', '\\r', 'd']);
    expect(await crlf.isChecked()).toBe(true);
    await press('ControlOrMeta+Home', 'End', '1', 'Enter', '2', 'ArrowRight', 'Backspace');
    await settled();
    expect((await column(3)).join('')).toBe('a1\\r\\n2b\\nc\\rd');
    await crlf.uncheck();
    await settled();
    expect((await column(3)).join('')).toBe('a1\\n2b\\nc\\rd');
  });
});

test.each([
  ['a wide', { width: 1280, height: 800 }, 'light'],
  ["a phone's", PHONE, 'dark'],
] as const)(
  'at %s width, every tab has its roles, labels and contrast',
  async (_, size, colorScheme) => {
    const { page } = session;
    await page.setViewportSize(size);
    await page.emulateMedia({ colorScheme });
    await page.getByRole('gridcell', { name: 'width' }).click();
    for (const tabs of [
      ['Tokens'],
      ['Tree', 'Console', 'Trace'],
      ['Value', 'explain()'],
      ['REPL'],
    ]) {
      for (const name of tabs) {
        await openTab(name);
        expect(await page.getByRole('tabpanel', { name }).isVisible()).toBe(true);
      }
      expect(await violations(), String(tabs)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
    }
  },
);

describe('on a phone', () => {
  /** The texts of those that do not fit their boxes. */
  const cutOff = (selector: string) =>
    session.page
      .locator(selector)
      .evaluateAll((all) =>
        all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent),
      );

  /** Types a word as a phone's keyboard does: as a growing composition, and then a correction of it. */
  async function compose(typed: string, word: string, afterLetter: () => Promise<unknown>) {
    const client = await session.page.context().newCDPSession(session.page);
    for (let end = 1; end <= typed.length; end++) {
      await client.send('Input.imeSetComposition', {
        text: typed.slice(0, end),
        selectionStart: end,
        selectionEnd: end,
      });
      await afterLetter();
    }
    await client.send('Input.insertText', { text: word });
  }

  test('kinds and carets are not cut off', async () => {
    await session.page.setViewportSize(PHONE);
    await enter('Grammar', grammarOf('aVeryLongNameForAKindOfToken: /[a-z ]+/'));
    await enter('Input', `${'some words '.repeat(6)}§`);
    expect(await textOf('#frames')).toMatch(/§\n.*\^/);
    expect(await cutOff('#rows td, #frames, #tokens')).toEqual([]);
    await enter('Grammar', grammarOf('a: /a/,, b: /b/'));
    const lines = (await textOf('#failure'))?.split('\n') ?? [];
    expect(Math.max(...lines.slice(1).map(({ length }) => length))).toBeLessThan(45);
  });

  test('taps choose a node, make a fix and take a completion', async () => {
    const { page } = session;
    await page.setViewportSize(PHONE);
    await page.getByRole('button', { name: /^Fix/ }).tap();
    await until(() => textOf('#frames')).toBe('No errors.');
    await page.getByRole('tab', { name: 'Tree' }).tap();
    await page
      .getByRole('treeitem', { name: /^Group/ })
      .first()
      .tap();
    await until(marked).toBe('(12.5 + 3)');
    await page.locator('#input .token', { hasText: 'height' }).tap();
    await until(() => chosen('tree')).toBe('name "height"');
    await enter('Input', 'le');
    await page.getByRole('option', { name: /^let/ }).tap();
    expect(await editorText('Input')).toBe('let');
  });

  test('composed text reaches both editors whole, though results arrive meanwhile', async () => {
    await session.page.setViewportSize(PHONE);
    await pick('lua');
    await enter('Input', 'x = ');
    await compose('nli', 'nil', settled);
    await until(() => column(3)).toEqual(['x', '=', 'nil']);
    await enter('Grammar', grammarOf(': /[^]+/'));
    await press(...Array(': /[^]+/ });'.length).fill('ArrowLeft'));
    await compose('にほ', '日本', settled);
    await until(() => column(2)).toEqual(['日本']);
  });

  test('composed text reaches the REPL once', async () => {
    await session.page.setViewportSize(PHONE);
    await pick('starter');
    await openTab('REPL');
    await untilScreenHas(/^>/);
    await compose('gros', 'größe', session.screen);
    await untilScreenHas(/^>\sgröße\s*$/);
    await press('Enter');
    await untilScreenHas(/1:1\s+name\s+größe\s+>\s*$/);
  });
});
