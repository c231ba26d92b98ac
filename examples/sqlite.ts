// A SQLite shell. Entries end at ";", and Tab completes keywords, tables and columns. Try .help.
//   npm run example -- sqlite [--bail] [--history FILE] [DATABASE]
// The database is held in memory, and is saved by .save and when the shell ends.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { visible } from 'portlex';
import { runRepl, type ShellContext } from 'portlex/repl';
import { Database, type Rows } from './sqlite/database.js';
import { type Statement, statement } from './sqlite/grammar.js';
import { lexer } from './sqlite/lexer.js';
import { namesAt } from './sqlite/names.js';
import { tableOf } from './sqlite/table.js';

const HELP = `.tables          lists the tables and views
.schema [TABLE]  shows how they were made
.save            writes the database to its file
.quit            saves it, and ends the shell
Long results go to $PAGER. An entry that starts with a space is not kept in the history.`;

function fail(error: unknown): void {
  console.error(`error: ${visible((error as Error).message)}`);
  process.exitCode = 1;
}

/** Undefined if there are no rows to print, or the pager has shown them. */
function paged(rows: Rows): Rows | undefined {
  const { stdin, stdout, env } = process;
  if (rows.values.length === 0) return undefined;
  if (!stdin.isTTY || !stdout.isTTY || rows.values.length + 2 <= stdout.rows) return rows;
  const input = `${tableOf(rows)
    .map(({ text }) => text)
    .join('')}\n`;
  // The shell that runs the pager must outlast a Ctrl-C, or the pager would be left on the terminal.
  const pager = `${process.platform === 'win32' ? '' : 'trap : INT; '}${env.PAGER || 'less'}`;
  const { status } = spawnSync(pager, {
    shell: true,
    input,
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  return status === 0 || status === null ? undefined : rows;
}

async function runShell(
  database: Database,
  history: string | undefined,
  bails: boolean,
): Promise<number> {
  async function evaluate({ start, end, writes }: Statement, { text, signal, ask }: ShellContext) {
    const sql = text.slice(start, end);
    if (sql === ';') return undefined;
    if (process.stdin.isTTY && /^drop\s+table/i.test(sql)) {
      if (!/^y/i.test(await ask('Drop the table and its rows? [y/N] '))) return undefined;
    }
    // Ctrl-C stops what runs before the first await, and a change must not be stopped halfway.
    if (writes) await Promise.resolve();
    const rows = database.run(sql, [], signal);
    return Promise.resolve(rows).then(paged);
  }
  const schema = `SELECT sql || ';' FROM sqlite_schema WHERE sql NOTNULL AND (?1 = '' OR tbl_name LIKE ?1)`;
  return runRepl({
    lexer,
    parse: statement,
    evaluate,
    format: tableOf,
    complete: (_prefix, context) => namesAt(context, database),
    commands: {
      '.help': () => HELP,
      '.tables': () => database.tables().join('\n') || undefined,
      '.schema': (table) => database.texts(schema, table).join('\n') || undefined,
      '.save': () => Promise.resolve().then(() => database.save()),
      '.quit': (_rest, { exit }) => exit(),
      '.': (rest) => Promise.reject(new Error(`there is no command .${rest}; try .help`)),
    },
    prompt: 'sqlite> ',
    continuation: '%P ...> ',
    historyFile: history,
    historyFilter: (entry) => !entry.startsWith(' '),
    historyLimit: 1000,
    stopOnError: bails,
  });
}

try {
  const options = {
    bail: { type: 'boolean', default: false },
    history: { type: 'string' },
  } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const database = await Database.open(positionals[0]);
  process.on('exit', () => {
    try {
      database.save();
    } catch (error) {
      fail(error);
    }
  });
  // These would otherwise end the process without saving.
  process.on('SIGHUP', () => process.exit(129)).on('SIGTERM', () => process.exit(143));
  process.exitCode = await runShell(database, values.history, values.bail);
} catch (error) {
  fail(error);
}
