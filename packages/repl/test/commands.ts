// A REPL whose input names a way to behave, for the terminal tests.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineLexer, skip } from '@portlex/lexer';
import { runRepl } from '@portlex/repl';

const readers = [];

const COMMANDS = {
  async wait({ signal, write }) {
    // Only now is it asynchronous: Node can lose a SIGINT just as the synchronous part returns.
    await sleep(0);
    write('waiting\n');
    await sleep(60_000, undefined, { signal });
  },
  async login() {
    const lines = createInterface({ input: process.stdin, output: process.stdout });
    const answer = await lines.question('Password:');
    lines.close();
    return `got ${answer.length}`;
  },
  async kept() {
    readers[0] ??= createInterface({ input: process.stdin });
    return `got ${await readers[0].question('')}`;
  },
  secret: async ({ ask }) => `got ${(await ask('Password:', { secret: true })).length}`,
  async busy() {
    await sleep(0);
    writeSync(1, 'working\n');
    while (!existsSync('enough'));
    return 'result';
  },
  child: () => spawnSync('echo working; sleep 60', { shell: true, stdio: 'inherit' }).status,
  // The signal reaches the child and the REPL at once, as Ctrl-C does.
  'brief-child': () => execSync('sleep 0.05; kill -INT 0; sleep 60'),
  async 'late-child'() {
    await sleep(0);
    execSync('echo working; sleep 60', { stdio: 'inherit' });
  },
  leave: ({ exit }) => void setTimeout(() => exit(3), 200),
  never: () => new Promise(() => {}),
  slow: () => sleep(300, 'done'),
  partial: () => void process.stdout.write('no newline'),
  quit: () => process.exit(3),
  crash: () => void setTimeout(() => Promise.reject(new Error('crashed')), 200),
  terminate: () => void setTimeout(() => process.kill(process.pid, 'SIGTERM'), 200),
  escape: () => '\x1b[2Jtext',
};

process.exitCode = await runRepl({
  lexer: defineLexer({ space: skip(/\s+/), name: /\S+/ }),
  evaluate: ([{ text }], context) => (COMMANDS[text] ? COMMANDS[text](context) : text.length),
  historyFile: 'history',
});
