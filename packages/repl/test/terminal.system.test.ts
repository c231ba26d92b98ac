import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fromRoot } from '../../../scripts/workspace.mjs';
import { commandFor, PATIENCE_MS, Pane } from './tmux.js';

const SCHEME = commandFor('scheme');
const COMMANDS = commandFor('scheme', fileURLToPath(new URL('commands.ts', import.meta.url)));

const eventually = (check) => vi.waitFor(check, PATIENCE_MS);

async function start(command, size) {
  const pane = new Pane(command, size);
  onTestFinished(() => pane.close());
  await pane.shows('>');
  return pane;
}

test('a paste loses no line, and each prompt shows what is open', async () => {
  const pane = await start(SCHEME);
  pane.type('(list 1\n\t"a\nb" #| c\n|# 2)\n(+ 1 2) (* 2 3)\n(car');
  expect((await pane.shows('(car')).replace(/>\s+"a/, '> "a')).toBe(
    [
      'scheme [1]> (list 1',
      'list   [2]> "a',
      'string [3]> b" #| c',
      'comment[4]> |# 2)',
      '(1 "a\\nb" 2)',
      'scheme [5]> (+ 1 2) (* 2 3)',
      '3',
      '6',
      'scheme [6]> (car',
    ].join('\n'),
  );
  pane.press('Enter', 'C-d');
  expect(await pane.shows('status 0, restored')).toMatch(/unclosed list[^\n]*\n.*<stdin>:6:1/);
});

test('editing, history, completion and highlighting', async () => {
  const pane = await start(SCHEME, { columns: 30 });
  pane.type('(string-ap');
  await pane.shows('-ap');
  pane.press('Tab');
  await pane.shows('(string-append');
  pane.type(' "wraps around" "b")');
  pane.press('Left', 'Left', 'c', 'Enter');
  await pane.shows('"wraps aroundbc"\nscheme [2]>');
  pane.press('Up', 'Left', 'Left', 'BSpace', 'Enter');
  await pane.shows('"wraps aroundb"\nscheme [3]>');
  pane.type('12 "open\nstill" 3');
  await pane.shows('still" 3');
  const colored = pane.screen({ color: true });
  for (const piece of ['[32m"wr', '[33m12', '[32m"open', '[32mstill"', '[33m3']) {
    expect(colored).toContain(piece);
  }
});

test('Ctrl-C drops the pending input, and stops an endless loop', async () => {
  const pane = await start(SCHEME);
  pane.type('(define x 5)\n(list "a\nb');
  await pane.shows('string [3]> b');
  pane.press('Left', 'C-c');
  await pane.shows('b^C\nscheme [3]>');
  pane.type('(let loop ((n 0)) (if (= n 0) (display "looping\\n")) (loop 1))\n');
  await pane.shows('\nlooping');
  pane.press('C-c');
  await pane.shows('interrupted\nscheme [4]>');
  pane.type('x\n9e\n');
  expect(await pane.shows('scheme [6]>')).toMatch(/\n5\n.*9e\nerror: invalid number/);
  pane.type('(exit 4)\n');
  await pane.shows('status 4, restored');
});

test('a long paste into a slow evaluator arrives whole and in order', async () => {
  const pane = await start(COMMANDS);
  const lengths = [...Array.from({ length: 200 }, (_, i) => i + 1), 20_000];
  pane.type(`slow\n${lengths.map((length) => `${'x'.repeat(length)}\n`).join('')}`);
  const screen = await pane.shows('20000\n>');
  expect(screen.match(/^(?:done|\d+)$/gm)).toEqual(['done', ...lengths.map(String)]);
});

test('Ctrl-C aborts an async evaluation; output is kept and stays text; history persists', async () => {
  const pane = await start(`${COMMANDS}; ${COMMANDS}`);
  pane.type('wait\n');
  await pane.shows('waiting');
  pane.press('C-c');
  await pane.shows('interrupted\n>');
  pane.type('partial\nescape\n');
  expect(await pane.shows('[2Jtext\n>')).toContain('> partial\nno newline\n> escape');
  pane.press('C-d');
  await pane.shows('text\n>\n>');
  pane.press('Up', 'Up');
  await pane.shows('> partial');
  expect(readFileSync(join(pane.folder, 'history'), 'utf8')).toBe('wait\npartial\nescape\n');
});

test.each([
  ['quit', 3],
  ['leave', 3],
  ['crash', 1],
  ['terminate', 143],
])('the terminal is restored after "%s"', async (command, status) => {
  const pane = await start(COMMANDS);
  pane.type(`${command}\n`);
  expect(await pane.shows('restored')).toContain(`status ${status}, restored`);
  // A terminal that still marked pastes would echo the marks too.
  pane.type('pasted', { isMarked: true });
  await pane.shows('restored\npasted');
});

test('with the output redirected, prompts stay on the terminal', async () => {
  const pane = await start(`${SCHEME} > results`);
  pane.type('(+ 1 2)\n');
  await pane.shows('scheme [1]> (+ 1 2)\nscheme [2]>');
  await eventually(() => expect(readFileSync(join(pane.folder, 'results'), 'utf8')).toBe('3\n'));
});

test('the blocking form prompts from the hook alone', async () => {
  const pane = await start(commandFor('blocking-repl'));
  for (const [line, reply] of [
    ['(9', '2('],
    ['"a', '3"'],
    ['" #|', '4|'],
    ['|#)', '" )\n5>'],
    ['#x', '<stdin>:5:1: invalid number\n6>'],
  ]) {
    pane.type(`${line}\n`);
    await pane.shows(reply);
  }
  pane.press('C-d');
  expect(await pane.shows('restored')).toContain('status 1, restored');
});

test('a marked paste waits for Enter, and no part of a rejected one runs', async () => {
  const pane = await start(SCHEME);
  const text = '(list 1 #z 2\n (display "BOOM")\n 3)\n';
  pane.type(text);
  await pane.shows('scheme [4]>');
  pane.type(text, { isMarked: true });
  await pane.shows('3)\n       [7]>');
  pane.press('Enter');
  const screen = await pane.shows('scheme [8]>');
  expect([screen.match(/^error: /gm).length, /^BOOM/m.test(screen)]).toEqual([2, false]);
});

test('resizing leaves one copy of the entry, and the output above it', async () => {
  const pane = await start(SCHEME, { columns: 60, rows: 10 });
  pane.type(`${'1\n'.repeat(8)}(list "aaaa bbbb cccc dddd"\n"eeee ffff gggg hhhh iiii jjjj`);
  await pane.shows('jjjj');
  pane.resize(25, 10);
  await eventually(() => expect(pane.screen()).toContain('cccc dddd"\nlist  [10]> "eeee'));
  pane.press('k');
  await pane.shows('jjjjk');
  pane.resize(70, 10);
  const screen = await pane.shows(
    '\n1\nscheme [9]> (list "aaaa bbbb cccc dddd"\nlist  [10]> "eeee ffff gggg hhhh iiii jjjjk',
  );
  expect(screen.match(/^1$/gm)).toHaveLength(8);
});

test('rows that a short window pushed into the scrollback do not come back twice', async () => {
  const pane = await start(SCHEME);
  pane.type('1\n(list 1\n2\n3\n4\n5');
  const before = await pane.shows('[6]> 5');
  for (const rows of [2, 40]) {
    pane.resize(80, rows);
    // tmux tells a program of a new size only a few times a second.
    await sleep(1000);
  }
  await eventually(() => expect(pane.screen()).toBe(before));
});

test.each([
  ['the examples', `npm --prefix '${fromRoot()}' run -s example -- scheme`],
  ["a program's own script", 'npm run -s repl'],
])('under npm run, for %s, Ctrl-C stops a loop and Ctrl-Z gives the shell', async (_, command) => {
  const pane = await start("PS1='shell>' bash --norc -i");
  writeFileSync(join(pane.folder, 'package.json'), JSON.stringify({ scripts: { repl: SCHEME } }));
  pane.type(`${command}\n`);
  await pane.shows('scheme [1]>');
  pane.type('(let loop ((n 0)) (if (= n 0) (display "looping\\n")) (loop 1))\n');
  await pane.shows('\nlooping');
  pane.press('C-c');
  await pane.shows('interrupted\nscheme [2]>');
  pane.type('(+ 1\n2');
  await pane.shows('[3]> 2');
  pane.press('C-z');
  expect(await pane.shows('shell>')).toContain('Stopped');
  await sleep(400);
  pane.type('fg\n');
  await pane.shows('\nscheme [2]> (+ 1\nlist   [3]> 2');
  pane.press('Up', 'End', '0', 'Down', 'End', ')', 'Enter');
  const [, afterwards] = (await pane.shows('\n12\nscheme [4]>')).split('shell>fg');
  expect(afterwards.match(/scheme \[2]/g)).toHaveLength(1);
});

test('Ctrl-Z does no harm where no shell controls the job', async () => {
  const pane = await start(SCHEME);
  pane.press('4', 'C-z');
  await pane.shows('scheme [1]> 4\nscheme [1]> 4');
  pane.press('2', 'Enter');
  await pane.shows('\n42\nscheme [2]>');
});

test('TERM=dumb gets plain prompts', async () => {
  const pane = await start(`TERM=dumb ${SCHEME}`);
  pane.type('(+ 1\n23');
  await pane.shows('23');
  pane.press('BSpace', ')', 'Enter', 'C-d');
  await pane.shows('restored');
  expect(pane.screen({ color: true })).toBe(
    'scheme [1]> (+ 1\nlist   [2]> 2)\n3\nscheme [3]>\nstatus 0, restored',
  );
});

test.each(['login', 'secret'])(
  'the answer to %s is no entry, typed, pasted or piped',
  async (command) => {
    const pane = await start(`${COMMANDS}; printf '${command}\\nhunter2\\nabc\\n' | ${COMMANDS}`);
    pane.type(`${command}\n`);
    await pane.shows('Password:');
    pane.press(...'hunter2', 'Enter');
    await pane.shows('got 7\n>');
    pane.type(`${command}\nhunter22\nab\n`);
    const screen = await pane.shows('got 8\n> ab\n2\n>');
    expect(screen.includes('hunter')).toBe(command === 'login');
    pane.type(`${command}\n`);
    await pane.shows('Password:');
    pane.press('C-c');
    await eventually(() => expect(pane.screen()).toMatch(/(?:interrupted|Aborted.*)\n>$/));
    pane.press('C-d');
    await pane.shows('got 7\n3\nstatus 0, restored');
    expect(readFileSync(join(pane.folder, 'history'), 'utf8')).toBe(`${command}\nab\n${command}\n`);
  },
);

test.each(['busy', 'child', 'late-child'])(
  'Ctrl-C in the synchronous work of %s leaves the REPL running',
  async (command) => {
    const pane = await start(COMMANDS);
    pane.type(`${command}\nahead\n`);
    await pane.shows('working');
    pane.press('C-c');
    await eventually(() => expect(pane.screen()).toContain('^C'));
    writeFileSync(join(pane.folder, 'enough'), '');
    await pane.shows('working\n^C interrupted\n>');
    pane.type('abc\n');
    await pane.shows('interrupted\n> abc\n3\n>');
  },
);

test('a SIGINT that ends the synchronous work by killing a child is not lost', async () => {
  const pane = await start(COMMANDS);
  for (let count = 1; count <= 30; count++) {
    pane.type('brief-child\n');
    await pane.shows(`${'> brief-child\n interrupted\n'.repeat(count)}>`);
  }
});

test('Ctrl-X Ctrl-E edits the entry in a private file, and Ctrl-J opens a line', async () => {
  const pane = await start(
    `mkdir 'my tmp'; TMPDIR="$PWD/my tmp" TSX_DISABLE_CACHE=1 EDITOR=false VISUAL='sh editor' ${SCHEME}`,
  );
  const edit = (script) => {
    writeFileSync(join(pane.folder, 'editor'), script);
    pane.press('C-x', 'C-e');
  };
  pane.type('(+ 1 2)');
  await pane.shows('2)');
  edit('echo lost > "$1"; exit 1');
  await pane.shows('(+ 1 2)\n"sh editor" ended with status 1, so the entry is unchanged');
  edit('trap "" INT; stat -c %a "$1" "$(dirname "$1")"; read word; sed -i "s/2/\\n$word/" "$1"');
  await pane.shows('600\n700');
  pane.press('C-c');
  await pane.shows('^C');
  pane.type('41\n');
  await pane.shows('scheme [1]> (+ 1\nlist   [2]> 41)');
  // What comes at once after the editor counts as typed ahead.
  await sleep(300);
  pane.press('C-j');
  await pane.shows('41)\n       [3]>');
  pane.press('Enter');
  await eventually(() => expect(pane.screen()).toContain('\n42\n'));
  expect(
    readdirSync(join(pane.folder, 'my tmp')).filter((name) => name.startsWith('portlex')),
  ).toEqual([]);
});

test('a pipe answers each question of an interface that stays open', async () => {
  const pane = new Pane(`printf 'kept\\na\\nkept\\nb\\nabc\\n' | ${COMMANDS}`);
  onTestFinished(() => pane.close());
  await pane.shows('got a\ngot b\n3\nstatus 0, restored');
});

test.each([
  ['a question after the end of the input', 'abc\nlogin\n', /^3\nPassword:$/],
  ['a promise that nothing settles', 'never\nabc\n', /^3\n$/],
])('on a pipe, %s is an error and no hang', (_, input, output) => {
  const { status, stdout, stderr } = spawnSync(`exec env ${COMMANDS}`, {
    shell: true,
    input,
    encoding: 'utf8',
    timeout: PATIENCE_MS,
  });
  expect(stderr).toMatch(/waits for something that cannot come/);
  expect(stdout).toMatch(output);
  expect(status).toBe(1);
});
