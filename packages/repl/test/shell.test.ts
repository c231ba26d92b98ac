// What the author of a shell uses: questions, commands, the history's options, colour and completion.
import { writeFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { PassThrough } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import { expectedAt } from '@portlex/parser';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { HistoryFile } from '../src/node/history-file.js';
import { LUA, PAIRED } from './grammars.js';
import { echo, piped, sink } from './pipe.js';
import { BACKSPACE, ctrl, LEFT, marked, Session, TAB, UP } from './session.js';

/** A REPL at which `login` runs `ask`, and that records what it ran, heard and saved. */
function loginWith(ask) {
  const seen = { ran: [], answers: [], saved: [] };
  const evaluate = async (tokens, context) => {
    seen.ran.push(echo(tokens));
    if (echo(tokens) === 'login') seen.answers.push(...[await ask(context)].flat());
  };
  return { seen, options: { evaluate, historyFilter: (entry) => seen.saved.push(entry) > 0 } };
}

const until = (check) => vi.waitFor(check, { interval: 2, timeout: 20_000 });

describe.each([true, false])('a question of node:readline, with terminal: %s', (terminal) => {
  const askOn = (input) => async () => {
    const lines = createInterface({ input: input(), output: sink(), terminal });
    const answers = [await lines.question('Name? '), await lines.question('Password? ')];
    lines.close();
    return answers;
  };
  const expected = { ran: ['login', 'next', 'login', 'last'], answers: ['a', 'b', 'c', 'd'] };
  const text = 'login\na\nb\nnext\nlogin\nc\nd\nlast\n';

  test.each(['type', 'paste'])('gets its answers alone on a terminal: %s', async (how) => {
    const { seen, options } = loginWith(askOn(() => session.input));
    const session = new Session(options);
    await session[how](text);
    await until(() => expect(seen).toEqual({ ...expected, saved: expected.ran }));
  });

  test.each(['at once', 'slowly'])(
    'gets its answers alone on a pipe that is filled %s',
    async (how) => {
      const input = new PassThrough();
      const { seen, options } = loginWith(askOn(() => input));
      const done = piped([], { ...options, input });
      for (const piece of how === 'slowly' ? text : []) await tick(input.write(piece));
      input.end(`${how === 'slowly' ? '' : text})`);
      expect((await done).errors).toContain('<stdin>:9:1');
      expect(seen).toMatchObject(expected);
    },
  );
});

test('a readline question at the end of a pipe is answered, and so is one from a paused interface', async () => {
  const input = new PassThrough();
  const lines = createInterface({ input }).pause();
  const { seen, options } = loginWith(async () => {
    await tick();
    return lines.question('').finally(() => lines.pause());
  });
  input.end('login\na\nnext\nlogin\nb\n');
  await piped([], { ...options, input });
  expect(seen).toMatchObject({ ran: ['login', 'next', 'login'], answers: ['a', 'b'] });
});

test('on a terminal, an interface that is always open gets its answer too', async () => {
  const { seen, options } = loginWith(() => lines.question(''));
  const session = new Session(options);
  const lines = createInterface({ input: session.input });
  await session.type('login\nsecret\nnext\n');
  expect(seen).toEqual({ ran: ['login', 'next'], answers: ['secret'], saved: ['login', 'next'] });
});

test('typing ahead works when nobody else reads', async () => {
  const finishers = [];
  const { seen, options } = loginWith(() => new Promise((resolve) => finishers.push(resolve)));
  const session = await new Session(options).type('login\na\nb\n');
  finishers[0]();
  await until(() => expect(seen.ran).toEqual(['login', 'a', 'b']));
  expect((await session.settle()).rows).toEqual(['> login', '> a', '> b', '>']);
});

describe.each(['node', 'browser'])('ask, on the %s host', (host) => {
  const twice = ({ ask }) => Promise.all([ask('Name: '), ask('Password: ', { secret: true })]);
  const open = (ask) => {
    const { seen, options } = loginWith(ask);
    return { seen, session: new Session({ host, columns: 60, ...options }) };
  };

  test('an answer can be edited, a secret is not shown, and neither is kept', async () => {
    const { seen, session } = open(twice);
    await session.type('login\n(an', LEFT, 'n', '\nx', ctrl('u'), 'hunter22', BACKSPACE);
    expect([session.rows, session.cursor]).toEqual([
      ['> login', 'Name: (ann', 'Password:'],
      [2, 10],
    ]);
    await session.type('\n', ctrl('y'), UP, UP);
    expect(seen).toEqual({ ran: ['login'], answers: ['(ann', 'hunter2'], saved: ['login'] });
    expect(session.rows.slice(2)).toEqual(['Password:', '> login']);
    expect(session.written).not.toContain('hunt');
  });

  test.each([
    (session) => session.paste('login\na\nb\nnext\n'),
    (session) => session.type('login\n', marked('a\nb\nnext'), '\n'),
  ])('a paste gives one line to each question: %#', async (send) => {
    const { seen, session } = open(twice);
    await send(session);
    await until(() => expect(seen).toMatchObject({ ran: ['login', 'next'], answers: ['a', 'b'] }));
  });

  test.each([
    ['c', ['Name: a^C interrupted', '> next', '>']],
    ['d', ['Name:', 'Password:', 'error: the input ended before an answer', '> next', '>']],
  ])('Ctrl-%s ends it, and the REPL goes on', async (key, rows) => {
    const { session } = open(twice);
    await session.type(
      'login\n',
      ...(key === 'c' ? ['a', ctrl(key)] : [ctrl(key), ctrl(key)]),
      'next\n',
    );
    expect(session.rows.slice(1)).toEqual(rows);
  });

  test('a question that is not awaited still gets its answer, and a late one is refused', async () => {
    const evaluate = vi.fn(({ ask }) => void ask('\x1b[2J? '));
    const { seen, session } = open(evaluate);
    await session.type('login\nanswer\n');
    expect([seen.ran, session.rows[1]]).toEqual([['login'], '\\u001b[2J? answer']);
    await expect(evaluate.mock.calls[0][0].ask('Again? ')).rejects.toThrow(
      'after its evaluation had ended',
    );
  });
});

test('on a pipe, ask takes the next line and shows nothing', async () => {
  const { seen, options } = loginWith(({ ask }) => ask('Password: ', { secret: true }));
  const { out, errors } = await piped(['login\r\n(a b\r\n)\nlogin\n'], options);
  expect([out, seen.ran, seen.answers]).toEqual(['', ['login', 'login'], ['(a b']]);
  expect(errors).toMatch(/<stdin>:3:1.*\nerror: the input ended before an answer\n$/s);
});

describe('exit from a timer', () => {
  function exiting() {
    const seen = { ran: [] };
    const evaluate = (tokens, { exit, signal }) => {
      seen.ran.push(echo(tokens));
      seen.exit ??= exit;
      seen.signal = signal;
      return echo(tokens) === 'wait' ? new Promise(() => {}) : undefined;
    };
    return { seen, evaluate };
  }

  test.each(['node', 'browser'])('ends the editing at once on the %s host', async (host) => {
    const { seen, evaluate } = exiting();
    const session = await new Session({ host, evaluate }).type('a\n(b\nc');
    seen.exit(3);
    expect(await session.done).toBe(3);
    await session.type(')\n');
    expect([seen.ran, session.rows]).toEqual([['a'], ['> a', '> (b', '.   c']]);
    expect(session.terminal.modes.bracketedPasteMode).toBe(false);
  });

  test.each([
    ['(b\n', ['a']],
    ['wait\n', ['a', 'wait']],
  ])('ends a pipe at once after %j', async (text, ran) => {
    const { seen, evaluate } = exiting();
    const input = new PassThrough();
    const done = piped([], { input, evaluate });
    input.write(`a\n${text}`);
    await until(() => expect(seen.ran).toEqual(ran));
    seen.exit(3);
    expect([await done, seen.signal.aborted]).toEqual([
      { status: 3, out: '', errors: '' },
      ran.length > 1,
    ]);
  });
});

test.each([
  [{}, ['job ', 'done', '\n'], ['job done']],
  [{ host: 'browser' }, ['job ', 'done', '\n', 'next'], ['job done', 'next']],
  [{}, ['10%', '\r20%', '\r100%\n'], ['100%']],
  [{}, ['\x1b[1m漢\x1b[0m\t', 'a', '0123456789', 'b'], ['漢      a012', '3456789b']],
  [{}, ['012345', '6789ab', 'c'], ['0123456789ab', 'c']],
  [{ term: 'dumb' }, ['job ', 'done', '\n'], ['> b', 'job done']],
])('writes during editing join up: %j %j', async (options, pieces, rows) => {
  const evaluate = vi.fn();
  const session = await new Session({ ...options, evaluate, columns: 12 }).type('a\nb');
  for (const piece of pieces) await session.settle(evaluate.mock.calls[0][1].write(piece));
  expect((await session.type('c')).rows).toEqual(['> a', ...rows, '> bc']);
});

describe('commands', () => {
  function shell() {
    const ran = [];
    const record = (name) => (rest) => void ran.push(`${name}:${rest}`);
    const commands = {
      '.tables': record('tables'),
      '.': record('other'),
      '\\d': record('d'),
      go: record('go'),
    };
    return {
      ran,
      options: { ...PAIRED, commands, evaluate: (_, { text }) => void ran.push(text) },
    };
  }
  const text = '.tables {"\na;\n \\d+ x\ngone;\n.tablesx\n{\ngo;\n}\ngo\n';
  const expected = ['tables:{"', 'a;\n', 'd:+ x', 'gone;\n', 'other:tablesx', '{\ngo;\n}\n', 'go:'];

  test.each([
    ['typed', (options) => new Session(options).type(text)],
    ['pasted', (options) => new Session(options).paste(text)],
    ['pasted with marks', (options) => new Session(options).type(marked(text), '\n')],
    ['piped', (options) => piped([text], options)],
  ])('%s, they count only where an entry could start', async (_, send) => {
    const { ran, options } = shell();
    await send(options);
    expect(ran.map((each) => each.replace('  go', 'go'))).toEqual(expected);
  });

  test('one is not underlined, is recalled and completed, and waits for a faulty paste', async () => {
    const { ran, options } = shell();
    const session = await new Session(options).type('.ta', TAB, ' §');
    expect([session.rows, session.textWhere((cell) => cell.isUnderline())]).toEqual([
      ['> .tables §'],
      '',
    ]);
    await session.type('\n', UP, '\n', marked('go\na +;\ngo'), '\n');
    expect(ran).toEqual(['tables:§', 'tables:§']);
    expect(session.rows.join('\n')).toContain('<stdin>:4:3');
  });

  test('a result skips format, and a failure is reported', async () => {
    const commands = { ':a': async (_, { text }) => text.trim(), ':b': () => JSON.parse('{') };
    const result = await piped([':a 1\n:b\nc\n'], { commands, format: (text) => `<${text}>` });
    expect(result).toEqual({
      status: 1,
      out: ':a 1\n<c>\n',
      errors: expect.stringMatching(/^error: /),
    });
  });
});

test.each([
  [{ commands: () => {} }, '"commands"'],
  [{ commands: { '': () => {} } }, '"commands"'],
  [{ commands: new Map() }, '"commands"'],
  [{ historyFilter: /a/ }, '"historyFilter"'],
  [{ historyLimit: -1 }, '"historyLimit"'],
  [{ historyLimit: '5' }, '"historyLimit"'],
])('%o is refused', (options, name) => expect(piped([], options)).rejects.toThrow(name));

describe('history', () => {
  test('a filter keeps an entry from the store and from recall, and a limit keeps the newest', async () => {
    const added = [];
    const history = { load: () => ['a', 'b', 'c'], add: (entry) => added.push(entry) };
    const historyFilter = (entry) => !entry.includes('secret');
    const session = new Session({ host: 'browser', history, historyFilter, historyLimit: 2 });
    await session.type('d\nsecret\n', UP);
    expect([added, session.ran, session.rows.at(-1)]).toEqual([['d'], ['d\n', 'secret\n'], '> d']);
    expect((await session.type(UP, UP, UP)).rows.at(-1)).toBe('> b');
  });

  test.each([0, 1, 7, 999, 5000])(
    'a limit of %i reads only the end of the file',
    async (historyLimit) => {
      const folder = await mkdtemp(join(tmpdir(), 'portlex-history-'));
      onTestFinished(() => rm(folder, { recursive: true }));
      const path = join(folder, 'history');
      const entries = Array.from(
        { length: 1000 },
        (_, i) => `${'é'.repeat(300)}${i % 2 ? '\n' : ''}${i}`,
      );
      writeFileSync(
        path,
        entries.map((each, i) => (i % 2 ? `\r${JSON.stringify(each)}\n` : `${each}\n`)).join(''),
      );
      const loaded = new HistoryFile(path, historyLimit).load();
      expect(loaded).toEqual(entries.slice(1000 - loaded.length));
      expect(loaded.length).toBeGreaterThanOrEqual(Math.min(historyLimit, 1000));
      expect(loaded.length).toBeLessThanOrEqual(4 * historyLimit);
    },
  );
});

test.each(['a\n9e\nb\n', 'a\nfail b\nb\n'])(
  'stopOnError ends a pipe at its first error: %j',
  async (text) => {
    const evaluate = (name) => (name === 'fail' ? JSON.parse('{') : name);
    const options = { stopOnError: true, parse: (all) => all.next().text, evaluate };
    const input = new PassThrough();
    input.write(text);
    expect(await piped([], { ...options, input })).toMatchObject({ status: 1, out: 'a\n' });
    expect((await new Session(options).type(text)).rows.at(-2)).toBe('b');
  },
);

test('format gives colour, and the text in it stays text', async () => {
  const format = () => [{ text: 'a ' }, { text: '\x1b[31m1', category: 'number' }];
  const session = await new Session({ evaluate: echo, format }).type('x\n');
  expect(session.rows[1]).toBe('a \\u001b[31m1');
  expect(session.textWhere((cell) => cell.getFgColor() === 3)).toBe('\\u001b[31m1');
  expect((await piped(['x\n'], { format })).out).toBe('a \x1b[31m1\n');
});

describe('completion', () => {
  test.each([
    [PAIRED, 'wh', '> while'],
    [PAIRED, 'WH', '> WHILE'],
    [PAIRED, 'Wh', '> While'],
    [PAIRED, 'a; while x ', '> a; while x DO'],
    [PAIRED, 'e', '> e'],
    [PAIRED, 'while + do e', '> while + do end'],
    [PAIRED, 'if x then e', '> if x then e', 'else  end'],
    [LUA, 'WH', '> WH'],
    [LUA, 'for k i', '> for k in'],
    [LUA, 'x = "wh', '> x = "wh'],
    [{ ...PAIRED, complete: () => ['Wheel', 'whey'] }, 'WHEE', '> Wheel'],
    [{ ...PAIRED, complete: () => ['Wheel', 'whey'] }, 'WH', '> WH', 'WHILE  Wheel  whey'],
    [{ ...PAIRED, parse: undefined, complete: () => ['WHILE'] }, 'wh', '> while'],
  ])('Tab offers what the grammar allows: %#', async (syntax, typed, ...rows) => {
    expect((await new Session(syntax).type(typed, TAB)).rows).toEqual(rows);
  });

  test('complete is told the entry, the cursor and what is expected there', async () => {
    const complete = vi.fn(() => ['name']);
    const session = await new Session({ ...LUA, complete }).type(
      'x = a. + 1',
      ...Array(4).fill(LEFT),
      TAB,
    );
    const expected = expectedAt(LUA.parse, 'x = a. + 1', 6);
    expect(complete.mock.calls).toEqual([['', { text: 'x = a. + 1', offset: 6, expected }]]);
    expect(session.rows).toEqual(['> x = a.name + 1']);
  });

  test('it may be async, and a late answer is dropped', async () => {
    const pending = [];
    const complete = () => new Promise((resolve, reject) => pending.push({ resolve, reject }));
    const session = new Session({ complete });
    const answer = async (how, value) => (await session.settle(pending.shift()[how](value))).rows;
    await session.type('a', TAB, 'x', BACKSPACE);
    expect(await answer('resolve', ['abc'])).toEqual(['> a']);
    await session.type(TAB);
    expect(await answer('resolve', ['abc', 'abd'])).toEqual(['> ab', 'abc  abd']);
    await session.type('c');
    expect(await answer('resolve', ['abc', 'abd'])).toEqual(['> abc', 'abc']);
    await session.type(' ', TAB);
    expect(await answer('reject', new Error('no'))).toEqual(['> abc', 'completion failed: no']);
    await session.type(TAB, '\n');
    expect(await answer('resolve', ['late'])).toEqual(['> abc', '>']);
  });
});

describe('keys', () => {
  const press = (session, key) =>
    session.type(ctrl('o')).then(() => session.settle(session.terminal.input(key)));

  test('Ctrl-J opens a line, and Alt-/ redoes', async () => {
    const session = await press(await new Session().type('a'), '\n');
    expect((await session.type('b', ctrl('_'), '\x1b/', '\n')).ran).toEqual(['a\nb\n']);
  });

  test('an LF is Enter if it was typed ahead, or its sender ends lines so', async () => {
    const session = await new Session().type('a\n');
    for (const read of ['b', '\n']) await session.settle(session.terminal.input(read));
    await press(session, 'c d\n');
    await press(await session.type('e'), '\n');
    await until(() => expect(session.ran).toEqual(['a\n', 'b\n', 'c d\n', 'e\n']));
  });

  test('Ctrl-X Ctrl-E says so where it can start no editor', async () => {
    const { rows } = await new Session({ host: 'browser' }).type('a', ctrl('x'), ctrl('e'));
    expect(rows).toEqual(['> a', 'no editor can be started here']);
  });
});

test.each(['abc ', 'a漢e\u0301\t'])(
  'a long line of %j is shown as a short one would be',
  async (unit) => {
    const shown = async (count) => {
      const session = new Session({ host: 'browser', columns: 20, rows: 5 });
      await session.type(marked(`"${unit.repeat(count)}"`), UP, UP, 'X');
      const { rows, cursor } = session;
      await session.type('\n');
      return [rows, cursor, session.rows.slice(-8), session.ran[0].slice(-80)];
    };
    expect(await shown(5100)).toEqual(await shown(100));
  },
);
