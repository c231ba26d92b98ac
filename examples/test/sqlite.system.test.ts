import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commandFor, PATIENCE_MS, Pane } from '../../packages/repl/test/tmux.js';
import { runExample } from './run-example.js';

const SHELL = `PAGER=less LESS= ${commandFor('sqlite')} --history history test.db`;
const COUNTING = 'with recursive n(i) as (select 1 union all select i + 1 from n)';

const eventually = (check) => vi.waitFor(check, PATIENCE_MS);

async function start(command = SHELL) {
  const pane = new Pane(command, { columns: 120, rows: 24 });
  onTestFinished(() => pane.close());
  await pane.shows('sqlite>');
  pane.type("create table users (id, name); insert into users values (1, 'Ann');\n");
  await pane.shows(';\nsqlite>');
  return pane;
}

test('entries end at ";", and Tab completes keywords, tables and columns', async () => {
  const pane = await start();
  for (const [typed, shown] of [
    ['sel', 'select'],
    [' *\nFR', '   ...> FROM'],
    [' us', 'FROM users'],
    [' u wher', 'u where'],
    [' u.n', 'u.name'],
  ]) {
    pane.type(typed);
    await pane.shows(typed.split('\n').at(-1));
    // Ctrl-E shows that the paste is over, so that Tab is no part of it.
    pane.press('C-e', 'Tab');
    await pane.shows(shown);
  }
  pane.type(" = 'Ann';\n");
  await pane.shows('id | name\n1  | Ann\nsqlite>');
  expect(pane.screen({ color: true })).toContain('[32mAnn');
});

test('the answer to a question, and an entry after a space, stay out of the history', async () => {
  const pane = await start();
  pane.type(' select 1;\ndrop table users;\n');
  await pane.shows('[y/N]');
  pane.type('no\n.tables\n');
  await pane.shows('[y/N] no\nsqlite> .tables\nusers\nsqlite>');
  expect(readFileSync(join(pane.folder, 'history'), 'utf8')).toMatch(
    /^create.*\ndrop table users;\n\.tables\n$/,
  );
});

test('Ctrl-C in the pager, or in an endless query, leaves the shell and its data', async () => {
  const pane = await start();
  pane.type(`${COUNTING} select i from n limit 500;\n`);
  await pane.shows('\n22\n:');
  pane.press('Space');
  await pane.shows('\n45\n:');
  pane.press('C-c');
  await eventually(() => {
    if (pane.screen().endsWith(':')) pane.press('q');
    expect(pane.screen()).toMatch(/interrupted\nsqlite>/);
  });
  pane.press('C-u');
  pane.type(`select 'go'; ${COUNTING} select count(*) from n;\n`);
  await pane.shows('\ngo');
  await eventually(() => {
    pane.press('C-c');
    expect(pane.screen()).toMatch(/\ngo\n.*interrupted\n/s);
  });
  pane.type("insert into users values (2, 'Bo'); select count(*) from users;\n.quit\n");
  await pane.shows('count(*)\n2\nsqlite> .quit\nstatus 0, restored');
});

test('Ctrl-Z in the pager gives the shell, and fg comes back to it', async () => {
  const pane = new Pane("PS1='shell>' bash --norc -i", { columns: 120, rows: 24 });
  onTestFinished(() => pane.close());
  await pane.shows('shell>');
  pane.type(`${SHELL.replace('less', `"sh -c 'echo \\$\\$ > pid; exec less'"`)}\n`);
  await pane.shows('sqlite>');
  pane.type(`${COUNTING} select i from n limit 500;\n`);
  await pane.shows('\n22\n:');
  pane.press('C-z');
  // The pager puts the screen back before it stops, which may be after bash has shown its prompt.
  const pager = Number(readFileSync(join(pane.folder, 'pid'), 'utf8'));
  await eventually(() => expect(readFileSync(`/proc/${pager}/stat`, 'utf8')).toContain('(less) T'));
  pane.type('jobs -s | wc -l\n');
  await pane.shows('\n1\nshell>');
  pane.type('fg\n');
  await pane.shows('\n22\n:');
  pane.press('q');
  await pane.shows('sqlite>');
  pane.type('select 6 * 7;\n');
  await pane.shows('\n42\nsqlite>');
});

test.each([
  ['SIGTERM', 143],
  ['SIGHUP', 129],
])('%s saves the database, and restores the terminal', async (signal, status) => {
  const pane = await start(`sh -c 'echo $$ > pid; exec env "$@"' sh ${SHELL}`);
  process.kill(Number(readFileSync(join(pane.folder, 'pid'), 'utf8')), signal);
  await pane.shows(`status ${status}, restored`);
  const input = 'select name from users;';
  expect(runExample('sqlite', ['test.db'], { cwd: pane.folder, input }).stdout).toBe('name\nAnn\n');
});
